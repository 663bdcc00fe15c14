"""The smoothing spline at any size, by sweeping in from each side. It solves no banded system.

The least cost of the data on one side of a place is a quadratic in the value f and the slope s
there: a f^2 + 2 b f s + c s^2 - 2 p f - 2 q s. The fit at that place minimises the two sides' sum.
"""

from collections import defaultdict, namedtuple
from decimal import Decimal, localcontext
from fractions import Fraction

DIGITS = 60
Cost = namedtuple("Cost", "a b c p q", defaults=[Decimal(0)] * 5)
# A penalty is sought among these powers of two, times the cube of the range.
EXPONENTS = range(-24, 7)
REFINEMENTS = 10
CLEARLY_WORSE = Decimal("1.5")  # times the least score


def _decimal(number):
    top, bottom = number.as_integer_ratio()
    return Decimal(top) / bottom


def _carried(cost, gap, penalty):
    """The cost `gap` further on, when the curve may bend on the way.

    To leave a straight course by d in value and e in slope takes an integral of f''^2 of at least
    (d, e) V^-1 (d, e)', where V has the rows (gap^3 / 3, gap^2 / 2) and (gap^2 / 2, gap).
    """
    a, p = cost.a, cost.p
    b, q = cost.b - gap * a, cost.q - gap * p
    c = cost.c - gap * (cost.b + b)
    u, v, w = gap**3 / 3 / penalty, gap**2 / 2 / penalty, gap / penalty
    top, bottom = (1 + a * u + b * v, a * v + b * w), (b * u + c * v, 1 + b * v + c * w)
    determinant = top[0] * bottom[1] - top[1] * bottom[0]

    def solved(first, second):
        return (
            (bottom[1] * first - top[1] * second) / determinant,
            (top[0] * second - bottom[0] * first) / determinant,
        )

    return Cost(*solved(a, b), solved(b, c)[1], *solved(p, q))


def _costs_before(places, responses, penalty):
    """At each place in turn, the cost of the data at the earlier ones."""
    costs = [Cost()]
    for here, following, values in zip(places, places[1:], responses):
        cost = costs[-1]._replace(a=costs[-1].a + len(values), p=costs[-1].p + sum(values))
        costs.append(_carried(cost, abs(following - here), penalty))
    return costs


def _fits(x, y, at, penalty):
    """For each x and each point of `at`: the fit, and the weight that a y there has in it."""
    found = defaultdict(list, {point: [] for point in at})
    for place, value in zip(x, y):
        found[place].append(_decimal(value))
    ordered = sorted(found)
    places, responses = list(map(_decimal, ordered)), [found[place] for place in ordered]
    lefts = _costs_before(places, responses, _decimal(penalty))
    rights = _costs_before(places[::-1], responses[::-1], _decimal(penalty))[::-1]
    fits = {}
    for place, values, left, right in zip(ordered, responses, lefts, rights):
        # Seen from the right, the slope has the other sign.
        a, b, c = left.a + right.a + len(values), left.b - right.b, left.c + right.c
        p, q = left.p + right.p + sum(values), left.q - right.q
        fits[place] = (c * p - b * q) / (a * c - b * b), c / (a * c - b * b)
    return fits


def spline_values(x, y, at, penalty):
    with localcontext(prec=DIGITS):
        fits = _fits(x, y, at, penalty)
    return [fits[point][0] for point in at]


def spline_score(x, y, penalty, criterion):
    """The mean squared error of leaving one out; if generalised, at the mean leverage."""
    with localcontext(prec=DIGITS):
        fits = _fits(x, y, [], penalty)
        residuals = [_decimal(value) - fits[place][0] for place, value in zip(x, y)]
        leverages = [fits[place][1] for place in x]
        if {"cross-validation": False, "generalized-cross-validation": True}[criterion]:
            leverages = [sum(leverages) / len(x)] * len(x)
        return sum((miss / (1 - own)) ** 2 for miss, own in zip(residuals, leverages)) / len(x)


def best_penalty(x, y, criterion):
    """To about 0.1%. With no clear minimum programs may differ, and it is an error."""

    def score(penalty):
        return spline_score(x, y, penalty, criterion)

    penalties = [(max(x) - min(x)) ** 3 * Fraction(2) ** exponent for exponent in EXPONENTS]
    scores = list(map(score, penalties))
    dips = (at for at, each in enumerate(scores) if each == min(scores[max(at - 1, 0) : at + 2]))
    lowest, *rivals = (at for at in dips if scores[at] < CLEARLY_WORSE * min(scores))
    if rivals or lowest in (0, len(scores) - 1):
        raise ArithmeticError("the criterion has no clear minimum")
    best, step = penalties[lowest], Fraction(1)
    for _ in range(REFINEMENTS):
        step /= 2
        best = min((best, best * (1 + step), best / (1 + step)), key=score)
    return best
