"""Permutation tests, the bootstrap and the jackknife."""
