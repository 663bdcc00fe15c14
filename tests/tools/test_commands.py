import json
import re
from fractions import Fraction
from pathlib import Path

import numpy as np
import pytest

import distfree as core
from distfree.catalog.claims import ABOUT_ORDER
from distfree.catalog.designs import SERIES
from distfree.catalog.procedure import tests_by_command as by_command
from tests.support import run_r, slow_except

EXAMPLES = Path(__file__).parents[2] / "examples"
GEYER, WINE = EXAMPLES / "geyer.csv", (EXAMPLES / "wine.csv", "--x", "magnesium", "--by", "type")
QUICK = ("signed-rank", "rank-sum", "kruskal-wallis", "kendall", "ks", "chi-square")


def test_run_gives_geyers_triple(distfree):
    found = json.loads(
        distfree("run", "signed-rank", GEYER, "--x", "change", "--format", "json").out
    )
    assert (found["statistic"], found["pvalue"]) == ("109", "55/16384")
    ends = [found["interval"][name] for name in ("low", "estimate", "high", "achieved_level")]
    assert ends == ["33/10", "77/8", "303/20", "15599/16384"]


# The others have files of their own shapes, in test_designs.py.
OF_COLUMNS = [
    name
    for name, test in by_command().items()
    if not (test.design.layout or test.design.has_blocks or test.design is SERIES)
    and test.claims is not ABOUT_ORDER
]


@pytest.mark.parametrize("name", slow_except(OF_COLUMNS, lambda name: name in QUICK))
def test_every_test_runs_explains_and_draws(distfree, write, tmp_path, name):
    path = write("data.csv", "a,$b_{\n3,1\n1,2\n4,2\n1,7\n5,3\n9,8\n2,2\n")
    takes_one = name in ("ks", "cramer-von-mises", "anderson-darling", "lilliefors", "shapiro-wilk")
    words = [name, path, "--x", "a", *["--y", "$b_{"] * (not takes_one)]
    words += ["--cdf", "Normal(3, 2)"] * (name in ("ks", "cramer-von-mises"))
    found = json.loads(distfree("run", *words, "--format", "json").out)
    assert 0 < Fraction(found["pvalue"]) <= 1
    explained = distfree("explain", *words, "--reported", f"{float(Fraction(found['pvalue'])):.5f}")
    assert "comes from" in explained.out
    drawn = distfree("run", *words, "--plot", "picture.svg")
    assert drawn.code == (2 if name == "chi-square" else 0)
    title = "Scatter plot" if by_command()[name].design.is_association else "ECDF with its 95% band"
    assert name == "chi-square" or title in (tmp_path / "picture.svg").read_text()


@pytest.mark.parametrize(
    ("low", "high", "is_drawn"),
    [
        ("0.3", "0.30000000000000004", False),
        (10**18, 10**18, False),
        ("1e-320", "3e-320", False),
        ("-1e308", "1e308", False),
        (10**10, 10**10 + 1, True),
    ],
)
def test_values_that_no_axis_can_show_are_refused(distfree, write, low, high, is_drawn):
    path = write("data.csv", f"a,b\n{low},{high}\n{high},{low}\n")
    run = distfree("run", "permutation", path, "--x", "a", "--y", "b", "--plot", "picture.svg")
    assert (run.code, "no axis can show" in run.err) == ((0, False) if is_drawn else (2, True))


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (("t", GEYER, "--zeros", "pratt"), "--zeros does not apply to t"),
        (("sign", GEYER, "--level", "95"), "between 0 and 1"),
        (("sign", *WINE, "--by", "magnesium"), "--by: may be given only once"),
        (("rank-sum", GEYER, "--x", "change"), "needs two samples"),
        (("ks", GEYER), "needs --cdf"),
        (("sign", GEYER, "--plot", "picture.doc"), ".png, .svg or .pdf"),
        (("sign", "absent.csv"), "cannot read absent.csv"),
    ],
)
def test_bad_usage(distfree, words, message):
    assert (run := distfree("run", *words)).code == 2 and message in run.err


def test_compare_is_geyers_summary(distfree):
    rows = [
        re.split(r"\s{2,}", line)[:5] for line in distfree("compare", GEYER).out.splitlines()[3:6]
    ]
    assert rows == [
        ["sign", "96.5", "(3.7, 15.6)", "0.03516", "10.1"],
        ["Wilcoxon", "95.2", "(3.3, 15.15)", "0.003357", "9.625"],
        ["Student t", "95.0", "(3.8027, 14.757)", "0.00271", "9.28"],
    ]
    assert "Welch t" in distfree("compare", *WINE, "--groups", "1,2").out


def test_tables(distfree):
    one_sided = distfree(
        "table", "signed-rank", "--n", "10", "20", "--alpha", "0.025", "--alternative", "greater"
    ).out
    assert "47 (0.0244)" in one_sided and "158 (0.0242)" in one_sided  # Serfling, section 7
    assert "1, 11 (0.1143)" in distfree("table", "rank-sum", 4, 3, "--alpha", "0.12").out
    assert "3, 12 (0.0352)" in distfree("table", "sign", 15).out
    assert distfree("table", "sign", 3).out.split()[-3:] == ["-"] * 3
    row = "4 0.700 0.922 0.973 0.991 0.953 0.882 0.788 0.981"
    assert row in " ".join(distfree("table", "efficiency").out.split())


def test_power(distfree, tmp_path):
    run = distfree("power", "--n", 6, "--p", 0.9, "--alternative", "greater", "--plot", "power.png")
    assert "0.5314" in run.out and (tmp_path / "power.png").read_bytes().startswith(b"\x89PNG")


@pytest.mark.peer
def test_the_benchmark_checks_its_answer_against_the_peers(distfree):
    run = distfree("bench", "--select", "20 + 20", "--repeats", 1)
    assert run.code == 0 and re.search(r"SciPy: [\d.]+ ms", run.out)


def matches(distfree, *words):
    return json.loads(distfree("explain", *words, "--format", "json").out)["matches"]


def test_the_slides_exact_p_is_rs_approximation(distfree):
    first = matches(distfree, "signed-rank", EXAMPLES / "slides.csv", "--reported", "0.2627")[0]
    assert first["conventions"] == "method=asymptotic continuity=true tie_correction=true"
    assert first["programs"] == ["R up to 4.5", "jamovi (from its source code)"]
    (rounded, *_) = matches(
        distfree, "signed-rank", EXAMPLES / "slides.csv", "--reported", "0.2543"
    )
    assert "z rounded" in rounded["conventions"]
    assert (
        "No known convention"
        in distfree("explain", "signed-rank", EXAMPLES / "slides.csv", "--reported", "0.9876").out
    )


def test_minitabs_sign_p_is_the_normal_approximation(distfree):
    words = ("sign", EXAMPLES / "serfling.txt", "--mu", 85, "--reported")
    (match,) = matches(distfree, *words, "0.0576")
    assert (match["conventions"], match["programs"]) == (
        "method=asymptotic continuity=true",
        ["Minitab (fitted to printed output)"],
    )
    assert "alternative=greater" in matches(distfree, *words, "0.0288")[0]["conventions"]


def datasets():
    generator = np.random.default_rng(6)
    for n in (7, 9, 13, 14, 34, 49, 50, 51):
        for places in (6, 1):
            yield generator.normal(0.3, size=(2, n)).round(places).tolist()


def default_of(program, name, *samples):
    found = [
        each.pvalue for each in core.explain(name, *samples).defaults if each.programs == (program,)
    ]
    return float(found[0]) if found else None


@pytest.mark.peer
def test_the_scipy_preset_is_what_scipy_prints():
    from scipy import stats

    calls = {
        "signed-rank": stats.wilcoxon,
        "rank-sum": stats.mannwhitneyu,
        "two-sample-t": stats.ttest_ind,
        "kendall": stats.kendalltau,
        "spearman": stats.spearmanr,
        "ks-two-sample": stats.ks_2samp,
    }
    for x, y in datasets():
        for name, call in calls.items():
            assert default_of("SciPy", name, x, y) == pytest.approx(call(x, y).pvalue, rel=1e-8)


@pytest.mark.peer
def test_the_r_and_coin_presets_are_what_those_print():
    calls = {
        ("R up to 4.5", "signed-rank"): "wilcox.test(x, y, paired = TRUE)$p.value",
        ("R up to 4.5", "rank-sum"): "wilcox.test(x, y)$p.value",
        ("R up to 4.5", "two-sample-t"): "t.test(x, y)$p.value",
        ("R up to 4.5", "kendall"): "cor.test(x, y, method = 'kendall')$p.value",
        ("R up to 4.5", "spearman"): "cor.test(x, y, method = 'spearman')$p.value",
        ("R up to 4.5", "ks-two-sample"): "ks.test(x, y)$p.value",
        ("coin", "sign"): "coin::pvalue(coin::sign_test(x ~ y))",
        ("coin", "signed-rank"): "coin::pvalue(coin::wilcoxsign_test(x ~ y))",
        ("coin", "rank-sum"): "coin::pvalue(coin::wilcox_test(c(x, y) ~ gl(2, length(x))))",
        ("coin", "spearman"): "coin::pvalue(coin::spearman_test(x ~ y))",
    }
    code = (
        "list(getRversion() < '4.6', lapply(sets, function(s) {x <- s[1, ]; y <- s[2, ]; c(%s)}))"
    )
    (is_older,), rows = run_r(code % ", ".join(calls.values()), "coin", sets=list(datasets()))
    compared = 0
    for (x, y), row in zip(datasets(), rows):
        for (program, name), printed in zip(calls, row):
            program = program if is_older or program == "coin" else "R 4.6"
            if (ours := default_of(program, name, x, y)) is not None:
                assert ours == pytest.approx(printed, rel=1e-6), (program, name, len(x))
                compared += 1
    assert compared > 140
