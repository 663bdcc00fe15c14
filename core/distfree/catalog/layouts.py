"""How a design's samples are passed, where they are not one to an argument."""

from collections.abc import Callable, Mapping, Sequence
from fractions import Fraction
from itertools import chain
from typing import Any, NamedTuple


class Layout(NamedTuple):
    """The `inputs` that hold the data, and the way from samples to them and back."""

    inputs: tuple[str, ...]
    packed: Callable[[Sequence[Any]], tuple[object, ...]]
    unpacked: Callable[..., list[Any]]

    def named(self, samples: Sequence[object]) -> dict[str, object]:
        """The arguments that hold these samples."""
        return dict(zip(self.inputs, self.packed(samples)))

    def samples_in(self, arguments: Mapping[str, Any]) -> list[Any]:
        """The samples that these arguments hold."""
        if not all(name in arguments for name in self.inputs):
            return []
        return self.unpacked(*(arguments[name] for name in self.inputs))


def _successes_and_trials(samples: Sequence[Sequence[int | Fraction | str]]) -> tuple[int, int]:
    successes, failures = (int(Fraction(count)) for count in samples[0])
    return successes, successes + failures


# Each sample is a row of counts.
AS_ROWS = Layout(("table",), packed=lambda rows: (list(rows),), unpacked=list)
# The samples are x and y of the first stratum, then those of the second, and so on.
AS_STRATA = Layout(
    ("xs", "ys"),
    packed=lambda samples: (list(samples[0::2]), list(samples[1::2])),
    unpacked=lambda xs, ys: list(chain.from_iterable(zip(xs, ys))),
)
# The one sample is the count of successes, and that of failures.
AS_TRIALS = Layout(("k", "n"), packed=_successes_and_trials, unpacked=lambda k, n: [[k, n - k]])
