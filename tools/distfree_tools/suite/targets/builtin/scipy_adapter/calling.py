"""The parts of a call that the families share."""

from distfree_tools.suite.targets.builtin.direct import direct

Fields = dict[str, object]
Values = list[float]
BOTH = {"statistic": "result.statistic", "pvalue": "result.pvalue"}
PVALUE = {"pvalue": "result.pvalue"}
# PermutationMethod is its documented way to an exact p under ties. It lists every arrangement.
EVERY_ARRANGEMENT = "stats.PermutationMethod(np.inf)"


def run(expression: str, fields: dict[str, str] = BOTH, **data: object) -> Fields:
    imports = "from scipy import stats"
    if any("np." in text for text in (expression, *fields.values())):
        imports = f"import numpy as np\n{imports}"
    return direct(imports, expression, fields, **data)


def omitting(nan_policy: str) -> str:
    return ", nan_policy='omit'" if nan_policy == "omit" else ""


def drawn(resamples: int) -> str:
    return f"stats.PermutationMethod({resamples!r}, rng=1)"
