"""Work out which conventions a library follows, from its answers to a few telling inputs."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import TypeAlias

from distfree.explaining.variants import spelled, variants
from distfree_tools.suite.golden.fields import Field
from distfree_tools.suite.golden.loader import read_case
from distfree_tools.suite.judge.conventions import CONVENTIONS
from distfree_tools.suite.judge.diagnosis import fields_under
from distfree_tools.suite.judge.library import Judge
from distfree_tools.suite.judge.trial import Trial
from distfree_tools.suite.targets.target import Target

Probe: TypeAlias = Mapping[str, list[str] | list[list[str]]]
ProbeOfSize: TypeAlias = Callable[[int], dict[str, list[str]]]
_LARGEST = 120
_DIGITS = 7
_METHODS: tuple[dict[str, str], ...] = ({}, {"method": "asymptotic"})
_UNKNOWN = "no known convention (perhaps a fault: see distfree check)"


def _texts(values: Iterable[int]) -> list[str]:
    return [str(value) for value in values]


def _one_sample(n: int) -> dict[str, list[str]]:
    return {"x": _texts(-i if i % 5 in (0, 2) else i for i in range(1, n + 1))}


def _two_samples(n: int) -> dict[str, list[str]]:
    return {"x": _texts(range(0, 4 * n, 4)), "y": _texts(range(n | 1, (n | 1) + 4 * n, 4))}


def _pairs(n: int) -> dict[str, list[str]]:
    order = sorted(range(n), key=lambda i: (i * 7 % 11 * n + 6 * i, i))
    return {"x": _texts(range(n)), "y": _texts(order)}


def _xy(x: str, y: str | None = None) -> Probe:
    return {"x": x.split()} | ({"y": y.split()} if y else {})


_TIED = [_xy("1 2 2 2 3 3 -1 -2 5 6"), _xy("-4 -4 -4 1 -1 -1 2 -7 -9")]
_ZEROS = [_xy("0 0 1 -2 3 4 -5 6 7 8"), _xy("0 0 0 -1 2 -3 -4 5 -6 -7 -8")]
_DECIMALS = [_xy("4.1 0.3 1.2 2.3 5.6 7.9 3.8 9.7", "4.4 0.0 0.9 2.0 5.0 7.0 2.6 8.2")]
_TWO_TIED = [_xy("3 3 5 6", "1 1 1 1 1 2 3 3 4"), _xy("1 1 1 1 2 2 2 4", "2 4 5")]
_PAIRS_TIED = [_xy("1 1 1 2 2 3 4 5", "2 1 3 3 3 7 3 9"), _xy("1 2 2 2 3 4 4", "5 5 4 6 1 1 2")]
_GROUPS = [{"groups": [each.split() for each in ("1 2 2 5", "2 5 7", "7 7 9")]}]
_UNTIED_GROUPS = [{"groups": [each.split() for each in ("1 2 4 6", "3 5 8", "7 9 10")]}]
_BOTH_WAYS = [_xy("1 4 6 7 9", "0 2 3"), _xy("0 2 3", "1 4 6 7 19")]
# For each procedure: untied data by size, and other kinds of data by name.
_PROBES: dict[str, tuple[ProbeOfSize | None, dict[str, Sequence[Probe]]]] = {
    "sign_test": (_one_sample, {"zeros": _ZEROS}),
    "signed_rank_test": (
        _one_sample,
        {"ties": _TIED, "zeros": _ZEROS, "paired decimals": _DECIMALS},
    ),
    "rank_sum_test": (_two_samples, {"ties": _TWO_TIED}),
    "ks_two_sample_test": (_two_samples, {"ties": _TWO_TIED}),
    "kendall_test": (_pairs, {"ties": _PAIRS_TIED}),
    "spearman_test": (None, {"no ties": [_pairs(7), _pairs(8)], "ties": _PAIRS_TIED}),
    "pearson_test": (None, {"small samples": [_pairs(7), _pairs(8)]}),
    "kruskal_wallis_test": (None, {"no ties": _UNTIED_GROUPS, "ties": _GROUPS}),
    "van_der_waerden_test": (None, {"no ties": _UNTIED_GROUPS, "ties": _GROUPS}),
    "permutation_test": (None, {"unequal sizes": _BOTH_WAYS}),
    "two_sample_t_test": (None, {"unequal sizes": _BOTH_WAYS}),
    "sign_interval": (None, {"no ties": [_one_sample(n) for n in (11, 14, 19)]}),
    "signed_rank_interval": (None, {"no ties": [_xy("1 2.5 7 15.25 31 66.5 -3.125 140 -19")]}),
    "ranks": (None, {"ties": _TIED}),
}


class _Prober:
    def __init__(
        self, target: Target, procedure: str, methods: Sequence[dict[str, str]] = _METHODS
    ) -> None:
        self._target = target
        self._judge = Judge(target, _DIGITS)
        self._procedure = procedure
        self._methods = methods

    def trials(self, probes: Sequence[Probe], fields: Sequence[str]) -> list[Trial]:
        """The answers to those probes that get one, under the exact method or else the other."""
        found = []
        for probe in probes:
            for options in self._methods:
                content = {
                    "id": "probe",
                    "procedure": self._procedure,
                    "inputs": probe,
                    "expect": dict.fromkeys(fields, "0"),
                }
                if options and "method" not in self._target.handshake.procedures[self._procedure]:
                    continue
                case = read_case(Field({**content, "options": options}), {})
                if self._target.declines(case):
                    continue
                sent, reply = self._judge.ask(case)
                if reply.fields:
                    found.append(self._judge.trial(case, sent, reply))
                    break
        return found

    def conventions(self, probes: Sequence[Probe]) -> str | None:
        """The fewest changes from the reference's defaults that give every answer."""
        fields = ["pvalue"] if self._procedure.endswith("_test") else ["low", "high", "values"]
        if not (trials := self.trials(probes, fields)):
            return None
        case = trials[0].case
        base = {name: case.option(name) for name in case.procedure.options}
        for changes in variants(case.procedure.function, base):
            if not any(trial.wrong(fields_under(trial, changes)) for trial in trials):
                used = {**base, **changes}
                shown = ["method"]
                if used.get("method") == "asymptotic":
                    shown += ["continuity", "tie_correction"]
                if any("0" in probe.get("x", ()) for probe in probes):
                    shown.append("zeros")
                shown += ["pooled", "rule", "ties", *changes]
                if not trials[0].has_ties:
                    shown = [name for name in shown if name != "tie_correction"]
                return spelled({name: used[name] for name in shown if name in used})
        return _UNKNOWN

    def by_size(self, make: ProbeOfSize) -> Iterator[tuple[str, str]]:
        """The conventions for untied data, and the size at which they change if they do."""
        exact = _Prober(self._target, self._procedure, _METHODS[:1])
        # A size at which the exact method is declined is no change of convention.
        return (exact if exact.trials([make(6)], ["pvalue"]) else self)._switch(make)

    def _switch(self, make: ProbeOfSize) -> Iterator[tuple[str, str]]:
        small, large = (self.conventions([make(n), make(n + 1)]) for n in (6, _LARGEST))
        if small is None or large is None or small == large:
            if found := small or large:
                yield "no ties", found
            return
        low, high = 7, _LARGEST
        while high - low > 1:
            middle = (low + high) // 2
            if self.conventions([make(middle)]) == small:
                low = middle
            else:
                high = middle
        yield f"no ties, to n = {low}", small
        yield f"no ties, from n = {high}", large

    def statistic(self, probes: Sequence[Probe]) -> str | None:
        """Which form of the statistic comes back."""
        if not (trials := self.trials(probes, ["statistic"])):
            return None
        for ways in ([], *([name] for name in CONVENTIONS)):
            if not any(trial.wrong(fields_under(trial, {}, ways)) for trial in trials):
                return (
                    f"{ways[0]} ({CONVENTIONS[ways[0]].description})"
                    if ways
                    else "as the reference's"
                )
        return _UNKNOWN


def identify(target: Target) -> dict[str, dict[str, str]]:
    """For each procedure that the target offers, its conventions on each kind of data."""
    found: dict[str, dict[str, str]] = {}
    for procedure, (make, kinds) in _PROBES.items():
        if procedure in target.handshake.procedures:
            prober = _Prober(target, procedure)
            answers: dict[str, str | None] = dict(prober.by_size(make)) if make else {}
            answers |= {kind: prober.conventions(probes) for kind, probes in kinds.items()}
            if make:
                mirrored = {
                    name: _texts(-int(text) for text in each) for name, each in make(9).items()
                }
                answers["statistic"] = prober.statistic([make(9), mirrored])
            if named := {kind: answer for kind, answer in answers.items() if answer}:
                found[procedure] = named
    return found
