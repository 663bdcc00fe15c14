"""The chi-square test of independence (Pearson 1900; Fisher 1922; Yates 1934)."""

import functools
from dataclasses import replace
from fractions import Fraction

from distfree.catalog.designs import CONTINGENCY
from distfree.catalog.procedure import procedure
from distfree.counts.inferring import infer_count
from distfree.errors import UndefinedError
from distfree.laws.inference import Request, chi_square_approximation
from distfree.laws.simulation import Seed
from distfree.laws.table_tails import PearsonTail
from distfree.laws.two_way import TwoWay
from distfree.numbers.approx import Number, brief
from distfree.numbers.counting import Rows, read_count_table
from distfree.numbers.precision import square_root
from distfree.options import RESAMPLES, Arithmetic, Method, check_flags
from distfree.results import Detail, TestResult, Used, result_class


@result_class
class IndependenceResult(TestResult):
    """`effect_size` is Cramér's V, and `least_expected` the smallest expected count.

    `corrected_statistic` is X^2 with Yates' correction, for a 2 x 2 table under `continuity`.
    """

    continuity: Used[bool]
    df: Detail[int]
    least_expected: Detail[Fraction]
    corrected_statistic: Detail[Fraction | None]
    effect_size: Detail[Number]

    def _glosses(self) -> dict[str, str]:
        return {
            "effect_size": f"effect size = {brief(self.effect_size)}: Cramér's V, from 0 to 1; "
            "0 is no effect"
        }

    def _played_a_part(self, name: str) -> bool:
        if name in ("continuity", "corrected_statistic"):
            return self.df == 1 and self.approximation == "chi-square"
        return super()._played_a_part(name)


@procedure(
    CONTINGENCY,
    aliases=(
        "contingency",
        "chi-square-independence",
        "chi2-contingency",
        "homogeneity",
        "crosstab",
    ),
)
def independence_test(
    table: Rows,
    *,
    method: Method = "auto",
    arithmetic: Arithmetic = "auto",
    continuity: bool = True,
    resamples: int = RESAMPLES,
    rng: Seed = None,
) -> IndependenceResult:
    """Test whether the rows and the columns of a table of counts are independent, by X^2.

    X^2 = sum (count - expected)^2 / expected, where expected = row total * column total / n.
    Empty rows and columns are dropped. The exact p-value is the chance, given both margins, of an
    X^2 at least as large. It reaches n = 10^12 for 2 x 2, and about 100 for 4 x 4. The asymptotic
    one is chi-square on (r - 1)(c - 1) degrees of freedom, with Yates' correction if 2 x 2.

    >>> result = independence_test([[3, 0, 0], [0, 2, 1]])
    >>> result.statistic, result.pvalue
    (Fraction(6, 1), Fraction(1, 10))
    """
    request = Request(method=method, arithmetic=arithmetic, resamples=resamples, rng=rng)
    check_flags(continuity=continuity)
    given = TwoWay(read_count_table(table))
    occupied = given.occupied()
    if occupied.df == 0:
        raise UndefinedError("all the counts are in one row or one column, so X^2 is 0/0")
    statistic = occupied.chi_square
    corrected = occupied.yates_chi_square if occupied.df == 1 and continuity else None
    if occupied.df == 1:  # X^2 grows with the distance of one count from its mean
        inference = infer_count(
            replace(request, alternative="two-sided"),
            "distance",
            occupied.corner_law(arithmetic),
            occupied.cells[0][0],
            functools.partial(
                chi_square_approximation, statistic if corrected is None else corrected, 1
            ),
        )
        inference["two_sided"] = None
    else:
        inference = PearsonTail(occupied).infer(request)
    if occupied.shape != given.shape:
        height, width = occupied.shape
        dropped = f"empty rows or columns were dropped, which leaves {height} x {width}"
        inference["note"] = f"{dropped}; {inference['note']}" if "note" in inference else dropped
    return IndependenceResult(
        **inference,
        title="Chi-square test of independence",
        symbol="X2",
        statistic=statistic,
        n=given.n,
        continuity=continuity,
        df=occupied.df,
        least_expected=occupied.least_expected,
        corrected_statistic=corrected,
        effect_size=square_root(statistic / (given.n * (min(occupied.shape) - 1))),
    )
