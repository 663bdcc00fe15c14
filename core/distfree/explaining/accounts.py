"""The search for the conventions that give a reported figure."""

import itertools
import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from distfree.catalog.conventions import (
    CONVENTIONS,
    Call,
    Changes,
    Convention,
    Within,
    published,
    spelled,
)
from distfree.errors import InputError
from distfree.explaining import of_families, of_ranks, of_tables
from distfree.explaining.explanation import Account, Figure
from distfree.explaining.faults import MID_P, UNDOUBLED
from distfree.explaining.forms import statistic_forms
from distfree.explaining.habits import (
    MIDRANK_FORMULA,
    STATA_CORRECTED,
    TOWARD_THE_MEAN,
    U_ROUNDED_DOWN,
)
from distfree.explaining.presets import PRESETS, ByFormula, Facts
from distfree.explaining.printing import Z_ROUNDED, z_rounded
from distfree.explaining.programs import PROGRAMS, Rule
from distfree.explaining.reported import Reported
from distfree.numbers.approx import Approx, Number, printable
from distfree.results import TestResult

_HABITS = (
    *(TOWARD_THE_MEAN, U_ROUNDED_DOWN, STATA_CORRECTED, MIDRANK_FORMULA),
    *(of_ranks.IMAN_DAVENPORT, of_ranks.UNTIED_PAGE_LAW, of_tables.RELATIVE_TOLERANCE),
    *(of_ranks.LOG_RANK_SCORES, of_families.EXACT_IF_UNTIED),
)
# Those that are tried when nothing sound gives a reported figure.
_FAULTS = (
    *(of_tables.YATES_PAST_ZERO, of_tables.EDWARDS_PAST_ZERO, of_tables.ABSOLUTE_TOLERANCE),
    *(of_ranks.TIE_TERM_ADDED, of_ranks.UNTIED_MEAN_SCORE, of_ranks.MOOD_TIE_TERM),
    *(of_families.NOT_MONOTONE, of_families.DUNN_TIE_TERM, UNDOUBLED),
)
_ALWAYS_STATED = ("method", "test", "adjust")
_LOOSE = Fraction(1, 100)  # a formula that is known only to this share of p is a last resort


class _Way(NamedTuple):
    """The result under some changes, each of which makes a difference."""

    call: Call
    result: TestResult
    label: str


class _Printing(NamedTuple):
    """A p-value of one program."""

    program: str
    way: _Way
    pvalue: Number


def _is_same(first: Number, second: Number) -> bool:
    """To nine digits of p, or near 1 of 1 - p, as far as those are known."""
    gap = abs(Approx.of(first) - second)
    return bool(gap.value <= gap.error or gap <= min(first, 1 - first) / 10**9)


def _is_nan(value: object) -> bool:
    return isinstance(value, float) and math.isnan(value)


def _essential(call: Call, changes: Changes) -> Changes:
    """Leave out each change that makes no difference to these data."""
    kept = dict(changes)
    for name in (name for name in changes if name not in _ALWAYS_STATED):
        fewer = {other: value for other, value in kept.items() if other != name}
        with_it, without = call.under(kept).result, call.under(fewer).result
        if with_it and without and _is_same(with_it.pvalue, without.pvalue):
            kept = fewer
    return kept


def _way(call: Call, changes: Changes) -> _Way:
    """Its label has the changes, and the corrections that belong to the method."""
    changed = call.under(changes)
    result = changed.result_as(TestResult)
    corrections = {
        name: result.conventions[name]
        for name, argument in call.procedure.parameters.items()
        if argument.is_always_named and argument.affects == result.method
        if name in result.conventions
    }
    if result.details.get("df", 1) != 1:  # a larger table has no continuity correction
        corrections.pop("continuity", None)
    used = {**changed.changes, **corrections}
    in_order = sorted(used.items(), key=lambda item: (item[0] != "method", item[0]))
    return _Way(changed, result, spelled(dict(in_order)) or "the standard formula")


def _ways(call: Call, only_method: str | None = None) -> Iterator[_Way]:
    """Each setting of the options that gives another p-value, the fewest changes first."""
    exact = {"method": "exact"} if "method" in call.procedure.parameters else {}
    for variant in call.under(exact).variants():
        changes = {**exact, **variant}
        if exact and only_method not in (None, changes["method"]):
            continue
        if "two_sided" in changes and call.option("alternative") != "two-sided":
            continue
        if call.under(changes).result is not None and _essential(call, changes) == changes:
            yield _way(call, changes)


def _tails(call: Call) -> Iterator[Call]:
    """The call with the alternative that was asked for, and then with the others."""
    yield call
    if alternative := call.procedure.parameters.get("alternative"):
        others = (each for each in alternative.values if each != call.option("alternative"))
        yield from (call.under({"alternative": other}) for other in others)


def _labelled(way: _Way, formula: Convention) -> str:
    remark = "a fault" if formula.is_fault else formula.source
    return f"{way.label}, {formula.meaning}" + (f" ({remark})" if remark else "")


def _by_formula(way: _Way, formula: Convention) -> Account | None:
    """None where the formula changes nothing. A range becomes its middle, with an error."""
    found = way.call.pvalue_by(formula)
    if isinstance(found, float):
        found = None if _is_nan(found) else Fraction(found)
    if isinstance(found, Within):
        low, high = Fraction(found.low), Fraction(found.high)
        found = Approx.of((low + high) / 2, (high - low) / 2, proved=False)
    elif found is None or _is_same(found, way.result.pvalue):
        return None
    return Account(printable(found), _labelled(way, formula))


def _lines(call: Call, base: TestResult) -> Iterator[tuple[str, Rule]]:
    """Each program's lines for this test, with its name."""
    ties, test = call.ties(), call.procedure.function
    is_table = call.design.is_counts and call.design.layout
    facts = Facts(
        sizes=(base.n,) if is_table else tuple(map(len, call.present())),
        is_tied=ties.is_tied,
        zeros=ties.zeros,
        result=base,
        is_two_sided=call.option("alternative") in (None, "two-sided"),
        is_greater=call.option("alternative") == "greater",
        df=base.details.get("df"),
        is_paired=call.design.is_paired,
    )
    for preset in PRESETS:
        usual = preset.defaults(facts).get(test)  # no basis is given, since it was run
        if isinstance(usual, ByFormula):
            yield preset.name, Rule(test, usual.changes, basis="", formula=usual.formula)
        elif usual is not None:
            yield preset.name, Rule(test, usual, basis="")
    for name, lines in PROGRAMS.items():
        yield from ((name, line) for line in lines(facts) if line.test is test)


def _printings_of(call: Call, name: str, line: Rule) -> list[_Printing]:
    """One; or where an unknown choice makes a difference, one for each choice, saying so."""
    given = call.procedure.conventions.keys() & call.arguments.keys()
    usual = {each: call.procedure.defaults[each] for each in sorted(given)}  # not the caller's
    found = {}
    for values in itertools.product(*(call.procedure.conventions[each] for each in line.unknown)):
        choice = dict(zip(line.unknown, values))
        changes = {  # a result is computed once for each set of real changes
            option: value
            for option, value in {**usual, **line.changes, **choice}.items()
            if option in _ALWAYS_STATED or value != call.option(option)
        }
        if call.under(changes).result is not None:
            way = _way(call, changes if line.formula else _essential(call, changes))
            if line.formula and _is_nan(way.call.pvalue_by(line.formula)):
                continue
            if line.formula and (account := _by_formula(way, line.formula)):
                found[spelled(choice)] = (way._replace(label=account.conventions), account.pvalue)
            else:
                found[spelled(choice)] = (way, way.result.pvalue)
    pvalues = [pvalue for _, pvalue in found.values()]
    if pvalues and all(_is_same(pvalues[0], each) for each in pvalues):
        found = {"": next(iter(found.values()))}
    printings = []
    for condition, (way, pvalue) in found.items():
        marks = "; ".join(filter(None, (line.remark, condition and f"if {condition}", line.basis)))
        printings.append(_Printing(f"{name} ({marks})" if marks else name, way, pvalue))
    return printings


def _printings(call: Call, base: TestResult, *, is_default: bool = True) -> list[_Printing]:
    lines = ((name, line) for name, line in _lines(call, base) if line.is_default == is_default)
    return [each for name, line in lines for each in _printings_of(call, name, line)]


def _printing_it(printings: Sequence[_Printing], pvalue: Number) -> tuple[str, ...]:
    return tuple(each.program for each in printings if _is_same(each.pvalue, pvalue))


def _credited(
    printings: Sequence[_Printing], match: Account, matches: Sequence[Account]
) -> tuple[str, ...]:
    """The programs that print a match, less those whose own way to that value is another match."""
    rivals = {each.conventions for each in matches if _is_same(each.pvalue, match.pvalue)}
    rivals.discard(match.conventions)
    return _printing_it([each for each in printings if each.way.label not in rivals], match.pvalue)


def default_accounts(call: Call, base: TestResult) -> list[Account]:
    """What each program would print."""
    printings = _printings(call, base)
    return [Account(each.pvalue, each.way.label, (each.program,)) for each in printings]


def _z_of(result: TestResult) -> Number | None:
    z = result.statistic if result.symbol == "z" else result.details.get("z")
    return z if isinstance(z, Fraction | Approx) else None


def _with_either_sign(reported: Reported, name: str, value: Number | float) -> str | None:
    """The name of a figure that would be printed so. Programs differ on its sign."""
    if reported.covers(value):
        return name
    is_mirrored = reported.value is not None and reported.covers(-value)
    return f"{name}, with the other sign" if is_mirrored else None


def _gives_z(way: _Way, reported: Reported) -> bool:
    z = _z_of(way.result) if way.result.method == "asymptotic" else None
    return z is not None and _with_either_sign(reported, "z", z) is not None


def _fits(account: Account, reported: Reported) -> bool:
    """Whether it would be printed so, for all that is known of it."""
    pvalue = account.pvalue
    if reported.covers(pvalue) or isinstance(pvalue, Fraction) or reported.value is None:
        return reported.covers(pvalue)
    least, greatest = pvalue.ends()
    return least <= reported.high and reported.low <= greatest


def _is_loose(account: Account) -> bool:
    return Approx.of(account.pvalue).error > account.pvalue * _LOOSE


def _by_formulas(ways: Sequence[_Way], formulas: Sequence[Convention]) -> list[Account]:
    """Each formula is tried in place of the usual approximation, and each value given once."""
    found: list[Account] = []
    for way, formula in itertools.product(ways, formulas):
        is_usual = not way.call.procedure.requests_in(way.call.changes)
        account = _by_formula(way, formula) if is_usual else None
        known = [*(each.result.pvalue for each in ways), *(each.pvalue for each in found)]
        if account and (_is_loose(account) or not any(_is_same(account.pvalue, p) for p in known)):
            found.append(account)
    return found


def _from_tables(ways: Sequence[_Way], reported: Reported) -> Iterator[Account]:
    """The p-values of one who reads a printed table."""
    for way in ways:
        has_z = way.result.approximation == "normal" and way.result.details.get("z") is not None
        if has_z and Z_ROUNDED.applies_to(way.call.procedure):
            yield Account(z_rounded(way.call), f"{way.label}, {Z_ROUNDED.meaning}")
    if reported.value is not None:
        told = {"pvalue": float(reported.value)}
        ways = [way._replace(call=replace(way.call, reported=told)) for way in ways]
        yield from _by_formulas(ways, [CONVENTIONS["table-range"]])


def _accounts(
    call: Call, base: TestResult, reported: Reported, z: Reported | None
) -> Iterator[list[Account]]:
    """All the ways to a p-value, in groups from the likeliest to the last resorts."""
    ways = list(_ways(call))
    if z is not None and (giving_z := [way for way in ways if _gives_z(way, z)]):
        # A program may print z beside an exact p-value.
        kept = [way for way in ways if way.result.method == "exact"] + giving_z
        yield [Account(way.result.pvalue, way.label) for way in kept]
    by_formula = _by_formulas(ways, [*published(), *_HABITS])
    direct = [Account(way.result.pvalue, way.label) for way in ways]
    direct += [each for each in by_formula if not _is_loose(each)]
    for printing in _printings(call, base):
        if not any(_is_same(printing.pvalue, each.pvalue) for each in direct):
            direct.append(Account(printing.pvalue, printing.way.label))
    yield direct
    if base.method == "asymptotic" and not call.changes:  # a test of fit, from its table
        yield [Account(base.pvalue, "method=auto")]
    yield [*_from_tables(ways, reported), *filter(_is_loose, by_formula)]


def _by_faults(call: Call, reported: Reported) -> list[Account]:
    """Mid-p is tried for counts, where programs offer it."""
    told = replace(call, reported={"pvalue": float(reported.value or 0)})
    faults = (*_FAULTS, MID_P) if call.design.is_counts else _FAULTS
    return _by_formulas(list(_ways(told)), faults) if reported.value is not None else []


def pvalue_accounts(
    call: Call, base: TestResult, reported: Reported, z: Reported | None
) -> list[Account]:
    """Those that give the reported p-value; of these, the ones that give z too, if any do."""
    sound = ((tail, each) for tail in _tails(call) for each in _accounts(tail, base, reported, z))
    faulty = ((tail, _by_faults(tail, reported)) for tail in _tails(call))
    for tail, accounts in itertools.chain(sound, faulty):
        if matches := [each for each in accounts if _fits(each, reported)]:
            defaults = _printings(tail, base)
            others = _printings(tail, base, is_default=False)
            return [
                replace(
                    each,
                    programs=_credited(defaults, each, matches),
                    on_request=_credited(others, each, matches),
                )
                for each in matches
            ]
    return []


def _faulty_figures(call: Call, base: TestResult, reported: Reported, field: str) -> list[Figure]:
    """The first known fault that gives the reported figure as this field."""
    for way, fault in itertools.product(_ways(call, "asymptotic"), _FAULTS):
        fields = fault.changes_to(way.call)
        value = fields.get(field)
        form = "z" if field == "z" else "the corrected X^2"
        if isinstance(value, Fraction | Approx) and (
            name := _with_either_sign(reported, form, value)
        ):
            programs = _printing_it(_printings(call, base), fields["pvalue"])
            return [Figure(name, value, _labelled(way, fault), fields["pvalue"], programs)]
    return []


def z_figures(call: Call, base: TestResult, reported: Reported) -> list[Figure]:
    """The settings that give the reported z, each with its normal p-value."""
    has_z = False
    for tail in _tails(call):
        figures = []
        for way in _ways(tail, "asymptotic"):
            if way.call.changes.get("adjust") not in (None, call.option("adjust")):
                continue  # z is the same under each
            z = _z_of(way.result)
            if z is None or way.result.approximation not in (None, "normal"):
                continue
            has_z = True
            if name := _with_either_sign(reported, "z", z):
                pvalue = way.result.pvalue
                programs = _printing_it(_printings(tail, base), pvalue)
                figures.append(Figure(name, z, way.label, pvalue, programs))
        if figures:
            return figures
    if not has_z:
        raise InputError(f"{call.procedure.command} has no z here; give it as the statistic")
    return _faulty_figures(call, base, reported, "z")


def statistic_figures(call: Call, base: TestResult, reported: Reported) -> list[Figure]:
    """The forms of the statistic that give the reported one, with the fewest changes of option."""
    # The statistic is the same under every method, and this one is the quickest.
    quick = call.under({"method": "asymptotic"} if "method" in call.procedure.parameters else {})
    variants = (
        {name: value for name, value in each.items() if name != "adjust"}
        for each in quick.variants()
        if "method" not in each and each.get("adjust") in (None, "none")
    )
    for _, equally_few in itertools.groupby(variants, key=len):
        figures = []
        for changes in equally_few:
            result = quick.under(changes).result or (None if changes else base)
            for form, value in statistic_forms(result).items() if result else ():
                if name := _with_either_sign(reported, form, value):
                    shown = value if isinstance(value, float) else printable(value)
                    figures.append(Figure(name, shown, spelled(changes)))
        if figures:
            return [each for each in figures if reported.covers(each.value)] or figures
    faulty = (_faulty_figures(call, base, reported, each) for each in ("z", "corrected_statistic"))
    return next(filter(None, faulty), [])
