"""distfree report"""

import argparse
from pathlib import Path

from distfree_tools.commands import shared
from distfree_tools.reports.report import load_report


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "reports", nargs="+", type=Path, metavar="REPORT", help="from check --format json"
    )
    shared.add_report_arguments(parser)


def run(arguments: argparse.Namespace) -> int:
    shared.show_reports([load_report(path) for path in arguments.reports], arguments)
    return 0
