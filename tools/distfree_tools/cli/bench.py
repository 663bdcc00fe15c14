"""distfree bench"""

import argparse
import json
import os
import platform
import subprocess
import sys
from collections.abc import Iterator
from typing import Any

import numpy as np
from tqdm import tqdm

import distfree
from distfree_tools.bench.workloads import GROUPS, GROWTH, REACH_BYTES, Workload
from distfree_tools.errors import UsageError
from distfree_tools.tabulating import markdown_table, text_table

_ONE_THREAD = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"), "1")
_IMPORT = """
import time, numpy
start = time.perf_counter()
import distfree
print(time.perf_counter() - start)
"""
_IMPORT_SECONDS = 0.15
Cells = list[str]


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = (
        "Exit code: 1 if an answer disagrees with the peer's. A missed target is only reported."
    )
    add = parser.add_argument
    add("--select", default="", metavar="TEXT", help="only the rows whose group or name holds this")
    add("--repeats", type=int, default=3, help="runs to take the best of (default: %(default)s)")
    add("--format", choices=("text", "markdown"), default="text")


def _python(*words: object) -> Any:
    command = [sys.executable, *map(str, words)]
    done = subprocess.run(command, capture_output=True, text=True, env=os.environ | _ONE_THREAD)
    if done.returncode:
        raise UsageError(f"a measurement failed: {done.stderr[-1000:]}")
    return json.loads(done.stdout)


def _measured(group: str, place: int, repeats: int) -> Any:
    return _python("-m", "distfree_tools.bench.measure", group, place, repeats)


def _time(seconds: float) -> str:
    return f"{seconds:.3g} s" if seconds >= 0.1 else f"{seconds * 1000:.3g} ms"


def _ratio(ratio: float) -> str:
    return f"{1 / ratio:.3g}x faster" if ratio < 1 else f"{ratio:.2g}x its time"


def _verdict(is_met: bool, agrees: bool = True) -> str:
    return "WRONG ANSWER" if not agrees else "met" if is_met else "MISSED"


def _row(workload: Workload, found: dict[str, Any]) -> Cells:
    seconds, start = found["seconds"], [workload.name, _time(found["seconds"])]
    if workload.peer is None:
        is_met = seconds <= workload.most and found["bytes"] <= REACH_BYTES
        return [
            *start,
            f"{found['bytes'] / 1e6:.0f} MB",
            f"{workload.most:g} s",
            _verdict(is_met, found["agrees"]),
        ]
    if "peer_seconds" not in found:
        return [*start, f"{workload.peer.name}: not installed", "", _ratio(workload.most), ""]
    ratio, theirs = (
        seconds / found["peer_seconds"],
        f"{workload.peer.name}: {_time(found['peer_seconds'])}",
    )
    return [
        *start,
        theirs,
        _ratio(ratio),
        _ratio(workload.most),
        _verdict(ratio <= workload.most, found["agrees"]),
    ]


def _tables(text: str, repeats: int) -> Iterator[list[Cells]]:
    def chosen(group: str, names: list[str]) -> Any:
        places = [place for place, name in enumerate(names) if text in f"{group} {name}".casefold()]
        return tqdm(places, group, leave=False, disable=not sys.stderr.isatty())

    for group, workloads in GROUPS.items():
        heading = ["peer", "ratio"] if workloads[0].peer else ["peak memory"]
        places = chosen(group, [each.name for each in workloads])
        rows = [_row(workloads[place], _measured(group, place, repeats)) for place in places]
        yield [[group, "distfree", *heading, "target", ""], *rows]
    rows = []
    for place in chosen("Growth", [each[0] for each in GROWTH]):
        name, *_, size, time_factor, memory_factor = GROWTH[place]
        found = _measured("Growth", place, repeats)
        factors = [found[key][1] / found[key][0] for key in ("seconds", "bytes")]
        is_met = factors[0] <= 2 * time_factor and factors[1] <= 2 * memory_factor
        grown = [
            f"{got:,.0f}x (of {due:,}x)" for got, due in zip(factors, (time_factor, memory_factor))
        ]
        rows.append([name, f"{size:,}", *grown, _verdict(is_met)])
    yield [["Growth at ten times the size", "from n", "time", "memory", ""], *rows]
    for _ in chosen("Import", ["distfree"]):
        seconds = min(_python("-c", _IMPORT) for _ in range(repeats + 1))
        row = [
            "import distfree, after numpy",
            _time(seconds),
            _time(_IMPORT_SECONDS),
            _verdict(seconds < _IMPORT_SECONDS),
        ]
        yield [["Import", "distfree", "target", ""], row]


def run(arguments: argparse.Namespace) -> int:
    if os.name != "posix":
        raise UsageError("bench measures memory as Unix does, and runs only there")
    render = text_table if arguments.format == "text" else markdown_table
    machine = f"{platform.machine()} with {os.cpu_count()} cores"
    print(
        f"distfree {distfree.__version__}, Python {platform.python_version()}, "
        f"numpy {np.__version__}, {machine}"
    )
    rows = []
    for table in _tables(arguments.select.casefold(), max(arguments.repeats, 1)):
        if len(table) > 1:
            print("\n".join(["", *render(table)]), flush=True)
            rows += table[1:]
    if not rows:
        raise UsageError(f"no row of the benchmark holds {arguments.select!r}")
    return int(any(row[-1] == "WRONG ANSWER" for row in rows))
