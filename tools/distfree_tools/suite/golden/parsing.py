"""YAML as plain data: no tags, no typing of numbers, and limits on everything."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import yaml

MOST_GOLDEN_BYTES = 20_000_000
MOST_DEPTH = 30
MOST_ALIASES = 1000
MOST_NODES = 2_000_000

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_WORDS = {"true": True, "false": False, "null": None, "~": None, "": None}
_NUMBER_START = re.compile(r"[-+]?\.?\d|[-+]?\.(inf|nan)$", re.IGNORECASE)
_NO_KEY = object()


class Unquoted(str):
    """A scalar that other YAML readers would turn into a number."""


class FormatError(Exception):
    """Something is wrong at a place in a file: a path of keys and positions, or a line."""

    def __init__(self, place: Sequence[str | int], problem: str, line: int | None = None) -> None:
        super().__init__(problem)
        self.place, self.problem, self.line = tuple(place), problem, line


@dataclass
class _Open:
    """A list or mapping that is still being read."""

    value: Any
    anchor: str | None
    nodes_before: int
    key: Any = _NO_KEY


def _place(stack: Sequence[_Open]) -> list[str | int]:
    steps = (len(each.value) if isinstance(each.value, list) else each.key for each in stack[1:])
    return [step for step in steps if step is not _NO_KEY]


def _walk(content: bytes, stack: list[_Open]) -> Iterator[int]:
    """Build the document into stack[0], and yield the line of each node before it is stored."""
    anchors: dict[str, tuple[Any, int]] = {}
    nodes = aliases = 0
    events: Any = yaml.parse(content, _LOADER)
    for event in events:
        kind, problem = type(event), None
        if kind is yaml.MappingEndEvent or kind is yaml.SequenceEndEvent:
            done = stack.pop()
            value, anchor, size = done.value, done.anchor, nodes - done.nodes_before
        elif isinstance(event, yaml.NodeEvent):
            line = event.start_mark.line + 1  # type: ignore[union-attr]
            yield line
            value, anchor, size = None, event.anchor, 1
            if kind is yaml.AliasEvent:
                aliases += 1
                value, size = anchors.get(anchor or "", (None, 0))
                anchor, problem = None, None if size else "this alias has no finished anchor"
            elif event.tag:  # type: ignore[attr-defined]
                problem = "tags are not allowed: cases are data, never code"
            elif isinstance(event, yaml.ScalarEvent):
                value = event.value
                if not event.style:
                    value = (
                        Unquoted(value) if _NUMBER_START.match(value) else _WORDS.get(value, value)
                    )
            nodes += size
            if aliases > MOST_ALIASES or nodes > MOST_NODES:
                problem = f"past the limit of {MOST_ALIASES:,} aliases or {MOST_NODES:,} values"
            elif len(stack) > MOST_DEPTH:
                problem = f"nested past the limit of {MOST_DEPTH} levels"
            if problem:
                raise FormatError(_place(stack)[:6], problem, line)
            if isinstance(event, yaml.CollectionStartEvent):
                stack.append(_Open({} if kind is yaml.MappingStartEvent else [], anchor, nodes - 1))
                continue
        else:
            continue
        if anchor:
            anchors[anchor] = value, size
        parent = stack[-1]
        if isinstance(parent.value, list):
            parent.value.append(value)
        elif parent.key is not _NO_KEY:
            parent.value[parent.key], parent.key = value, _NO_KEY
        elif not isinstance(value, str) or value in parent.value:
            problem = (
                f"{value!r} is given twice" if isinstance(value, str) else "a key must be text"
            )
            raise FormatError(_place(stack), problem, line)
        else:
            parent.key = value


def parse(content: bytes) -> Any:
    """The one document in `content`."""
    stack = [_Open([], None, 0)]
    try:
        for _ in _walk(content, stack):
            pass
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else None
        raise FormatError(_place(stack), f"not valid YAML: {error.problem}", line) from None
    except yaml.reader.ReaderError as error:
        line = content.count(b"\n", 0, error.position) + 1
        raise FormatError((), f"not UTF-8 or UTF-16 text: {error.reason}", line) from None
    if len(stack[0].value) != 1:
        raise FormatError((), f"expected one YAML document, found {len(stack[0].value)}", 1)
    return stack[0].value[0]


def line_of(content: bytes, place: Sequence[str | int]) -> int:
    """The line of the node at `place`, or of the nearest node that holds it."""
    stack, best, depth = [_Open([], None, 0)], 1, 0
    for line in _walk(content, stack):
        if len(here := _place(stack)) > depth and here == list(place[: len(here)]):
            best, depth = line, len(here)
    return best
