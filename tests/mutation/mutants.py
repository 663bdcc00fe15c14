"""List cosmic-ray's mutants of the source, and write one out."""

import ast
import difflib
from typing import NamedTuple

# Each folder that is mutated, and the tests that are nearest to it.
FOLDERS = {
    "core/distfree/numbers": "tests/numbers",
    "core/distfree/laws": "tests/laws",
    "core/distfree/catalog": "tests/catalog",
    "core/distfree/explaining": "tests/judge",
    "tools/distfree_tools/suite/judge": "tests/judge",
}
# No operator changes these nodes, so none need be shown them.
INERT_TYPES = {"name", "newline", "string", "trailer", "atom_expr", "simple_stmt", "arglist"}
PUNCTUATION = {*"()[]{},.:="}


class Mutant(NamedTuple):
    path: str
    line: int
    operator: str
    occurrence: int
    is_in_function: bool

    def applied_to(self, source):
        from cosmic_ray.mutating import mutate_code
        from cosmic_ray.plugins import get_operator

        return mutate_code(source, get_operator(self.operator)(), self.occurrence)


def diff(path, source, mutated):
    before, after = source.splitlines(keepends=True), mutated.splitlines(keepends=True)
    return "".join(difflib.unified_diff(before, after, f"a/{path}", f"b/{path}", n=1))


def nearest_tests(path):
    return next(tests for folder, tests in FOLDERS.items() if path.startswith(f"{folder}/"))


def type_spans(tree):
    """Where the annotations and type aliases are. A change there says nothing about the tests."""
    types = []
    for node in ast.walk(tree):
        types += [getattr(node, "annotation", None), getattr(node, "returns", None)]
        if isinstance(node, ast.AnnAssign) and ast.unparse(node.annotation) == "TypeAlias":
            types.append(node.value)
    return [
        ((node.lineno, node.col_offset), (node.end_lineno, node.end_col_offset))
        for node in types
        if node
    ]


def function_lines(tree):
    """The lines that run when a function is called, and not when its module is imported."""
    functions = (node for node in ast.walk(tree) if isinstance(node, ast.FunctionDef))
    return {line for node in functions for line in range(node.body[0].lineno, node.end_lineno + 1)}


def mutants_of(path, source):
    from cosmic_ray.ast import ast_nodes, get_ast
    from cosmic_ray.plugins import get_operator, operator_names

    tree = ast.parse(source)
    spans = type_spans(tree)
    in_functions = function_lines(tree)
    nodes = [
        node
        for node in ast_nodes(get_ast(source))
        if node.type not in INERT_TYPES and getattr(node, "value", None) not in PUNCTUATION
    ]
    for name in sorted(operator_names()):
        if get_operator(name).arguments():  # it does nothing unless it is configured
            continue
        operator = get_operator(name)()
        starts = (start for node in nodes for start, _ in operator.mutation_positions(node))
        for occurrence, start in enumerate(starts):
            if not any(first <= start < last for first, last in spans):
                line = start[0]
                yield Mutant(path, line, name, occurrence, is_in_function=line in in_functions)


def all_mutants(root):
    found = []
    for folder in FOLDERS:
        for path in sorted((root / folder).rglob("*.py")):
            found += mutants_of(path.relative_to(root).as_posix(), path.read_text(encoding="utf-8"))
    return found
