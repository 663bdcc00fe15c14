"""The findings that a reproducer alone does not settle, each shown from the peer's own answers."""

import itertools
import math

import numpy as np
import pytest

import distfree as df
from tests.tools.pasting import paste

pytestmark = pytest.mark.peer


def numbers(target, script):
    done = paste(target, script)
    assert done.stdout.strip(), done.stderr
    return [float(word) for word in done.stdout.split()]


def test_r_46_loses_the_upper_tail_and_leaves_out_a_shift_that_its_test_accepts():
    script = """
        x <- c(-3, -2, -1, 0, 1, 5, 6, 8)
        cat(wilcox.test(51:100, 1:50)$p.value, wilcox.test(1:50, 51:100)$p.value,
            wilcox.test(x, conf.int = TRUE)$conf.int, wilcox.test(x, mu = -1.9)$p.value, "\\n")
    """
    upper, lower, low, high, left_out = numbers("webr", script)
    assert upper == 0 and lower == pytest.approx(7.066e-18, rel=1e-3, abs=0)
    assert (low, high) == (-1.5, 6) and left_out > 0.05


def test_coins_bound_under_ties_leaves_out_a_shift_that_its_test_accepts():
    script = """
        test <- function(shift, ...) coin::wilcox_test(
          c(c(0, -2) - shift, 2, -2, -2, 0, 0) ~ factor(rep(1:2, c(2, 5))),
          alternative = "less", distribution = "exact", ...
        )
        bound <- coin::confint(test(0, conf.int = TRUE, conf.level = 0.99))$conf.int[2]
        cat(bound, coin::pvalue(test(3)))
    """
    bound, left_out = numbers("coin", script)
    assert bound == 2 and left_out > 0.01


def test_rs_smoothing_spline_takes_a_third_as_0_333():
    """The integral of (a + bt)^2 from 0 to 1 is a^2 + ab + b^2/3."""
    script = """
        x <- c(0, 1, 3, 4, 7, 9) / 9
        y <- c(1, 5, 2, 8, 3, 9)
        knots <- c(0, 0, 0, x, 1, 1, 1)
        basis <- splines::splineDesign(knots, x)
        curvature <- splines::splineDesign(knots, pmin(x, 1 - 1e-15), derivs = 2)
        for (third in c(1 / 3, 0.333)) {
          roughness <- 0
          for (i in 1:5) {
            a <- curvature[i, ]
            b <- curvature[i + 1, ] - a
            piece <- a %o% a + (a %o% b + b %o% a) / 2 + third * b %o% b
            roughness <- roughness + diff(x)[i] * piece
          }
          fit <- basis %*% solve(crossprod(basis) + 0.01 * roughness, crossprod(basis, y))
          cat(max(abs(fit - smooth.spline(x, y, lambda = 0.01, all.knots = TRUE)$y)), "")
        }
    """
    documented, rounded = numbers("r", script)
    assert documented > 1e-4 and rounded < 1e-11


def test_commons_math_finds_a_sample_unlike_itself():
    script = """
        double[] x = {1, 2, 3, 4, 5, 6, 7, 8};
        var test = new org.apache.commons.math3.stat.inference.WilcoxonSignedRankTest();
        System.out.println(test.wilcoxonSignedRankTest(x, x, true));
    """
    assert numbers("commons-math", script) == [2 / 256]


def test_scipys_permutation_method_splits_equal_correlations():
    from scipy import stats

    x, y = [1, 2, 3, 4, 5], [2, 8, 4, 10, 1]
    orders = itertools.permutations(y)
    assert sum(np.dot(x, order) >= np.dot(x, y) for order in orders) == 63
    found = stats.pearsonr(x, y, alternative="greater", method=stats.PermutationMethod())
    assert found.pvalue <= 62 / 120  # how many are lost depends on the BLAS kernel


def test_scipys_spline_seeks_no_penalty_above_n():
    """Stretching x by 10 should only multiply the best penalty by 1,000."""
    from scipy.interpolate import make_smoothing_spline

    x = np.arange(30.0)
    y = np.sin(x / 4) + np.cos(x**2) / 3
    stretched = make_smoothing_spline(10 * x, y)(10 * x)
    assert stretched == pytest.approx(make_smoothing_spline(10 * x, y, lam=30)(10 * x), abs=1e-5)
    assert max(abs(stretched - make_smoothing_spline(x, y)(x))) > 0.1


def test_scikit_learn_splits_no_feature_in_small_units():
    from sklearn.tree import DecisionTreeRegressor

    def leaves(unit):
        return DecisionTreeRegressor().fit([[unit], [2 * unit]], [0, 1]).get_n_leaves()

    assert (leaves(1e-6), leaves(1e-8)) == (2, 1)


def test_a_pandas_frame_drops_infinities_that_a_series_ranks():
    import pandas as pd

    frame = pd.DataFrame({"x": [1, 2, 3, math.inf], "y": [2, 3, 4, 1]})
    assert frame.corr("spearman").loc["x", "y"] == 1
    assert frame["x"].corr(frame["y"], "spearman") == pytest.approx(-0.2)


def preset_samples():
    """On both sides of the rank tests' switches: plain, with ties, and with ties and zeros."""
    generator = np.random.default_rng(6)
    for n in (9, 10, 49, 50):
        x, y = generator.normal(0.3, size=(2, n))
        yield x.round(6).tolist(), y.round(6).tolist()
        yield x.round(1).tolist(), y.round(1).tolist()
        yield x.round(1).tolist(), np.r_[x[:2], y[2:]].round(1).tolist()


def test_the_r_46_preset_is_what_r_46_prints():
    calls = {
        "sign": "binom.test(sum(x > y), sum(x != y))",
        "signed-rank": "wilcox.test(x, y, paired = TRUE)",
        "rank-sum": "wilcox.test(x, y)",
        "t": "t.test(x, y, paired = TRUE)",
        "two-sample-t": "t.test(x, y)",
        "kruskal-wallis": "kruskal.test(list(x, y))",
        "pearson": "cor.test(x, y)",
        "kendall": "cor.test(x, y, method = 'kendall')",
        "spearman": "cor.test(x, y, method = 'spearman')",
        "ks-two-sample": "ks.test(x, y)",
    }
    samples = list(preset_samples())
    shown = ", ".join(f"{call}$p.value" for call in calls.values())
    lines = (
        f"x <- c{tuple(x)}\ny <- c{tuple(y)}\ncat(sprintf('%.17g', c({shown})), '\\n')"
        for x, y in samples
    )
    rows = np.reshape(numbers("webr", "\n".join(lines)), (len(samples), len(calls)))
    for (x, y), row in zip(samples, rows):
        for name, printed in zip(calls, row):
            ours = [
                float(each.pvalue)
                for each in df.explain(name, x, y).defaults
                if each.programs == ("R 4.6",)
            ]
            if ours or name != "spearman":  # whose Edgeworth series the preset may lack
                assert ours == [pytest.approx(printed, rel=1e-4 if "ks" in name else 1e-7)], name
