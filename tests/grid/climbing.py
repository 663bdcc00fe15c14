"""The cases that any procedure gets from its design alone: at every size, and at its edges.

Each size has a few roles, with data of their own. Alternatives and options rotate over the sizes,
and most cases keep the default options, so that the plainest adapter meets every size too.
"""

import itertools
import math
import zlib
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from statistics import NormalDist

from distfree.catalog.designs import COUNTS, FIT, PAIRS
from distfree.catalog.procedure import PROCEDURES
from tests.grid.answers import answered, asking, exact_or_whole, oracle_answer
from tests.grid.data import distribution, rescaled
from tests.grid.drawing import Drawn, balanced, compact, draw, draw_counts, expanded, split
from tests.grid.sweeping import label
from tests.oracles.common import is_infinite
from tests.oracles.counts import EmptyGroupError

SIZES = (1, 2, 3, 4, 6, 9, 13, 19, 28, 41, 61, 91, 135, 200)
SHARED_SIZES = (300, 450)  # for independent samples, each of which has only a part
LARGE_SIZES = (2000, 20_000, 100_000)
LARGEST_UNTIED = 20_000
EDGE_SIZE = 7
UNITS = {"small-unit": Fraction(1, 2**70), "large-unit": Fraction(2**70)}
# Seconds since 1970, where only order matters; and what moments in doubles can bear.
ORDINAL_OFFSET, OFFSET = 1_700_000_000, 2**17
# The p-values that the roles aim at.
WIDE, NEAR, FAR = (0.1, 0.7), (0.012, 0.2), (1e-7, 0.005)
ATTEMPTS = 7
MOST_SEARCHED_EXACTLY = 8  # values; past them the approximation guides the search


@dataclass(frozen=True)
class Ladder:
    """One form of a procedure, and how far it goes."""

    procedure: str
    form: Mapping = field(default_factory=dict)  # the options of all its cases
    least: int = 4
    top: int = 20_000
    untied_top: int = LARGEST_UNTIED
    tied_top: int = LARGE_SIZES[-1]
    most_levels: int = 150  # of tied data
    variants: Sequence[Mapping] = ()  # other options, taken in turn
    count: Callable[[int], int] | None = None  # of samples or cells, by size
    # The arguments that must suit the data, and `at`, from the data and a turn.
    given: Callable[[Drawn, int], dict] = lambda drawn, turn: {}
    is_ordinal: bool = False  # whether it can take an infinity
    is_reversed: bool = False  # whether "greater" is the alternative for a smaller x
    is_directed: bool = False  # whether it has tails with more than two samples too
    source: object = None  # of its data, if the design alone does not tell; see sources.py

    @property
    def declared(self):
        return PROCEDURES[self.procedure]

    @property
    def design(self):
        return self.declared.design_for(self.form)


@dataclass(frozen=True)
class Role:
    """What one case is for."""

    name: str
    size: int
    turn: int  # its place in each rotation
    direction: int = 1
    is_one_sided: bool = False
    is_tied: bool = False
    is_paired: bool = False
    band: tuple[float, float] = WIDE
    options: Mapping = field(default_factory=dict)
    change: Callable[[Drawn], Drawn] = lambda drawn: drawn
    trap: str | None = None


def _sizes(ladder, role):
    design = ladder.design
    count = 2 if role.is_paired else design.least
    if ladder.count:
        count = ladder.count(role.size)
    sizes = split(design, role.size, count)
    return sizes[::-1] if role.is_tied else sizes


def _weights(ladder, role):
    """Counts have no ties, so that role has unequal shares, which sum to a power of two."""
    cells = ladder.count(role.size)
    weights = [1 + cell % 3 for cell in range(cells - 1)]
    return (
        [*weights, 2 ** sum(weights).bit_length() - sum(weights)] if role.is_tied else [1] * cells
    )


def _drawn(ladder, role, pushed, attempt=0):
    seed = (
        zlib.crc32(f"{ladder.procedure} {ladder.form} {role.name} {role.size}".encode()) + attempt
    )
    if ladder.source:
        return ladder.source.drawn(role, seed, pushed)
    if ladder.design is COUNTS:
        weights = _weights(ladder, role)
        drawn = draw_counts(role.size, seed, pushed, weights)
        shares = [str(Fraction(weight, sum(weights))) for weight in weights]
        return drawn._replace(samples=[*drawn.samples, shares]) if role.is_tied else drawn
    levels = min(max(role.size // 2, 2), ladder.most_levels) if role.is_tied else None
    if levels and role.options:
        levels |= 1  # the options on zeros need some
    elif levels and role.turn % 2 and levels > 2:
        levels -= levels % 2
    return draw(ladder.design, _sizes(ladder, role), seed, role.direction * pushed, levels)


def _arguments(ladder, role, drawn):
    """The inputs, the options, and `at` if there is one."""
    declared, drawn = ladder.declared, role.change(drawn)
    samples = list(drawn.samples)
    if "mu" in role.options:
        samples[0] = rescaled(samples[0], 1, role.options["mu"])
    arguments = declared.named([compact(sample) for sample in samples])
    if ladder.design is FIT:
        ends = (drawn.centre + side * drawn.length(1) for side in (-1, 1))
        arguments["cdf"] = distribution("Uniform", *ends)
    arguments |= {**ladder.given(drawn, role.turn), **ladder.form, **role.options}
    if role.is_one_sided and "alternative" in declared.options:
        is_upper = (role.direction > 0) != ladder.is_reversed
        if declared.spread is None or len(samples) == 2 or ladder.is_directed:
            arguments["alternative"] = "greater" if is_upper else "less"
    more = {"at": arguments.pop("at")} if "at" in arguments else {}
    inputs = {name: arguments.pop(name) for name in declared.inputs if name in arguments}
    inputs = {name: str(each) if isinstance(each, int) else each for name, each in inputs.items()}
    return inputs, arguments, more


def _has_a_pair_alike(drawn, options):
    """A pair's own test has no variance if nothing tells its two groups apart."""
    if options.get("test") not in ("rank-sum", "signed-rank"):
        return False
    samples = [list(map(str, expanded(sample))) for sample in drawn.samples]
    pairs = itertools.combinations(samples, 2)
    if options["test"] == "signed-rank":
        return any(x == y for x, y in pairs)
    return any(len({*x, *y}) == 1 for x, y in pairs)


def described(ladder, role, drawn, answer=None):
    inputs, options, more = _arguments(ladder, role, drawn)
    if _has_a_pair_alike(drawn, options):
        more = more | {"degenerate": True}
    tail = [options["alternative"]] if "alternative" in options else []
    name = "/".join([f"size={role.size}", role.name, *label(ladder.form | role.options), *tail])
    return answered((ladder.procedure, name, inputs, options, role.trap, more), answer)


def _is_as_wanted(ladder, role, drawn):
    """Few values may miss their ties by chance."""
    if not role.is_tied or role.size > 20 or ladder.design.is_counts:
        return True
    samples = [list(map(Fraction, expanded(sample))) for sample in drawn.samples]
    is_each_tied = ladder.design is PAIRS and not ladder.source
    pools = samples if is_each_tied else [[value for each in samples for value in each]]
    return all(1 < len(set(pool)) < len(pool) for pool in pools)


def _distance(pvalue):
    """A p-value as a number of standard deviations."""
    return -NormalDist().inv_cdf(min(max(pvalue, 1e-300), 0.8) / 2)


def searched(ladder, role):
    """The case whose p-value comes nearest to the role's band, in a few attempts."""
    has_guide = "asymptotic" in ladder.declared.conventions.get("method", ())
    is_guided = ladder.declared.is_test and has_guide and role.size > MOST_SEARCHED_EXACTLY
    is_guided = is_guided and ladder.form.get("method") == "exact"
    guide = replace(role, options={**role.options, "method": "asymptotic"}) if is_guided else role
    low, high = role.band
    aim, most = _distance(math.sqrt(low * high)), max(role.size - 1, 1)
    pushed, found, attempt = min(round(aim * math.sqrt(role.size) / 2), most), [], 0
    while len(found) < ATTEMPTS:
        attempt += 1
        drawn = _drawn(ladder, role, pushed, attempt)
        inputs, options, more = _arguments(ladder, guide, drawn)
        try:
            answer = oracle_answer(
                asking(ladder.procedure, inputs, options, **more), exact_or_whole
            )
        except (ZeroDivisionError, EmptyGroupError):
            answer = None
        if (
            not answer
            or is_infinite(answer.get("statistic"))
            or not _is_as_wanted(ladder, role, drawn)
        ):
            assert attempt < 100, (ladder, role)
            pushed = max(pushed - 1, 0)
            continue
        pvalue = float(answer.get("pvalue", low))
        is_inside = low <= pvalue <= high
        miss = 0 if is_inside else abs(_distance(pvalue) - aim)
        found.append((miss, attempt, drawn, None if is_guided else answer))
        if is_inside:
            break
        scaled = round(pushed * min(aim / _distance(pvalue), 2))
        pushed = (
            min(max(scaled, pushed + 1), most) if pvalue > high else max(min(scaled, pushed - 1), 0)
        )
    return described(ladder, role, *min(found)[2:])


def _extreme(ladder, size, turn):
    """In turn the statistic's two ends, and data that agree with the null in every way."""
    kinds = (("highest", 1), ("lowest", -1), ("balanced", 0))
    name, direction = kinds[turn % (3 if size <= ladder.tied_top else 2)]
    role = Role(name, size, turn, direction, is_one_sided=bool(direction and turn % 2))
    if direction:
        role = replace(role, trap="far-tail")
        return described(ladder, role, _drawn(ladder, role, size))
    if ladder.design is COUNTS:
        cells = ladder.count(size)
        return described(ladder, role, Drawn([[str(size // cells)] * cells], size))
    return described(ladder, role, balanced(ladder.design, _sizes(ladder, role)))


def _roles(ladder, size, turn):
    direction = 1 if turn % 2 else -1
    can_be_tied = 4 <= size <= ladder.tied_top
    if size <= ladder.untied_top:
        yield Role("untied", size, turn, direction)
    tied = Role("tied", size, turn + 1, direction, bool(turn % 3), True, band=NEAR, trap="ties")
    if can_be_tied and (size <= LARGE_SIZES[0] or size > ladder.untied_top):
        yield replace(tied, trap=None) if ladder.design is COUNTS else tied
    if not 4 <= size <= SIZES[-1]:
        return
    # The next size has the other parity.
    other = size + 1 if size < min(ladder.top, ladder.untied_top, ladder.tied_top) else size - 1
    is_paired = ladder.design.most == 2 and ladder.design.least == 1 and ladder.design is not COUNTS
    if ladder.declared.is_test or ladder.declared.inverts or is_paired:
        is_tied = size > ladder.untied_top
        far = Role("eighths", other, turn + 2, -direction, turn % 3 != 1, is_tied, is_paired, FAR)
        if ladder.design is COUNTS:
            yield replace(far, name="far")
        else:
            yield replace(far, change=lambda drawn: drawn.moved(Fraction(1, 8)))
    if ladder.variants:
        options = ladder.variants[turn % len(ladder.variants)]
        is_one_sided = turn % 4 < 2 and "two_sided" not in options
        yield Role(
            "varied", other, turn + 3, -direction, is_one_sided, can_be_tied, options=options
        )


def _listed(drawn):
    return [[str(value) for value in expanded(sample)] for sample in drawn.samples]


def _with_infinities(drawn):
    samples = _listed(drawn)
    samples[0][0], samples[-1][-1] = "inf", "-inf"
    return drawn._replace(samples=samples)


def _with_missing(drawn):
    """In paired data the two rows that are added both have a gap."""
    first, *others = _listed(drawn)
    samples = [["NaN", *first, "0.5"], *(["0.25", *sample, "NaN"] for sample in others)]
    return drawn._replace(samples=samples)


def edge_roles(ladder):
    plain = Role("", EDGE_SIZE, 0)
    scaled = replace(plain, is_paired=ladder.design.is_differenced, trap="scale")
    for name, unit in UNITS.items():
        yield replace(scaled, name=name, change=lambda drawn, unit=unit: drawn.moved(unit))
    offset = ORDINAL_OFFSET if ladder.is_ordinal else OFFSET
    yield replace(scaled, name="offset", change=lambda drawn: drawn.moved(1, offset))
    if ladder.is_ordinal:
        yield replace(plain, name="infinities", change=_with_infinities, trap="special-values")
    options = {"nan_policy": "omit"}
    yield replace(
        scaled, name="missing", change=_with_missing, options=options, trap="missing-values"
    )


def climb(ladder):
    """All the cases of one ladder."""
    design = ladder.design
    is_shared = not design.is_paired and design.least > 1
    sizes = sorted({*SIZES, *(SHARED_SIZES if is_shared else ()), *LARGE_SIZES, ladder.top})
    for turn, size in enumerate(size for size in sizes if ladder.least <= size <= ladder.top):
        yield from (searched(ladder, role) for role in _roles(ladder, size, turn))
        if ladder.declared.is_test and 6 <= size <= min(SIZES[-1], ladder.untied_top):
            yield _extreme(ladder, size, turn - 1)
    if design is not COUNTS:
        yield from (searched(ladder, role) for role in edge_roles(ladder))


def climbing(*ladders):
    """A sweep of these ladders."""
    return lambda: (case for ladder in ladders for case in climb(ladder))
