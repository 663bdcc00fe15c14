"""The export can be used with nothing else."""

import json
import math
import re
import shutil
import subprocess
from fractions import Fraction
from pathlib import Path

import jsonschema
import pytest

from distfree.laws.distributions import DISTRIBUTIONS
from distfree_tools.cli import main
from distfree_tools.suite.export import glossary
from distfree_tools.suite.export.readme import definition, readme
from distfree_tools.suite.export.spelled_out import decimal_of, plain_file
from distfree_tools.suite.golden import collection
from tests.support import require


@pytest.mark.parametrize(
    ("text", "decimal"),
    [
        ("55/16384", "0.00335693359375"),
        ("-1/3", "-0.3333333333333333"),
        (f"1/{3 * 10**400}", "3.3333333333333333e-401"),
        (f"{10**400}/3", "3.3333333333333333e+399"),
        ("3.30", "3.30"),
        ("inf", "Infinity"),
        ("-Inf", "-Infinity"),
        ("NaN", "NaN"),
        ("two-sided", "two-sided"),
    ],
    ids=lambda text: text[:20],
)
def test_a_decimal(text, decimal):
    assert decimal_of(text) == decimal


def test_only_arguments_that_need_it_are_repeated_in_decimals(write, tmp_path):
    source = """
        schema: 1
        cases:
        - id: a
          procedure: sign_test
          inputs: {x: {range: ["1", "2"], multiply: "1/3"}, y: ["0", "-1"]}
          options: {mu: "1/4"}
          expect: {pvalue: "1/2"}
    """
    (file,) = collection.load([tmp_path / write("mine.yaml", source)])
    (case,) = plain_file(file)["cases"]
    assert case["inputs"] == {"x": ["1/3", "2/3"], "y": ["0", "-1"]}
    assert case["decimals"] == {"x": [repr(1 / 3), repr(2 / 3)], "mu": "0.25"}
    assert case["expect"] == {"pvalue": {"value": "1/2", "decimal": "0.5"}}
    (again,) = collection.load([tmp_path / write("mine.json", json.dumps(plain_file(file)))])
    assert again.cases[0].run().pvalue == Fraction(1, 2)


def test_the_readme_defines_every_name_in_the_cases(golden):
    cases = collection.select(golden)
    text = readme(cases, {"version": "1", "digest": "2"})
    rows = set(re.findall(r"^\| `(\w+)` \|", text, re.M))
    keys = set()
    names = set()
    for case in cases:
        keys.update(case.content)
        keys.update(*(each for each in case.content["expect"].values() if isinstance(each, dict)))
        names.update((case.procedure, "field", name) for name in case.expect)
        names.update(
            (case.procedure, name, value if type(value) is str else None)
            for name, value in case.arguments.items()
        )
    keys.update(*(file.content.keys() - {"schema", "title", "data"} for file in golden))
    assert [key for key in keys if f"`{key}`" not in text] == []
    for procedure, kind, name in names:
        assert f"### {procedure.name}\n" in text
        if kind == "field":
            assert name in rows or f"`{name}`" in definition(procedure, [name]), name
        else:
            said = definition(procedure, []) + procedure.parameters[kind].help
            assert kind in rows
            assert name is None or name in glossary.WORDS.get(kind, ()) or name in said, name
    assert glossary.LAW_FAMILIES.keys() == DISTRIBUTIONS.keys()


def test_a_name_that_has_two_meanings_is_given_the_procedures_own(golden):
    cases = collection.select(golden)
    text = readme(cases, {"version": "1", "digest": "2"})
    sections = {part.split()[0]: part for part in text.split("\n### ")}
    assert "| `k` | whole number | The number of successes |" in sections["binomial_test"]
    assert "| `k` | whole number | Drop this many" in sections["#"]
    assert "`effect_size` is U / mn" in sections["brunner_munzel_test"]
    assert "`rank_sums` has each treatment's" in sections["page_test"]
    assert "`intercept` is the median" in sections["theil_sen_interval"]


def test_a_readme_of_someone_elses_is_kept(distfree, write, tmp_path, monkeypatch):
    zeros = collection.golden_root() / "traps" / "zeros.yaml"
    monkeypatch.setattr(collection, "shipped_paths", lambda: [zeros])
    write("README.md", "mine")
    assert "README-distfree.md" in distfree("export", ".").out
    assert (tmp_path / "README.md").read_text() == "mine"
    for _ in range(2):
        assert "with README.md" in distfree("export", "out").out


@pytest.fixture(scope="module")
def exported(tmp_path_factory):
    folder = tmp_path_factory.mktemp("export")
    assert main(["export", str(folder)]) == 0
    return folder


def flat(value):
    return value if isinstance(value, list) else [value]


@pytest.mark.slow
def test_it_is_plain_json_that_still_passes(exported, distfree):
    index = json.loads((exported / "index.json").read_text())
    assert index["suite"] == collection.describe(collection.shipped_paths())
    assert sum(index["files"].values()) > 4000
    validator = jsonschema.Draft202012Validator(json.loads((exported / "schema.json").read_text()))
    for name in ("special-values", "far-tail"):
        content = json.loads((exported / f"traps/{name}.json").read_text())
        validator.validate(content)
    assert content["cases"][0]["inputs"]["x"] == [str(i) for i in range(1, 56)]
    own = ("--cases", exported / "documents", "--cases", exported / "grid/smoothers.json")
    assert distfree("check", *own).code == 0


@pytest.mark.slow
def test_no_reader_has_to_parse_a_fraction(exported):
    fractions = 0
    for name in json.loads((exported / "index.json").read_text())["files"]:
        for case in json.loads((exported / name).read_text())["cases"]:
            given = {**case.get("inputs", {}), **case.get("options", {}), "at": case.get("at")}
            assert not re.search(r'/|inf"', json.dumps(given | case.get("decimals", {})))
            for field in case["expect"].values():
                assert "/" not in field.get("error", "") + field.get("tolerance", "")
                for exact, decimal in zip(
                    flat(field["value"]), flat(field["decimal"]), strict=True
                ):
                    if "/" in exact:
                        fractions += 1
                        assert float(decimal) == float(Fraction(exact))
                    else:
                        assert decimal == exact or math.isinf(float(decimal))
    assert fractions > 2655


@pytest.mark.peer
def test_a_node_script_checks_a_library_from_the_export_alone(exported, distfree, tmp_path):
    require(shutil.which("node"), "Node")
    script = shutil.copy(Path(__file__).with_name("check_export.cjs"), tmp_path)
    done = subprocess.run(["node", script, exported], capture_output=True, text=True, timeout=120)
    require("Cannot find module '@stdlib" not in done.stderr, "@stdlib")
    assert done.returncode == 0, done.stderr
    found = dict(line.split() for line in done.stdout.splitlines())
    assert len(found) > 250 and found["geyer/2.2/signed-rank"] == "pass"
    selection = ("--select=kruskal-wallis/far-3x25", "--select=grid/signed-rank/n=[345]/*")
    run = distfree("check", "stdlib-js", *selection, "--format", "json")
    judged = {
        case["id"]: case["verdict"]
        for case in json.loads(run.out)["cases"]
        if case["id"] in found and case["verdict"] in ("pass", "fail")
    }
    assert set(judged.values()) == {"pass", "fail"}
    assert {name: found[name] for name in judged} == judged
