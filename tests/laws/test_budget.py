"""How a plan is chosen, refused and held to its accuracy; and that no price has moved."""

import json
from decimal import Decimal
from fractions import Fraction

import pytest

import distfree as df
from distfree.laws import budget
from distfree.laws.budget import Cost, Plan
from distfree.laws.counted import Census, Counts, TableLaw
from distfree.laws.law import Law
from distfree.laws.search import last_true
from tests.laws import costs

RECORDED = json.loads(costs.RECORD.read_text(encoding="utf-8"))
ENTRIES = dict(costs.entries())


@pytest.mark.parametrize("name", ENTRIES)
def test_the_costs_are_those_recorded(name):
    assert ENTRIES[name]() == [pytest.approx(cost, rel=1e-10) for cost in RECORDED[name]]


def plan(work, *, rational=True, memory=0, gives=None):
    return Plan(rational=rational, work=work, memory=memory, run=lambda: lambda index: gives)


def test_both_limits_admit_their_own_value():
    assert plan(3e10, memory=1.5e9).fits()
    assert not plan(3e10 + 1).fits()
    assert not plan(0, memory=1.5e9 + 1).fits()
    budget.require(3e10, "it")
    with pytest.raises(
        df.TooLargeError, match=r"^it is past .* 3e\+10 steps and 1.5 GB; use less$"
    ):
        budget.require(3e10 + 1, "it", "less")


def test_plans_are_tried_by_work_but_a_cheap_rational_one_first():
    cheap, dear, free = plan(5e8), plan(5e8 + 1), plan(0)
    quick, slow = plan(0.5, rational=False), plan(1e10, rational=False)
    offered = [slow, plan(4e10), dear, plan(1, memory=2e9), cheap, quick, free]
    assert budget.in_order(offered, "auto") == [free, cheap, quick, dear, slow]
    assert budget.in_order(offered, "rational") == [free, cheap, dear]
    assert budget.in_order(offered, "bounded") == [free, quick, cheap, dear, slow]


class Offered(Law):
    """A law on 0..100 whose plans are given."""

    top = 100
    mean = Fraction(50)
    variance = Fraction(25)
    draw = None

    def __init__(self, *plans, arithmetic="auto"):
        super().__init__("Offered", arithmetic)
        self.plans = plans

    def _plans(self, limit, mirrored):
        return iter(self.plans)


def bounded(value, error):
    return plan(1, rational=False, gives=df.Approx(Decimal(value), Decimal(error)))


def test_a_bound_that_is_too_wide_is_passed_over():
    third = plan(1e9, gives=Fraction(1, 3))
    assert Offered(bounded("0.4", "0.9e-11"), third).cdf(3).value == Decimal("0.4")
    assert Offered(bounded("0.4", "1.1e-11"), third).cdf(3) == Fraction(1, 3)
    assert Offered(plan(1, rational=False), third).cdf(3) == Fraction(1, 3)
    with pytest.raises(df.TooLargeError, match="an exact tail of Offered"):
        Offered(bounded("0.4", "1.1e-11")).cdf(3)


def test_a_long_tail_is_the_rest_only_while_that_keeps_its_digits():
    assert Offered(bounded("0.8", "0.4e-11")).cdf(51).value == Decimal("0.2")
    assert Offered(bounded("0.8", "0.6e-11")).cdf(51).value == Decimal("0.8")
    assert Offered(bounded("0.8", "0.4e-11")).cdf(50).value == Decimal("0.8")


def test_a_mass_lost_in_the_bounds_of_its_tails_is_counted_again():
    squares = Plan(rational=True, work=1e9, memory=0, run=lambda: lambda j: Fraction(j * j, 10**4))
    plans = (bounded("0.4", "1e-12"), squares)
    assert Offered(*plans).pmf(7) == Offered(*plans).pmf(93) == Fraction(49 - 36, 10**4)
    assert Offered(*plans).pmf(0).value == Decimal("0.4")


@pytest.mark.parametrize(
    ("offered", "arithmetic", "way_out"),
    [
        (bounded("0.4", "0"), "rational", 'a rational tail .* arithmetic="bounded"'),
        (plan(4e10), "rational", 'an exact tail .* method="asymptotic"'),
        (plan(1, memory=2e9), "auto", 'an exact tail .* method="asymptotic"'),
        (bounded("0.4", "1"), "bounded", 'an exact tail .* method="asymptotic"'),
    ],
)
def test_a_refusal_offers_only_what_would_work(offered, arithmetic, way_out):
    with pytest.raises(df.TooLargeError, match=way_out):
        Offered(offered, arithmetic=arithmetic).cdf(3)


def test_auto_is_exact_up_to_its_rule():
    assert Offered(plan(2e9)).is_affordable
    assert not Offered(plan(2e9 + 1)).is_affordable
    assert not Offered(plan(1, memory=2e9)).is_affordable
    assert not Offered(bounded("0.4", "0"), arithmetic="rational").is_affordable
    assert df.SubsetSumLaw([5, 5, 5], 2).is_affordable


class Tabled(TableLaw):
    """A law that is certain of the number of the census that counted it."""

    top = 9
    draw = None

    def __init__(self, *costs):
        super().__init__("Tabled", "auto")
        self.costs = costs
        self.runs = 0

    def _censuses(self):
        for number, cost in enumerate(self.costs):
            yield Census(cost=Cost(*cost), run=lambda number=number: self.run(number))

    def run(self, number):
        self.runs += 1
        return Counts.of({number: 3})


def test_moments_come_from_the_counts_when_no_formula_gives_them():
    law = Tabled((1, 0))
    law.offset, law.step = Fraction(5), Fraction(1, 3)
    law.run = lambda _: Counts.of({3: 2, 9: 1})  # 6, 6 and 8
    assert (law.mean, law.variance) == (Fraction(20, 3), Fraction(8, 9))


def test_the_cheapest_census_that_fits_is_run_once():
    law = Tabled((3e10 + 1, 0), (1, 1.5e9 + 1), (3e10, 1.5e9))
    assert law.table() == {2: 1} and (law.cdf(1), law.cdf(2), law.runs) == (0, 1, 1)
    assert [(each.rational, each.work, each.memory) for each in law._plans(1, False)] == [
        (True, 0, 0)
    ]
    assert Tabled((7, 0), (5, 0), (6, 0)).mean == 1
    for refused in (Tabled(), Tabled((3e10 + 1, 0)), Tabled((1, 1.5e9 + 1))):
        with pytest.raises(df.TooLargeError, match="counting Tabled"):
            refused.table()


@pytest.mark.parametrize("low", [-3, 0, 4])
def test_a_search_finds_the_last_and_stays_in_range(low):
    high = low + 11
    for last in range(low - 1, high + 1):
        for guess in range(low - 2, high + 3):
            asked = []
            assert search(last, asked, guess=guess, low=low, high=high) == last
            assert low <= min(asked) <= max(asked) <= high and len(set(asked)) == len(asked)


def search(last, asked, **where):
    return last_true(lambda k: asked.append(k) or k <= last, **where)


@pytest.mark.parametrize("miss", [0, 1, -1, 6, -6, 1000, -1000, 10**9, -(10**9)])
def test_a_search_costs_twice_the_bits_of_its_miss(miss):
    asked = []
    assert search(77 + miss, asked, guess=77, low=-(10**30), high=10**30) == 77 + miss
    assert len(asked) <= 2 * abs(miss).bit_length() + 2


@pytest.mark.parametrize("law", [df.SignedRankLaw(40), df.SubsetSumLaw([0] * 50 + [1, 2] * 30, 33)])
@pytest.mark.parametrize("share", [Fraction(1, 40), Fraction(1, 2), Fraction(4, 5)])
def test_a_search_of_a_law_starts_near_its_answer(law, share):
    deviation = float(law.variance) ** 0.5
    lower = law.offset + law.normal_guess(share)
    upper = law.offset + law.top - law.normal_guess(share, True)
    assert abs(lower - law.quantile(share)) <= 2 + deviation / 20
    assert abs(upper - law.quantile(1 - share)) <= 2 + deviation / 20
