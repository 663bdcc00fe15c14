"""What run, compare and explain share: a test's options, and its data from a file."""

import argparse
import functools
import re
from collections.abc import Iterable
from dataclasses import replace
from typing import Any, NamedTuple, get_args

from distfree import Distribution, Normal
from distfree.catalog.arguments import SHARED_ARGUMENTS, Argument, Role
from distfree.catalog.claims import ABOUT_ORDER
from distfree.catalog.procedure import Procedure
from distfree.laws.distributions import DISTRIBUTIONS
from distfree.numbers.exact import to_exact
from distfree_tools.analysis import pointers, post_hoc
from distfree_tools.analysis.files.cells import marks_of
from distfree_tools.analysis.files.dataset import Dataset
from distfree_tools.analysis.files.sequencing import in_sequence
from distfree_tools.analysis.files.units import PERCENT, quantity
from distfree_tools.cli.flags import for_data
from distfree_tools.cli.flags.names import command_of, implied_options
from distfree_tools.errors import UsageError

_AS_WORDS = {"True": "yes", "False": "no"}


class _WrittenCdf(NamedTuple):
    """What --cdf says, the distribution that it means, and how many parameters it gives."""

    text: str
    distribution: Distribution
    given: int


def _with_point(text: str) -> str:
    """A decimal comma becomes a point, unless it could part thousands."""
    return text.replace(",", ".") if marks_of(text) == "," else text


def _distribution(text: str) -> _WrittenCdf:
    known = {name.casefold(): make for name, make in DISTRIBUTIONS.items()} | {
        "t": DISTRIBUTIONS["StudentT"]
    }
    name, *parameters = filter(None, re.split(r"[\s(),:]+", text.strip() or "?"))
    try:
        distribution = known[name.casefold().replace("-", "")](*parameters)
    except (KeyError, TypeError, ValueError):
        raise argparse.ArgumentTypeError(
            f"expected a form like 'Normal(0, 1)', with one of: {', '.join(DISTRIBUTIONS)}"
        ) from None
    return _WrittenCdf(text.strip(), distribution, len(parameters))


class _Named(argparse.Action):
    """Stores a procedure's own name, and the options that the name typed implies."""

    def __call__(
        self, parser: Any, namespace: argparse.Namespace, values: Any, option: str | None = None
    ) -> None:
        try:
            namespace.procedure = command_of(values)
        except argparse.ArgumentTypeError as error:
            raise argparse.ArgumentError(self, str(error)) from None
        namespace.implied = implied_options(values, pointers.runnable()[namespace.procedure])


def add_procedure_argument(parser: argparse.ArgumentParser) -> None:
    """PROCEDURE, which may also be one of the test's usual names."""
    parser.add_argument(
        "procedure",
        action=_Named,
        metavar="PROCEDURE",
        help=f"one of: {', '.join(pointers.runnable())}; or a usual name, such as mann-whitney",
    )


def _help(takers: dict[str, Argument]) -> str:
    """An option's help, with its default under each test that takes it."""
    first = next(iter(takers.values()))
    by_default: dict[str, list[str]] = {}
    for command, each in takers.items():
        if each.default is not None:
            shown = str(each.default)
            by_default.setdefault(_AS_WORDS.get(shown, shown), []).append(command)
    if not by_default or "default" in first.help:
        return first.help
    if len(by_default) == 1:
        return f"{first.help} (default: {next(iter(by_default))})"
    defaults = (f"{default} for {', '.join(names)}" for default, names in by_default.items())
    return f"{first.help} (default: {'; '.join(defaults)})"


def offered_by(procedures: Iterable[Procedure]) -> list[Argument]:
    """Their arguments that a command line can give, each with the values that any of them takes."""
    takers: dict[str, dict[str, Argument]] = {}
    for procedure in procedures:
        for name, argument in procedure.parameters.items():
            if procedure.design.layout and name in procedure.design.layout.inputs:
                continue
            if argument.is_on_command_line and argument.kind not in ("sample", "table", "object"):
                takers.setdefault(name, {})[procedure.command] = argument
    found = []
    for records in takers.values():
        values = dict.fromkeys(value for each in records.values() for value in each.values)
        first = next(iter(records.values()))
        found.append(replace(first, values=tuple(values), help=_help(records)))
    return sorted(found, key=lambda each: (get_args(Role).index(each.role), each.name))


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


def _null_value(procedure: Procedure, arguments: argparse.Namespace) -> object:
    """--mu on the scale that the data are read on: it may have a unit, or name a category."""
    if arguments.order and procedure.is_ordinal:
        return for_data.place_in_order(arguments) or arguments.mu
    number, unit = quantity(arguments.mu)
    if unit == PERCENT and arguments.percent == "fraction":
        return to_exact(number, "mu") / 100
    return number


def options_for(procedure: Procedure, arguments: argparse.Namespace) -> dict[str, object]:
    """Those of the options given that it takes. Missing values are always dropped."""
    names = (*(argument.name for argument in offered_by([procedure])), "order")
    given = {name: getattr(arguments, name, None) for name in names} | {"nan_policy": "omit"}
    given |= getattr(arguments, "implied", {})
    if given.get("mu") is not None:
        given["mu"] = _null_value(procedure, arguments)
    given = {
        name: value.distribution if isinstance(value, _WrittenCdf) else value
        for name, value in given.items()
    }
    return {
        name: value
        for name, value in given.items()
        if value is not None and name in procedure.parameters
    }


def _is_for_pairs(argument: Argument, test: Procedure) -> bool:
    own = [each.name for each in post_hoc.of_all_pairs()[0].arguments]
    return argument.name in own and bool(post_hoc.pair_tests_after(test))


def reject_unused(arguments: argparse.Namespace, procedures: list[Procedure]) -> None:
    """An option that would have no effect is an error, not a silence."""
    used = {name for procedure in procedures for name in options_for(procedure, arguments)}
    if procedures[0].is_ordinal or procedures[0].design.is_counts:
        used.add("order")
    for name, value in arguments.implied.items():
        if getattr(arguments, name, None) not in (None, value):
            flag = procedures[0].parameters[name].flag
            raise UsageError(
                f"{value} means {flag} {value}; for another, run {arguments.procedure}"
            )
    every = offered_by(with_intervals(pointers.runnable().values()))
    for argument in (*every, SHARED_ARGUMENTS["order"]):
        if getattr(arguments, argument.name, None) is not None and argument.name not in used:
            hint = ""
            if argument.name == "order":
                hint = f", which needs numbers; these take categories: {pointers.for_categories()}"
            elif _is_for_pairs(argument, procedures[0]) and "pairwise" in arguments:
                hint = " without --pairwise"
            raise UsageError(f"{argument.flag} does not apply to {procedures[0].command}{hint}")


def _about_cdf(written: _WrittenCdf) -> list[str]:
    """A caution if parameters were left out: they take standard values, and are not fitted."""
    if written.given >= len(written.distribution.parameters):
        return []
    caution = (
        f"--cdf {written.text} means {written.distribution!r}, with nothing fitted to the data"
    )
    if isinstance(written.distribution, Normal):
        caution += f"; to test for any normal, run {pointers.for_normality()}"
    return [caution]


def datasets_for(test: Procedure, arguments: argparse.Namespace) -> list[Dataset]:
    """The data of each test that the flags ask for."""
    cdf = getattr(arguments, "cdf", None)
    if "cdf" in test.required and cdf is None:
        advice = f"to test for any normal, run {pointers.for_normality()}"
        if arguments.by or arguments.y or arguments.groups:
            advice += f"; to compare two samples, run {pointers.for_two_cdfs()}"
        raise UsageError(f"{test.command} needs --cdf, such as --cdf 'Normal(0, 1)'; {advice}")
    design = test.design_for(options_for(test, arguments))
    datasets = for_data.datasets_of(test.command, design, arguments)
    if arguments.order and test.is_ordinal:
        datasets = [for_data.as_places(test, data, arguments) for data in datasets]
    if test.claims is ABOUT_ORDER:
        is_told = bool(arguments.y or len(arguments.counts) > 1)
        datasets = [
            in_sequence(data, is_told or (bool(arguments.groups) and data.group is None))
            for data in datasets
        ]
    cautions = _about_cdf(cdf) if cdf else []
    return [replace(data, cautions=[*cautions, *data.cautions]) for data in datasets]


def samples_for(test: Procedure, arguments: argparse.Namespace) -> Dataset:
    """The data, for a command that takes one test at a time."""
    return for_data.only_one(datasets_for(test, arguments))
