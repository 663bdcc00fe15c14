"""The test that a name on the command line stands for."""

import argparse
import unicodedata

from distfree.catalog.arguments import Argument
from distfree.catalog.procedure import Procedure
from distfree_tools.analysis.pointers import runnable
from distfree_tools.cli.flags.parser import likely_word


def _letters(name: str) -> str:
    """Without case, accents, punctuation or the word test: "Cramér_test" is "cramer"."""
    plain = unicodedata.normalize("NFKD", name.lower().replace("'s", "").replace("’s", ""))
    return "".join(filter(str.isalnum, plain)).removesuffix("test")


def _own_choices(procedure: Procedure) -> list[Argument]:
    """The options of its own that choose what it asks, such as the scores."""
    own = (procedure.parameters[each.name] for each in procedure.arguments)
    return [each for each in own if each.kind == "choice" and each.role == "question"]


def implied_options(name: str, procedure: Procedure) -> dict[str, str]:
    """What a name says besides the procedure, as klotz says which scores."""
    return {
        option.name: str(value)
        for option in _own_choices(procedure)
        for value in option.values
        if _letters(str(value)) == _letters(name)
    }


def _by_usual_name() -> dict[str, list[Procedure]]:
    """A test's own name means only that test. One that has one choice goes by its values too."""
    tests = runnable().values()
    by_value = {
        _letters(str(value)): [test]
        for test in tests
        if len(choices := _own_choices(test)) == 1
        for value in choices[0].values
    }
    found: dict[str, list[Procedure]] = {}
    for test in tests:
        for alias in dict.fromkeys(map(_letters, test.aliases)):
            found.setdefault(alias, []).append(test)
    return by_value | found | {_letters(test.command): [test] for test in tests}


def is_name_of_test(name: str) -> bool:
    """Whether it is any test's usual name."""
    return _letters(name) in _by_usual_name()


def _choice_among(tests: list[Procedure]) -> str:
    is_one_design = len({test.design for test in tests}) == 1
    return " or ".join(
        test.command if is_one_design else f"{test.command} (for {test.design.purpose})"
        for test in tests
    )


def command_of(name: str) -> str:
    """The test's own name. One that several tests go by is met with a question."""
    known = _by_usual_name()
    tests = known.get(_letters(name), [])
    if len(tests) == 1:
        return tests[0].command
    if tests:
        raise argparse.ArgumentTypeError(f"which test is {name!r}: {_choice_among(tests)}?")
    advice = f"the tests are: {', '.join(runnable())}"
    if likely := likely_word(_letters(name), known):
        advice = f"did you mean {_choice_among(known[likely])}?"
    raise argparse.ArgumentTypeError(f"there is no test {name!r}; {advice}")
