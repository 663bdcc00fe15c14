"""Fisher's exact test (Fisher 1935), and its form for larger tables (Freeman and Halton 1951)."""

import math
from dataclasses import replace
from fractions import Fraction

from distfree.catalog.designs import CONTINGENCY
from distfree.catalog.procedure import procedure
from distfree.counts.inferring import COUNT_RULE, infer_count
from distfree.errors import InputError
from distfree.laws.inference import Inference, Request, normal_approximation, z_score
from distfree.laws.simulation import Seed
from distfree.laws.table_tails import FisherTail
from distfree.laws.two_way import TwoWay
from distfree.numbers.approx import brief
from distfree.numbers.counting import Rows, read_count_table
from distfree.options import (
    RESAMPLES,
    Alternative,
    Arithmetic,
    CountRule,
    Method,
    check_choice,
    check_flags,
)
from distfree.results import Detail, Leaning, TestResult, Used, leaning_of, result_class


@result_class
class FisherResult(TestResult):
    """The statistic is the table's probability, given its margins.

    `odds_ratio` is the sample's ad/bc, for a 2 x 2 table. `chi_square` is Pearson's X^2 of the
    rows and columns that are not empty, uncorrected, on `df` degrees of freedom.
    """

    alternative: Used[Alternative]
    continuity: Used[bool]
    odds_ratio: Detail[Fraction | float | None]
    chi_square: Detail[Fraction | None]
    df: Detail[int]

    @property
    def leaning(self) -> Leaning:
        return None if self.odds_ratio is None else leaning_of(self.odds_ratio - 1)

    def _glosses(self) -> dict[str, str]:
        glosses = {"statistic": "P is the probability of this table, given its margins"}
        if self.odds_ratio is not None:
            glosses["odds_ratio"] = (
                f"odds ratio = {brief(self.odds_ratio)}: the sample's ad/bc, not R's conditional "
                "estimate; 1 is no effect"
            )
        return glosses

    def _played_a_part(self, name: str) -> bool:
        if name in ("chi_square", "df"):
            return self.method == "asymptotic"
        return (name != "continuity" or self.df == 1) and super()._played_a_part(name)


def infer_corner(request: Request, rule: CountRule, table: TwoWay, continuity: bool) -> Inference:
    """The p-value of the top-left count. Pearson's X^2 is the square of its z."""
    correction = Fraction(1, 2) if continuity else Fraction(0)
    z = z_score(table.corner_excess, table.corner_variance, request.alternative, correction)
    normal = normal_approximation(z, request.alternative)
    return infer_count(
        request, rule, table.corner_law(request.arithmetic), table.cells[0][0], normal
    )


def _odds_ratio(table: TwoWay) -> Fraction | float | None:
    if table.shape != (2, 2):
        return None
    (a, b), (c, d) = table.cells
    if b * c == 0:
        return math.inf if a * d else None
    return Fraction(a * d, b * c)


@procedure(
    CONTINGENCY,
    aliases=("fisher-exact", "fishers-exact", "freeman-halton", "fisher-freeman-halton"),
    arguments=[COUNT_RULE],
    shares=("statistic",),
)
def fisher_test(
    table: Rows,
    *,
    alternative: Alternative = "two-sided",
    method: Method = "auto",
    arithmetic: Arithmetic = "auto",
    two_sided: CountRule = "probability",
    continuity: bool = True,
    resamples: int = RESAMPLES,
    rng: Seed = None,
) -> FisherResult:
    """Test whether the rows and the columns of a table of counts are independent.

    Given its margins, a table has probability P = prod(row total!) prod(column total!) /
    (n! prod(count!)). The two-sided p-value adds up the tables that are no likelier, compared
    exactly. In a 2 x 2 table "greater" means that the top-left count is large, and the other
    two-sided rules are on that count. The exact law reaches n = 10^12 for 2 x 2, and about 100
    for 4 x 4. The asymptotic method is Pearson's X^2, with Yates' correction if 2 x 2.

    >>> fisher_test([[3, 1], [1, 3]], alternative="greater").pvalue
    Fraction(17, 70)
    """
    request = Request(
        alternative=alternative, method=method, arithmetic=arithmetic, resamples=resamples, rng=rng
    )
    check_choice("two_sided", two_sided, CountRule)
    check_flags(continuity=continuity)
    given = TwoWay(read_count_table(table))
    if given.shape != (2, 2) and (alternative, two_sided) != ("two-sided", "probability"):
        raise InputError(
            f"a {given.shape[0]} x {given.shape[1]} table has no sides: only "
            'alternative="two-sided" with two_sided="probability" applies'
        )
    occupied = given.occupied()
    if occupied.df > 1:
        inference = FisherTail(occupied).infer(replace(request, alternative="greater"))
        inference["two_sided"] = None if method == "asymptotic" else two_sided
    else:
        corner = given if given.shape == (2, 2) else occupied
        inference = infer_corner(request, two_sided, corner, continuity)
    return FisherResult(
        **inference,
        title="Fisher's exact test" if occupied.df <= 1 else "Fisher-Freeman-Halton test",
        symbol="P",
        statistic=occupied.probability,
        n=given.n,
        alternative=alternative,
        continuity=continuity,
        odds_ratio=_odds_ratio(given),
        chi_square=occupied.chi_square if occupied.df else None,
        df=occupied.df,
    )
