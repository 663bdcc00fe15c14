"""Robustness, efficiency and power."""
