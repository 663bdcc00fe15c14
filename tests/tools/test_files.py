"""However a file was saved, it gives the clean file's result, or an error that says what to do."""

import io
import json
import sys

import openpyxl
import pytest

import distfree as core

BEFORE, AFTER = ["22.3", "-1.5", "1034.25", "7", "0.125"], ["22", "-1.8", "3", "7.3", "2.5"]
CLEAN = "id,Größe,after\n" + "".join(
    f"s{i},{a},{b}\n" for i, (a, b) in enumerate(zip(BEFORE, AFTER))
)
EUROPEAN = CLEAN.replace(",", ";").replace(".", ",")
RIGHT = core.t_test(BEFORE, AFTER).to_dict()


def workbook(rows, first_sheet=None):
    book, content = openpyxl.Workbook(), io.BytesIO()
    sheet = book.active if first_sheet is None else book.create_sheet("Data")
    for row in first_sheet or ():
        book.active.append(row)
    for row in rows:
        sheet.append(row)
    book.save(content)
    return content.getvalue()


CELLS = [["id", "Größe", "after"], *(["s", float(a), b] for a, b in zip(BEFORE, AFTER))]
VARIANTS = {
    **{
        name: CLEAN.encode(name)
        for name in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252")
    },
    "crlf": CLEAN.replace("\n", "\r\n"),
    "cr": CLEAN.replace("\n", "\r"),
    "tabs": CLEAN.replace(",", "\t"),
    "semicolons": CLEAN.replace(",", ";"),
    "spaces": CLEAN.replace(",", "   "),
    "decimal-commas": EUROPEAN,
    "decimal-commas-and-tabs": EUROPEAN.replace(";", "\t"),
    "quoted-decimal-commas": '"' + EUROPEAN.replace(";", '","').replace("\n", '"\n"')[:-1],
    "thousands": EUROPEAN.replace("1034", "1.034"),
    "spaced-thousands": EUROPEAN.replace("1034", "1\xa0034"),
    "quoted-thousands": CLEAN.replace("1034.25", '"1,034.25"'),
    "sep-line": "sep=;\r\n" + EUROPEAN,
    "unicode-minus": CLEAN.replace("-", "−"),
    "title": "Trial 7, March 2024\n\n" + CLEAN,
    "padded-title": "Größe;;\n;;\n" + EUROPEAN,
    "blank-rows": CLEAN.replace("s2", "\n,,\ns2") + "\n\n",
    "line-of-spaces": CLEAN.replace("s2", "   \ns2"),
    "fenced": f"```csv\n{CLEAN}```\n",
    "stray-spaces": CLEAN.replace(",", " , ").replace("after", "AFTER "),
    "trailing-delimiter": CLEAN.replace("\n", ",\n"),
    "line-break-in-a-cell": CLEAN.replace("s1", '"two\nlines"'),
    "exponents": CLEAN.replace("22.3", "2.23E+01"),
    "xlsx": workbook(CELLS),
    "xlsx-with-title": workbook([["Trial"], [], *CELLS], first_sheet=[]),
}


def analysed(distfree, *words):
    run = distfree("run", *words, "--format", "json")
    assert run.code == 0, run.err
    return json.loads(run.out)


@pytest.mark.parametrize("name", VARIANTS)
@pytest.mark.parametrize("columns", [("größe", "After"), ("2", "3")])
def test_a_variant_gives_the_clean_result(distfree, write, name, columns):
    content = VARIANTS[name]
    path = write("data", content if isinstance(content, bytes) else content.encode())
    found = analysed(distfree, "t", path, "--x", columns[0], "--y", columns[1])
    assert {key: found[key] for key in RIGHT} == RIGHT


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("1.5\n2\n-4\n9.25", []),
        ("1.5 2 -4\n  9.25\n", []),
        ("1.5, 2, -4, 9.25", []),
        ("1.5 2\n-4 9.25", ["--x", "all"]),
        ("1,5 2 -4 9,25", []),
        ("weight\n1,5\n2\n-4\n9,25", []),
        ("weight\n1,5\n2,0\n-4,0\n9,25", ["--x", "weight"]),
        ("body weight, kg\n1.5\n2\n-4\n9.25", []),
        ("Results 2024\nbody weight\n1.5\n2\n-4\n9.25", ["--x", "body weight"]),
        ("1,5\n2\n-4\n9,25", ["--decimal", "comma"]),
        ("NA\n1.5\n2\n-4\n9.25", []),
        ("a,1.5\nb,2\nc,-4\nd,9.25", ["--x", "2"]),
        ("id,2024\na,1.5\nb,2\nc,-4\nd,9.25", ["--x", "2024"]),
        ("Title;\nid;2024\n1;1,5\n2;2\n3;-4\n4;9,25", ["--x", "2024"]),
        ("Title;\nid;2024\n1;1,5\n2;2\n3;-4\n4;9,25", ["--x", "2", "--header", "2"]),
        ("a;1,5\n2;2\n3;-4\n4;9,25", ["--x", "2", "--header", "0", "--mu", "0,5"]),
        ("x\n1.5\n<0.5\n2\n-4\n9.25\n-999", ["--missing", "<0.5", "--missing=-999"]),
        ("id;x\na;1,500\nb;2\nc;-4\nd;9,250", ["--x", "x", "--decimal", "comma"]),
        ("id,x\na,1.5\nb,2\nc,-4\nd,9.25\nTotal,8.75", ["--x", "x", "--skip-footer", "1"]),
    ],
)
def test_one_column_in_many_forms(distfree, write, content, words):
    found = analysed(distfree, "t", write("data", content.encode()), *words)
    assert (found["n"], found["estimate"]) == (4, "35/16")


def test_missing_marks_are_dropped_and_counted(distfree, monkeypatch):
    content = "id,x\n" + "".join(f"r,{cell}\n" for cell in ("1", "", "NA", "NaN", "*", ".", " 2 "))
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(content.encode())))
    found = analysed(distfree, "sign", "-", "--x", "x")
    assert (found["n"], found["omitted"], found["pvalue"]) == (2, 5, "1/2")


def test_cells_never_pass_through_a_float(distfree, write):
    path = write("data", "x\n1.00000000000000000001\n-1.00000000000000000002\n")
    assert analysed(distfree, "signed-rank", path)["statistic"] == "1"


def test_groups_and_ordinal_values(distfree, write):
    path = write(
        "data", "arm,grade\nnew,Good\nold,poor\nnew,fair\n,good\nold,fair\nnew,good\nsham,poor\n"
    )
    words = ("rank-sum", path, "--x", "grade", "--by", "arm", "--order", "poor,fair,good")
    assert "choose two with --groups" in distfree("run", *words).err
    found = analysed(distfree, *words, "--groups", "old,new")
    assert (found["statistic"], found["data"]["unlabelled"]) == ("1/2", 1)


@pytest.mark.parametrize(
    ("content", "words", "message"),
    [
        (
            'id,x\na,7\nb,"1,234"\n',
            [],
            "line 3, column 'x': '1,234' may be a decimal or a number of thousands; "
            "settle it with --decimal",
        ),
        ("x\n7\n1,234\n", [], "line 3, column 'x': '1,234' may be"),
        ("x\n7.5\n1,234\n", [], "line 3, column 'x': '1,234' may be"),
        ("id;x\na;987\nb;1.234\n", [], "line 3, column 'x': '1.234' may be"),
        ("id;x\na;1,5\nb;2.5\n", [], "line 2, column 'x': '1,5' has a decimal comma, but '2.5'"),
        (
            "Title\n\nid,x\na,1\nb,<0.5\n",
            [],
            "line 5, column 'x': '<0.5' is not a number; mend it, "
            "or drop such cells with --missing",
        ),
        ("<0.5\n1\n2\n", ["--x", "1"], "line 1, column '1': '<0.5' is not a number"),
        ("x\n1\n12%\n", [], "'12%' is not a number"),
        ("x\n1\n1_000\n", [], "is not a number"),
        ("x\n1\n1e999999999\n", [], "line 3, column 'x': '1e999999999' is 1e999999999; the limit"),
        ("x\n1\n" + "9" * 5000, [], "the limit for a number"),
        ("x\n1\n" + "9" * 500_000, [], "line 3 cannot be read"),
        ("id,x\na,1\nb,2\nc,2,5\n", [], "line 4 has 3 cells"),
        ("id x y\na 1 2\nb 3\nc 4 5\n", [], "line 3 has 2 cells"),
        ('id,x\na,1\n"b,2\nc,3\nd,4\n', [], "line 3 opens a quote"),
        ("1,5\n2,25\n", ["--x", "1"], "--delimiter comma or --decimal comma"),
        ("id,x\na,1\nb,2\nTotal,3\n", [], "line 4 looks like a row of totals"),
        (
            "id;x\n1;1\n2;2\n3;3\n\nMW;2\nSD;1\n",
            [],
            "line 6 looks like a row of totals; leave it out with --skip-footer 2",
        ),
        ("Title;;\nID;2023;2024\n1;1;2\n2;2;3\n", ["--x", "2"], "line 2 may be the header"),
        ("ID;2023;2024\na;1;2\nb;2;3\n", ["--x", "2"], "--header 1, or --header 0"),
        ("Title;;\nYear;2024;\n\nID;a;b\n1;1;2\n2;2;3\n", ["--x", "2"], "may be the header"),
        ("x\n1\n", ["--header", "7"], "--header 7: that line is blank"),
        ("id,y\na,1\n", [], "there is no column 'x'; the columns are 'id', 'y'"),
        ("x,X \n1,2\n", ["--x", " x"], "both named"),
        ("x\n", [], "no data"),
        ("", [], "no data"),
        ("x\nNA\n", [], "nothing left"),
        (b"\x89PNG\0\0\0\x81" + bytes(range(256)), [], "not text"),
        (b"PK\x03\x04broken", [], "not a readable .xlsx"),
        (b"\xd0\xcf\x11\xe0", [], "save it as"),
        (workbook([["x"], [1], ["=A2+1"]]), [], "line 3, column 'x': '=A2+1' is not a number"),
        (workbook([["x"], [1]]), ["--sheet", "Other"], "there is no sheet"),
    ],
    ids=lambda each: str(each)[:20],
)
def test_doubt_is_an_error_that_says_where_and_what_to_do(distfree, write, content, words, message):
    path = write("data", content if isinstance(content, bytes) else content.encode())
    run = distfree("run", "sign", path, "--x", "x", *words)
    assert run.code == 2 and message in run.err and run.out == ""
