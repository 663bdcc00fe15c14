"""Exact values as Python source, in any of the types that mean exactly those values.

A call is built as text and then evaluated, so the text of a failure is the call that failed.
"""

import math
from decimal import Decimal
from fractions import Fraction

import numpy as np

import distfree

NAMESPACE = {name: getattr(distfree, name) for name in distfree.__all__}
NAMESPACE |= {"np": np, "Fraction": Fraction, "Decimal": Decimal, "inf": math.inf, "nan": math.nan}
IMPORTS = (
    "from distfree import *; import numpy as np; from math import inf, nan; "
    "from fractions import Fraction; from decimal import Decimal"
)
INTEGER_TYPES = ("int8", "uint8", "int16", "uint16", "int32", "uint32", "int64", "uint64")
INTEGER_RANGES = {name: range(np.iinfo(name).min, np.iinfo(name).max + 1) for name in INTEGER_TYPES}
LARGEST_FLOATS = {name: int(np.finfo(name).max) for name in ("float16", "float32", "float64")}
TYPES = ("int", "bool", "float", "Fraction", "Decimal", "text", *INTEGER_TYPES, *LARGEST_FLOATS)
LONGEST_DECIMAL = 450


class Source(str):
    """Text that goes into a call as it is."""


def _float_literal(value, kind):
    """A float means the shortest decimal of its own width."""
    if abs(value) > LARGEST_FLOATS[kind]:
        return None
    text = str(getattr(np, kind)(float(value)))
    return text if Fraction(text) == value else None


def _decimal_literal(value):
    if 10**LONGEST_DECIMAL % value.denominator:
        return None
    places = 0
    while 10**places % value.denominator:
        places += 1
    return f"{value * 10**places}e-{places}" if places else str(value)


def literal(value, kind):
    """The digits of a value in a type, or None if that type cannot mean it."""
    if isinstance(value, float):  # an infinity, or NaN
        return repr(value) if kind.startswith("float") else None
    if kind.startswith("float"):
        return _float_literal(value, "float64" if kind == "float" else kind)
    if kind == "Fraction":
        return f"{value.numerator}, {value.denominator}"
    if kind in ("Decimal", "text"):
        digits = _decimal_literal(value)
        return digits and repr(digits)
    if value.denominator != 1:
        return None
    if kind == "bool":
        return str(bool(value)) if value in (0, 1) else None
    return str(value) if kind == "int" or int(value) in INTEGER_RANGES[kind] else None


def _scalar(digits, kind):
    if kind in ("Fraction", "Decimal"):
        return f"{kind}({digits})"
    return digits if kind in ("int", "bool", "float", "text") else f"np.{kind}({digits})"


def number(random, value, types=TYPES):
    """One value, in a random one of the types that can mean it."""
    for kind in random.sample(types, len(types)):
        if digits := literal(value, kind):
            return _scalar(digits, kind)
    raise ValueError(f"none of {types} can mean {value}")


def count(random, value):
    """A size or an index: an int, or a numpy integer of any width that holds it."""
    return number(random, Fraction(value), random.choice([("int",), ("int", *INTEGER_TYPES)]))


def sample(random, values, types=TYPES):
    """A list, tuple, iterator or array: of one type, or of a type for each value."""
    distinct = list(dict.fromkeys(values))
    if random.random() < 0.5:
        for kind in random.sample(types, 8):
            if all(literal(value, kind) for value in distinct):
                digits = {value: literal(value, kind) for value in distinct}
                if kind == "bool" or kind[-1].isdigit():
                    return f"np.array([{', '.join(digits[v] for v in values)}], dtype='{kind}')"
                return f"[{', '.join(_scalar(digits[value], kind) for value in values)}]"
    if random.random() < 0.6:
        words = {value: _plainest(value) for value in distinct}
    else:
        words = {value: number(random, value, types) for value in distinct}
    container = random.choice(["{}", "{}", "tuple({})", "iter({})", "np.array({}, dtype=object)"])
    return container.format(f"[{', '.join(words[value] for value in values)}]")


def table_of(random, rows):
    """Rows of counts: an array, in the narrowest type that holds them or any other; or a list."""
    rows = [list(map(Fraction, row)) for row in rows]
    kinds = (*INTEGER_TYPES, *LARGEST_FLOATS)
    kinds = [kind for kind in kinds if all(literal(count, kind) for row in rows for count in row)]
    if not kinds or random.random() < 0.5:
        return Source(argument(random, rows))
    kind = random.choice([kinds[0], random.choice(kinds)])
    lines = (f"[{', '.join(literal(count, kind) for count in row)}]" for row in rows)
    return Source(f"np.array([{', '.join(lines)}], dtype='{kind}')")


def _plainest(value):
    kind = next(kind for kind in ("int", "float", "Fraction") if literal(value, kind))
    return _scalar(literal(value, kind), kind)


def argument(random, value, types=TYPES):
    """An int is a count, a Fraction or float a number, and a list of those a sample."""
    if isinstance(value, Source):
        return value
    if value is None or isinstance(value, str | bool):
        return repr(value)
    if isinstance(value, int):
        return count(random, value)
    if isinstance(value, Fraction | float):
        return number(random, value, tuple(kind for kind in types if kind != "bool"))
    if all(isinstance(each, Fraction | float) for each in value):
        return sample(random, value, types)
    return f"[{', '.join(argument(random, each, types) for each in value)}]"


def call(random, name, /, *arguments, **options):
    types = TYPES
    if options.get("differences") == "float64":  # a narrow float widens to another decimal
        types = tuple(kind for kind in TYPES if kind not in ("float16", "float32"))
    words = [argument(random, each, types) for each in arguments]
    words += [f"{key}={argument(random, each, types)}" for key, each in options.items()]
    return Source(f"{name}({', '.join(words)})")
