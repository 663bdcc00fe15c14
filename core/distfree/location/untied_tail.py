"""The convention that refers a tied statistic to the untied law, as printed tables do."""

import math
from fractions import Fraction

from distfree.laws.law import CountLaw
from distfree.options import Alternative


def cautiously_rounded(statistic: Fraction, law: CountLaw, alternative: Alternative) -> Fraction:
    """Round a fractional statistic so that its tail grows."""
    lower = alternative == "less" or (alternative == "two-sided" and statistic < law.mean)
    rounded = Fraction(math.ceil(statistic) if lower else math.floor(statistic))
    crosses = alternative == "two-sided" and (rounded - law.mean) * (statistic - law.mean) < 0
    return law.mean if crosses else rounded
