"""What procedures return: frozen records that print like a textbook read-out."""

import html
import textwrap
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, fields
from fractions import Fraction
from typing import Any

from distfree.numbers.approx import Approx, Number, brief
from distfree.numbers.decimals import fraction_text
from distfree.numbers.exact import Exact
from distfree.numbers.precision import log10


class Record(Mapping[Any, Any]):
    """A read-only mapping that, unlike MappingProxyType, can be pickled and hashed."""

    def __init__(self, items: Mapping[Any, Any]) -> None:
        self._items = {_printable(name): _printable(value) for name, value in items.items()}

    def __getitem__(self, name: Any) -> Any:
        return self._items[name]

    def __iter__(self) -> Iterator[Any]:
        return iter(self._items)

    def __len__(self) -> int:
        return len(self._items)

    def __hash__(self) -> int:
        return hash(tuple(self._items.items()))

    def __repr__(self) -> str:
        return repr(self._items)


def _printable(value: Any) -> Any:
    if isinstance(value, Mapping):
        return Record(value)
    if isinstance(value, list | tuple):
        return tuple(map(_printable, value))
    return Exact(value) if type(value) is Fraction else value


def plain(value: Any) -> Any:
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


def shown(value: Any) -> str:
    """`value` for a read-out."""
    if isinstance(value, tuple):
        return ", ".join(map(shown, value[:8])) + (", ..." if len(value) > 8 else "")
    return brief(value) if isinstance(value, Fraction | Approx) else str(value)


def probability_text(probability: Number) -> str:
    """A decimal, with the fraction too when it is short, or the error when it matters."""
    text = brief(probability)
    if isinstance(probability, Approx):
        loose = probability.error > abs(probability * Fraction(1, 10**7)).value
        return f"{text} ± {probability.error:.2g}" if loose else text
    short = 1 < probability.denominator < 10**18
    return f"{text} = {fraction_text(probability)}" if short else text


@dataclass(frozen=True, kw_only=True, repr=False)
class Result:
    """The part common to all results. Each of `details` is also an attribute."""

    title: str
    method: str
    n: int
    omitted: int = 0
    conventions: Mapping[str, Any]
    details: Mapping[str, Any]

    def __post_init__(self) -> None:
        for name, value in vars(self).items():
            object.__setattr__(self, name, _printable(value))

    def __getattr__(self, name: str) -> Any:
        for group in ("details", "conventions"):
            if name in vars(self).get(group, ()):
                return vars(self)[group][name]
        raise AttributeError(f"this {type(self).__name__} has no {name!r}")

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self.details]

    def _values(self) -> dict[str, Any]:
        own = {each.name: getattr(self, each.name) for each in fields(self) if each.compare}
        details = own.pop("details")
        return {**own, **details}

    def to_dict(self) -> dict[str, Any]:
        """A JSON-ready dict. `errors` gives the bound on each value that is not exact."""
        values = self._values()
        errors = {
            name: {"error": f"{value.error:e}", "proved": value.proved}
            for name, value in values.items()
            if isinstance(value, Approx)
        }
        return {**plain(values), "errors": errors}

    def _headline(self) -> list[str]:
        return []

    def __str__(self) -> str:
        size = f"n = {self.n}" + (f" ({self.omitted} missing dropped)" if self.omitted else "")
        notes = [f"{name}: {value}" for name, value in self.details.items() if type(value) is str]
        # No-break spaces keep each "name = value" on one line.
        figures = [size.replace(" ", "\xa0")] + [
            f"{name}\xa0=\xa0{shown(value)}"
            for name, value in self.details.items()
            if type(value) is not str and value is not None
        ]
        used = [f"{name}={shown(value)}" for name, value in self.conventions.items()]
        lines = [*self._headline(), ", ".join(figures), *notes]
        lines += [f"conventions: {', '.join(used)}"] * bool(used)
        wrapper = textwrap.TextWrapper(96, "  ", "    ", break_on_hyphens=False)
        return "\n".join([self.title, *map(wrapper.fill, lines)]).replace("\xa0", " ")

    def __repr__(self) -> str:
        return str(self)

    def _repr_html_(self) -> str:
        title, _, body = str(self).partition("\n")
        return f"<strong>{html.escape(title)}</strong><pre>{html.escape(body)}</pre>"


@dataclass(frozen=True, kw_only=True, repr=False)
class TestResult(Result):
    """A hypothesis test. `symbol` is the statistic's usual name."""

    __test__ = False  # despite the name, not a test for pytest to collect

    symbol: str
    statistic: Number | float  # a float only if infinite
    pvalue: Number
    # The counted law behind the p-value, if any, and the observed value on that law's scale.
    null_law: Any = field(default=None, compare=False)
    null_value: Fraction | None = field(default=None, compare=False)

    @property
    def log10_pvalue(self) -> Number | float:
        """The common logarithm of the p-value; -inf if that is 0."""
        return log10(self.pvalue)

    def _values(self) -> dict[str, Any]:
        return {
            **super()._values(),
            "pvalue_decimal": brief(self.pvalue, 17),
            "log10_pvalue": self.log10_pvalue,
        }

    def _headline(self) -> list[str]:
        statistic = f"{self.symbol} = {brief(self.statistic)}"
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
