"""Approximate and simulated p-values: sound ones are not accused, and unsound ones are."""

import functools
import math

import numpy as np
import pytest

import distfree as df
from distfree.catalog.conventions import published
from distfree.catalog.procedure import PROCEDURES
from distfree_tools.suite.golden.collection import golden_root
from distfree_tools.suite.golden.loader import load_file
from distfree_tools.suite.golden.model import as_double
from distfree_tools.suite.judge import truth
from distfree_tools.suite.judge.approximations import FEWER_DIGITS, another_approximation
from distfree_tools.suite.judge.corroboration import OtherAnswers
from distfree_tools.suite.judge.expected import right_fields
from distfree_tools.suite.judge.survey import Survey, least_pvalue
from distfree_tools.suite.judge.trial import Trial
from tests.judge.canned import Canned, Court, case_of, judged, verdict
from tests.truth import tables

ASYMPTOTIC = {"method": "asymptotic"}
ALONE = OtherAnswers(Survey(Canned("lilliefors_test", []), suite=()))
SKEWED = [1, 2, 2.5, 3, 4, 5, 7, 9, 12, 25]
NOISE = 1 + math.pi * 1e-9  # takes a round number off the shares k/B


@functools.cache
def grid(name):
    return {case.id: case for case in load_file(golden_root() / "grid" / f"{name}.yaml").cases}


def cases_of_fit():
    cases = [*grid("fitted-normal").values(), *grid("given-distribution").values()]
    return [case for case in cases if case.option("method") == "asymptotic"]


def right(case, field="pvalue"):
    return as_double(case.expect[field].value)


def size_of(case):
    return int(case.expect["n"].value)


def law_of(case):
    name = case.procedure.command
    if name == "anderson-darling":
        return f"{name}-given" if "cdf" in case.arguments else f"{name}-fitted"
    return name


def made_up(procedure, inputs, options=ASYMPTOTIC):
    result = PROCEDURES[procedure].call(inputs | options)
    expect = {name: repr(float(getattr(result, name))) for name in ("statistic", "pvalue")}
    if "cdf" in inputs:
        parameters = list(map(str, inputs["cdf"].parameters))
        inputs = inputs | {"cdf": {"distribution": "Uniform", "parameters": parameters}}
    return case_of(procedure, inputs, expect, options)


def reason(case, **answer):
    """What excuses a wrong answer, without the search for a failure's cause."""
    return another_approximation(Trial(case, {}, answer, 9), [], ALONE)


def taking_only(case, *names):
    """A judge whose adapter names these arguments."""
    court = Court(case.procedure.name)
    court.target.handshake.procedures[case.procedure.name] = names
    return court


@pytest.mark.parametrize(
    ("true", "factor"), [(0.5, 1.25), (0.05, 1.25), (0.049, 1.5), (0.001, 1.5), (0.0009, 3)]
)
def test_an_unknown_approximation_is_held_to_a_ratio(true, factor):
    for inside in (true * factor / NOISE, true / factor * NOISE):
        assert truth.why_near_enough(inside, true) == truth.NEAR_THE_TRUTH
    for outside in (true * factor * NOISE, true / factor / NOISE):
        assert truth.why_near_enough(outside, true) is None


@pytest.mark.parametrize(
    ("pvalue", "true", "why"),
    [
        (1e-200, 9e-5, truth.FAR_TAIL),
        (1e-200, 1.1e-4, None),
        (0.00099 * NOISE, 1.1e-4, truth.FAR_TAIL),
        (0.0, 1e-30, truth.FAR_TAIL),
        (0.001, 1e-30, truth.CLIPPED),
        (1 - 0.999, 1e-30, truth.CLIPPED),
        (0.001 * NOISE, 1e-30, None),
        (0.002, 1e-30, None),
        (0.002, 0.0, None),
        (0.002, 1e-5, truth.SIMULATED),
        (0.0, 0.013, truth.SIMULATED),
        (0.0, 0.014, None),
        (1 - 0.997, 0.01, truth.SIMULATED),
        (0.003 * NOISE, 0.01, None),
        (0.1, 0.05, None),
        (1.0, 0.9, truth.NEAR_THE_TRUTH),
        (1.0001, 0.99, None),
        (-1e-9, 1e-30, None),
        (math.nan, 0.5, None),
    ],
)
def test_the_far_tail_and_simulations(pvalue, true, why):
    assert truth.why_near_enough(pvalue, true) == why


@pytest.mark.parametrize("draws", [999, 1000, 2000])
@pytest.mark.parametrize("true", [1e-6, 1e-4, 0.001, 0.003, 0.01, 0.04, 0.1, 0.5, 0.999])
def test_an_honest_simulation_is_refused_less_than_once_in_a_million(draws, true):
    def chance(k):
        ways = math.lgamma(draws + 1) - math.lgamma(k + 1) - math.lgamma(draws - k + 1)
        return math.exp(ways + k * math.log(true) + (draws - k) * math.log1p(-true))

    likely = [k for k in range(draws + 1) if chance(k) > 1e-12]
    for extra in (0, 1):
        shares = {k: (k + extra) / (draws + extra) for k in likely}
        refused = (k for k in likely if not truth.why_near_enough(shares[k], true))
        assert sum(map(chance, refused)) < 1e-6


@pytest.mark.parametrize("side", [1, -1])
def test_the_references_formula_may_be_evaluated_roughly(side):
    case = made_up("shapiro_wilk_test", {"x": SKEWED})
    w, p = right(case, "statistic"), right(case)
    assert judged(case, statistic=w + side * 0.99e-4, pvalue=p)["cause"] == FEWER_DIGITS
    assert verdict(case, statistic=w + side * 1.01e-4, pvalue=p) == "fail"
    assert judged(case, pvalue=p * (1 + side * 0.0099))["cause"] == FEWER_DIGITS
    assert judged(case, pvalue=p * (1 + side * 0.0101))["cause"] == truth.NEAR_THE_TRUTH


def test_the_end_of_a_table_must_be_declared_unless_it_is_one_in_a_thousand():
    far = made_up("lilliefors_test", {"x": [*SKEWED, 500]})
    assert judged(far, pvalue=0.001)["cause"] == truth.CLIPPED
    assert verdict(far, pvalue=0.01) == verdict(far, "table-range", pvalue=0.03) == "fail"
    assert verdict(far, "table-range", pvalue=0.01) == "differs"
    central = made_up("lilliefors_test", {"x": SKEWED[:6]})
    assert verdict(central, pvalue=0.2) == verdict(central, "table-range", pvalue=0.01) == "fail"
    assert verdict(central, "table-range", pvalue=0.2) == "differs"


def test_the_two_sample_limit_is_held_to_the_exact_law():
    inputs = {"x": [1, 2, 3, 4, 5, 7, 10], "y": [6, 8, 9, 11, 12, 13]}
    case = made_up("cramer_von_mises_two_sample_test", inputs)
    exact = float(df.cramer_von_mises_two_sample_test(**inputs, method="exact").pvalue) * NOISE
    verdicts = [verdict(case, pvalue=exact * factor) for factor in (0.5, 1, 1.4, 2)]
    assert verdicts == ["fail", "differs", "differs", "fail"]


def test_the_cases_of_fit_leave_no_gap():
    for law, least in tables.LEAST_SIZE.items():
        cases = [case for case in cases_of_fit() if law_of(case) == law]
        sizes = np.array(sorted(set(map(size_of, cases))))
        steps = sizes[1:] / sizes[:-1]
        assert sizes[0] == least and sizes[-1] >= 2000 and steps.max() <= 10
        assert steps[(sizes[1:] <= 200) & (sizes[1:] > 2)].max() <= 1.5
        edges = [0.001, 0.003, 0.01, 0.025, 0.05, 0.1, 0.2, 0.4, 0.6, 0.8, 1]
        assert np.histogram(list(map(right, cases)), edges)[0].min() > 0


def frozen_truth(case):
    tail = tables.true_tail(law_of(case), size_of(case), right(case, "statistic"))
    return tail and tail.probability


@pytest.mark.parametrize("floor", [0.002, 0.01, 0.05])
def test_a_floor_fails(floor):
    case = made_up("lilliefors_test", {"x": [*SKEWED * 3, 5000]})
    assert reason(case, pvalue=floor) is None


@pytest.mark.slow
def test_the_frozen_truth_passes_and_its_double_and_half_do_not():
    tried = 0
    for case in cases_of_fit():
        true = frozen_truth(case)
        if not true or (law_of(case), size_of(case)) == ("shapiro-wilk", 3):  # which is exact
            continue
        assert reason(case, pvalue=true), case.id
        if 0.001 < true < 0.2 and size_of(case) > 2:  # below, the limit itself is twice the truth
            tried += 1
            wrong = 2 * true if tried % 2 else true / 2
            assert reason(case, pvalue=wrong) is None, case.id
    assert tried > 40


def test_a_simulation_passes_where_the_reference_happens_to_be_exact():
    case = made_up("shapiro_wilk_test", {"x": [1, 2, 4]})
    assert reason(case, pvalue=0.65) == truth.SIMULATED
    assert reason(case, pvalue=0.65 * NOISE) is reason(case, pvalue=0.75) is None


FAULTS = {
    "doubled": lambda p: min(2 * p, 1),
    "halved": lambda p: p / 2,
    "zero": lambda p: 0.0,
    "floored at 0.25": lambda p: max(p, 0.25),
    "doubled and rounded": lambda p: round(min(2 * p, 1), 3),
}


@pytest.mark.parametrize("fault", FAULTS)
@pytest.mark.parametrize("law", tables.LEAST_SIZE)
def test_a_spoiled_formula_fails(law, fault):
    cases = (case for case in cases_of_fit() if law_of(case) == law and 5 <= size_of(case) <= 21)
    case = min(cases, key=lambda case: abs(right(case) - 0.13))
    assert reason(case, pvalue=FAULTS[fault](right(case))) is None


KS = {"x": [1, 2, 3, 4, 5, 8, 10], "y": [6, 7, 9, 11, 12, 13, 14]}
UNEVEN = {"x": [1, 2, 3, 4, 5, 8, 10], "y": [3.5, 6, 7, 9, 11, 12, 13, 14, 15, 16]}
FIT = {"x": [1, 2, 4, 5, 8], "cdf": df.Uniform(0, 20)}
FAR_FIT = FIT | {"cdf": df.Uniform(0, 35)}
RANKS = {"x": list(range(12)), "y": [3, 0, 5, 1, 9, 2, 4, 11, 7, 6, 10, 8]}
PLAIN = {"continuity": False}
HALVES = {"groups": [[1, 2, 3, 7], [4, 5, 6, 8, 9]]}
# Each value was computed with SciPy, or with R and its packages goftest and coin.
FORMULAS = [
    ("stephens", "ks_two_sample_test", KS, {}, 0.0275003410917),
    ("stephens", "ks_test", FIT, {"alternative": "greater"}, 0.015523448643),
    ("hodges", "ks_two_sample_test", UNEVEN, {"alternative": "greater"}, 0.0250792545709),
    ("effective-size", "ks_two_sample_test", UNEVEN, {}, 0.0565522282382),
    ("miller", "ks_test", FIT, {}, 0.03008),
    ("iman", "signed_rank_test", {"x": [3, -1, 8, 5, 12, 7, -2, 9]}, PLAIN, 0.0219088601528),
    ("z-as-t", "rank_sum_test", UNEVEN, {}, 0.0242258175109),
    ("n-minus-one", "median_test", HALVES, PLAIN | {"alternative": "less"}, 0.161099403081),
    ("spearman-t", "spearman_test", RANKS, {}, 0.0184527180284),
    ("edgeworth", "spearman_test", RANKS, {}, 0.0221592071503),
    ("edgeworth", "spearman_test", RANKS, {"alternative": "less"}, 0.989779060789),
    ("limiting-law", "anderson_darling_test", FIT, {}, 0.0301238663662),
    ("limiting-law", "cramer_von_mises_test", FIT, {}, 0.0221709772663),
    ("unmatched-limit", "cramer_von_mises_two_sample_test", KS, {}, 0.0135627387243),
    ("csorgo-faraway", "cramer_von_mises_test", FAR_FIT, {}, 0.000976623720729),
]


@pytest.mark.parametrize(("name", "procedure", "inputs", "options", "pvalue"), FORMULAS)
def test_a_published_formula_differs_by_name(name, procedure, inputs, options, pvalue):
    case = made_up(procedure, inputs, options | ASYMPTOTIC)
    court = taking_only(case, *inputs, *options, "method")
    entry = court.hear(case, {"result": {"pvalue": pvalue}})
    assert entry["verdict"] == "differs" and entry["cause"].startswith(f"{name}: ")
    assert reason(case, pvalue=pvalue, statistic=right(case, "statistic") * 1.01) is None
    if not case.procedure.approximated:
        assert reason(case, pvalue=pvalue * 1.001) is None


def test_no_formula_excuses_the_exact_method():
    assert verdict(made_up("ks_two_sample_test", KS, {}), pvalue=0.0275003410917) == "fail"


def test_dallal_and_wilkinsons_formula_is_known_where_it_has_drifted():
    case = grid("fitted-normal")["grid/lilliefors/skewed/n=10000/3"]
    scaled = right(case, "statistic") * 100**0.49 * math.sqrt(102.78019)
    pvalue = math.exp(-7.01256 * scaled**2 + 2.99587 * scaled - 0.122119 + 0.0974598 + 0.0167997)
    assert judged(case, pvalue=pvalue)["cause"].startswith("dallal-wilkinson: ")


def test_statsmodels_table_is_known_between_its_rows():
    between = grid("fitted-normal")["grid/lilliefors/skewed/n=69/-5.4"]
    assert reason(between, pvalue=0.008473319063).startswith("straight-in-n: ")
    assert reason(between, pvalue=2 * right(between)) is None
    dense = grid("fitted-normal")["grid/lilliefors/skewed/n=21/-5.4"]
    assert reason(dense, pvalue=1.8 * right(dense)) is None


def test_every_published_formula_is_tried():
    tried = {name for name, *_ in FORMULAS} | {"dallal-wilkinson", "straight-in-n"}
    assert tried == {each.name for each in published()}


def test_an_adapter_that_takes_the_choice_of_formula_must_follow_it():
    case = made_up("spearman_test", RANKS, ASYMPTOTIC | {"approximation": "normal"})
    sent = {"approximation": "normal"}
    assert (
        another_approximation(Trial(case, sent, {"pvalue": 0.0184527180284}, 9), [], ALONE) is None
    )


def test_a_published_formula_goes_with_declarations():
    case = made_up("ks_two_sample_test", KS, {"method": "exact"})
    entry = judged(case, "method=asymptotic", pvalue=0.0275003410917)
    assert entry["cause"].startswith("method=asymptotic: so it says; stephens: ")


@pytest.mark.parametrize("name", [each.name for each in published()])
def test_a_formula_that_has_no_value_excuses_nothing(name):
    (formula,) = (each for each in published() if each.name == name)
    for procedure in filter(formula.applies_to, PROCEDURES.values()):
        inputs = {"x": [1] * 5 if procedure.design.most == 1 else [1]}
        if procedure.design.least == 2:
            inputs["y"] = [1]
        if procedure.spread:
            inputs = {procedure.spread: [[1], [1]]}
        if "cdf" in procedure.parameters:
            inputs["cdf"] = {"distribution": "Uniform", "parameters": [0, 1]}
        case = case_of(procedure.name, inputs, {"pvalue": 1}, ASYMPTOTIC)
        assert reason(case, pvalue=0.7777777123) is None


def simulations(golden):
    cases = (case for file in golden for case in file.cases if case.id.startswith("grid/"))
    return [case for case in cases if case.option("method") == "monte-carlo"]


def test_every_simulating_procedure_has_mid_range_cases(golden):
    simulating = {
        name
        for name, each in PROCEDURES.items()
        if "method" in each.parameters and "monte-carlo" in each.parameters["method"].values
        if "resamples" in each.parameters
    }
    middling = {
        case.procedure.name
        for case in simulations(golden)
        if case.expect.keys().isdisjoint(case.procedure.pvalue_fields)
        or 0.02 < least_pvalue(case) < 0.8
    }
    assert middling == simulating


@pytest.mark.slow
def test_honest_simulations_are_seldom_accused_over_the_whole_suite(golden):
    """By Chernoff's bound. A doubled tail is a share of half the size."""
    total = 0
    for case in simulations(golden):
        if "pvalue" in case.expect and case.expect["pvalue"].error:
            is_doubled = case.run({"resamples": 9}).two_sided == "double"
            sides, draws = 2 if is_doubled else 1, case.arguments["resamples"]
            true, band = right(case) / sides, right_fields(case)["pvalue"]
            ends = band.low / sides + 1 / draws, band.high / sides - 1 / draws
            for end in (each for each in ends if 0 < each < 1):
                ratios = (end / true, (1 - end) / (1 - true))
                total += math.exp(-draws * np.dot((end, 1 - end), np.log(ratios)))
    assert 0 < total < 1e-4


def test_an_adapter_that_cannot_be_told_how_many_to_draw_is_not_asked():
    for case in grid("sampling-error").values():
        names = [name for name in case.arguments if name != "resamples"]
        assert taking_only(case, *names).target.declines(case)


@pytest.mark.parametrize("extra", [0, 1])
def test_a_simulation_passes_with_its_own_random_numbers(extra):
    case = grid("sampling-error")["grid/sign/monte-carlo/untied/alternative=greater"]
    positives = np.random.default_rng(extra).binomial(12, 0.5, 20_000)
    assert verdict(case, pvalue=((positives >= 8).sum() + extra) / (20_000 + extra)) == "pass"
    assert verdict(case, pvalue=(positives > 8).mean()) == "fail"


def test_a_simulation_follows_declarations_within_its_error():
    case = grid("sampling-error")["grid/rank-sum/monte-carlo/ties/alternative=greater"]
    x, y = ([1, 2, 2, 3, 3, 3, 4, 4], [1, 1, 1, 2, 2, 3, 4])
    untied = df.rank_sum_test(x, y, alternative="greater", law="untied")
    p, u_y = float(untied.pvalue), float(untied.u_y)
    assert verdict(case, pvalue=p + 0.013) == "fail"
    assert verdict(case, "law=untied", pvalue=p + 0.013) == "differs"
    assert verdict(case, "law=untied", pvalue=p + 0.02) == "fail"
    assert verdict(case, "u-of-y", statistic=u_y, pvalue=right(case) + 0.01) == "differs"
    assert verdict(case, "u-of-y", statistic=u_y, pvalue=right(case) + 0.02) == "fail"


def test_a_simulated_shapiro_wilk_test_may_have_other_weights():
    case = grid("sampling-error")["grid/shapiro-wilk/monte-carlo/fitted/n=10"]
    w = right(case, "statistic") + 5e-5
    assert verdict(case, statistic=w, pvalue=right(case) + 0.01) == "differs"
    assert verdict(case, statistic=w, pvalue=right(case) + 0.03) == "fail"


def bootstrap_answer(case, seed, *, level=None, scale=1):
    x = np.array([as_double(item) for item in case.arguments["x"].expand()])
    statistic = getattr(np, case.arguments["statistic"])
    replicates = statistic(np.random.default_rng(seed).choice(x, (10_000, len(x))), axis=1)
    tail = (1 - (level or float(case.option("level")))) / 2
    low, high = np.quantile(replicates, [tail, 1 - tail])
    return {
        "estimate": float(statistic(x)),
        "bias": float(replicates.mean() - statistic(x)),
        "variance": replicates.var(ddof=1),
        "standard_error": scale * replicates.std(ddof=1),
        "low": low,
        "high": high,
    }


def test_a_bootstrap_passes_with_its_own_random_numbers():
    cases = [case for case in grid("sampling-error").values() if "low" in case.expect]
    for seed in range(5):
        assert {verdict(case, **bootstrap_answer(case, seed)) for case in cases} == {"pass"}
    small = cases[0]
    assert verdict(small, **bootstrap_answer(small, 0, scale=math.sqrt(6 / 5))) == "fail"
    assert verdict(small, **bootstrap_answer(small, 0, level=0.9)) == "fail"
