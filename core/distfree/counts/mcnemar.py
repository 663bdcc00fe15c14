"""McNemar's test of matched pairs (McNemar 1947; Edwards 1948)."""

from collections.abc import Sequence
from fractions import Fraction

from distfree.catalog.designs import MATCHED_COUNTS
from distfree.catalog.procedure import procedure
from distfree.counts.inferring import infer_count
from distfree.errors import InputError
from distfree.laws.inference import Request, normal_approximation, z_score
from distfree.laws.peaked import BinomialLaw
from distfree.laws.simulation import Seed
from distfree.numbers.approx import Number
from distfree.numbers.counting import Rows, read_count_table
from distfree.options import RESAMPLES, Alternative, Arithmetic, Method, check_flags
from distfree.results import Detail, Leaning, TestResult, Used, leaning_of, result_class


@result_class
class McNemarResult(TestResult):
    """`discordant` is b and c, the counts of pairs whose outcomes differ.

    `corrected_statistic` is X^2 with Edwards' correction, under `continuity`.
    """

    alternative: Used[Alternative]
    continuity: Used[bool]
    discordant: Detail[Sequence[int]]
    corrected_statistic: Detail[Fraction | None]
    z: Detail[Number | None]

    @property
    def leaning(self) -> Leaning:
        b, c = self.discordant
        return leaning_of(b - c)

    def _glosses(self) -> dict[str, str]:
        b, c = self.discordant
        return {"discordant": f"only the discordant pairs count: b = {b} against c = {c}"}

    def _played_a_part(self, name: str) -> bool:
        if name == "corrected_statistic":
            return self.method == "asymptotic"
        return name != "two_sided" and super()._played_a_part(name)


@procedure(MATCHED_COUNTS, aliases=("paired-proportions", "matched-pairs"), reaches_far=True)
def mcnemar_test(
    table: Rows,
    *,
    alternative: Alternative = "two-sided",
    method: Method = "auto",
    arithmetic: Arithmetic = "auto",
    continuity: bool = True,
    resamples: int = RESAMPLES,
    rng: Seed = None,
) -> McNemarResult:
    """Test whether two matched yes-or-no outcomes have the same chance of a yes.

    The table is [[a, b], [c, d]]: pairs, by their first outcome in rows and their second in
    columns. X^2 = (b - c)^2 / (b + c), or 0 if no pair differs. The exact test is the sign test
    of b among b + c, and reaches 10^12 pairs; "greater" means that b is large. The asymptotic one
    is that test's normal form, which two-sided is chi-square with Edwards' correction.

    >>> mcnemar_test([[10, 7], [1, 12]]).pvalue
    Fraction(9, 128)
    """
    request = Request(
        alternative=alternative, method=method, arithmetic=arithmetic, resamples=resamples, rng=rng
    )
    check_flags(continuity=continuity)
    rows = read_count_table(table)
    if (len(rows), len(rows[0])) != (2, 2):
        raise InputError(f"McNemar's test needs a 2 x 2 table, not {len(rows)} x {len(rows[0])}")
    b, c = rows[0][1], rows[1][0]
    law = BinomialLaw(b + c, Fraction(1, 2), arithmetic=arithmetic)
    z = z_score(b - law.mean, law.variance, alternative, Fraction(1 if continuity else 0, 2))
    corrected = Fraction(max(abs(b - c) - 1, 0) ** 2, b + c or 1)
    return McNemarResult(
        **infer_count(request, "double", law, b, normal_approximation(z, alternative)),
        title="McNemar's test",
        symbol="X2",
        statistic=Fraction((b - c) ** 2, b + c or 1),
        n=sum(map(sum, rows)),
        alternative=alternative,
        continuity=continuity,
        discordant=(b, c),
        corrected_statistic=corrected if continuity else None,
        z=z,
    )
