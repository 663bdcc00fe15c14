"""Packages that only some commands need."""

import importlib

from distfree_tools.errors import UsageError


def require_extra(extra: str, package: str) -> None:
    """Say how to get a package that is missing, before a module that needs it is imported."""
    try:
        importlib.import_module(package)
    except ImportError:
        raise UsageError(f"this needs the {extra} extra: pip install {package}") from None
