"""Try the tests on a seeded, uniform sample of mutants, and print the survivors as diffs."""

import argparse
import random
import sys
import tempfile
from pathlib import Path

from tests.mutation.mutants import all_mutants, diff
from tests.mutation.workshop import Workshop


def parse():
    parser = argparse.ArgumentParser(prog="python -m tests.mutation", description=__doc__)
    parser.add_argument("--sample", type=int, default=100, help="how many mutants (default: 100)")
    parser.add_argument("--seed", type=int, default=1, help="which sample (default: 1)")
    parser.add_argument("--only", default="", metavar="TEXT", help="mutate only paths with TEXT")
    parser.add_argument("--tests", nargs="+", default=[], metavar="PATH", help="use only these")
    parser.add_argument(
        "--patience",
        type=float,
        default=60,
        metavar="SECONDS",
        help="a mutant survives once tests of this much CPU time have passed (default: 60)",
    )
    return parser.parse_args()


def progress(text):
    print(text, file=sys.stderr, flush=True)


def try_sample(workshop, options):
    mutants = [each for each in all_mutants(workshop.root) if options.only in each.path]
    if not 0 < options.sample <= len(mutants):
        raise SystemExit(f"--sample must be from 1 to {len(mutants)}, the number of mutants.")
    progress("Running the tests on the unmutated copy.")
    failed = workshop.survey(options.tests)
    for name in failed:
        print(f"Left out, since it fails with no mutant: {name}", flush=True)
    killed = 0
    sample = random.Random(options.seed).sample(mutants, options.sample)
    for number, mutant in enumerate(sample, start=1):
        source = workshop.source(mutant.path)
        mutated = mutant.applied_to(source)
        killer = workshop.killer(mutant.path, mutated, workshop.tests_for(mutant, options.patience))
        progress(f"{number}. {mutant.path}:{mutant.line}: {killer or 'survived'}")
        if killer:
            killed += 1
        else:
            print(diff(mutant.path, source, mutated), flush=True)
    print(f"Killed {killed} of {len(sample)}, drawn from {len(mutants)} with seed {options.seed}.")
    return 1 if failed else 0


def main():
    options = parse()
    with tempfile.TemporaryDirectory() as folder:
        return try_sample(Workshop(Path(__file__).parents[2], Path(folder)), options)


if __name__ == "__main__":
    sys.exit(main())
