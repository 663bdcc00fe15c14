"""Adapters for the built-in targets."""
