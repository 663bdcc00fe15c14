"""Checked access to a parsed file, so that every complaint knows its place."""

import difflib
import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from typing import TypeVar

from distfree import DistfreeError
from distfree.numbers.exact import to_ratio
from distfree_tools.suite.golden.parsing import FormatError, Unquoted
from distfree_tools.suite.golden.values import Text

_Word = TypeVar("_Word", bound=str)
_VALUE = re.compile(
    r"-?(\d{1,4000}/[1-9]\d{0,3999}|(\d{1,4000}\.?\d{0,4000}|\.\d{1,4000})([eE][-+]?\d{1,5})?|inf)",
    re.ASCII,
)


def suggestion(word: str, known: Collection[str]) -> str:
    """The nearest known word, or else all of them."""
    near = difflib.get_close_matches(word, known, 1)
    return (
        f"did you mean {near[0]!r}?" if near else f"expected one of: {', '.join(known) or 'none'}"
    )


@dataclass(frozen=True, slots=True)
class Field:
    """A value, and the keys and positions that lead to it."""

    value: object
    place: tuple[str | int, ...] = ()

    def error(self, problem: str) -> FormatError:
        """A complaint about this field."""
        return FormatError(self.place, problem)

    def mapping(
        self, known: Collection[str] | None = None, needed: Collection[str] = ()
    ) -> dict[str, "Field"]:
        """The entries, which may only have `known` keys and must have the `needed` ones."""
        if not isinstance(self.value, dict):
            raise self.error("expected a mapping of names to values")
        entries = {key: Field(value, (*self.place, key)) for key, value in self.value.items()}
        for key, entry in entries.items():
            if known is not None and key not in known:
                raise entry.error(f"unknown name {key!r}; {suggestion(key, known)}")
        for key in needed:
            if key not in entries:
                raise self.error(f"{key!r} is missing")
        return entries

    def items(self) -> Iterator["Field"]:
        """The items of a list."""
        if not isinstance(self.value, list):
            raise self.error("expected a list")
        return (Field(value, (*self.place, place)) for place, value in enumerate(self.value))

    def text(self, known: Collection[str] | None = None) -> str:
        """A string, which must be among `known` if that is given."""
        if isinstance(self.value, Unquoted):
            raise self.error(f'write "{self.value[:40]}" in quotes, or YAML readers may change it')
        if not isinstance(self.value, str):
            raise self.error("expected text, or a number in quotes")
        if known is not None and self.value not in known:
            raise self.error(
                f"{self.value[:60]!r} is not allowed; {suggestion(self.value[:60], known)}"
            )
        return self.value

    def choice(self, known: Collection[_Word]) -> _Word:
        """One of these words."""
        text = self.text(known)
        return next(word for word in known if word == text)

    def flag(self) -> bool:
        """true or false."""
        if not isinstance(self.value, bool):
            raise self.error("expected true or false")
        return self.value

    def number(self) -> str:
        """An input number, as text that the core accepts."""
        try:
            to_ratio(self.text())
        except DistfreeError as error:
            raise self.error(f"this {error}") from None
        return self.text()

    def whole(self, least: int = 0) -> int:
        """A whole number."""
        if not re.fullmatch(r"-?[0-9]{1,15}", self.text()) or int(self.text()) < least:
            raise self.error(f"expected a whole number of at least {least}")
        return int(self.text())

    def _result(self) -> str:
        text = self.text()
        if not _VALUE.fullmatch(text):
            raise self.error(f"{text[:40]!r} is not a decimal, a fraction or inf")
        return text

    def expected(self) -> Text:
        """A result, or a list of them: decimals, fractions or infinities."""
        if isinstance(self.value, list):
            return tuple(each._result() for each in self.items())
        return self._result()
