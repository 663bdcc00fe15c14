"""distfree compare"""

import argparse
from collections.abc import Iterator

import distfree
from distfree.catalog.conventions import Changes
from distfree.catalog.designs import ONE_OR_PAIRED, TWO_SAMPLES, Design
from distfree.catalog.procedure import Procedure
from distfree.numbers.approx import brief
from distfree_tools.analysis.pointers import runnable
from distfree_tools.cli.flags import for_data, for_procedures
from distfree_tools.cli.flags.for_files import add_file_arguments
from distfree_tools.cli.flags.output import print_json
from distfree_tools.errors import UsageError
from distfree_tools.tabulating import text_table
from distfree_tools.wording import harmless

_OPTIONS = ("mu", "alternative", "level", "zeros")


def _compared(design: Design) -> Iterator[tuple[str, Procedure, Procedure, Changes]]:
    """The label, test, interval and fixed options of each row."""
    for test in runnable().values():
        if test.design is design and test.interval:
            for label, fixed in test.compared_as.items():
                yield label, test, test.interval, fixed


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = (
        "--y means paired values; --by means two independent groups, or with --subject paired ones."
    )
    add_file_arguments(parser)
    procedures = for_procedures.with_intervals(t for t in runnable().values() if t.compared_as)
    offered = for_procedures.offered_by(procedures)
    for_procedures.add_test_options(parser, (each for each in offered if each.name in _OPTIONS))
    parser.add_argument("--format", choices=("text", "json"), default="text")


def run(arguments: argparse.Namespace) -> int:
    if arguments.order:
        raise UsageError("ordinal categories have no mean; use distfree run rank-sum")
    is_paired = arguments.y or arguments.subject is not None
    has_groups = arguments.by is not None or arguments.groups or len(arguments.counts) > 1
    design = TWO_SAMPLES if has_groups and not is_paired else ONE_OR_PAIRED
    data = for_data.only_one(for_data.datasets_of("compare", design, arguments))
    rows = [["type", "level (%)", "interval", "p-value", "estimate", "method"]]
    triples: dict[str, object] = {}
    notes = []
    for label, tested, dual, fixed in _compared(design):
        try:
            test, interval = (
                each.function(*data.samples, **fixed, **for_procedures.options_for(each, arguments))
                for each in (tested, dual)
            )
        except distfree.DistfreeError as error:
            if not triples:  # the rank procedure takes any data, so an option is at fault
                raise
            notes.append(f"{label}: {error}")
            continue
        triples[label] = {"test": test.to_dict(), "interval": interval.to_dict()}
        ends = f"({brief(interval.low, 5)}, {brief(interval.high, 5)})"
        level = f"{interval.achieved_level:.1%}".removesuffix("%")
        pvalue = distfree.Approx.of(test.pvalue).text(4)
        if test.is_upper_bound:
            pvalue = f"< {brief(test.pvalue, 2)}"
        rows.append([label, level, ends, pvalue, brief(interval.estimate), test.method])
    if arguments.format == "json":
        print_json({"triples": triples, "data": data.to_dict(), "notes": notes})
    else:
        asked = f"mu = {arguments.mu or 0}, {arguments.alternative or 'two-sided'}"
        if len(data.samples) > 1:
            asked += ", paired" if design.is_paired else ", independent samples"
        asked += ". The t procedures assume normal data."
        print(harmless("\n".join([str(data), "", *text_table(rows), "", asked, *notes])))
    return 0
