"""The mutation command, on a toy project. It needs the `mutation` extra."""

import shutil
import subprocess
from importlib.util import find_spec
from pathlib import Path

import pytest

from tests.mutation import workshop
from tests.mutation.mutants import FOLDERS, Mutant, mutants_of
from tests.support import require

pytestmark = pytest.mark.slow

FOLDER, TESTS = next(iter(FOLDERS.items()))
PATH = f"{FOLDER}/toy.py"
SOURCE = """\
LIMIT = 3


def count(start: int | None = None):
    while start < LIMIT:
        start += 1
    return start


def untested():
    return 7
"""
TEST = f"""\
import runpy


def test_count():
    assert runpy.run_path("{PATH}")["count"](0) == 3


def test_broken():
    assert runpy.run_path("{PATH}")["untested"]() == 0
"""


@pytest.fixture(autouse=True)
def mutation_extra():
    require(find_spec("cosmic_ray"), "cosmic-ray")


def test_annotations_are_not_mutated_and_each_mutant_is_where_it_says():
    mutants = list(mutants_of(PATH, SOURCE))
    assert {(each.line, each.is_in_function) for each in mutants} == {
        (1, False),
        (5, True),
        (6, True),
        (11, True),
    }
    for mutant in mutants:
        pairs = zip(SOURCE.splitlines(), mutant.applied_to(SOURCE).splitlines())
        assert [line for line, (old, new) in enumerate(pairs, 1) if old != new] == [mutant.line]


def test_kills_hangs_and_survivors_are_told_apart(tmp_path, monkeypatch):
    checkout = tmp_path / "checkout"
    shutil.copytree(Path(__file__).parent, checkout / "tests" / "mutation")
    files = {PATH: SOURCE, f"{TESTS}/test_toy.py": TEST, "tests/__init__.py": "", "pytest.ini": ""}
    for name, text in files.items():
        (checkout / name).parent.mkdir(parents=True, exist_ok=True)
        (checkout / name).write_text(text, encoding="utf-8")
    subprocess.run(["git", "init", "-q"], cwd=checkout, check=True)
    monkeypatch.setattr(workshop, "GRACE_SECONDS", 1)
    shop = workshop.Workshop(checkout, tmp_path)
    assert shop.survey([TESTS]) == [f"{TESTS}/test_toy.py::test_broken"]

    def killer(line, old, new):
        stages = shop.tests_for(Mutant(PATH, line, "", 0, is_in_function=line > 1), patience=60)
        return shop.killer(PATH, SOURCE.replace(old, new), stages)

    assert killer(1, "3", "4").endswith("test_count failed")
    assert killer(6, "+= 1", "+= 0").endswith("test_count ran out of time")
    assert killer(5, "start < LIMIT", "start != LIMIT") is None
    assert killer(11, "7", "8") is None
    assert shop.source(PATH) == (checkout / PATH).read_text(encoding="utf-8") == SOURCE
