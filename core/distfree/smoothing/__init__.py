"""Estimates of a distribution, a density or a regression curve."""
