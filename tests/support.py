"""Strategies and comparisons that the tests share."""

import json
import math
import os
import shutil
import subprocess
from fractions import Fraction

import mpmath
import pytest
from hypothesis import strategies as st

from distfree import Approx, UndefinedError

# Few distinct values, so that ties and zeros are the rule; and tenths, which doubles cannot hold.
values = st.one_of(st.integers(-3, 3), st.integers(-40, 40)).map(lambda k: Fraction(k, 10))
alternatives = st.sampled_from(["two-sided", "less", "greater"])
rules = st.sampled_from(["double", "distance"])
methods = st.sampled_from(["exact", "asymptotic"])
levels = st.sampled_from([Fraction(k, 200) for k in (100, 150, 160, 175, 180, 190, 198)])

mp = mpmath.mp.clone()
mp.dps = 70


def samples(least=1, most=8, **options):
    return st.lists(values, min_size=least, max_size=most, **options)


def pairs(least=2, most=6):
    both = st.lists(st.tuples(values, values), min_size=least, max_size=most)
    return both.map(lambda rows: [list(column) for column in zip(*rows)])


def floats(sample):
    return [float(value) for value in sample]


def real(number):
    if isinstance(number, Approx):
        return mp.mpf(str(number.value))
    if isinstance(number, Fraction):
        return mp.mpf(number.numerator) / number.denominator
    return mp.mpf(number)


def assert_same(got, right, digits=28):
    """Rationals must be equal. Anything else must agree to `digits` significant digits."""
    if isinstance(right, list):
        assert len(got) == len(right)
        for one, other in zip(got, right):
            assert_same(one, other, digits)
    elif (
        isinstance(right, str)
        or right in (math.inf, -math.inf)
        or (isinstance(right, Fraction | int) and not isinstance(got, Approx))
    ):
        assert got == right
    else:
        # Only a value that may be 0, for all that the core knows, is held to an absolute error.
        may_be_zero = not got or (isinstance(got, Approx) and abs(got.value) <= got.error)
        tolerance = mp.mpf(10) ** -digits * (1e-20 if may_be_zero else abs(real(right)))
        assert abs(real(got) - real(right)) <= tolerance, (got, right)


def assert_agree(procedure, oracle, *data, digits=28, **options):
    """The core and an oracle give the same fields, or both find the statistic undefined."""
    try:
        right = oracle(*data, **options)
    except ZeroDivisionError:
        with pytest.raises(UndefinedError):
            procedure(*data, **options)
        return
    got = procedure(*data, **options)
    fields = right.keys() - {"witness"}
    assert fields
    for field in fields:
        whole = field in ("value", "values")
        assert_same(got if whole else getattr(got, field), right[field], digits)


def encloses(bounded, exact):
    return (
        abs(Fraction(bounded.value) - exact) <= Fraction(bounded.error) <= Fraction(exact, 10**10)
    )


def slow_except(values, is_quick):
    """Parameters for a test, of which only some are in the quick run."""
    return [
        value if is_quick(value) else pytest.param(value, marks=pytest.mark.slow)
        for value in values
    ]


def require(is_present, what):
    """Skip for want of a peer, except where peers are demanded, as in CI."""
    if not is_present:
        if os.environ.get("DISTFREE_REQUIRE_PEERS"):
            pytest.fail(f"{what} is not installed")
        pytest.skip(f"{what} is not installed")


def run_r(code, *packages, **data):
    """Evaluate R code on named vectors, and return its value."""
    require(shutil.which("Rscript"), "R")
    wanted = ", ".join(json.dumps(name) for name in ("jsonlite", *packages))
    script = (
        f"if (!all(sapply(c({wanted}), requireNamespace, quietly = TRUE))) quit(status = 9)\n"
        "value <- with(jsonlite::fromJSON(file('stdin')), suppressWarnings({" + code + "}))\n"
        "cat(jsonlite::toJSON(unname(value), digits = NA))"
    )
    done = subprocess.run(
        ["Rscript", "-e", script], input=json.dumps(data), capture_output=True, text=True
    )
    require(done.returncode != 9, f"one of the R packages {wanted}")
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)
