"""The kinds of row that the benchmark has."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field

from distfree_tools.bench.inputs import Inputs

REACH_SECONDS = 30
REACH_BYTES = 2e9


@dataclass(frozen=True)
class Peer:
    """`code` is an expression in x, y and groups: for SciPy in Python, otherwise in R.

    It gives the number that `field` of our result must match, to the relative `tolerance`.
    """

    name: str
    code: str
    field: str = "pvalue"
    tolerance: float = 1e-9
    package: str | None = None


@dataclass(frozen=True)
class Workload:
    """With a peer, `most` is the largest ratio of our time to its time; else a time in seconds."""

    name: str
    function: Callable[..., object]
    data: Callable[[], Inputs]
    options: Mapping[str, object] = field(default_factory=dict)
    peer: Peer | None = None
    most: float = REACH_SECONDS
    calls: int = 1
    is_refused: bool = False


@dataclass(frozen=True, kw_only=True)
class Growth:
    """A workload at `size` and at ten times that, with the factors by which it should grow."""

    name: str
    function: Callable[..., object]
    data: Callable[[int], Callable[[], Inputs]]
    options: Mapping[str, object]
    size: int
    time_factor: int
    memory_factor: int


@dataclass(frozen=True)
class Spread:
    """Workloads of one kind, of which none may be refused or take over `most` seconds."""

    name: str
    workloads: Sequence[Workload]
    most: float


def in_scipy(code: str, field: str = "pvalue", tolerance: float = 1e-9) -> Peer:
    """SciPy as the peer."""
    return Peer("SciPy", code, field, tolerance)
