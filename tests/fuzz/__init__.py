"""Random calls of every public name, judged by the oracles. `python -m tests.fuzz` runs long."""
