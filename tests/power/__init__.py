"""Measure the suite's power: the share of planted faults, in every procedure, that it catches."""
