"""No case of these sweeps hangs on a comparison that doubles could get wrong."""

import math
from fractions import Fraction

import pytest

from distfree_tools.suite.golden.model import converted
from tests.grid import flights, oddities, outskirts
from tests.grid.answers import answer_of, exact_or_whole
from tests.oracles import counts
from tests.oracles.arrangements import shares_of

# Libraries take two probabilities as equal within about 1e-7.
EQUAL, APART = 1e-9, 1e-6

pytestmark = pytest.mark.slow


def calls_of(golden, name):
    """The arguments of the procedure's cases that have one right answer."""
    sweeps = flights.SWEEPS | oddities.SWEEPS | outskirts.SWEEPS
    files = (file for file in golden if file.path.stem in sweeps)
    cases = [case for file in files for case in file.cases if case.procedure.name == name]
    assert cases
    for case in (case for case in cases if not case.is_degenerate):
        given = {key: converted(each, exact_or_whole) for key, each in case.arguments.items()}
        yield case, given


def tables_with(rows, columns):
    if len(rows) == 1:
        yield (columns,)
        return
    for first in shares_of(rows[0], columns):
        left = tuple(total - count for total, count in zip(columns, first))
        yield from ((first, *rest) for rest in tables_with(rows[1:], left))


def log_of_odds_against(table):
    return math.fsum(math.lgamma(count + 1) for row in table for count in row)


def log_of_pearson(table):
    rows, columns = counts._margins(table)
    cells = ((count, r * c) for r, row in zip(rows, table) for c, count in zip(columns, row))
    total = sum(rows)
    square = math.fsum((count * total - each) ** 2 / each for count, each in cells if each)
    return math.log(square) if square else -1000


def is_clear(seen, others):
    return not any(EQUAL < abs(other - seen) < APART for other in others)


def test_the_rule_finds_a_near_miss():
    assert is_clear(1, [1, 1 + 1e-13, 1.001]) and not is_clear(1, [1, 1 - 1e-7])


@pytest.mark.parametrize(
    ("name", "measure"),
    [("fisher_test", log_of_odds_against), ("independence_test", log_of_pearson)],
)
def test_no_table_is_nearly_as_extreme_as_the_one_seen(golden, name, measure):
    for case, given in calls_of(golden, name):
        if given["method"] == "exact":
            others = map(measure, tables_with(*counts._margins(given["table"])))
            assert is_clear(measure(given["table"]), others), case.id


def test_no_count_is_nearly_as_likely_as_the_one_seen(golden):
    for case, given in calls_of(golden, "binomial_test"):
        if given["method"] != "exact":
            continue
        n, odds = given["n"], math.log(given["p"] / (1 - given["p"]))
        logs = [k * odds - log_of_odds_against([[k, n - k]]) for k in range(n + 1)]
        assert is_clear(logs[given["k"]], logs), case.id


def test_no_end_of_a_slopes_interval_hangs_on_the_last_digits_of_the_level(golden):
    for case, given in calls_of(golden, "theil_sen_interval"):
        if len(given["x"]) <= 200:
            levels = (given["level"] + side * Fraction(1, 10**7) for side in (-1, 1))
            below, above = (answer_of(case.procedure, given | {"level": each}) for each in levels)
            assert below == above, case.id
