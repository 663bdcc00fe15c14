"""Put one made-up answer to one made-up case before the judge, with no process."""

import json

from distfree_tools.suite.golden.fields import Field
from distfree_tools.suite.golden.loader import read_case
from distfree_tools.suite.judge.library import Judge
from distfree_tools.suite.targets import wire
from distfree_tools.suite.targets.target import Target


class Canned(Target):
    """An adapter that takes every argument, and gives the reply that it is handed."""

    def __init__(self, procedure, conventions):
        self.hello = {
            "protocol": wire.PROTOCOL,
            "procedures": {procedure: ["*", "dtype"]},
            "conventions": conventions,
        }
        self.reply = None
        super().__init__([], "canned")

    def _start(self):
        return self.hello

    def _exchange(self, *_):
        return self.reply


def case_of(procedure, inputs, expect, options=None, **more):
    entry = {"id": "made/up", "procedure": procedure, "inputs": inputs, "expect": expect}
    text = json.dumps({**entry, "options": options or {}, **more})
    return read_case(Field(json.loads(text, parse_int=str, parse_float=str)), {})


class Court:
    """One judge, who may hear several cases of one procedure."""

    def __init__(self, procedure, *conventions, when="always", **settings):
        declared = [
            {"procedure": procedure, "convention": each, "when": when, "reason": "so it says"}
            for each in conventions
        ]
        self.target = Canned(procedure, declared)
        self.judge = Judge(self.target, **settings)

    def hear(self, case, reply):
        """The case's entry in the JSON report."""
        self.target.reply = reply
        return self.judge.judge(case).entry()


def judged(case, *conventions, when="always", **answer):
    return Court(case.procedure.name, *conventions, when=when).hear(case, {"result": answer})


def verdict(case, *conventions, **answer):
    return judged(case, *conventions, **answer)["verdict"]
