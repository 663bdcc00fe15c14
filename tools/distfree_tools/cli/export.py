"""distfree export"""

import argparse
import json
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from distfree_tools.errors import UsageError
from distfree_tools.storage import write_atomically
from distfree_tools.suite.golden import collection
from distfree_tools.suite.golden.model import CASE_SCHEMA, Case, GoldenFile, converted
from distfree_tools.suite.golden.samples import SampleRule
from distfree_tools.suite.golden.values import value_text


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("folder", type=Path, metavar="DIR")


def _expanded(given: Mapping[str, Any], arguments: Mapping[str, Any]) -> dict[str, Any]:
    """Names and rules become plain lists, so that a reader needs no rule language."""
    return {
        name: converted(arguments[name], value_text)
        if isinstance(arguments[name], SampleRule | tuple)
        else value
        for name, value in given.items()
    }


def _plain_case(content: Mapping[str, Any], case: Case) -> dict[str, Any]:
    plain = {**content, **_expanded({"at": None} if case.at else {}, {"at": case.at})}
    for part in plain.keys() & {"inputs", "options"}:
        plain[part] = _expanded(plain[part], case.arguments)
    expect = content["expect"].items()
    return plain | {
        "expect": {
            name: each if isinstance(each, dict) else {"value": each} for name, each in expect
        }
    }


def plain_file(file: GoldenFile) -> dict[str, Any]:
    """The same file under the same schema, in its simplest form."""
    content = {name: value for name, value in file.content.items() if name != "data"}
    return content | {"cases": list(map(_plain_case, file.content["cases"], file.cases))}


def run(arguments: argparse.Namespace) -> int:
    folder, paths = arguments.folder, collection.shipped_paths()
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
