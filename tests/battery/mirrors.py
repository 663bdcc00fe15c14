"""The mirror images of a call: the same data, seen from another side."""

from typing import NamedTuple

from distfree import Comparisons, Interval
from distfree.catalog.claims import ABOUT_SPREADS
from distfree.catalog.designs import (
    BINARY_BLOCKS,
    CONTINGENCY,
    MATCHED_COUNTS,
    PVALUES,
    SERIES,
    TRIALS,
)
from tests.battery.subjects import Example, assert_equal, results_in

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


def _assert_mirrored_interval(result, image):
    found, top = image.example.result, 1 if image.example.design is TRIALS else 0
    assert_equal(found.achieved_level, result.achieved_level)
    for name, other in (("estimate", "estimate"), ("low", "high"), ("high", "low")):
        right = top - getattr(result, other) if image.swaps else getattr(result, name)
        assert_equal(getattr(found, name), right)


def assert_mirrored(example, image):
    result = example.result
    assert not image.example.is_refused_as_input()
    found = image.example.result
    if example.procedure.returns(Interval):
        _assert_mirrored_interval(result, image)
    elif example.design is PVALUES:
        assert found == result[::-1]
    else:
        tests, images = results_in(result), results_in(found)
        if image.reverses and isinstance(found, Comparisons):
            images.sort(key=lambda each: each.pair[::-1], reverse=True)
        for test, other in zip(tests, images, strict=True):
            assert_equal(other.pvalue, test.pvalue)
            assert other.leaning == (OPPOSITE.get(test.leaning) if image.swaps else test.leaning)
            if isinstance(found, Comparisons):
                assert_equal(other.adjusted_pvalue, test.adjusted_pvalue)
