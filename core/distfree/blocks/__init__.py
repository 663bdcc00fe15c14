"""Tests that rearrange values only within their blocks or strata."""
