"""Tables, counts, series and families of p-values go through each command, right and wrong."""

import json
import shutil
from pathlib import Path

import pytest

from distfree_tools.suite.golden.loader import load_file
from tests.support import require
from tests.tools.pasting import paste

pytestmark = pytest.mark.slow

SOUND = Path(__file__).with_name("sound_designs.py").read_text()
OFFERED = ("fisher_test", "binomial_test", "mann_kendall_test", "adjust_pvalues", "pairwise_tests")
FROM_ONE = ("math.erfc(z / math.sqrt(2)) / 2", "1 - math.erfc(-z / math.sqrt(2)) / 2")
ONLY_ADJUSTED = ('"statistics": zs, "pvalues": pvalues, ', "")
ONE_TAIL = ("min(1, 2 * min(less, greater))", "min(less, greater)")
ABSOLUTE = ("ways[count] <= ways[seen]", "ways[count] / total <= ways[seen] / total + 1e-10")
NOT_MONOTONE = ("accumulate(products, max)", "products")
# The procedure, the cause, and the edits that plant it.
FAULTS = {
    "fisher-absolute-tolerance": ("fisher_test", "absolute tolerance", ABSOLUTE),
    "binomial-absolute-tolerance": ("binomial_test", "absolute tolerance", ABSOLUTE),
    "fisher-odds-ratio": (
        "fisher_test",
        "odds ratio",
        ("ways[a] / sum(ways.values())", "a * d / (b * c) if b * c else math.inf"),
    ),
    "dunn-one-minus-cdf": ("pairwise_tests", "1 - cdf", FROM_ONE),
    "dunn-adjusted-one-minus-cdf": ("pairwise_tests", "1 - cdf", FROM_ONE, ONLY_ADJUSTED),
    "dunn-one-tail": ("pairwise_tests", "only one tail", ONE_TAIL),
    "dunn-adjusted-one-tail": ("pairwise_tests", "only one tail", ONE_TAIL, ONLY_ADJUSTED),
    "dunn-nan": ("pairwise_tests", "can make z NaN", (" / (n - 1)) / 12", ") / 12")),
    "dunn-tails-swapped": (
        "pairwise_tests",
        "tails are swapped",
        ("upper(-z), upper(z)", "upper(z), upper(-z)"),
    ),
    "dunn-alternative-ignored": (
        "pairwise_tests",
        "alternative is ignored",
        ("upper(z), alternative)", "upper(z), None)"),
    ),
    "dunn-opposite-sign": (
        "pairwise_tests",
        "positive if y is larger",
        ('"statistics": zs', '"statistics": [-z for z in zs]'),
    ),
    "dunn-unadjusted": (
        "pairwise_tests",
        "matches adjust=none",
        ('"adjusted_pvalues": adjusted', '"adjusted_pvalues": pvalues'),
    ),
    "tie-term-added": ("mann_kendall_test", "tie term is added", ("5) - tied", "5) + tied")),
    "holm-not-monotone": ("adjust_pvalues", "keep the order", NOT_MONOTONE),
    "holm-sorted": (
        "adjust_pvalues",
        "in another order",
        ("for at in range(len(pvalues))]", "for at in rising]"),
    ),
}


def planted(*edits):
    source = SOUND
    for old, new in edits:
        assert source.count(old) == 1
        source = source.replace(old, new)
    return source


def checked(distfree, write, source, *procedures):
    selection = (f"--select={each}" for each in procedures)
    run = distfree("check", write("mine.py", source), *selection, "--format", "json")
    return run.code, json.loads(run.out)


def test_the_sound_adapter_passes(distfree, write):
    code, report = checked(distfree, write, SOUND, *OFFERED)
    assert code == 0 and all(report["coverage"][name]["judged"] > 10 for name in OFFERED)


@pytest.mark.parametrize("name", FAULTS)
def test_a_planted_fault_is_named_in_nearly_all_of_its_failures(distfree, write, name):
    procedure, cause, *edits = FAULTS[name]
    code, report = checked(distfree, write, planted(*edits), procedure)
    causes = [case["cause"] for case in report["cases"] if case["verdict"] in ("fail", "error")]
    others = [each for each in causes if cause not in each and "degenerate" not in each]
    assert code == 1 and len(others) < len(causes) / 5, others


def test_each_report_leads_to_the_wrong_item_and_its_reproducer_runs(distfree, write, tmp_path):
    write("mine.py", planted(FROM_ONE))
    check = ("check", "mine.py", "--select", "pairwise_tests")
    assert distfree(*check, "-o", "run.json", "--write-baseline", "known.json").code == 0
    assert distfree(*check, "--baseline", "known.json").code == 0
    for name in ("text", "markdown", "html", "junit"):
        assert "the worst is item" in distfree("report", "run.json", "--format", name).out
    cases = json.loads((tmp_path / "run.json").read_text())["cases"]
    failed = next(case for case in cases if "pvalues" in case.get("fields", ()))
    printed = paste("python", failed["reproducer"]).stdout
    assert f"'pvalues': [{', '.join(failed['fields']['pvalues']['got'])}]" in printed
    write("mine.py", planted((FROM_ONE[0], f"max({FROM_ONE[1]}, 1e-6)")))
    assert "REGRESSED pairwise_tests" in distfree(*check, "--baseline", "known.json").out


def test_hunt_accuses_no_sound_adapter(distfree, write):
    run = distfree("hunt", write("mine.py", SOUND), "--rounds", 1, "--seconds", 500)
    assert run.code == 0 and int(run.out.split()[0]) > 150, run.out


@pytest.mark.parametrize(
    ("procedure", "edit", "most"),
    [
        ("fisher_test", ("count >= seen", "count > seen"), 2),
        ("binomial_test", ("count >= seen", "count > seen"), 2),
        ("adjust_pvalues", NOT_MONOTONE, 2),
        ("pairwise_tests", ONE_TAIL, 4),
    ],
)
def test_hunt_shrinks_each_shape_of_data(distfree, write, tmp_path, procedure, edit, most):
    write("mine.py", planted(edit))
    hunt = ("hunt", "mine.py", "--select", procedure, "--rounds", 1, "--seconds", 500)
    assert distfree(*hunt).code == 1
    (case,) = load_file(tmp_path / "hunt.yaml").cases
    assert case.observations <= most
    assert distfree("check", "--cases", "hunt.yaml").code == 0
    assert distfree("check", "mine.py", "--cases", "hunt.yaml").code == 1


def test_identify_tells_a_rule_a_statistic_and_an_adjustment(distfree, write):
    source = planted(
        ("ways[a] / sum(ways.values())", "a * d / (b * c)"),
        ("(len(pvalues) - place) * pvalues[at]", "len(pvalues) * pvalues[at]"),
        (
            "    counted = {",
            "    if alternative == 'two-sided':\n"
            "        return of_tails(*(of_counts(ways, seen, s) for s in ('less', 'greater')), 0)\n"
            "    counted = {",
        ),
    )
    found = json.loads(distfree("identify", write("mine.py", source), "--format=json").out)
    fisher, adjustment, pairwise = (
        found["procedures"][name] for name in ("fisher_test", "adjust_pvalues", "pairwise_tests")
    )
    assert fisher["small counts"] == "method=exact two_sided=double"
    assert fisher["statistic"].startswith("odds-ratio")
    assert adjustment == {"adjust=holm": "adjust=bonferroni"}
    assert pairwise == {
        "no ties": "method=asymptotic adjust=bonferroni",
        "ties": "method=asymptotic tie_correction=true adjust=bonferroni",
    }


# For each starter, its command, and what to put after some of its text so that it sums a table.
STARTERS = {
    "r": (
        "Rscript mine.R",
        {
            "adapters <- list(": "fisher_test = function(table) list(n = sum(unlist(table))),"
            "binomial_test = function(k, n) list(n = n * n / n),"
            "adjust_pvalues = function(pvalues) list(values = p.adjust(pvalues)),"
        },
    ),
    "js": (
        "node mine.js",
        {
            "procedures = {": "fisher_test: ['table'],",
            "adapters = {": "fisher_test: (g) => ({ n: g.table.flat().reduce((m, n) => m + n) }),",
        },
    ),
    "java": (
        "java Adapter.java",
        {
            "PROCEDURES = Map.of(": '"fisher_test", List.of("table"),',
            "switch (procedure) {": 'case "fisher_test": return Map.of("n", new long[] {(long) '
            'Stream.of(rows(given.get("table"))).flatMapToDouble(Arrays::stream).sum()});',
        },
    ),
}


@pytest.mark.peer
@pytest.mark.parametrize("language", STARTERS)
def test_a_starter_reads_a_table(distfree, write, language):
    command, additions = STARTERS[language]
    program, name = command.split()
    require(shutil.which(program), program)
    source = distfree("adapter", language).out
    for text, addition in additions.items():
        source = source.replace(text, text + addition)
    write(name, source.encode())
    selection = ("--select=fisher_test", "--select=binomial_test", "--select=adjust_pvalues")
    run = distfree("check", "--command", command, *selection, "--format", "json")
    require("jsonlite" not in run.err, "jsonlite")
    assert run.code == 0 and json.loads(run.out)["summary"]["pass"] > 30
