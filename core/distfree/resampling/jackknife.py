"""The jackknife."""

from collections.abc import Sequence
from fractions import Fraction

from distfree.catalog.designs import ONE_SAMPLE
from distfree.catalog.procedure import procedure
from distfree.errors import InputError
from distfree.laws import budget
from distfree.numbers.approx import Number
from distfree.numbers.callables import is_array
from distfree.numbers.precision import square_root
from distfree.numbers.reading import Data, read_sample
from distfree.options import NanPolicy
from distfree.resampling.evaluators import STATISTIC, SampleStatistic, evaluator
from distfree.results import Detail, Estimate, Used, result_class

_WORK_FOR_A_VALUE = 30.0  # of each of the n samples


@result_class
class Jackknife(Estimate):
    """`replicates[i]` is the statistic without value i."""

    statistic: Used[str]
    bias: Detail[Number]
    variance: Detail[Number]
    replicates: Detail[Sequence[Fraction]]


@procedure(ONE_SAMPLE, arguments=[STATISTIC])
def jackknife(x: Data, statistic: SampleStatistic, *, nan_policy: NanPolicy = "raise") -> Jackknife:
    """Bias and standard error from the n statistics that each leave one value out.

    bias = (n - 1) (their mean - estimate); variance = (n - 1)/n times their sum of squares.

    >>> jackknife([1, 2, 6], "mean").variance
    Fraction(7, 3)
    """
    sample, omitted = read_sample(x, nan_policy)
    n = len(sample)
    if n < 2:
        raise InputError("the jackknife needs at least 2 values")
    budget.require(_WORK_FOR_A_VALUE * n * n, f"the jackknife of {n:,} values", "bootstrap")
    chosen = evaluator(statistic, sample, is_array(x))
    estimate = chosen.function(chosen.items)
    replicates = [chosen.function(chosen.items[:i] + chosen.items[i + 1 :]) for i in range(n)]
    centre = Fraction(sum(replicates), n)
    squares = Fraction(sum((value - centre) ** 2 for value in replicates))
    size = n * max(map(abs, replicates))
    variance = chosen.number(squares * (n - 1) / n, size * square_root(squares))
    return Jackknife(
        title="Jackknife",
        estimate=chosen.number(estimate, size),
        standard_error=square_root(variance),
        method="exact",
        n=n,
        omitted=omitted,
        statistic=chosen.name,
        bias=chosen.number((n - 1) * (centre - estimate), size),
        variance=variance,
        replicates=replicates,
    )
