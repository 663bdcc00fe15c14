"""distfree report"""

import argparse
from pathlib import Path

from distfree_tools.cli.flags import for_reports
from distfree_tools.suite.reports.stored import load_report


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "reports", nargs="+", type=Path, metavar="REPORT", help="from check --format json"
    )
    for_reports.add_report_arguments(parser)


def run(arguments: argparse.Namespace) -> int:
    for_reports.show_reports([load_report(path) for path in arguments.reports], arguments)
    return 0
