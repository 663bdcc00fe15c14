"""From what the user typed to a running target."""

import shlex
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from distfree_tools.errors import UsageError
from distfree_tools.suite.golden.fields import suggestion
from distfree_tools.suite.targets.target import TIMEOUT, Target

_FOLDER = Path(__file__).with_name("builtin")
# -P keeps the current folder from hiding installed packages.
_WORKER = (sys.executable, "-P", "-m", "distfree_tools.suite.targets.worker")
_NODE_PACKAGES = "@stdlib/stats-wilcoxon @stdlib/stats-kruskal-test @stdlib/stats-kstest"


class BuiltIn(NamedTuple):
    """How to start a peer, how to install it, and the versions that its adapter was run with."""

    command: Sequence[str]
    install: str
    tested: tuple[str, ...]


def _python(name: str, *tested: str) -> BuiltIn:
    module = f"distfree_tools.suite.targets.builtin.{name}_adapter"
    return BuiltIn((*_WORKER, module), f"pip install {name}", tested)


def _r(name: str, packages: str, *tested: str) -> BuiltIn:
    command = ("Rscript", "--no-save", str(_FOLDER / "serve.R"), str(_FOLDER / f"{name}.R"))
    return BuiltIn(
        command, f"apt-get install r-base-core {packages} (or the same from CRAN)", tested
    )


BUILT_IN = {
    "scipy": _python("scipy", "1.17"),
    "statsmodels": _python("statsmodels", "0.15"),
    "pingouin": _python("pingouin", "0.7"),
    "r": _r("stats", "r-cran-jsonlite", "4.2"),
    "coin": _r("coin", "r-cran-jsonlite r-cran-coin", "1.4"),
    "stdlib-js": BuiltIn(
        ("node", str(_FOLDER / "stdlib.cjs")),
        f"npm install {_NODE_PACKAGES} (in this folder; needs Node.js)",
        ("0.2",),
    ),
}


def open_target(name: str, timeout: float = TIMEOUT) -> Target:
    """Start a built-in target, or the Python adapter at a path."""
    if name in BUILT_IN:
        command, install, tested = BUILT_IN[name]
        target = Target(command, name, timeout, f"To install it: {install}")
        version = target.handshake.version
        if ".".join(version.split(".")[:2]) not in tested:
            target.handshake.notes.append(
                f"Version {version} is untested: the adapter's conventions were checked "
                f"against {', '.join(tested)}. Confirm a failure by its reproducer."
            )
        return target
    if not name.endswith(".py") and Path(name).is_file():
        raise UsageError(f"{name} is not a Python file; start other languages with --command")
    if not name.endswith(".py"):
        raise UsageError(f"unknown target {name!r}; {suggestion(name, ['reference', *BUILT_IN])}")
    if not Path(name).is_file():
        raise UsageError(f"there is no file {name}")
    target = Target((*_WORKER, name), Path(name).name, timeout)
    target.adapter_path = name
    return target


def open_command(command: str, timeout: float = TIMEOUT) -> Target:
    """Start a process. The text is split as a shell would split it, but no shell is run."""
    try:
        words = shlex.split(command)
    except ValueError as error:
        raise UsageError(f"cannot read --command: {error}") from None
    if not words:
        raise UsageError("--command is empty")
    return Target(words, command, timeout)
