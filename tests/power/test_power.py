"""The measure of power credits a catch only where a case really tells a fault from the truth."""

import pytest

from distfree.catalog.procedure import PROCEDURES
from tests.judge.canned import case_of
from tests.power.__main__ import main
from tests.power.measure import outcomes


def caught(name, *cases):
    return {each.fault.name: each.caught_by for each in outcomes(PROCEDURES[name], cases)}


def test_the_faults_do_not_depend_on_the_cases():
    case = case_of("median", {"x": [5, 1, 2]}, {"value": 2})
    without, found = caught("median"), caught("median", case)
    assert without.keys() == found.keys() and not any(without.values())
    assert found["wrong for n from 3 to under 5"] and found["the last value is lost"]
    assert not found["wrong for n from 5 to under 8"] and not found["wrong under ties"]
    assert "each sample is sorted first" not in found  # which changes no median


def test_a_fault_is_missed_where_it_changes_nothing():
    found = caught("median", case_of("median", {"x": [-1, 0, 4]}, {"value": 0}))
    assert not found["value is 10% too large"] and found["the last value is lost"]


@pytest.mark.slow
def test_the_suite_has_the_required_power(capsys):
    assert main([]) == 0, capsys.readouterr().out
