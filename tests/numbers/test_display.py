"""The digits that are shown of a number, and the rounding of long fractions to decimals."""

import decimal
import math
from decimal import Decimal
from fractions import Fraction

import pytest

import distfree as df
from distfree.numbers.decimals import context, decimal_text, to_decimal
from distfree.numbers.exact import Exact
from distfree.numbers.precision import log10

PI = Decimal("3141.5926535897932384626433832795028841971693993751")


@pytest.mark.parametrize(
    ("error", "text"),
    [
        ("500", "3142"),
        ("1", "3142"),
        ("0.9", "3141.6"),
        ("2e-5", "3141.59265"),
        ("0", "3141.5926535897932"),
    ],
)
def test_an_approx_shows_its_sound_digits_and_one_more_but_at_least_four(error, text):
    assert str(df.Approx(PI, Decimal(error))) == f"{df.Approx(PI, Decimal(error))}" == text


def test_a_repr_has_30_digits_and_an_error_that_is_rounded_up():
    shown = "Approx(3141.59265358979323846264338328, error=1.3e-40, proved=False)"
    assert repr(df.Approx(PI, Decimal("1.201e-40"), proved=False)) == shown
    assert df.Approx(PI, Decimal(0)).text() == str(PI)


@pytest.mark.parametrize(
    ("noise", "error", "text"),
    [
        (45, "1e-45", "0.788"),
        (42, "1e-45", "0.787"),
        (43, "1e-45", "0.788"),
        (29, "1e-29", "0.788"),
        (28, "1e-28", "0.787"),
    ],
)
def test_only_noise_in_the_last_of_many_digits_is_kept_from_deciding_a_midpoint(noise, error, text):
    value = context(50).subtract(Decimal("0.7875"), Decimal(f"1e-{noise}"))
    assert f"{df.Approx(value, Decimal(error)):.3f}" == text


@pytest.mark.parametrize(
    ("value", "digits", "text"),
    [
        ("0.00012", 5, "0.00012"),
        ("0.000012", 5, "1.2e-5"),
        ("1.2e14", 5, "120000000000000"),
        ("1.2e15", 5, "1.2e+15"),
        ("1.2e15", 16, "1200000000000000"),
        ("1.2000049", 6, "1.2"),
    ],
)
def test_where_a_decimal_takes_an_exponent(value, digits, text):
    assert decimal_text(Decimal(value), digits) == text


@pytest.mark.parametrize("digits", [1, 7, 50])
@pytest.mark.parametrize(
    "value",
    [
        Fraction(7**900, 3**500),
        Fraction(-(3**500), 7**900),
        Fraction(7**900, 3**1593),
        Fraction(10**700 + 1, 10**700),
        Fraction(5 * 10**700),
        Fraction(-(10**700) + 1),
        Fraction(2**1998, 3),
    ],
    ids=range(7),
)
def test_a_long_fraction_is_rounded_as_a_short_one_would_be(value, digits):
    assert to_decimal(value, digits) == context(digits, decimal.ROUND_05UP).divide(
        *value.as_integer_ratio()
    )


def test_an_exact_is_formatted_to_as_many_digits_as_are_asked():
    assert f"{Exact(10**90, 3):.40f}" == "3" * 90 + "." + "3" * 40
    assert f"{Exact(2, 3):f} {Exact(2, 3):>5}" == "0.666667   2/3"


def test_a_number_is_proved_unless_it_is_said_not_to_be():
    assert df.Approx.of(1).proved and df.Approx.of(1, 0.1).proved and df.Approx(PI, PI).proved


def test_the_logarithm_of_each_kind_of_probability():
    assert (log10(Fraction(0)), log10(Fraction(1))) == (-math.inf, 0)
    for probability in (Fraction(1, 7), Fraction(6, 7), df.Approx.of(0.3, 0.29)):
        found = log10(probability)
        assert (
            found.proved
            and abs(float(found) - math.log10(probability)) <= float(found.error) + 1e-15
        )
    swamped = log10(df.Approx(Decimal("0.01"), Decimal("0.01")))
    assert (float(swamped), round(swamped.error), swamped.proved) == (-2, 1, False)
