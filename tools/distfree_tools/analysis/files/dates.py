"""Dates and times of day, as files write them."""

import calendar
import datetime
import re

from distfree_tools.analysis.files.cells import DATE_MARK

_MONTHS = [name.lower() for name in calendar.month_name[1:]]
_CLOCK = r"(?:[ T](?P<clock>\d{1,2}:\d\d(?::\d\d(?:\.\d{1,6})?)?)Z?)?"
_YEAR = r"(?P<year>\d{4})"
_YEAR_LAST = re.compile(rf"(?P<month>\d\d?)[-/.](?P<day>\d\d?)[-/.]{_YEAR}{_CLOCK}")
_FORMS = (
    re.compile(rf"{_YEAR}[-/.](?P<month>\d\d?)(?:[-/.](?P<day>\d\d?))?{_CLOCK}"),
    _YEAR_LAST,
    re.compile(r"(?P<month>\d\d?)[-/.](?P<year>(?:1[89]|20)\d\d)"),
    re.compile(rf"(?:(?P<day>\d\d?)[- ]?)?(?P<month>[A-Za-z]{{3,9}})[- ]?{_YEAR}{_CLOCK}"),
    re.compile(rf"(?P<month>[A-Za-z]{{3,9}}) (?P<day>\d\d?),? {_YEAR}{_CLOCK}"),
)


def _month(text: str) -> int:
    """By its number, or the start of its English name; else 0."""
    if text.isdecimal():
        return int(text)
    begun = (number for number, name in enumerate(_MONTHS, 1) if name.startswith(text.lower()))
    return next(begun, 0)


def moment_of(label: str, is_day_first: bool) -> datetime.datetime | None:
    """None if it is no date. `is_day_first` settles such as 1/2/2024."""
    text = label.removesuffix(DATE_MARK)
    found = next(filter(None, (form.fullmatch(text) for form in _FORMS)), None)
    if not found:
        return None
    parts = found.groupdict()
    month, day = _month(parts["month"]), int(parts.get("day") or 1)
    if is_day_first and found.re is _YEAR_LAST:
        month, day = day, month
    try:
        clock = datetime.time.fromisoformat(re.sub(r"^(?=\d:)", "0", parts.get("clock") or "00:00"))
        return datetime.datetime.combine(datetime.date(int(parts["year"]), month, day), clock)
    except ValueError:
        return None
