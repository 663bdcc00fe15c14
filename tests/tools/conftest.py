import textwrap
from typing import NamedTuple

import pytest

from distfree_tools.cli import main
from distfree_tools.suite.golden import collection


class Run(NamedTuple):
    code: int
    out: str
    err: str


@pytest.fixture
def distfree(capsys, tmp_path, monkeypatch, golden):
    """Run the command line in an empty folder. The shipped suite is loaded only once."""
    monkeypatch.chdir(tmp_path)
    load, shipped = collection.load, collection.shipped_paths()
    monkeypatch.setattr(
        collection, "load", lambda paths: golden if paths == shipped else load(paths)
    )

    def run(*words):
        try:
            code = main([str(word) for word in words])
        except SystemExit as stop:
            code = stop.code
        return Run(code, *capsys.readouterr())

    return run


@pytest.fixture
def write(tmp_path):
    def write(name, content):
        data = content if isinstance(content, bytes) else textwrap.dedent(content).encode()
        (tmp_path / name).write_bytes(data)
        return name

    return write
