"""P-values that are adjusted for the number of tests.

Holm 1979, Scandinavian Journal of Statistics 6; Hochberg 1988, Biometrika 75; Benjamini and
Hochberg 1995, Journal of the Royal Statistical Society B 57; Benjamini and Yekutieli 2001, Annals
of Statistics 29.
"""

import itertools
from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction
from typing import Literal, TypeAlias

from distfree.catalog.arguments import Argument
from distfree.catalog.designs import PVALUES
from distfree.catalog.procedure import procedure
from distfree.errors import InputError
from distfree.numbers.approx import Approx, Number, capped, magnitude, printable
from distfree.numbers.exact import to_probability
from distfree.numbers.precision import monotone
from distfree.numbers.reading import Data, as_items, require_order
from distfree.options import check_choice

Adjustment: TypeAlias = Literal[
    "holm", "bonferroni", "hochberg", "benjamini-hochberg", "benjamini-yekutieli", "none"
]
ADJUST = Argument("adjust", "choice", "how the p-values allow for the number of tests")
_PVALUES = Argument("pvalues", "sample", "the p-values of a family of tests")
_MOST_RATIONAL_TERMS = 2000  # 1 + 1/2 + ... + 1/m has about 0.43 m digits above and below


def _harmonic(m: int) -> Number:
    if m <= _MOST_RATIONAL_TERMS:
        return sum((Fraction(1, term) for term in range(1, m + 1)), Fraction(0))
    return monotone(lambda mp, terms: mp.harmonic(terms), m)


def _factors(m: int, adjust: Adjustment) -> list[Number]:
    """What multiplies each of m p-values, from the least to the greatest."""
    places = range(1, m + 1)
    if adjust in ("holm", "hochberg"):
        return [Fraction(m + 1 - place) for place in places]
    dependence = _harmonic(m) if adjust == "benjamini-yekutieli" else Fraction(1)
    return [dependence * Fraction(m, place) for place in places]


def _stepwise(pvalues: Sequence[Number], adjust: Adjustment) -> list[Number]:
    rising = sorted(range(len(pvalues)), key=lambda at: (float(pvalues[at]), pvalues[at]))
    factors = _factors(len(pvalues), adjust)
    products = [capped(factor * pvalues[at]) for factor, at in zip(factors, rising)]
    if adjust == "holm":
        stepped = list(itertools.accumulate(products, max))
    else:
        stepped = list(itertools.accumulate(reversed(products), min))[::-1]
    by_place = dict(zip(rising, stepped))
    return [by_place[at] for at in range(len(pvalues))]


def _ends(pvalue: Number) -> tuple[Number, Number]:
    if isinstance(pvalue, Fraction):
        return pvalue, pvalue
    low, high = (capped(Approx(end, Decimal(0))) for end in pvalue.ends())
    return low, high


def _with_errors(pvalues: Sequence[Number], adjust: Adjustment) -> list[Number]:
    """No adjusted value falls as any p-value rises, so the ends of the errors bound them all."""
    is_proved = all(isinstance(pvalue, Fraction) or pvalue.proved for pvalue in pvalues)
    lows, highs = (_stepwise(ends, adjust) for ends in zip(*map(_ends, pvalues)))
    found: list[Number] = []
    for centre, low, high in zip(_stepwise(pvalues, adjust), lows, highs):
        value = centre if isinstance(centre, Fraction) else Approx(centre.value, Decimal(0))
        error = max(magnitude(high - value), magnitude(value - low))
        is_exact = is_proved and isinstance(error, Fraction) and error == 0
        found.append(value if is_exact else Approx.of(value, error, proved=is_proved))
    return found


def _read(value: object, name: str) -> Number:
    if isinstance(value, Approx) and 0 <= value <= 1:
        return value
    return to_probability(value, name, closed=True)


@procedure(
    PVALUES,
    aliases=("adjust", "p-adjust"),
    arguments=[_PVALUES, ADJUST],
    probes=("no ties",),
    pvalue_lists=("values",),
)
def adjust_pvalues(pvalues: Data, *, adjust: Adjustment = "holm") -> list[Number]:
    """The least level at which each of m hypotheses is rejected, in the order given.

    Bonferroni's is m p. For the others, sort the p-values and multiply the i-th least by
    m + 1 - i (Holm, Hochberg), by m / i (Benjamini-Hochberg), or by that and 1 + 1/2 + ... + 1/m
    (Benjamini-Yekutieli). Holm then takes the greatest product up to each, and the rest take the
    least from each on. All are capped at 1. An `Approx` carries its error along.

    Bonferroni and Holm bound the chance of any false rejection, and Benjamini-Yekutieli the false
    discovery rate, whatever the dependence among the tests. Hochberg and Benjamini-Hochberg do
    the same for tests that are independent or positively dependent.

    >>> [str(pvalue) for pvalue in adjust_pvalues([0.01, 0.04, 0.03])]
    ['3/100', '3/50', '3/50']
    """
    check_choice("adjust", adjust, Adjustment)
    require_order(pvalues, "pvalues")
    items = as_items(pvalues, "pvalues")
    # Iterating a pandas column of float32 would widen its values.
    items = items.to_numpy() if hasattr(items, "to_numpy") else items
    read = [_read(value, f"pvalues[{place}]") for place, value in enumerate(items)]
    if not read:
        raise InputError("pvalues is empty")
    if adjust == "none":
        adjusted = read
    elif adjust == "bonferroni":
        adjusted = [capped(len(read) * pvalue) for pvalue in read]
    elif all(isinstance(pvalue, Fraction) for pvalue in read):
        adjusted = _stepwise(read, adjust)
    else:
        adjusted = _with_errors(read, adjust)
    return [printable(pvalue) for pvalue in adjusted]
