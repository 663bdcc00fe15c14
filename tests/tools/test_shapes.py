"""Each shape of file gives the answer to its owner's question, or says why it may not."""

import datetime
import io
import json
import shlex
from fractions import Fraction

import openpyxl
import pytest

import distfree as core
from distfree.catalog.designs import BLOCKS, CONTINGENCY
from distfree_tools.analysis.files import frequencies
from distfree_tools.analysis.files.mapping import read_datasets
from distfree_tools.analysis.files.request import FileRequest


def lines(text):
    """A file whose lines are parted by slashes."""
    return text.replace(" / ", "\n") + "\n"


def book(*sheets, formats=(), hidden=()):
    """A workbook of (name, rows). The last sheet's columns have `formats`, and hides some rows."""
    workbook, content = openpyxl.Workbook(), io.BytesIO()
    workbook.remove(workbook.active)
    for name, rows in sheets:
        sheet = workbook.create_sheet(name)
        for row in rows:
            sheet.append(row)
    for column, number_format in zip(sheet.iter_cols(), formats):
        for cell in column:
            cell.number_format = number_format
    for line in hidden:
        sheet.row_dimensions[line].hidden = True
    workbook.save(content)
    return content.getvalue()


@pytest.fixture
def command(distfree, write):
    def command(content, words, *more, name="run"):
        path = write("data", content if isinstance(content, bytes) else lines(content).encode())
        test, *flags = shlex.split(words)
        return distfree(name, test, path, *flags, *more)

    return command


@pytest.fixture
def answer(command):
    def answer(content, words, name="run"):
        run = command(content, words, "--format", "json", name=name)
        assert run.code == 0, run.err
        return json.loads(run.out)

    return answer


WRITE_TABLE = (
    '"sbp" / "1" 118 / "2" 131 / "3" 125 / "4" 142 / "5" 109 / "6" 127 / "7" 136 / "8" 121'
)
TWO_BY_TWO = "answer,treated,control / yes,20,11 / no,10,19"
FREQUENCIES = "arm,grade,count / A,1,12 / A,2,5 / A,3,2 / B,1,3 / B,2,6 / B,3,11"
LONG = (
    "id,time,score / 1,pre,10 / 2,pre,20 / 3,pre,30 / 4,pre,40 / 5,pre,50 / 6,pre,60 / "
    "1,post,11 / 2,post,22 / 3,post,33 / 4,post,44 / 5,post,55 / 6,post,66"
)
ARMS = "arm,pre,post / T,5,6 / T,7,9 / T,6,9 / T,9,13 / T,8,13 / T,4,10 / C,5,4 / C,8,5"
COMMAS = (
    'g,ans / A,"No, never" / A,"No, never" / A,"Yes, a little" / '
    'B,"Yes, a little" / B,"Yes, a lot" / B,"Yes, a lot"'
)
PERCENTS = "a,b / 12%,15% / 20%,26% / 31%,33% / 8%,17% / 44%,45% / 27%,35%"
GRADES = "before,after / low,mid / low,high / mid,high / low,mid / mid,high / low,high / high,high"
ANSWERS = "R_1,1,2 / R_2,1,3 / R_3,1,1 / R_4,2,4 / R_5,2,5 / R_6,2,5"
IMPORT_IDS = ",".join(f'"{{""ImportId"":""{name}""}}"' for name in ("_recordId", "QID1", "QID2"))
QUESTIONS = "ResponseId,Q1,Q2 / Response ID,Which arm?,How useful was it?"
QUALTRICS = f"{QUESTIONS} / {IMPORT_IDS} / {ANSWERS}"
SURVEY_MONKEY = f"Respondent ID,Which arm?,Rate these / ,Response,Usefulness / {ANSWERS}"
EMPTY_GROUP = "site,v / A,1 / A,2 / A,3 / B,4 / B,5 / B,6 / C, / C,"
RATIOS = "n,ratio / 52,9 / 21,3 / 17,3 / 6,1"
WIDE = "a,b,c / 1,3,5 / 2,4,6"
NOTES = ("Notes", [["Codebook"], ["x", "the outcome"], ["y", "another"]])
DATA = ("Data", [["x"], [1], [2], [3], [-9]])
TOTALLED = "g,x / a,1 / a,2 / b,3 / Total,6"
ROLLS = "roll / 1 / 2 / 1 / 1 / 2 / 1"
CODED = "v,am / 1.5,0 / 2.5,0 / 3.5,0 / 4.5,1 / 5.5,1 / 6.5,1"
BY_TIME = "--x score --by time"

# Each p-value is from R, exactRankTests, or a count of the arrangements.
PVALUES = {
    "write-table-one-column": (WRITE_TABLE, "sign --x sbp --mu 124", "0.7265625"),
    "write-table-row-names": (
        '"pre" "post" / "1" 5 6 / "2" 7 9 / "3" 6 9 / "4" 9 13 / "5" 8 13 / "6" 4 10',
        "signed-rank --x post --y pre",
        "0.03125",
    ),
    "two-by-two-as-fit": (TWO_BY_TWO, "fisher --x treated --y control", "0.03789"),
    "two-by-two-by-pearson": (
        TWO_BY_TWO,
        "independence --x treated --y control --method asymptotic --no-continuity",
        "0.02007",
    ),
    "two-by-two-as-ranks": (
        TWO_BY_TWO,
        "rank-sum --x answer --order no,yes --counts treated --counts control",
        "0.03789",
    ),
    "count-column": (FREQUENCIES, "rank-sum --x grade --by arm --counts count", "0.00082614"),
    "count-column-distance": (
        FREQUENCIES,
        "rank-sum --by arm --counts count --two-sided distance",
        "0.00067836",
    ),
    "long-paired": (LONG, f"signed-rank {BY_TIME} --subject id", "0.03125"),
    "one-arm-paired": (ARMS, "signed-rank --x post --y pre --by arm --groups T", "0.03125"),
    "one-arm-where": (ARMS, "signed-rank --x post --y pre --where arm=T", "0.03125"),
    "comma-in-label": (
        COMMAS,
        """rank-sum --x ans --by g --order '"No, never","Yes, a little","Yes, a lot"'""",
        "0.2000",
    ),
    "percent-cells": (PERCENTS, "signed-rank --x b --y a", "0.03125"),
    "ordinal-paired": (GRADES, "sign --x after --y before --order low,mid,high", "0.03125"),
    "qualtrics-header": (QUALTRICS, "rank-sum --x Q2 --by Q1", "0.1000"),
    "all-missing-group": (EMPTY_GROUP, "kruskal-wallis --x v --by site", "0.1000"),
    "all-missing-group-asymptotic": (
        EMPTY_GROUP,
        "kruskal-wallis --x v --by site --method asymptotic",
        "0.04953",
    ),
    "expected-ratio": (RATIOS, "chi-square --x n --y ratio --method asymptotic", "0.8896171"),
    "written-ratio": (RATIOS, "chi-square --x n --ratios 9:3:3:1 --method asymptotic", "0.8896171"),
    "ratio-column": (RATIOS, "chi-square --counts n --ratios 2 --method asymptotic", "0.8896171"),
    "qualtrics-by-number": (QUALTRICS, "rank-sum --x 3 --by 2", "0.1000"),
    "qualtrics-by-question": (QUALTRICS, "rank-sum --x 'How useful was it?' --by Q1", "0.1000"),
    "two-header-rows": (f"{QUESTIONS} / {ANSWERS}", "rank-sum --x Q2 --by Q1", "0.1000"),
    "survey-monkey": (SURVEY_MONKEY, "rank-sum --x Usefulness --by 'Which arm?'", "0.1000"),
    "header-rows-as-told": ("x / mg / 1 / 2", "sign --x x --header-rows 2", "0.5000"),
    "ordinal-median": (GRADES, "sign --x after --order low,mid,high --mu mid", "0.06250"),
    "column-for-each-group": (WIDE, "kruskal-wallis", "0.06667"),
    "named-columns": (WIDE, "rank-sum --groups c,a --alternative greater", "0.16667"),
    "ordinal-and-number": (
        "g,v / low,1 / mid,5 / high,9 / top,10",
        "kendall --order low,mid,high,top --alternative greater",
        "0.041667",
    ),
    "two-ordinal-scales": (
        "a,b / low,often / mid,rarely / high,never",
        "spearman --order low,mid,high,never,rarely,often --alternative less",
        "0.16667",
    ),
    "index-beside-groups": (",a,b,c / 0,1,3,5 / 1,2,4,6", "kruskal-wallis", "0.06667"),
    "row-of-counts": (
        "a,b,c,d / 52,21,17,6",
        "chi-square --ratios 9:3:3:1 --method asymptotic",
        "0.8896171",
    ),
    "total-outside-the-groups": (TOTALLED, "rank-sum --by g --groups a,b", "0.66667"),
    "tallied-categories": ("kind / a / a / a", "chi-square --order a,b,c", "0.11111"),
    "tallied-counts": ("c,n / a,2 / b,0 / a,1 / c,", "chi-square --x c --counts n", "0.11111"),
}


@pytest.mark.parametrize("name", PVALUES)
def test_the_pvalue_is_right(answer, name):
    content, words, printed = PVALUES[name]
    found = answer(content, words)
    (result,) = found.get("results", [found])
    places = len(printed) - len("0.")
    assert f"{float(result['pvalue_decimal']):.{places}f}" == printed


# The median of what is read, or of the differences.
MEDIANS = {
    "row-names": (WRITE_TABLE, "", "126"),
    "row-names-and-commas": ('"x" / "1",58 / "2",61 / "7",70', "", "61"),
    "row-names-in-words": ('Title / "x"\t"y" / "a"\t1\t5 / "b"\t2\t7', "--x 2", "6"),
    "row-names-as-told": ("x / 1,58 / 2,61 / 3,70", "--row-names", "61"),
    "spaced-row-names-as-told": ("x / 1 118 / 2 120 / 3 131", "--row-names", "120"),
    "rising-decimals-as-told": ("x / 1,58 / 2,61 / 3,70", "--decimal comma", "2.61"),
    "decimals-that-do-not-rise": ("x / 1,58 / 2,61 / 2,70", "", "2.61"),
    "title-over-quoted-cells": ('"Title" / "x","g" / "1","a" / "3","b"', "--x x", "2"),
    "percent": ("x / 12.5% / 0 / 14 % / -Inf / Inf", "", "12.5"),
    "percent-with-comma": ("g;x / a;12,5% / b;-3% / c;20,25%", "--x x", "12.5"),
    "percent-as-fraction": ("x / 12.5% / 0.1 / 14%", "--percent fraction", "0.125"),
    "percent-mixed-as-shown": ("x / 12.5% / 10 / 14%", "--percent shown", "12.5"),
    "dollars": ('x / "$1,200.50" / ($3) / -$4 / 7 / $9', "", "7"),
    "euros": ("g;x / a;1.200,50 € / b;3,5 € / c;4 €", "--x x", "4"),
    "sheet-percent": (book(("S", [["x"], [0.07], [0.125], [1]]), formats=["0.0%"]), "", "12.5"),
    "sheet-percent-as-text": (book(("S", [["x"], [7], [9]]), formats=['0"%"']), "", "8"),
    "sheet-percent-as-padding": (book(("S", [["x"], [0.5]]), formats=["0.0_%"]), "", "0.5"),
    "sheet-after-notes": (book(NOTES, DATA), "--x x", "1.5"),
    "sheet-after-notes-unnamed": (book(NOTES, DATA), "", "1.5"),
    "sheet-after-numbered-notes": (book(("Read me", [["Version"], [2]]), DATA), "", "1.5"),
    "sheet-by-number": (book(DATA, ("B", [["x"], [8]])), "--sheet 2", "8"),
    "sheet-named-by-number": (book(("2", [["x"], [3]]), ("1", [["x"], [8]])), "--sheet 2", "3"),
    "index-of-pandas": (",0 / 0,118 / 1,125 / 2,131", "", "125"),
    "index-read-back": ("Unnamed: 0,x / 0,118 / 1,125 / 2,131", "", "125"),
    "index-of-r": ('"","x" / "Fiat",118 / "Volvo",125 / "Ford",131', "", "125"),
    "blank-over-values": (",7 / 4,1 / 9,2 / 5,3", "--x 2", "2.5"),
    "dash-in-accounts": ("g,x / a,$5 / b, $-    / c,($2)", "--x x", "0"),
    "missing-code-with-zeros": (
        "x / 1.00 / 999.00 / 3.00 / -9.0",
        "--missing 999 --missing -9",
        "2",
    ),
    "missing-code-with-comma": ("g;x / a;1,5 / b;999,0 / c;2,5", "--x x --missing 999", "2"),
    "missing-code-in-percent": ("x / 100% / 1%", "--missing 1 --percent fraction", "1"),
    "hidden-rows": (book(DATA, hidden=[5]), "", "1.5"),
    "hidden-rows-skipped": (book(DATA, hidden=[5]), "--skip-hidden", "2"),
    "where-any-of": ("g,x / a,1 / b,2 / c,9", "--where g=A,b", "1.5"),
    "where-either": ("g,x / a,1 / b,2 / c,9", "--where g=a --where g=c", "5"),
    "where-both": ("g,h,x / a,1,1 / a,2.0,2 / b,2,9", "--where g=a --where h=2", "2"),
    "where-not": ("g,x / a,1 / b,2 / Total,3", "--where g!=Total", "1.5"),
    "where-comma": ('g,x / "a, b",1 / a,2 / b,9', "--where 'g=a, b'", "1"),
    "where-hides-bad-cells": ("g,x / a,1 / b,oops / a,3", "--where g=a", "2"),
    "matched-out-of-order": (
        "id,t,x / p,1,10 / q,1,20 / r,1,5 / q,2,22 / p,2,14 / s,2,0",
        "--by t --groups 2,1 --subject id",
        "3",
    ),
    "counted-pairs": ("a,b,n / 1,0,3 / 9,0,2 / 99,0,0", "--x a --y b --counts n", "1"),
}


@pytest.mark.parametrize("name", MEDIANS)
def test_the_values_are_right(answer, name):
    content, words, median = MEDIANS[name]
    assert Fraction(answer(content, f"sign {words}")["interval"]["estimate"]) == Fraction(median)


@pytest.mark.parametrize(
    ("words", "mu"),
    [("--mu 10", "10"), ("--mu 10%", "10"), ("--mu 10% --percent fraction", "1/10")],
)
def test_mu_is_on_the_scale_of_the_cells(answer, words, mu):
    found = answer(PERCENTS, f"sign --x a {words}")
    assert (found["conventions"]["mu"], found["statistic"]) == (mu, "5")


REGIONS = "g,x / EU,1 / EU,2 / NA,3 / NA,4 / AS,5"
SUBTOTALS = "g,x / A,1 / A,2 / A Total,3 / B,4 / B,5 / B Average,4.5"
MONEY = book(("S", [["x"], [1.5]]), formats=["#,##0.00\\ [$€-407]"])
FIRST_LINES = [
    (PERCENTS, "sign --x a --mu 0.1", "12.5% is 12.5; --mu 0.1 means 0.1%"),
    (PERCENTS, "sign --x a --percent fraction", "12.5% is 0.125"),
    (book(("S", [["x"], ["0.5"]]), formats=["0%"]), "sign", "cells A2 are formatted as percent"),
    (MONEY, "sign", "amounts are in €"),
    (book(DATA, hidden=[3, 5]), "sign", "2 hidden or filtered rows (3, 5) used"),
    (book(NOTES, DATA), "sign", "sheet 'Data'; --sheet may also be Notes"),
    ("größe\n1".encode("cp1252"), "sign", "encoding guessed as cp1252"),
    ("x\n1".encode("utf-16-le"), "sign", "encoding guessed as utf-16-le"),
    (REGIONS, "rank-sum --by g", "g 'NA' is taken as missing (2 rows), unless --groups lists it"),
    (REGIONS, "rank-sum --by g --groups NA,EU", "x = x where g is NA (2 values)"),
    (SUBTOTALS, "kruskal-wallis --by g", "A Total and B Average look like subtotals"),
    ("g,x / a,1 / Subtotal,1 / b,2", "sign --x x", "unless you say --where 'g!=Subtotal'"),
    (TWO_BY_TWO, "chi-square --x treated --y control", "y is taken as the expected counts"),
    (
        TWO_BY_TWO,
        "chi-square --x treated --y control",
        "a test of independence: run fisher or independence",
    ),
    (WIDE, "ks --x a --cdf normal", "means Normal(0, 1), with nothing fitted to the data; to test"),
    (WIDE, "ks --x a --cdf 'uniform'", "--cdf uniform means Uniform(0, 1)"),
    (FREQUENCIES, "rank-sum --x grade --by arm", "unless you say --counts count"),
    (LONG, f"rank-sum {BY_TIME}", "run sign or signed-rank with --subject id"),
    (LONG.replace("id,", "who,"), f"rank-sum {BY_TIME}", "with --subject who"),
    (f"{LONG} / 1,late,5", f"kruskal-wallis {BY_TIME}", "with --subject id"),
    (LONG, "sign --x score", "'id' looks like subject ids, and some have several rows"),
    ("PatientID,a,b / 1,2,3 / 2,4,6", "rank-sum --x a --y b", "taken as independent"),
    ("type,v / 1,5 / 2,7", "rank-sum", "'type' is taken as a sample, though it looks like labels"),
    (ARMS, "sign --x pre --by arm", "tested alone; to compare two, add --subject"),
    (ARMS, "sign --x pre --by arm", "run rank-sum or two-sample-t"),
    (
        f"{LONG} / 7,pre,1 / ,post,2",
        f"sign {BY_TIME} --subject id",
        "1 unmatched subject dropped for want of score (time = post): 7; "
        "rows dropped for want of a subject: 1",
    ),
    (EMPTY_GROUP, "rank-sum --by site", "left out for want of values: site C"),
    (QUALTRICS, "sign --x Q2", "header on lines 1 to 3"),
    (ARMS, "sign --x pre --where arm=C", "2 of 8 rows kept, where arm is C"),
    (ARMS, "sign --x pre --where arm=C --where 1=T", "where arm is C or T"),
    (",0 / 0,118 / 1,125 / 2,131", "sign", "header on line 1"),
    ("0,1 / 5,6.5 / 4,7 / 3,9", "rank-sum", "line 1 is taken as data; if it names the columns"),
    ("0 / 118 / 125 / 131", "sign", "say --header 1"),
    ("0,10,50 / 5.1,6.2,8 / 4.8,7.1,9.5 / 5.5,6,8.4", "kruskal-wallis", "say --header 1"),
    (",0,1 / 4,3,8 / 6,4,3 / 8,12,2", "rank-sum --x 2 --y 3", "say --header 1"),
    (ROLLS, "chi-square", "if it is one observation, list all the categories, as in --order 1,2"),
    (CODED, "rank-sum --x v --y am", "holds only 0 and 1; if those are groups, give it as --by am"),
    ("x / 12 / 999.00 / 15 / -9", "sign", "unless you say --missing -9 --missing 999"),
    ("g,x / A,1 / ,2 / B,3 / ,4", "rank-sum --by g", "each group is named on only one row"),
    (f"{LONG} / 07,pre,1 / 7,post,2", f"sign {BY_TIME} --subject id", "so '07' is not '7'"),
    (WRITE_TABLE, "sign", "the first cell of each row is taken as its name"),
]


@pytest.mark.parametrize(("content", "words", "said"), FIRST_LINES, ids=lambda each: str(each)[:25])
def test_the_first_line_says_it(command, content, words, said):
    run = command(content, words)
    assert said in run.out.partition("\n")[0], run.err


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("größe / 1", "sign"),
        ("x\n1".encode("utf-16"), "sign"),
        (WIDE, "ks --x a --cdf 'Normal(0, 1)'"),
        ("id,g,x,n / 1,a,1,1 / 2,a,2,1 / 3,b,3,1", "rank-sum --x x --by g"),
        ("g,x / below average,1 / average,2 / total knee,3", "kruskal-wallis --by g"),
        (SUBTOTALS, "rank-sum --by g --groups A,B"),
        ("id,a,b / 1,2,3 / 2,4,6", "sign --x a --y b"),
        ("0,1,2 / 1,0,1 / 0,0,2 / 1,1,0", "kruskal-wallis"),
        ("3,5,8 / 4,7,9 / 6,6,2 / 9,1,4", "kruskal-wallis"),
        ("0,1,2 / 5,6,7 / 8,9,4 / 3,2,6", "kruskal-wallis --header 0"),
        (ROLLS.replace("roll", "count"), "chi-square"),
        ("seen / 1 / 2 / 1 / 1 / 2", "chi-square"),
        (CODED, "spearman"),
        ("a,b / 1,1 / 2,1 / 3,2 / 4,2 / 5,1 / 5,2", "rank-sum"),
        ("x / 34 / 99 / 15", "sign"),
        ("x / -4 / -9 / 1", "sign"),
        ("g,x / A,1 / B,3", "rank-sum --by g"),
        ("Collector ID,g,x / 7,a,1 / 8,a,2 / 7,b,3 / 8,b,4 / 7,b,5", "rank-sum --x x --by g"),
        ("Study ID,g,x / 7,a,1 / 7,a,2 / 7,b,3", "rank-sum --x x --by g"),
    ],
    ids=lambda each: str(each)[:25],
)
def test_a_plain_file_has_no_notes(answer, content, words):
    assert answer(content, words)["data"]["notes"] == []


def test_a_column_headed_expected_is_not_doubted(answer):
    notes = answer("n,expected / 3,2 / 1,2", "chi-square --x n --y expected")["data"]["notes"]
    assert notes == ["y is taken as the expected counts or probabilities"]


REFUSALS = [
    ("x / 1,58 / 2,61 / 4,70", "sign", "say --row-names"),
    ('"id","x" / "a",1,5 / "b",2,5', "sign --x x", "say --row-names"),
    ("x / 1 1,5 / 2 2,5", "sign --row-names", "settle it with --delimiter"),
    (WIDE, "sign --x a --row-names", "needs one cell more in each row"),
    ("a,b / 12%,0.2 / 13%,0.3", "sign --x a --y b", "'a' has % and 'b' has no sign; settle it"),
    ("a,b / $1,€2", "rank-sum", "different scales"),
    ("größe\n1".encode("cp1252"), "sign --x mass", "the encoding was guessed as cp1252"),
    ("x / $1 / €2", "sign", "'€2' is not in the unit of '$1'"),
    (WIDE, "sign --x a --mu 10%", "--mu is in %, but a is not"),
    ("x / 60% / 40%", "chi-square", "'60%' is not a count"),
    ("x / 6 / NA / 4", "chi-square", "line 3, column 'x': 'NA' is missing"),
    ("a,b / 20,11 / 10,29", "chi-square --x a --y b", "give it as --ratios"),
    (RATIOS, "chi-square --x n --ratios 3:1", "there are 4 counts, but 2 ratios"),
    (RATIOS, "chi-square --x n --ratios 3:1:0:1", "a ratio must be above 0"),
    (RATIOS, "chi-square --x n --ratios 3:1:a:1", "a ratio is not a number"),
    (RATIOS, "sign --x n --ratios 3:1", "--ratios is for a test of fit"),
    ("x,n / 1,2.5", "sign --counts n", "'2.5' is not a count"),
    ("x,n / 1,-1", "sign --counts n", "'-1' is not a count"),
    ("x,n / 1,Inf", "sign --counts n", "'Inf' is not a count"),
    ("x,n / 1,2.000", "sign --counts n", "may be a number of thousands"),
    ("x,n / 1,1e30", "sign --counts n", "past the limit of 5,000,000"),
    (TWO_BY_TWO, "sign --counts treated --counts control", "several need a test of groups"),
    (LONG, f"signed-rank {BY_TIME}", "run signed-rank with --subject id"),
    (f"{LONG} / 2,pre,1 / 5,pre,1", f"sign {BY_TIME} --subject id", "for these subjects: 2, 5"),
    (LONG, f"rank-sum {BY_TIME} --subject id", "run sign or signed-rank"),
    (LONG, "sign --x score --subject id", "come more than once: 1, 2, 3"),
    ("id,t,x / 1,a,1 / 2,b,2", "sign --by t --subject id", "no subject has a value for each"),
    (f"{LONG} / 1,late,5", f"sign {BY_TIME} --subject id", "(time = late)); choose two"),
    (EMPTY_GROUP, "rank-sum --by site --groups A,C", "v where site is C has nothing left"),
    (ARMS, "sign --x pre --where arm=X", "column 'arm' has no 'X'; it has: T, C"),
    (ARMS, "sign --x pre --where arm=T --where arm!=T", "there is no row where"),
    (ARMS, "sign --x pre --where pre>=5", "expected COLUMN=VALUE"),
    (ARMS, "sign --x pre --x post --x pre --y pre --y post", "one --y for all, or one for each"),
    (ARMS, "rank-sum --x pre --x post", "each --x is a test of its own"),
    (ARMS, "rank-sum --x pre --by arm --groups T --groups C", "may be given only once"),
    (ARMS, "sign --x psot", "did you mean 'post'?"),
    ("id,a,b / 1,2,3 / 2,4,6", "kruskal-wallis", "say which columns"),
    (COMMAS, "rank-sum --by g --order 'No, never,Yes'", "in double quotes"),
    (GRADES, "sign --x after --order low,mid,high", "give the null median as --mu"),
    (GRADES, "sign --x after --y before --order low,mid,high --mu mid", "cannot be shifted"),
    (GRADES, "spearman --order low,mid,high,low", "lists a category twice"),
    (GRADES, "signed-rank --order low,mid,high", "these take categories: sign"),
    ("x / mg / 1 / 2", "sign --x x", "count them with --header-rows"),
    ("a,b / 1,2 / 3,2", "pearson", "y is constant, so the correlation is 0/0 (x is a, y is b)"),
    (book(NOTES, DATA), "sign --x z", "data, sheet 'Data': there is no column 'z'"),
    (book(NOTES, DATA), "sign --x z", "--sheet may also be: Notes"),
    (book(("A", [["About"]]), ("B", [["x"], [1]])), "sign --x z", "sheet 'B': there is no column"),
    (book(("A", [["y"], [1]]), ("B", [["x"], ["a"]])), "sign --x x", "sheet 'B': line 2"),
    ("x / 1 / (4.5) / 2", "sign --x x", "write it with a minus sign in front"),
    ("x / 1 / 4.5- / 2", "sign --x x", "write it with a minus sign in front"),
    (book(DATA), "sign --sheet 2", "there is no sheet '2'"),
    (book(("S", [["x"], [1, 2]])), "sign", "has 1 column; give each column a heading"),
    (book(("S", [["x"], [datetime.date(2024, 1, 5)]])), "sign", "such as days or seconds"),
    (TOTALLED, "rank-sum --by g", "line 5 looks like a row of totals"),
    (TOTALLED, "rank-sum --by g --groups a,total", "line 5 looks like a row of totals"),
    (REGIONS, "rank-sum --x x --y g", "if these are groups, give it as --by"),
    (REGIONS, "ks --x x --by g", "to compare two samples, run ks-two-sample"),
    (WIDE, "rank-sum --paired", "unrecognized arguments: --paired"),
    (",x / 0,5.5 / 1,7 / 2,9", "rank-sum", "say which columns"),
    ("id,t,x / 1,a,1 / 1.0,b,2", "sign --by t --subject id", "so '1' is not '1.0'"),
    ("id,t,x / p1,a,1 / P01,b,2", "sign --by t --subject id", "so 'p1' is not 'P01'"),
    ("id,t,x / 11,a,1 / 101,b,2", "sign --by t --subject id", "check --subject and --groups"),
    (book(DATA, hidden=[2, 3, 4, 5]), "sign --skip-hidden", "every row is hidden"),
]


@pytest.mark.parametrize(("content", "words", "said"), REFUSALS, ids=lambda each: str(each)[:25])
def test_a_refusal_names_the_cause(command, content, words, said):
    run = command(content, words)
    assert (run.code, run.out) == (2, "") and said in run.err, run.err


def test_no_advice_would_drop_all_the_data(command):
    refusal = command(GRADES, "sign --x after").err
    assert "--order" in refusal and "--missing" not in refusal
    assert command("g,x / Total,3", "sign --x x").code == 0


@pytest.mark.parametrize(("limit", "code"), [(78, 0), (77, 2)])
def test_the_limit_on_counts_is_for_all_tests_together(command, monkeypatch, limit, code):
    monkeypatch.setattr(frequencies, "MOST_EXPANDED", limit)
    assert command(FREQUENCIES, "sign --x grade --x count --counts count").code == code


def test_counts_that_are_only_tallied_have_no_limit(answer):
    words = "chi-square --x c --counts n --method asymptotic"
    assert answer("c,n / a,1e12 / b,1e12", words)["n"] == 2 * 10**12


def test_each_outcome_and_each_group_has_the_result_that_it_has_alone(answer):
    found = answer(ARMS, "sign --x pre --x post --by arm --mu 5")
    named = [(each.pop("outcome"), each.pop("group")) for each in found["results"]]
    assert named == [("pre", "T"), ("pre", "C"), ("post", "T"), ("post", "C")]
    assert "no p-value is adjusted" in found["notes"][0]
    for (outcome, group), result in zip(named, found["results"]):
        alone = answer(ARMS, f"sign --x {outcome} --where arm={group} --mu 5")
        assert all(alone[key] == value for key, value in result.items() if key != "data")


def test_each_x_goes_with_its_own_y_or_with_the_only_one(answer):
    for words, pairs in [("--y c", ["ac", "bc"]), ("--y b --y c", ["ab", "bc"])]:
        results = answer(WIDE, f"sign --x a --x b {words}")["results"]
        assert ["".join(each["data"]["samples"]) for each in results] == pairs


def test_a_group_without_a_result_does_not_hide_the_others(command):
    run = command(ARMS, "shapiro-wilk --x pre --by arm", "--format", "json")
    tested, refused = json.loads(run.out)["results"]
    assert tested["statistic"] == core.shapiro_wilk_test([5, 7, 6, 9, 8, 4]).to_dict()["statistic"]
    assert "at least 3" in refused["error"]
    assert (run.code, run.err) == (2, "distfree: no result for arm = C\n")


def test_explain_and_compare_read_the_same_shapes(command, answer, distfree):
    words = f"{BY_TIME} --subject id"
    assert "0.03125" in command(LONG, f"signed-rank {words}", name="explain").out
    compared = distfree("compare", "data", *words.split(), "--format", "json")
    assert json.loads(compared.out)["triples"]["Wilcoxon"]["test"]["pvalue"] == "1/32"
    several = command(ARMS, "sign --x post --y pre --by arm", name="explain")
    assert "one test at a time, but here are 2: arm = T, arm = C" in several.err


CELLS = "r,c,n / yes,t,20 / no,c,19 / no,t,10 / yes,c,11"
VISITS = "id,t,v / p,a,1 / q,c,6 / p,b,3 / q,a,2 / q,b,4 / p,c,5"


@pytest.mark.parametrize(
    ("design", "content", "flags", "samples"),
    [
        (BLOCKS, WIDE, {}, "1 2, 3 4, 5 6"),
        (BLOCKS, "id,a,b,c / p,1,3,5 / q,2,4,6", {"subject": "id"}, "1 2, 3 4, 5 6"),
        (BLOCKS, VISITS, {"by": "t", "subject": "id"}, "1 2, 5 6, 3 4"),
        (CONTINGENCY, TWO_BY_TWO, {"groups": ["treated", "control"]}, "20 11, 10 19"),
        (CONTINGENCY, TWO_BY_TWO, {"counts": ["treated", "control"]}, "20 11, 10 19"),
        (CONTINGENCY, CELLS, {"x": ["r"], "by": "c", "counts": ["n"]}, "20 10, 11 19"),
        (CONTINGENCY, CELLS, {"x": ["r"], "y": ["c"], "counts": ["n"]}, "20 11, 10 19"),
        (CONTINGENCY, "r,c / yes,t / yes,t / no,c", {"x": ["r"], "by": "c"}, "2 0, 0 1"),
    ],
)
def test_a_design_alone_says_how_a_file_maps_to_it(tmp_path, design, content, flags, samples):
    (tmp_path / "data").write_text(lines(content))
    (data,) = read_datasets(FileRequest(file=str(tmp_path / "data"), **flags), design)
    assert ", ".join(" ".join(sample) for sample in data.samples) == samples


@pytest.mark.parametrize(
    ("content", "words", "said"),
    [
        (
            LONG,
            f"signed-rank {BY_TIME} --subject id",
            "whether score (time = pre) differs from score (time = post) (paired, two-sided)\n"
            "  median = 35 for score (time = pre); 38.5 for score (time = post); "
            "-3.5 for the differences x - y\n"
            "  in these data, by T+, score (time = pre) is below score (time = post)\n",
        ),
        ("a,b / 1,2 / 3,4 / 99,", "sign --x a --y b", "median = 2 for a; 3 for b"),
        (WIDE, "rank-sum --x b --y a --mu 5 --alternative greater", "whether b is above a + 5"),
        (WIDE, "rank-sum --x b --y a --mu 5 --alternative greater", "by U, b is below a + 5"),
        (WIDE, "kruskal-wallis", "a, b and c differ (independent samples)\n  median = 1.5 for a"),
        ("1;3 / 2;4", "rank-sum", "whether column 1 differs from column 2"),
        ("x / 1 / 2 / 9", "t", "mean = 4 for x"),
        ("a,b / 1,9 / 2,5 / 3,1", "kendall", "b falls as a rises"),
        (WIDE, "ks-two-sample --x a --y b", "lies above that of b, so that its values are smaller"),
        ("x / low / high", "sign --order low,mid,high --mu mid", "median = low to high for x"),
        ("x / -Inf / Inf", "sign", "median = undefined for x"),
    ],
    ids=lambda each: str(each)[:25],
)
def test_the_read_out_says_what_was_compared(command, content, words, said):
    assert said in command(content, words).out
