"""The shapes that blocks, strata, tables, trials and p-values come in, and examples of each."""

import itertools
from collections.abc import Callable
from typing import NamedTuple

from distfree.catalog import designs


class Shape(NamedTuple):
    holds: Callable  # of the samples
    example: list


def rows(text):
    return [[float(word) for word in row.split()] for row in text.split("/")]


def _by_block(text):
    return [list(column) for column in zip(*rows(text))]


def _strata(samples):
    return list(zip(samples[0::2], samples[1::2]))


def _stratum_sizes(samples):
    return {len(x) + len(y) for x, y in _strata(samples)}


def _cells(samples):
    return list(itertools.chain(*samples))


_OF_GROUPS = {
    "with groups of one size": Shape(
        lambda groups: len({*map(len, groups)}) == 1, rows("1 4 9 / 2 7 5 / 8 3 11")
    ),
    "with a group of one": Shape(
        lambda groups: min(map(len, groups)) == 1, rows("1 4 9 / 2 7 5 6 / 8")
    ),
    "with five groups or more": Shape(
        lambda groups: len(groups) >= 5, rows("1 4 / 2 7 / 8 3 / 5 9 / 6 10")
    ),
    "with a constant group": Shape(
        lambda groups: any(len(each) > 1 and min(each) == max(each) for each in groups),
        rows("1 4 9 / 2 7 5 / 3 3 3"),
    ),
}
_OF_BLOCKS = {
    "with a wholly tied block": Shape(
        lambda samples: any(min(block) == max(block) for block in zip(*samples)),
        _by_block("1 0 0 / 1 1 1 / 1 0 1 / 1 0 0"),
    ),
    "with more treatments than blocks": Shape(
        lambda samples: len(samples) > len(samples[0]), _by_block("1 0 0 0 / 1 1 0 0 / 1 0 1 0")
    ),
    "with as many treatments as blocks": Shape(
        lambda samples: len(samples) == len(samples[0]), _by_block("1 0 0 / 1 1 0 / 1 0 0")
    ),
    "with five treatments or more": Shape(
        lambda samples: len(samples) >= 5, _by_block("1 0 0 0 0 / 1 1 0 0 0 / 1 0 1 0 0")
    ),
}
_OF_STRATA = {
    "with strata of one size": Shape(
        lambda samples: len(samples) > 2 and len(_stratum_sizes(samples)) == 1,
        rows("3 5 / 1 2 4 / 6 7 9 / 5 8"),
    ),
    "with strata of unequal sizes": Shape(
        lambda samples: len(_stratum_sizes(samples)) > 1, rows("3 5 / 1 2 4 / 6 7 9 / 5 8 4")
    ),
    "with five strata or more": Shape(
        lambda samples: len(samples) >= 10, rows("3 / 1 / 5 / 2 / 4 / 6 / 9 / 7 / 8 / 0")
    ),
    "with a wholly tied stratum": Shape(
        lambda samples: any(len({*x, *y}) == 1 for x, y in _strata(samples)),
        rows("3 5 / 1 2 4 / 6 6 / 6"),
    ),
    "with a sample of one in a stratum": Shape(
        lambda samples: min(map(len, samples)) == 1, rows("3 5 / 1 2 4 / 9 / 6 7")
    ),
}
_OF_ANY_TABLE = {
    "with an empty cell": Shape(lambda table: 0 in _cells(table), rows("5 0 / 2 4")),
    "with equal counts off the diagonal": Shape(
        lambda table: len(table) == len(table[0]) == 2 and table[0][1] == table[1][0],
        rows("5 2 / 2 4"),
    ),
    "with a count past 2^16": Shape(
        lambda table: max(_cells(table)) > 2**16, rows("70300 70000 / 69500 70100")
    ),
    "with a count past 2^31": Shape(
        lambda table: max(_cells(table)) > 2**31, rows("3000000001 9 / 2 3000000001")
    ),
}
_OF_TABLES = {
    "with a count past 2^31": Shape(
        lambda table: max(_cells(table)) > 2**31, rows("5 1 / 3000000000 3000000001")
    ),
    "with a 2 x 2 table": Shape(lambda table: len(table) == len(table[0]) == 2, rows("5 1 / 2 4")),
    "with a wide table": Shape(lambda table: len(table) < len(table[0]), rows("4 1 1 / 1 2 3")),
    "with a tall table": Shape(lambda table: len(table) > len(table[0]), rows("4 1 / 1 2 / 1 3")),
    "with a square table past 2 x 2": Shape(
        lambda table: len(table) == len(table[0]) > 2, rows("3 1 0 / 1 2 1 / 0 1 3")
    ),
    "with over 16 cells": Shape(
        lambda table: len(_cells(table)) > 16, rows("2 0 0 1 0 0 / 0 1 0 0 2 0 / 0 0 2 0 0 1")
    ),
    "with an empty row": Shape(lambda table: not all(map(any, table)), rows("4 1 / 0 0 / 1 3")),
    "with an empty column": Shape(
        lambda table: not all(map(any, zip(*table))), rows("4 0 1 / 1 0 3")
    ),
    "with equal row totals": Shape(lambda table: len({*map(sum, table)}) == 1, rows("5 1 / 2 4")),
}
_OF_TRIALS = {
    "with no success": Shape(lambda samples: samples[0][0] == 0, rows("0 7")),
    "with no failure": Shape(lambda samples: samples[0][1] == 0, rows("7 0")),
    "with one success": Shape(lambda samples: samples[0][0] == 1, rows("1 7")),
    "with one failure": Shape(lambda samples: samples[0][1] == 1, rows("7 1")),
    "with as many successes as failures": Shape(
        lambda samples: samples[0][0] == samples[0][1], rows("4 4")
    ),
    "with over 2^16 trials": Shape(lambda samples: sum(samples[0]) > 2**16, rows("35200 35000")),
    "with over 2^31 trials": Shape(
        lambda samples: sum(samples[0]) > 2**31, rows("1500030000 1500000000")
    ),
}
_OF_PVALUES = {
    "with one p-value": Shape(lambda samples: len(samples[0]) == 1, rows("0.25")),
    "with a p-value of 1": Shape(lambda samples: 1 in samples[0], rows("0.125 1 0.25")),
    "with sorted p-values": Shape(
        lambda samples: len({*samples[0]}) > 2 and samples[0] == sorted(samples[0]),
        rows("0.0625 0.125 0.25"),
    ),
}
_BY_DESIGN = {
    designs.GROUPS: _OF_GROUPS,
    designs.BLOCKS: _OF_BLOCKS,
    designs.BINARY_BLOCKS: _OF_BLOCKS,
    designs.STRATA: _OF_STRATA,
    designs.CONTINGENCY: _OF_ANY_TABLE | _OF_TABLES,
    designs.MATCHED_COUNTS: _OF_ANY_TABLE,
    designs.TRIALS: _OF_TRIALS,
    designs.PVALUES: _OF_PVALUES,
}


def far_from_the_null(design):
    """Samples whose p-value may be too small for 1 - cdf."""
    if design.has_blocks:
        return [[[0.0] * 70, [0.0] * 70, [1.0] * 70]]
    if design.is_counts and design.layout:
        return (
            [rows("1 70")]
            if design is designs.TRIALS
            else [rows("1 70 / 0 1"), rows("40 0 / 0 40")]
        )
    if design in (designs.GROUPS, designs.TWO_SAMPLES, designs.STRATA):
        return [
            [[*first], [*range(18, 54)]] for first in (range(-18, 18), (*range(18), *range(54, 72)))
        ]
    return []


def shapes_of(design):
    return _BY_DESIGN.get(design, {})
