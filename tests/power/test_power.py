"""The measure of power credits a catch only where a case really tells a fault from the truth."""

import pytest

from distfree.catalog.procedure import PROCEDURES
from tests.judge.canned import case_of
from tests.power.__main__ import main
from tests.power.measure import MISTAKES, outcomes
from tests.power.mistakes import edited_code
from tests.sound import plain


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


def test_a_list_is_spoiled_item_by_item():
    case = case_of("adjust_pvalues", {"pvalues": [0.25, 0.125]}, {"values": [0.25, 0.25]})
    found = caught("adjust_pvalues", case)
    assert found["values is 10% too small in its last item"] and not found["values is reversed"]
    assert found["in values, wrong for p from 0.2 to under 0.5"]
    assert not found["in values, wrong for p from 0.05 to under 0.2"]


def test_a_mistake_is_caught_only_by_data_that_show_it_and_is_then_undone():
    name = "Holm's lacks its running maximum"
    apart = case_of("adjust_pvalues", {"pvalues": [0.125, 0.5]}, {"values": [0.25, 0.5]})
    close = case_of("adjust_pvalues", {"pvalues": [0.25, 0.375]}, {"values": [0.5, 0.5]})
    assert not caught("adjust_pvalues", apart)[name] and caught("adjust_pvalues", close)[name]
    assert plain.adjust_pvalues([0.25, 0.375], "holm") == [0.5, 0.5]


def test_each_mistake_is_an_edit_of_todays_source():
    for mistake in MISTAKES:
        edited_code(mistake)
    with pytest.raises(ValueError, match="must have just one 'no such text'"):
        edited_code(MISTAKES[0]._replace(right="no such text"))


@pytest.mark.slow
def test_the_suite_has_the_required_power(capsys):
    assert main([]) == 0, capsys.readouterr().out
