"""Mistakes in ranks, tails and approximations, which many procedures share."""

from tests.power.mistakes import edits
from tests.sound import laws, parts, special

LOPSIDED = "stratified_rank_sum jonckheere linear_rank ansari_bradley mood brunner_munzel"
RANKED = f"{LOPSIDED} page mann_kendall"
COUNTED = "median_test fisher mcnemar binomial"
SIDED = f"{RANKED} {COUNTED} pairwise"
CHI_SQUARED = "friedman cochran linear_rank median_test fisher independence"
CORRECTED = "page jonckheere mann_kendall pairwise independence " + COUNTED
POOLED = "stratified_rank_sum jonckheere mann_kendall linear_rank ansari_bradley mood pairwise"

MISTAKES = [
    *edits(
        f"{SIDED} friedman cochran independence",
        laws.upper_tail,
        ("the tail leaves out the observed value", ">= observed - slack", "> observed + slack"),
        (
            "the observed value counts half",
            "law.masses[law.values >= observed - slack].sum()",
            "law.masses @ np.sign(1 + np.sign((law.values - observed).round(9))) / 2"
            " + law.masses[law.values > observed + slack].sum() / 2",
        ),
    ),
    *edits(
        "stratified_rank_sum linear_rank brunner_munzel pairwise independence median_test",
        laws.upper_tail,
        ("round-off parts equal statistics", "ROUND_OFF *", "0 *"),
    ),
    *edits(
        "page stratified_rank_sum jonckheere mann_kendall ansari_bradley mood pairwise "
        f"friedman cochran independence {COUNTED}",
        laws.upper_tail,
        (
            "an exact tail is 1 less the rest",
            "law.masses[law.values >= observed - slack].sum()",
            "1 - law.masses[law.values < observed - slack].sum()",
        ),
    ),
    *edits(
        f"{RANKED} {COUNTED} friedman cochran",
        laws.drawn_law,
        ("a simulated p is k/B", "np.append(drawn, observed)", "drawn"),
    ),
    *edits(
        SIDED,
        parts.sided,
        (
            "the doubled tail is not capped",
            "min(1, 2 * min(less, greater))",
            "2 * min(less, greater)",
        ),
        ("only the upper tail is doubled", "2 * min(less, greater)", "2 * greater"),
    ),
    *edits(
        f"{LOPSIDED} median_test fisher binomial pairwise",
        laws.law_pvalue,
        (
            "a lopsided law is taken as symmetric",
            "Law(-law.values, law.masses), -observed",
            "law, 2 * mean - observed",
        ),
    ),
    *edits(
        CORRECTED,
        parts.normal_pvalue,
        ("the continuity correction has the wrong sign", "each - correction", "each + correction"),
        ("the continuity correction is doubled", "each - correction", "each - 2 * correction"),
    ),
    *edits(
        CORRECTED.replace(" independence", ""),
        parts.normal_pvalue,
        (
            "the continuity correction goes toward the mean in either tail",
            "each - correction",
            "each - np.sign(each) * correction",
        ),
    ),
    *edits(
        CORRECTED,
        parts.normal_pvalue,
        (
            "the continuity correction passes the mean",
            "    less, greater =",
            "    if alternative == 'two-sided':\n"
            "        return 2 * normal_upper(abs(abs(gap) - correction) / math.sqrt(spread))\n"
            "    less, greater =",
        ),
    ),
    *edits(
        f"{SIDED} independence",
        special.normal_upper,
        (
            "the normal tail is 1 - cdf",
            "math.erfc(z / math.sqrt(2))",
            "(1 - math.erf(z / math.sqrt(2)))",
        ),
    ),
    *edits(
        CHI_SQUARED,
        special.chi_square_upper,
        ("one degree of freedom too many", "x = statistic / 2", "x, df = statistic / 2, df + 1"),
    ),
    *edits(
        POOLED,
        parts.midranks,
        ("ties get their lowest rank", ', "right") + 1', ") + 2"),
        (
            "ties are ranked in the order given",
            "    ordered = np.sort(values)",
            "    return 1.0 + np.argsort(np.argsort(values, kind='stable'))",
        ),
    ),
    *edits(
        "friedman cochran page theil_sen pairwise",
        parts.read,
        (
            "a missing value is dropped alone, and the rest move up",
            "    if is_paired:",
            "    if is_paired:\n"
            "        kept = [array[~gone] for array, gone in zip(arrays, missing)]\n"
            "        return [each[: min(map(len, kept))] for each in kept]",
        ),
    ),
]
