"""Multiple comparisons: tests of each pair of groups, and adjusted p-values."""
