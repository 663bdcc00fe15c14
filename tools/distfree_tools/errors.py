"""The errors that end a command with exit code 2."""


class UsageError(ValueError):
    """Bad usage or bad input. The message says where, and what to do."""


class UnreadableFile(UsageError):
    """A file cannot be opened, or is too large. The message names it."""
