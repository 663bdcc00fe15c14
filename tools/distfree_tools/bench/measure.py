"""Measure one workload. Run as a module, for a fresh process with its own peak memory."""

import functools
import gc
import importlib
import json
import resource
import subprocess
import sys
import tempfile
import time
import tracemalloc
from collections.abc import Callable
from pathlib import Path
from typing import NotRequired, TypedDict, TypeVar

import numpy as np

import distfree
from distfree_tools.bench.inputs import Inputs
from distfree_tools.bench.timed import REACH_BYTES, Growth, Peer, Spread, Workload
from distfree_tools.bench.workloads import GROWTH, SPREADS, WORKLOADS

_Answer = TypeVar("_Answer")
_R_SCRIPT = """
arguments <- commandArgs(trailingOnly = TRUE)
if (!requireNamespace(arguments[1], quietly = TRUE)) quit(status = 9)
groups <- lapply(arguments[-(1:2)], function(path) readBin(path, "double", 1e7))
x <- groups[[1]]
y <- if (length(groups) > 1) groups[[2]]
seconds <- replicate(as.integer(arguments[2]), system.time(value <<- {code})[["elapsed"]])
cat(sprintf("%.17g", c(min(seconds), as.numeric(value))))
"""


class Measurement(TypedDict):
    """`peer_seconds` is absent if there is no peer, or if it is not installed."""

    seconds: float
    bytes: int
    agrees: bool
    peer_seconds: NotRequired[float]


class Worst(TypedDict):
    """The slowest workload of a spread; or the first that was refused, if `is_refused`."""

    name: str
    seconds: float
    bytes: int
    is_refused: bool


class GrowthFactors(TypedDict):
    """By how much time and memory grow at ten times the size."""

    time: float
    memory: float


def _forget() -> None:
    """Empty every cache of the core that holds results."""
    for name, module in list(sys.modules.items()):
        for each in vars(module).values() if name.startswith("distfree.") else ():
            if hasattr(each, "cache_clear") and each.cache_info().maxsize:
                each.cache_clear()


def _best(
    call: Callable[[], _Answer], repeats: int, calls: int, reset: Callable[[], object]
) -> tuple[float, _Answer]:
    times = []
    for _ in range(repeats):
        reset()
        gc.collect()
        start = time.perf_counter()
        for _ in range(calls):
            result = call()
        times.append((time.perf_counter() - start) / calls)
    return min(times), result


def _scipy(peer: Peer, data: Inputs, repeats: int, calls: int) -> tuple[float, float] | None:
    try:
        from scipy import stats
    except ImportError:
        return None
    names = {"np": np, "stats": stats, "groups": data, **dict(zip("xy", data))}

    def reset() -> None:
        """SciPy keeps its last rank-sum table until another is needed, and Page's laws for good."""
        stats.mannwhitneyu([1, 2], [3], method="exact")
        importlib.reload(sys.modules[stats.page_trend_test.__module__])

    seconds, value = _best(
        functools.partial(eval, compile(peer.code, "peer", "eval"), names), repeats, calls, reset
    )
    return seconds, float(value)


def _r(peer: Peer, data: Inputs, repeats: int) -> tuple[float, float] | None:
    with tempfile.TemporaryDirectory() as folder:
        script = Path(folder, "peer.R")
        paths = [Path(folder, str(place)) for place in range(len(data))]
        script.write_text(_R_SCRIPT.replace("{code}", peer.code))
        for path, sample in zip(paths, data):
            sample.astype(float).tofile(path)
        command = ["Rscript", str(script), str(peer.package), str(repeats), *map(str, paths)]
        try:
            done = subprocess.run(command, capture_output=True, text=True)
        except FileNotFoundError:
            return None
    if done.returncode == 9:
        return None
    if done.returncode:
        raise RuntimeError(done.stderr)
    seconds, value = map(float, done.stdout.split())
    return seconds, value


def _attempt(workload: Workload, data: Inputs) -> object:
    try:
        return workload.function(*data, **workload.options)
    except distfree.TooLargeError:
        if not workload.is_refused:
            raise
    return None


def _peak_bytes() -> int:
    unit = 1 if sys.platform == "darwin" else 1024
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * unit


def measure(workload: Workload, repeats: int) -> Measurement:
    """Our best time from cold caches and our peak memory; then the peer's best time and answer."""
    data = workload.data()
    peer = workload.peer
    if workload.is_refused:
        resource.setrlimit(resource.RLIMIT_AS, (int(REACH_BYTES), int(REACH_BYTES)))
    distfree.t_test([1, 2, 4])  # load mpmath, as the peer's libraries are loaded beforehand
    call = functools.partial(_attempt, workload, data)
    seconds, result = _best(call, repeats if peer else 1, workload.calls, _forget)
    agrees = (result is None) == workload.is_refused
    found = Measurement(seconds=seconds, bytes=_peak_bytes(), agrees=agrees)
    if peer and (
        theirs := _r(peer, data, repeats)
        if peer.package
        else _scipy(peer, data, repeats, workload.calls)
    ):
        ours = float(getattr(result, peer.field))
        found["peer_seconds"], answer = theirs
        found["agrees"] = abs(ours - answer) <= peer.tolerance * abs(ours)
    return found


def measure_spread(spread: Spread) -> Worst:
    """One run of each workload, from cold caches."""
    times = []
    for workload in spread.workloads:
        try:
            times.append((measure(workload, 1)["seconds"], workload.name))
        except distfree.TooLargeError:
            return Worst(name=workload.name, seconds=0, bytes=_peak_bytes(), is_refused=True)
    seconds, name = max(times)
    return Worst(name=name, seconds=seconds, bytes=_peak_bytes(), is_refused=False)


def measure_growth(growth: Growth, repeats: int) -> GrowthFactors:
    """From the time and the most memory allocated, at a size and at ten times that."""
    seconds = []
    peaks = []
    for n in (growth.size, 10 * growth.size):
        call = functools.partial(growth.function, *growth.data(n)(), **growth.options)
        seconds.append(_best(call, min(repeats, 2), 1, _forget)[0])
        tracemalloc.start()
        call()
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
    return GrowthFactors(time=seconds[1] / seconds[0], memory=peaks[1] / peaks[0])


if __name__ == "__main__":
    group = sys.argv[1]
    place, repeats = map(int, sys.argv[2:])
    if group in WORKLOADS:
        print(json.dumps(measure(WORKLOADS[group][place], repeats)))
    elif group == "Spread":
        print(json.dumps(measure_spread(SPREADS[place])))
    else:
        print(json.dumps(measure_growth(GROWTH[place], repeats)))
