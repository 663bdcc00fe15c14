"""Cross every procedure with planted faults. Print those that are missed, and the power."""

import argparse
import sys
from collections import Counter

from distfree.catalog.procedure import PROCEDURES, in_order
from distfree_tools.suite.golden import collection
from tests.power.measure import outcomes

REQUIRED_POWER = 0.98


def main(words=None):
    parser = argparse.ArgumentParser(prog="python -m tests.power", description=__doc__)
    parser.add_argument("procedures", nargs="*", metavar="PROCEDURE", help="only these")
    names = parser.parse_args(words).procedures
    if unknown := [name for name in names if name not in PROCEDURES]:
        parser.error(f"the catalog has no {unknown[0]}")
    cases = collection.select(collection.load(collection.shipped_paths()))
    tried, caught = Counter(), Counter()
    for procedure in [PROCEDURES[name] for name in names] or in_order():
        for outcome in outcomes(procedure, cases):
            tried[outcome.fault.kind] += 1
            if outcome.caught_by:
                caught[outcome.fault.kind] += 1
            else:
                print(f"Missed in {procedure.name}: {outcome.fault.name}", flush=True)
    for kind, count in tried.items():
        print(f"{caught[kind]:5} of {count:4}  {kind}")
    power = caught.total() / tried.total()
    print(f"Caught {caught.total():,} of {tried.total():,} faults: {power:.1%}.")
    return 0 if power >= REQUIRED_POWER else 1


if __name__ == "__main__":
    sys.exit(main())
