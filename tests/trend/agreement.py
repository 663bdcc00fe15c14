"""A result against the fields that it should have."""

import pytest

from distfree.numbers.approx import Approx


def assert_agrees(result, right):
    """Exactly, unless the field is an Approx."""
    for name in right.keys() - {"witness"}:
        found = getattr(result, name)
        if isinstance(found, Approx):
            assert float(found) == pytest.approx(float(right[name]), rel=1e-14, abs=0), name
        else:
            assert found == right[name], name
