"""The pytest side of a run. It reads its orders from one JSON file, and leaves notes beside it.

Without "caps" it surveys: every test's CPU time, and the lines that it reaches. With them it runs
just those tests, in that order, each within its cap.
"""

import json
import os
import resource
import signal
import time
from pathlib import Path

import pytest
from hypothesis import Phase, settings

ORDERS = "DISTFREE_MUTATION_ORDERS"
MEMORY = 6 * 2**30  # bytes of address space
COLLECTION_SECONDS = 60
COLLECTION = "collection"


class Survey:
    def __init__(self, folders, notes):
        import coverage

        self.notes = notes
        self.seconds = {}
        self.failed = set()
        self.coverage = coverage.Coverage(data_file=None, config_file=False, source=folders)
        self.coverage.set_option("run:core", "ctrace")  # the one that can switch contexts
        self.coverage.start()
        self.coverage.switch_context(COLLECTION)

    @pytest.hookimpl(wrapper=True)
    def pytest_runtest_protocol(self, item):
        self.coverage.switch_context(item.nodeid)
        start = cpu_seconds()
        result = yield
        self.seconds[item.nodeid] = cpu_seconds() - start
        return result

    def pytest_runtest_logreport(self, report):
        if report.failed:
            self.failed.add(report.nodeid)

    def pytest_sessionfinish(self, session):
        self.coverage.stop()
        data = self.coverage.get_data()
        reach = {}
        for file in data.measured_files():
            path = Path(file).relative_to(session.config.rootpath).as_posix()
            reach[path] = data.contexts_by_lineno(file)
        found = {"seconds": self.seconds, "failed": sorted(self.failed), "reach": reach}
        self.notes.write_text(json.dumps(found), encoding="utf-8")


class Trial:
    """A cap is on CPU time, which a busy machine does not stretch. SIGPROF enforces it."""

    def __init__(self, caps, notes):
        self.caps = caps
        self.notes = notes
        self.begin(COLLECTION, COLLECTION_SECONDS)

    def begin(self, name, seconds):
        self.notes.write_text(name, encoding="utf-8")
        signal.setitimer(signal.ITIMER_PROF, seconds)

    @pytest.hookimpl(trylast=True)
    def pytest_collection_modifyitems(self, items):
        collected = {item.nodeid: item for item in items}
        items[:] = [collected[name] for name in self.caps if name in collected]

    def pytest_runtest_logstart(self, nodeid):
        self.begin(nodeid, self.caps[nodeid])


def cpu_seconds():
    times = os.times()
    return time.process_time() + times.children_user + times.children_system


def pytest_configure(config):
    path = Path(os.environ.pop(ORDERS))
    orders = json.loads(path.read_text(encoding="utf-8"))
    notes = path.with_suffix(".notes")
    resource.setrlimit(resource.RLIMIT_AS, (MEMORY, MEMORY))
    # A failure need not be shrunk to count.
    settings.register_profile("mutation", settings(), phases=[Phase.explicit, Phase.generate])
    settings.load_profile("mutation")
    if "caps" in orders:
        config.pluginmanager.register(Trial(orders["caps"], notes))
    else:
        config.pluginmanager.register(Survey(orders["folders"], notes))
