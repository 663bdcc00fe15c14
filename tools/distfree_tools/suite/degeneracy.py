"""Whether random input allows no test, so that a sound library may refuse it or give NaN."""

import itertools
import math
from collections.abc import Iterable, Sequence

from distfree import TestResult
from distfree.catalog.conventions import Call
from distfree.catalog.designs import CONTINGENCY, MATCHED_COUNTS, PVALUES, STRATA, Design
from distfree.comparisons.family import Comparisons


def has_an_empty_line(rows: Sequence[Sequence[float]]) -> bool:
    """Whether a row or a column of a table holds only zeros."""
    return not all(map(any, (*rows, *zip(*rows))))


def _ranked_together(
    design: Design, samples: Sequence[Sequence[float]]
) -> Iterable[Iterable[float]]:
    if design.has_blocks:
        return zip(*samples)
    if design is STRATA:
        return map(itertools.chain, samples[0::2], samples[1::2])
    return [itertools.chain(*samples)]


def _lacks_variety(design: Design, samples: Sequence[Sequence[float]]) -> bool:
    if design is CONTINGENCY:
        return has_an_empty_line(samples)
    if design is MATCHED_COUNTS:
        return samples[0][1] == samples[1][0] == 0
    if design.is_counts or design is PVALUES:
        return False
    return all(len(set(values)) <= 1 for values in _ranked_together(design, samples))


def is_degenerate(call: Call, result: object) -> bool:
    """One pair that allows no test makes a family so, since it may change their number."""
    if isinstance(result, Comparisons) and result.test != "dunn":
        pairs = itertools.combinations(call.samples, 2)
        return any(_lacks_variety(call.design, pair) for pair in pairs)
    if _lacks_variety(call.design, call.samples):
        return True
    if not isinstance(result, TestResult):
        return False
    # Its null law is a point mass, or its estimated variance is 0.
    return result.details.get("null_variance") == 0 or result.statistic in (math.inf, -math.inf)
