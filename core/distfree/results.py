"""What procedures return: frozen records that print like a textbook read-out.

A procedure declares its own fields in a subclass. One marked `Used` is a convention that produced
the result, and one marked `Detail` a further figure. Either is listed in the read-out and in
JSON, unless it is left at a default of None. The read-out leaves out those that played no part.
"""

import functools
import html
import math
import textwrap
from collections.abc import Iterator, Mapping
from dataclasses import MISSING, dataclass, field, fields
from decimal import Decimal
from fractions import Fraction
from typing import (
    Annotated,
    Any,
    Literal,
    NamedTuple,
    TypeAlias,
    TypeVar,
    dataclass_transform,
    get_args,
)

import numpy as np

from distfree.catalog.arguments import SHARED_ARGUMENTS
from distfree.laws.automatic import UPPER_BOUND
from distfree.laws.distributions import Distribution
from distfree.laws.law import Law
from distfree.laws.region import Region
from distfree.numbers.approx import Approx, Number, brief
from distfree.numbers.decimals import fraction_text
from distfree.numbers.exact import Exact
from distfree.numbers.precision import log10
from distfree.options import Arithmetic, CountRule

_Value = TypeVar("_Value")
Leaning: TypeAlias = Literal["less", "greater"] | None
# Values of an option that mean that nothing was done to the numbers.
_NEUTRAL = {"differences": "exact", "arithmetic": "rational", "ddof": 0}
_NORMAL_FORM = ("null_mean", "null_variance", "z")


class Listed(NamedTuple):
    """Marks a field as an entry of `conventions` or of `details`, under `key` or its own name."""

    group: Literal["conventions", "details"]
    key: str | None = None
    even_if_none: bool = False


Used: TypeAlias = Annotated[_Value, Listed("conventions")]
Detail: TypeAlias = Annotated[_Value, Listed("details")]


@dataclass_transform(frozen_default=True, kw_only_default=True)
def result_class(kind: type[_Value]) -> type[_Value]:
    """Declare a procedure's result. It prints and compares as its base class does."""
    return dataclass(frozen=True, kw_only=True, repr=False, eq=False)(kind)


class Record(Mapping[Any, Any]):
    """A read-only mapping that, unlike MappingProxyType, can be pickled and hashed."""

    def __init__(self, items: Mapping[Any, Any]) -> None:
        self._items = {_printable(name): _printable(value) for name, value in items.items()}

    def __getitem__(self, name: object) -> Any:
        return self._items[name]

    def __iter__(self) -> Iterator[Any]:
        return iter(self._items)

    def __len__(self) -> int:
        return len(self._items)

    def __hash__(self) -> int:
        return hash(tuple(self._items.items()))

    def __repr__(self) -> str:
        return repr(self._items)


def _printable(value: object) -> object:
    if isinstance(value, Mapping):
        return Record(value)
    if isinstance(value, list | tuple):
        return tuple(map(_printable, value))
    return Exact(value) if type(value) is Fraction else value


def plain(value: object) -> Any:
    """`value` as JSON can hold it without loss: counts stay ints, other numbers become text."""
    if isinstance(value, Mapping):
        return {name: plain(item) for name, item in value.items()}
    if isinstance(value, list | tuple):
        return [plain(item) for item in value]
    if isinstance(value, Approx):
        return value.text()
    if isinstance(value, Fraction):
        return fraction_text(value)
    return value if value is None or isinstance(value, int | str) else str(value)


def floated(value: object) -> Any:
    """`value` in Python's own types: counts stay ints, and other numbers become floats."""
    if isinstance(value, Mapping):
        return {name: floated(item) for name, item in value.items()}
    if isinstance(value, list | tuple):
        return [floated(item) for item in value]
    if isinstance(value, np.generic):  # a label
        value = value.item()
    if isinstance(value, Fraction | Approx | Decimal):
        try:
            return float(value)
        except OverflowError:
            return math.inf if value > 0 else -math.inf
    return value if value is None or isinstance(value, int | float | str) else str(value)


def shown(value: object) -> str:
    """`value` for a read-out."""
    if isinstance(value, tuple):
        items = (f'"{text}"' if "," in text else text for text in map(shown, value[:8]))
        return ", ".join(items) + (", ..." if len(value) > 8 else "")
    return brief(value) if isinstance(value, Fraction | Approx) else str(value)


def probability_text(probability: Number) -> str:
    """A decimal, with the fraction too when it is short, or the error when it matters."""
    text = brief(probability)
    if isinstance(probability, Approx):
        loose = probability.error > abs(probability * Fraction(1, 10**7)).value
        return f"{text} ± {probability.error:.2g}" if loose else text
    short = 1 < probability.denominator < 10**18
    return f"{text} = {fraction_text(probability)}" if short else text


def leaning_of(departure: Number | float) -> Leaning:
    """The side of 0 on which a statistic's departure from its centre lies."""
    if departure == 0:
        return None
    return "greater" if departure > 0 else "less"


class _ListedField(NamedTuple):
    group: str
    key: str
    is_optional: bool


@dataclass(frozen=True, kw_only=True, repr=False)
class Result:
    """The part common to all results. Each of `conventions` and `details` is an attribute too."""

    title: str
    method: str
    n: int
    omitted: int = 0
    conventions: Mapping[str, Any] = field(default_factory=dict)
    details: Mapping[str, Any] = field(default_factory=dict)

    @classmethod
    @functools.cache
    def _listed_fields(cls) -> dict[str, _ListedField]:
        """The marked fields: the class's own first, and then those that it inherits."""
        declared = {each.name: each for each in fields(cls)}
        names = (name for owner in cls.__mro__ for name in getattr(owner, "__annotations__", ()))
        found = {}
        for each in (declared[name] for name in names if name in declared):
            for mark in get_args(each.type):
                if isinstance(mark, Listed):
                    is_optional = each.default is not MISSING and not mark.even_if_none
                    found[each.name] = _ListedField(mark.group, mark.key or each.name, is_optional)
        return found

    def __post_init__(self) -> None:
        own = vars(self)
        groups = {"details": dict(self.details), "conventions": dict(self.conventions)}
        for given in groups.values():
            own |= {name: value for name, value in given.items() if own.get(name) is None}
        for name, listed in self._listed_fields().items():
            if own[name] is not None or not listed.is_optional:
                groups[listed.group][listed.key] = own[name]
        own |= {name: _printable(value) for name, value in (own | groups).items()}

    def _values(self) -> dict[str, object]:
        listed = self._listed_fields()
        names = (each.name for each in fields(self) if each.compare and each.name not in listed)
        return {name: getattr(self, name) for name in names if name != "details"} | {**self.details}

    def to_dict(self) -> dict[str, Any]:
        """A JSON-ready dict. `errors` gives the bound on each value that is not exact."""
        values = self._values()
        errors = {
            name: {"error": f"{value.error:e}", "proved": value.proved}
            for name, value in values.items()
            if isinstance(value, Approx)
        }
        return {**plain(values), "errors": errors}

    def as_floats(self) -> dict[str, Any]:
        """The fields as a dict for numpy, pandas or JSON, each number as its nearest float.

        Counts stay ints. A p-value below 5e-324 becomes 0.0, but `log10_pvalue` still holds it.
        """
        values = self._values()
        return {name: floated(values[name]) for name in values if name != "pvalue_decimal"}

    def _headline(self) -> list[str]:
        return []

    def _glosses(self) -> dict[str, str]:
        """Lines that say what figures mean. One under a detail's name replaces that detail."""
        return {}

    def _played_a_part(self, name: str) -> bool:
        """Whether a convention or a detail bore on this result, and so is in the read-out."""
        return name not in _NEUTRAL or self.conventions.get(name) != _NEUTRAL[name]

    def __str__(self) -> str:
        glosses = self._glosses()
        details = {
            name: value
            for name, value in self.details.items()
            if name not in glosses and self._played_a_part(name)
        }
        size = f"n = {self.n}" + (f" ({self.omitted} missing dropped)" if self.omitted else "")
        notes = [f"{name}: {value}" for name, value in details.items() if type(value) is str]
        # No-break spaces keep each "name = value" on one line.
        figures = [size.replace(" ", "\xa0")] + [
            f"{name}\xa0=\xa0{shown(value)}"
            for name, value in details.items()
            if type(value) is not str and value is not None
        ]
        lines = [*self._headline(), *glosses.values(), ", ".join(figures), *notes]
        if names := list(filter(self._played_a_part, self.conventions)):
            used = (f"{name}={shown(self.conventions[name])}" for name in names)
            lines.append(f"conventions: {', '.join(used)}")
        wrapper = textwrap.TextWrapper(96, "  ", "    ", break_on_hyphens=False)
        return "\n".join([self.title, *map(wrapper.fill, lines)]).replace("\xa0", " ")

    def __repr__(self) -> str:
        return str(self)

    def _repr_html_(self) -> str:
        title, _, body = str(self).partition("\n")
        return f"<strong>{html.escape(title)}</strong><pre>{html.escape(body)}</pre>"


@dataclass(frozen=True, kw_only=True, repr=False)
class TestResult(Result):
    """A hypothesis test. `symbol` is the statistic's usual name.

    `region` holds the values that the p-value counts. It is on the scale of `null_law`, if there
    is one, and else on that of the statistic that the p-value rests on.
    """

    __test__ = False  # despite the name, not a test for pytest to collect

    symbol: str
    statistic: Number | float  # a float only if infinite
    pvalue: Number
    region: Region | None = field(default=None, compare=False)
    # The counted law behind the p-value, if any, and the observed value on that law's scale.
    null_law: Law | None = field(default=None, compare=False)
    null_value: Fraction | None = field(default=None, compare=False)
    # The statistic's law, where that is continuous by assumption, as for t.
    null_distribution: Distribution | None = field(default=None, compare=False)
    # Whether values that were ranked together are equal; None where that was not looked at.
    is_tied: bool | None = field(default=None, compare=False)

    # Each of these is None unless the method has it.
    two_sided: Used[CountRule | None] = None
    arithmetic: Used[Arithmetic | None] = None
    resamples: Used[int | None] = None
    standard_error: Detail[Number | None] = None
    seed: Detail[int | None] = None
    approximation: Detail[str | None] = None
    accuracy: Detail[str | None] = None
    note: Detail[str | None] = None

    @property
    def log10_pvalue(self) -> Number | float:
        """The common logarithm of the p-value; -inf if that is 0."""
        return log10(self.pvalue)

    @property
    def is_upper_bound(self) -> bool:
        """Whether `pvalue` is only a bound, which may be far above the true p-value."""
        return self.approximation == UPPER_BOUND

    @property
    def leaning(self) -> Leaning:
        """The one-sided alternative toward which the statistic lies; None if there is none."""
        return None

    def _met_its_need(self, need: Literal["ties", "zeros"] | None) -> bool:
        if need == "zeros":
            return self.details.get("n_zero") != 0
        return need is None or self.is_tied is not False

    def _played_a_part(self, name: str) -> bool:
        is_approximate = self.method == "asymptotic"
        if name in _NORMAL_FORM:
            return is_approximate
        if name in self.conventions and (option := SHARED_ARGUMENTS.get(name)):
            # A simulation draws from the exact law, under that law's conventions.
            is_for_this_method = option.affects in (
                None,
                "asymptotic" if is_approximate else "exact",
            )
            if not is_for_this_method or not self._met_its_need(option.needs):
                return False
        return super()._played_a_part(name)

    def _values(self) -> dict[str, object]:
        return {
            **super()._values(),
            "pvalue_decimal": brief(self.pvalue, 17),
            "log10_pvalue": self.log10_pvalue,
        }

    def _headline(self) -> list[str]:
        statistic = f"{self.symbol} = {brief(self.statistic)}"
        if self.is_upper_bound:
            return [f"{statistic}, p < {brief(self.pvalue, 2)} ({self.method})"]
        return [f"{statistic}, p = {probability_text(self.pvalue)} ({self.method})"]


@dataclass(frozen=True, kw_only=True, repr=False)
class Interval(Result):
    """A confidence interval with its point estimate. An unbounded end is an infinite float."""

    estimate: Number | float
    low: Number | float
    high: Number | float
    level: Fraction
    achieved_level: Number

    def _headline(self) -> list[str]:
        return [
            f"estimate = {brief(self.estimate)}, interval {brief(self.low)} to {brief(self.high)}",
            f"achieved level = {probability_text(self.achieved_level)} ({self.method}); "
            f"asked for {brief(self.level)}",
        ]


@dataclass(frozen=True, kw_only=True, repr=False)
class Estimate(Result):
    """An estimate and its standard error."""

    estimate: Number
    standard_error: Number

    def _headline(self) -> list[str]:
        error = f"standard error = {brief(self.standard_error)}"
        return [f"estimate = {brief(self.estimate)}, {error} ({self.method})"]
