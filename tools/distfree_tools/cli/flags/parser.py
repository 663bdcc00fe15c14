"""The argument parser. Its errors suggest what was meant, and its help gives defaults."""

import argparse
import difflib
from collections.abc import Iterable
from typing import Any, NoReturn

_LEAST_LIKENESS = 0.7
_MISLEADING = ("--paired",)  # it looks like --pairwise, but means another thing
# For flags that mean the same in several commands.
_USUAL_HELP = {
    "--format": "of the output",
    "--alpha": "the size of the test",
    "--alternative": "the side on which the test rejects",
}


def likely_word(typed: str, known: Iterable[str]) -> str | None:
    """The known word that is most like one that was typed, if any is much like it."""
    word = typed.lower().lstrip("-")  # all flags are alike in their dashes
    choices = {each.lstrip("-"): each for each in known}
    close = difflib.get_close_matches(word, choices, n=1, cutoff=_LEAST_LIKENESS)
    close += [each for each in choices if sorted(each) == sorted(word)]  # as rnu is like run
    return choices[close[0]] if close else None


class _HelpWithDefaults(argparse.HelpFormatter):
    def _get_help_string(self, action: argparse.Action) -> str | None:
        text, default = action.help or "", action.default
        is_unset = default is None or default is False or default in ("", [], argparse.SUPPRESS)
        if is_unset or not action.option_strings or "default" in text:
            return text
        while isinstance(default, list) and isinstance(default[0], list):
            default = [item for part in default for item in part]
        shown = " ".join(map(str, default)) if isinstance(default, list) else default
        return f"{text} (default: {shown})"


class Once(argparse.Action):
    """Stores a value. A second one is an error, where argparse would drop the first."""

    def __call__(
        self, parser: Any, namespace: argparse.Namespace, values: Any, option: str | None = None
    ) -> None:
        if getattr(namespace, self.dest) not in (None, values):
            raise argparse.ArgumentError(self, "may be given only once")
        setattr(namespace, self.dest, values)


class Parser(argparse.ArgumentParser):
    """For the command and each subcommand."""

    def __init__(self, **settings: Any) -> None:
        super().__init__(formatter_class=_HelpWithDefaults, **settings)

    def add_argument(self, *names: str, **settings: Any) -> argparse.Action:
        settings.setdefault("help", _USUAL_HELP.get(names[-1]))
        return super().add_argument(*names, **settings)

    def error(self, message: str) -> NoReturn:
        self.exit(2, f"{self.prog}: {message}\nSee {self.prog} --help.\n")

    def _check_value(self, action: argparse.Action, value: Any) -> None:
        if action.choices is not None and value not in action.choices:
            choices = list(map(str, action.choices))
            likely = likely_word(str(value), choices)
            advice = f"did you mean {likely}?" if likely else f"choose from {', '.join(choices)}"
            raise argparse.ArgumentError(action, f"invalid choice: {value!r}; {advice}")

    def parse_known_args(self, args: Any = None, namespace: Any = None) -> tuple[Any, list[str]]:
        """Unknown flags are met here, where it is known which flags the subcommand has."""
        found, unknown = super().parse_known_args(args, namespace)
        for word in unknown:
            flag = word.partition("=")[0]
            flags = [each for action in self._actions for each in action.option_strings]
            begun = next((each for each in flags if each.startswith(flag)), None)
            is_flag = flag.startswith("--") and flag not in _MISLEADING
            if is_flag and (likely := begun or likely_word(flag, flags)):
                self.error(f"unrecognized flag {flag}; did you mean {likely}?")
        if unknown:
            self.error(f"unrecognized arguments: {' '.join(unknown)}")
        return found, unknown
