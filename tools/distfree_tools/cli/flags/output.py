"""Where --output and --format json send a command's result."""

import json
from collections.abc import Mapping
from pathlib import Path

import distfree
from distfree_tools.storage import write_atomically
from distfree_tools.suite.reports.records import REPORT_SCHEMA


def emit(text: str, output: Path | None) -> None:
    """Print, or write to a file."""
    if output:
        write_atomically(output, text)
    else:
        print(text, end="")


def print_json(content: Mapping[str, object]) -> None:
    """Print a command's result under the versions of the schema and of distfree."""
    print(
        json.dumps({"schema": REPORT_SCHEMA, "distfree": distfree.__version__, **content}, indent=1)
    )
