"""The parts of which published approximations are made."""

from collections.abc import Callable, Sequence

from distfree.numbers.approx import Approx
from distfree.numbers.precision import Context, Real, from_real

FORMULA_DIGITS = 40
_SOUND_DIGITS = 30  # those that a chain of formulas or a quadrature is taken to keep


def polynomial(mp: Context, coefficients: Sequence[str], x: Real) -> Real:
    """The polynomial with these decimal coefficients, the constant first."""
    return mp.fsum(mp.mpf(text) * x**power for power, text in enumerate(coefficients))


def never_rising(pieces: Sequence[tuple[Real, Callable[[Real], Real]]], x: Real) -> Real:
    """A falling function, given as pieces and where each ends.

    Fitted pieces seldom meet. Where one starts above the last one's end, the value stays level.
    """
    values = []
    for end, piece in pieces:
        values.append(piece(min(x, end)))
        if x < end:
            break
    return min(values)


def formula_value(mp: Context, value: Real) -> Approx:
    """The value of a formula, with its error estimated. A vast exponent costs digits."""
    rounding = abs(mp.log(abs(value))) * 10.0 ** (2 - FORMULA_DIGITS) if value else 0
    return from_real(mp, value, abs(value) * max(10.0**-_SOUND_DIGITS, rounding), proved=False)
