"""Find the conventions that give a reported p-value."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import Any

from distfree.errors import DistfreeError, InputError
from distfree.explaining.presets import PRESETS, Facts
from distfree.explaining.variants import TESTS, conventions_of, short_name, spelled, variants
from distfree.laws.distributions import Normal
from distfree.laws.inference import symmetric_pvalue
from distfree.location.sign import sign_test
from distfree.location.signed_rank import signed_rank_test
from distfree.numbers.approx import Approx, Number, brief
from distfree.numbers.exact import Scalar, to_exact, to_probability
from distfree.numbers.ordering import comparable, rank
from distfree.numbers.reading import as_items, read_columns, read_groups, subtract
from distfree.options import check_choice
from distfree.results import Result, TestResult, plain, probability_text

Z_ROUNDED = "z rounded to 2 decimals"


@dataclass(frozen=True)
class Account:
    """One way to get a p-value: its conventions, and the programs that default to them."""

    pvalue: Number
    conventions: str
    programs: tuple[str, ...] = ()


@dataclass(frozen=True, kw_only=True, repr=False)
class Explanation(Result):
    """`matches` give the reported value; `defaults` are what each program would print."""

    reported: str | None
    pvalue: Number
    matches: Sequence[Account]
    defaults: Sequence[Account]

    def _values(self) -> dict[str, Any]:
        lists = {name: [plain(vars(each)) for each in getattr(self, name)] for name in _LISTS}
        return {**super()._values(), **lists}

    def __str__(self) -> str:
        lines = [self.title, f"  The {self.method} p-value is {probability_text(self.pvalue)}."]
        if self.reported is not None and self.matches:
            lines.append(f"  The reported {self.reported} comes from:")
            for match in self.matches:
                programs = f"\n      the default of {', '.join(match.programs)}" * bool(
                    match.programs
                )
                lines.append(f"    {match.conventions}  (p = {brief(match.pvalue)}){programs}")
        elif self.reported is not None:
            lines.append(
                f"  No known convention gives {self.reported}: check the data and the test."
            )
        if self.defaults and not self.matches:
            lines.append("  By default each program would print:")
            width = max(len(each.programs[0]) for each in self.defaults)
            for each in self.defaults:
                lines.append(
                    f"    {each.programs[0]:{width}}  {brief(each.pvalue):13} {each.conventions}"
                )
        return "\n".join(lines)


_LISTS = ("matches", "defaults")


def _reader(reported: Scalar) -> Callable[[Number], bool]:
    """Whether a p-value would be printed so: within half a unit of the last digit, or below "<"."""
    text = str(reported).strip()
    if text.startswith("<"):
        bound = to_probability(text[1:], "reported", closed=True)
        return lambda pvalue: pvalue < bound
    value = to_probability(text, "reported", closed=True)
    exponent = Decimal(text).as_tuple().exponent if re.fullmatch(r"[\d.eE+-]+", text) else None
    half = Fraction(10) ** exponent / 2 if isinstance(exponent, int) else Fraction(0)
    slack = max(half, value / 10**13) if half else half  # a double printed in full ends in noise
    return lambda pvalue: value - slack <= pvalue <= value + slack


def _facts(
    name: str, samples: Sequence[Any], options: Mapping[str, Any], base: TestResult
) -> Facts:
    policy = options.get("nan_policy", "raise")
    if name in ("sign", "signed-rank"):
        shared = {"mu": options.get("mu", 0), "nan_policy": policy, "differences": "float64"}
        zeros = sign_test(*samples, method="asymptotic", **shared).n_zero
        ranked = signed_rank_test(*samples, method="asymptotic", **shared)
        untied = Fraction(ranked.n * (ranked.n + 1) * (2 * ranked.n + 1), 24)
        return Facts((ranked.n + zeros,), ranked.null_variance != untied, zeros)
    named = {f"samples[{place}]": sample for place, sample in enumerate(samples)}
    if name in ("spearman", "kendall"):
        is_tied = any(rank(comparable(each)).is_tied for each in read_columns(named, policy)[0])
        few = name == "kendall" and min(base.concordant, base.discordant) <= 1
        return Facts((base.n,), is_tied, is_nearly_monotone=few)
    if name == "ks" or name.endswith(("rank-sum", "two-sample")):
        first, *rest = read_groups(
            dict(list(named.items())[: 2 - (name == "ks")]), policy, options.get("order")
        )[0]
        first = subtract(first, None, to_exact(options.get("mu", 0), "mu"), "float64")
        return Facts(tuple(map(len, (first, *rest))), rank(comparable(first, *rest)).is_tied)
    return Facts((base.n,), False)


class _Runner:
    """The test on fixed data, under changed conventions."""

    def __init__(
        self, test: Callable[..., TestResult], samples: Sequence[Any], options: Any
    ) -> None:
        self._test, self._samples, self._options = test, samples, options
        self._results: dict[str, TestResult | None] = {}

    def result(self, changes: Mapping[str, Any]) -> TestResult | None:
        if (key := spelled(dict(sorted(changes.items())))) not in self._results:
            try:
                self._results[key] = self._test(*self._samples, **{**self._options, **changes})
            except DistfreeError:  # too large, or not defined this way
                self._results[key] = None
        return self._results[key]

    def essential(self, changes: Mapping[str, Any]) -> dict[str, Any]:
        """Leave out each change that makes no difference to these data."""
        kept = dict(changes)
        for name in changes.keys() - {"method"}:
            fewer = {other: value for other, value in kept.items() if other != name}
            with_it, without = self.result(kept), self.result(fewer)
            if with_it and without and _is_same(with_it.pvalue, without.pvalue):
                kept = fewer
        return kept

    def accounts(self, extra: Mapping[str, Any]) -> Iterator[Account]:
        has_method = "method" in conventions_of(self._test)
        for changes in variants(self._test, {**self._options, "method": "exact"}):
            changes = {"method": "exact", **changes} if has_method else changes
            result = self.result({**extra, **changes})
            if result is None or self.essential({**extra, **changes}) != {**extra, **changes}:
                continue
            yield Account(result.pvalue, _label(result, {**extra, **changes}))
            if result.method == "asymptotic" and (z := result.details.get("z")) is not None:
                rounded = round(Fraction(Approx.of(z).value), 2)
                pvalue = symmetric_pvalue(Normal(), rounded, result.conventions["alternative"])
                yield Account(pvalue, f"{_label(result, {**extra, **changes})}, {Z_ROUNDED}")


def _is_same(first: Number, second: Number) -> bool:
    return bool(abs(Approx.of(first) - second) <= Approx.of(first) / 10**9)


def _label(result: TestResult, changes: Mapping[str, Any]) -> str:
    """The changes, and under an approximation the corrections too."""
    names = ("continuity", "tie_correction") if result.method == "asymptotic" else ()
    corrections = {name: result.conventions[name] for name in names if name in result.conventions}
    used = {**changes, **corrections}
    in_order = sorted(used.items(), key=lambda item: (item[0] != "method", item[0]))
    return spelled(dict(in_order)) or "the standard formula"


def explain(
    procedure: str | Callable[..., TestResult],
    *samples: Any,
    reported: Scalar | None = None,
    **options: Any,
) -> Explanation:
    """Say which conventions give a `reported` p-value, and what other programs would print.

    `procedure` is a test, or its name as in "signed-rank"; `samples` and `options` are its own.
    Give `reported` as text, since its trailing zeros are part of its precision.

    >>> found = explain("rank-sum", [37, 49, 55, 57], [23, 31, 46], reported="0.1116")
    >>> found.matches[0].conventions
    'method=asymptotic continuity=true tie_correction=true'
    """
    name = short_name(str(getattr(procedure, "__name__", procedure)))
    check_choice("procedure", name, TESTS)
    if "method" in options:
        raise InputError("explain tries every method itself, so leave method out")
    # The data are read many times, so an iterator must not be spent on the first.
    samples = tuple(
        as_items(each, "a sample") if isinstance(each, Iterator) else each for each in samples
    )
    base, runner = TESTS[name](*samples, **options), _Runner(TESTS[name], samples, options)
    base = (
        base.method != "exact"
        and "method" in conventions_of(TESTS[name])
        and runner.result({"method": "exact"})
    ) or base
    facts, defaults = _facts(name, samples, options, base), []
    for preset in PRESETS:
        changes = preset.defaults(name, facts)
        if changes is not None and (result := runner.result(changes)):
            program = preset.name + " (not run)" * (not preset.was_run)
            defaults.append(
                Account(result.pvalue, _label(result, runner.essential(changes)), (program,))
            )

    matches: list[Account] = []
    if reported is not None:
        is_printed_so = _reader(reported)
        tails = ("two-sided", "less", "greater") if "alternative" in base.conventions else ()
        others = ({"alternative": tail} for tail in tails if tail != base.alternative)
        for extra in ({}, *others):  # another tail is considered only if nothing else fits
            matches = matches or [
                each for each in runner.accounts(extra) if is_printed_so(each.pvalue)
            ]
        matches = [each for each in matches if Z_ROUNDED not in each.conventions] or matches
        if not matches and base.method == "asymptotic" and is_printed_so(base.pvalue):
            matches = [Account(base.pvalue, "method=auto")]  # a test of fit, from its table
    return Explanation(
        title=base.title,
        reported=None if reported is None else str(reported),
        pvalue=base.pvalue,
        matches=[
            Account(
                match.pvalue,
                match.conventions,
                tuple(each.programs[0] for each in defaults if _is_same(each.pvalue, match.pvalue)),
            )
            for match in matches
        ],
        defaults=defaults,
        method=base.method,
        n=base.n,
        omitted=base.omitted,
        conventions=base.conventions,
        details={},
    )
