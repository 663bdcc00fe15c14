"""The documents print a few digits. The rest of each stored value needs a witness too."""

from fractions import Fraction

import pytest

from distfree_tools.suite.golden import collection
from distfree_tools.suite.golden.values import listed, read_value, rounding_of
from tests.oracles import theory
from tests.support import mp, real


def normal_point(probability):
    return mp.sqrt(2) * mp.erfinv(2 * mp.mpf(probability) - 1)


def student_tail(df, t):
    return mp.betainc(mp.mpf(df) / 2, 0.5, 0, df / (df + t * t), regularized=True) / 2


def sign_power():
    """At n = 50 the two-sided 5% test rejects a count of at most 17 or at least 33."""
    q = student_tail(3, mp.mpf("0.4"))
    return sum(
        mp.binomial(50, k) * (1 - q) ** k * q ** (50 - k) for k in (*range(18), *range(33, 51))
    )


def efficiency_row(student):
    shape = ("student-t", student.df) if hasattr(student, "df") else ("normal", 0, 1)
    trimmed = [("trimmed-mean", Fraction(percent, 100)) for percent in (0, 5, 10, 20, 30, 40, 50)]
    return [
        theory.relative_efficiency(name, shape, versus="mle", proportion=share)["value"]
        for name, share in (*trimmed, ("hodges-lehmann", None))
    ]


def assert_stored(case, field, values):
    for value, text in zip(listed(values), listed(case.expect[field].value), strict=True):
        slack = real(rounding_of(text) + Fraction(1, 10**25))
        assert abs(real(value) - real(read_value(text))) <= slack, (case.id, text)


@pytest.mark.slow
def test_geyers_table_to_its_last_stored_digit(golden):
    rows = collection.select(golden, ["geyer/4/efficiency/"])
    assert len(rows) == 18
    for case in rows:
        assert_stored(case, "values", efficiency_row(case.arguments["distribution"]))


def test_the_closed_forms_to_their_last_stored_digit(golden):
    cases = {case.id: case for case in collection.select(golden)}
    t_point = mp.findroot(lambda t: student_tail(5, t) - mp.mpf("0.05"), 2)
    for name, field, value in (
        ("astro/3/bandwidth-constant", "value", mp.root(mp.mpf(4) / 3, 5)),
        ("astro/5/efficiency", "value", 3 / mp.pi),
        ("astro/5.2/normal-approximation", "z", 4.5 / mp.sqrt(8)),
        ("astro/6/t-point", "value", t_point),
        ("geyer/3.1/breakdown/hodges-lehmann", "value", 1 - mp.sqrt(0.5)),
        ("geyer/4/normal-point", "value", normal_point("0.975")),
        ("henderson/1.5/bootstrap", "standard_error", mp.sqrt(mp.mpf("0.0404") / 3)),
        ("henderson/1.5/normal-point", "value", normal_point("0.975")),
        ("henderson/3.3.3/power/sign", "value", sign_power()),
        ("henderson/3.4.1/critical-value", "value", 50 + 5 * normal_point("0.95")),
        ("serfling/4/efficiency/normal/median", "value", 2 / mp.pi),
        ("serfling/4/efficiency/normal/hodges-lehmann", "value", 3 / mp.pi),
        ("slides/large-sample/sign", "z", 2 / mp.sqrt(5)),
        ("slides/large-sample/signed-rank", "z", 30.5 / mp.sqrt(717.5)),
    ):
        assert_stored(cases[name], field, value)
