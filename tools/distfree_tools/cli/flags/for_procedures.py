"""What run, compare and explain share: a test's options, and its data from a file."""

import argparse
import inspect
import re
from collections.abc import Callable
from typing import Any, get_args

from distfree import Distribution, options
from distfree.explaining.variants import TESTS, short_name
from distfree.laws.distributions import DISTRIBUTIONS
from distfree.location.order_interval import Rule
from distfree.resampling.arrangements import Design
from distfree.resampling.permutation import Statistic
from distfree_tools.analysis.files.cells import marks_of
from distfree_tools.analysis.files.dataset import Dataset, read_dataset
from distfree_tools.cli.flags.for_files import file_request
from distfree_tools.errors import UsageError

PAIRED = ("sign", "signed-rank", "t", "z", "pearson", "spearman", "kendall", "chi-square")
_COUNTS = "chi-square is a test of fit: --x holds the counts, and --y any expected ones"
_CHOICES = {
    "alternative": options.Alternative,
    "method": options.Method,
    "arithmetic": options.Arithmetic,
    "zeros": options.Zeros,
    "two_sided": options.TwoSided,
    "law": options.TieLaw,
    "differences": options.Differences,
    "statistic": Statistic,
    "design": Design,
    "rule": Rule,
}
_WORDS = {"approximation": "normal or t; corrected or limit", "tie_scores": "midrank or average"}
_FLAGS = ("continuity", "tie_correction", "pooled")
_NUMBERS = {"mu": "the null value (default: 0)", "level": "of the interval (default: 0.95)"}
_WHOLE = ("resamples", "rng", "ddof")
_NAMES = (*_CHOICES, *_WORDS, *_FLAGS, *_NUMBERS, *_WHOLE, "cdf", "order")


def _flag(name: str) -> str:
    return "--seed" if name == "rng" else f"--{name.replace('_', '-')}"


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
        type=lambda text: short_name(text.lower()),
        choices=TESTS,
        metavar="PROCEDURE",
        help=f"one of: {', '.join(TESTS)}",
    )


def add_test_options(parser: argparse.ArgumentParser, names: tuple[str, ...] = _NAMES) -> None:
    """A flag for each of these options. One that is not given is None."""
    # argparse would take -0.5e3 or -1/2 for a flag.
    parser._negative_number_matcher = re.compile(r"^-\.?\d")
    add = parser.add_argument_group(
        "the test", "Each is an option of the function of that name."
    ).add_argument
    for name in names:
        if name in _CHOICES:
            add(_flag(name), choices=get_args(_CHOICES[name]))
        elif name in _FLAGS:
            add(_flag(name), action=argparse.BooleanOptionalAction)
        elif name in _WHOLE:
            add(_flag(name), dest=name, type=int, metavar="N")
        elif name == "cdf":
            add("--cdf", type=_distribution, help="for the tests of fit, such as 'Normal(0, 1)'")
        elif name != "order":
            add(_flag(name), type=_with_point, help=(_WORDS | _NUMBERS)[name])


def options_for(function: Callable[..., object], arguments: argparse.Namespace) -> dict[str, Any]:
    """Those of the options given that `function` takes. Missing values are always dropped."""
    given = {name: getattr(arguments, name, None) for name in _NAMES} | {"nan_policy": "omit"}
    taken = inspect.signature(function).parameters
    return {name: value for name, value in given.items() if value is not None and name in taken}


def reject_unused(
    arguments: argparse.Namespace, name: str, *functions: Callable[..., object]
) -> None:
    """An option that would have no effect is an error, not a silence."""
    used = {option for function in functions for option in options_for(function, arguments)}
    for option in _NAMES:
        if getattr(arguments, option, None) is not None and option not in used:
            raise UsageError(f"{_flag(option)} does not apply to {name}")


def samples_for(name: str, arguments: argparse.Namespace) -> Dataset:
    """Read the file, and make sure that it gives as many samples as the test takes."""
    parameters = inspect.signature(TESTS[name]).parameters
    second = parameters.get("y") or parameters.get("expected")
    least = 2 if "groups" in parameters or (second and second.default is second.empty) else 1
    least = 2 if name == "permutation" and arguments.design != "paired" else least
    most = 10**6 if "groups" in parameters else 2 if second else 1
    if "cdf" in parameters and parameters["cdf"].default is not None and arguments.cdf is None:
        raise UsageError(f"{name} needs --cdf, such as --cdf 'Normal(0, 1)'")
    is_paired = name in PAIRED or getattr(arguments, "design", None) in ("paired", "association")
    if name == "chi-square" and arguments.by is not None:
        raise UsageError(_COUNTS)
    if arguments.by is not None and (is_paired or most == 1):
        raise UsageError(
            f"{name} does not take the independent groups of --by; see rank-sum or two-sample-t"
        )
    try:
        data = read_dataset(file_request(arguments), least)
    except UsageError as error:
        raise UsageError(f"{error}. {_COUNTS}" if name == "chi-square" else str(error)) from None
    if len(data.samples) < least:
        raise UsageError(f"{name} needs two samples: give --y, or --by with two groups or more")
    if len(data.samples) > most:
        choose = (
            "choose two with --groups, or use kruskal-wallis"
            if data.is_grouped
            else "give fewer --y"
        )
        raise UsageError(
            f"{name} takes at most {most}, but there are {len(data.samples)} samples; {choose}"
        )
    return data
