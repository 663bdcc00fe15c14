"""The benchmark: each workload beside its peer, in a process of its own."""
