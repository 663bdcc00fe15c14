"""The four tests against the oracles, against each other, and on awkward input."""

import math
import pickle
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import assume, given, strategies as st

from distfree import InputError, TooLargeError, UndefinedError, rank_sum_test, sign_test
from distfree.blocks.cochran import cochran_test
from distfree.blocks.friedman import friedman_test
from distfree.blocks.page import page_test
from distfree.blocks.stratified import stratified_rank_sum_test
from tests.oracles import blocks as oracle
from tests.support import alternatives, assert_same, methods, rules, samples, values

bits = st.integers(0, 1)
rankings = st.sampled_from(["van-elteren", "within", "pooled"])
strata = st.lists(st.tuples(samples(1, 4), samples(1, 3)), min_size=1, max_size=4).map(
    lambda pairs: [list(side) for side in zip(*pairs)]
)
ROWS = [[1, 2, 3], [2, 3, 9], [1, 5, 7], [4, 6, 6], [5, 2, 2]]
COLUMNS = [list(column) for column in zip(*ROWS)]


@st.composite
def treatments(draw, items=values, most=4, blocks=5):
    k, n = draw(st.integers(2, most)), draw(st.integers(1, blocks))
    return [draw(st.lists(items, min_size=n, max_size=n)) for _ in range(k)]


def varies(columns):
    return any(len(set(block)) > 1 for block in zip(*columns))


def assert_as_oracle(function, *data, **options):
    result, name = function(*data, **options), function.__name__
    right = getattr(oracle, name)(*data, **options)
    right |= getattr(oracle, name.replace("_test", "_fields"))(*data, **options)
    for field in right.keys() - {"witness"}:
        if right[field] is None:
            assert getattr(result, field) is None
        else:
            assert_same(getattr(result, field), right[field], 20)


@given(treatments(), methods, st.booleans())
def test_friedman_is_the_oracles(columns, method, tie_correction):
    assume(varies(columns) or not tie_correction)
    assert_as_oracle(friedman_test, *columns, method=method, tie_correction=tie_correction)


@given(treatments(bits, most=6, blocks=9), methods)
def test_cochran_is_the_oracles_and_is_friedman_on_0_and_1(columns, method):
    assume(varies(columns))
    assert_as_oracle(cochran_test, *columns, method=method)
    ours, general = cochran_test(*columns, method=method), friedman_test(*columns, method=method)
    assert (ours.statistic, ours.pvalue) == (general.statistic, general.pvalue)


OPTIONS = {
    "method": methods,
    "alternative": alternatives,
    "two_sided": rules,
    "tie_correction": st.booleans(),
}


@given(treatments(), st.fixed_dictionaries({**OPTIONS, "continuity": st.booleans()}))
def test_page_is_the_oracles(columns, options):
    assert_as_oracle(page_test, *columns, **options)


@given(strata, st.fixed_dictionaries({**OPTIONS, "ranks": rankings}))
def test_the_stratified_test_is_the_oracles(sides, options):
    assert_as_oracle(stratified_rank_sum_test, *sides, **options)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("function", "k", "n", "levels"),
    [
        (friedman_test, 3, 45, 5),
        (friedman_test, 4, 11, 6),
        (friedman_test, 5, 4, 9),
        (friedman_test, 8, 2, 12),
        (cochran_test, 3, 130, 2),
        (cochran_test, 7, 12, 2),
        (page_test, 7, 25, 9),
        (page_test, 3, 200, 3),
    ],
)
def test_middling_blocks_are_the_oracles(function, k, n, levels):
    columns = np.random.default_rng(k * n).integers(levels, size=(k, n)).tolist()
    assert_as_oracle(function, *columns, method="exact")


@pytest.mark.slow
@pytest.mark.parametrize("ranks", ["van-elteren", "within", "pooled"])
@pytest.mark.parametrize("alternative", ["less", "greater"])
def test_middling_strata_are_the_oracles(ranks, alternative):
    generator = np.random.default_rng(1)
    sizes = ([8, 8, 5, 3, 9, 8], [7, 7, 7, 7, 9, 7])
    sides = [[generator.integers(9, size=size).tolist() for size in side] for side in sizes]
    assert_as_oracle(
        stratified_rank_sum_test, *sides, ranks=ranks, alternative=alternative, method="exact"
    )


@given(treatments(most=2, blocks=30), alternatives)
def test_two_treatments_give_the_sign_test(columns, alternative):
    assume(varies(columns))
    x, y = columns
    assert friedman_test(x, y).pvalue == sign_test(x, y).pvalue
    signs = sign_test(y, x, alternative=alternative)
    assert page_test(x, y, alternative=alternative).pvalue == signs.pvalue


@given(treatments(bits, most=2, blocks=30))
def test_cochran_with_two_treatments_is_mcnemars(columns):
    assume(varies(columns))
    b, c = (list(zip(*columns)).count(pair) for pair in ((1, 0), (0, 1)))
    result = cochran_test(*columns)
    assert result.statistic == Fraction((b - c) ** 2, b + c)
    assert result.pvalue == sign_test(*columns).pvalue


@given(samples(), samples(), rankings, st.fixed_dictionaries(OPTIONS))
def test_one_stratum_is_the_rank_sum_test(x, y, ranks, options):
    assume(ranks != "pooled" or options["tie_correction"])
    ours = stratified_rank_sum_test([x], [y], ranks=ranks, **options)
    assert_same(ours.pvalue, rank_sum_test(x, y, continuity=False, **options).pvalue)


@given(treatments(), methods)
def test_reversing_the_treatments_swaps_pages_tails(columns, method):
    rising = page_test(*columns, alternative="greater", method=method)
    falling = page_test(*columns[::-1], alternative="less", method=method)
    assert_same(rising.pvalue, falling.pvalue)
    assert {rising.leaning, falling.leaning} in ({None}, {"less", "greater"})


@pytest.mark.slow
def test_the_promised_sizes_are_exact_by_default_at_the_centre_and_at_the_end():
    generator = np.random.default_rng(0)
    for function, k, n in [
        (friedman_test, 3, 100),
        (friedman_test, 4, 20),
        (friedman_test, 5, 8),
        (page_test, 8, 100),
    ]:
        tied = generator.integers(2 * k, size=(k, n))
        assert function(*tied).arithmetic == "rational"
        orders = math.factorial(k)
        last = Fraction(orders if function is friedman_test else 2, orders**n)
        assert function(*np.indices((k, n))[0]).pvalue == last
    xs, ys = generator.integers(40, size=(2, 20, 20))
    assert stratified_rank_sum_test(xs, ys).arithmetic == "rational"
    apart = stratified_rank_sum_test(xs + 40, ys, alternative="greater")
    assert apart.pvalue == Fraction(1, math.comb(40, 20) ** 20)


RECODINGS = [
    lambda column, place: [value / 10 for value in column],
    lambda column, place: [(Decimal, Fraction, float)[place](value) for value in column],
    lambda column, place: np.array(column, dtype=(np.uint64, np.float32, np.int8)[place]),
    lambda column, place: [2**63 - 4 + value for value in column],
    lambda column, place: np.array([2**63 - 10 + v for v in column], ("u8", "i8", "O")[place]),
    lambda column, place: [{1: -math.inf, 9: math.inf}.get(value, value) for value in column],
    lambda column, place: (1 + Fraction(value, 10**40) for value in column),
]


@pytest.mark.parametrize("recoded", RECODINGS)
def test_only_the_order_of_the_values_matters(recoded):
    def columns():
        return [recoded(column, place) for place, column in enumerate(COLUMNS)]

    for function in (friedman_test, page_test):
        assert function(*columns()) == function(*COLUMNS)
    for ranks in ("van-elteren", "pooled"):
        plain = stratified_rank_sum_test(COLUMNS[:2], COLUMNS[1:], ranks=ranks)
        assert stratified_rank_sum_test(columns()[:2], columns()[1:], ranks=ranks) == plain


def test_cochran_takes_0_and_1_of_any_type():
    mixed = [True, np.True_, False], np.array([0, 1, 0], "f4"), [Decimal("0.0"), Fraction(0), "1"]
    assert cochran_test(*mixed) == cochran_test([1, 1, 0], [0, 1, 0], [0, 0, 1])


@pytest.mark.parametrize("value", [2, -1, 0.5, 1 + 2**-52, 1e-320, math.inf, 2**64 + 1])
def test_cochran_takes_nothing_else(value):
    with pytest.raises(InputError, match=r"treatments\[1\] holds .* only 0 and 1"):
        cochran_test([1, 0], [1, value])


def test_ordinal_categories():
    names = list("jihgfedcba")
    worded = [[names[value] for value in column] for column in COLUMNS]
    for function in (friedman_test, page_test):
        assert function(*worded, order=names).pvalue == function(*COLUMNS).pvalue
    result = stratified_rank_sum_test(worded[:2], worded[1:], order=names)
    assert result.statistic == stratified_rank_sum_test(COLUMNS[:2], COLUMNS[1:]).statistic
    with pytest.raises(InputError, match=r"ys\[1\]\[0\] is 'z'"):
        stratified_rank_sum_test([["a"], ["b"]], [["a"], ["z"]], order=names)


def test_a_missing_value_drops_its_block_but_not_its_stratum():
    gappy = [[*column, extra] for column, extra in zip(COLUMNS, (1, None, math.nan))]
    for function in (friedman_test, page_test):
        result = function(*gappy, nan_policy="omit")
        assert (result.n, result.omitted, result.pvalue) == (5, 1, function(*COLUMNS).pvalue)
        with pytest.raises(InputError, match=r"treatments\[1\]\[5\] is missing"):
            function(*gappy)
    right = stratified_rank_sum_test(COLUMNS[1:], COLUMNS[:2]).pvalue
    for kind in (list, iter, lambda column: np.array(column, float)):
        xs, ys = list(map(kind, gappy[1:])), list(map(kind, COLUMNS[:2]))
        result = stratified_rank_sum_test(xs, ys, nan_policy="omit")
        assert (result.n, result.omitted, result.pvalue) == (20, 2, right)
    with pytest.raises(InputError, match=r"xs\[0\]\[5\] is missing"):
        stratified_rank_sum_test(gappy[1:], COLUMNS[:2])


@pytest.mark.parametrize("function", [friedman_test, cochran_test, page_test])
@pytest.mark.parametrize(
    ("data", "message"),
    [
        ((), "at least 2 treatments"),
        (([[0, 1], [1, 0]],), r"\*zip\(\*rows\)"),
        ((np.eye(3),), r"\*array\.T"),
        (([0, 1], [1, 0], [1]), r"treatments\[0\] has 2 and treatments\[2\] has 1"),
        (([], []), "is empty"),
        ((np.eye(2), np.eye(2)), "one-dimensional"),
    ],
)
def test_bad_blocks_are_named(function, data, message):
    with pytest.raises(InputError, match=message):
        function(*data)


@pytest.mark.parametrize(
    ("xs", "ys", "message"),
    [
        ([[1], [2]], [[1]], "xs has 2 and ys has 1"),
        ([[1], [2]], [[1], []], r"ys\[1\] is empty"),
        ([[None], [2]], [[1], [3]], r"xs\[0\] has nothing left"),
        ([[1], [2, "b"]], [[1], [3]], r"xs\[1\]\[1\]"),
        ([[1], 2], [[1], [3]], r"xs\[1\] must be a sequence"),
        ([1, 2], [3, 4], "xs must list one sample for each stratum"),
        ([[1]], {"a": [1]}, "ys must list"),
        ([], [], "xs must list"),
        (np.array(3), 4, "xs must list"),
    ],
)
def test_bad_strata_are_named(xs, ys, message):
    with pytest.raises(InputError, match=message):
        stratified_rank_sum_test(xs, ys, nan_policy="omit")


@pytest.mark.peer
def test_a_data_frame_is_refused_with_advice_that_works():
    import pandas as pd

    frame = pd.DataFrame(ROWS, columns=list("abc"))
    with pytest.raises(InputError, match=r"\*\(frame\[name\] for name in frame.columns\)"):
        friedman_test(frame)
    assert friedman_test(*(frame[name] for name in frame.columns)) == friedman_test(*COLUMNS)
    with pytest.raises(InputError, match="from a DataFrame"):
        stratified_rank_sum_test(frame, frame)
    long = frame.melt(var_name="stratum")
    xs = [part["value"] for _, part in long.groupby("stratum")]
    assert stratified_rank_sum_test(xs, ROWS[:3]) == stratified_rank_sum_test(COLUMNS, ROWS[:3])


@pytest.mark.parametrize("method", ["auto", "exact", "asymptotic", "monte-carlo"])
@pytest.mark.parametrize("k", [2, 3])
def test_wholly_tied_blocks(method, k):
    tied = [[0, 1, 1]] * k
    for function in (friedman_test, cochran_test):
        with pytest.raises(UndefinedError, match="wholly tied"):
            function(*tied, method=method)
    assert friedman_test(*tied, method=method, tie_correction=False).pvalue == 1
    assert page_test(*tied, method=method).pvalue == 1
    result = stratified_rank_sum_test([[1, 1], [2]], [[1], [2]], method=method)
    assert (result.pvalue, result.z, result.leaning) == (1, None, None)


def test_exact_refuses_what_is_past_its_limit():
    generator = np.random.default_rng(0)
    for function, shape in [
        (friedman_test, (3, 4000)),
        (friedman_test, (6, 40)),
        (friedman_test, (40, 3)),
        (page_test, (40, 3)),
        (page_test, (8, 3000)),
    ]:
        with pytest.raises(TooLargeError, match="asymptotic"):
            function(*generator.random(shape), method="exact")
    xs = [generator.random(size) for size in range(10, 30)]
    with pytest.raises(TooLargeError, match="asymptotic"):
        stratified_rank_sum_test(xs, generator.random((20, 10)), method="exact")


def test_read_outs_regions_and_laws():
    results = {
        "Kendall's W = ": friedman_test(*COLUMNS),
        "shares of successes = 0.5, 0, 1": cochran_test([1, 0], [0, 0], [1, 1]),
        "L is above 60 if values rise": page_test(*COLUMNS, alternative="greater"),
        "it is above 5 if x": stratified_rank_sum_test(
            COLUMNS[:2], COLUMNS[1:], alternative="less"
        ),
    }
    for words, result in results.items():
        assert words in str(result)
        assert result.null_value == result.statistic
        masses = pickle.loads(pickle.dumps(result)).null_law.table()
        assert sum(masses[value] for value in masses if value in result.region) == result.pvalue
    assert [result.leaning for result in results.values()] == [None, None, "greater", "less"]
