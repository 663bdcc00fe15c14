"""Intervals for a chance: Clopper and Pearson's (1934), and Wilson's (1927; Newcombe 1998)."""

import math
from decimal import Decimal
from fractions import Fraction
from typing import Literal, TypeAlias

from distfree.catalog.designs import TRIALS
from distfree.catalog.procedure import procedure
from distfree.counts.trials import TRIAL_ARGUMENTS, binomial_test
from distfree.errors import TooLargeError
from distfree.laws import budget
from distfree.laws.distributions import Normal
from distfree.laws.peaked import BinomialLaw
from distfree.numbers.approx import Approx, Number, brief, capped
from distfree.numbers.counting import read_trials
from distfree.numbers.exact import Scalar
from distfree.numbers.factorials import digits_for
from distfree.numbers.precision import precise, square_root, to_real
from distfree.numbers.shares import to_share
from distfree.options import Alternative, check_choice, check_flags, sides
from distfree.results import Detail, Interval, Used, result_class

ChanceMethod: TypeAlias = Literal["auto", "exact", "asymptotic"]

_ODDS_ERROR = Fraction(1, 10**32)  # relative
_ODDS_DIGITS = 45
_SETTLED = 1e-22  # a step of Newton's this short leaves far less than that error
_MOST_STEPS = 60
_TAILS_FOR_AN_END = 8  # as a rule: Newton's steps, and the two that prove the result


def _law_at(n: int, odds: Fraction) -> BinomialLaw:
    return BinomialLaw(n, odds / (1 + odds), arithmetic="bounded")


def _odds_with_tail(k: int, n: int, tail: Fraction) -> Approx:
    """The odds of a success at which P(k or more successes) = tail, for k >= 1.

    The tail's logarithm is concave in the log odds, so Newton's method cannot go astray.
    """
    if tail > Fraction(1, 2):
        return 1 / _odds_with_tail(n - k + 1, n, 1 - tail)
    with precise(digits_for(n)) as mp:
        wanted = mp.log(to_real(mp, tail))
        spread = math.sqrt(1 / k + 1 / (n - k + 1))
        log_odds = mp.log(mp.mpf(k) / (n - k + 1)) - spread * mp.sqrt(abs(wanted + mp.ln2))
        step = mp.inf
        for _ in range(_MOST_STEPS):
            odds = Fraction(Decimal(mp.nstr(mp.exp(log_odds), _ODDS_DIGITS)))
            if abs(step) < _SETTLED:
                break
            law = _law_at(n, odds)
            found = mp.log(to_real(mp, law.at_least(k)))
            slope = k * to_real(mp, 1 - law.chance) * mp.exp(law.log_mass(mp, k) - found)
            step = (wanted - found) / slope
            log_odds += step
    below, above = (
        Approx.of(_law_at(n, odds * (1 + side * _ODDS_ERROR)).at_least(k)) for side in (-1, 1)
    )
    if not below.ends()[1] < tail < above.ends()[0]:
        raise TooLargeError(f"the interval was not found in the limit of {_MOST_STEPS} steps")
    return Approx.of(odds, odds * _ODDS_ERROR)


def _exact_work(k: int, n: int) -> float:
    """The steps for both ends."""
    law = _law_at(n, Fraction(k + 1, n - k + 1))
    return 2 * _TAILS_FOR_AN_END * law.bounded_work(math.floor(law.mean), False)


def _wilson_odds(k: Fraction, n: int, tail: Fraction) -> Number:
    """The odds p / (1 - p) at which z = (k - np) / sqrt(np (1 - p)) has this upper tail.

    Their root r solves (n - k) r^2 + z sqrt(n) r = k. It is written so that nothing cancels.
    """
    z = -Normal().quantile(tail)
    middle = z * square_root(n)
    radical = square_root(middle * middle + 4 * k * (n - k))
    root = 2 * k / (radical + middle) if z >= 0 else (radical - middle) / (2 * (n - k))
    return root * root


def _least_odds(k: int, n: int, tail: Fraction, is_exact: bool, continuity: bool) -> Number | None:
    """The odds at the lower end; None if they are infinite."""
    if is_exact:
        return _odds_with_tail(k, n, tail) if k else Fraction(0)
    if k == 0 and (continuity or tail <= Fraction(1, 2)):
        return Fraction(0)
    if k == n and not continuity and tail >= Fraction(1, 2):
        return None
    return _wilson_odds(k - Fraction(1 if continuity else 0, 2), n, tail)


@result_class
class BinomialInterval(Interval):
    """`successes` is k. The exact interval covers with a chance of `achieved_level` or more."""

    alternative: Used[Alternative]
    continuity: Used[bool]
    successes: Detail[int]
    note: Detail[str | None] = None

    def _headline(self) -> list[str]:
        least = "at least" if self.method == "exact" else "about"
        return [super()._headline()[0], f"level = {least} {brief(self.level)} ({self.method})"]

    def _played_a_part(self, name: str) -> bool:
        return name != "continuity" or self.method == "asymptotic"


@procedure(
    TRIALS,
    aliases=("clopper-pearson", "proportion-interval"),
    arguments=TRIAL_ARGUMENTS,
    inverts=binomial_test,
    reaches_far=True,
    probes=("small counts",),
    shares=("estimate", "low", "high"),
)
def binomial_interval(
    k: Scalar,
    n: Scalar,
    *,
    level: Scalar = 0.95,
    alternative: Alternative = "two-sided",
    method: ChanceMethod = "auto",
    continuity: bool = True,
) -> BinomialInterval:
    """The share k/n of successes, with an interval for the chance of one.

    The exact interval is Clopper and Pearson's: the chances p at which neither P(k or more) nor
    P(k or fewer) is below (1 - level)/2. It is dual to `binomial_test` with two_sided="double",
    has 30 proved digits, and reaches about n = 10^10. The asymptotic one is Wilson's, where
    (k - np) / sqrt(np(1 - p)) is a normal quantile; `continuity` moves k outward by 1/2.

    >>> result = binomial_interval(7, 20)
    >>> f"{result.low:.4f} to {result.high:.4f}"
    '0.1539 to 0.5922'
    """
    check_choice("method", method, ChanceMethod)
    check_flags(continuity=continuity)
    successes, trials = read_trials(k, n)
    wanted = to_share(level, "level")
    tail = (1 - wanted) / sides(alternative)
    is_exact = method != "asymptotic" and _exact_work(successes, trials) <= budget.LIMIT
    if method == "exact" and not is_exact:
        raise budget.refusal(f"an exact interval for {trials:,} trials", 'method="asymptotic"')

    low: Number = Fraction(0)
    high: Number = Fraction(1)
    if alternative != "less":
        odds = _least_odds(successes, trials, tail, is_exact, continuity)
        low = Fraction(1) if odds is None else capped(odds / (1 + odds))
    if alternative != "greater":  # the failures' lower end is the successes' upper one
        odds = _least_odds(trials - successes, trials, tail, is_exact, continuity)
        high = Fraction(0) if odds is None else capped(1 / (1 + odds))
    is_past_limit = method == "auto" and not is_exact
    return BinomialInterval(
        title=f"Proportion, with {'the Clopper-Pearson' if is_exact else 'the Wilson'} interval",
        method="exact" if is_exact else "asymptotic",
        n=trials,
        estimate=Fraction(successes, trials),
        low=low,
        high=high,
        level=wanted,
        achieved_level=wanted,
        alternative=alternative,
        continuity=continuity,
        successes=successes,
        note="the exact interval is past the limit, where the two all but agree"
        if is_past_limit
        else None,
    )
