import gc
import os

import pytest
from hypothesis import HealthCheck, settings

# Before numpy is imported: with a worker on each core, more threads only spin.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
# Or each process that a test starts would compile distfree anew.
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)

quiet = {"deadline": None, "database": None, "suppress_health_check": list(HealthCheck)}
settings.register_profile("quick", max_examples=25, derandomize=True, **quiet)
settings.register_profile("full", max_examples=60, derandomize=True, **quiet)
settings.register_profile("thorough", max_examples=1000, **quiet)
settings.load_profile(os.environ.get("HYPOTHESIS_PROFILE", "quick"))


def pytest_collection_finish():
    """Spare the garbage collector the modules and tests, which live to the end."""
    gc.freeze()


@pytest.fixture(scope="session")
def golden():
    """The shipped suite, loaded once."""
    from distfree_tools.suite.golden import collection

    files = collection.load(collection.shipped_paths())
    gc.freeze()
    return files
