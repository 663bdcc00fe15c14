"""Search over the integers."""

from collections.abc import Callable


def last_true(holds: Callable[[int], bool], *, guess: int, low: int, high: int) -> int:
    """The last integer in low..high where `holds` is true, or low - 1 if there is none.

    `holds` must be true up to some point and false after it. A good guess saves calls.

    >>> last_true(lambda k: k * k <= 200, guess=3, low=0, high=99)
    14
    """
    good, bad = low - 1, high + 1
    probe = min(max(guess, low), high)
    stride = 1
    while bad - good > 1:
        if holds(probe):
            good = probe
            probe += stride
        else:
            bad = probe
            probe -= stride
        stride *= 2
        if not good < probe < bad:  # the answer is bracketed, so halve from here on
            probe = (good + bad) // 2
            stride = bad - good
    return good
