"""Fuzz the file reader: known tables saved in many ways, and then damaged.

DISTFREE_FUZZ_SCALE=40 tries forty times as many files. A failure shows the file and its command.
"""

import io
import json
import os
import random
import re
import sys
import zipfile
from collections import Counter
from dataclasses import dataclass
from decimal import Decimal
from xml.sax.saxutils import escape

import pytest

from distfree_tools.analysis.files.dataset import Dataset
from distfree_tools.cli import main

SCALE = int(os.environ.get("DISTFREE_FUZZ_SCALE", "1"))
ENCODINGS = ("utf-8", "utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252")
DELIMITERS = {",": "comma", ";": "semicolon", "\t": "tab", "|": "pipe", " ": "space"}
MARKS = ("NA", "N/A", "#N/A", "NaN", "nan", "null", "NULL", "*", ".")
NAMES = ("x", "b", "after", "Größe", "body weight", "dose (mg)", "t0", "week 12", "cost, net")
GROUPS = (("a", "b", "c"), ("1", "2", "3"), ("low dose", "high dose", "témoin"), ("A;1", "B,2"))
GRADES = ("poor", "fair", "very good")
REMARKS = ("ok", "", "seen twice", "late, tired", 'said "no"', "two\nlines", "a;b|c", "room 12")
TITLES = ("Results", "Trial 7, March 2024", "Table 2: weights; raw", "# exported", "Lab B")
# A sound file may be refused only for a doubt that the message says how to settle.
ADVICE = re.compile(r"--(decimal|delimiter|header|skip-footer|missing|order|x)\b")


@dataclass
class Style:
    """How a table is saved. `delimiter` is None for a workbook."""

    delimiter: str | None
    decimal: str
    thousands: str
    minus: str
    encoding: str
    quoting: str
    padding: str
    has_header: bool
    has_short_rows: bool


@dataclass
class Sample:
    """A file, the command that reads it, and the samples that were written in it."""

    content: bytes
    words: list[str]
    written: list[list]


def draw_style(rng):
    delimiter = rng.choice([*DELIMITERS, ",", ";", None])
    decimal, encoding = rng.choice("..,"), rng.choice(ENCODINGS)
    marks = [{".": ",", ",": "."}[decimal], " ", "'", "\xa0", "’"]
    signs = ["-", "-", "–"]
    if encoding != "cp1252":
        marks.append("\u202f")
        signs.append("−")
    return Style(
        delimiter=delimiter,
        decimal=decimal,
        thousands=rng.choice(marks) if rng.random() < 0.35 else "",
        minus=rng.choice(signs),
        encoding=encoding,
        quoting=rng.choice(["needed", "needed", "text", "all"]),
        padding=rng.choice(["", "", "", " "]),
        has_header=rng.random() < 0.8,
        has_short_rows=delimiter != " " and rng.random() < 0.4,
    )


def draw_numbers(rng, size):
    """Decimals of one kind, or of every kind."""
    places = rng.randint(1, 4)
    kinds = [
        lambda: rng.randint(0, 12),
        lambda: rng.randint(100, 999),
        lambda: rng.randint(-3000, 30_000),
        lambda: Decimal(rng.randint(-999, 9999)).scaleb(-places),
        lambda: Decimal(rng.randint(0, 10**9)).scaleb(-places),
        lambda: repr(rng.uniform(-10, 10)),
        lambda: f"{rng.randint(-999, 999)}e{rng.choice([-300, -20, 20, 300])}",
        lambda: 2**63 + rng.randint(-2, 2),
    ]
    if rng.random() < 0.7:
        kinds = [rng.choice(kinds)]
    numbers = [Decimal(rng.choice(kinds)()) for _ in range(size)]
    if rng.random() < 0.05:
        numbers[0] = Decimal("-inf")
    return numbers


def spell(number, style):
    if number.is_infinite():
        return f"{style.minus}Inf"
    text = format(number, ",f") if abs(number.adjusted()) < 20 else format(number, "E")
    marks = {",": style.thousands, ".": style.decimal, "-": style.minus}
    return text.translate(str.maketrans(marks))


def text_cell(cell, style, width):
    is_number = isinstance(cell, Decimal)
    text = spell(cell, style) if is_number else cell
    if style.delimiter == " ":
        text = text.replace('"', "").replace("\n", " ")
    # A lone column is often typed, with no thought of a delimiter.
    special = '"\n' if width == 1 and is_number else f'"\n{style.delimiter}'
    is_needed = any(each in text for each in special) or (not text and style.delimiter == " ")
    if is_needed or style.quoting == "all" or (style.quoting == "text" and not is_number):
        return '"' + text.replace('"', '""') + '"'
    return f"{style.padding}{text}{style.padding}"


def as_text(rng, above, rows, style):
    width = max(map(len, rows))
    lines = [
        style.delimiter.join(text_cell(cell, style, width) for cell in row) for row in above + rows
    ]
    if style.delimiter in ",;" and width > 1 and rng.random() < 0.1:
        lines.insert(0, f"sep={style.delimiter}")
    end = rng.choice(["\n", "\r\n", "\r"])
    return (end.join(lines) + rng.choice(["", end, end + end])).encode(style.encoding)


def zipped(parts):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for name, part in parts.items():
            archive.writestr(zipfile.ZipInfo(name), part)
    return content.getvalue()


def as_workbook(rows, style):
    """Written here, since openpyxl would round a double to 16 digits."""

    def element(cell):
        if isinstance(cell, Decimal) and cell.is_finite() and Decimal(repr(float(cell))) == cell:
            return f"<c><v>{float(cell):.17g}</v></c>".replace(".0<", "<")
        text = spell(cell, style) if isinstance(cell, Decimal) else cell
        return f'<c t="inlineStr"><is><t>{escape(text)}</t></is></c>' if text else "<c/>"

    schemas = "http://schemas.openxmlformats.org"
    sheets = f'xmlns="{schemas}/spreadsheetml/2006/main"'
    links = f"{schemas}/officeDocument/2006/relationships"
    data = "".join(f"<row>{''.join(map(element, row))}</row>" for row in rows)
    return zipped(
        {
            "[Content_Types].xml": f'<Types xmlns="{schemas}/package/2006/content-types">'
            '<Override PartName="/xl/workbook.xml" ContentType="application/'
            'vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml"/></Types>',
            "xl/workbook.xml": f'<workbook {sheets} xmlns:r="{links}"><sheets>'
            '<sheet name="Data" sheetId="1" r:id="one"/></sheets></workbook>',
            "xl/_rels/workbook.xml.rels": "<Relationships "
            f'xmlns="{schemas}/package/2006/relationships"><Relationship Id="one" '
            f'Type="{links}/worksheet" Target="sheet.xml"/></Relationships>',
            "xl/sheet.xml": f"<worksheet {sheets}><sheetData>{data}</sheetData></worksheet>",
        }
    )


def with_gaps(rng, values):
    """Some go missing, but never the last three, so that no group is left empty."""
    share = rng.choice([0, 0, 0.25])
    return [None if rng.random() < share else value for value in values[:-3]] + values[-3:]


def draw_columns(rng, design):
    """The columns by name, the flag that picks each, and the samples that they make."""
    size = rng.choice([3, 4, 6, 12, 12, 30]) if rng.random() < 0.98 else 260
    first, second = rng.sample(NAMES, 2)
    x = with_gaps(rng, draw_numbers(rng, size))
    if design == "graded":
        x = with_gaps(rng, [rng.choice(GRADES) for _ in range(size)])
    if design == "single":
        return {first: x}, {"--x": first}, [x]
    if design == "paired":
        y = with_gaps(rng, draw_numbers(rng, size))
        return {first: x, second: y}, {"--x": first, "--y": second}, [x, y]
    names = rng.choice(GROUPS)[:2]
    labels = [rng.choice(names) for _ in range(size - 2)] + list(names)
    groups = [[v for v, own in zip(x, labels) if own == each] for each in dict.fromkeys(labels)]
    return {first: x, "group": labels}, {"--x": first, "--by": "group"}, groups


def draw_rows(rng, columns, style):
    """The header and rows, among columns that are not wanted."""
    size = len(next(iter(columns.values())))
    # An empty cell would make a blank row of a lone column, or a title of a first row.
    mark = rng.choice([*MARKS, "", ""] if len(columns) > 1 and style.has_header else MARKS)
    spare = {
        rng.choice(["id", ""]): rng.choice(
            [[f"s{row}" for row in range(size)], [Decimal(row) for row in range(size)]]
        ),
        "remark": [rng.choice(REMARKS) for _ in range(size)],
        "date": [f"2024-03-{row % 28 + 1:02}" for row in range(size)],
        "other": draw_numbers(rng, size),
    }
    columns = columns | {name: cells for name, cells in spare.items() if rng.random() < 0.25}
    header = rng.sample(list(columns), len(columns))
    rows = [
        [mark if cell is None else cell for cell in row] for row in zip(*map(columns.get, header))
    ]
    for row in rows:
        if not any(cell != "" for cell in row):
            row[0] = "NA"  # else it would be a blank row
        while style.has_short_rows and row[-1] == "":
            row.pop()
    return header, rows


def draw_sample(rng):
    style = draw_style(rng)
    design = rng.choice(["single", "single", "paired", "paired", "grouped", "graded"])
    columns, flags, written = draw_columns(rng, design)
    header, rows = draw_rows(rng, columns, style)
    for _ in range(rng.choice([0, 0, 0, 2])):
        rows.insert(rng.randrange(len(rows)), [])
    words = ["sign"] if design == "single" else ["rank-sum", "--method", "asymptotic"]
    if design == "graded":
        words += ["--order", ",".join(GRADES)]
    is_by_name = style.has_header and rng.random() < 0.7
    for flag, name in flags.items():
        words += [flag, name.upper() if is_by_name else str(header.index(name) + 1)]
    # Only semicolons warn that 1.234 may have a thousands point.
    has_semicolons = style.delimiter == ";" and len(header) > 1
    if rng.random() < 0.2 or (style.thousands == "." and not has_semicolons):
        words += ["--decimal", style.decimal]
    if style.delimiter and len(header) > 1 and rng.random() < 0.1:
        words += ["--delimiter", DELIMITERS[style.delimiter]]
    above = []
    if style.has_header:
        rows.insert(0, header)
        above = rng.choice([[], [], [[rng.choice(TITLES)]], [[rng.choice(TITLES)], []]])
    if style.delimiter is None:
        return Sample(as_workbook(above + rows, style), words, written)
    return Sample(as_text(rng, above, rows, style), words, written)


def draw_counts(rng):
    """A table of counts: written out, or with a row for each cell or each observation."""
    style = draw_style(rng)
    names, kinds = rng.choice([GROUPS[0], *GROUPS[2:]]), GRADES[: rng.randint(2, 3)]
    shape = rng.choice(["table", "cells", "observations"])
    most = 4 if shape == "observations" else rng.choice([9, 999])
    counts = [[Decimal(rng.randint(1, most)) for _ in kinds] for _ in names]
    cells = [[name, *cell] for name, row in zip(names, counts) for cell in zip(kinds, row)]
    words = ["independence", "--method", "asymptotic"]
    if shape == "table":
        rows = [
            [rng.choice(["arm", ""]), *kinds],
            *([name, *row] for name, row in zip(names, counts)),
        ]
        if rng.random() < 0.5:
            rows.append(["Total", *map(sum, zip(*counts))])
            rows = [[*rows[0], "Total"], *([*row, sum(row[1:])] for row in rows[1:])]
    elif shape == "cells":
        rows = [["arm", "grade", "n"], *cells]
        words += ["--counts", "n"]
    else:
        rows = [["arm", "grade"], *([name, kind] for name, kind, n in cells for _ in range(int(n)))]
    above = rng.choice([[], [], [["Results"]], [["Lab B"], []]])
    if style.delimiter is None:
        return Sample(as_workbook(above + rows, style), words, counts)
    return Sample(as_text(rng, above, rows, style), words, counts)


def draw_list(rng):
    """Numbers typed across the lines."""
    style = draw_style(rng)
    style.thousands = ""
    values = with_gaps(rng, draw_numbers(rng, rng.randint(4, 30)))
    cells = ["NA" if value is None else spell(value, style) for value in values]
    between = rng.choice([" ", "   ", "\t", "; ", ", " if style.decimal == "." else ";"])
    width = rng.randint(1, 12)
    lines = [between.join(cells[start : start + width]) for start in range(0, len(cells), width)]
    return Sample("\n".join(lines).encode(style.encoding), ["sign", "--x", "all"], [values])


def damaged(rng, content):
    if content.startswith(b"PK") and rng.random() < 0.7:
        archive = zipfile.ZipFile(io.BytesIO(content))
        parts = {name: archive.read(name) for name in archive.namelist()}
        name = rng.choice([*parts, "xl/sheet.xml", "xl/sheet.xml"])
        return zipped(parts | {name: damaged(rng, parts[name])})
    pieces = [*(bytes([each]) for each in b'"\n\r,;\t |.-e9\0\x1a\x1f\xff'), b"sep=", b"Total"]
    for _ in range(rng.choice([1, 1, 3, 10])):
        start = rng.randint(0, len(content))
        stop = rng.choice([start, start + 1, start + rng.randint(0, 30), len(content)])
        piece = rng.choice([b"", rng.choice(pieces), rng.randbytes(3), content[:start][-40:]])
        copies = rng.choice([2, 50, 3000]) if rng.random() < 0.1 else 1
        content = content[:start] + piece * copies + content[stop:]
    return content


@pytest.fixture
def run(capsys, monkeypatch, tmp_path):
    """Run a command on a file or on standard input. Its JSON gains the values that were read."""
    monkeypatch.setattr(Dataset, "to_dict", lambda data: {"values": data.samples})

    def run(rng, content, words):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(content)))
        (tmp_path / "data").write_bytes(content)
        source = rng.choice(["-", str(tmp_path / "data")])
        try:
            code = main(["run", words[0], source, *words[1:], "--format", "json"])
        except Exception as error:
            error.add_note(f"{words} on {content!r}")
            raise
        out, err = capsys.readouterr()
        if code == 0:
            return json.loads(out)["data"]["values"], ""
        assert (code, out) == (2, "") and re.fullmatch(r"distfree: \S.{10,}\n", err), (
            words,
            content,
        )
        return None, err

    return run


def as_written(cell):
    return cell if cell is None or cell in GRADES else Decimal(cell)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("draw", "files"), [(draw_sample, 200), (draw_counts, 60), (draw_list, 50)]
)
def test_a_sound_file_gives_its_values_or_says_what_to_settle(run, draw, files):
    refusals = Counter()
    for seed in range(files * SCALE):
        rng = random.Random(seed)
        sample = draw(rng)
        values, message = run(rng, sample.content, sample.words)
        if values is None:
            advice = ADVICE.search(message)
            assert advice, (seed, message, sample)
            refusals[advice[0]] += 1
        else:
            read = [list(map(as_written, each)) for each in values]
            assert read == sample.written, (seed, sample)
    assert refusals.total() < 0.1 * files * SCALE, refusals


@pytest.mark.slow
def test_damaged_and_random_bytes_give_a_result_or_a_message(run):
    outcomes = Counter()
    for seed in range(200 * SCALE):
        rng = random.Random(seed)
        sample = rng.choice([draw_sample, draw_sample, draw_counts, draw_list])(rng)
        content = damaged(rng, sample.content)
        if rng.random() < 0.1:
            content = rng.randbytes(rng.choice([1, 5, 40, 3000]))
        values, _ = run(rng, content, sample.words)
        outcomes["refused" if values is None else "read"] += 1
    assert min(outcomes["read"], outcomes["refused"]) > 0.1 * outcomes.total(), outcomes
