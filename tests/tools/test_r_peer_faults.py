"""R, coin and Commons Math on blocks, trend, scale and counts: by the suite, and directly."""

import json
import math

import pytest

import distfree as df
from tests.support import require
from tests.tools.pasting import paste

pytestmark = pytest.mark.peer

ONE_MINUS_CDF = "fail", "1 - cdf"
PASS = "pass", ""
# A verdict, and part of its cause.
IN_EACH_R = {
    "traps/far-tail/ansari-bradley/less": ONE_MINUS_CDF,
    "traps/far-tail/ansari-bradley/greater": PASS,
    "traps/far-tail/mood/greater": ONE_MINUS_CDF,
    "grid/mood/size=9/infinities/asymptotic": ("fail", "infinite values are dropped"),
    "grid/mann-kendall/far-greater/exact/alternative=greater": ONE_MINUS_CDF,
    "grid/friedman/one-block/asymptotic": ("error", "dim(X)"),
    "traps/equal-probabilities/binomial/near": ("fail", "1 part in 10^7"),
    "grid/binomial/either-tail/asymptotic/alternative=less": ("differs", "toward-mean"),
    "grid/binomial-interval/10-of-20/asymptotic/alternative=two-sided": PASS,
    "grid/fisher/monte-carlo/2x3": PASS,
    "grid/pairwise-tests/6-groups/asymptotic/test=signed-rank/adjust=benjamini-hochberg": PASS,
}
VERDICTS = {
    "r": IN_EACH_R
    | {
        "traps/ties/ansari-bradley/same-samples": ("fail", "the mean of untied scores"),
        "traps/ties/mood/variance": ("fail", "at an end of the ranks"),
    },
    "webr": IN_EACH_R
    | {"traps/ties/ansari-bradley/same-samples": PASS, "traps/ties/mood/variance": PASS},
    "coin": {
        "traps/far-tail/ansari-bradley/less": PASS,
        "traps/far-tail/friedman": ONE_MINUS_CDF,
        "grid/stratified-rank-sum/at-the-mean/exact": ("fail", "not capped"),
        "grid/stratified-rank-sum/either-tail/exact/alternative=greater": PASS,
        "grid/median/size=7/untied/asymptotic/no-continuity": ("differs", "n-minus-one"),
        "grid/mcnemar/either-tail/exact/alternative=greater": PASS,
        "grid/independence/empty-column/asymptotic": ("unsupported", "declined"),
    },
    "commons-math": {
        "traps/far-tail/independence": ONE_MINUS_CDF,
        "traps/equal-probabilities/binomial/two-modes": ("fail", "outside 0 to 1"),
        "traps/empty-cells/binomial-interval/no-successes": ("error", "degrees of freedom"),
    },
}


def checked(distfree, target, *selected):
    words = [word for each in selected for word in ("--select", each)]
    run = distfree("check", target, *words, "--format", "json")
    require("To install it" not in run.err, target)
    return {case["id"]: case for case in json.loads(run.out)["cases"]}


def numbers(target, *expressions):
    done = paste(target, "\n".join(f"cat(sprintf('%.17g\\n', {each}))" for each in expressions))
    assert done.stdout.strip(), done.stderr
    return [math.nan if word == "NA" else float(word) for word in done.stdout.split()]


def near(value, share=1e-9):
    return pytest.approx(float(value), rel=share, abs=0)


@pytest.mark.parametrize("target", VERDICTS)
def test_the_suites_verdicts(distfree, target):
    evidence = ("grid/*/far-[lg]*", "traps/*/binomial/*")  # without it, other causes would fit
    cases = checked(distfree, target, *VERDICTS[target], *evidence)
    for name, (verdict, cause) in VERDICTS[target].items():
        assert cases[name]["verdict"] == verdict and cause in cases[name].get("cause", ""), name
    if target in ("r", "webr"):
        wrong = cases["traps/far-tail/ansari-bradley/less"]["fields"]["pvalue"]
        assert float(wrong["got"]) == near(-2.7e-15, 0.02)


def test_a_table_that_r_documents_as_too_large_is_declined(distfree, write):
    table = [["1088", "126", "342", "516", "594", "578", "528", "378", "272", "160", "68", "40"]]
    table.append(["12", "1", "5", "4", "11", "7", "6", "5", "4", "2", "1", "1"])
    case = {"id": "large", "procedure": "fisher_test", "inputs": {"table": table}}
    case |= {"expect": {"pvalue": "0.5"}, "witness": "closed-form"}
    path = write("large.yaml", json.dumps({"schema": 1, "title": "Large", "cases": [case]}))
    run = distfree("check", "r", "--cases", path, "--format", "json")
    require("To install it" not in run.err, "r")
    assert "large tables are refused" in json.loads(run.out)["cases"][0]["detail"]


@pytest.mark.parametrize("target", ["r", "webr"])
def test_r_takes_one_tail_from_1_and_sums_its_mirror_image(target):
    lost, summed, *others = numbers(
        target,
        "ansari.test(15:44, c(0:14, 59:45), alternative = 'less')$p.value",
        "ansari.test(c(0:14, 59:45), 15:44, alternative = 'greater')$p.value",
        "mood.test(c(1:50, 151:200), 51:150)$p.value",
        "mood.test(51:150, c(1:50, 151:200))$p.value",
        "cor.test(1:25, 1:25, 'greater', 'kendall')$p.value",
        "cor.test(1:25, 25:1, 'less', 'kendall')$p.value",
    )
    assert lost == near(-2.7e-15, 0.02) and summed == near(1 / math.comb(60, 30))
    assert others == [0, near(2.7445603e-32, 1e-7), 0, near(1 / math.factorial(25))]


@pytest.mark.parametrize("target", ["r", "webr"])
def test_rs_faults_at_the_edges(target):
    two, many, overflowed, away, infinite, absent, finite, likelier, refuses = numbers(
        target,
        "cor.test(1:2, 1:2, method = 'kendall', exact = FALSE)$p.value",
        "cor.test(1:200, (1:200 * 7) %% 201, method = 'kendall', exact = TRUE)$p.value",
        "ansari.test(1:50000, 1:50000 + 0.5)$p.value",  # mn is past 32 bits
        "cor.test(1:3, c(1, 3, 2), 'less', 'kendall', exact = FALSE, continuity = TRUE)$p.value",
        "mood.test(c(1, 4, Inf), c(2, 3, 5))$p.value",
        "mood.test(c(1, 4), c(2, 3, 5))$p.value",
        "mood.test(c(1, 4, 99), c(2, 3, 5))$p.value",
        "binom.test(2, 10, 0.500000001)$p.value",
        "inherits(try(friedman.test(rbind(1:3)), silent = TRUE), 'try-error') + 0",
    )
    assert all(map(math.isnan, (two, many, overflowed)))
    assert away == 0.5  # P(S <= 1) is 5/6; the correction has moved S down to 0, not up to 2
    assert infinite == absent != finite
    assert likelier == near(112 / 1024)  # 8 is likelier than 2, so its 45/1024 does not belong
    assert refuses


def test_r_46_mends_the_tied_tests_of_scale():
    calls = (
        "ansari.test(c(1, 2, 2, 2, 3), c(1, 2, 2, 2, 3), exact = FALSE)$p.value",
        "mood.test(c(0, 0), c(1, -1))$p.value",
    )
    # Mood's averaged scores give x a sum of 1/2, against a mean of 5/2 and a variance of 4/3.
    right = math.erfc(math.sqrt(3 / 2))
    same_samples, mood = numbers("r", *calls)
    assert same_samples < 0.6 and mood < right / 5
    assert numbers("webr", *calls) == [near(1), near(right)]


def test_coin_counts_the_centre_twice_and_takes_a_tail_from_1():
    above_one, lost = numbers(
        "coin",
        "coin::pvalue(coin::oneway_test(c(0.2, 0.1, 0.1, 0.2) ~ gl(2, 2) | gl(2, 1, 4), "
        "distribution = 'exact'))",
        "coin::pvalue(coin::friedman_test(rep(1:3, 50) ~ gl(3, 1, 150) | gl(50, 3)))",
    )
    assert (above_one, lost) == (1.5, 0)  # the second is exp(-50)


@pytest.mark.parametrize(
    "groups", [[[1, 2, 3, 7], [4, 5, 6, 8, 9]], [[1, 2, 6], [3, 4], [5, 7, 8]]]
)
def test_coins_median_test_is_the_n_minus_one_form(groups):
    pooled = tuple(value for group in groups for value in group)
    labels = tuple(place for place, group in enumerate(groups) for _ in group)
    [theirs] = numbers("coin", f"coin::pvalue(coin::median_test(c{pooled} ~ factor(c{labels})))")
    ours = df.median_test(*groups, method="asymptotic", continuity=False)
    scaled = float(ours.statistic) * (ours.n - 1) / ours.n
    tail = math.erfc(math.sqrt(scaled / 2)) if ours.df == 1 else math.exp(-scaled / 2)
    assert theirs == near(tail)


def test_commons_maths_faults_on_counts():
    script = """
        import org.apache.commons.math3.stat.inference.*;
        import org.apache.commons.math3.stat.interval.*;
        var sides = AlternativeHypothesis.TWO_SIDED;
        System.out.println(new BinomialTest().binomialTest(6, 0, 0, sides));
        System.out.println(new ChiSquareTest().chiSquareTest(new long[][] {{50, 0}, {0, 50}}));
        for (int k : new int[] {0, 1, 12}) {
            try {
                new ClopperPearsonInterval().createInterval(12, k, 0.95);
                System.out.println("answers");
            } catch (IllegalArgumentException error) {
                System.out.println("refuses");
            }
        }
    """
    printed = paste("commons-math", script).stdout.split()
    assert printed == ["2.0", "0.0", "refuses", "answers", "refuses"]
