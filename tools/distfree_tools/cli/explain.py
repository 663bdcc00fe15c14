"""distfree explain"""

import argparse

import distfree
from distfree.catalog.procedure import tests_by_command
from distfree_tools.cli.flags import for_procedures
from distfree_tools.cli.flags.for_files import add_file_arguments
from distfree_tools.cli.flags.output import print_json
from distfree_tools.wording import harmless


def configure(parser: argparse.ArgumentParser) -> None:
    for_procedures.add_procedure_argument(parser)
    add_file_arguments(parser)
    parser.add_argument(
        "--reported", metavar="P", help="the p-value as it was printed, such as 0.2627 or '<0.001'"
    )
    offered = for_procedures.offered_by(tests_by_command().values())
    for_procedures.add_test_options(parser, (each for each in offered if each.role == "question"))
    parser.add_argument("--format", choices=("text", "json"), default="text")


def run(arguments: argparse.Namespace) -> int:
    name = arguments.procedure
    test = tests_by_command()[name]
    for_procedures.reject_unused(arguments, [test])
    data = for_procedures.samples_for(test, arguments)
    reported = arguments.reported
    options = for_procedures.options_for(test, arguments)
    found = distfree.explain(
        name, *data.samples, reported=reported and reported.replace(",", "."), **options
    )
    if arguments.format == "json":
        print_json({"procedure": name, **found.to_dict(), "data": data.to_dict()})
    else:
        print(harmless(f"{data}\n\n{found}"))
    return 0
