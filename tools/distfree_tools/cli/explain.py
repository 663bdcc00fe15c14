"""distfree explain"""

import argparse

import distfree
from distfree.explaining.variants import TESTS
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
    for_procedures.add_test_options(
        parser, ("mu", "alternative", "cdf", "statistic", "design", "ddof")
    )
    parser.add_argument("--format", choices=("text", "json"), default="text")


def run(arguments: argparse.Namespace) -> int:
    name = arguments.procedure
    test = TESTS[name]
    for_procedures.reject_unused(arguments, name, test)
    data = for_procedures.samples_for(name, arguments)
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
