"""distfree identify"""

import argparse

from distfree_tools.cli.flags import for_targets
from distfree_tools.cli.flags.output import print_json
from distfree_tools.errors import UsageError
from distfree_tools.suite.identifying import identify
from distfree_tools.suite.reports.records import Library
from distfree_tools.suite.reports.views import library_name
from distfree_tools.tabulating import text_table
from distfree_tools.wording import harmless


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("target", nargs="?", metavar="TARGET", help=for_targets.TARGET_HELP)
    for_targets.add_process_arguments(parser)
    parser.add_argument("--format", choices=("text", "json"), default="text")


def run(arguments: argparse.Namespace) -> int:
    with for_targets.one_target(arguments) as target:
        found = identify(target)
    if not found:
        raise UsageError(
            f"{target.handshake.name} answered nothing that could tell its conventions"
        )
    about = Library(name=target.handshake.name, version=target.handshake.version)
    if arguments.format == "json":
        print_json({"target": about, "procedures": found})
        return 0
    lines = [library_name(about) + ", asked for the exact method where it offers one"]
    for procedure, answers in found.items():
        lines += [
            "",
            procedure,
            *(f"  {line}" for line in text_table(list(answers.items()), left=2)),
        ]
    print(
        harmless(
            "\n".join([*lines, "", "A convention that is not named is the reference's default."])
        )
    )
    return 0
