"""Find the conventions that give a reported p-value, statistic or z."""

import textwrap
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any

from distfree.catalog.conventions import Call
from distfree.catalog.procedure import PROCEDURES, Procedure, command_spelling, tests_by_command
from distfree.comparisons.pairwise import pairwise_tests
from distfree.errors import InputError
from distfree.explaining.one_pair import PairCall, place_of
from distfree.explaining.sharing import SharingCall
from distfree.numbers.approx import Number, brief
from distfree.numbers.exact import Scalar
from distfree.numbers.reading import as_items
from distfree.options import check_choice
from distfree.results import Result, TestResult, probability_text

_USUAL_LEVEL = Fraction(1, 20)
_MOST_LISTED = 4  # in a read-out, of the matches that are no program's
_WIDTH = 96
_SEED = 1  # so that an explanation repeats, even where its own p-value must be simulated


@dataclass(frozen=True)
class Account:
    """One way to get a p-value: its conventions, and the programs that default to them.

    A program that was not run is followed by how it is known. Those `on_request` must be asked.
    """

    pvalue: Number
    conventions: str
    programs: tuple[str, ...] = ()
    on_request: tuple[str, ...] = ()


@dataclass(frozen=True)
class Figure:
    """One way to get a statistic or a z. A z has the p-value that goes with it."""

    name: str
    value: Number | float
    conventions: str
    pvalue: Number | None = None
    programs: tuple[str, ...] = ()


def _naming(words: str, programs: Sequence[str]) -> list[str]:
    """Lines that break only between programs."""
    if not programs:
        return []
    text = ", ".join(program.replace(" ", "\xa0") for program in programs)
    wrapper = textwrap.TextWrapper(
        _WIDTH, " " * 6, " " * 8, break_on_hyphens=False, break_long_words=False
    )
    return [line.replace("\xa0", " ") for line in wrapper.wrap(words + text)]


@dataclass(frozen=True, kw_only=True, repr=False)
class Explanation(Result):
    """`matches` give the reported p-value; `defaults` are what each program would print.

    `is_same_side` says whether the reported p-value, or else that of the reported z, is on the
    same side of 0.05 as `pvalue`. It is None if there is neither, or the digits leave it open.
    """

    reported: str | None
    pvalue: Number
    matches: Sequence[Account]
    defaults: Sequence[Account]
    reported_statistic: str | None = None
    statistic_matches: Sequence[Figure] = ()
    reported_z: str | None = None
    z_matches: Sequence[Figure] = ()
    is_same_side: bool | None = None
    is_upper_bound: bool = field(default=False, compare=False)  # as for a test's `pvalue`

    def _values(self) -> dict[str, object]:
        lists = ("matches", "defaults", "statistic_matches", "z_matches")
        return super()._values() | {name: list(map(vars, getattr(self, name))) for name in lists}

    @property
    def _ours(self) -> str:
        """An approximate `pvalue` is that of method="auto", which may not be "asymptotic"'s."""
        return "reference" if self.method == "asymptotic" else self.method

    def _about_the_pvalue(self) -> Iterator[str]:
        if not self.matches:
            yield f"  No known convention gives {self.reported}: check the data and the test."
            return
        yield f"  The reported {self.reported} comes from:"
        nameless = [each for each in self.matches if not each.programs and not each.on_request]
        unlisted = nameless[_MOST_LISTED:]
        for match in (each for each in self.matches if each not in unlisted):
            yield f"    {match.conventions}  (p = {brief(match.pvalue)})"
            yield from _naming("the default of ", match.programs)
            yield from _naming("on request in ", match.on_request)
        if unlisted:
            yield f"    and {len(unlisted)} more that no known program prints"
        if "alternative=" in self.matches[0].conventions:
            asked = self.conventions.get("alternative")
            yield f"  That is another alternative than the one asked for, which is {asked}."

    def _about_the_statistic(self) -> Iterator[str]:
        if not self.statistic_matches:
            yield f"  No known form of the statistic is {self.reported_statistic}."
            return
        yield f"  The reported statistic {self.reported_statistic} is:"
        for each in self.statistic_matches:
            condition = f", under {each.conventions}" if each.conventions else ""
            yield f"    {each.name}{condition}  ({brief(each.value)})"

    def _about_z(self) -> Iterator[str]:
        if not self.z_matches:
            yield f"  No known convention gives a z of {self.reported_z}."
            return
        yield f"  The reported z of {self.reported_z} comes from:"
        for each in self.z_matches:
            figures = f"z = {brief(each.value)}, p = {brief(each.pvalue or 0)}"
            yield f"    {each.conventions}{each.name.removeprefix('z')}  ({figures})"
            yield from _naming("the default of ", each.programs)

    def _about_the_level(self) -> str:
        theirs = "reported p" if self.reported is not None else "p of that z"
        ours, is_above = f"the {self._ours} one", self.pvalue > _USUAL_LEVEL
        if self.is_same_side is None:
            side = "is above it" if is_above else "is not above it"
            return f"  The {theirs} could be on either side of 0.05; {ours} {side}."
        if self.is_same_side:
            side = "both are above it" if is_above else "neither is above it"
            return f"  The {theirs} and {ours} are on the same side of 0.05: {side}."
        side = f"{ours} is {'above' if is_above else 'not above'} it"
        return f"  The {theirs} and {ours} are on opposite sides of 0.05: {side}."

    def _about_the_defaults(self) -> Iterator[str]:
        yield "  By default each program would print:"
        programs: dict[str, list[str]] = {}
        for each in sorted(self.defaults, key=lambda each: each.pvalue):
            heading = f"    {brief(each.pvalue):13} {each.conventions}"
            programs.setdefault(heading, []).extend(each.programs)
        for heading, names in programs.items():
            yield heading
            yield from _naming("", names)

    def __str__(self) -> str:
        about = "about " if self.method == "asymptotic" else ""
        pvalue = f"  The {self._ours} p-value is {about}{probability_text(self.pvalue)}."
        if self.is_upper_bound:
            pvalue = f"  The p-value is only known to be below {brief(self.pvalue, 2)}."
        lines = [self.title, pvalue]
        if self.reported is not None:
            lines += self._about_the_pvalue()
        if self.reported_statistic is not None:
            lines += self._about_the_statistic()
        if self.reported_z is not None:
            lines += self._about_z()
        if self.reported is not None or self.z_matches:
            lines.append(self._about_the_level())
        is_settled = self.matches if self.reported is not None else self.z_matches
        if self.defaults and not is_settled:
            lines += self._about_the_defaults()
        if any(line.startswith(" " * 6) and "(" in line for line in lines):
            lines.append("  Only the programs without brackets were run.")
        return "\n".join(lines)


def _is_above_the_level(pvalues: Sequence[Number]) -> bool | None:
    """None unless there are some, and they agree."""
    sides = {bool(pvalue > _USUAL_LEVEL) for pvalue in pvalues}
    return sides.pop() if len(sides) == 1 else None


def _test_named(name: str) -> Procedure:
    """By its own name, or by a usual one that no other test has."""
    pairwise = PROCEDURES[pairwise_tests.__name__]
    tests = {**tests_by_command(), pairwise.command: pairwise}
    known_so = [test.command for test in tests.values() if name in test.aliases]
    if name not in tests and known_so:
        if len(known_so) > 1:
            raise InputError(f"which test is {name!r}: {' or '.join(known_so)}?")
        return tests[known_so[0]]
    check_choice("procedure", name, tests)
    return tests[name]


def _rereadable(data: Any) -> Any:
    """The data are read many times, so an iterator must not be spent on the first; nor a row."""
    items = as_items(data, "a sample") if isinstance(data, Iterator) else data
    if isinstance(items, list | tuple) and any(isinstance(each, Iterator) for each in items):
        return [list(each) if isinstance(each, Iterator) else each for each in items]
    return items


def _call_of(
    procedure: str | Callable[..., Result], samples: Sequence[Any], options: dict[str, Any]
) -> Call:
    test = _test_named(command_spelling(str(getattr(procedure, "__name__", procedure))))
    if "method" in options:
        raise InputError("explain tries every method itself, so leave method out")
    if "rng" in test.parameters:
        options = {"rng": _SEED, **options}
    kept = [_rereadable(each) for each in samples]
    if not test.is_test:
        pair = options.pop("pair", None)
        arguments = test.bound(kept, options)
        return PairCall(procedure=test, arguments=arguments, place=place_of(pair, len(kept)))
    return SharingCall(procedure=test, arguments=test.bound(kept, options))


def explain(
    procedure: str | Callable[..., Result],
    *samples: Any,
    reported: Scalar | None = None,
    reported_statistic: Scalar | None = None,
    reported_z: Scalar | None = None,
    **options: Any,
) -> Explanation:
    """Say which conventions give a `reported` p-value, and what other programs would print.

    `procedure` is a test, or its name as in "signed-rank"; `samples` and `options` are its own.
    Give each reported figure as text, since its trailing zeros are part of its precision. It may
    be a bound, such as "<0.001" or ">0.9999". For "pairwise", `pair=(0, 2)` says which two groups
    the figure is for, and every adjustment is tried.

    >>> found = explain("rank-sum", [37, 49, 55, 57], [23, 31, 46], reported="0.1116")
    >>> found.matches[0].conventions
    'method=asymptotic continuity=true tie_correction=true'
    """
    # These are imported late, so that `import distfree` need not wait for them.
    from distfree.explaining import accounts
    from distfree.explaining.reported import read_reported

    call = _call_of(procedure, samples, options)
    pvalue = statistic = z = None
    if reported is not None:
        pvalue = read_reported(reported, "reported", is_probability=True)
    if reported_statistic is not None:
        statistic = read_reported(reported_statistic, "the reported statistic")
    if reported_z is not None:
        z = read_reported(reported_z, "the reported z")

    exact = (
        call.under({"method": "exact"}).result if "method" in call.procedure.parameters else None
    )
    base: TestResult = exact or call.run()
    matches = accounts.pvalue_accounts(call, base, pvalue, z) if pvalue else []
    z_matches = accounts.z_figures(call, base, z) if z else []

    if pvalue is None:
        is_above = _is_above_the_level(
            [each.pvalue for each in z_matches if each.pvalue is not None]
        )
    else:
        is_above = pvalue.is_above(_USUAL_LEVEL)
        if is_above is None and pvalue.value is not None:  # as for "0.05": its origin may tell
            is_above = _is_above_the_level([each.pvalue for each in matches])

    return Explanation(
        title=base.title,
        reported=None if reported is None else str(reported),
        pvalue=base.pvalue,
        is_upper_bound=base.is_upper_bound,
        matches=matches,
        defaults=accounts.default_accounts(call, base),
        reported_statistic=None if statistic is None else str(reported_statistic),
        statistic_matches=accounts.statistic_figures(call, base, statistic) if statistic else [],
        reported_z=None if z is None else str(reported_z),
        z_matches=z_matches,
        is_same_side=None if is_above is None else is_above == (base.pvalue > _USUAL_LEVEL),
        method=base.method,
        n=base.n,
        omitted=base.omitted,
        conventions=base.conventions,
    )
