"""The traps are written by hand. The oracles must give each value, in the way that it says."""

from dataclasses import replace
from fractions import Fraction

import pytest

from distfree_tools.suite.golden.collection import golden_root
from distfree_tools.suite.golden.loader import load_file
from distfree_tools.suite.golden.values import listed, read_value, rounding_of
from tests.grid.answers import oracle_answer
from tests.oracles.normality import anderson_darling_normal_tail
from tests.support import real, slow_except

PATHS = sorted((golden_root() / "traps").glob("*.yaml"))
CASES = [case for path in PATHS for case in load_file(path).cases]
DEAR = (
    "traps/float32/kruskal-wallis",
    "traps/far-tail/kruskal-wallis/exact",
    "traps/far-tail/cramer-von-mises-two-sample/exact",
)


def recomputed(case):
    if case.raises == "UndefinedError":  # the statistic is 0/0, and its law a point mass
        with pytest.raises(ZeroDivisionError):
            oracle_answer(case)
        return {"pvalue": Fraction(1), "witness": "closed-form"}
    if case.option("method") == "monte-carlo":
        answer = oracle_answer(replace(case, arguments={**case.arguments, "method": "exact"}))
        # The exact tail is so small that no draw is in it, whatever the seed: k is 0.
        draws = int(case.option("resamples"))
        assert draws * answer["pvalue"] < 1e-8
        return answer | {"pvalue": Fraction(1, draws + 1)}
    answer = oracle_answer(case)
    if case.procedure.name == "anderson_darling_test" and "pvalue" not in answer:
        # Past the formula's end, p is at most its value there.
        return answer | {"pvalue": anderson_darling_normal_tail(10)}
    return answer


def test_every_trap_file_has_cases():
    assert {case.id.split("/")[1] for case in CASES} == {path.stem for path in PATHS} != set()


@pytest.mark.parametrize(
    "case", slow_except(CASES, lambda case: case.id not in DEAR), ids=lambda case: case.id
)
def test_the_oracles_give_the_trap_its_values_and_its_witness(case):
    answer = recomputed(case)
    assert case.expect
    for name, expected in case.expect.items():
        for found, text in zip(listed(answer[name]), listed(expected.value), strict=True):
            stored = read_value(text)
            if expected.tolerance:
                assert stored == 0 <= found <= real(expected.tolerance)
            elif isinstance(found, Fraction | float) and not rounding_of(text):
                assert found == stored
            else:
                allowed = real(rounding_of(text)) + abs(real(stored)) / 10**40
                assert abs(real(found) - real(stored)) <= allowed
    assert case.witness == answer["witness"]
