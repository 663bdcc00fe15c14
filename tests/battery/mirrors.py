"""The mirror images of a call: the same data, seen from another side."""

from typing import NamedTuple

from distfree.catalog.claims import ABOUT_SPREADS
from distfree.catalog.designs import (
    BINARY_BLOCKS,
    CONTINGENCY,
    MATCHED_COUNTS,
    PVALUES,
    SERIES,
    TRIALS,
)
from tests.battery.subjects import Example

OPPOSITE = {"less": "greater", "greater": "less"}
OTHER_SIDE = {"below": "above", "above": "below"}
LOPSIDED_SCORES = ("savage", "siegel-tukey")  # the least and the greatest rank are not alike


class Image(NamedTuple):
    """If it `swaps` the tails, its call has the other alternative.

    If it `reverses`, its samples or its p-values are in the reverse order.
    """

    name: str
    example: Example
    swaps: bool
    reverses: bool = False


def _with_tails_swapped(example):
    """The null value goes with the tails."""
    flips = {
        "alternative": lambda side: OPPOSITE.get(side, side),
        "mu": lambda mu: -mu,
        "p": lambda chance: 1 - chance,
    }
    given = example.arguments
    return example.under(
        **{name: flip(given[name]) for name, flip in flips.items() if name in given}
    )


def _image(name, example, samples, *, swaps, reverses=False):
    moved = example.on(samples)
    return Image(name, _with_tails_swapped(moved) if swaps else moved, swaps, reverses)


def _negated(example):
    """This keeps the spreads. In yes-or-no data, the answers change places."""
    design, samples, given = example.design, example.samples, example.arguments
    top = 1 if design is BINARY_BLOCKS else 0
    samples[design.mirrored] = [[top - each for each in part] for part in samples[design.mirrored]]
    if side := OTHER_SIDE.get(given.get("at_median")):
        example = example.under(at_median=side)
    claims = (example.procedure.claims or design.claims).under(_words(given))
    return _image("negated", example, samples, swaps=claims is not ABOUT_SPREADS)


def _words(arguments):
    return {name: value for name, value in arguments.items() if isinstance(value, str)}


def images_of(example):
    design, samples = example.design, example.samples
    backwards = [sample[::-1] for sample in samples]
    transposed = list(map(list, zip(*samples)))
    if design is PVALUES:
        yield _image("backwards", example, backwards, swaps=False, reverses=True)
    elif design is MATCHED_COUNTS:
        yield _image("transposed", example, transposed, swaps=True)
        yield _image("yes for no", example, backwards[::-1], swaps=True)
    elif design is CONTINGENCY:
        yield _image("transposed", example, transposed, swaps=False)
        yield _image("rows reversed", example, samples[::-1], swaps=True)
        yield _image("columns reversed", example, backwards, swaps=True)
    else:
        yield _image("backwards", example, backwards, swaps=design in (SERIES, TRIALS))
    if design.is_counts or design is PVALUES:
        return
    if example.arguments.get("scores") not in LOPSIDED_SCORES:
        yield _negated(example)
    if len(samples) > 1 and not design.is_association:
        yield _image("samples reversed", example, samples[::-1], swaps=True, reverses=True)
