"""The golden files leave no gap, for any procedure in the catalog.

A case's size is its number of pairs or blocks, or else of values or counts. Sizes have no gap if
they start by 6, are at most a factor of 1.5 apart up to 200, and of 10 from there to the largest.
"""

import functools
import itertools
import math
from fractions import Fraction

import pytest

from distfree import DistfreeError
from distfree.catalog.claims import ABOUT_ORDER, ABOUT_SPREADS
from distfree.catalog.designs import (
    BINARY_BLOCKS,
    BLOCKS,
    CONTINGENCY,
    FEATURES,
    FIT,
    MATCHED_COUNTS,
    NO_DATA,
    PAIRS,
    PVALUES,
    SERIES,
    STRATA,
    TRIALS,
)
from distfree.catalog.procedure import PROCEDURES
from distfree.results import Result
from distfree_tools.suite.golden.model import Numeral, as_double, converted
from distfree_tools.suite.golden.values import is_numeric, read_value
from distfree_tools.suite.judge.survey import stored_value

FIRST, DENSE, USUAL_LARGEST = 6, 200, 20_000
# Where a procedure, or one of its methods, stops short of the usual size, and why.
LARGEST = {
    "the law takes time that grows exponentially, or as a high power": {
        "pearson_test exact": 9,
        "spearman_test exact": 13,
        "kruskal_wallis_test exact": 19,
        "van_der_waerden_test exact": 19,
        "cramer_von_mises_two_sample_test exact": 28,
        "bootstrap exact": 6,
        "friedman_test exact": 41,
        "cochran_test exact": 91,
        "linear_rank_test exact": 19,
        "brunner_munzel_test exact": 19,
    },
    "the law takes time that grows as the cube of the size, or faster": {
        "signed_rank_test exact": 200,
        "signed_rank_interval exact": 200,
        "rank_sum_test exact": 300,
        "rank_sum_interval exact": 300,
        "kendall_test exact": 200,
        "permutation_test exact": 200,
        "chi_square_test exact": 200,
        "page_test exact": 91,
        "stratified_rank_sum_test exact": 61,
        "jonckheere_test exact": 135,
        "mann_kendall_test exact": 200,
        "theil_sen_interval exact": 91,
        "ansari_bradley_test exact": 91,
        "mood_test exact": 41,
        "pairwise_tests exact": 91,
    },
    "a plain library sums the tail anew for each count; 2^n is past the doubles by this size": {
        "sign_interval exact": 1100,
        "sign_test_power exact": 1100,
        "sign_test_critical_value exact": 1100,
    },
    "a plain library takes quadratic time, or lists every pair": {
        "sign_test exact": 2000,
        "ks_test exact": 2000,
        "ks_two_sample_test exact": 2000,
        "signed_rank_interval asymptotic": 2000,
        "rank_sum_interval asymptotic": 2000,
        "theil_sen_interval asymptotic": 2000,
        "median_test exact": 2000,
        "independence_test exact": 2000,
        "hodges_lehmann": 2000,
        "probability_of_superiority": 2000,
        "jackknife": 200,
    },
    "the file must list the rows, or an answer as long as the data or their pairs": {
        "ranks": 2000,
        "signed_ranks": 2000,
        "adjust_pvalues": 2000,
        "walsh_averages": 41,
        "pairwise_differences": 61,
        "regression_tree": 2000,
        "classification_tree": 2000,
    },
    "the oracle works to 50 digits at every value, or tries every size": {
        "kde": 2000,
        "binomial_interval exact": 2000,
        "cramer_von_mises_test asymptotic": 2000,
        "anderson_darling_test asymptotic": 2000,
        "shapiro_wilk_test asymptotic": 2000,
        "lilliefors_test asymptotic": 10_000,
        "kernel_smoother": 2000,
        "local_linear_smoother": 2000,
        "smoothing_spline": 2000,
        "breakdown_point": 200,
        "median_efficiency": 200,
        "sign_test_sample_size": 200,
    },
}
# Where one kind of data stops short of that, since only the other has a quick law.
LARGEST_OF_A_KIND = {
    ("kendall_test exact", "tied"): 19,
    ("permutation_test exact", "untied"): 41,
    ("jonckheere_test exact", "tied"): 28,
    ("brunner_munzel_test exact", "untied"): 13,
}
# Designs whose data have no unit, origin or infinity, and why.
NOT_MEASURED = {BINARY_BLOCKS: "the values are 0 and 1", PVALUES: "the values lie from 0 to 1"}
NEVER_UNTIED = {BINARY_BLOCKS: "three values that are 0 or 1 have a tie"}
WITHOUT_ENDS = {"brunner_munzel_test asymptotic": "samples that do not overlap have no p-value"}
NO_SUCH_METHOD = ("bootstrap asymptotic",)
NOT_ASKED = {
    "programs count from 0 or from 1": ("k", "position", "ordered_values", "depth"),
    "programs list different empty bins": ("counts", "edges"),
    "it may as well be the list of them": ("knots", "features"),
    "it is an argument, or what a search ended on": ("penalty", "complexity"),
    "it is the argument k": ("binomial_interval.successes",),
    "it depends on where a search ended": ("smoothing_spline.score",),
}
OF_THE_NORMAL_FORM = ("null_mean", "null_variance", "z")
PVALUE_BANDS = (0, 0.001, 0.01, 0.05, 0.2, 0.5, 0.99, 1)


def methods_of(procedure):
    if "method" not in procedure.options:
        return [None]
    return ["exact", "asymptotic"] if procedure.has_exact_law else ["asymptotic"]


def form_name(procedure, method):
    return f"{procedure.name} {method}" if method else procedure.name


FORMS = {
    form_name(procedure, method): procedure
    for procedure in PROCEDURES.values()
    for method in methods_of(procedure)
    if form_name(procedure, method) not in NO_SUCH_METHOD
}
WITH_DATA = [form for form, each in FORMS.items() if each.design is not NO_DATA]
TESTS = [form for form, each in FORMS.items() if each.is_test]
NOT_COUNTED = [form for form in WITH_DATA if not FORMS[form].design.is_counts]
RANKED = [form for form in NOT_COUNTED if FORMS[form].design not in NEVER_UNTIED]
MEASURED = [form for form in NOT_COUNTED if FORMS[form].design not in NOT_MEASURED]


def largest(form):
    return next((each[form] for each in LARGEST.values() if form in each), USUAL_LARGEST)


@functools.cache
def samples_of(case):
    rules = case.procedure.samples_in(case.arguments)
    if case.procedure.design is TRIALS:
        return rules
    if case.procedure.design is FEATURES:
        return [list(each) for each in zip(*converted(case.arguments["X"], as_double))]
    return [converted(rule, as_double) for rule in rules]


def design_of(case):
    return case.procedure.design_for(case.arguments)


@functools.cache
def size_of(case):
    """In the theory it is n, or else the sample size that is the answer; None if neither."""
    if design_of(case) is NO_DATA:
        is_size = case.procedure.returns(int)
        return int(case.expect["value"].value) if is_size else case.arguments.get("n")
    if design_of(case).is_counts:
        rows = samples_of(case)
        return sum(rows[0]) if design_of(case).has_expected else sum(map(sum, rows))
    sizes = [rule.size for rule in case.procedure.samples_in(case.arguments)]
    return sizes[0] if design_of(case).is_paired else sum(sizes)


def pvalue_of(case):
    text = case.expect["pvalue"].value if "pvalue" in case.expect else None
    return math.nan if text is None else float(read_value(text))


def gaps(sizes, top, factor=1.5):
    """The stretches up to `top` that these sizes leave open."""
    ordered = sorted(set(sizes))
    found = (
        [] if ordered and ordered[0] <= FIRST * factor / 1.5 else [(0, min(ordered, default=top))]
    )
    for low, high in itertools.pairwise(ordered):
        is_close = min(high, DENSE) <= max(low + 1, factor * low) and high <= 10 * max(low, DENSE)
        if low < top and high > FIRST and not is_close:
            found.append((low, high))
    # The last size may fall short by one step of the dense part.
    if ordered and ordered[-1] * (factor if top <= DENSE else 1) < top:
        found.append((ordered[-1], top))
    return found


def dense_gaps(form, cases, factor=1.5, kind=None):
    top = LARGEST_OF_A_KIND.get((form, kind), min(largest(form), DENSE))
    return gaps(map(size_of, cases), top, factor)


def has_one_answer(case):
    """An infinite statistic may be refused, but it is at an end of a law that has others."""
    return not case.is_degenerate or math.isinf(stored_value(case, "statistic"))


def by_form(golden):
    """The cases that have one right answer."""
    found = {form: [] for form in FORMS}
    for case in (case for file in golden for case in file.cases if has_one_answer(case)):
        found.get(form_name(case.procedure, case.option("method")), []).append(case)
    return found


@pytest.fixture(scope="module")
def cases(golden):
    return by_form(golden)


def small(cases):
    return [case for case in cases if size_of(case) <= DENSE]


@pytest.mark.parametrize(
    ("sizes", "top", "found"),
    [
        ([4, 6, 9, 13], 13, []),
        ([1, 2, 3, 4, 6, 10], 10, [(6, 10)]),
        ([7, 10], 10, [(0, 7)]),
        ([], 10, [(0, 10)]),
        ([6, 9], 14, [(9, 14)]),
        ([6, 9, 13, 19, 28, 42, 63, 94, 141, 2000], 2000, []),
        ([6, 9, 13, 19, 28, 42, 63, 94, 133, 2001], 20_000, [(133, 2001), (2001, 20_000)]),
    ],
)
def test_the_rule_finds_gaps(sizes, top, found):
    assert gaps(sizes, top) == found


def test_each_exception_names_a_form():
    named = [*itertools.chain(*LARGEST.values()), *(form for form, _ in LARGEST_OF_A_KIND)]
    assert {*named, *WITHOUT_ENDS} <= FORMS.keys()


@pytest.mark.parametrize("form", FORMS)
def test_sizes(form, cases):
    sizes = [size_of(case) for case in cases[form]]
    if set(sizes) == {None}:  # a limit has no size, but it has a population
        assert len({type(case.arguments["distribution"]) for case in cases[form]}) >= 3
    else:
        assert gaps((size for size in sizes if size), largest(form)) == []
        assert max(size for size in sizes if size) >= largest(form)


def fields_of(case):
    result = case.run()
    if not isinstance(result, Result):
        return set(case.procedure.answer_fields)
    numeric = {name for name, value in result.details.items() if is_numeric(value)}
    names = {"n", *case.procedure.answer_fields, *numeric, *(["values"] if case.at else [])}
    if case.option("method") == "exact":
        names -= {*OF_THE_NORMAL_FORM}
    excepted = itertools.chain(*NOT_ASKED.values())
    return names - {name.removeprefix(f"{case.procedure.name}.") for name in excepted}


@pytest.mark.parametrize("form", WITH_DATA)
def test_every_field_at_every_size(form, cases):
    plain = min(cases[form], key=lambda case: ("n" not in case.expect, abs(size_of(case) - 9)))
    found = {
        name: dense_gaps(form, (case for case in cases[form] if name in case.expect))
        for name in fields_of(plain)
    }
    assert found and {name: each for name, each in found.items() if each} == {}


def is_tied(case):
    if design_of(case) is FEATURES:
        return any(len(set(column)) < len(column) for column in samples_of(case))
    return case.call().ties().is_tied


def has_usual_conventions(case):
    """So that an adapter that names no option is sent it."""
    names = case.procedure.conventions.keys() - {"method"}
    return all(case.option(name) == case.procedure.defaults[name] for name in names)


@pytest.mark.parametrize("form", RANKED)
def test_tied_and_untied_paired_and_not(form, cases):
    kinds = {"tied": [], "untied": []}
    design = FORMS[form].design
    if design.most == 2 and design.least == 1:
        kinds |= {"one sample": [], "two samples": []}
    for case in filter(has_usual_conventions, small(cases[form])):
        kinds["tied" if is_tied(case) else "untied"].append(case)
        kinds.get("two samples" if "y" in case.arguments else "one sample", []).append(case)
    found = {kind: dense_gaps(form, each, kind=kind) for kind, each in kinds.items()}
    assert {kind: each for kind, each in found.items() if each} == {}


@pytest.mark.parametrize("form", TESTS)
def test_a_mid_range_pvalue_at_every_size(form, cases):
    middling = [case for case in cases[form] if 0.01 <= pvalue_of(case) <= 0.9]
    assert gaps(map(size_of, middling), largest(form)) == []


@pytest.mark.parametrize("form", [form for form in FORMS if "alternative" in FORMS[form].options])
def test_each_alternative_at_sizes_within_a_factor_of_five(form, cases):
    for alternative in ("two-sided", "less", "greater"):
        chosen = [case for case in cases[form] if case.option("alternative") == alternative]
        assert chosen
        if size_of(chosen[0]):
            assert dense_gaps(form, chosen, factor=5) == [], alternative


@pytest.mark.parametrize("form", TESTS)
def test_pvalues_all_over_the_range(form, cases):
    pvalues = [pvalue_of(case) for case in cases[form]]
    bands = itertools.pairwise(PVALUE_BANDS)
    assert [band for band in bands if not any(band[0] <= p <= band[1] for p in pvalues)] == []


def side_of(first, second):
    return (min(first) > max(second)) - (max(first) < min(second))


def common_side(sides):
    sides = set(sides)
    return sides.pop() if len(sides) == 1 else 0


def surrounds(outer, inner):
    below, above = sum(v < min(inner) for v in outer), sum(v > max(inner) for v in outer)
    return below + above == len(outer) and abs(below - above) <= 1


def end_of_counts(design, rows):
    if design is TRIALS:
        return (rows[0][1] == 0) - (rows[0][0] == 0)
    if design is MATCHED_COUNTS:
        return (rows[1][0] == 0) - (rows[0][1] == 0)
    if design is CONTINGENCY:
        (a, b, *others), (c, d, *_), *more = rows
        return 0 if others or more else (b == c == 0) - (a == d == 0)
    return int(max(rows[0]) == sum(rows[0]))


def end_of(case):
    """1 or -1 if no data of this shape could lie further up, or down, against the null."""
    design, samples = design_of(case), samples_of(case)
    if design.is_counts:
        return end_of_counts(design, samples)
    if design is SERIES:
        return common_side(side_of([b], [a]) for a, b in itertools.pairwise(samples[0]))
    if design is STRATA:
        return common_side(map(side_of, samples[0::2], samples[1::2]))
    if design is BINARY_BLOCKS:
        return side_of(samples[-1], samples[0]) * all(len(set(each)) == 1 for each in samples)
    if design is BLOCKS or case.procedure.claims is ABOUT_ORDER:
        return common_side(map(side_of, samples[1:], samples))
    if case.procedure.claims is ABOUT_SPREADS:
        return surrounds(*samples) - surrounds(*samples[::-1])
    if design is FIT:
        cdf = case.arguments["cdf"]
        return int(cdf(min(samples[0])) == 1) - int(cdf(max(samples[0])) == 0)
    if design is PAIRS:
        ordered = [y for _, y in sorted(zip(*samples))]
        return (ordered == sorted(set(ordered))) - (ordered[::-1] == sorted(set(ordered)))
    first, second, *_ = [*samples, [0]]
    return side_of(first, second)


@pytest.mark.parametrize("form", [form for form in TESTS if FORMS[form].has_exact_law])
def test_the_statistic_reaches_its_ends_at_a_good_size(form, cases):
    """Both ends, or for counts in cells the one; and the other end of a distance, where p is 1."""
    sizeable = [
        case for case in small(cases[form]) if 8 * size_of(case) >= min(largest(form), DENSE)
    ]
    plain = (case for case in sizeable if case.option("mu") in (None, "0"))
    ends = {1} if FORMS[form].design.has_expected else {1, -1}
    assert form in WITHOUT_ENDS or set(map(end_of, plain)) >= ends
    assert any(pvalue_of(case) > 0.999 for case in sizeable)


def finite_values(case):
    return [value for sample in samples_of(case) for value in sample if math.isfinite(value)]


@pytest.mark.parametrize("form", MEASURED)
def test_changes_of_unit_and_of_origin(form, cases):
    data = [finite_values(case) for case in small(cases[form])]
    reaches = [max(map(abs, values)) for values in data]
    assert any(0 < reach < 1e-15 for reach in reaches) and max(reaches) > 1e15
    assert any(min(values) > 1000 * (max(values) - min(values)) > 0 for values in data)


@pytest.mark.parametrize("form", [form for form in MEASURED if FORMS[form].design is not FEATURES])
def test_an_infinity_wherever_the_reference_takes_one(form, cases):
    case = next(case for case in cases[form] if 6 <= size_of(case) <= 9)
    first, *others = samples_of(case)
    try:
        case.run(case.procedure.named([[*first[:-1], math.inf], *others]))
    except DistfreeError:
        return
    data = (sample for case in small(cases[form]) for sample in samples_of(case))
    assert any(math.inf in sample or -math.inf in sample for sample in data)


def is_read_elsewhere(case):
    points = converted(case.at, as_double)
    firsts = [point[0] for point in points] if design_of(case) is FEATURES else points
    known = samples_of(case)[0]
    return any(min(known) < point < max(known) and point not in known for point in firsts)


@pytest.mark.parametrize("form", [form for form in WITH_DATA if not FORMS[form].answer_fields])
def test_a_fit_is_read_between_its_training_points_at_every_size(form, cases):
    if fitted := [case for case in small(cases[form]) if case.at]:
        assert dense_gaps(form, filter(is_read_elsewhere, fitted)) == []
    else:
        result = cases[form][0].run()
        assert not callable(result) and not hasattr(result, "predict")


RULED = [
    (form, name)
    for form, procedure in FORMS.items()
    for name, argument in procedure.parameters.items()
    if argument.may_be_rule
]


@pytest.mark.parametrize(("form", "name"), RULED)
def test_a_number_that_a_rule_can_choose_is_given_and_chosen(form, name, cases):
    given = [case.option(name) for case in cases[form]]
    numbers = {Fraction(each) for each in given if isinstance(each, Numeral)}
    assert len(numbers) > 1 and sum(not isinstance(each, Numeral) for each in given) > 1
