"""distfree explain"""

import argparse
import re

import distfree
from distfree_tools.analysis.comparison import counts_as_read
from distfree_tools.analysis.pointers import runnable
from distfree_tools.cli.flags import for_procedures
from distfree_tools.cli.flags.for_files import add_file_arguments
from distfree_tools.cli.flags.output import print_json
from distfree_tools.wording import harmless

_MAY_BE_THOUSANDS = re.compile(r"(?<![\d.,])[1-9]\d{0,2},\d{3}$")


def configure(parser: argparse.ArgumentParser) -> None:
    for_procedures.add_procedure_argument(parser)
    add_file_arguments(parser)
    parser.add_argument(
        "--reported",
        metavar="P",
        help="the p-value as it was printed, such as 0.2627, '<0.001' or '>0.9999'",
    )
    parser.add_argument(
        "--reported-statistic", metavar="VALUE", help="the statistic as it was printed, such as U"
    )
    parser.add_argument("--reported-z", metavar="Z", help="z as it was printed, with either sign")
    offered = for_procedures.offered_by(runnable().values())
    for_procedures.add_test_options(parser, (each for each in offered if each.role == "question"))
    parser.add_argument("--format", choices=("text", "json"), default="text")


def _with_point(text: str | None) -> str | None:
    """A lone comma is taken as decimal. Beside a point or another comma, it parts thousands."""
    if text is None:
        return None
    return text.replace(",", "" if "." in text or text.count(",") > 1 else ".")


def run(arguments: argparse.Namespace) -> int:
    name = arguments.procedure
    test = runnable()[name]
    for_procedures.reject_unused(arguments, [test])
    data = for_procedures.samples_for(test, arguments)
    options = for_procedures.options_for(test, arguments)

    def explained(statistic: str | None) -> distfree.Explanation:
        return distfree.explain(
            name,
            *data.inputs(test.design),
            reported=_with_point(arguments.reported),
            reported_statistic=statistic,
            reported_z=_with_point(arguments.reported_z),
            **options,
        )

    statistic = arguments.reported_statistic
    found = explained(_with_point(statistic))
    if not found.statistic_matches and _MAY_BE_THOUSANDS.search(statistic or ""):
        whole = explained(statistic.replace(",", ""))
        found = whole if whole.statistic_matches else found
    if arguments.format == "json":
        print_json({"procedure": name, **found.to_dict(), "data": data.to_dict()})
    else:
        parts = filter(None, [data, counts_as_read(data), found])
        print(harmless("\n\n".join(map(str, parts))))
    return 0
