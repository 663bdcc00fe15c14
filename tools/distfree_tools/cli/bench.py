"""distfree bench"""

import argparse
import json
import os
import platform
import subprocess
import sys
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, NamedTuple

import numpy as np
from tqdm import tqdm

import distfree
from distfree_tools.bench.timed import REACH_BYTES, Growth, Spread, Workload
from distfree_tools.bench.workloads import GROWTH, SPREADS, WORKLOADS
from distfree_tools.errors import UsageError
from distfree_tools.tabulating import markdown_table, text_table

if TYPE_CHECKING:  # it imports `resource`, which only Unix has
    from distfree_tools.bench.measure import GrowthFactors, Measurement, Worst

_ONE_THREAD = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"), "1")
_IMPORT = """
import time, numpy
start = time.perf_counter()
import distfree
print(time.perf_counter() - start)
"""
_IMPORT_SECONDS = 0.15


class _Line(NamedTuple):
    """A row of a table. `agrees` is false if the answer was wrong."""

    cells: list[str]
    agrees: bool = True


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = (
        "Exit code: 1 if an answer disagrees with the peer's. A missed target is only reported."
    )
    add = parser.add_argument
    add("--select", default="", metavar="TEXT", help="only the rows whose group or name holds this")
    add("--repeats", type=int, default=3, help="runs to take the best of (default: %(default)s)")
    add("--format", choices=("text", "markdown"), default="text")


def _python(*words: object) -> str:
    command = [sys.executable, *map(str, words)]
    done = subprocess.run(command, capture_output=True, text=True, env=os.environ | _ONE_THREAD)
    if done.returncode:
        raise UsageError(f"a measurement failed: {done.stderr[-1000:]}")
    return done.stdout


def _measured(group: str, place: int, repeats: int) -> str:
    return _python("-m", "distfree_tools.bench.measure", group, place, repeats)


def _time(seconds: float) -> str:
    return f"{seconds:.3g} s" if seconds >= 0.1 else f"{seconds * 1000:.3g} ms"


def _memory(size: int) -> str:
    return f"{size / 1e6:.0f} MB"


def _ratio(ratio: float) -> str:
    return f"{1 / ratio:.3g}x faster" if ratio < 1 else f"{ratio:.2g}x its time"


def _verdict(is_met: bool, agrees: bool = True) -> str:
    if not agrees:
        return "WRONG ANSWER"
    return "met" if is_met else "MISSED"


def _workload_line(workload: Workload, found: "Measurement") -> _Line:
    seconds = found["seconds"]
    cells = [workload.name, _time(seconds), _memory(found["bytes"])]
    if workload.peer is None:
        is_met = seconds <= workload.most
        cells.append(f"{workload.most:g} s")
    elif "peer_seconds" in found:
        ratio = seconds / found["peer_seconds"]
        is_met = ratio <= workload.most
        theirs = f"{workload.peer.name}: {_time(found['peer_seconds'])}"
        cells += [theirs, _ratio(ratio), _ratio(workload.most)]
    else:
        return _Line(
            [*cells, f"{workload.peer.name}: not installed", "", _ratio(workload.most), ""]
        )
    is_met = is_met and found["bytes"] <= REACH_BYTES
    return _Line([*cells, _verdict(is_met, found["agrees"])], found["agrees"])


def _spread_line(spread: Spread, worst: "Worst") -> _Line:
    seconds, is_refused = worst["seconds"], worst["is_refused"]
    is_met = not is_refused and seconds <= spread.most and worst["bytes"] <= REACH_BYTES
    return _Line(
        [
            f"{spread.name}: {len(spread.workloads)} calls",
            worst["name"],
            "refused" if is_refused else _time(seconds),
            _memory(worst["bytes"]),
            f"{spread.most:g} s",
            _verdict(is_met),
        ]
    )


def _growth_line(growth: Growth, found: "GrowthFactors") -> _Line:
    pairs = [(found["time"], growth.time_factor), (found["memory"], growth.memory_factor)]
    grown = [f"{got:,.0f}x (of {due:,}x)" for got, due in pairs]
    is_met = all(got <= 2 * due for got, due in pairs)
    return _Line([growth.name, f"{growth.size:,}", *grown, _verdict(is_met)])


def _tables(text: str, repeats: int) -> Iterator[tuple[list[str], list[_Line]]]:
    """The headings and the lines of each table."""

    def chosen(group: str, names: list[str]) -> Iterable[int]:
        places = [place for place, name in enumerate(names) if text in f"{group} {name}".casefold()]
        return tqdm(places, group, leave=False, disable=not sys.stderr.isatty())

    for group, workloads in WORKLOADS.items():
        heading = ["peer", "ratio"] if workloads[0].peer else []
        lines = [
            _workload_line(workloads[place], json.loads(_measured(group, place, repeats)))
            for place in chosen(group, [each.name for each in workloads])
        ]
        yield [group, "distfree", "peak memory", *heading, "target", ""], lines
    lines = [
        _spread_line(SPREADS[place], json.loads(_measured("Spread", place, repeats)))
        for place in chosen("Spread", [each.name for each in SPREADS])
    ]
    yield ["Spread", "the worst", "distfree", "peak memory", "target", ""], lines
    lines = [
        _growth_line(GROWTH[place], json.loads(_measured("Growth", place, repeats)))
        for place in chosen("Growth", [each.name for each in GROWTH])
    ]
    yield ["Growth at ten times the size", "from n", "time", "memory", ""], lines
    for _ in chosen("Import", ["distfree"]):
        seconds = min(float(_python("-c", _IMPORT)) for _ in range(repeats + 1))
        cells = [
            "import distfree, after numpy",
            _time(seconds),
            _time(_IMPORT_SECONDS),
            _verdict(seconds < _IMPORT_SECONDS),
        ]
        yield ["Import", "distfree", "target", ""], [_Line(cells)]


def run(arguments: argparse.Namespace) -> int:
    if os.name != "posix":
        raise UsageError("bench measures memory as Unix does, and runs only there")
    render = text_table if arguments.format == "text" else markdown_table
    machine = f"{platform.machine()} with {os.cpu_count()} cores"
    print(
        f"distfree {distfree.__version__}, Python {platform.python_version()}, "
        f"numpy {np.__version__}, {machine}"
    )
    shown = []
    for headings, lines in _tables(arguments.select.casefold(), max(arguments.repeats, 1)):
        if lines:
            print("\n".join(["", *render([headings, *(line.cells for line in lines)])]), flush=True)
            shown += lines
    if not shown:
        raise UsageError(f"no row of the benchmark holds {arguments.select!r}")
    return 0 if all(line.agrees for line in shown) else 1
