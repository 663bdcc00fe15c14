"""Arguments and output that several commands share."""

import argparse
import importlib
import json
import math
from collections.abc import Mapping, Sequence
from pathlib import Path
from types import ModuleType
from typing import Any

import distfree
from distfree_tools.errors import UsageError
from distfree_tools.storage import write_atomically
from distfree_tools.suite.reports.junit import as_junit
from distfree_tools.suite.reports.markdown import as_markdown
from distfree_tools.suite.reports.page import as_html
from distfree_tools.suite.reports.text import as_text
from distfree_tools.suite.reports.views import SCHEMA, Report
from distfree_tools.suite.targets.opening import BUILT_IN, open_command, open_target
from distfree_tools.suite.targets.target import TIMEOUT, Target

TARGET_HELP = f"a Python adapter file, or one of: {', '.join(BUILT_IN)}"
_SUFFIXES = {".json": "json", ".xml": "junit", ".md": "markdown", ".html": "html"}


def positive(text: str) -> float:
    """An argument that is a finite number above zero."""
    if not 0 < float(text) < math.inf:
        raise ValueError(text)
    return float(text)


def add_process_arguments(parser: argparse.ArgumentParser) -> None:
    """--command and --timeout."""
    parser.add_argument("--command", help="start this process as the target, in any language")
    parser.add_argument(
        "--timeout",
        type=positive,
        default=TIMEOUT,
        metavar="SECONDS",
        help="for one case (default: %(default)g)",
    )


def one_target(arguments: argparse.Namespace) -> Target:
    """The library named by TARGET or by --command."""
    if (arguments.target is None) == (arguments.command is None):
        raise UsageError("give either a TARGET or --command")
    if arguments.command is not None:
        return open_command(arguments.command, arguments.timeout)
    return open_target(arguments.target, arguments.timeout)


def add_report_arguments(parser: argparse.ArgumentParser) -> None:
    """--format, --output and --verbose."""
    formats = ("text", *_SUFFIXES.values())
    parser.add_argument(
        "--format", choices=formats, help="default: by the suffix of --output, else text"
    )
    parser.add_argument(
        "-o", "--output", type=Path, metavar="FILE", help="write the report to a file"
    )
    parser.add_argument(
        "-v", "--verbose", action="store_true", help="in text, show every case that disagrees"
    )


def chosen_format(arguments: argparse.Namespace, reports: int) -> str:
    """The format asked for, or implied by the output file's name."""
    form = arguments.format or _SUFFIXES.get(
        arguments.output.suffix if arguments.output else "", "text"
    )
    if form == "json" and reports > 1:
        raise UsageError(
            "a JSON report is of one target; run each, then join them with distfree report"
        )
    return str(form)


def emit(text: str, output: Path | None) -> None:
    """Print, or write to a file."""
    if output:
        write_atomically(output, text)
    else:
        print(text, end="")


def print_json(content: Mapping[str, Any]) -> None:
    """Print a command's result under the versions of the schema and of distfree."""
    print(json.dumps({"schema": SCHEMA, "distfree": distfree.__version__, **content}, indent=1))


def show_reports(reports: Sequence[Report], arguments: argparse.Namespace) -> None:
    """Render in the format asked for."""
    form = chosen_format(arguments, len(reports))
    if form == "json":
        text = json.dumps(reports[0], indent=1) + "\n"
    elif form == "text":
        text = as_text(reports, arguments.verbose)
    else:
        text = {"junit": as_junit, "markdown": as_markdown, "html": as_html}[form](reports)
    emit(text, arguments.output)


def optional(module: str, package: str, extra: str) -> ModuleType:
    """Import one of our modules that needs an extra, or say how to get that."""
    try:
        importlib.import_module(package)
    except ImportError:
        raise UsageError(f"this needs the {extra} extra: pip install {package}") from None
    return importlib.import_module(module)
