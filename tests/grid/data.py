"""Samples, as a golden file writes them. A case's id names its data, so never change one."""

from fractions import Fraction

TAILS = ("two-sided", "less", "greater")
SWITCH_SIZES = (7, 8, 9, 12, 13, 14, 19, 20, 21, 24, 25, 26, 49, 50, 51)
ASYMPTOTIC = {"method": "asymptotic"}


def values(text):
    return text.split()


def rule(source, **steps):
    steps = {
        name: [*map(str, step)] if name == "negate" else str(step) for name, step in steps.items()
    }
    return {**source, **steps}


def run(first, last, step=1, **steps):
    return rule({"range": [str(each) for each in (first, last, step)[: 2 + (step != 1)]]}, **steps)


def copies(value, count):
    return rule({"values": [str(value)]}, repeat=count)


def join(*parts, **steps):
    return rule({"join": list(parts)}, **steps)


def scrambled(n, factor=37, **steps):
    """0..n-1 times a prime, modulo a larger one: distinct values in a fixed, irregular order."""
    modulus = next(p for p in (11, 17, 29, 53, 101, 211, 1031, 70001, 10**6 + 3) if p > n)
    return run(0, n - 1, multiply=factor, modulo=modulus, **steps)


def mixed_signs(n):
    """1..n, with every third negated."""
    return join(run(1, n, 3), run(2, n, 3), run(-3, -n, -3)) if n > 2 else run(1, n)


def negated(sample):
    if isinstance(sample, list):
        return [
            text if text == "NaN" else text[1:] if text[0] == "-" else f"-{text}" for text in sample
        ]
    return join(sample, multiply=-1)


def rescaled(sample, scale=1, offset=0):
    return join(sample, multiply=Fraction(scale), add=offset)


def distribution(name, *parameters):
    return {"distribution": name, "parameters": [str(each) for each in parameters]}


TINY = Fraction(1, 2**100)
ONE_SAMPLE_TIES = {
    "light-ties": values("1 2 2 -3 4 5 -6 7 8 8 9 -10"),
    "heavy-ties": values("1 1 1 1 -1 -1 2 2 2 2 2 -2 3 3"),
    "ties-across-signs": values("-4 4 -2 2 1 -1 5 6 7"),
    "one-magnitude": values("2 2 2 2 2 2 2 -2"),
    "ties-n=14": run(1, 14, multiply=5, modulo=9, add="-2.5"),
    "ties-n=51": run(1, 51, multiply=5, modulo=19, add="-6.5"),
}
ONE_SAMPLE_ZEROS = {
    "one-zero": values("0 1 -2 3 4 5 -6 7 8"),
    "many-zeros": values("0 0 0 0 0 0 0 1 2 -3 4 5"),
    "zeros-and-ties": values("0 0 1 1 -1 2 2 -3 3 3 5 6"),
    "zeros-n=60": run(1, 60, multiply=7, modulo=13, add=-5),
}
TWO_SAMPLE_TIES = {
    "light-ties": (values("1 3 5 7 7 10 12"), values("2 3 4 6 8")),
    "heavy-ties-3+9": (values("2 3 3"), values("1 1 1 1 1 1 2 2 3")),
    "heavy-ties-9+3": (values("1 1 1 1 1 1 2 2 3"), values("2 3 3")),
    "two-values": (values("0 0 1 1 1 1 1"), values("0 0 0 0 0 0 0 0 1 1")),
    "five-points-21+26": (run(0, 20, multiply=3, modulo=5), run(0, 25, multiply=1, modulo=4)),
}
SPREAD_X, SPREAD_Y = values("3 -1 8 5 12 6.5 -2.5 9 14"), values("1 0.5 4 -3 2 7")
PAIRED_X, PAIRED_Y = (
    values("12 15 9 20 17 11 14 18 16.5"),
    values("10 16.5 5 13 14.5 11.5 9 12 8.5"),
)
