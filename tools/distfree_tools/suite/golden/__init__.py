"""Golden cases: their format, their loader and their writer."""
