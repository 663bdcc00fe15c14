"""Run a library call from its text, so that a reproducer is the very code that was judged."""

import math
from collections.abc import Iterable, Mapping, Sequence

from distfree import Distribution

_SCIPY_NAMES = {"Normal": "norm", "Laplace": "laplace", "Logistic": "logistic", "Cauchy": "cauchy"}


def direct(
    imports: str, expression: str, fields: Mapping[str, str], **data: object
) -> dict[str, object]:
    """`fields` are expressions in `result`. Options reach the text only through repr()."""
    script = f"{imports}\nresult = {expression}"
    call = f"{script}\nprint({', '.join(fields.values())})"
    try:
        exec(script, data)
        return {name: eval(text, data) for name, text in fields.items()} | {"call": call}
    except Exception as error:
        error.call = call  # type: ignore[attr-defined]
        raise


def require(condition: bool, otherwise: str) -> None:
    """Decline a case that the library does not claim to handle."""
    if not condition:
        raise NotImplementedError(otherwise)


def require_probability_rule(alternative: str, two_sided: str) -> None:
    """For an exact test whose two-sided p adds up the outcomes that are no likelier."""
    require(alternative != "two-sided" or two_sided == "probability", "it has one two-sided rule")


def _less(text: str, mu: float) -> str:
    return f"{text} - {mu!r}" if mu else text


def array(name: str, dtype: str = "float64", mu: float = 0) -> str:
    """The text for a sample in a given type, less mu."""
    if dtype == "float64" and not mu:
        return name
    return _less(f"np.array({name}, dtype={dtype!r})", mu)


def differences(y: object, mu: float) -> str:
    """The text for x - y - mu."""
    return array("x", mu=mu) if y is None else _less("np.subtract(x, y)", mu)


def scipy_cdf(distribution: Distribution) -> str:
    """The text for SciPy's form of a distribution function."""
    name = type(distribution).__name__
    values = [float(each) for each in distribution.parameters]
    require(name != "Parabolic", "SciPy has no such distribution")
    if name == "Uniform":
        return f"stats.uniform({values[0]!r}, {values[1] - values[0]!r}).cdf"
    if name == "Exponential":
        return f"stats.expon(scale={values[0]!r}).cdf"
    return f"stats.{_SCIPY_NAMES.get(name, 't')}({', '.join(map(repr, values))}).cdf"


def arrays(name: str, dtype: str) -> str:
    """The text for a list of samples in a given type."""
    return name if dtype == "float64" else f"[{array('each', dtype)} for each in {name}]"


def present(values: Iterable[float]) -> list[float]:
    """Without those that are missing."""
    return [value for value in values if not math.isnan(value)]


def has_ties(values: Sequence[float]) -> bool:
    """Whether some value is there twice."""
    return len(set(values)) < len(values)


def occupied_shape(table: Sequence[Sequence[float]]) -> tuple[int, int]:
    """The numbers of rows and of columns that are not empty."""
    return sum(map(any, table)), sum(map(any, zip(*table)))


def chi_square_field(is_corrected: bool) -> str:
    """The field for an X^2 that a library gives only as it was tested."""
    return "corrected_statistic" if is_corrected else "statistic"
