"""Upper tails of the normal, t and chi-square laws, summed directly, and a root-finder."""

from collections.abc import Callable
from decimal import Decimal, localcontext

from distfree.numbers.decimals import context
from distfree.numbers.precision import Context, Real, to_real


def normal_tail(mp: Context, z: Real) -> Real:
    """P(Z > z)."""
    return mp.erfc(z / mp.sqrt(2)) / 2


def _continued_fraction(
    mp: Context, term: Callable[..., tuple[Decimal, Decimal]], *parameters: Real
) -> Real:
    """1 / (b0 + a1 / (b1 + ...)) by Lentz's method, where term(i, ...) is (a_i, b_i)."""
    with localcontext(context(mp.dps + 15)):
        numbers = [Decimal(mp.nstr(parameter, mp.dps + 2)) for parameter in parameters]
        value = upper = term(0, *numbers)[1]
        lower, tolerance, step = Decimal(0), Decimal(10) ** -(mp.dps + 2), 0
        while abs(upper * lower - 1) > tolerance:
            step += 1
            a, b = term(step, *numbers)
            upper, lower = b + a / upper, 1 / (b + a * lower)
            value *= upper * lower
    return 1 / to_real(mp, value)


def _beta_term(step: int, a: Decimal, b: Decimal, x: Decimal) -> tuple[Decimal, Decimal]:
    half = step // 2
    top = -(a + half) * (a + b + half) if step % 2 else half * (b - half)
    return (top * x / ((a + step - 1) * (a + step)) if step else Decimal(0)), Decimal(1)


def _incomplete_beta(mp: Context, a: Real, b: Real, x: Real, rest: Real) -> Real:
    """The regularised incomplete beta function (DLMF 8.17.22); `rest` is 1 - x."""
    log_beta = mp.loggamma(a) + mp.loggamma(b) - mp.loggamma(a + b)
    front = mp.exp(a * mp.log(x) + b * mp.log(rest) - log_beta) / a
    return front * _continued_fraction(mp, _beta_term, a, b, x)


def student_tail(mp: Context, t: Real, df: Real) -> Real:
    """P(T > t) on `df` degrees of freedom."""
    if t <= 0:
        return 1 - student_tail(mp, -t, df) if t else mp.mpf(0.5)
    x, rest = df / (df + t * t), t * t / (df + t * t)
    # Near the centre the other fraction converges faster, and the tail is too large to suffer.
    if t * t < min(df, 16):
        return (1 - _incomplete_beta(mp, mp.mpf(0.5), df / 2, rest, x)) / 2
    return _incomplete_beta(mp, df / 2, mp.mpf(0.5), x, rest) / 2


def chi_square_tail(mp: Context, x: Real, df: int) -> Real:
    """P(X > x) on a whole number of degrees of freedom: a finite sum of positive terms."""
    if x <= 0:
        return mp.mpf(1)
    half, start = x / 2, mp.mpf(df % 2) / 2
    total = mp.erfc(mp.sqrt(half)) if df % 2 else mp.mpf(0)
    term = mp.exp(-half) * half**start / mp.gamma(start + 1)
    for step in range(1, df // 2 + 1):
        total += term
        term *= half / (start + step)
    return total


def invert_tail(
    mp: Context,
    tail: Callable[[Real], Real],
    density: Callable[[Real], Real],
    probability: Real,
    guess: Real,
) -> Real:
    """The x > 0 where a falling tail equals `probability`: Newton's method on log-log axes."""
    x, low, high = mp.mpf(guess), mp.mpf(0), mp.inf
    for _ in range(5000):
        found = tail(x)
        low, high = (x, high) if found > probability else (low, x)
        slope = x * density(x) / found if found else 0
        change = max(-20, min(20, mp.log(found / probability) / slope)) if slope else mp.nan
        if change**2 < mp.eps or high - low < 10**8 * mp.eps * low:  # the next step is its square
            return x * mp.exp(change) if change**2 < mp.eps else x
        x *= mp.exp(change)
        if not low < x < high:
            x = 2 * low if high == mp.inf else (low + high) / 2
    raise ArithmeticError("the quantile search did not converge")
