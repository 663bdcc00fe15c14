"""Signs in a file that its owner may mean another question. None of them changes a result."""

import re
import shlex
from collections import Counter
from collections.abc import Sequence

from distfree_tools.analysis import pointers
from distfree_tools.analysis.files.cells import CellColumn, listed, marks_of
from distfree_tools.analysis.files.clues import folded
from distfree_tools.analysis.files.dataset import Values
from distfree_tools.analysis.files.margins import numbers_rows
from distfree_tools.analysis.files.tabular import Table

_COUNT_HEADING = re.compile(
    r"n|n (?:obs|cases|patients|subjects)|(?:number|no) of .*|number|cases"
    r"|(?:.* )?(?:counts?|freq|frequency|frequencies|tally|anzahl|häufigkeit|effectifs?)"
)
_SUBJECT_HEADING = re.compile(
    r"(?!(?:collector|survey|group|arm|treatment|condition|site) id)(?:.* )?id|[prs]id|u?subjid"
    r"|(?:subject|subj|patient|participant|person|respondent|animal|mouse|rat|pair|block)"
    r"(?: ?(?:id|no|nr|number|code))?"
)
_GROUP_HEADING = re.compile(r"group|arm|type|class|condition|site|sex|year|day|week|rep|row|no|nr")
_BLOCK_HEADING = re.compile(r"judge|rater|taster|assessor|panell?ist|student|child|name|litter")
_ID_ENDING = re.compile(r".*(?:no|nr|num|number|code|id)|pt|case|mrn|record|serial|age")
_SUMMARY_HEADING = re.compile(
    r"(?:row )?(?:mean|average|avg|median|total|sum|sd|sem?|min|max|range|diff|difference|change)"
)
_PVALUE_HEADING = re.compile(r"(?:raw |unadjusted )?p(?: ?val(?:ue)?s?| unc)?")
_TIME_HEADING = re.compile(r"time|timestamp|date|datum|year|jahr|day|week")
_LONGEST_RUN_BY_CHANCE = 5
_RATIO_HEADING = re.compile(r"(?:.* )?(?:ratios?|parts)")
_EXPECTED_HEADING = re.compile(r"(?:.* )?(?:exp|expected|p|prob|probability|share)(?: .*)?")
_SUBTOTAL = re.compile(r"(?:.+ )?(?:(?:sub-?)?totals?|ergebnis)|sum|mean|median|zwischensumme")
_GROUP_SUMMARY = re.compile(r"(.+) (?:sum|mean|average|median|count)")
_SUBTOTAL_ENDINGS = (
    "total",
    "totals",
    "ergebnis",
    "sum",
    "summe",
    "mean",
    "median",
    "average",
    "count",
)
_MISSING_CODES = {
    f"{code}{zeros}": code
    for code in (-9999, -999, -99, -9, 99, 999, 9999, 99999)
    for zeros in ("", ".0", ".00")
}
_FAR_OUT = 3  # a code is at least so many times as far from 0 as any other value
_MOST_CODES = 12  # of groups or categories
_LEAST_ROWS_OF_A_CODE = 3  # on average
_MOST_ROWS_COMPARED = 10_000  # to find ids under a heading that does not say so
_LEAST_SUBJECTS = 3
_LABEL_COLUMNS = 2  # the first ones, where a subtotal's label stands


def _has_heading(name: str, pattern: re.Pattern[str]) -> bool:
    """By its words, however they are joined: PatientID and patient_id are alike."""
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])|[._#-]", " ", name)
    return pattern.fullmatch(folded(spaced)) is not None


def is_headed_ratios(column: CellColumn) -> bool:
    """Whether its heading says that it holds ratios."""
    return _has_heading(column.name, _RATIO_HEADING)


def is_headed_counts(column: CellColumn) -> bool:
    """Whether its heading says that it holds frequencies."""
    return _has_heading(column.name, _COUNT_HEADING)


def is_headed_subjects(column: CellColumn) -> bool:
    """Whether its heading says that it names subjects."""
    return _has_heading(column.name, _SUBJECT_HEADING)


def is_headed_pvalues(column: CellColumn) -> bool:
    """Whether its heading says that it holds p-values."""
    return _has_heading(column.name, _PVALUE_HEADING)


def is_headed_summary(column: CellColumn) -> bool:
    """Whether its heading says that it is worked out from other columns."""
    return _has_heading(column.name, _SUMMARY_HEADING)


def is_headed_times(column: CellColumn) -> bool:
    """Whether its heading says that it holds times."""
    return _has_heading(column.name, _TIME_HEADING)


def are_binary(columns: Sequence[CellColumn]) -> bool:
    """Whether they hold only 0 and 1."""
    return {cell.strip() for column in columns for cell in column.cells} <= {"0", "1"}


def names_blocks(column: CellColumn, is_first: bool) -> bool:
    """Whether it is headed as subjects or judges are; or comes first, with a name on each row."""
    if is_headed_subjects(column) or _has_heading(column.name, _BLOCK_HEADING):
        return True
    names = set(map(folded, column.cells))
    is_distinct = len(names) == len(column.cells) > 2
    return is_first and is_distinct and not any(map(marks_of, names))


def may_be_no_treatment(column: CellColumn, treatments: int) -> bool:
    """Whether it is headed as counts are, or counts up by one for longer than ranks could."""
    cells = [cell.strip() for cell in column.cells]
    if len(cells) <= max(treatments, _LONGEST_RUN_BY_CHANCE) or not re.fullmatch(
        r"[0-9]{1,9}", cells[0]
    ):
        return is_headed_counts(column)
    run = [str(int(cells[0]) + step) for step in range(len(cells))]
    return cells == run or is_headed_counts(column)


def may_number_blocks(first: CellColumn, others: Sequence[CellColumn]) -> bool:
    """Whether it has whole numbers that are headed as ids are, or rise far above the others'."""
    if not all(re.fullmatch(r"[0-9]{1,15}", cell.strip()) for cell in first.cells):
        return False
    numbers = list(map(int, first.cells))
    if _has_heading(first.name, _ID_ENDING) and len(set(numbers)) == len(numbers) > 2:
        return True
    if len(numbers) < _LONGEST_RUN_BY_CHANCE or numbers != sorted(set(numbers)):
        return False
    wholes = (re.match(r"\s*[0-9]{0,15}", cell) for each in others for cell in each.cells)
    largest = max((int(found[0].strip() or 0) for found in wholes if found), default=0)
    return numbers[0] > _FAR_OUT * largest


def about_matched_outcomes(name: str) -> str:
    """A caution for a table whose two groups may be of the same subjects."""
    return (
        f"column {name!r} looks like subject ids, but the groups are taken as independent; if each "
        f"subject is in each, run {pointers.for_matched_counts()}{pointers.with_subject(name)}"
    )


def may_be_observed(column: CellColumn) -> bool:
    """Whether a column that is taken as expected counts may be a second arm."""
    is_whole = all(cell.strip().isdecimal() for cell in column.cells)
    return is_whole and not _has_heading(column.name, _EXPECTED_HEADING)


def looks_like_labels(column: CellColumn) -> bool:
    """Whether a column may number the rows or name their groups, and so be no sample."""
    if _has_heading(column.name, _SUBJECT_HEADING) or _has_heading(column.name, _GROUP_HEADING):
        return True
    is_headless = column.name.isdecimal()  # it then has its number for a name
    return is_headless and numbers_rows(column.cells)


def has_row_names(table: Table) -> bool:
    """Whether the first column has no heading, and numbers or names the rows."""
    if len(table.header) < 2 or table.header[0] not in ("", "Unnamed: 0"):
        return False
    cells = table.column(0).cells
    return numbers_rows(cells) or not any(map(marks_of, cells))


def _codes(values: Values) -> list[str]:
    """The few whole numbers that the values keep repeating, in order; else none."""
    seen = Counter(filter(None, values))
    if not 2 <= len(seen) <= min(_MOST_CODES, seen.total() / _LEAST_ROWS_OF_A_CODE):
        return []
    is_whole = all(float(value).is_integer() for value in seen)
    return sorted(seen, key=float) if is_whole else []


def about_group_codes(first: Values, name: str, second: Values) -> list[str]:
    """A caution if a second sample may say which group each value of the first is in."""
    codes = _codes(second)
    if not codes or len(set(first)) < _LEAST_ROWS_OF_A_CODE * len(codes):
        return []
    return [
        f"column {name!r} is taken as a sample, but holds only {listed(codes, 'and')}; "
        f"if those are groups, give it as --by {shlex.quote(name)}"
    ]


def about_observations(column: CellColumn, counts: Values) -> list[str]:
    """A caution if what is taken as counts may be a category for each observation."""
    codes = _codes(counts)
    if not codes or _has_heading(column.name, _COUNT_HEADING):
        return []
    return [
        "each row is taken as the count of a category; if it is one observation, "
        f"list all the categories, as in --order {','.join(codes)}"
    ]


def about_missing_codes(name: str, values: Values) -> list[str]:
    """A caution for a number such as 999 or -9 that is unlike the rest of its column."""
    marked = _MISSING_CODES.keys() & values
    rest = [float(value) for value in set(values) - marked if value] if marked else []
    if len(rest) < 2:
        return []
    reach = _FAR_OUT * max(map(abs, rest))
    codes = sorted({_MISSING_CODES[value] for value in marked})
    far = [str(code) for code in codes if abs(code) >= reach or code < 0 <= min(rest)]
    if not far:
        return []
    return [
        f"in column {name!r}, {listed(far, 'and')} may stand for missing, but will be used "
        f"unless you say {' '.join(f'--missing {code}' for code in far)}"
    ]


def about_counts(table: Table, unused: Sequence[int]) -> list[str]:
    """A caution for each unused column that looks like frequencies."""
    cautions = []
    for place in unused:
        name = table.header[place]
        if _has_heading(name, _COUNT_HEADING):
            cells = {cell.strip() for cell in table.column(place).cells} - {""}
            if cells - {"1"} and all(re.fullmatch(r"[\d,]+(\.0)?", cell) for cell in cells):
                cautions.append(
                    f"column {name!r} looks like counts, but each row is taken once "
                    f"unless you say --counts {shlex.quote(name)}"
                )
    return cautions


def _cells_by_group(table: Table, place: int, groups: Sequence[Sequence[int]]) -> list[list[str]]:
    cells = table.column(place).cells
    return [list(filter(None, (cells[row].strip() for row in rows))) for rows in groups]


def shared_subjects(
    table: Table, unused: Sequence[int], groups: Sequence[Sequence[int]]
) -> str | None:
    """An unused column of ids that recur in the groups; or with the same ids once in each."""
    for place in unused:
        if _has_heading(table.header[place], _SUBJECT_HEADING):
            ids = list(map(set, _cells_by_group(table, place, groups)))
            if 1 < len(set[str]().union(*ids)) < sum(map(len, ids)):
                return table.header[place]
    sizes = set(map(len, groups))
    if len(groups) < 2 or len(sizes) > 1 or min(sizes) < _LEAST_SUBJECTS:
        return None
    for place in unused if len(table.rows) <= _MOST_ROWS_COMPARED else ():
        first, *others = map(set, _cells_by_group(table, place, groups))
        if len(first) in sizes and all(each == first for each in others):
            return table.header[place] or str(place + 1)
    return None


def about_subjects(
    table: Table, unused: Sequence[int], groups: Sequence[Sequence[int]]
) -> list[str]:
    """A caution for an unused column of ids, if one id has several rows in a group."""
    for place in unused:
        name = table.header[place]
        if not _has_heading(name, _SUBJECT_HEADING) or len(set(table.column(place).cells)) < 2:
            continue
        if any(len(set(ids)) < len(ids) for ids in _cells_by_group(table, place, groups)):
            return [
                f"column {name!r} looks like subject ids, and some have several rows, but the rows "
                "are taken as independent; keep one row of each with --where, "
                "or pair them with --by and --subject"
            ]
    return []


def subject_heading(table: Table, unused: Sequence[int]) -> str | None:
    """The first unused heading that speaks of subjects."""
    names = (table.header[place] for place in unused)
    return next((name for name in names if _has_heading(name, _SUBJECT_HEADING)), None)


def _may_be_subtotal(cell: str) -> bool:
    """A quick test, for a column of a million ids."""
    return cell.rstrip().rstrip(":").lower().endswith(_SUBTOTAL_ENDINGS)


def _subtotal_labels(cells: Sequence[str]) -> list[str]:
    """Labels such as "Subtotal", "North Total" and, where North is a label too, "North Mean"."""
    labels = {cell: folded(cell).rstrip(":") for cell in set(cells) if _may_be_subtotal(cell)}
    present = {cell.strip().casefold() for cell in set(cells)} if labels else set()

    def is_subtotal(label: str) -> bool:
        of_group = _GROUP_SUMMARY.fullmatch(label)
        return bool(_SUBTOTAL.fullmatch(label) or (of_group and of_group[1] in present))

    return sorted({cell.strip() for cell, label in labels.items() if is_subtotal(label)})


def about_subtotals(
    table: Table, by: int | None, rows: Sequence[int], value_places: Sequence[int | None]
) -> list[str]:
    """A caution for each column in which some of the `rows` are labelled as subtotals."""
    first = range(min(_LABEL_COLUMNS, table.width))
    places = [place for place in first if place not in value_places]
    cautions = []
    for place in dict.fromkeys(places if by is None else [by, *places]):
        column = table.column(place)
        if labels := _subtotal_labels([column.cells[row] for row in rows]):
            taken = "groups" if place == by else "data"
            leaving = shlex.quote(f"{column.name}!={','.join(labels)}")
            cautions.append(
                f"rows labelled {listed(labels, 'and')} look like subtotals, but are taken as "
                f"{taken} unless you say --where {leaving}"
            )
    return cautions
