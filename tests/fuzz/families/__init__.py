"""The fuzzers, by family of procedure."""
