"""Mistakes in linear rank tests, and in the Brunner-Munzel test."""

from tests.power.mistakes import edits
from tests.sound import scores

SCORED = "linear_rank ansari_bradley mood"

MISTAKES = [
    *edits(
        "linear_rank",
        scores._normal_scores,
        (
            "normal scores are Blom's",
            "np.minimum(ranks, n + 1 - ranks) / (n + 1)",
            "(np.minimum(ranks, n + 1 - ranks) - 3 / 8) / (n + 1 / 4)",
        ),
    ),
    *edits(
        "linear_rank",
        scores._siegel_tukey,
        ("Siegel-Tukey scores alternate singly", "turns % 4 < 2", "turns % 2 == 1"),
        ("Siegel-Tukey scores start at the top", "turns % 4 < 2", "turns % 4 >= 2"),
    ),
    *edits(
        "linear_rank",
        scores._scored,
        (
            "Savage scores start at the top",
            "np.cumsum(1 / (n + 1 - ranks))",
            "np.cumsum(1 / (n + 1 - ranks))[::-1]",
        ),
    ),
    *edits(
        "linear_rank ansari_bradley",
        scores._scored,
        (
            "the scores fold at N/2",
            "np.minimum(ranks, n + 1 - ranks)",
            "np.where(ranks <= n / 2, ranks, n + 1 - np.ceil(ranks))",
        ),
    ),
    *edits(
        "linear_rank mood",
        scores._scored,
        ("the middle rank is cut to a whole number", "(n + 1) / 2", "(n + 1) // 2"),
    ),
    *edits(
        SCORED,
        scores._of_two,
        ("the variance has N for N - 1", "(n * (n - 1))", "(n * n)"),
        (
            "a continuity correction is made",
            "variance, alternative)",
            "variance, alternative, 0.5)",
        ),
        (
            "the variance overflows 32 bits",
            "* m * (n - m) /",
            "* abs(float(np.int64(m * (n - m)).astype(np.int32))) /",
        ),
    ),
    *edits(
        "ansari_bradley",
        scores._of_two,
        (
            "the mean for even N serves for odd",
            "m * parts.average(scores)",
            "m * (parts.average(scores) if n % 2 == 0 else (n + 2) / 4)",
        ),
    ),
    *edits(
        "mood",
        scores._of_two,
        ("no tie correction", "laws.squares(scores)", "(n * (n * n - 1) * (n * n - 4) / 180)"),
        ("the mean ignores ties", "m * parts.average(scores)", "m * (n * n - 1) / 12"),
    ),
    *edits(
        "linear_rank",
        scores._of_several,
        ("the groups are taken to be of one size", "sums**2 / sizes", "sums**2 / np.mean(sizes)"),
    ),
    *edits(
        "linear_rank ansari_bradley",
        scores._linear,
        (
            "a small sum is taken for less spread",
            'name in ("ansari-bradley", "siegel-tukey")',
            "False",
        ),
    ),
    *edits(
        SCORED,
        scores._linear,
        (
            "each sample is centred first",
            "np.concatenate(groups)",
            "np.concatenate([each - np.median(each) for each in groups])",
        ),
    ),
    *edits(
        "brunner_munzel",
        scores._placements,
        ("a tied pair counts 0", "others / 2", "others"),
    ),
    *edits(
        "brunner_munzel",
        scores._studentized,
        (
            "the variances have n for n - 1",
            "m * first / (m - 1), n * second / (n - 1)",
            "first, second",
        ),
        (
            "the variances are weighted the wrong way round",
            "m * first / (m - 1), n * second",
            "n * first / (m - 1), m * second",
        ),
    ),
    *edits(
        "brunner_munzel",
        scores.brunner_munzel_test,
        (
            "the degrees of freedom are N - 2",
            "        if approximation",
            "        df = m + n - 2\n        if approximation",
        ),
        (
            "the degrees of freedom are rounded",
            "        if approximation",
            "        df = round(df)\n        if approximation",
        ),
        (
            "permutations keep the observed variance",
            "np.sqrt(firsts + seconds)",
            "math.sqrt(first + second)",
        ),
        (
            "permutations with no overlap count as 0",
            "np.arctan2(gaps,",
            "np.arctan2(gaps * (firsts + seconds > 0),",
        ),
    ),
]
