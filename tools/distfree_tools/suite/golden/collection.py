"""The golden files that ship with distfree, and selections from them."""

import fnmatch
import hashlib
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import TypedDict

import distfree
from distfree.catalog.procedure import command_spelling
from distfree_tools.errors import UsageError
from distfree_tools.storage import loading
from distfree_tools.suite.golden.loader import load_file
from distfree_tools.suite.golden.model import Case, GoldenFile

FOLDERS = ("documents", "traps", "grid")
SCHEMA_FILE = Path(__file__).with_name("schema.json")


def golden_root() -> Path:
    """Where the files are: inside the installed package, or at the top of a checkout."""
    package = Path(__file__).resolve().parents[2]
    return package / "vectors" if (package / "vectors").is_dir() else package.parents[1] / "golden"


def shipped_paths() -> list[Path]:
    """The suite's files, in a fixed order."""
    return [path for name in FOLDERS for path in sorted((golden_root() / name).glob("*.yaml"))]


def user_paths(given: Iterable[Path]) -> list[Path]:
    """Files as given, and the case files under each folder."""
    paths = []
    for path in given:
        found = [path]
        if path.is_dir():
            every = sorted(path.rglob("*"))
            found = [each for each in every if each.suffix in (".yaml", ".yml", ".json")]
            found = [each for each in found if each.name not in ("schema.json", "index.json")]
        if not found:
            raise UsageError(f"{path} holds no .yaml or .json files")
        paths += found
    return paths


def load(paths: Iterable[Path]) -> list[GoldenFile]:
    """Read files whose ids must all differ."""
    seen: dict[str, Path] = {}
    with loading():
        return [load_file(path, seen) for path in paths]


class SuiteVersion(TypedDict):
    """Which cases were run."""

    version: str
    digest: str


def describe(paths: Iterable[Path]) -> SuiteVersion:
    """The version of distfree, and a digest of these files' bytes."""
    digest = hashlib.sha256()
    for path in paths:
        digest.update(hashlib.sha256(path.read_bytes()).digest())
    return {"version": distfree.__version__, "digest": digest.hexdigest()[:16]}


def is_selected(
    case_id: str, procedure: str, patterns: Sequence[str], trap: str | None = None
) -> bool:
    """A pattern is a procedure, a trap, a part of an id, or a glob over the whole id."""
    names = (procedure, command_spelling(procedure), trap)
    return not patterns or any(
        pattern in names or pattern in case_id or fnmatch.fnmatchcase(case_id, pattern)
        for pattern in patterns
    )


def select(files: Iterable[GoldenFile], patterns: Sequence[str] = ()) -> list[Case]:
    """The cases that match any pattern; all of them if there is none."""
    cases = [case for file in files for case in file.cases]
    for pattern in patterns:
        if not any(
            is_selected(case.id, case.procedure.name, [pattern], case.trap) for case in cases
        ):
            raise UsageError(
                f"no case matches {pattern!r}: give a procedure, a trap or part of an id"
            )
    return [
        case for case in cases if is_selected(case.id, case.procedure.name, patterns, case.trap)
    ]
