"""What run, compare and explain share: a test's options, and its data from a file."""

import argparse
import functools
import re
from collections.abc import Iterable
from dataclasses import replace
from typing import get_args

from distfree import Distribution
from distfree.catalog.arguments import SHARED_ARGUMENTS, Argument, Role
from distfree.catalog.procedure import Procedure, command_spelling, tests_by_command
from distfree.laws.distributions import DISTRIBUTIONS
from distfree_tools.analysis.files.cells import marks_of
from distfree_tools.analysis.files.dataset import Dataset, read_dataset
from distfree_tools.cli.flags.for_files import file_request
from distfree_tools.errors import UsageError


def _with_point(text: str) -> str:
    """A decimal comma becomes a point, unless it could part thousands."""
    return text.replace(",", ".") if marks_of(text) == "," else text


def _distribution(text: str) -> Distribution:
    known = {name.casefold(): make for name, make in DISTRIBUTIONS.items()} | {
        "t": DISTRIBUTIONS["StudentT"]
    }
    name, *parameters = filter(None, re.split(r"[\s(),:]+", text.strip() or "?"))
    try:
        return known[name.casefold().replace("-", "")](*parameters)
    except (KeyError, TypeError, ValueError):
        raise argparse.ArgumentTypeError(
            f"expected a form like 'Normal(0, 1)', with one of: {', '.join(DISTRIBUTIONS)}"
        ) from None


def add_procedure_argument(parser: argparse.ArgumentParser) -> None:
    """PROCEDURE, which may also be spelled as the function is."""
    parser.add_argument(
        "procedure",
        type=command_spelling,
        choices=tests_by_command(),
        metavar="PROCEDURE",
        help=f"one of: {', '.join(tests_by_command())}",
    )


def offered_by(procedures: Iterable[Procedure]) -> list[Argument]:
    """Their arguments that a command line can give, each with the values that any of them takes."""
    found: dict[str, Argument] = {}
    for procedure in procedures:
        for name, argument in procedure.parameters.items():
            if argument.is_on_command_line and argument.kind not in ("sample", "table", "object"):
                values = (*found.get(name, argument).values, *argument.values)
                found[name] = replace(argument, values=tuple(dict.fromkeys(values)))
    return sorted(found.values(), key=lambda each: (get_args(Role).index(each.role), each.name))


def with_intervals(tests: Iterable[Procedure]) -> list[Procedure]:
    """The tests, and the intervals that are dual to them."""
    return [each for test in tests for each in (test, test.interval) if each]


def add_test_options(parser: argparse.ArgumentParser, offered: Iterable[Argument]) -> None:
    """A flag for each of these options. One that is not given is None."""
    # argparse would take -0.5e3 or -1/2 for a flag.
    parser._negative_number_matcher = re.compile(r"^-\.?\d")
    group = parser.add_argument_group("the test", "Each is an option of the function of that name.")
    for argument in offered:
        add = functools.partial(
            group.add_argument, argument.flag, dest=argument.name, help=argument.help
        )
        if argument.kind == "choice":
            add(choices=argument.values)
        elif argument.kind == "flag":
            add(action=argparse.BooleanOptionalAction)
        elif argument.kind == "whole":
            add(type=int, metavar="N")
        else:
            add(type=_distribution if argument.kind == "distribution" else _with_point)


def options_for(procedure: Procedure, arguments: argparse.Namespace) -> dict[str, object]:
    """Those of the options given that it takes. Missing values are always dropped."""
    names = (*(argument.name for argument in offered_by([procedure])), "order")
    given = {name: getattr(arguments, name, None) for name in names} | {"nan_policy": "omit"}
    return {
        name: value
        for name, value in given.items()
        if value is not None and name in procedure.parameters
    }


def reject_unused(arguments: argparse.Namespace, procedures: list[Procedure]) -> None:
    """An option that would have no effect is an error, not a silence."""
    used = {name for procedure in procedures for name in options_for(procedure, arguments)}
    every = offered_by(with_intervals(tests_by_command().values()))
    for argument in (*every, SHARED_ARGUMENTS["order"]):
        if getattr(arguments, argument.name, None) is not None and argument.name not in used:
            raise UsageError(f"{argument.flag} does not apply to {procedures[0].command}")


def samples_for(test: Procedure, arguments: argparse.Namespace) -> Dataset:
    """Read the file, and make sure that it gives as many samples as the test's design takes."""
    name = test.command
    design = test.design_for(options_for(test, arguments))
    advice = design.advice and f"{name} {design.advice}"
    if "cdf" in test.required and arguments.cdf is None:
        raise UsageError(f"{name} needs --cdf, such as --cdf 'Normal(0, 1)'")
    if arguments.by is not None and not design.has_groups:
        raise UsageError(
            advice
            or f"{name} does not take the independent groups of --by; see rank-sum or two-sample-t"
        )
    try:
        data = read_dataset(file_request(arguments), design.least)
    except UsageError as error:
        raise UsageError(f"{error}. {advice}" if advice else str(error)) from None
    count = len(data.samples)
    if count < design.least:
        raise UsageError(f"{name} needs two samples: give --y, or --by with two groups or more")
    if design.most is not None and count > design.most:
        choose = "give fewer --y"
        if data.is_grouped:
            choose = "choose two with --groups, or use kruskal-wallis"
        raise UsageError(
            f"{name} takes at most {design.most}, but there are {count} samples; {choose}"
        )
    return data
