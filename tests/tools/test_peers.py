"""Each built-in target is really run, and each kind of failure is confirmed by a direct call."""

import json
import math
import re

import pytest

from distfree_tools.suite.reports.findings import findings
from distfree_tools.suite.targets.opening import BUILT_IN, open_target
from tests.support import require
from tests.tools.pasting import paste, printed_by

# For the versions that the adapters were checked against.
KNOWN = {
    "scipy": {
        "traps/far-tail/signed-rank/1-to-55": "fail",
        "traps/all-equal/kruskal-wallis": "fail",
        "traps/float32/rank-sum": "fail",
        "traps/round-off/permutation": "differs",
        "traps/round-off/signed-rank": "differs",
        "traps/ties/cramer-von-mises/same-ecdf/asymptotic": "fail",
        "grid/cramer-von-mises-two-sample/light-ties": "fail",
        "traps/ties/signed-rank": "pass",
        "slides/signed-rank/example-1": "differs",
        "traps/round-off/pearson/uncorrelated": "fail",
        "grid/smoothing-spline/thousands/penalty=generalized-cross-validation": "fail",
        "grid/smoothing-spline/size=13/untied": "pass",
        "grid/bootstrap/monte-carlo/mean/n=40/level=0.95": "pass",
        "traps/density/weights": "pass",
        "grid/ks/size=200/untied/exact": "fail",
        "grid/ks-two-sample/size=20000/untied/asymptotic": "differs",
    },
    "statsmodels": {"traps/far-tail/anderson-darling": "fail", "traps/density/outside": "fail"},
    "pingouin": {"traps/far-tail/signed-rank/1-to-64": "fail"},
    "numpy": {"grid/quantile/beside-infinity": "fail", "grid/median/beside-infinity": "pass"},
    "pandas": {"grid/spearman/infinities/less": "fail", "grid/ranks/zeros/ties=min": "pass"},
    "scikit-learn": {
        "grid/regression-tree/size=7/small-unit": "fail",
        "grid/regression-tree/timestamps": "unsupported",
        "grid/regression-tree/size=41/tied": "pass",
        "traps/density/outside": "pass",
    },
    "webr": {
        "grid/rank-sum/far-50+50/asymptotic/two-sided": "fail",
        "grid/rank-sum/far-50+50/asymptotic/mirror/two-sided": "pass",
        "traps/inverted-test/signed-rank": "fail",
        "traps/unattainable-level/signed-rank/level=0.95": "pass",
        "slides/signed-rank/example-1": "pass",
        "grid/hodges-lehmann/zeros": "pass",
    },
    "commons-math": {
        "traps/all-equal/signed-rank": "fail",
        "traps/continuity/signed-rank": "fail",
        "traps/all-equal/sign": "fail",
        "grid/median/beside-infinity": "unsupported",
    },
    "r": {
        "grid/smoothing-spline/size=13/untied": "fail",
        "traps/density/weights": "differs",
        "traps/overflow/signed-rank/n=1041": "fail",
        "traps/root-finder/one-sample": "differs",
        "grid/hodges-lehmann/zeros": "fail",
        "slides/signed-rank/example-1": "differs",
        "geyer/2.3/interval": "pass",
        "grid/ks/size=4/untied/asymptotic": "fail",
        "grid/ks-two-sample/size=2000/untied/exact": "unsupported",
    },
    "coin": {
        "grid/rank-sum-interval/size=7/varied/exact/level=0.99/less": "fail",
        "traps/two-sided-rule/rank-sum/double": "differs",
        "grid/sign/size=7/small-unit/exact": "error",
        "slides/signed-rank/example-1": "pass",
    },
    "stdlib-js": {
        "traps/p-above-one/signed-rank": "fail",
        "traps/missing-values/signed-rank": "fail",
        "grid/ks/size=136/eighths/exact": "fail",
    },
}

# Part of the cause that some of those failures are given.
CAUSES = {
    "r": {
        "grid/smoothing-spline/size=13/untied": "0.333 for 1/3",
        "grid/ks/size=4/untied/asymptotic": "cut to one term",
        "grid/ks/size=28/beyond-the-support/asymptotic": "1 - cdf",
    },
    "webr": {
        "traps/inverted-test/signed-rank": "one Walsh average too high",
        "grid/signed-rank/far-n=300/asymptotic/two-sided": "1 - cdf",
    },
    "commons-math": {
        "traps/all-equal/signed-rank": "zero differences are ranked",
        "traps/continuity/signed-rank": "wrong sign",
        "grid/sign/n=3/two-sided": "mirror image",
        "grid/rank-sum/signed-zeros/two-sided": "-0 and 0",
    },
}


def numbers_printed(text):
    words = re.findall(
        r"(?<![\w.])-?(?:\d+\.?\d*(?:e[-+]?\d+)?|inf(?:inity)?|nan|na)(?![\w.])", text.lower()
    )
    return [math.nan if word == "na" else float(word) for word in words]


def confirm_failure(case, output):
    printed = numbers_printed(output)
    for field in case["fields"].values():
        for got in map(float, field["got"] if isinstance(field["got"], list) else [field["got"]]):
            # A float32 prints with fewer digits than the double that holds it.
            close = 1e-7 if "float32" in case["id"] else 1e-15
            is_printed = any(each == pytest.approx(got, close, 0, nan_ok=True) for each in printed)
            assert is_printed, (case["id"], output)


def confirm(name, cases):
    """A reproducer of each kind of failure or error shows the same, with no part of distfree."""
    failures = [finding.example for finding in findings(cases, ("fail",))]
    errors = [finding.example for finding in findings(cases, ("error",))]
    assert not any("distfree" in case["reproducer"] for case in failures + errors)
    for case, output in zip(failures, printed_by(name, [case["reproducer"] for case in failures])):
        confirm_failure(case, output)
    for case in errors:
        done = paste(name, case["reproducer"])
        has_failed = done.returncode or name == "commons-math"  # jshell always exits with 0
        assert has_failed and case["detail"].partition(": ")[2][:25] in done.stderr


def unused_declarations(name, cases):
    with open_target(name) as target:
        declared = target.handshake.conventions
    excused = [case for case in cases if case["verdict"] == "differs"]
    return [
        each
        for each in declared
        if not any(
            case["procedure"] == each["procedure"] and f"{each['convention']}: " in case["cause"]
            for case in excused
        )
    ]


@pytest.mark.peer
@pytest.mark.parametrize("name", BUILT_IN)
def test_a_built_in_target(distfree, name):
    run = distfree("check", name, "--format", "json")
    require("To install it" not in run.err, name)
    report = json.loads(run.out)
    assert report["summary"]["pass"] > 200 and report["summary"]["timeout"] == 0
    confirm(name, report["cases"])
    if not any("is untested" in note for note in report["target"]["notes"]):
        verdicts = {case["id"]: case["verdict"] for case in report["cases"]}
        assert run.code == 1 and {key: verdicts[key] for key in KNOWN[name]} == KNOWN[name]
        causes = {case["id"]: case.get("cause", "") for case in report["cases"]}
        assert [key for key, part in CAUSES.get(name, {}).items() if part not in causes[key]] == []
        assert unused_declarations(name, report["cases"]) == []


@pytest.mark.peer
def test_an_untested_version_is_said_to_be(distfree, monkeypatch):
    monkeypatch.setitem(BUILT_IN, "scipy", BUILT_IN["scipy"]._replace(tested=("0.1",)))
    assert "is untested" in distfree("check", "scipy", "--select", "geyer/2.2").out


@pytest.mark.slow
def test_identify_finds_a_librarys_conventions(distfree, write):
    source = """
        import distfree

        def signed_rank_test(x, y):
            method = "exact" if len(x) <= 25 else "asymptotic"
            result = distfree.signed_rank_test(x, y, method=method, zeros="pratt", continuity=False)
            return {"statistic": result.signed_sum, "pvalue": result.pvalue}

        def rank_sum_test(x, y):
            return distfree.rank_sum_test(x, y, two_sided="distance")

        def two_sample_t_test(x, y):
            return {"pvalue": 0.123}
    """
    found = json.loads(distfree("identify", write("mine.py", source), "--format", "json").out)[
        "procedures"
    ]
    assert found["signed_rank_test"].pop("statistic").startswith("signed-sum")
    assert found["signed_rank_test"] == {
        "no ties, to n = 25": "method=exact",
        "no ties, from n = 26": "method=asymptotic continuity=false",
        "ties": "method=exact",
        "zeros": "method=exact zeros=pratt",
        "paired decimals": "method=exact",
    }
    assert found["rank_sum_test"]["ties"] == "method=exact two_sided=distance"
    assert found["two_sample_t_test"]["unequal sizes"].startswith("no known convention")


@pytest.mark.slow
def test_hunt_shrinks_a_disagreement_into_a_golden_case_and_repeats(distfree, write, tmp_path):
    source = """
        import distfree

        def sign_test(x):
            result = distfree.sign_test(x)
            return {"pvalue": result.pvalue / 3 if max(x) > 30 else result.pvalue}
    """
    hunt = ("hunt", write("mine.py", source), "--seed", 5, "--rounds", 2, "--seconds", 500)
    assert distfree(*hunt).code == distfree(*hunt, "-o", "again.yaml").code == 1
    text = (tmp_path / "hunt.yaml").read_text()
    assert text == (tmp_path / "again.yaml").read_text() and '"31"' in text
    assert max(line.count(",") for line in text.splitlines() if "inputs" in line) <= 2
    assert distfree(*hunt).code == 1 and (tmp_path / "hunt.yaml").read_text() == text
    assert distfree("check", "--cases", "hunt.yaml").code == 0
    assert distfree("check", "mine.py", "--cases", "hunt.yaml").code == 1


@pytest.mark.slow
def test_hunt_finds_nothing_in_a_sound_library_and_stops_by_itself(distfree, write, tmp_path):
    run = distfree(
        "hunt", write("mine.py", "from distfree import rank_sum_test, t_test"), "--seconds", 2
    )
    assert run.code == 0 and "0 kinds" in run.out and not (tmp_path / "hunt.yaml").exists()
