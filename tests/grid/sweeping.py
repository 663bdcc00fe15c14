"""Describe cases: each in every tail, and beside its mirror image."""

from fractions import Fraction

from distfree.catalog.procedure import PROCEDURES
from tests.grid.data import TAILS, negated


def label(options):
    def word(name, value):
        if isinstance(value, bool):
            return ("" if value else "no-") + name.replace("_", "-")
        return value if name in ("method", "statistic", "design", "kernel") else f"{name}={value}"

    return [word(*pair) for pair in options.items()]


def one(procedure, name, inputs, options=None, trap=None, **more):
    options = options or {}
    return procedure, "/".join([name, *label(options)]), inputs, options, trap, more


def mirror(procedure, inputs, options):
    """Negate the data, and the null value; for an association, only y."""
    declared = PROCEDURES[procedure]
    samples = declared.samples_in(inputs)
    part = declared.design_for(options).mirrored
    samples[part] = map(negated, samples[part])
    flipped = inputs | declared.named(samples)
    return flipped, options | ({"mu": str(-Fraction(options["mu"]))} if "mu" in options else {})


def sweep(procedure, name, inputs, options=None, trap=None, tails=TAILS, mirrored=True, **more):
    """`tails` is None for a procedure that has no alternative."""
    options = options or {}
    stem = "/".join([name, *label(options)])
    images = [("", inputs, options), ("/mirror", *mirror(procedure, inputs, options))]
    for suffix, data, chosen in images[: 1 + mirrored]:
        for tail in tails or (None,):
            tailed = chosen | ({"alternative": tail} if tail else {})
            yield procedure, f"{stem}{suffix}{f'/{tail}' if tail else ''}", data, tailed, trap, more


def xy(x, y):
    return {"x": x, "y": y}


def with_missing(procedure, inputs, options=None, tails=("two-sided",), **more):
    """NaN must be refused, or on request dropped."""
    options = options or {}
    yield from sweep(
        procedure, "nan", inputs, options, "missing-values", tails, raises="InputError", **more
    )
    yield from sweep(
        procedure, "nan", inputs, options | {"nan_policy": "omit"}, "missing-values", tails, **more
    )


def undefined(procedure, name, inputs, options=None):
    return one(
        procedure, name, inputs, options, "all-equal", raises="UndefinedError", expect={"pvalue": 1}
    )
