"""What each golden case means, read from the files without the suite's own loader."""

import hashlib
import json

import yaml

from tests.released.commands import GOLDEN

LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
QUESTION = ("procedure", "inputs", "at", "dtype")


def _resolved(value, data):
    """With each name from the file's `data` replaced by its sample."""
    if isinstance(value, dict):
        return {name: _resolved(item, data) for name, item in value.items()}
    if isinstance(value, list):
        return [_resolved(item, data) for item in value]
    return _resolved(data[value], data) if value in data else value


def shipped():
    """Every case, by id."""
    found = {}
    for path in sorted(GOLDEN.glob("*/*.yaml")):
        content = yaml.load(path.read_bytes(), LOADER)
        for case in content["cases"]:
            samples = {part: case[part] for part in ("inputs", "at") if part in case}
            found[case["id"]] = case | _resolved(samples, content.get("data", {}))
    return found


def vocabulary(cases):
    """The options and fields in each procedure's cases. One added later is in no digest."""
    found = {}
    for case in cases.values():
        names = found.setdefault(case["procedure"], {})
        names |= dict.fromkeys([*case.get("options", ()), *case["expect"]], "")
    return found


def _digest(value):
    return hashlib.sha256(json.dumps(value, sort_keys=True).encode()).hexdigest()[:6]


def _right_value(expected):
    if isinstance(expected, dict):
        return expected.get("value", expected.get("printed"))
    return expected


def meanings(cases, words):
    """For each folder of ids, each case's digests as "question/answer"."""
    found = {}
    for name, case in cases.items():
        known = words.get(case["procedure"], ())
        options = {key: each for key, each in case.get("options", {}).items() if key in known}
        values = {key: _right_value(each) for key, each in case["expect"].items() if key in known}
        question = _digest([options, *map(case.get, QUESTION)])
        answer = _digest([values, case.get("raises"), case.get("degenerate")])
        folder, _, last = name.rpartition("/")
        found.setdefault(folder, {})[last] = f"{question}/{answer}"
    return found
