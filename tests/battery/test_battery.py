"""Every property, on every procedure of the catalog that it applies to."""

import pytest

from distfree.catalog.procedure import PROCEDURES
from tests.battery.properties import PROPERTIES
from tests.battery.running import DEEP, QUICK, check_bad_input, check_property, check_witnesses
from tests.battery.subjects import subjects_of

SUBJECTS = [subject for procedure in PROCEDURES.values() for subject in subjects_of(procedure)]
APPLICABLE = [
    (subject, name)
    for subject in SUBJECTS
    for name, each in PROPERTIES.items()
    if each.applies_to(subject.procedure)
]


@pytest.mark.parametrize("subject", SUBJECTS, ids=str)
def test_it_has_an_oracle_and_a_golden_case(subject):
    check_witnesses(subject)


@pytest.mark.parametrize(("subject", "name"), APPLICABLE, ids=str)
def test_property(subject, name):
    check_property(name, subject, QUICK)


@pytest.mark.parametrize("subject", SUBJECTS, ids=str)
def test_bad_input_raises_only_distfree_errors(subject):
    check_bad_input(subject)


@pytest.mark.slow
@pytest.mark.parametrize(("subject", "name"), APPLICABLE, ids=str)
def test_property_in_depth(subject, name):
    check_property(name, subject, DEEP)


@pytest.mark.slow
@pytest.mark.parametrize(
    "subject", [each for each in SUBJECTS if "method" in each.procedure.parameters], ids=str
)
def test_bad_input_under_every_method(subject):
    check_bad_input(subject, every_method=True)
