"""distfree export"""

import argparse
import json
from pathlib import Path

from distfree_tools.errors import UsageError
from distfree_tools.storage import write_atomically
from distfree_tools.suite.golden import collection
from distfree_tools.suite.golden.fields import Field
from distfree_tools.suite.golden.model import CASE_SCHEMA, Case, Given, GoldenFile, converted
from distfree_tools.suite.golden.samples import SampleRule
from distfree_tools.suite.golden.values import number_text


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("folder", type=Path, metavar="DIR")


def _spelled_out(written: object, argument: Given) -> object:
    """Names and rules become plain lists, so that a reader needs no rule language."""
    return converted(argument, number_text) if isinstance(argument, SampleRule | tuple) else written


def _plain_case(case: Case) -> dict[str, object]:
    plain = dict(case.content)
    if case.at:
        plain["at"] = _spelled_out(plain["at"], case.at)
    for part in plain.keys() & {"inputs", "options"}:
        given = Field(plain[part]).mapping()
        plain[part] = {
            name: _spelled_out(each.value, case.arguments[name]) for name, each in given.items()
        }
    plain["expect"] = {
        name: each.value if isinstance(each.value, dict) else {"value": each.value}
        for name, each in Field(plain["expect"]).mapping().items()
    }
    return plain


def plain_file(file: GoldenFile) -> dict[str, object]:
    """The same file under the same schema, in its simplest form."""
    content = {name: value for name, value in file.content.items() if name != "data"}
    return content | {"cases": list(map(_plain_case, file.cases))}


def run(arguments: argparse.Namespace) -> int:
    folder = arguments.folder
    paths = collection.shipped_paths()
    try:
        for name in collection.FOLDERS:
            (folder / name).mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise UsageError(f"cannot create {folder}: {error.strerror}") from None
    counts = {}
    for file in collection.load(paths):
        name = f"{file.path.parent.name}/{file.path.stem}.json"
        write_atomically(folder / name, json.dumps(plain_file(file), separators=(",", ":")) + "\n")
        counts[name] = len(file.cases)
    write_atomically(folder / "schema.json", collection.SCHEMA_FILE.read_bytes())
    index = {"schema": CASE_SCHEMA, "suite": collection.describe(paths), "files": counts}
    write_atomically(folder / "index.json", json.dumps(index, indent=1) + "\n")
    print(
        f"Wrote {sum(counts.values()):,} cases in {len(counts)} files to {folder}, "
        "with index.json and schema.json"
    )
    return 0
