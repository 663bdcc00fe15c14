"""Tests and intervals for counts: two-way tables, matched pairs and trials."""
