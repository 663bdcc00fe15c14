"""Counting engines. `plain` is the definition; each other one is tested against it."""
