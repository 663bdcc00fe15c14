"""Samples as a case gives them: a list, or a small rule that expands to a long one."""

import operator
from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import TypeAlias

from distfree.numbers.exact import to_ratio
from distfree_tools.suite.golden.fields import Field

Item: TypeAlias = str | int | Fraction  # a value as it was written, or as a rule made it
MOST_IN_A_CASE = 2_000_000  # in one case
_SOURCES = ("values", "range", "join")
_STEPS = ("negate", "multiply", "modulo", "add", "repeat")  # in the order they are applied
_MOST_RULES = 200
_MOST_BITS = 256


@dataclass(frozen=True, eq=False)
class SampleRule:
    """A source of values, then arithmetic on each, then repetition of the whole."""

    values: tuple[str, ...] = ()
    span: range | None = None
    parts: tuple["SampleRule", ...] = ()
    negate: tuple[Fraction, ...] = ()
    multiply: Fraction | None = None
    modulo: Fraction | None = None
    add: Fraction | None = None
    repeat: int = 1
    size: int = 0
    rules: int = 1

    def expand(self) -> list[Item]:
        """The values: text as written, or ints and Fractions."""
        items: list[Item] = [*self.values, *(self.span or ())]
        items += [item for part in self.parts for item in part.expand()]
        if self.has_arithmetic:
            items = list(self._computed(items))
        return items * self.repeat

    def _computed(self, items: list[Item]) -> list[int | Fraction]:
        numbers = [
            _whole(Fraction(*to_ratio(item))) if isinstance(item, str) else item for item in items
        ]
        if negated := set(self.negate):
            numbers = [-number if number in negated else number for number in numbers]
        for operation, operand in (
            (operator.mul, self.multiply),
            (operator.mod, self.modulo),
            (operator.add, self.add),
        ):
            if operand is not None:
                quick = _whole(operand)
                numbers = [operation(number, quick) for number in numbers]
        return numbers

    @property
    def operands(self) -> list[Fraction]:
        """Those of multiply, modulo and add that are given."""
        return [each for each in (self.multiply, self.modulo, self.add) if each is not None]

    @property
    def has_arithmetic(self) -> bool:
        """Whether it changes the values of its source."""
        return bool(self.negate or self.operands)

    def has_only_finite_values(self) -> bool:
        """Whether arithmetic can be done on it."""
        words = any(text.strip()[-1].isalpha() for text in self.values)
        return not words and all(part.has_only_finite_values() for part in self.parts)


def _whole(number: Fraction) -> int | Fraction:
    """An int where that is the same, since ints are much quicker."""
    return number.numerator if number.denominator == 1 else number


def _operand(field: Field) -> Fraction:
    top, bottom = to_ratio(field.number())
    if not bottom or max(abs(top), bottom).bit_length() > _MOST_BITS:
        raise field.error(f"a rule's numbers must be finite, and within {_MOST_BITS} bits")
    return Fraction(top, bottom)


def _span(field: Field) -> range:
    ends = [each.whole(-(10**15)) for each in field.items()]
    if len(ends) not in (2, 3) or ends[2:] == [0]:
        raise field.error("expected [first, last] or [first, last, step]")
    step = ends[2] if ends[2:] else 1
    return range(ends[0], ends[1] + (1 if step > 0 else -1), step)


def read_rule(field: Field, named: Mapping[str, SampleRule]) -> SampleRule:
    """Read a sample: a name from the file's `data`, a list of numbers, or a rule."""
    if isinstance(field.value, str):
        return named[field.text(named)]
    if isinstance(field.value, list):
        return SampleRule(tuple(each.number() for each in field.items()), size=len(field.value))
    entries = field.mapping(_SOURCES + _STEPS)
    if len(entries.keys() & _SOURCES) != 1:
        raise field.error(f"a rule needs exactly one of: {', '.join(_SOURCES)}")
    absent = Field([])
    values = tuple(each.number() for each in entries.get("values", absent).items())
    span = _span(entries["range"]) if "range" in entries else None
    parts = tuple(read_rule(each, named) for each in entries.get("join", absent).items())
    repeat = entries["repeat"].whole(1) if "repeat" in entries else 1
    rule = SampleRule(
        values=values,
        span=span,
        parts=parts,
        multiply=_operand(entries["multiply"]) if "multiply" in entries else None,
        modulo=_operand(entries["modulo"]) if "modulo" in entries else None,
        add=_operand(entries["add"]) if "add" in entries else None,
        negate=tuple(map(_operand, entries.get("negate", absent).items())),
        repeat=repeat,
        size=(len(values) + len(span or ()) + sum(part.size for part in parts)) * repeat,
        rules=1 + sum(part.rules for part in parts),
    )
    if rule.size > MOST_IN_A_CASE or rule.rules > _MOST_RULES:
        raise field.error(
            f"this expands past the limit of {MOST_IN_A_CASE:,} values or {_MOST_RULES} rules"
        )
    if rule.modulo is not None and rule.modulo <= 0:
        raise entries["modulo"].error("expected a positive number")
    if rule.has_arithmetic and not rule.has_only_finite_values():
        raise field.error("a rule cannot do arithmetic on NaN or an infinity")
    return rule
