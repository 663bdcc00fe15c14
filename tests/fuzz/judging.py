"""Whether an outcome is the oracle's answer."""

import json
import math
from dataclasses import dataclass, fields
from decimal import Decimal
from fractions import Fraction

import mpmath

from distfree import Approx, Result

mp = mpmath.mp.clone()
mp.dps = 120

ACCURACY = mp.mpf("1e-9")  # the least that any value must have, relative to its scale
UNDERFLOW = mp.mpf(10) ** -(10**17)  # a Decimal's exponent ends near here
INFINITIES = (math.inf, -math.inf)


class Wrong(Exception):
    """`kind` groups failures that are alike; `detail` has the numbers."""

    def __init__(self, kind, detail=""):
        super().__init__(kind, detail)
        self.kind = kind
        self.detail = detail


@dataclass(frozen=True)
class Near:
    """A value that comes from cancelling terms as large as `scale`, with an oracle's `digits`."""

    value: object
    scale: object = 0
    digits: int = 34


@dataclass(frozen=True)
class Between:
    """Any number in a range, such as that of sampling error."""

    low: object
    high: object


class SomeFields(dict):
    """Fields of a result, which may have others."""


def real(number):
    if isinstance(number, Approx):
        number = number.value
    if isinstance(number, Fraction):
        return mp.mpf(number.numerator) / number.denominator
    return mp.mpf(str(number) if isinstance(number, Decimal) else number)


def is_number(value):
    return isinstance(value, int | float | Fraction | Approx) and not isinstance(value, bool)


def _check_number(got, near, name):
    right = near.value
    if not is_number(got):
        raise Wrong(f"{name} is no number", f"{got!r}, not {mp.nstr(real(right), 20)}")
    is_rational = isinstance(right, int | Fraction)
    shown = f"{mp.nstr(real(got), 45)}, not {mp.nstr(real(right), 45)}"
    if isinstance(got, float) or right in INFINITIES:
        if real(got) != real(right) or got not in INFINITIES:
            raise Wrong(f"{name} is wrong, or a finite float", shown)
        return
    if is_rational and not isinstance(got, Approx):
        if got != right:
            raise Wrong(f"{name} is wrong", shown)
        return
    scale = max(abs(real(right)), real(near.scale))
    distance = abs(real(got) - real(right))
    slack = scale * mp.mpf(10) ** -(110 if is_rational else near.digits)
    error = real(got.error) if isinstance(got, Approx) else 0
    is_proved = not isinstance(got, Approx) or got.proved
    shown += f"; error {mp.nstr(error, 3)}"
    if scale > UNDERFLOW and distance > ACCURACY * scale:
        raise Wrong(f"{name} is {'wrong' if distance > error else 'imprecise'}", shown)
    if (is_proved or scale <= UNDERFLOW) and distance > error + slack:
        raise Wrong(f"{name} is outside its bound", shown)
    if is_proved and scale > UNDERFLOW and error > ACCURACY * scale:
        raise Wrong(f"{name} has a loose bound", shown)


def _check_result(result, right):
    """Every numeric field must have been foreseen, and the result must print and serialise."""
    named = {field.name: getattr(result, field.name) for field in fields(result)}
    foreseen = {} if isinstance(right, SomeFields) else named | dict(result.details)
    for name, value in foreseen.items():
        parts = value if isinstance(value, tuple | list) else (value,)
        if any(map(is_number, parts)) and name not in {
            *right,
            *result.conventions,
            "omitted",
            "null_value",
        }:
            raise Wrong(f"the oracle says nothing of {name}", str(value))
    for name, value in right.items():
        if name != "witness":
            check(getattr(result, name), value, name)
    if "pvalue" in right and not 0 <= real(result.pvalue) <= 1:
        raise Wrong("pvalue is outside [0, 1]", repr(result.pvalue))
    if not (str(result) and repr(result) and json.dumps(result.to_dict(), allow_nan=False)):
        raise Wrong("the result prints as nothing")


def check(got, right, name="the value"):
    """Raise Wrong unless `got` is right. A function stands for the condition that it tests."""
    if isinstance(got, Result):
        _check_result(got, right)
    elif isinstance(right, Between):
        if not real(right.low) <= real(got) <= real(right.high):
            ends = [mp.nstr(real(end), 12) for end in (right.low, right.high)]
            raise Wrong(f"{name} is out of range", f"{mp.nstr(real(got), 12)}, not within {ends}")
    elif callable(right):
        if not right(got):
            raise Wrong(f"{name} fails {right.__name__}", repr(got))
    elif isinstance(right, dict):
        if got.keys() != right.keys():
            raise Wrong(f"{name} has the wrong keys", f"{list(got)}, not {list(right)}")
        for key, value in right.items():
            check(got[key], value, name)
    elif isinstance(right, list | tuple):
        if len(got) != len(right):
            raise Wrong(f"{name} has the wrong length", f"{len(got)}, not {len(right)}")
        for one, other in zip(got, right):
            if not (isinstance(one, Fraction) and isinstance(other, Fraction) and one == other):
                check(one, other, name)
    elif right is None or isinstance(right, str | bool):
        if got != right:
            raise Wrong(f"{name} is wrong", f"{got!r}, not {right!r}")
    else:
        _check_number(got, right if isinstance(right, Near) else Near(right), name)
        if not (str(got) and repr(got)):
            raise Wrong(f"{name} prints as nothing")
