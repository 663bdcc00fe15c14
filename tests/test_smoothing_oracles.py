"""The oracles that reach large sizes agree with those that follow the definitions."""

from fractions import Fraction

import pytest

from tests.oracles import filters, smoothing
from tests.support import real

X = [Fraction(value) for value in (0, 1, 1, 3, 4, 7, 8, 8)]
Y = [Fraction(value) for value in (2, 5, 3, 6, 9, 4, 0, 2)]
AT = [Fraction(quarters, 4) for quarters in (-6, 4, 9, 27, 40)]


def assert_close(found, right):
    assert all(abs(real(a) - real(b)) < 1e-35 for a, b in zip(found, right, strict=True))


@pytest.mark.parametrize("penalty", [Fraction(1, 64), Fraction(3), Fraction(5000)])
def test_the_two_sweeps_give_the_spline_and_its_error_of_leaving_one_out(penalty):
    right = smoothing.smoothing_spline(X, Y, at=AT, penalty=penalty)["values"]
    assert_close(map(Fraction, filters.spline_values(X, Y, AT, penalty)), right)
    score = Fraction(filters.spline_score(X, Y, penalty, "cross-validation"))
    assert_close([score], [smoothing.spline_leave_one_out(X, Y, penalty)["value"]])


def test_a_criterion_that_only_falls_has_no_best_penalty():
    zigzag = [Fraction(place % 2) for place in range(8)]
    with pytest.raises(ArithmeticError):
        filters.best_penalty(list(map(Fraction, range(8))), zigzag, "cross-validation")


def test_the_normal_equations_give_the_local_line(monkeypatch):
    right = smoothing.local_linear_smoother(X, Y, at=AT, bandwidth=Fraction(3))["values"]
    monkeypatch.setattr(smoothing, "MOST_PAIRED", 0)
    found = smoothing.local_linear_smoother(X, Y, at=AT, bandwidth=Fraction(3))["values"]
    assert_close(found, right)
