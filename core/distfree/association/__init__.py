"""Tests of association between two paired variables."""
