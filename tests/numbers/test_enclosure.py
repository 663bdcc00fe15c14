"""Every operation and function on an Approx keeps the truth within its error."""

import math
import operator
import unittest
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import assume, given, strategies as st

import distfree as df
from distfree import Approx, Exact
from distfree.numbers.approx import capped, hull
from distfree.numbers.precision import from_real, log10, monotone, precise, square_root
from tests.numbers.enclosure import assert_encloses, mp, real

ARITHMETIC = [operator.add, operator.sub, operator.mul, operator.truediv]
RELATIONS = [operator.eq, operator.ne, operator.lt, operator.le, operator.gt, operator.ge]
TEN = Fraction(10)
scales = st.integers(-120, 120).map(lambda power: TEN**power)
smallness = st.integers(0, 120).map(lambda power: TEN**-power)
moderate = st.fractions(-9, 9, max_denominator=10**6)
rationals = st.builds(operator.mul, moderate, scales)


@st.composite
def inexact(draw, centres=rationals):
    """An Approx, and a truth that it allows: its value, or either end of its error."""
    centre = draw(centres)
    number = Approx.of(centre, centre * draw(smallness) / 2, proved=draw(st.booleans()))
    return number, Fraction(number.value) + draw(st.integers(-1, 1)) * Fraction(number.error)


@given(rationals, smallness)
def test_rounding_and_ends(number, share):
    assert_encloses(Approx.of(number), number, digits=48)
    found = Approx.of(number, number * share)
    low, high = map(Fraction, found.ends())
    assert low <= number - abs(number) * share and number + abs(number) * share <= high
    assert abs(number) * (1 + share) <= found.magnitude_bound


@pytest.mark.parametrize("operation", ARITHMETIC)
@given(inexact(), st.data())
def test_arithmetic_under_cancellation(operation, first, data):
    a, true_a = first
    near = st.builds(
        lambda sign, gap: sign * true_a * (1 + gap), st.sampled_from([-1, 1]), smallness
    )
    b, true_b = data.draw(inexact(near | rationals))
    assume(true_b)
    found = operation(a, b)
    assert abs(Fraction(found.value) - operation(true_a, true_b)) <= found.error
    assert found.proved == (a.proved and b.proved)


@given(inexact(), inexact(), st.integers(-9, 9))
def test_signs_hulls_and_whole_powers(first, second, exponent):
    (a, true_a), (b, true_b) = first, second
    assume(true_a)
    for operation in (operator.neg, operator.pos, abs, lambda x: x**exponent):
        assert_encloses(operation(a), operation(true_a))
    assert_encloses(hull(a, b), true_a)
    assert_encloses(hull(a, b), true_b)
    assert hull(a, b).proved == Approx.of(a, b).proved == (a.proved and b.proved)


@given(inexact(rationals.map(abs).filter(bool)), inexact(moderate))
def test_real_powers_roots_and_logarithms(first, second):
    (base, true_base), (exponent, true_exponent) = first, second
    truth = mp.exp(real(true_exponent) * mp.log(real(true_base)))
    for found in (base**exponent, base**true_exponent, Exact(true_base) ** exponent):
        assert_encloses(found, truth)
    assert_encloses(true_base**exponent, truth)
    assert (base**exponent).proved == (base.proved and exponent.proved)
    for function, right in ((square_root, mp.sqrt), (log10, mp.log10)):
        assert_encloses(function(base), right(real(true_base)))
        assert_encloses(function(true_base), right(real(true_base)), digits=47)
        assert function(base).proved == base.proved


def test_the_standard_deviation_of_the_median():
    found = df.asymptotic_variance("median", df.Normal()) ** 0.5
    assert_encloses(found, mp.sqrt(mp.pi / 2), digits=45)


def test_powers_at_their_limits():
    two = Approx.of(2)
    assert (-two) ** 3.0 == (-two) ** Fraction(3) == -8 and Approx.of(0) ** 0.5 == 0
    assert_encloses((1 / two) ** 10**30, mp.ldexp(1, -(10**30)))
    assert_encloses((1 / two) ** Approx.of(10**30), mp.ldexp(1, -(10**30)))
    for exponent in (10**30, 10**400, Approx.of(10**30), Decimal("1e999999999")):
        with pytest.raises(df.TooLargeError):
            two**exponent
    for base, exponent in ((-two, 0.5), (two - 2, 0.5), (Approx.of(0), -0.5), (two - 2, -1)):
        with pytest.raises(df.UndefinedError):
            base**exponent
    for base, exponent in ((two, math.inf), (math.nan, two)):
        with pytest.raises(df.InputError):
            base**exponent
    with pytest.raises(df.UndefinedError):
        square_root(Fraction(-1))


INTEGERS = [int, np.int8, np.uint8, np.int16, np.int32, np.int64, np.uint64, Fraction, Decimal]
FLOATS = [float, np.float16, np.float32, np.float64, np.longdouble, Decimal]
OPERANDS = [
    *((kind(100), 100) for kind in INTEGERS),
    *((kind("0.1"), Fraction(1, 10)) for kind in FLOATS),
    (True, 1),
    (np.True_, 1),
    (np.uint64(2**64 - 1), 2**64 - 1),
]


@pytest.mark.parametrize(("operand", "meaning"), OPERANDS, ids=repr)
def test_every_kind_of_operand_on_either_side(operand, meaning):
    third = Fraction(1, 3)
    for operation in ARITHMETIC:
        assert_encloses(operation(Approx.of(third), operand), operation(third, meaning), 47)
        assert_encloses(operation(operand, Approx.of(third)), operation(meaning, third), 47)
    assert_encloses(Approx.of(third) ** operand, real(third) ** real(meaning))
    assert_encloses(operand ** Approx.of(third), real(meaning) ** real(third), 15)
    for relation in RELATIONS:
        for own in (third, meaning):
            assert relation(Approx.of(own), operand) is relation(own, meaning)
            assert relation(operand, Approx.of(own)) is relation(meaning, own)


@pytest.mark.parametrize("kind", [np.int64, np.float32, object])
def test_arrays_go_cell_by_cell(kind):
    array, two = np.array([[1, 2], [4, 5]], dtype=kind), Approx.of(2)
    for operation in (*ARITHMETIC, *RELATIONS):
        rows = [[Fraction(1), Fraction(2)], [Fraction(4), Fraction(5)]]
        assert operation(two, array).tolist() == [[operation(2, x) for x in row] for row in rows]
        assert operation(array, two).tolist() == [[operation(x, 2) for x in row] for row in rows]
    assert (two * np.ma.array([1, 2], mask=[True, False])).tolist() == [None, 4]
    assert two * np.array(3) == 6 and np.abs(-two) == np.sum(two) == 2


@pytest.mark.parametrize("kind", [float, np.float32, Decimal])
def test_infinities_and_nan(kind):
    infinity, nan, tiny = kind("inf"), kind("nan"), Approx.of(-(TEN**-400))
    for operation in ARITHMETIC:
        assert operation(tiny, infinity) == operation(-1, math.inf)
        assert operation(infinity, tiny) == operation(math.inf, -1)
        assert math.isnan(operation(tiny, nan)) and math.isnan(operation(nan, tiny))
    for relation in RELATIONS:
        assert relation(tiny, nan) == relation(nan, tiny) == relation(0, math.nan)
        assert relation(tiny, infinity) == relation(0, math.inf)
    zero = tiny - tiny
    assert zero + infinity == math.inf and zero / infinity == 0
    for undefined in (lambda: zero * infinity, lambda: infinity / zero, lambda: 1 / zero):
        with pytest.raises(df.UndefinedError):
            undefined()
    with pytest.raises(df.InputError):
        Approx.of(infinity)


@pytest.mark.parametrize("other", ["1", None, [1], 1j])
def test_what_is_not_a_real_number_is_left_to_python(other):
    assert Approx.of(1) != other
    for operation in (*ARITHMETIC, operator.pow, operator.lt):
        with pytest.raises(TypeError):
            operation(Approx.of(1), other)


@given(
    st.integers(-(10**30), 10**30) | st.integers(-30, 30), st.integers(0, 25), st.integers(-9, 60)
)
def test_rounding_and_hashing_go_by_the_value(whole, shift, places):
    exact = whole * TEN**-shift
    number = Approx.of(exact)
    for function in (int, round, math.floor, math.ceil, math.trunc, hash, bool):
        assert function(number) == function(exact)
    assert round(number, places) == float(round(exact, places))


@pytest.mark.parametrize("kind", [np.int8, np.uint8, np.int64, np.uint64])
def test_exact_does_not_wrap_round_with_numpy_integers(kind):
    for number in (Fraction(1, 2**62), Fraction(-7, 3**50), Fraction(100)):
        for operation in (*ARITHMETIC, *RELATIONS, operator.pow):
            assert operation(Exact(number), kind(100)) == operation(number, 100)
        for operation in (*ARITHMETIC, *RELATIONS):
            assert operation(kind(100), Exact(number)) == operation(100, number)
    assert Exact(kind(100), kind(3)) ** 50 == Fraction(100, 3) ** 50


@pytest.mark.parametrize("p", [Approx.of(Fraction(1, 30)), Exact(1, 30)], ids=["Approx", "Exact"])
@pytest.mark.parametrize(
    ("x", "is_close"), [(0.03333333334, True), (0.034, False), (math.nan, False)]
)
def test_the_usual_tests_of_closeness(p, x, is_close):
    for first, second in ((x, p), (p, x)):
        for options in ({}, {"rel": 1e-8}, {"abs": 1e-9}, {"rel": 1e-8, "abs": 0}):
            for wrap in (lambda v: v, lambda v: [1, v], lambda v: {"p": v}):
                assert (wrap(first) == pytest.approx(wrap(second), **options)) == is_close
                assert (pytest.approx(wrap(second), **options) != wrap(first)) != is_close
        assert math.isclose(first, second) == is_close
        assert np.allclose(first, second) == is_close
        assert np.isclose(first, b=second) == is_close
    assert repr(pytest.approx(p)).startswith(f"{p} ± 3.3e-")
    if is_close:
        unittest.TestCase().assertAlmostEqual(p, x)
    else:
        with pytest.raises(AssertionError):
            unittest.TestCase().assertAlmostEqual(p, x)


def test_a_probability_is_confined():
    for value, end in ((1 + TEN**-12, 1), (-(TEN**-12), 0)):
        assert capped(value) == end
        found = capped(Approx.of(value, TEN**-11, proved=False))
        assert found == end and found.error >= TEN**-11 and not found.proved
    assert capped(Fraction(1, 3)) == Fraction(1, 3)


@pytest.mark.parametrize("power", [3, 40, 69, 91, 150])
def test_monotone_raises_its_precision(power):
    gap = TEN**-power / 3
    for function, argument in (
        (lambda mp, x: mp.log(x), 1 - gap),
        (lambda mp, x: mp.log(x / 7), 7 + gap),
        (lambda mp, x: 1 - mp.cos(x), gap),
        (lambda mp, x: mp.sqrt(x + 1) - mp.sqrt(x), 1 / gap),
        (lambda mp, x: (x + 1) - x + 1 / x + 1, 1 / gap),
    ):
        with mp.workdps(700):
            assert_encloses(monotone(function, argument), function(mp, real(argument)), 47)


def test_monotone_at_its_limits():
    assert monotone(lambda mp, x: mp.log(x), 1) == 0
    with pytest.raises(df.TooLargeError, match="digits"):
        monotone(lambda mp, x: mp.log(x), 1 + TEN**-6000)
    with pytest.raises(df.TooLargeError, match="limit"):
        monotone(lambda mp, x: mp.exp(x), 10**19)
    for argument in (0, -1, Approx.of(1, 2)):
        with pytest.raises(df.UndefinedError):
            monotone(lambda mp, x: mp.log(x), argument)


@pytest.mark.parametrize("bits", [9 * 10**17, 11 * 10**17, 10**30])
def test_a_value_too_small_to_keep_is_within_the_error(bits):
    with precise() as context:
        found = from_real(context, context.ldexp(1, -bits))
    assert_encloses(found, mp.ldexp(1, -bits))
    assert (found == 0) == (bits > 10**18)


def test_the_logarithm_of_a_probability_near_one():
    found = df.sign_test([1] * 299 + [-1], alternative="less").log10_pvalue
    assert_encloses(found, mp.log10(1 - mp.ldexp(1, -300)), digits=47)
    assert_encloses(log10(1 - Fraction(1, 2**50000)), -mp.ldexp(1, -50000) / mp.ln10, digits=47)
