"""Ladders with few cases at each size, and some of them under the conventions of libraries."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace

from tests.grid.climbing import (
    FAR,
    LARGE_SIZES,
    NEAR,
    SIZES,
    Ladder,
    Role,
    described,
    edge_roles,
    searched,
)
from tests.grid.sources import pick

ENDS = {"highest": 1, "lowest": -1, "balanced": 0}
# The sizes that have a far tail, and the p-values that it aims at.
SMALL = (0.0015, 0.007)
FAR_SIZES = {9: SMALL, 19: SMALL, 41: FAR, 91: SMALL, 200: FAR}
LEAST_TIED, END_SIZE, EDGE_SIZE = 6, 41, 9


@dataclass(frozen=True)
class Stairs(Ladder):
    """Each size has untied and tied data under the defaults; every other, a far tail too."""

    untied_top: int = LARGE_SIZES[0]
    is_ordinal: bool = True
    # Options for every size: the first with tied and untied data, the others with each in turn.
    common: Sequence[Mapping] = ()
    # By size, the options that all cases take in turn.
    rotated: Callable[[int], Sequence[Mapping]] = lambda size: [{}]
    kinds: tuple[str, str] = ("untied", "tied")
    # The name of a further flight for one method. It has no far tails, ends or edges.
    side: str | None = None
    has_edges: bool = True
    has_ends: bool = True


def _plain_roles(stairs, size, turn):
    direction = 1 if turn % 2 else -1
    can_be_untied = size <= stairs.untied_top
    can_be_tied = min(LEAST_TIED, stairs.least + 3) <= size <= stairs.tied_top
    is_dense = size <= SIZES[-1]
    # The next size has the other parity.
    limits = (stairs.top, stairs.untied_top, stairs.tied_top)
    other = size if not is_dense else size - 1 if size in limits else size + 1
    untied = Role("", size, turn, direction)
    tied = Role("", size, turn, direction, bool(turn % 3), True, band=NEAR)
    if can_be_untied:
        yield untied
    if can_be_tied:
        yield tied
    for place, options in enumerate(stairs.common):
        takes_both = place == 0 and is_dense
        is_tied = can_be_tied and (not can_be_untied or (turn + place) % 2 == 0)
        if can_be_untied and (takes_both or not is_tied):
            yield replace(untied, size=other, is_one_sided=turn % 3 == 0, options=options)
        if can_be_tied and (takes_both or is_tied):
            yield replace(tied, direction=-direction, is_one_sided=turn % 3 == 1, options=options)
    if size in FAR_SIZES and not stairs.side:
        step = list(FAR_SIZES).index(size)
        options, direction = pick(stairs.variants or [{}], step), pick((1, -1), step)
        is_tied = can_be_tied and (step != 2 or not can_be_untied)
        far = Role("far", other, turn, direction, step % 3 == 1, is_tied, band=FAR_SIZES[size])
        yield replace(far, options=options)


def _roles(stairs, size, turn):
    for place, role in enumerate(_plain_roles(stairs, size, turn)):
        options = {**pick(stairs.rotated(size), turn + 2 * place), **role.options}
        alternative = options.pop("alternative", None)
        if alternative == "greater":
            role = replace(role, is_one_sided=True, direction=1)
        is_two_sided = alternative == "two-sided" or "two_sided" in options
        kind = stairs.kinds[role.is_tied]
        yield replace(
            role,
            name="/".join(filter(None, (stairs.side, role.name, kind))),
            turn=turn + place,
            options=options,
            is_one_sided=role.is_one_sided and not is_two_sided,
            trap="ties" if kind == "tied" else None,
        )


def _ends(stairs):
    size = min(END_SIZE, stairs.top, stairs.untied_top)
    for name, direction in ENDS.items():
        role = Role(name, size, 0, direction, trap="far-tail" if direction else None)
        drawn = stairs.source.extreme(size, direction)
        if direction and not stairs.has_ends:
            continue
        yield described(stairs, replace(role, is_one_sided=direction < 0), drawn)
        if direction > 0 and stairs.common:
            options = {key: each for key, each in stairs.common[0].items() if key != "alternative"}
            is_one_sided = "two_sided" not in options
            yield described(
                stairs, replace(role, is_one_sided=is_one_sided, options=options), drawn
            )


def _edges(stairs):
    """A far origin and missing values come under the commonest options too."""
    for role in edge_roles(stairs):
        yield replace(role, size=EDGE_SIZE)
        options = stairs.common[0] if stairs.common else {}
        if options and role.name in ("offset", "missing"):
            kept = {key: each for key, each in options.items() if key != "alternative"}
            options = {**role.options, **kept}
            is_one_sided = "alternative" in stairs.common[0]
            yield replace(role, size=EDGE_SIZE, options=options, is_one_sided=is_one_sided)


def mount(stairs):
    """All the cases of one flight. Two roles may come to the same, and then one is kept."""
    sizes = [n for n in (*SIZES, *LARGE_SIZES) if stairs.least <= n <= stairs.top]
    roles = [role for turn, size in enumerate(sizes) for role in _roles(stairs, size, turn)]
    if stairs.has_edges and not stairs.side:
        roles += _edges(stairs)
    cases = [searched(stairs, role) for role in roles]
    if stairs.declared.is_test and not stairs.side:
        cases += _ends(stairs)
    return {case[1]: case for case in cases}.values()


def mounting(*flights):
    """A sweep of these flights."""
    return lambda: (case for stairs in flights for case in mount(stairs))
