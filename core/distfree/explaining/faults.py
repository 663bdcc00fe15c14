"""Known faults, each as the fields that a library with that fault would give."""

import math
from collections.abc import Callable, Sequence
from fractions import Fraction
from typing import TypeAlias, cast

from distfree.catalog.conventions import Call, Convention, Fields, Within, declare
from distfree.comparisons.adjustment import adjust_pvalues
from distfree.comparisons.family import Comparisons
from distfree.explaining.habits import WIDEST_FINITE, anywhere_a_root
from distfree.explaining.likelihood import observed_chance
from distfree.fit.kolmogorov_smirnov import KolmogorovSmirnovResult, ks_test, ks_two_sample_test
from distfree.laws.distributions import Normal
from distfree.laws.inference import symmetric_pvalue
from distfree.location.estimates import hodges_lehmann
from distfree.location.scores import walsh_averages
from distfree.location.sign import sign_test
from distfree.location.signed_rank import signed_rank_interval
from distfree.numbers.approx import Number
from distfree.options import Alternative
from distfree.results import Interval, TestResult

_Formula: TypeAlias = Callable[[Number, Number, Alternative], Number]
_SMALL_PVALUE = 1e-4
_DOUBLE_SPACING = 2.0**-53  # just below 1
_CDF_ERROR = 2e-12  # what a sum of many doubles can lose
_MOST_VALUES_INVERTED = 50
_NEARLY = 1e-3
SAME = 1e-9  # the relative error within which a reported double is a given number


def _is_given_as(reported: object, value: object) -> bool:
    if isinstance(value, list):
        is_as_long = isinstance(reported, list) and len(reported) == len(value)
        return is_as_long and all(map(_is_given_as, cast(list[float], reported), value))
    if not isinstance(reported, float):
        return False
    if math.isnan(reported):
        return isinstance(value, float) and math.isnan(value)
    return math.isclose(reported, float(cast(float, value)), rel_tol=SAME)


def is_reported(call: Call, name: str, value: object) -> bool:
    """Whether the library gave this number, or this list of them, for a field."""
    return _is_given_as(call.reported.get(name), value)


def wrapped(product: int) -> int:
    """What a signed 32-bit integer holds of it."""
    return (product + 2**31) % 2**32 - 2**31


def normal_pvalue(result: TestResult, z: Number) -> Number:
    """The p-value that a test would have with this z. By some scores, more spread lowers z."""
    is_reversed = result.conventions.get("scores") in ("ansari-bradley", "siegel-tukey")
    alternative = result.conventions.get("alternative", "two-sided")
    return symmetric_pvalue(Normal(), -z if is_reversed else z, alternative)


def family_with(call: Call, pvalues: Sequence[Number]) -> Fields:
    """The fields of a family of comparisons whose p-values are these."""
    adjusted = adjust_pvalues(pvalues, adjust=call.option("adjust"))
    return {"pvalues": list(pvalues), "adjusted_pvalues": adjusted}


def _family_minus_cdf(call: Call, family: Comparisons) -> Fields:
    """A library's own p-values stand, where they are what the subtraction may leave."""
    given = call.reported.get("pvalues")
    if min(family.pvalues) >= _SMALL_PVALUE:
        return {}
    right = [float(pvalue) for pvalue in family.pvalues]
    sides = 2 if call.option("alternative") == "two-sided" else 1
    pvalues = [sides * (1 - (1 - pvalue / sides)) for pvalue in right]
    if isinstance(given, list) and len(given) == len(right):
        for place, (theirs, ours) in enumerate(zip(given, right)):
            is_a_remainder = 0 <= theirs <= 1 and theirs % _DOUBLE_SPACING == 0
            if is_a_remainder and abs(theirs - ours) < _CDF_ERROR:
                pvalues[place] = theirs
    return family_with(call, list(map(Fraction, pvalues)))


def _one_minus_cdf(call: Call) -> Fields:
    """A double near 1, taken from 1, leaves a whole multiple of the doubles' spacing there."""
    if isinstance(call.result, Comparisons):
        return _family_minus_cdf(call, call.result)
    pvalue = float(call.result_as(TestResult).pvalue)
    if pvalue >= _SMALL_PVALUE:
        return {}
    if call.reported.get("pvalue", 0) % _DOUBLE_SPACING == 0:
        return {"pvalue": Within(pvalue - _CDF_ERROR, pvalue + _CDF_ERROR)}
    return {"pvalue": 1 - (1 - pvalue)}


def _is_by_probability(call: Call) -> bool:
    result = call.result_as(TestResult)
    return result.method == "exact" and result.two_sided == "probability"


def _from_each_pairs_tails(call: Call, formula: _Formula) -> Fields:
    sides = (call.under({"alternative": side}) for side in ("less", "greater"))
    tails = zip(*(side.result_as(Comparisons).pvalues for side in sides))
    alternative = call.option("alternative")
    return family_with(call, [formula(less, greater, alternative) for less, greater in tails])


def _from_tails(formula: _Formula, *, needs_exact: bool = False) -> Callable[[Call], Fields]:
    """formula(P(T <= t), P(T >= t), alternative) is the faulty p-value.

    A two-sided p that adds up outcomes by their probability is not made from the two tails.
    """

    def fields(call: Call) -> Fields:
        if call.reported.keys().isdisjoint(call.procedure.pvalue_fields):
            return {}
        if isinstance(call.result, Comparisons):
            return _from_each_pairs_tails(call, formula)
        if _is_by_probability(call) and formula is not _undoubled:
            return {}
        less, greater = call.one_sided()
        if needs_exact and less.method != "exact":
            return {}
        return {"pvalue": formula(less.pvalue, greater.pvalue, call.option("alternative"))}

    return fields


def _right(less: Number, greater: Number, alternative: Alternative) -> Number:
    if alternative == "two-sided":
        return min(Fraction(1), 2 * min(less, greater))
    return less if alternative == "less" else greater


def _uncapped(less: Number, greater: Number, alternative: Alternative) -> Number:
    if alternative == "two-sided":
        return 2 * min(less, greater)
    return _right(less, greater, alternative)


def _undoubled(less: Number, greater: Number, alternative: Alternative) -> Number:
    return min(less, greater) if alternative == "two-sided" else _right(less, greater, alternative)


def _swapped(less: Number, greater: Number, alternative: Alternative) -> Number:
    return _right(greater, less, alternative)


def _always_two_sided(call: Call) -> Fields:
    both = call.under({"alternative": "two-sided"})
    if call.option("two_sided") == "probability":
        return {"pvalue": both.result_as(TestResult).pvalue}
    return _from_tails(lambda less, greater, _: _right(less, greater, "two-sided"))(call)


def _strict(less: Number, greater: Number, alternative: Alternative) -> Number:
    return _right(1 - greater, 1 - less, alternative)


def _mid(less: Number, greater: Number, alternative: Alternative) -> Number:
    return _right((1 + less - greater) / 2, (1 + greater - less) / 2, alternative)


def _strict_tail(call: Call) -> Fields:
    """At the end of a law it gives 0, which a tiny p that is nearly right must not be taken for."""
    pvalue, reported = call.result_as(TestResult).pvalue, call.reported.get("pvalue", 0)
    if pvalue < _CDF_ERROR and math.isclose(reported, pvalue, rel_tol=_NEARLY):
        return {}
    return _from_tails(_strict, needs_exact=True)(call)


def _mid_p(call: Call) -> Fields:
    if _is_by_probability(call):
        result = call.result_as(TestResult)
        return {"pvalue": result.pvalue - observed_chance(result) / 2}
    return _from_tails(_mid, needs_exact=True)(call)


def _one_tail(call: Call) -> Fields:
    if not isinstance(call.result, Comparisons):
        return _from_tails(_undoubled)(call)
    if call.option("alternative") != "two-sided":
        return {}
    return _from_each_pairs_tails(call, _undoubled)


def _reversed_correction(call: Call) -> Fields:
    corrected = call.under({"continuity": True}).result_as(TestResult)
    plain = call.under({"continuity": False}).result_as(TestResult)
    if corrected.method != "asymptotic" or plain.details.get("z") is None:
        return {}
    z = 2 * plain.details["z"] - corrected.details["z"]
    return {"pvalue": symmetric_pvalue(Normal(), z, call.option("alternative"))}


def continuity_reversed(call: Call) -> Fields:
    """A library that has this fault may have no correction for ties either."""
    if call.option("tie_correction") and call.result_as(TestResult).method == "asymptotic":
        uncorrected = _reversed_correction(call.under({"tie_correction": False}))
        if uncorrected and is_reported(call, "pvalue", uncorrected["pvalue"]):
            return uncorrected
    return _reversed_correction(call)


def _mirror_left_out(call: Call) -> Fields:
    """Round-off decides where it happens, so it is predicted only where it is seen."""
    result = call.result_as(TestResult)
    if call.option("alternative") != "two-sided" or is_reported(call, "pvalue", result.pvalue):
        return {}
    without = _from_tails(_mid, needs_exact=True)(call)
    return without if without and is_reported(call, "pvalue", without["pvalue"]) else {}


def _one_term(call: Call) -> Fields:
    """Kolmogorov's cdf is sqrt(2 pi) / z times the sum of exp(-(k pi / z)^2 / 8) over odd k."""
    result = call.result_as(KolmogorovSmirnovResult)
    size = math.prod(result.sizes) / result.n if result.sizes else result.n
    z = math.sqrt(size) * float(result.statistic)
    if (result.method, result.alternative) != ("asymptotic", "two-sided") or not 0 < z < 1:
        return {}
    cdf = math.sqrt(2 * math.pi) / z * math.exp(-((math.pi / z) ** 2) / 8)
    return {"pvalue": 1 - Fraction(cdf)}


def _other_sides_law(call: Call) -> Fields:
    result = call.result_as(KolmogorovSmirnovResult)
    other = {"less": "greater", "greater": "less"}.get(result.alternative, "two-sided")
    law = call.under({"alternative": other}).result_as(TestResult).null_law
    if result.method != "exact" or law is None or result.null_value is None:
        return {}
    return {"pvalue": law.at_least(result.null_value)}


def _tail_shortcut(call: Call) -> Fields:
    """Marsaglia, Tsang and Wang (2003) leave the exact law where their cdf is over about 0.999."""
    result = call.result_as(KolmogorovSmirnovResult)
    n = result.n
    scaled = n * float(result.statistic) ** 2
    is_far = scaled > 7.24 or (scaled > 3.76 and n > 99)
    if result.method != "exact" or result.alternative != "two-sided" or not is_far:
        return {}
    tail = 2 * math.exp(-(2.000071 + 0.331 / math.sqrt(n) + 1.409 / n) * scaled)
    return {"pvalue": Within(tail - _DOUBLE_SPACING, tail + _DOUBLE_SPACING)}  # it is taken from 1


def _zeros_dropped(call: Call) -> Fields:
    first, *others = (sample.fractions() for sample in call.present())
    kept = [value for value in first if value]
    return anywhere_a_root([kept]) if not others and 0 < len(kept) < len(first) else {}


def _low_end_short(call: Call) -> Fields:
    """It happens under some ties only, so it is predicted only where it is seen."""
    x, *y = call.present()
    if y or len(x) > _MOST_VALUES_INVERTED or not call.ties().is_tied:
        return {}
    low = call.under({"rule": "conditional"}).result_as(Interval).low
    above = min((each for each in walsh_averages(x.fractions()) if each > low), default=None)
    return {"low": above} if above is not None and is_reported(call, "low", above) else {}


def _level_echoed(call: Call) -> Fields:
    if call.reported and "achieved_level" not in call.reported:
        return {}
    widest = WIDEST_FINITE.changes_to(call)
    if widest and (call.reported.get("low"), call.reported.get("high")) == (-math.inf, math.inf):
        return {}
    return widest | {"achieved_level": call.result_as(Interval).level}


def _fault(name: str, meaning: str, fields: Callable[[Call], Fields], *needs: str) -> Convention:
    return Convention(name=name, meaning=meaning, is_fault=True, needs=needs, fields=fields)


UNCAPPED = _fault(
    "uncapped", "the doubled tail is not capped at 1", _from_tails(_uncapped), "alternative"
)
UNDOUBLED = _fault("undoubled", "a two-sided p is only one tail", _one_tail, "alternative")
MID_P = _fault("mid-p", "the observed value counts only half (mid-p)", _mid_p, "alternative")
declare(
    _fault("one-minus-cdf", "tail computed as 1 - cdf", _one_minus_cdf),
    UNCAPPED,
    UNDOUBLED,
    _fault("opposite-tail", "the tails are swapped", _from_tails(_swapped), "alternative"),
    _fault(
        "always-two-sided",
        "the alternative is ignored",
        _always_two_sided,
        "alternative",
    ),
    _fault(
        "strict-tail",
        "the tail leaves out the observed value",
        _strict_tail,
        "alternative",
    ),
    MID_P,
    _fault(
        "continuity-reversed",
        "the continuity correction has the wrong sign",
        continuity_reversed,
        "continuity",
        "alternative",
    ),
    Convention(
        name="mirror-left-out",
        meaning="on some data a two-sided p leaves out the mirror image of the observed count",
        is_fault=True,
        only=(sign_test,),
        fields=_mirror_left_out,
    ),
    Convention(
        name="one-term",
        meaning="the series for Kolmogorov's limit is cut to one term where p is over 0.27",
        is_fault=True,
        only=(ks_test, ks_two_sample_test),
        fields=_one_term,
    ),
    Convention(
        name="other-sides-law",
        meaning="under ties, D- is referred to the law of D+ or the reverse",
        is_fault=True,
        only=(ks_two_sample_test,),
        fields=_other_sides_law,
    ),
    Convention(
        name="tail-shortcut",
        meaning="a small exact p comes from Marsaglia, Tsang and Wang's rough formula",
        is_fault=True,
        only=(ks_test,),
        fields=_tail_shortcut,
    ),
    Convention(
        name="zeros-dropped",
        meaning="zeros are left out of the estimate",
        is_fault=True,
        only=(hodges_lehmann,),
        fields=_zeros_dropped,
    ),
    Convention(
        name="low-end-short",
        meaning="under some ties the lower end is one Walsh average too high, "
        "and leaves out shifts that the exact test accepts",
        is_fault=True,
        only=(signed_rank_interval,),
        fields=_low_end_short,
    ),
    _fault(
        "level-echoed", "the level asked for is reported as achieved", _level_echoed, "k", "rule"
    ),
)
