"""A temporary copy of the checkout, in which mutants are tried."""

import contextlib
import importlib.util
import itertools
import json
import os
import shutil
import signal
import subprocess
import sys
from pathlib import Path

from tests.mutation.mutants import FOLDERS, nearest_tests
from tests.mutation.plugin import COLLECTION, ORDERS

# A test may take this many times its usual CPU time, and then these seconds more, which allow
# for a fixture or a cache that another test had paid for.
SLOWDOWN = 3
GRACE_SECONDS = 15
STUCK_SECONDS = 3600  # by the clock, for a run that waits without using the CPU
ENDINGS = {
    1: "failed",
    2: "failed",  # while collecting
    4: "failed",  # while importing a conftest
    -signal.SIGPROF: "ran out of time",
    -signal.SIGSEGV: "crashed",
    None: "was stuck",
}


class Workshop:
    def __init__(self, checkout, folder):
        self.root = folder.resolve() / "copy"
        self.orders = folder / "orders.json"
        self.notes = self.orders.with_suffix(".notes")
        self.log = folder / "pytest.log"
        self.seconds = {}
        self.reach = {}
        listing = ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"]
        for name in subprocess.check_output(listing, cwd=checkout, text=True).split("\0"):
            if (checkout / name).is_file():
                (self.root / name).parent.mkdir(parents=True, exist_ok=True)
                shutil.copy(checkout / name, self.root / name)

    def pytest(self, orders, *arguments):
        """The exit status; None if the run was stuck."""
        self.orders.write_text(json.dumps(orders), encoding="utf-8")
        environment = os.environ | {
            ORDERS: str(self.orders),
            "PYTHONPATH": os.pathsep.join(str(self.root / each) for each in ("core", "tools", "")),
            "PYTHONDONTWRITEBYTECODE": "",
            "PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1",
            "OPENBLAS_NUM_THREADS": "1",
        }
        command = [sys.executable, "-m", "pytest", "-q", "--tb=no", "-p", "tests.mutation.plugin"]
        with self.log.open("wb") as log:
            process = subprocess.Popen(
                [*command, f"--basetemp={self.root.parent / 'tests'}", *arguments],
                cwd=self.root,
                env=environment,
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=log,
                start_new_session=True,
            )
        try:
            return process.wait(STUCK_SECONDS)
        except subprocess.TimeoutExpired:
            return None
        finally:  # with whatever the tests had started
            with contextlib.suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)
            process.wait()

    def broken(self, problem):
        return SystemExit(f"{problem}\n{self.log.read_text(encoding='utf-8', errors='replace')}")

    def survey(self, paths):
        """Run the unmarked tests with no mutant. Return those that fail, which are not used."""
        status = self.pytest({"folders": list(FOLDERS)}, "-m", "not slow and not peer", *paths)
        if status not in (0, 1):
            raise self.broken("The tests do not run on the unmutated copy.")
        found = json.loads(self.notes.read_text(encoding="utf-8"))
        self.reach = found["reach"]
        self.seconds = found["seconds"]
        for name in found["failed"]:
            del self.seconds[name]
        return found["failed"]

    def tests_for(self, mutant, patience):
        """The tests that may notice: the nearest, then the others, each with the quickest first."""
        near = {name for name in self.seconds if name.startswith(f"{nearest_tests(mutant.path)}/")}
        lines = self.reach.get(mutant.path, {})
        reaching = set(lines.get(str(mutant.line), [COLLECTION]))
        if not mutant.is_in_function or COLLECTION in reaching:  # no one test ran the line
            reaching = near.union(*lines.values())
        ordered = sorted(
            reaching & self.seconds.keys(),
            key=lambda name: (name not in near, self.seconds[name], name),
        )
        spent = itertools.accumulate(map(self.seconds.get, ordered), initial=0)
        chosen = [name for name, before in zip(ordered, spent) if before < patience]
        return [list(stage) for _, stage in itertools.groupby(chosen, key=near.__contains__)]

    def source(self, path):
        return (self.root / path).read_text(encoding="utf-8")

    def write(self, path, source):
        (self.root / path).write_text(source, encoding="utf-8")
        # A cache is trusted by size and second, which a mutant may share with the original.
        Path(importlib.util.cache_from_source(self.root / path)).unlink(missing_ok=True)

    def killer(self, path, mutated, stages):
        """What first goes wrong with this source in place; None if nothing does."""
        original = self.source(path)
        self.write(path, mutated)
        try:
            for names in stages:
                caps = {name: SLOWDOWN * self.seconds[name] + GRACE_SECONDS for name in names}
                files = sorted({name.partition("::")[0] for name in names})
                self.notes.write_text(COLLECTION, encoding="utf-8")
                status = self.pytest({"caps": caps}, "-x", *files)
                if status in ENDINGS:
                    return f"{self.notes.read_text(encoding='utf-8')} {ENDINGS[status]}"
                if status != 0:
                    raise self.broken(f"pytest ended with status {status}.")
            return None
        finally:
            self.write(path, original)
