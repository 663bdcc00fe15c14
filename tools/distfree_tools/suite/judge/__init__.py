"""Verdicts: on the reference against the golden files, and on other libraries."""
