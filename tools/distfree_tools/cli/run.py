"""distfree run"""

import argparse
from pathlib import Path
from typing import NamedTuple

from distfree import Comparisons, DistfreeError, Interval, TestResult
from distfree.catalog.procedure import Procedure
from distfree.results import Result
from distfree_tools.analysis import pointers, post_hoc
from distfree_tools.analysis.comparison import about_estimate, comparison, counts_as_read
from distfree_tools.analysis.files.cells import listed
from distfree_tools.analysis.files.dataset import Dataset
from distfree_tools.analysis.post_hoc import AdjustedColumn
from distfree_tools.analysis.usual_approximation import approximation_notes
from distfree_tools.cli.flags import for_pairs, for_procedures
from distfree_tools.cli.flags.for_data import in_terms_of_file
from distfree_tools.cli.flags.for_files import add_file_arguments
from distfree_tools.cli.flags.output import print_json
from distfree_tools.errors import UsageError
from distfree_tools.extras import require_extra
from distfree_tools.storage import require_writable
from distfree_tools.wording import harmless

PICTURES = ("null-law", "pvalue", "ecdf", "density", "scatter", "data", "adjusted")
_RULE = "-" * 40  # between results


class _Answered(NamedTuple):
    data: Dataset
    result: Result | AdjustedColumn
    interval: Interval | None
    notes: list[str]
    pairs: Comparisons | None


class _Unanswered(NamedTuple):
    data: Dataset
    reason: str


def configure(parser: argparse.ArgumentParser) -> None:
    for_procedures.add_procedure_argument(parser)
    add_file_arguments(parser)
    procedures = for_procedures.with_intervals(pointers.runnable().values())
    for_procedures.add_test_options(parser, for_procedures.offered_by(procedures))
    for_pairs.add_pairwise_argument(parser)
    parser.add_argument("--format", choices=("text", "json"), default="text")
    add = parser.add_argument
    add("--plot", type=Path, metavar="FILE", help="draw the pictures (.png, .svg or .pdf)")
    add(
        "--picture",
        action="append",
        choices=PICTURES,
        help="draw only this one; may be repeated (default: those that suit the test)",
    )


def _interval(dual: Procedure, data: Dataset, arguments: argparse.Namespace) -> Interval:
    wanted = for_procedures.options_for(dual, arguments)
    if wanted.get("method") == "monte-carlo":
        del wanted["method"]
    interval: Interval = dual.function(*data.inputs(dual.design), **wanted)
    return interval


def _answer(
    test: Procedure, dual: Procedure | None, data: Dataset, arguments: argparse.Namespace
) -> _Answered | _Unanswered:
    options, inputs = for_procedures.options_for(test, arguments), data.inputs(test.design)
    try:
        result = test.function(*inputs, **options)
        pairs = for_pairs.comparisons(test, data, arguments)
    except DistfreeError as error:
        return _Unanswered(data, in_terms_of_file(error, data))
    if isinstance(result, list):
        result = AdjustedColumn.of(data, str((test.defaults | options)["adjust"]), result)
    notes = approximation_notes(test, inputs, options, result) if test.is_test else []
    try:
        interval = _interval(dual, data, arguments) if dual else None
    except DistfreeError as error:
        if arguments.level or arguments.rule:
            return _Unanswered(data, in_terms_of_file(error, data))
        interval, notes = None, [*notes, f"No interval: {error}"]
    return _Answered(data, result, interval, notes, pairs)


def _result_as_json(result: Result | AdjustedColumn, data: Dataset) -> dict[str, object]:
    """A pair is two places in `groups`."""
    return result.to_dict() | ({"groups": data.groups} if isinstance(result, Comparisons) else {})


def _as_json(answer: _Answered | _Unanswered) -> dict[str, object]:
    if isinstance(answer, _Unanswered):
        return {"error": answer.reason, "data": answer.data.to_dict()}
    data, result, interval, notes, pairs = answer
    found = _result_as_json(result, data)
    found |= {"interval": interval and interval.to_dict(), "data": data.to_dict(), "notes": notes}
    return found | ({"pairwise": _result_as_json(pairs, data)} if pairs else {})


def _as_text(test: Procedure, answer: _Answered | _Unanswered) -> str:
    if isinstance(answer, _Unanswered):
        return f"{answer.data}\n\nNo result: {answer.reason}"
    data, result, interval, notes, pairs = answer
    question = None
    if isinstance(result, TestResult):
        design = test.design_for(result.conventions)
        claims = (test.claims or design.claims).under(result.conventions)
        question = comparison(design, claims, data, result)
    elif isinstance(result, Interval):
        question = about_estimate(test.design, data)
    found = result.text(data.groups) if isinstance(result, Comparisons) else result
    closing = pairs.text(data.groups) if pairs else post_hoc.offer(test, data)
    parts = [data, counts_as_read(data), question, found, interval, *notes, closing]
    return "\n\n".join(map(str, filter(None, parts)))


def _print(test: Procedure, answers: list[_Answered | _Unanswered], form: str) -> None:
    """The flags decide the shape of the JSON, so a file with one group gives a list too."""
    notes = []
    if len(answers) > 1 and test.is_test:
        notes.append(f"These are {len(answers)} tests, and no p-value is adjusted for that.")
    elif len(answers) > 1:
        notes.append(f"These are {len(answers)} results, and none allows for the others.")
    if form == "text":
        blocks = [_as_text(test, each) for each in answers]
        print(harmless(f"\n\n{_RULE}\n\n".join([*blocks, *notes])))
    elif answers[0].data.title is None:
        print_json({"procedure": test.command} | _as_json(answers[0]))
    else:
        results = [
            {"outcome": each.data.outcome, "group": each.data.group} | _as_json(each)
            for each in answers
        ]
        print_json({"procedure": test.command, "results": results, "notes": notes})


def _draw(test: Procedure, answers: list[_Answered], arguments: argparse.Namespace) -> None:
    from distfree_tools.analysis import plots

    options, wanted = for_procedures.options_for(test, arguments), arguments.picture
    panels = [
        panel
        for data, result, interval, _, pairs in answers
        for panel in plots.panels(test, data, options, result, interval, wanted, pairs=pairs)
    ]
    plots.save(arguments.plot, panels)


def run(arguments: argparse.Namespace) -> int:
    test = pointers.runnable()[arguments.procedure]
    dual = None if arguments.order and not test.design.is_counts else test.interval
    following = [dual, for_pairs.procedure_after(test, arguments)]
    for_procedures.reject_unused(arguments, [test, *filter(None, following)])
    if arguments.picture and not arguments.plot:
        raise UsageError("--picture needs --plot FILE")
    if arguments.plot:
        require_extra("plot", "matplotlib")
        from distfree_tools.analysis import plots

        plots.format_of(arguments.plot)
        require_writable(arguments.plot)
    datasets = for_procedures.datasets_for(test, arguments)
    answers = [_answer(test, dual, data, arguments) for data in datasets]
    answered = [each for each in answers if isinstance(each, _Answered)]
    refused = [each for each in answers if isinstance(each, _Unanswered)]
    if not answered:
        data, reason = refused[0]
        raise UsageError(f"{data.title}: {reason}" if data.title else reason)
    _print(test, answers, arguments.format)
    if arguments.plot:
        _draw(test, answered, arguments)
    if refused:
        raise UsageError(f"no result for {listed([str(each.data.title) for each in refused])}")
    return 0
