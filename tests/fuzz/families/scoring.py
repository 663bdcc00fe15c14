"""Linear rank tests and their kin, and multiple comparisons."""

from fractions import Fraction
from itertools import combinations

from tests.fuzz.drawing import ALTERNATIVES
from tests.fuzz.families.locating import BOTH, HUNDREDS, RULES
from tests.fuzz.judging import Between, Near, real
from tests.fuzz.spelling import Source
from tests.fuzz.trials import fuzzes, procedure_trial, value_trial, with_test_fields
from tests.oracles import comparisons, counts, details, placements, scores
from tests.oracles.arrangements import cut_into
from tests.oracles.common import HALF, doubled_midranks

ADJUSTMENTS = (
    "holm",
    "bonferroni",
    "hochberg",
    "benjamini-hochberg",
    "benjamini-yekutieli",
    "none",
)
# The most values of two groups that the oracle counts quickly, however they tie.
MOST_SCORED = {
    "wilcoxon": 70,
    "ansari-bradley": 70,
    "siegel-tukey": 26,
    "mood": 36,
    "savage": 22,
    "klotz": 22,
    "van-der-waerden": 22,
    "lambda rank, size: rank**3": 22,
    "lambda rank, size: -1 / (rank + size)": 22,
    "lambda rank, size: 2**62 * (rank > 2) - rank": 22,
    "lambda rank, size: int(3 * rank > size)": 70,
}
IRRATIONAL = ("statistic", "z", "null_mean", "null_variance")


@fuzzes("linear_rank_test", rounds=50)
@fuzzes("ansari_bradley_test", "mood_test", rounds=20)
def linear_ranks(draw, name):
    own = {"ansari_bradley_test": "ansari-bradley", "mood_test": "mood"}.get(name)
    rule = own or draw.choice(list(MOST_SCORED))
    count = 2 if own else draw.one_of(2, 2, 2, 3, 4)
    most = MOST_SCORED[rule] if count == 2 else 9
    size = draw.size((count, 9), (count, most), (most * 3 // 4, most), (most, 150))
    groups = draw.tied_samples(*draw.split(size, count))
    options = draw.method(exact=size <= most) | draw.options(tie_scores=("midrank", "average"))
    if count == 2:
        options |= draw.options(alternative=ALTERNATIVES, two_sided=RULES)
    is_function = rule.startswith("lambda")
    if not own:
        options["scores"] = Source(rule) if is_function else rule

    def oracle(*groups, **options):
        options["scores"] = eval(rule) if is_function else rule
        answer = scores.linear_rank_test(*groups, **options)
        answer |= details.linear_rank_test(*groups, **options)
        if rule in scores.POWER_OF_QUANTILE:  # their sums may cancel
            answer["score_sums"] = [Near(total, 1) for total in answer["score_sums"]]
            answer |= {
                key: Near(answer[key], 1) for key in IRRATIONAL if answer.get(key) is not None
            }
        return answer

    yield procedure_trial(draw, name, [oracle], groups, options, ordinal=True)


@fuzzes("brunner_munzel_test", rounds=30)
def brunner_munzel(draw, name):
    size = draw.size((4, 9), (10, 19), (20, 70), HUNDREDS)
    first, second = draw.split(size - 2)
    samples = draw.tied_samples(first + 1, second + 1)
    options = draw.options(alternative=ALTERNATIVES, two_sided=RULES, approximation=("t", "normal"))
    options |= draw.method(exact=size <= 19 or (size <= 70 and len({*samples[0], *samples[1]}) < 6))
    oracles = placements.brunner_munzel_test, details.brunner_munzel_test
    yield procedure_trial(draw, name, oracles, samples, options, ordinal=True)


@fuzzes("median_test", rounds=30)
def about_the_median(draw, name):
    count = draw.one_of(2, 2, 3, 4, 7)
    size = draw.size((count + 1, 12), (13, 70), (55, 70), HUNDREDS)
    groups = draw.tied_samples(*draw.split(size, count))
    options = draw.options(at_median=("below", "above", "drop"), continuity=BOTH)
    options |= draw.method(exact=size <= 70 or count <= 3)
    if count == 2:
        options |= draw.options(alternative=ALTERNATIVES, two_sided=(*RULES, "probability"))
    oracles = counts.median_test, details.median_test
    yield procedure_trial(draw, name, oracles, groups, options, ordinal=True)


def _adjusted(pvalues, adjust):
    """No adjusted value falls as a p-value rises, so the ends of ranges give the ends."""
    if not isinstance(pvalues[0], Between):
        return comparisons.adjust_pvalues(pvalues, adjust=adjust)["values"]
    lows = _adjusted([max(real(each.low), 0) for each in pvalues], adjust)
    return list(map(Between, lows, _adjusted([real(each.high) for each in pvalues], adjust)))


def _pair_fields(groups, pair, options):
    if options["test"] != "dunn":
        oracle, (x, y) = comparisons.PAIR_TESTS[options["test"]], (groups[place] for place in pair)
        return oracle(x, y, **options) | getattr(details, oracle.__name__)(x, y, **options)
    ranks = cut_into(doubled_midranks([v for group in groups for v in group]), map(len, groups))
    return {
        "n": sum(map(len, groups)),
        "sizes": [len(groups[place]) for place in pair],
        "mean_ranks": [HALF * sum(ranks[place]) / len(groups[place]) for place in pair],
    }


@fuzzes("pairwise_tests", rounds=36)
def pairs_of_groups(draw, name):
    test, count = draw.one_of("dunn", "dunn", "rank-sum", "signed-rank"), draw.one_of(2, 3, 3, 4, 6)
    most = 24 if test == "dunn" else 90
    size = draw.size((count, 12), (count, most), (count, most), HUNDREDS)
    is_matched = test == "signed-rank"
    groups = draw.tied_samples(
        *([size // count] * count if is_matched else draw.split(size, count))
    )
    asked = draw.options(alternative=ALTERNATIVES, two_sided=RULES, adjust=ADJUSTMENTS)
    asked |= draw.options(continuity=BOTH, tie_correction=BOTH, zeros=("drop", "pratt", "split"))
    asked |= draw.method(exact=size <= most) | {"test": test}

    def oracle(*groups, **options):
        answer, tests = comparisons.pairwise_tests(*groups, **options), []
        method = options["method"] if asked["method"] == "auto" else asked["method"]
        pairs = combinations(range(count), 2)
        for pair, statistic, pvalue in zip(pairs, answer["statistics"], answer["pvalues"]):
            fields = {"pair": pair, "statistic": statistic, "pvalue": pvalue}
            fields |= _pair_fields(groups, pair, options)
            tests.append(with_test_fields(fields, asked | {"method": method}))
        pvalues = [each["pvalue"] for each in tests]
        adjusted = _adjusted(pvalues, asked["adjust"])
        return answer | {
            "n": len(groups[0]) if is_matched else sum(map(len, groups)),
            "method": asked["method"],
            "seed": asked.get("rng"),
            "pvalues": pvalues,
            "adjusted_pvalues": adjusted,
            "comparisons": [each | {"adjusted_pvalue": p} for each, p in zip(tests, adjusted)],
        }

    yield procedure_trial(
        draw, name, [oracle], groups, asked, paired=is_matched, ordinal=not is_matched
    )


@fuzzes("adjust_pvalues", rounds=30)
def adjustments(draw, name):
    """Some tie, and some differ by less than a double can show."""
    size = draw.size((1, 6), (1, 6), (7, 70), (71, 400))
    pool = [Fraction(0), Fraction(1), Fraction(1, 10**400), Fraction(2, 10**400)]
    pool += [draw.probability() / draw.one_of(1, 1, size, 10**6) for _ in range(size)]
    pool += [each * (1 - Fraction(1, 10**30)) for each in draw.sample(pool, 4)]
    pvalues = draw.choices(pool, k=size)
    yield value_trial(
        draw, name, comparisons.adjust_pvalues, pvalues, adjust=draw.choice(ADJUSTMENTS)
    )
