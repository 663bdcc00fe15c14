"""distfree hunt"""

import argparse
from pathlib import Path

from distfree_tools.cli.flags import for_targets
from distfree_tools.errors import UsageError
from distfree_tools.extras import require_extra
from distfree_tools.storage import require_writable, write_atomically
from distfree_tools.suite.golden.collection import is_selected
from distfree_tools.suite.golden.loader import load_file
from distfree_tools.suite.golden.model import CASE_SCHEMA
from distfree_tools.suite.golden.writer import golden_text
from distfree_tools.suite.judge.library import REQUIRED_DIGITS
from distfree_tools.suite.reports.views import disagreements
from distfree_tools.wording import count_of, harmless


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = "Exit code: 1 if a disagreement was found, else 0."
    add = parser.add_argument
    add("target", nargs="?", metavar="TARGET", help=for_targets.TARGET_HELP)
    for_targets.add_process_arguments(parser)
    add("--select", action="append", default=[], metavar="PROCEDURE", help="may be repeated")
    add("--seed", type=int, default=0, help="default: %(default)s")
    add(
        "--seconds",
        type=for_targets.positive,
        default=60,
        help="the time budget (default: %(default)s)",
    )
    add("--rounds", type=int, help="stop after this many rounds, for a search that repeats exactly")
    add(
        "--digits",
        type=for_targets.positive,
        default=REQUIRED_DIGITS,
        help="significant digits required (default: %(default)s)",
    )
    add(
        "-o",
        "--output",
        type=Path,
        default=Path("hunt.yaml"),
        metavar="FILE",
        help="add the finds to this golden file (default: %(default)s)",
    )


def run(arguments: argparse.Namespace) -> int:
    require_extra("hunt", "hypothesis")
    from distfree_tools.suite import hunting

    path = arguments.output
    require_writable(path)
    empty = {"schema": CASE_SCHEMA, "title": "Disagreements found by distfree hunt", "cases": []}
    content = dict(load_file(path).content) if path.is_file() and path.stat().st_size else empty
    with for_targets.one_target(arguments) as target:
        names = [
            name for name in hunting.huntable(target) if is_selected(name, name, arguments.select)
        ]
        if not names:
            raise UsageError(f"{target.name} offers no such procedure that hunt can search")
        hunt = hunting.Hunt(target, arguments.digits)
        hunt.run(
            names,
            arguments.seed,
            arguments.seconds,
            None if arguments.rounds is None else max(arguments.rounds, 1),
        )
    finds = list(hunt.cases())
    for case, judgement in finds:
        entry = judgement.to_dict()
        lines = [
            f"{judgement.verdict.upper()} {case['procedure']}: {judgement.cause}",
            *(f"  {line}" for line in disagreements(entry)),
        ]
        print(
            harmless(
                "\n".join(
                    [
                        *lines,
                        *(f"    {line}" for line in entry.get("reproducer", "").splitlines()),
                        "",
                    ]
                )
            )
        )
    print(
        f"{count_of(hunt.tried, 'input')} tried with seed {arguments.seed}: "
        f"{count_of(len(finds), 'kind')} of disagreement"
    )
    if finds:
        cases = {case["id"]: case for case in (*(case for case, _ in finds), *content["cases"])}  # type: ignore[misc]
        write_atomically(
            path,
            golden_text(
                content | {"cases": sorted(cases.values(), key=lambda case: str(case["id"]))}
            ),
        )
        print(f"Wrote {path}; run it with: distfree check TARGET --cases {path}")
    return int(bool(finds)) if hunt.tried else 2
