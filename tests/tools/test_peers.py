"""Each built-in target is really run, and each kind of failure is confirmed by a direct call."""

import json
import math
import re
import subprocess
import sys

import pytest

from distfree_tools.suite.reports.views import findings
from distfree_tools.suite.targets.opening import BUILT_IN
from tests.support import require

INTERPRETERS = {"r": ["Rscript", "-"], "coin": ["Rscript", "-"], "stdlib-js": ["node", "-"]}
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
        "traps/ties/signed-rank": "differs",
        "grid/ks/size=200/untied/exact": "fail",
        "grid/ks-two-sample/size=20000/untied/asymptotic": "differs",
    },
    "statsmodels": {"traps/far-tail/anderson-darling": "fail", "traps/density/outside": "fail"},
    "pingouin": {"traps/far-tail/signed-rank/1-to-64": "fail"},
    "r": {
        "traps/overflow/signed-rank/n=1041": "fail",
        "traps/root-finder/one-sample": "differs",
        "grid/hodges-lehmann/zeros": "fail",
        "slides/signed-rank/example-1": "differs",
        "geyer/2.3/interval": "pass",
        "grid/ks/size=4/untied/asymptotic": "fail",
        "grid/ks-two-sample/size=2000/untied/exact": "unsupported",
    },
    "coin": {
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


def numbers_printed(text):
    words = re.findall(
        r"(?<![\w.])-?(?:\d+\.?\d*(?:e[-+]?\d+)?|inf(?:inity)?|nan|na)(?![\w.])", text.lower()
    )
    return [math.nan if word == "na" else float(word) for word in words]


def confirm(name, finding):
    case = finding.example
    assert "distfree" not in case["reproducer"]
    command = INTERPRETERS.get(name, [sys.executable, "-"])
    done = subprocess.run(command, input=case["reproducer"], capture_output=True, text=True)
    if finding.verdict == "error":
        assert done.returncode and case["detail"].partition(": ")[2][:25] in done.stderr
        return
    printed = numbers_printed(done.stdout)
    for field in case["fields"].values():
        for got in map(float, field["got"] if isinstance(field["got"], list) else [field["got"]]):
            # A float32 prints with fewer digits than the double that holds it.
            close = 1e-7 if "float32" in case["id"] else 1e-15
            assert any(each == pytest.approx(got, close, 0, nan_ok=True) for each in printed), done


@pytest.mark.peer
@pytest.mark.parametrize("name", BUILT_IN)
def test_a_built_in_target(distfree, name):
    run = distfree("check", name, "--format", "json")
    require("To install it" not in run.err, name)
    report = json.loads(run.out)
    assert report["summary"]["pass"] > 300 and report["summary"]["timeout"] == 0
    for finding in findings(report["cases"], ("fail", "error")):
        confirm(name, finding)
    if not any("is untested" in note for note in report["target"]["notes"]):
        verdicts = {case["id"]: case["verdict"] for case in report["cases"]}
        assert run.code == 1 and {key: verdicts[key] for key in KNOWN[name]} == KNOWN[name]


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
