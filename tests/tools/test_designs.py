"""Blocks, strata, trends, counts and comparisons are read from each shape that their files have."""

import datetime
import json
import shlex
from fractions import Fraction

import pytest

import distfree as core
from distfree_tools.analysis.files.cells import MOST_LISTED
from distfree_tools.analysis.files.sequencing import rising
from distfree_tools.analysis.pointers import runnable
from tests.tools.test_shapes import book, lines


@pytest.fixture
def run(distfree, write):
    def run(content, words, *more, name="run"):
        path = write("data", content if isinstance(content, bytes) else lines(content).encode())
        test, *flags = shlex.split(words)
        return distfree(name, test, path, *flags, *more)

    return run


@pytest.fixture
def found(run):
    def found(content, words):
        done = run(content, words, "--format", "json")
        assert done.code == 0, done.err
        return json.loads(done.out)

    return found


def short(each):
    return str(each)[:25]


DOSES = "subject,20 mg,5 mg,10 mg / ann,3,1,2 / bob,9,2,3 / cy,7,1,5 / di,6,4,6"
VISITS = (
    "id,dose,score / 1,10,2 / 1,5,1 / 1,20,3 / 2,5,2 / 2,10,3 / 2,20,9 / "
    "4,20,6 / 3,5,1 / 3,10,5 / 3,20,7 / 4,5,4 / 4,10,6"
)
BY_DOSE = [1, 2, 1, 4], [2, 3, 5, 6], [3, 9, 7, 6]
PATTERNS = "a,b,c,n / yes,no,no,3 / Yes,yes,no,1 / no,no,no,1"
CURES = "who,a,b,c / p,cured,ill,ill / q,cured,ill,ill / r,cured,ill,worse / s,cured,cured,ill"
SITES = (
    "site,arm,v / A,t,5 / A,c,1 / A,c,2 / B,t,14 / B,t,19 / B,c,11 / B,c,12 / B,c,14 / A,t,7 / "
    "C,t,3"
)
FLOW = "date,flow / {2},4 / {0},3 / {1},5 / {3},8 / {4},8 / {5},9"
ISO = FLOW.format(*(f"2020-{month}-01" for month in (1, 2, 3, 10, 11, 12)))
ARMS = "arm,better,same / drug,8,2 / placebo,1,5"
CHANGES = "id,before,after / 1,yes,no / 2,no,no / 3,yes,no / 4,yes,yes / 5,yes,no / 6,no,yes"
GENES = "gene,n,p / a,3,0.01 / b,4,0.04 / c,5,0.03"
NUMBERED = "{},1,2 / 104,3,5 / 107,2,4 / 112,1,3 / 115,4,5"
GRADES = "g,v / some,2 / much,3 / little,1"
GREATER = "--alternative greater"

# Each of these has one arrangement in so many, or is worked in its family's page.
PVALUES = [
    (DOSES, "friedman", "1/108"),
    (DOSES.replace("subject", "whoever"), "friedman", "1/108"),
    ("1,2,3 / 2,3,9 / 1,5,7 / 4,6,6", "friedman", "1/108"),
    (VISITS, "friedman --by dose", "1/108"),
    (f"{DOSES} / ed,1,2", "friedman --skip-incomplete", "1/108"),
    (f"{VISITS} / 5,5,1 / 5,10,NA / 5,20,0", "friedman --by dose", "1/108"),
    (f"{VISITS} / 5,5,1", "friedman --by dose --subject id --skip-incomplete", "1/108"),
    ("a,b,c,n / 1,2,3,2 / 3,2,,0", "friedman --counts n", "1/6"),
    ("a,b,c / lo,mid,hi / lo,mid,hi", "friedman --order lo,mid,hi", "1/6"),
    (DOSES, f"page {GREATER}", "1/648"),
    (VISITS, f"page --x score --by dose --subject id {GREATER}", "1/648"),
    (VISITS, "page --by dose --groups 20,10,5 --alternative less", "1/648"),
    (PATTERNS, "cochran --counts n", "2/27"),
    (PATTERNS.replace("yes", "TRUE").replace("no", "0.0"), "cochran --counts n", "2/27"),
    (CURES, "cochran --success Cured", "2/27"),
    ("d,v / 20,5 / 5,1 / 10,2 / 20,6 / 10,4 / 5,2", f"jonckheere --by d {GREATER}", "1/45"),
    ("high,low,medium / 5,1,2 / 6,2,4", f"jonckheere {GREATER}", "1/45"),
    ("v,z,y / 1,2,0 / 2,0,2", f"jonckheere --x v --counts z --counts y {GREATER}", "1/6"),
    (SITES, "van-elteren --by arm --strata site", "1/15"),
    ("s,t,c / A,5,1 / A,7,2 / B,14,11 / B,19,12 / B,,14", "van-elteren --strata s", "1/15"),
    (
        "s,g,v,n / A,t,2,2 / A,c,1,2 / B,t,5,1 / B,c,4,1",
        f"van-elteren --strata s --by g --counts n {GREATER}",
        "1/12",
    ),
    ("3 5 4 8 8 9", f"mann-kendall {GREATER}", "1/72"),
    (ISO, f"mann-kendall --time date {GREATER}", "1/72"),
    (FLOW.format(8, 9, 10, 11, 100, 101), f"mk --time date {GREATER}", "1/72"),
    (FLOW.format(*(f"{7 - m}.{m}.2020" for m in range(1, 7))), f"mk --time 1 {GREATER}", "1/72"),
    (FLOW.format(*(f"{m}/{18 - m}/2020" for m in range(1, 7))), f"mk --time 1 {GREATER}", "1/72"),
    (
        book(("S", [["t", "v"], *([datetime.date(2020, m, 1), m] for m in (3, 1, 12, 2))])),
        f"mk --time t {GREATER}",
        "1/24",
    ),
    *(
        ("t;v / {1};2 / {2};3 / {0};1".format(*times.split("|")), f"mk --time t {GREATER}", "1/6")
        for times in (
            "11.2020|12.2020|01.2021",
            "11/2020|2/2021|10/2021",
            "15-Nov-2020|2-Dec-2020|1-Jan-2021",
            "Nov 2020|December 2020|APR 2021",
            "May 9, 2020|May 10, 2020|June 1, 2020",
            "2020.1|2020.2|2020.9",
            "2020.25|2020.5|2020.75",
        )
    ),
    (GRADES, f"jonckheere --by g --groups little,some,much {GREATER}", "1/6"),
    (f"z,a,b / {NUMBERED.format(9)}", "friedman", "1/1296"),
    ("ill,patients / 3,4", "binomial --p 1/3", "1/9"),
    (ARMS, "fisher", "5/143"),
    (CHANGES, f"mcnemar {GREATER}", "5/16"),
    ("r / yes / no / yes / yes / NA", "binomial --p 1/3", "1/9"),
    ("r / not cured / cured / cured / cured", "binomial --success cured --p 1/3", "1/9"),
    ("r / no change / got well / got well", "binomial --success 'got well'", "1"),
    ("1 0 1 1", "binomial --p 1/3", "1/9"),
    ("side,count / tails,1 / heads,3 / Total,4", "binomial --success heads --p 1/3", "1/9"),
    ("no,yes / 1,3", "binomial --p 1/3", "1/9"),
    ("k,n / 3,4", "binomial --p 1/3", "1/9"),
    ("r / ill / ill", "binomial --success cured --alternative less", "1/4"),
    ("a,b / 1,4 / 2,5 / 9,6 / 10,7", f"klotz {GREATER}", "1/70"),
]


@pytest.mark.parametrize(("content", "words", "pvalue"), PVALUES, ids=short)
def test_the_pvalue_is_right(found, content, words, pvalue):
    assert Fraction(found(content, words)["pvalue"]) == Fraction(pvalue)


LONG_PAIRS = "id,t,r / 1,a,y / 2,a,y / 3,a,n / 3,b,n / 2,b,n / 1,b,n"
# The columns, and then each row.
TABLES = [
    (ARMS, "fisher", "better same / drug 8 2 / placebo 1 5"),
    (ARMS, "fisher --x same --y better", "same better / drug 2 8 / placebo 5 1"),
    (ARMS, "fisher --order placebo,same", "same better / placebo 5 1 / drug 2 8"),
    (",a,b,Total / u,1,2,3 / v,3,4,7 / Total,4,6,10", "fisher", "a b / u 1 2 / v 3 4"),
    ("g,a,b,All / u,1,2,3 / v,3,4,7 / All,4,6,10", "independence", "a b / u 1 2 / v 3 4"),
    ("g,some,all / u,1,2 / v,3,4", "fisher", "some all / u 1 2 / v 3 4"),
    ("a,b,g / 1,2,u / 3,4,v", "fisher", "a b / u 1 2 / v 3 4"),
    ("g;r / u u;a, b / v v;c, d", "fisher", "a, b c, d / u u 1 0 / v v 0 1"),
    ("8 2 / 1 5", "fisher", "column 1 column 2 / row 1 8 2 / row 2 1 5"),
    ("g,0,1 / 0,10,7 / 1,1,12", "fisher --header 1", "0 1 / 0 10 7 / 1 1 12"),
    ("mg,a,b / 5,1,2 / 10,3,4", "fisher --groups a,b", "a b / 5 1 2 / 10 3 4"),
    ("g,a,b / u,1,2 / v,3,4 / u,1,1", "fisher --x g --counts a --counts b", "a b / u 2 3 / v 3 4"),
    ("g,r / u,a / u,b / v,b / v,b / v,NA", "fisher", "a b / u 1 1 / v 0 2"),
    ("g,r / 1,1 / 1,0 / 0,0 / 0,0.0 / 1,1", "fisher", "1 0 / 1 2 1 / 0 0 2"),
    ("g,r / u,Aa / v,AA / v,aa", "fisher --order u,v,AA,Aa,aa", "AA Aa aa / u 0 1 0 / v 1 0 1"),
    ("g,r / u,a / u,b / v,b", "fisher --x r --by g --groups v,u", "b a / v 1 0 / u 1 1"),
    ("g,r,n / u,a,3 / v,b,2 / Sum,a,3 / Sum,b,2", "fisher --counts n", "a b / u 3 0 / v 0 2"),
    (",no,yes / yes,7,10 / no,12,1", "mcnemar", "yes no / yes 10 7 / no 1 12"),
    (
        ",after: no,after: yes / before: yes,7,10 / before: no,12,1",
        "mcnemar",
        "after: yes after: no / before: yes 10 7 / before: no 1 12",
    ),
    ("a,b / yes,no / yes,no / yes,yes", "mcnemar", "yes no / yes 1 2 / no 0 0"),
    ("a,b / Yes,no / No,yes / Yes,no", "mcnemar", "Yes No / Yes 0 2 / No 1 0"),
    ("a,b,n / y,n,7 / n,y,1 / n,n,2", "mcnemar --counts 3 --order n,y", "n y / n 2 1 / y 7 0"),
    (LONG_PAIRS, "mcnemar --by t --subject id", "y n / y 0 2 / n 0 1"),
    ("a,b / 1,0 / 1,0 / 0,1", "mcnemar", "1 0 / 1 0 2 / 0 1 0"),
    ("a,b / no,yes / no,no / no,Yes", "mcnemar", "yes no / yes 0 0 / no 2 1"),
    ("g,r / u,no / v,Yes / v,yes / u,NO", "fisher", "Yes no / u 0 2 / v 2 0"),
    ("g,r / u,0 / v,1 / v,2", "fisher --x r --by g", "0 1 2 / u 1 0 0 / v 0 1 1"),
    (",Positive,Negative / Neg,1,2 / Pos,3,4", "mcnemar", "Negative Positive / Neg 2 1 / Pos 4 3"),
    (",u,n / u,1,2 / n,3,4", "mcnemar", "u n / u 1 2 / n 3 4"),
    (",Yes,No / N,1,2 / Y,3,4", "mcnemar", "No Yes / N 2 1 / Y 4 3"),
    (",Yes,No / Y,1,2 / N,3,4", "mcnemar", "Yes No / Y 1 2 / N 3 4"),
    (",yes,no / not ill,1,2 / ill,3,4", "mcnemar", "no yes / not ill 2 1 / ill 4 3"),
    (",Left,Right / R,1,2 / L,3,4", "mcnemar", "Right Left / R 2 1 / L 4 3"),
    ("low,mid,high / 1,2,4 / 0,5,6", "fisher", "low mid high / row 1 1 2 4 / row 2 0 5 6"),
    ("a,b,n / 0,0,9 / 0,1,5 / 1,0,8 / 1,1,7", "fisher --counts n", "1 0 / 1 7 8 / 0 5 9"),
    ("g,ill,n / u,8,20 / v,2,20 / Total,10,40", "fisher", "ill not ill / u 8 12 / v 2 18"),
    ("g,Patients,ill / u,20,8 / v,20,2", "fisher", "ill not ill / u 8 12 / v 2 18"),
    ("g,patients,ill / u,2,8 / v,20,2", "fisher", "patients ill / u 2 8 / v 20 2"),
    ("g,patients,controls / u,9,8 / v,7,2", "fisher", "patients controls / u 9 8 / v 7 2"),
    ("g,Y,N / u,1,8 / v,2,7", "fisher", "Y N / u 1 8 / v 2 7"),
    ("g,n,a,b / All cases,10,4,6 / u,3,1,2 / v,7,3,4", "fisher", "a b / u 1 2 / v 3 4"),
    ("g,a,b / both,4,7 / u,1,2 / v,3,4", "fisher", "a b / both 4 7 / u 1 2 / v 3 4"),
    ("g,a,b, / u,1,2,3 / v,3,4,7 / ,4,6,10", "fisher", "a b / u 1 2 / v 3 4"),
    ("g,a,b,% a / u,8,2,80 / v,3,7,30", "fisher --groups a,b", "a b / u 8 2 / v 3 7"),
    ("g,under 5%,over 5 % / u,8,2 / v,3,7", "fisher", "under 5% over 5 % / u 8 2 / v 3 7"),
]


@pytest.mark.parametrize(("content", "words", "table"), TABLES, ids=short)
def test_the_table_is_right(found, content, words, table):
    read = found(content, words)["data"]["table"]
    rows = [[label, *row] for label, row in zip(read["rows"], read["counts"])]
    assert " / ".join(" ".join(map(str, row)) for row in [read["columns"], *rows]) == table


@pytest.mark.parametrize(
    ("labels", "order"),
    [
        ("20|5|10", "5|10|20"),
        ("0,5 mg|0|0,25 mg", "0|0,25 mg|0,5 mg"),
        ("1,000|500", "500|1,000"),
        ("day-10|day-2", "day-2|day-10"),
        ("1|-10|-2", "-10|-2|1"),
        ("2 weeks|1 week|Control", "Control|1 week|2 weeks"),
        ("20-29|5-19", "5-19|20-29"),
        ("2024-10|2024-9|2023-12", "2023-12|2024-9|2024-10"),
        ("1 g|500 mg", None),
        ("5|5.0|1", None),
        ("01/02/2024|02/01/2024", None),
        ("mild|severe", None),
    ],
)
def test_labels_are_sorted_only_if_they_show_an_order(labels, order):
    names = labels.split("|")
    places = rising(names)
    assert (places and "|".join(names[place] for place in places)) == order


@pytest.mark.parametrize(
    ("content", "words", "said"),
    [
        (DOSES, "page", "the order is 5 mg, 10 mg, 20 mg (by their labels, unless"),
        ("z,a,m / 1,2,3", "jonckheere", "the order is z, a, m (as in the file, unless"),
        (DOSES, f"page --groups 2,3,4 {GREATER}", "whether values rise from 20 mg to 10 mg"),
        (f"{DOSES} / ed,1,,2", "friedman", "dropped: subject ed lacks 5 mg"),
        (CURES, "cochran --success cured", "a success is cured, and a failure is ill or worse"),
        (SITES, "van-elteren --by arm --strata site", "left out for want of v (arm = c): site C"),
        (ISO, "mk --x flow", "to sort them, say --time date"),
        (ISO, "mk --time date", "in the order of date, from 2020-1-01 to 2020-12-01"),
        ("t,v / 1,2 / 2,5", "theil-sen", "the change in v (y) for each unit of t (x)"),
        (ARMS, "fisher", "  arm      better  same\n  drug          8     2\n"),
        (
            "1,2 / 3,4 / 4,6",
            "fisher",
            "the row 'row 3' is the sum of the others, but is taken as data",
        ),
        ("g,a,b / w,4,6 / u,1,2 / v,3,4", "fisher", "the row 'w' is the sum of the others"),
        ("a,b,Mean / 1,3,2 / 4,8,6", "jonckheere", "'Mean' is taken as a sample, though it may"),
        (
            SITES,
            "van-elteren --by arm --strata site",
            "in stratum B = 16.5 for v (arm = t); 12",
        ),
        (DOSES, "mood --groups 2,3", "the test assumes one median"),
        (CHANGES, f"mcnemar {GREATER}", "whether yes is commoner in before than in after"),
        (LONG_PAIRS, "fisher --x r --by t", "run mcnemar with --subject id"),
        ("g,r,n / u,a,3 / v,b,2", "fisher --x g --y r", "unless you say --counts n"),
        ("k,n / 7,20", "binomial", "interval 0.1539092 to 0.5921885"),
        (VISITS, "kruskal-wallis --x score --by dose", "run friedman with --subject id"),
        (VISITS, "kruskal-wallis --x score --by dose", "add --pairwise (test=dunn), or"),
        (DOSES, "friedman", "add --pairwise (test=signed-rank)."),
        (DOSES, "friedman --pairwise", "\n  20 mg vs 5 mg "),
        (DOSES, "siegel-tukey --groups 2,3", "whether 20 mg differs in spread from 5 mg"),
        (DOSES, "savage --groups 2,3", "whether 20 mg differs from 5 mg"),
        (GENES, "adjust-pvalues", "\n  b     0.04  0.06\n"),
    ],
    ids=short,
)
def test_the_read_out_says_it(run, content, words, said):
    done = run(content, words)
    assert said in done.out, done


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (DOSES, "friedman --groups 2,3"),
        (DOSES, "page"),
        ("a,b,c / lo,mid,hi", "friedman --order lo,mid,hi"),
    ],
)
def test_no_comparisons_are_offered_that_cannot_be_had(run, content, words):
    done = run(content, words)
    assert done.code == 0 and "--pairwise" not in done.out


@pytest.mark.parametrize(
    ("content", "words", "said"),
    [
        (f"{DOSES} / ed,1,2", "friedman", "but subject ed lacks 10 mg"),
        ("a,b,c / 1,2,3 / 1,3", "friedman", "but line 3 lacks c"),
        (f"{VISITS} / 5,5,1", "page --by dose", "but id 5 lacks 10 and 20"),
        (f"{VISITS} / 3,5,1", "friedman --by dose", "more than one row for these subjects: 3"),
        (f"{DOSES} / bob,1,2,3", "friedman", "come more than once: bob"),
        (VISITS, "friedman", "come more than once: 1, 2"),
        (
            "plot,a,b / " + " / ".join(f"{plot},1,2" for plot in range(101, 107)),
            "friedman",
            "'plot' may not be a treatment",
        ),
        (PATTERNS, "cochran", "give it as --counts"),
        ("id,5,10 / 1,3,1 / 2,4,2 / 3,4,2", "page", "line 1 may be the header"),
        ("who,5,10 / a,3,1 / b,4,2", "page", "line 1 may be the header"),
        (CURES, "cochran", "with --success: cured, ill or worse"),
        (CURES, "cochran --success curd", "did you mean 'cured'?"),
        ("yes,no / yes,yes / no,no", "cochran", "say --header 0"),
        (SITES, "van-elteren --x v --by arm", "with --strata"),
        (SITES, "van-elteren --by site --strata arm", "takes at most 2, not 3"),
        ("s,g,v / A,t,1 / B,c,2", "van-elteren --by g --strata s", "no s has values for each"),
        (SITES, "rank-sum --by arm --strata site", "--strata is for stratified-rank-sum"),
        (f"{ISO} / 2020-02-01,1", "mk --time date", "more than once: 2020-02-01"),
        (f"{ISO} / soon,1", "mk --time date", "line 8, column 'date': 'soon' is not a date"),
        ("t,v / 1/2/2020,1 / 2/1/2020,2", "mk --time t", "the day first or the month"),
        (GENES, "mk --x n --y p", "any column of times as --time"),
        (GENES, "mk --x p --counts n", "--counts has no place"),
        (ARMS.replace("5", "-5"), "fisher", "line 3, column 'same': '-5' is not a count"),
        (ARMS.replace("8", "8.5"), "mcnemar", "line 2, column 'better': '8.5' is not a count"),
        (ARMS.replace("8", "1.455"), "fisher", "'1.455' may be a number of thousands"),
        (ARMS.replace("8", ""), "fisher", "line 2, column 'better': '' is missing"),
        (f"{ARMS} / Total,9,8", "fisher", "has 8 for same, but those counts add up to 7"),
        (f"{ARMS} / drug,1,1", "fisher", "'drug' labels several rows"),
        (ARMS, "fisher --order drg", "no row or column is labelled drg"),
        ("g,1,2,3 / u,9,5,2 / v,3,6,1", "fisher", "line 1 may be the header"),
        ("mg,a,b / 5,1,2 / 10,3,4", "fisher", "'mg' may label the rows, or hold counts"),
        ("g,a,b / u,0,1 / v,1,0 / w,1,1 / z,0,0", "fisher --x a --y b", "may hold counts, or a"),
        ("g,r / u,Aa / v,AA / v,aa", "fisher", "differ only in case"),
        ("a,b,Freq / 0,0,20 / 0,1,5 / 1,0,8 / 1,1,17", "fisher", "any frequencies with --counts"),
        ("smoker,a,b / 1,8,2 / 0,3,7", "fisher", "'smoker' may label the rows, or hold counts"),
        ("g,a,b,% a / u,8,2,80 / v,3,7,30", "fisher", "'% a' may hold shares"),
        ("g,ill,n / u,8,20 / v,21,20", "fisher", "ill is 21, but n is only 20"),
        ("k,pct / 7,35", "binomial --success k", "'pct' may hold a share"),
        ("ill,patients / 7,20", "binomial --success patients", "leave --success out"),
        ("ptno,a,b / 14,1,2 / 9,3,5 / 11,4,2", "friedman", "'ptno' may not be a treatment"),
        (f"z,a,b / {NUMBERED.format(101)}", "friedman", "'z' may not be a treatment"),
        ("id,a,b,Mean / 1,1,3,2 / 2,4,8,6", "friedman", "'Mean' may sum up the others"),
        (GRADES, "jonckheere --by g", "list them in order with --groups: some, much, little"),
        ("t,v / 2020.9,1 / 2020.11,2", "mk --time t", "decimal years, or years and months"),
        (DOSES, "dunn --skip-incomplete", "is for tests of matched blocks, such as"),
        (ARMS, "chi-square", "needs the test of independence"),
        ("u,a / u,b / v,a", "fisher", "say --header 0"),
        ("g,r / u,a / u,b", "fisher", "needs two rows and two columns"),
        ("a,b / y,n / y,maybe", "mcnemar", "the second n and maybe"),
        (LONG_PAIRS, "mcnemar --x r --by t", "--subject and two groups of --by"),
        ("k,n / 5,4", "binomial", "k is 5, but n is only 4"),
        ("7 20", "binomial", "--success: 7 or 20"),
        ("yes / no / no", "binomial", "say --header 0"),
        ("p / 0.2 / 1.5", "holm", "line 3, column 'p': '1.5' is not a p-value"),
        ("p / 0.2 / NA", "holm", "say --where 'p!=NA'"),
        (DOSES, "friedman --pairwise dunn", "after friedman, --pairwise takes signed-rank"),
        (DOSES, "friedman --adjust holm", "does not apply to friedman without --pairwise"),
        (DOSES, "page --pairwise", "kruskal-wallis, van-der-waerden, friedman or cochran"),
    ],
    ids=short,
)
def test_a_refusal_names_the_cause(run, content, words, said):
    done = run(content, words)
    assert (done.code, done.out) == (2, "") and said in done.err, done


@pytest.mark.parametrize(
    ("words", "options"),
    [
        ("kruskal-wallis --pairwise", {}),
        (
            "kruskal-wallis --pairwise rank-sum --adjust none",
            {"test": "rank-sum", "adjust": "none"},
        ),
        ("friedman --pairwise", {"test": "signed-rank"}),
        ("dunn --method asymptotic", {"method": "asymptotic"}),
        ("pairwise --test signed-rank --subject id", {"test": "signed-rank"}),
    ],
)
def test_the_comparisons_are_those_of_the_function(found, words, options):
    printed = found(VISITS, f"{words} --x score --by dose --groups 5,10,20")
    pairs = printed.get("pairwise", printed)
    wanted = core.pairwise_tests(*BY_DOSE, **options).to_dict()
    assert pairs["groups"] == ["5", "10", "20"]
    assert {key: pairs[key] for key in wanted} == wanted


@pytest.mark.parametrize("strata", [MOST_LISTED, MOST_LISTED + 1])
def test_only_the_first_strata_have_their_medians_shown(run, strata):
    content = " / ".join(["s,t,c", *(f"s{place},2,1" for place in range(strata))])
    printed = run(content, "van-elteren --strata s").out
    assert printed.count("median in stratum") == MOST_LISTED
    assert (f"of {strata} strata)" in printed) == (strata > MOST_LISTED)


@pytest.mark.parametrize(("middle", "test"), [(5, "mood"), (6, "rank-sum")])
def test_one_median_is_spoken_of_only_if_spreads_are_compared_about_two(run, middle, test):
    done = run(f"a,b / 1,4 / 5,{middle} / 9,7", test)
    assert done.code == 0 and "assumes one median" not in done.out


def test_a_slope_and_adjusted_pvalues_are_in_the_json(found):
    line = found("v,t / 2,1 / 4,2 / 5,3 / 9,4 / 30,5", "theil-sen --x t --y v --level 0.9")
    assert [line[key] for key in ("estimate", "low", "high")] == ["13/4", "3/2", "25/2"]
    adjusted = found(GENES, "bonferroni")
    assert adjusted["names"] == ["a", "b", "c"]
    assert adjusted["adjusted_pvalues"] == ["3/100", "3/25", "9/100"]


def test_each_group_has_a_table_or_a_share_of_its_own(found):
    content = "s,g,r / A,u,y / A,v,n / B,u,n / B,v,y / B,v,y"
    tables = found(content, "fisher --x g --y r --by s")["results"]
    assert [each["data"]["table"]["counts"] for each in tables] == [
        [[1, 0], [0, 1]],
        [[0, 1], [2, 0]],
    ]
    shares = found(content, "binomial --x r --by s")["results"]
    assert [(each["group"], each["estimate"]) for each in shares] == [("A", "1/2"), ("B", "2/3")]


# A file for each procedure that test_commands.py does not draw, and the title of its data.
DRAWN = {
    "jonckheere": (DOSES, "--groups 2,3,4", "The groups"),
    "pairwise-tests": (DOSES, "--groups 2,3,4", "P-values, from the least"),
    "friedman": (DOSES, "--groups 2,3", "Each block"),
    "page": (DOSES, "", "Each block"),
    "cochran": (PATTERNS, "--counts n", "shares of each row"),
    "stratified-rank-sum": (SITES, "--by arm --strata site", "within each stratum"),
    "theil-sen-interval": (GENES, "--x n --y p", "with the line"),
    "mann-kendall": (ISO, "--time date", "The series"),
    "binomial": (CHANGES, "--x after", "The share of successes"),
    "binomial-interval": (CHANGES, "--x after", "The share of successes"),
    "fisher": (f"{ARMS} / $a_{{,3,3", "", "chi-square, 2 df (not used)"),
    "independence": (ARMS, "", "the top-left count"),
    "mcnemar": (CHANGES, "", "b, the top-right count"),
    "adjust-pvalues": (f"{GENES} / d,1,0", "", "P-values, from the least"),
}


@pytest.mark.slow
@pytest.mark.parametrize("name", DRAWN)
def test_each_design_is_drawn_and_explained(run, found, tmp_path, name):
    content, flags, title = DRAWN[name]
    assert run(content, f"{name} {flags} --plot picture.svg").code == 0
    picture = (tmp_path / "picture.svg").read_text()
    assert title in picture
    if runnable()[name].is_test:
        assert "Null law" in picture
        reported = f"{float(Fraction(found(content, f'{name} {flags}')['pvalue'])):.5f}"
        explained = run(content, f"{name} {flags} --reported {reported}", name="explain")
        assert "comes from" in explained.out


@pytest.mark.parametrize(
    ("words", "said"),
    [
        ("dunn", "name two of the groups with --pair: 10, 5, 20"),
        ("dunn --pair 5,5", "name two of the groups"),
        ("dunn --pair 20,5", "in the order of the groups"),
        ("kruskal-wallis --pair 5,20", "--pair does not apply"),
    ],
)
def test_explain_must_be_told_a_pair(run, words, said):
    assert said in run(VISITS, f"{words} --x score --by dose", name="explain").err
