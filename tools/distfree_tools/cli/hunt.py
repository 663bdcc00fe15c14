"""distfree hunt"""

import argparse
from collections.abc import Mapping
from pathlib import Path

from distfree_tools.cli.flags import for_targets
from distfree_tools.errors import UsageError
from distfree_tools.extras import require_extra
from distfree_tools.storage import require_writable, write_atomically
from distfree_tools.suite.golden.collection import is_selected
from distfree_tools.suite.golden.loader import load_file
from distfree_tools.suite.golden.model import CASE_SCHEMA, GoldenFile
from distfree_tools.suite.golden.writer import golden_text
from distfree_tools.suite.judge.judgement import Entry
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


def _described(entry: Entry) -> str:
    lines = [f"{entry['verdict'].upper()} {entry['procedure']}: {entry.get('cause')}"]
    lines += [f"  {line}" for line in disagreements(entry)]
    lines += [f"    {line}" for line in entry.get("reproducer", "").splitlines()]
    return "\n".join(lines) + "\n"


def _add_cases(path: Path, earlier: GoldenFile | None, found: Mapping[str, object]) -> None:
    """Write the cases in order of id. One that the file already has is left as it is."""
    content: dict[str, object] = {
        "schema": CASE_SCHEMA,
        "title": "Disagreements found by distfree hunt",
    }
    cases = dict(found)
    if earlier:
        content = dict(earlier.content)
        cases |= {case.id: case.content for case in earlier.cases}
    content["cases"] = [cases[name] for name in sorted(cases)]
    write_atomically(path, golden_text(content))


def run(arguments: argparse.Namespace) -> int:
    require_extra("hunt", "hypothesis")
    from distfree_tools.suite import hunting

    path = arguments.output
    require_writable(path)
    earlier = load_file(path) if path.is_file() and path.stat().st_size else None
    with for_targets.one_target(arguments) as target:
        names = [
            name for name in hunting.huntable(target) if is_selected(name, name, arguments.select)
        ]
        if not names:
            raise UsageError(
                f"{target.handshake.name} offers no such procedure that hunt can search"
            )
        hunt = hunting.Hunt(target, arguments.digits)
        hunt.run(
            names,
            arguments.seed,
            arguments.seconds,
            None if arguments.rounds is None else max(arguments.rounds, 1),
        )
    finds = list(hunt.cases())
    for find in finds:
        print(harmless(_described(find.judgement.entry())))
    print(
        f"{count_of(hunt.tried, 'input')} tried with seed {arguments.seed}: "
        f"{count_of(len(finds), 'kind')} of disagreement"
    )
    if finds:
        _add_cases(path, earlier, {find.content["id"]: find.content for find in finds})
        print(f"Wrote {path}; run it with: distfree check TARGET --cases {path}")
        return 1
    return 0 if hunt.tried else 2
