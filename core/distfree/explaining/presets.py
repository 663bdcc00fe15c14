"""What other programs compute by default, as options of the reference."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

Options = dict[str, Any]


@dataclass(frozen=True)
class Facts:
    """What a program looks at to choose its method. `sizes` count zeros, but not missing values."""

    sizes: tuple[int, ...]
    is_tied: bool
    zeros: int = 0
    is_nearly_monotone: bool = False


@dataclass(frozen=True)
class Preset:
    """`defaults(procedure, facts)` is None for what the program lacks, or what is not known."""

    name: str
    basis: str
    was_run: bool
    defaults: Callable[[str, Facts], Options | None]


def _exact_if(condition: bool, **options: Any) -> Options:
    return {"method": "exact" if condition else "asymptotic", **options}


_ASYMPTOTIC = _exact_if(False)
_DOUBLES = {"differences": "float64"}


def _older_r(procedure: str, facts: Facts) -> Options | None:
    n, is_plain = max(facts.sizes), not facts.is_tied and not facts.zeros
    spearman = _exact_if(is_plain and n < 10, approximation="t")
    return {
        "sign": _exact_if(True, **_DOUBLES),  # through binom.test
        "signed-rank": _exact_if(is_plain and n < 50, **_DOUBLES),
        "rank-sum": _exact_if(is_plain and n < 50, **_DOUBLES),
        "t": {},
        "two-sample-t": {"pooled": False},
        "kruskal-wallis": _ASYMPTOTIC,
        "pearson": _ASYMPTOTIC,
        "spearman": None if is_plain and 10 <= n <= 1290 else spearman,  # an Edgeworth series
        "kendall": _exact_if(is_plain and n < 50, continuity=False),
        "ks": _exact_if(is_plain and n < 100),
        "ks-two-sample": _exact_if(facts.sizes[0] * facts.sizes[-1] < 10_000),
        "shapiro-wilk": _ASYMPTOTIC,
        "chi-square": _ASYMPTOTIC,
    }.get(procedure)


def _newer_r(procedure: str, facts: Facts) -> Options | None:
    is_small = max(facts.sizes) < 50
    if procedure == "signed-rank":
        known = is_small or not facts.zeros
        return _exact_if(is_small, zeros="pratt", **_DOUBLES) if known else None
    return (
        _exact_if(is_small, **_DOUBLES) if procedure == "rank-sum" else _older_r(procedure, facts)
    )


def _coin(procedure: str, facts: Facts) -> Options | None:
    plain = _exact_if(False, continuity=False)
    return {
        "sign": {**plain, **_DOUBLES},
        "signed-rank": {**plain, "zeros": "pratt", **_DOUBLES},
        "rank-sum": plain,
        "kruskal-wallis": _ASYMPTOTIC,
        "van-der-waerden": _ASYMPTOTIC,
        "spearman": _ASYMPTOTIC,
    }.get(procedure)


def _scipy(procedure: str, facts: Facts) -> Options | None:
    n, is_plain = max(facts.sizes), not facts.is_tied and not facts.zeros
    is_short = n <= 33 or facts.is_nearly_monotone
    return {
        "sign": _exact_if(True, **_DOUBLES),  # through binomtest
        "signed-rank": _exact_if(n <= (50 if is_plain else 13), continuity=False, **_DOUBLES),
        "rank-sum": _exact_if(is_plain and min(facts.sizes) <= 8, **_DOUBLES),
        "t": {},
        "two-sample-t": {"pooled": True},
        "kruskal-wallis": _ASYMPTOTIC,
        "pearson": _ASYMPTOTIC,
        "spearman": _exact_if(False, approximation="t"),
        "kendall": _exact_if(is_plain and is_short, continuity=False),
        "ks": _exact_if(True),
        "ks-two-sample": _exact_if(True, law="untied") if n <= 10_000 else None,
        "cramer-von-mises": _ASYMPTOTIC,
        "cramer-von-mises-two-sample": _exact_if(n <= 20) if is_plain else None,
        "shapiro-wilk": _ASYMPTOTIC,
        "chi-square": _ASYMPTOTIC,
    }.get(procedure)


def _minitab(procedure: str, facts: Facts) -> Options | None:
    ranks = _exact_if(False, tie_correction=False)
    return {"sign": _ASYMPTOTIC, "signed-rank": ranks, "t": {}}.get(procedure)


PRESETS = (
    Preset("R up to 4.5", "run with R 4.2", True, _older_r),
    Preset("R 4.6", "not run; from its published examples", False, _newer_r),
    Preset("coin", "run with coin 1.4", True, _coin),
    Preset("SciPy", "run with SciPy 1.17", True, _scipy),
    Preset("Minitab", "not run; matches Serfling's output at n = 71", False, _minitab),
)
