"""Run the sweep, print each miss and the worst of each way, and exit 1 on a miss."""

import argparse
import math
import sys

from tests.defaults.judging import FAMILIES, outcome


def described(each):
    return f"{each.label}: {each.way} {each.pvalue:.3g} ± {each.error:.2g} for {each.truth:.3g}"


def summary(way, outcomes):
    if way == "bound":
        worst = max(outcomes, key=lambda each: each.truth / each.pvalue)
        figure = f"the truth is at most {worst.truth / worst.pvalue:.3f} of it"
    elif way in ("simulated", "split"):
        worst = max(outcomes, key=lambda each: each.deviations)
        spread = math.sqrt(sum(each.deviations**2 for each in outcomes) / len(outcomes))
        figure = f"worst {worst.deviations:.1f} standard errors, root mean square {spread:.2f}"
    else:
        worst = max(outcomes, key=lambda each: each.ratio)
        figure = f"worst ratio {worst.ratio:.3f}"
    least = min(each.pvalue for each in outcomes)
    return f"{way}: {len(outcomes)} cases, down to {least:.0e}; {figure}\n  {described(worst)}"


def main():
    parser = argparse.ArgumentParser(prog="python -m tests.defaults")
    parser.add_argument("families", nargs="*", help="only the families whose names start so")
    parser.add_argument("--share", type=float, default=1, help="of each family's usual cases")
    parser.add_argument("--first", type=int, default=0, help="the number of the first case")
    parser.add_argument("--verbose", action="store_true", help="print every case")
    arguments = parser.parse_args()
    outcomes = []
    for family, count in FAMILIES.items():
        if not family.__name__.startswith(tuple(arguments.families) or ""):
            continue
        for number in range(math.ceil(count * arguments.share)):
            outcomes.append(found := outcome(family, arguments.first + number))
            if arguments.verbose or not found.is_honest:
                print("ok  " if found.is_honest else "MISS", described(found), flush=True)
    for way in sorted({each.way for each in outcomes}):
        print(summary(way, [each for each in outcomes if each.way == way]))
    return int(not all(each.is_honest for each in outcomes))


if __name__ == "__main__":
    sys.exit(main())
