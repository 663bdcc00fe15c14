"""distfree explain"""

import argparse

import distfree
from distfree.explaining.variants import TESTS
from distfree_tools.commands import analysis
from distfree_tools.commands.shared import print_json
from distfree_tools.files.dataset import add_file_arguments
from distfree_tools.reports.report import harmless


def configure(parser: argparse.ArgumentParser) -> None:
    analysis.add_procedure_argument(parser)
    add_file_arguments(parser)
    parser.add_argument(
        "--reported", metavar="P", help="the p-value as it was printed, such as 0.2627 or '<0.001'"
    )
    analysis.add_test_options(parser, ("mu", "alternative", "cdf", "statistic", "design", "ddof"))
    parser.add_argument("--format", choices=("text", "json"), default="text")


def run(arguments: argparse.Namespace) -> int:
    name, test = arguments.procedure, TESTS[arguments.procedure]
    analysis.reject_unused(arguments, name, test)
    data, reported = analysis.samples_for(name, arguments), arguments.reported
    options = analysis.options_for(test, arguments)
    found = distfree.explain(
        name, *data.samples, reported=reported and reported.replace(",", "."), **options
    )
    if arguments.format == "json":
        print_json({"procedure": name, **found.to_dict(), "data": data.to_dict()})
    else:
        print(harmless(f"{data}\n\n{found}"))
    return 0
