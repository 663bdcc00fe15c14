"""Each habit and fault of the wider toolbox, against the arithmetic of a program that has it."""

import math

import numpy as np
import pytest

import distfree as df
from distfree.catalog.conventions import CONVENTIONS, Call, of_libraries
from distfree.catalog.procedure import PROCEDURES
from tests.support import run_r
from tests.tools.pasting import paste

LIMIT = {"method": "asymptotic"}
RATINGS = {"groups": [[1, 2, 3, 3], [3, 4, 4, 5]], **LIMIT}  # the mean ranks differ by 3.5
PVALUES = {"pvalues": [0.6, 0.01, 0.011, 0.4]}


def under(name, procedure, arguments, **reported):
    arguments = {"method": "exact", **arguments} if "_test" in procedure else arguments
    call = Call(procedure=PROCEDURES[procedure], arguments=arguments, reported=reported)
    return CONVENTIONS[name].changes_to(call)


def doubles(field):
    return np.array(field, dtype=float).tolist()


def both_tails(z):
    return math.erfc(abs(z) / math.sqrt(2))


@pytest.mark.parametrize(
    ("name", "procedure", "arguments", "right"),
    [
        ("yates-past-zero", "independence", {"table": [[2, 4], [3, 6]], **LIMIT}, 0.5 / 0.8**0.5),
        ("yates-past-zero", "median", {"groups": [[1, 4, 5, 8], [2, 3, 6, 7]], **LIMIT}, 0.5**0.5),
        ("yates-past-zero", "binomial", {"k": 5, "n": 10, **LIMIT}, 0.1**0.5),
        ("edwards-past-zero", "mcnemar", {"table": [[9, 2], [2, 7]], **LIMIT}, 0.5),
        ("edwards-past-zero", "mcnemar", {"table": [[5, 0], [0, 5]], **LIMIT}, math.inf),
        ("tie-term-added", "mann_kendall", {"x": [1, 1, 1, 2, 3], **LIMIT}, 6 / (366 / 18) ** 0.5),
    ],
)
def test_a_wrong_normal_form(name, procedure, arguments, right):
    found = under(name, f"{procedure}_test", arguments)["pvalue"]
    assert float(found) == pytest.approx(both_tails(right))


def test_a_correction_that_stops_short_of_zero_is_no_fault():
    assert not under("yates-past-zero", "independence_test", {"table": [[9, 1], [3, 7]], **LIMIT})
    assert not under("edwards-past-zero", "mcnemar_test", {"table": [[9, 3], [2, 7]], **LIMIT})


def test_the_untied_page_law_treats_a_fall_as_the_reverse_of_a_rise():
    """L is 25.5 for the rise, and 13 of the 36 untied outcomes have an L of 25 or more."""
    rising = [[0, 0], [0, 0], [0, 1]]
    for treatments, alternative in ((rising, "greater"), (rising[::-1], "less")):
        arguments = {"treatments": treatments, "alternative": alternative}
        assert 36 * under("untied-page-law", "page_test", arguments)["pvalue"] == 13


@pytest.mark.parametrize(("zeros", "is_negative"), [(15, False), (16, True)])
def test_a_negative_variance_is_a_fault_that_sens_ranks_do_not_excuse(zeros, is_negative):
    x = [0] * zeros + [1] * (20 - zeros)
    arguments = {"x": x, "y": x[1:] + x[:1], **LIMIT}
    assert bool(under("negative-variance", "theil_sen_interval", arguments)) == is_negative
    assert bool(under("sens-ranks", "theil_sen_interval", arguments)) != is_negative


@pytest.mark.parametrize("tolerance", [1e-7, 1e-10, 1e-14])
def test_an_absolute_tolerance(tolerance):
    masses = [math.comb(80, k) * 3 ** (80 - k) / 4**80 for k in range(81)]
    wrong = sum(mass for mass in masses if mass <= masses[70] + tolerance)
    trials = {"k": 70, "n": 80, "p": 0.25}
    found = under("absolute-tolerance", "binomial_test", trials, pvalue=wrong)
    assert float(found["pvalue"]) == pytest.approx(wrong, rel=1e-12, abs=0)


def test_only_an_equally_likely_outcome_is_taken_to_be_left_out():
    mirror, skewed = {"table": [[3, 1], [1, 3]]}, {"k": 3, "n": 4, "p": "2/3"}
    assert under("equals-left-out", "fisher_test", mirror, pvalue=18 / 70)
    assert not under("equals-left-out", "fisher_test", mirror, pvalue=34 / 70)
    assert not under("equals-left-out", "fisher_test", mirror, pvalue=2 / 70)
    assert not under("equals-left-out", "binomial_test", skewed, pvalue=49 / 81)


def test_a_pvalue_by_probability_is_not_made_of_two_tails():
    trials = {"k": 3, "n": 4, "p": "1/3"}  # the masses are 16, 32, 24, 8 and 1, over 81
    for name in ("uncapped", "opposite-tail", "strict-tail"):
        assert not under(name, "binomial_test", trials, pvalue=0.5)
    assert float(under("mid-p", "binomial_test", trials)["pvalue"]) == pytest.approx(5 / 81)
    found = under("always-two-sided", "binomial_test", {**trials, "alternative": "less"})
    assert found["pvalue"] * 9 == 1


@pytest.mark.parametrize(
    ("name", "adjust", "right"),
    [
        ("not-monotone", "holm", [0.6, 0.04, 0.033, 0.8]),
        ("not-monotone", "benjamini-hochberg", [0.6, 0.04, 0.022, 1.6 / 3]),
        ("not-monotone", "benjamini-yekutieli", [1, 1 / 12, 0.55 / 12, 1]),
        ("adjusted-uncapped", "bonferroni", [2.4, 0.04, 0.044, 1.6]),
    ],
)
def test_a_wrong_adjustment(name, adjust, right):
    found = under(name, "adjust_pvalues", {**PVALUES, "adjust": adjust})
    assert doubles(found["values"]) == pytest.approx(right)


def test_dunns_test_done_wrongly():
    def pvalue(variance):
        return [both_tails(3.5 / math.sqrt(variance / 2))]

    def found(name, arguments=RATINGS, **reported):
        return doubles(under(name, "pairwise_tests", arguments, **reported)["pvalues"])

    for variance in (6 - 30 / 7, 6 - 30 / 12, 6 + 30 / 84):
        assert found("dunn-tie-term", pvalues=pvalue(variance)) == pytest.approx(pvalue(variance))
    assert found("undoubled") == pytest.approx([pvalue(6 - 30 / 84)[0] / 2])
    assert not under("dunn-overflow", "pairwise_tests", RATINGS)
    crowded = {"groups": [[1] * 700 + [0] * 9, [1] * 700 + [2] * 9], **LIMIT}
    assert math.isnan(found("dunn-tie-term", crowded)[0])
    assert math.isnan(found("dunn-overflow", crowded, pvalues=[math.nan])[0])
    assert found("dunn-overflow", crowded) > [0.5]
    assert found("one-minus-cdf", {"groups": [range(99), range(99, 199)], **LIMIT}) == [0]


def test_a_tiny_pvalue_that_is_nearly_right_is_no_strict_tail():
    trials = {"k": 60, "n": 60, "alternative": "greater"}
    assert under("strict-tail", "binomial_test", trials, pvalue=0.0) == {"pvalue": 0}
    assert not under("strict-tail", "binomial_test", trials, pvalue=1.000001 * 2.0**-60)


def test_an_overflow_in_mann_kendalls_variance():
    series = {"x": [i * 389 % 1103 for i in range(1, 1101)], **LIMIT}
    assert math.isnan(under("overflow", "mann_kendall_test", series)["pvalue"])


def test_only_a_program_that_reports_a_level_can_echo_it():
    points, ends = {"x": [0, 1, 2, 3], "y": [0, 1, 3, 7]}, {"low": 1.0, "high": 4.0}
    assert under("level-echoed", "theil_sen_interval", points, **ends, achieved_level=0.95)
    assert not under("level-echoed", "theil_sen_interval", points, **ends)


def test_rules_for_dropping_values_do_not_apply_to_successes():
    for name in ("widest-finite", "level-echoed"):
        assert not CONVENTIONS[name].applies_to(PROCEDURES["binomial_interval"])
        assert CONVENTIONS[name].applies_to(PROCEDURES["theil_sen_interval"])


@pytest.mark.slow
@pytest.mark.parametrize("method", ["exact", "asymptotic"])
def test_every_record_can_be_asked_about_every_probe(method):
    changed = set()
    for procedure in (each for each in PROCEDURES.values() if each.can_be_drawn):
        if procedure.design.distribution or "method" not in procedure.parameters:
            continue
        for probe, *_ in procedure.design.probes.values():
            arguments = {**procedure.named(probe), "method": method}
            call = Call(procedure=procedure, arguments=arguments, reported={"pvalue": 0.25})
            changed |= {name for name, each in of_libraries().items() if each.changes_to(call)}
    assert {"falling-pairs", "opposite-sign", "corrected-statistic"} <= changed


def drawn(places, *sizes):
    generator = np.random.default_rng([places, *sizes])
    return [
        generator.normal(j / 2, 1 + j / 2, n).round(places).tolist() for j, n in enumerate(sizes)
    ]


def default_of(program, name, *data, **options):
    defaults = df.explain(name, *data, **options).defaults
    found = [float(each.pvalue) for each in defaults if each.programs == (program,)]
    return found[0] if found else math.nan


def in_r(value):
    return f"c({', '.join(map(str, value))})"


def r_calls():
    """Each test's name, its data and options, and R's call."""
    for x, y in (
        drawn(5, 7, 8),
        drawn(0, 9, 12),
        drawn(1, 20, 21),
        drawn(6, 49, 9),
        drawn(6, 50, 9),
    ):
        both = f"{in_r(x)}, {in_r(y)}"
        yield "ansari-bradley", (x, y), {}, f"ansari.test({both})"
        yield "ansari-bradley", (x, y), {"alternative": "less"}, f"ansari.test({both}, 'less')"
        yield "mood", (x, y), {}, f"mood.test({both})"
        yield "mann-kendall", [x], {}, f"cor.test(1:{len(x)}, {in_r(x)}, method = 'kendall')"
    for groups in (drawn(1, 5, 5, 5), drawn(0, 5, 5, 5)):
        values = in_r(value for group in groups for value in group)
        yield "friedman", groups, {}, f"friedman.test(matrix({values}, 5))"
        pairs = f"pairwise.wilcox.test({values}, rep(1:3, each = 5))"
        yield "pairwise", groups, {"pair": (0, 2)}, f"list(p.value = {pairs}$p.value[2, 1])"
    ones = [1, 1, 0, 1, 1], [0, 1, 0, 0, 1], [0, 0, 0, 1, 0]
    yield "cochran", ones, {}, f"friedman.test(cbind({', '.join(map(in_r, ones))}))"
    for table in ([[9, 2], [2, 7]], [[3, 11], [6, 4]], [[4, 1, 2], [1, 5, 0], [0, 2, 4]]):
        rows = f"rbind({', '.join(map(in_r, table))})"
        yield "fisher", [table], {}, f"fisher.test({rows})"
        yield "independence", [table], {}, f"chisq.test({rows})"
        if len(table) == 2:
            yield "mcnemar", [table], {}, f"mcnemar.test({rows})"
    for chance in (0.3, 0.500000001):
        yield "binomial", (2, 10), {"p": chance}, f"binom.test(2, 10, {chance})"


@pytest.mark.peer
@pytest.mark.parametrize(("program", "target"), [("R up to 4.5", "r"), ("R 4.6", "webr")])
def test_rs_defaults(program, target):
    calls = list(r_calls())
    script = "\n".join(f"cat(sprintf('%.17g\\n', {call[-1]}$p.value))" for call in calls)
    printed = paste(target, script).stdout.split()
    for (name, data, options, call), text in zip(calls, printed, strict=True):
        ours = default_of(program, name, *data, **options)
        assert ours == pytest.approx(float(text), rel=1e-8, nan_ok=text == "NaN"), call


@pytest.mark.peer
def test_coins_defaults():
    x, y, z = drawn(0, 6, 6, 6)
    code = """
        two <- data.frame(v = c(x, y), g = gl(2, 6))
        all <- data.frame(v = c(x, y, z), g = gl(3, 6), b = gl(6, 1, 18))
        sapply(list(
          coin::ansari_test(v ~ g, two), coin::mood_test(v ~ g, two),
          coin::friedman_test(v ~ g | b, all),
          coin::friedman_test(v ~ g | b, transform(all, g = ordered(g))),
          coin::chisq_test(as.table(rbind(c(3, 11), c(6, 4)))),
          coin::mh_test(as.table(rbind(c(3, 11), c(6, 4)))),
          coin::median_test(v ~ g, two), coin::median_test(v ~ g, all),
          coin::mh_test(factor(v > x[1]) ~ g | b, all),
          coin::savage_test(v ~ g, two), coin::savage_test(v ~ g, all), coin::klotz_test(v ~ g, two)
        ), coin::pvalue)
    """
    data = {"ansari-bradley": (x, y), "mood": (x, y), "friedman": (x, y, z), "page": (x, y, z)}
    data["independence"] = data["mcnemar"] = [[[3, 11], [6, 4]]]
    successes = [[int(value > x[0]) for value in each] for each in (x, y, z)]
    calls = [*data.items(), ("median", (x, y)), ("median", (x, y, z)), ("cochran", successes)]
    ours = [default_of("coin", name, *samples) for name, samples in calls]
    for scores, samples in (("savage", (x, y)), ("savage", (x, y, z)), ("klotz", (x, y))):
        ours.append(default_of("coin", "linear-rank", *samples, scores=scores))
    assert ours == pytest.approx(run_r(code, "coin", x=x, y=y, z=z), rel=1e-9)


@pytest.mark.peer
def test_scipys_defaults():
    from scipy import stats

    def check(theirs, name, *data, **options):
        ours = default_of("SciPy", name, *data, **options)
        assert ours == pytest.approx(theirs.pvalue, rel=1e-9), name

    for x, y in (drawn(5, 7, 8), drawn(0, 9, 12), drawn(6, 54, 4), drawn(6, 55, 4)):
        check(stats.ansari(x, y), "ansari-bradley", x, y)
        check(stats.mood(x, y), "mood", x, y)
        check(stats.median_test(x, y), "median", x, y)
        check(stats.brunnermunzel(x, y), "brunner-munzel", x, y)
    for x in (drawn(6, 33)[0], drawn(6, 34)[0], drawn(0, 9)[0], [1, 0, *range(2, 40)]):
        check(stats.kendalltau(range(len(x)), x), "mann-kendall", x)
    for k, n in ((3, 20), (3, 21), (4, 12), (4, 13), (9, 2)):
        columns = drawn(0, *[n] * k)
        check(stats.page_trend_test(np.transpose(columns)), "page", *columns, alternative="greater")
    columns = drawn(0, 6, 6, 6)
    check(stats.friedmanchisquare(*columns), "friedman", *columns)
    for table in ([[2, 4], [3, 6]], [[3, 11], [6, 4]]):
        check(stats.fisher_exact(table), "fisher", table)
        check(stats.chi2_contingency(table), "independence", table)
    check(stats.binomtest(2, 10, 0.500000001), "binomial", 2, 10, p=0.500000001)


@pytest.mark.peer
def test_statsmodels_defaults_and_its_correction():
    from statsmodels.stats.contingency_tables import cochrans_q, mcnemar
    from statsmodels.stats.nonparametric import jonckheere_terpstra, rank_compare_2indep
    from statsmodels.stats.proportion import binom_test

    table, ones = [[9, 2], [2, 7]], ([1, 1, 0, 1, 1], [0, 1, 0, 0, 1], [0, 0, 0, 1, 0])
    unequal = [[3, 11], [6, 4]]
    assert default_of("statsmodels", "mcnemar", unequal) == pytest.approx(mcnemar(unequal).pvalue)
    theirs = cochrans_q(np.transpose(ones)).pvalue
    assert default_of("statsmodels", "cochran", *ones) == pytest.approx(theirs)
    x, y, z = drawn(0, 6, 7, 8)
    theirs = jonckheere_terpstra([x, y, z], "two-sided").pvalue
    assert default_of("statsmodels", "jonckheere", x, y, z) == pytest.approx(theirs)
    theirs = rank_compare_2indep(x, y).pvalue
    assert default_of("statsmodels", "brunner-munzel", x, y) == pytest.approx(theirs)
    ours = default_of("statsmodels", "binomial", 2, 10, p=0.500000001)
    assert ours == pytest.approx(binom_test(2, 10, 0.500000001))
    found = under("edwards-past-zero", "mcnemar_test", {"table": table, **LIMIT})
    assert float(found["pvalue"]) == pytest.approx(mcnemar(table, exact=False).pvalue)


@pytest.mark.peer
@pytest.mark.parametrize(("places", "n"), [(5, 4), (5, 17), (0, 12), (1, 31)])
def test_scipys_slope_and_the_f_of_ranks(places, n):
    from scipy import stats

    x, y, z = drawn(places, n, n, n)
    theirs = stats.theilslopes(y, x, 0.9)
    for name in ("sens-ranks", "intercept-of-medians"):
        found = under(name, "theil_sen_interval", {"x": x, "y": y, "level": 0.9, **LIMIT})
        right = {"low": theirs.low_slope, "high": theirs.high_slope, "intercept": theirs.intercept}
        assert found and all(float(found[key]) == pytest.approx(right[key]) for key in found)
    q = stats.friedmanchisquare(x, y, z).statistic
    found = under("iman-davenport", "friedman_test", {"treatments": [x, y, z], **LIMIT})
    right = stats.f.sf((n - 1) * q / (2 * n - q), 2, 2 * (n - 1))
    assert float(found["pvalue"]) == pytest.approx(right)
