"""What each alternative says, in words."""

from collections.abc import Mapping
from typing import NamedTuple


class Claims(NamedTuple):
    """What each alternative says of {x}, and of the {y} that it is set against.

    `several` serves for more than two samples, which {x} then lists. In a table of counts,
    {category} is the first column.
    """

    two_sided: str = "{x} differs from {y}"
    less: str = "{x} is below {y}"
    greater: str = "{x} is above {y}"
    several: str = "{x} differ"
    # The values of an option under which the test is of spread instead.
    of_spread_under: tuple[str, ...] = ()

    def under(self, options: Mapping[str, object]) -> "Claims":
        """Those that hold with these options."""
        is_of_spread = any(value in self.of_spread_under for value in options.values())
        return ABOUT_SPREADS if is_of_spread else self


ABOUT_LEVELS = Claims()
ABOUT_ORDER = Claims(
    two_sided="there is a trend from {x} to {y}",
    less="values fall from {x} to {y}",
    greater="values rise from {x} to {y}",
    several="there is a trend across {x}",
)
ABOUT_SPREADS = Claims(
    two_sided="{x} differs in spread from {y}",
    less="{x} is less spread than {y}",
    greater="{x} is more spread than {y}",
    several="{x} differ in spread",
)
ABOUT_NORMALITY = Claims(two_sided="{x} departs from every normal distribution")
ABOUT_CDFS = Claims(
    two_sided="{x} differs in distribution from {y}",
    less="the cdf of {x} lies below that of {y}, so that its values are larger",
    greater="the cdf of {x} lies above that of {y}, so that its values are smaller",
)
