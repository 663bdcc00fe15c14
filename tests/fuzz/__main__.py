"""A long run: python -m tests.fuzz --minutes 20 --seed 1"""

import argparse
import itertools
import sys
import time

from tests.fuzz.running import Tally, run_rounds
from tests.fuzz.trials import FUZZERS


def main():
    parser = argparse.ArgumentParser(prog="python -m tests.fuzz", description=__doc__)
    parser.add_argument("names", nargs="*", default=sorted(FUZZERS), help="by default, all")
    parser.add_argument("--minutes", type=float, default=0, help="at least one pass is made")
    parser.add_argument("--seed", default="1")
    parser.add_argument("--replay", metavar="ROUND", help="only the round that a failure names")
    arguments = parser.parse_args()
    tally, end = Tally(), time.monotonic() + 60 * arguments.minutes
    for sweep in itertools.count():
        for name in arguments.names:
            if arguments.replay:
                tally.run(name, arguments.replay)
            elif sweep == 0 or time.monotonic() < end:
                run_rounds(tally, name, f"{arguments.seed}.{sweep}")
        if arguments.replay or time.monotonic() >= end:
            break
    print(tally.report())
    return 1 if tally.failures else 0


if __name__ == "__main__":
    sys.exit(main())
