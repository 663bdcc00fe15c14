"""The theory, which takes no data: its sizes, chances, levels and populations."""

import itertools
from fractions import Fraction

from tests.grid.climbing import SIZES
from tests.grid.data import ASYMPTOTIC, TAILS, distribution
from tests.grid.sweeping import one

ALPHAS = ("0.05", "0.1", "0.05", "0.01")
MODELS = {
    "small-normal": distribution("Normal", 0, Fraction(1, 2**40)),
    "large-laplace": distribution("Laplace", -5, 2**40),
    "uniform": distribution("Uniform", -3, 5),
    "t3": distribution("StudentT", 3),
    "t30": distribution("StudentT", 30),
    "cauchy": distribution("Cauchy", 2, 3),
}


def _tail(turn):
    """Two-sided on every other turn, since that is the default."""
    return TAILS[0] if turn % 2 == 0 else TAILS[1 + turn // 2 % 2]


def _sign_tests():
    for options, large in (({}, (1100,)), (ASYMPTOTIC, (2000, 20_000))):
        for turn, n in enumerate(n for n in (*SIZES, *large) if n >= 4):
            for tail in (TAILS[0], TAILS[1 + turn % 2]):
                alpha = "0.05" if tail == TAILS[0] else ALPHAS[turn % 4]
                chosen = options | {"alternative": tail, "alpha": alpha}
                # A chance about two standard errors from 1/2, for a power in the middle.
                step = Fraction(min(round(1024 / n**0.5), 448), 1024)
                p = Fraction(1, 2) + (-step if tail == "less" else step)
                yield one("sign_test_power", f"size={n}", {"n": str(n), "p": str(p)}, chosen)
                if n >= 9 or options or (n == 6 and alpha != "0.01"):
                    yield one("sign_test_critical_value", f"size={n}", {"n": str(n)}, chosen)


def _sample_sizes():
    """The chances are in 128ths."""
    for turn, top in enumerate((126, 120, 116, 112, 104, 100, 94, 91, 88, 84, 82, 80, 78, 76)):
        chance = Fraction(top, 128)
        yield one("sign_test_sample_size", f"p={top}-in-128", {"p": str(chance)})
        tail, power = TAILS[1 + turn % 2], ("0.5", "0.9", "0.8")[turn % 3]
        options = {"alternative": tail, "power": power, "alpha": ALPHAS[turn % 4]}
        inputs = {"p": str(1 - chance if tail == "less" else chance)}
        yield one("sign_test_sample_size", f"p={top}-in-128", inputs, options)


def _robustness():
    for n in SIZES[2:]:
        for estimator in ("median", "trimmed-mean", "hodges-lehmann"):
            options = {"proportion": "0.1875"} if estimator == "trimmed-mean" else {}
            if estimator != "hodges-lehmann" or n <= 41:
                inputs = {"estimator": estimator, "n": str(n)}
                yield one("breakdown_point", f"{estimator}/size={n}", inputs, options)
    for n in (1, 5, 6, 7, 9, 13, 19, 27, 39, 57, 85, 127, 189, 201):
        yield one("median_efficiency", f"size={n}", {"n": str(n)})


def _efficiencies():
    estimators = itertools.cycle(("median", "hodges-lehmann", "trimmed-mean"))
    shares = itertools.cycle(("0.125", "0.375", "0.03125"))
    for name, model in MODELS.items():
        for estimator in itertools.islice(estimators, 2):
            inputs = {"estimator": estimator, "distribution": model}
            options = {"proportion": next(shares)} if estimator == "trimmed-mean" else {}
            yield one("asymptotic_variance", f"{estimator}/{name}", inputs, options)
            yield one("relative_efficiency", f"{estimator}/{name}", inputs, options)
    inputs = {"estimator": "mean", "distribution": MODELS["cauchy"]}
    yield one("asymptotic_variance", "mean/cauchy", inputs)
    shifts = ("0", "0.25", "-1", "2", "-3", "5", "8", "-12", "20")
    tests = itertools.cycle(("sign", "signed-rank", "t"))
    for turn, (shift, test) in enumerate(zip(shifts, tests)):
        inputs = {
            "test": test,
            "distribution": MODELS["t3" if turn % 2 else "uniform"],
            "shift": shift,
        }
        options = {"alternative": _tail(turn), "alpha": ALPHAS[turn % 4]}
        yield one("local_power", f"{test}/shift={shift}", inputs, options)


def planning():
    for cases in (_sign_tests, _sample_sizes, _robustness, _efficiencies):
        yield from cases()


SWEEPS = {"sizes-theory": planning}
