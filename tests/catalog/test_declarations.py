"""The catalog is whole, and is the only list of procedures."""

import ast
import dataclasses
import inspect
import subprocess
import sys
from collections import defaultdict
from importlib.util import find_spec
from pathlib import Path

import pytest

import distfree as df
from distfree.catalog.arguments import Argument
from distfree.catalog.designs import BLOCKS, GROUPS, ONE_SAMPLE
from distfree.catalog.layouts import AS_ROWS, AS_STRATA, AS_TRIALS
from distfree.catalog.procedure import PROCEDURES, Procedure
from tests.support import require

ROOT = Path(__file__).parents[2]
SOURCES = [path for top in ("core", "tools") for path in sorted((ROOT / top).rglob("*.py"))]
TREES = {path.relative_to(ROOT): ast.parse(path.read_bytes()) for path in SOURCES}


def test_every_public_function_is_declared_if_a_case_can_hold_its_answer():
    functions = {name for name in df.__all__ if inspect.isfunction(getattr(df, name))}
    others = {"explain", "efficiency_table", "simulated_power", "ks_band"}
    assert functions - others == PROCEDURES.keys()
    for name, procedure in PROCEDURES.items():
        assert procedure.function is getattr(df, name)
        assert all(argument.help for argument in procedure.parameters.values())
        assert set(procedure.probe_names) <= {*procedure.design.probes, "every size"}


def test_an_argument_must_have_a_record_that_fits():
    def toy(x, *, colour: str = "red"):
        return 0

    with pytest.raises(TypeError, match="toy takes colour"):
        Procedure(function=toy, design=ONE_SAMPLE).parameters  # noqa: B018
    colour = Argument("colour", "choice", "of the toy")
    with pytest.raises(TypeError, match="must be a Literal"):
        Procedure(function=toy, design=ONE_SAMPLE, arguments=[colour]).parameters  # noqa: B018


def test_a_design_drops_missing_values_and_finds_ties_in_its_own_way():
    data = [[1, 2, None], [2, 3, 4], [3, 4, 4]]
    (blocks, dropped), (groups, _) = BLOCKS.read(data, "omit"), GROUPS.read(data, "omit")
    assert ([len(each) for each in blocks], dropped) == ([2, 2, 2], 1)
    assert [len(each) for each in groups] == [2, 3, 3]
    assert GROUPS.find_ties(blocks, 0).is_tied and not BLOCKS.find_ties(blocks, 0).is_tied
    assert BLOCKS.find_ties(BLOCKS.read(data[1:], "raise")[0], 0).is_tied
    with pytest.raises(df.InputError, match="at least 2"):
        BLOCKS.read(data[1:2], "raise")


def test_no_tool_names_a_procedure():
    """The adapters, the benchmark and the documents' steps call procedures; they list none."""
    names = {
        word for each in PROCEDURES.values() if each.is_test for word in (each.name, each.command)
    }
    for path, tree in TREES.items():
        if path.parts[0] == "tools" and not {"builtin", "bench", "steps.py"} & set(path.parts):
            texts = {node.value for node in ast.walk(tree) if isinstance(node, ast.Constant)}
            # These also name laws, a field and an estimate.
            assert texts & names <= {"t", "chi-square", "z", "median"}, path


def test_each_name_has_one_meaning():
    homes = defaultdict(list)
    for path, tree in TREES.items():
        if "builtin" in path.parts:  # each adapter has the names that the protocol asks for
            continue
        # Each package has its errors, and a command's module has the command's name.
        if path.stem not in ("__init__", "__main__", "errors") and path.parent.name != "cli":
            homes[path.name].append(path)
        for node in tree.body:
            targets = getattr(node, "targets", [getattr(node, "target", None)])
            names = [each.id for each in targets if isinstance(each, ast.Name)]
            for name in [node.name] if isinstance(node, ast.ClassDef) else names:
                if name[0].isupper():
                    homes[name].append(path)
    shared = [f"{name}: {', '.join(map(str, at))}" for name, at in homes.items() if len(at) > 1]
    assert not shared, "\n".join(shared)


def test_no_text_or_list_is_multiplied_by_a_truth_value():
    def is_truth(node):
        is_call = isinstance(node, ast.Call) and getattr(node.func, "id", "") == "bool"
        is_not = isinstance(node, ast.UnaryOp) and isinstance(node.op, ast.Not)
        return is_call or is_not or isinstance(node, ast.Compare | ast.BoolOp)

    found = [
        f"{path}:{node.lineno}"
        for path, tree in TREES.items()
        for node in ast.walk(tree)
        if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Mult)
        if is_truth(node.left) or is_truth(node.right)
    ]
    assert found == []


def test_fields_are_declared_and_a_result_can_be_rebuilt():
    result = df.signed_rank_test([1, -2, 3, 3, 0])
    declared = {field.name for field in dataclasses.fields(result)}
    assert {*result.details, *result.conventions} <= declared
    assert not hasattr(result, "tplus") and result.seed is None and "seed" not in result.details
    assert dataclasses.replace(result) == result != dataclasses.replace(result, n_zero=7)
    assert dataclasses.replace(result, n_zero=7).details["n_zero"] == 7
    own = df.Result(title="", method="", n=1, conventions={"a": 1, "b": 2}, details={"a": 3})
    assert (own.a, own.b) == (3, 2)


@pytest.mark.slow
def test_mypy_knows_the_fields_and_finds_a_typo(tmp_path):
    require(find_spec("mypy"), "mypy")
    program = "import distfree\nr = distfree.signed_rank_test([1])\nr.t_plus.numerator\nr.t_pluss\n"
    command = [sys.executable, "-m", "mypy", "--cache-dir", tmp_path, "-c", program]
    settings = tmp_path / "mypy.ini"
    settings.write_text(f"[mypy]\nignore_missing_imports = True\nmypy_path = {ROOT / 'core'}\n")
    output = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True).stdout
    assert 'has no attribute "t_pluss"' in output and "Found 1 error" in output


@pytest.mark.parametrize(
    ("layout", "samples", "arguments"),
    [
        (AS_ROWS, [[1, 2], [3, 4]], {"table": [[1, 2], [3, 4]]}),
        (AS_STRATA, [[1], [2], [3], [4, 5]], {"xs": [[1], [3]], "ys": [[2], [4, 5]]}),
        (AS_TRIALS, [[3, 7]], {"k": 3, "n": 10}),
    ],
)
def test_a_layout_passes_samples_and_gets_them_back(layout, samples, arguments):
    assert layout.named(samples) == arguments
    assert layout.samples_in(arguments) == samples
    assert layout.samples_in({}) == []
