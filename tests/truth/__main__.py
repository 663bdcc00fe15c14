"""Rerun both simulations, which takes about 12 minutes, and write the core's table."""

import argparse

from tests.truth import tabulate
from tests.truth.simulate import simulate
from tests.truth.tables import CALIBRATION, TRUTH


def rerun(simulation, sizes):
    """Simulate these sizes, or all, and keep the other rows."""
    rows = simulation.read() if sizes else {}
    for n, draws in simulation.draws.items():
        if not sizes or n in sizes:
            print(f"{simulation.name}: {draws:,} samples of {n:,}", flush=True)
            rows |= {(row.law, n): row for row in simulate(simulation.seed, n, draws)}
    simulation.write(rows)


def main():
    parser = argparse.ArgumentParser(prog="python -m tests.truth", description=__doc__)
    parser.add_argument("sizes", nargs="*", type=int, help="rerun only these sizes")
    parser.add_argument("--table", action="store_true", help="only write the core's table")
    arguments = parser.parse_args()
    if unknown := set(arguments.sizes) - TRUTH.draws.keys() - CALIBRATION.draws.keys():
        parser.error(f"tables.py lists no size {min(unknown)}")
    if not arguments.table:
        rerun(CALIBRATION, arguments.sizes)
        rerun(TRUTH, arguments.sizes)
    tabulate.PATH.write_text(tabulate.source())


if __name__ == "__main__":
    main()
