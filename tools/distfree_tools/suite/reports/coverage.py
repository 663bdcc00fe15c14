"""How much of each procedure that a library offers was judged."""

from collections.abc import Iterable, Mapping, Sequence

from distfree_tools.suite.judge.judgement import Entry
from distfree_tools.suite.reports.records import Coverage, Share
from distfree_tools.suite.targets.target import NOT_OFFERED
from distfree_tools.wording import count_of


def offered(cases: Iterable[Entry]) -> dict[str, list[Entry]]:
    """The cases of each procedure that the target has, even if it declined them all."""
    groups: dict[str, list[Entry]] = {}
    for case in cases:
        if case.get("cause") != NOT_OFFERED:
            groups.setdefault(case["procedure"], []).append(case)
    return dict(sorted(groups.items()))


def _shares(outcomes: Iterable[tuple[str, bool]]) -> dict[str, Share]:
    shares: dict[str, Share] = {}
    for name, is_judged in sorted(outcomes):
        share = shares.setdefault(name, Share(judged=0, cases=0))
        share["cases"] += 1
        if is_judged:
            share["judged"] += 1
    return shares


def _is_judged(case: Entry) -> bool:
    return case["verdict"] != "unsupported"


def _traps(cases: Iterable[Entry]) -> dict[str, Share]:
    return _shares((case["trap"], _is_judged(case)) for case in cases if "trap" in case)


def _of_procedure(cases: Sequence[Entry]) -> Coverage:
    judged = [(name, True) for case in cases for name in case.get("judged", ())]
    omitted = [(name, False) for case in cases for name in case.get("omitted", ())]
    return Coverage(
        judged=sum(map(_is_judged, cases)),
        cases=len(cases),
        fields=_shares(judged + omitted),
        traps=_traps(cases),
    )


def coverage_of(cases: Iterable[Entry]) -> dict[str, Coverage]:
    """For each offered procedure, the share of its cases, fields and traps that were judged."""
    return {name: _of_procedure(group) for name, group in offered(cases).items()}


def share_text(share: Share) -> str:
    """As in "3 of 40"."""
    return f"{share['judged']:,} of {share['cases']:,}"


def _unjudged(shares: Mapping[str, Share]) -> dict[str, int]:
    counts = {name: share["cases"] - share["judged"] for name, share in shares.items()}
    return {name: count for name, count in counts.items() if count}


def declined_traps(traps: Mapping[str, Share]) -> str:
    """Those of which any case was not judged, with how many."""
    return ", ".join(
        f"{name} ({count:,} of {traps[name]['cases']:,})"
        if traps[name]["judged"]
        else f"{name} (all)"
        for name, count in _unjudged(traps).items()
    )


def omitted_fields(fields: Mapping[str, Share]) -> str:
    """Those that the adapter left out, with how often unless it is always."""
    return ", ".join(
        f"{name} ({count_of(count)})" if fields[name]["judged"] else name
        for name, count in _unjudged(fields).items()
    )


def gaps_table(coverage: Mapping[str, Coverage]) -> list[list[str]]:
    """A row for each procedure with a declined trap or an omitted field; else no table."""
    rows = [
        [name, declined_traps(each["traps"]), omitted_fields(each["fields"])]
        for name, each in coverage.items()
    ]
    rows = [row for row in rows if any(row[1:])]
    return [["procedure", "traps declined", "fields left out"], *rows] if rows else []


def all_traps(cases: Iterable[Entry]) -> dict[str, Share]:
    """The share of each trap that was judged, over all the offered procedures."""
    return _traps(case for group in offered(cases).values() for case in group)
