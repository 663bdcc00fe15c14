"""YAML as plain data: no tags, no typing of numbers, and limits on everything."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import yaml

MOST_GOLDEN_BYTES = 20_000_000
MOST_DEPTH = 30
MOST_ALIASES = 1000
MOST_NODES = 2_000_000

_STEPS_SHOWN = 6
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_WORDS = {"true": True, "false": False, "null": None, "~": None, "": None}
_NUMBER_START = re.compile(r"[-+]?\.?\d|[-+]?\.(inf|nan)$", re.IGNORECASE)


class Unquoted(str):
    """A scalar that other YAML readers would turn into a number."""


class FormatError(Exception):
    """Something is wrong at a place in a file: a path of keys and positions, or a line."""

    def __init__(self, place: Sequence[str | int], problem: str, line: int | None = None) -> None:
        super().__init__(problem)
        self.place = tuple(place)
        self.problem = problem
        self.line = line


@dataclass
class _Open:
    """A list or mapping that is still being read."""

    value: list[object] | dict[str, object]
    anchor: str | None = None
    nodes_before: int = 0
    key: str | None = None  # of a mapping's entry whose value is still to come


def _place(stack: Sequence[_Open]) -> list[str | int]:
    steps = (len(each.value) if isinstance(each.value, list) else each.key for each in stack[1:])
    return [step for step in steps if step is not None]


def _scalar(event: yaml.ScalarEvent) -> object:
    if event.style:  # quoted, or a block
        return event.value
    if _NUMBER_START.match(event.value):
        return Unquoted(event.value)
    return _WORDS.get(event.value, event.value)


def _store(value: object, stack: Sequence[_Open], line: int) -> None:
    """Put a finished value in the innermost open list or mapping."""
    parent = stack[-1]
    if isinstance(parent.value, list):
        parent.value.append(value)
    elif parent.key is not None:
        parent.value[parent.key] = value
        parent.key = None
    elif not isinstance(value, str):
        raise FormatError(_place(stack), "a key must be text", line)
    elif value in parent.value:
        raise FormatError(_place(stack), f"{value!r} is given twice", line)
    else:
        parent.key = value


def _walk(content: bytes, stack: list[_Open]) -> Iterator[int]:
    """Build the document into stack[0], and yield the line of each node before it is stored."""
    anchors: dict[str | None, tuple[object, int]] = {}  # each one's value and count of nodes
    nodes = aliases = line = 0
    value: object
    for event in yaml.parse(content, _LOADER):
        if isinstance(event, yaml.CollectionEndEvent):
            done = stack.pop()
            if done.anchor:
                anchors[done.anchor] = done.value, nodes - done.nodes_before
            _store(done.value, stack, line)
        if not isinstance(event, yaml.NodeEvent):
            continue
        line = event.start_mark.line + 1 if event.start_mark else line
        yield line
        problem = None
        if isinstance(event, yaml.AliasEvent):
            value, size = anchors.get(event.anchor, (None, 0))
            aliases += 1
            nodes += size
            if event.anchor not in anchors:
                problem = "this alias has no finished anchor"
        else:
            nodes += 1
            if getattr(event, "tag", None):
                problem = "tags are not allowed: cases are data, never code"
        if aliases > MOST_ALIASES or nodes > MOST_NODES:
            problem = f"past the limit of {MOST_ALIASES:,} aliases or {MOST_NODES:,} values"
        elif len(stack) > MOST_DEPTH:
            problem = f"nested past the limit of {MOST_DEPTH} levels"
        if problem:
            raise FormatError(_place(stack)[:_STEPS_SHOWN], problem, line)
        if isinstance(event, yaml.CollectionStartEvent):
            is_mapping = isinstance(event, yaml.MappingStartEvent)
            stack.append(_Open({} if is_mapping else [], event.anchor, nodes - 1))
            continue
        if isinstance(event, yaml.ScalarEvent):
            value = _scalar(event)
            if event.anchor:
                anchors[event.anchor] = value, 1
        _store(value, stack, line)


def parse(content: bytes) -> object:
    """The one document in `content`."""
    documents: list[object] = []
    stack = [_Open(documents)]
    try:
        for _ in _walk(content, stack):
            pass
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else None
        raise FormatError(_place(stack), f"not valid YAML: {error.problem}", line) from None
    except yaml.reader.ReaderError as error:
        line = content.count(b"\n", 0, error.position) + 1
        raise FormatError((), f"not UTF-8 or UTF-16 text: {error.reason}", line) from None
    if len(documents) != 1:
        raise FormatError((), f"expected one YAML document, found {len(documents)}", 1)
    return documents[0]


def line_of(content: bytes, place: Sequence[str | int]) -> int:
    """The line of the node at `place`, or of the nearest node that holds it."""
    stack = [_Open([])]
    best = 1
    depth = 0
    for line in _walk(content, stack):
        if len(here := _place(stack)) > depth and here == list(place[: len(here)]):
            best = line
            depth = len(here)
    return best
