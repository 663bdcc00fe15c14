"""distfree explain"""

import argparse
import re
from collections.abc import Sequence
from dataclasses import replace

import distfree
from distfree_tools.analysis.comparison import counts_as_read
from distfree_tools.analysis.files.cells import listed
from distfree_tools.analysis.files.clues import folded
from distfree_tools.analysis.pointers import runnable
from distfree_tools.cli.flags import for_procedures
from distfree_tools.cli.flags.for_files import add_file_arguments, words
from distfree_tools.cli.flags.output import print_json
from distfree_tools.errors import UsageError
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
    parser.add_argument(
        "--pair",
        type=words,
        metavar="A,B",
        help="for pairwise comparisons, the two groups that the reported figure is for",
    )
    offered = for_procedures.offered_by(runnable().values())
    for_procedures.add_test_options(parser, (each for each in offered if each.role == "question"))
    parser.add_argument("--format", choices=("text", "json"), default="text")


def _with_point(text: str | None) -> str | None:
    """A lone comma is taken as decimal. Beside a point or another comma, it parts thousands."""
    if text is None:
        return None
    return text.replace(",", "" if "." in text or text.count(",") > 1 else ".")


def _pair_among(groups: Sequence[str], names: Sequence[str] | None) -> tuple[int, ...]:
    """The places of the two groups that --pair names."""
    if names is None and len(groups) == 2:
        return 0, 1
    place_of = {folded(group): place for place, group in enumerate(groups)}
    place_of |= {group: place for place, group in enumerate(groups)}
    found = [place_of.get(name, place_of.get(folded(name))) for name in names or ()]
    places = tuple(dict.fromkeys(place for place in found if place is not None))
    if len(places) != 2 or len(found) != 2:
        raise UsageError(f"name two of the groups with --pair: {listed(groups)}")
    if places[0] > places[1]:
        raise UsageError("give --pair in the order of the groups, or change that with --groups")
    return places


def run(arguments: argparse.Namespace) -> int:
    name = arguments.procedure
    test = runnable()[name]
    for_procedures.reject_unused(arguments, [test])
    data = for_procedures.samples_for(test, arguments)
    options = for_procedures.options_for(test, arguments)
    pair = None
    if test.returns(distfree.Comparisons):
        options["pair"] = pair = _pair_among(data.groups, arguments.pair)
    elif arguments.pair:
        raise UsageError(f"--pair does not apply to {name}")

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
    if pair:  # the function knows the groups only by their places
        named = " and ".join(data.groups[place] for place in pair)
        found = replace(found, title=found.title.replace("groups {} and {}".format(*pair), named))
    if arguments.format == "json":
        print_json({"procedure": name, **found.to_dict(), "data": data.to_dict()})
    else:
        parts = filter(None, [data, counts_as_read(data), found])
        print(harmless("\n\n".join(map(str, parts))))
    return 0
