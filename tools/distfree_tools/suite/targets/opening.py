"""From what the user typed to a running target."""

import os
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
_DEBIANS_JAR = "/usr/share/java/commons-math3.jar"
_R_STATS = ("stats.R", "stats_ranks.R", "stats_counts.R")
_STDLIB_PACKAGES = "@stdlib/stats-wilcoxon @stdlib/stats-kruskal-test @stdlib/stats-kstest"


class BuiltIn(NamedTuple):
    """How to start a peer, how to install it, and the versions that its adapter was run with.

    Of `jars`, if there are any, one must exist.
    """

    command: Sequence[str]
    install: str
    tested: tuple[str, ...]
    jars: Sequence[str] = ()


def _paths(*names: str) -> list[str]:
    return [str(_FOLDER / name) for name in names]


def _python(name: str, *tested: str) -> BuiltIn:
    module = f"distfree_tools.suite.targets.builtin.{name.replace('-', '_')}_adapter"
    return BuiltIn((*_WORKER, module), f"pip install {name}", tested)


def _r(files: Sequence[str], packages: str, *tested: str) -> BuiltIn:
    command = ("Rscript", "--no-save", *_paths("serve.R", "answering.R", *files))
    return BuiltIn(
        command, f"apt-get install r-base-core {packages} (or the same from CRAN)", tested
    )


def _node(files: Sequence[str], packages: str, *tested: str) -> BuiltIn:
    install = f"npm install {packages} (in this folder; needs Node.js)"
    return BuiltIn(("node", *_paths(*files)), install, tested)


def _commons_math(*tested: str) -> BuiltIn:
    """A jar of it in CLASSPATH comes before Debian's."""
    listed = os.environ.get("CLASSPATH", "").split(os.pathsep)
    jars = [*(each for each in listed if "commons-math3" in each), _DEBIANS_JAR]
    command = ("java", "--class-path", os.pathsep.join(jars), *_paths("CommonsMath.java"))
    install = (
        "apt-get install default-jdk-headless libcommons-math3-java "
        "(or any JDK from 11 on, with the commons-math3 jar named in CLASSPATH)"
    )
    return BuiltIn(command, install, tested, jars)


BUILT_IN = {
    "scipy": _python("scipy", "1.17"),
    "statsmodels": _python("statsmodels", "0.15"),
    "pingouin": _python("pingouin", "0.7"),
    "numpy": _python("numpy", "2.4"),
    "pandas": _python("pandas", "3.1"),
    "scikit-learn": _python("scikit-learn", "1.9"),
    "r": _r(_R_STATS, "r-cran-jsonlite", "4.2"),
    "webr": _node(("webr.cjs", "answering.R", *_R_STATS), "webr@0.6 ws", "4.6"),
    "coin": _r(("coin.R", "coin_ranks.R", "coin_counts.R"), "r-cran-jsonlite r-cran-coin", "1.4"),
    "stdlib-js": _node(("stdlib.cjs",), _STDLIB_PACKAGES, "0.2"),
    "commons-math": _commons_math("3.6"),
}


def open_target(name: str, timeout: float = TIMEOUT) -> Target:
    """Start a built-in target, or the Python adapter at a path."""
    if name in BUILT_IN:
        command, install, tested, jars = BUILT_IN[name]
        advice = f"To install it: {install}"
        if jars and not any(map(os.path.exists, jars)):  # or the compiler would list every import
            raise UsageError(f"{name}: there is no {' or '.join(jars)}. {advice}")
        target = Target(command, name, timeout, advice)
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
