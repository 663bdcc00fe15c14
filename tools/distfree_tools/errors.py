"""The error that ends a command with exit code 2."""


class UsageError(ValueError):
    """Bad usage or bad input. The message says where, and what to do."""
