"""Plant one fault at a time in a sound adapter. The suite must catch each, and say why."""

import json
import textwrap

import pytest

from distfree_tools.suite.judge.excuses import DOUBLES

pytestmark = pytest.mark.slow

SOUND = """
import math
from collections import Counter
from itertools import accumulate

def midranks(values):
    ordered = sorted(values)
    first = {value: place for place, value in reversed(list(enumerate(ordered)))}
    counts = Counter(ordered)
    return [first[value] + (counts[value] + 1) / 2 for value in values]

def normal(z):
    return math.erfc(z / math.sqrt(2)) / 2

def pick(less, greater, alternative):
    return {"less": less, "greater": greater}.get(alternative, min(1, 2 * min(less, greater)))

def signed_rank_test(x, mu, alternative, method, continuity):
    if any(map(math.isnan, x)):
        raise ValueError("NaN")
    if method == "exact" and len(x) > 64:
        raise NotImplementedError
    d = [value - mu for value in x if value != mu]
    ranks = midranks([abs(value) for value in d])
    t = sum(rank for rank, value in zip(ranks, d) if value > 0)
    if method == "exact":
        ways = Counter({0: 1})
        for rank in ranks:
            ways += Counter({total + rank: count for total, count in ways.items()})
        less = sum(count for total, count in ways.items() if total <= t) / 2 ** len(d)
        greater = sum(count for total, count in ways.items() if total >= t) / 2 ** len(d)
    elif not d:
        less = greater = 1
    else:
        n, half = len(d), 0.5 * continuity
        sd = math.sqrt(sum(rank * rank for rank in ranks) / 4)
        mean = n * (n + 1) / 4
        less, greater = normal((mean - t - half) / sd), normal((t - mean - half) / sd)
    return {"statistic": t, "pvalue": pick(less, greater, alternative)}

def sign_interval(x, level):
    if any(map(math.isnan, x)):
        raise ValueError("NaN")
    ordered, n = sorted(x), len(x)
    levels = [1 - 2 * ways / 2**n for ways in accumulate(math.comb(n, k) for k in range(n // 2))]
    k = sum(each >= level for each in levels) - 1
    centre = (ordered[n // 2] + ordered[~(n // 2)]) / 2
    if k < 0:
        return {"estimate": centre, "low": -math.inf, "high": math.inf, "achieved_level": 1}
    return {"estimate": centre, "low": ordered[k], "high": ordered[~k], "achieved_level": levels[k]}
"""
UPPER = "sum(count for total, count in ways.items() if total >= t) / 2 ** len(d)"
FAULTS = {
    "one-minus-cdf": (
        UPPER,
        "1 - sum(c for s, c in ways.items() if s < t) / 2 ** len(d)",
        "tail computed as 1 - cdf",
    ),
    "normal-one-minus-cdf": (
        "math.erfc(z / math.sqrt(2)) / 2",
        "1 - math.erfc(-z / math.sqrt(2)) / 2",
        "tail computed as 1 - cdf",
    ),
    "strict-tail": ("total >= t", "total > t", "leaves out the observed value"),
    "uncapped": ("min(1, 2 * min(less, greater))", "2 * min(less, greater)", "not capped at 1"),
    "undoubled": ("min(1, 2 * min(less, greater))", "min(less, greater)", "only one tail"),
    "swapped-tails": (
        '"less": less, "greater": greater',
        '"less": greater, "greater": less',
        "tails are swapped",
    ),
    "alternative-ignored": (
        "pick(less, greater, alternative)}",
        'pick(less, greater, "")}',
        "alternative is ignored",
    ),
    "mid-p": (
        "    elif not d:",
        "        less, greater = (1 + less - greater) / 2, (1 + greater - less) / 2\n"
        "    elif not d:",
        "mid-p",
    ),
    "continuity-reversed": ("0.5 * continuity", "-0.5 * continuity", "wrong sign"),
    "no-continuity": ("0.5 * continuity", "0", "matches continuity=false"),
    "no-tie-correction": (
        "sum(rank * rank for rank in ranks) / 4",
        "n * (n + 1) * (2 * n + 1) / 24",
        "matches tie_correction=false",
    ),
    "untied-law": ("for rank in ranks:", "for rank in range(1, len(d) + 1):", "law=untied"),
    "silent-fallback": (
        '    if method == "exact":',
        '    if method == "exact" and len(d) < 50:',
        "matches method=asymptotic",
    ),
    "pratt": (
        "ranks = midranks([abs(value) for value in d])",
        "ranks = [r + len(x) - len(d) for r in midranks([abs(v) for v in d])]",
        "matches zeros=pratt",
    ),
    "zeros-as-negative": (" if value != mu]", "]", ""),
    "zeros-before-mu": ("if value != mu]", "if value != 0]", "before mu is subtracted"),
    "mu-ignored": ("    d = [value", "    mu = 0\n    d = [value", "matches mu=0"),
    "ties-by-position": ("(counts[value] + 1) / 2", "1", "least of their ranks"),
    "smaller-statistic": ('"statistic": t', '"statistic": min(t, sum(ranks) - t)', "min(T+, T-)"),
    "nan-ranked": (
        "def signed_rank_test(x, mu, alternative, method, continuity):\n",
        "def signed_rank_test(x, mu, alternative, method, continuity):\n"
        "    x = [v if v == v else 99 for v in x]\n",
        "",
    ),
    "all-equal": ("less = greater = 1", "less = greater = 0", "degenerate data"),
    "absolute-threshold": ("if value != mu]", "if abs(value - mu) > 1e-12]", "tiny scale"),
    "infinity-dropped": (
        "if value != mu]",
        "if value != mu and abs(value) < math.inf]",
        "infinite values are dropped",
    ),
    "negative-zero": ("if value != mu]", "if repr(value - mu) != '0.0']", ""),
    "overflow": ("mean = n * (n + 1) / 4", "mean = n * (n + 1) % 2**31 / 4", "overflows 32 bits"),
    "rounded-p": (
        "pick(less, greater, alternative)}",
        "float(f'{pick(less, greater, alternative):.6e}')}",
        "short of the digits",
    ),
    "off-by-one-end": ("ordered[~k]", "ordered[-k]", "high is wrong"),
    "level-echoed": (
        '"achieved_level": levels[k]',
        '"achieved_level": level',
        "reported as achieved",
    ),
    "lower-median": (
        "(ordered[n // 2] + ordered[~(n // 2)]) / 2",
        "ordered[~(n // 2)]",
        "estimate is wrong",
    ),
}


def judged(distfree, write, source):
    run = distfree("check", write("adapter.py", source), "--format", "json")
    return run.code, json.loads(run.out)


def test_the_sound_adapter_passes(distfree, write):
    code, report = judged(distfree, write, SOUND)
    assert code == 0 and report["summary"]["pass"] > 400


def test_the_core_behind_an_adapter_passes_everything_that_it_is_sent(distfree, write):
    source = """
        import distfree
        from distfree.catalog.procedure import PROCEDURES

        def forward(function):
            return lambda *groups, **options: function(*groups, **options)

        for name, each in PROCEDURES.items():
            globals()[name] = forward(each.function)
    """
    code, report = judged(distfree, write, textwrap.dedent(source))
    others = [case for case in report["cases"] if case["verdict"] not in ("pass", "unsupported")]
    # The core takes a double as its shortest decimal. In a far unit that can part equal sums.
    assert [case for case in others if "-unit" not in case["id"] or case["cause"] != DOUBLES] == []
    assert code == 0 and report["summary"]["pass"] > 4000


@pytest.mark.parametrize("name", FAULTS)
def test_a_planted_fault_is_caught(distfree, write, name):
    old, new, cause = FAULTS[name]
    assert SOUND.count(old) == 1
    code, report = judged(distfree, write, SOUND.replace(old, new))
    causes = {case["cause"] for case in report["cases"] if case["verdict"] == "fail"}
    assert code == 1 and any(cause in each for each in causes), causes


def test_a_declared_convention_differs_only_where_it_gives_the_number(distfree, write):
    declared = (
        SOUND + "CONVENTIONS = [dict(procedure='signed_rank_test', convention='method=asymptotic',"
        " when='n>=50', reason='says so')]"
    )
    old, new, _ = FAULTS["silent-fallback"]
    fallback = declared.replace(old, new.replace("len(d)", "len(x)"))
    code, report = judged(distfree, write, fallback)
    assert code == 0 and any(
        case.get("cause") == "method=asymptotic: says so" for case in report["cases"]
    )
    assert distfree("check", "adapter.py", "--strict").code == 1
    assert judged(distfree, write, fallback.replace("< 50", "< 20"))[0] == 1
    assert judged(distfree, write, fallback.replace("0.5 * continuity", "0.4 * continuity"))[0] == 1
