"""The manual's examples run, and its generated pages and links are current."""

import doctest
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

import distfree
from distfree.catalog.conventions import of_libraries
from distfree_tools.suite.golden import collection
from distfree_tools.suite.targets.opening import BUILT_IN
from tests.support import require

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
ENVIRONMENT = os.environ | {"PATH": f"{Path(sys.executable).parent}:{os.environ['PATH']}"}


def text_of(name):
    return (ROOT / name).read_text(encoding="utf-8")


def blocks(page, *languages):
    found = re.findall(r"^```(\w+)\n(.*?)^```$", text_of(page), re.S | re.M)
    return [text for language, text in found if language in languages]


def pages_with(language):
    pages = [page for page in PAGES if blocks(page, language)]
    return pytest.mark.parametrize("page", pages, ids=lambda page: page.stem)


def shell(command, folder):
    return subprocess.run(
        command, shell=True, cwd=folder, env=ENVIRONMENT, capture_output=True, encoding="utf-8"
    )


@pages_with("pycon")
def test_python_examples(page):
    failed, tried = doctest.testfile(str(page), module_relative=False, encoding="utf-8")
    assert tried and not failed


@pytest.mark.peer
@pages_with("console")
def test_command_examples(page, tmp_path):
    """A block that starts with "# name" is a file. A command exits 0 unless it says otherwise."""
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    for text in blocks(page, "python", "yaml"):
        if named := re.match(r"# (\S+)\n", text):
            (tmp_path / named[1]).write_text(text, encoding="utf-8")
    for example in re.split(r"^\$ ", "".join(blocks(page, "console")), flags=re.M)[1:]:
        command, _, shown = example.partition("\n")
        require("node " not in command or shutil.which("node"), "Node")
        done = shell(command, tmp_path)
        output = done.stdout + done.stderr
        assert done.returncode == int(command.partition("# exits ")[2] or 0), (command, output)
        flags = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE
        assert doctest.OutputChecker().check_output(shown or "...", output, flags), output


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_links_lead_somewhere(page):
    for path, anchor in re.findall(r"\]\((?!https:)([^)#]*)#?([^)]*)\)", text_of(page)):
        target = page.parent / path if path else page
        assert target.exists(), path
        if anchor:
            headings = re.findall(r"^#+ (.*)", text_of(target), re.M)
            plain = (re.sub(r"[^\w -]", "", heading.lower()) for heading in headings)
            assert anchor in [heading.replace(" ", "-") for heading in plain]
    assert page.name == "README.md" or f"(docs/{page.name})" in text_of("README.md")


def test_ci_runs_the_readmes_test_command():
    assert blocks("README.md", "sh")[1].strip() in text_of(".ci/run")


def test_the_errata_page_is_current(tmp_path):
    assert shell("distfree check --errata -o errata.md", tmp_path).returncode == 0
    assert text_of(tmp_path / "errata.md") == text_of("docs/errata.md")


def test_the_findings_and_the_readme_are_of_this_suite(golden):
    paths = collection.shipped_paths()
    assert text_of("docs/findings.md").count(collection.describe(paths)["digest"]) == len(BUILT_IN)
    count = sum(len(file.cases) for file in golden)
    assert f"{count:,} frozen cases" in text_of("README.md")


def test_every_procedure_and_named_convention_is_in_the_manual():
    manual = "".join(map(text_of, PAGES))
    functions = [name for name in distfree.__all__ if name.islower()]
    assert [name for name in (*functions, *of_libraries()) if f"`{name}`" not in manual] == []


def test_the_citation_is_of_this_version():
    assert yaml.safe_load(text_of("CITATION.cff"))["version"] == distfree.__version__
