"""The procedures that a golden case can name, and how each is called and read."""

import functools
import inspect
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal, get_args, get_origin

import distfree
from distfree_tools.suite.steps import STEPS

_NOT_FOR_CASES = ("explain", "efficiency_table", "simulated_power", "ks_band")
_NOT_OPTIONS = ("arithmetic", "executor", "progress", "order")
# What each argument is, by its name. Any other is a number or a word.
SAMPLES = ("x", "y", "observed", "expected", "weights")
TABLES = ("groups", "X", "resamples")
DISTRIBUTION_ARGUMENTS = ("cdf", "distribution")
_COUNTS = ("m", "n", "k", "ddof", "max_depth", "min_leaf_size", "folds", "replications")
WHOLE = (*_COUNTS, "resamples", "rng")
# These have no exact law, so a case's method is "asymptotic" unless it says otherwise.
WITHOUT_EXACT_LAW = (
    "cramer_von_mises_test",
    "anderson_darling_test",
    "lilliefors_test",
    "shapiro_wilk_test",
)


@dataclass(frozen=True)
class Procedure:
    """A function of the core. `defaults` has method "exact" where the core has "auto"."""

    name: str
    function: Callable[..., object]
    inputs: tuple[str, ...]
    options: tuple[str, ...]
    defaults: Mapping[str, bool | int | float | str | None]
    choices: Mapping[str, tuple[bool | str, ...]]
    is_step: bool

    @property
    def required(self) -> list[str]:
        """The arguments that have no default."""
        return [name for name in self.inputs + self.options if name not in self.defaults]


def _describe(function: Callable[..., object]) -> Procedure:
    name = function.__name__
    parameters = inspect.signature(function).parameters.values()
    usable = [each for each in parameters if each.name not in _NOT_OPTIONS]
    defaults = {each.name: each.default for each in usable if each.default is not each.empty}
    if defaults.get("method") == "auto":
        defaults["method"] = "asymptotic" if name in WITHOUT_EXACT_LAW else "exact"
    choices = {
        each.name: tuple(value for value in get_args(each.annotation) if value != "auto")
        for each in usable
        if get_origin(each.annotation) is Literal
    }
    choices |= {each.name: (True, False) for each in usable if each.annotation is bool}
    return Procedure(
        name=name,
        function=function,
        inputs=tuple(each.name for each in usable if each.kind != each.KEYWORD_ONLY),
        options=tuple(each.name for each in usable if each.kind == each.KEYWORD_ONLY),
        defaults=defaults,
        choices=choices,
        is_step=function in STEPS,
    )


@functools.cache
def procedures() -> dict[str, Procedure]:
    """Every procedure, by name."""
    public = (getattr(distfree, name) for name in dir(distfree) if name not in _NOT_FOR_CASES)
    functions: list[Callable[..., object]] = [*filter(inspect.isfunction, public), *STEPS]
    return {function.__name__: _describe(function) for function in functions}


def call(function: Callable[..., object], arguments: Mapping[str, object]) -> object:
    """Call by keyword, except that groups are spread as the core's are."""
    keywords = dict(arguments)
    groups = keywords.pop("groups", None)
    return function(*groups, **keywords) if isinstance(groups, Iterable) else function(**keywords)


def _field(result: object, name: str, at: Sequence[object] | None) -> object:
    if isinstance(result, Mapping):
        return result.get(name)
    if name == "values" and at is not None and hasattr(result, "predict"):
        return result.predict(at)
    if name == "values" and at is not None and callable(result):
        return [result(point) for point in at]
    is_whole = isinstance(result, Iterable) if name == "values" else hasattr(result, "__float__")
    return result if name in ("value", "values") and is_whole else getattr(result, name, None)


def read_fields(
    result: object, names: Iterable[str], at: Sequence[object] | None
) -> dict[str, object]:
    """Those of the named fields that a result offers, as a mapping's keys or as attributes.

    A bare number is the field "value"; a bare list, or a fitted function at `at`, is "values".
    """
    found = {}
    for name in names:
        value = _field(result, name, at)
        if value is not None and not inspect.ismethod(value):
            is_one = isinstance(value, str) or getattr(value, "ndim", None) == 0
            found[name] = list(value) if isinstance(value, Iterable) and not is_one else value
    return found
