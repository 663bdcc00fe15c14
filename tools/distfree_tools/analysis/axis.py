"""Which ranges of values an axis of doubles can show."""

from fractions import Fraction

_FINEST = 1e-11  # the least range, as a share of the size of its ends
_SHORTEST, _LONGEST = 1e-150, 1e150  # a range's square must be a double too

OUT_OF_RANGE = (
    "no axis can show values that agree to 11 digits, or whose range is beyond 1e±150; "
    "shift or rescale them"
)


def can_show(low: float | Fraction, high: float | Fraction) -> bool:
    """Whether doubles tell apart the bars between two ends. Equal ends get a range of 1."""
    length = high - low or 1
    return _SHORTEST < length < _LONGEST and max(-low, high) < length / _FINEST
