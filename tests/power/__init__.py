"""Measure the suite's power: the share of generic faults, in every procedure, that it catches."""
