"""The tests by name, and the combinations of conventions under which each can be run."""

import functools
import inspect
import itertools
from collections.abc import Callable, Iterator, Mapping
from typing import Any, get_args

from distfree.association.correlation import pearson_test, spearman_test
from distfree.association.kendall import kendall_test
from distfree.fit.anderson_darling import anderson_darling_test
from distfree.fit.chi_square import chi_square_test
from distfree.fit.cramer_von_mises import cramer_von_mises_test, cramer_von_mises_two_sample_test
from distfree.fit.kolmogorov_smirnov import ks_test, ks_two_sample_test
from distfree.fit.lilliefors import lilliefors_test
from distfree.fit.shapiro_wilk import shapiro_wilk_test
from distfree.location.k_samples import kruskal_wallis_test, van_der_waerden_test
from distfree.location.rank_sum import rank_sum_test
from distfree.location.sign import sign_test
from distfree.location.signed_rank import signed_rank_test
from distfree.location.student import t_test, two_sample_t_test, two_sample_z_test, z_test
from distfree.resampling.permutation import permutation_test
from distfree.results import TestResult

_TESTS: tuple[Callable[..., TestResult], ...] = (
    *(sign_test, signed_rank_test, t_test, z_test),
    *(rank_sum_test, two_sample_t_test, two_sample_z_test, permutation_test),
    *(kruskal_wallis_test, van_der_waerden_test, pearson_test, spearman_test, kendall_test),
    *(ks_test, ks_two_sample_test, cramer_von_mises_test, cramer_von_mises_two_sample_test),
    *(anderson_darling_test, lilliefors_test, shapiro_wilk_test, chi_square_test),
)


def short_name(name: str) -> str:
    """A function's name as the command line spells it: signed_rank_test is signed-rank."""
    return name.removesuffix("_test").replace("_", "-")


TESTS = {short_name(test.__name__): test for test in _TESTS}

# The options on which programs differ, with the method that each can affect.
_CONVENTIONS = {
    "method": None,
    "zeros": None,
    "differences": None,
    "pooled": None,
    "tie_scores": None,
    "rule": None,
    "ties": None,
    "two_sided": "exact",
    "law": "exact",
    "continuity": "asymptotic",
    "tie_correction": "asymptotic",
    "approximation": "asymptotic",
}


@functools.cache
def conventions_of(function: Callable[..., Any]) -> dict[str, tuple[Any, ...]]:
    """The values of each convention that `function` takes, its default first."""
    choices = {}
    for name, parameter in inspect.signature(function).parameters.items():
        if name in _CONVENTIONS:
            values = get_args(parameter.annotation) or (True, False)
            usable = (each for each in values if each not in ("auto", "monte-carlo"))
            choices[name] = tuple(sorted(usable, key=lambda each: each != parameter.default))
    return choices


def variants(function: Callable[..., Any], base: Mapping[str, Any]) -> Iterator[dict[str, Any]]:
    """Each way to change the conventions in `base` that can matter, the fewest changes first."""
    choices = conventions_of(function)
    current = {name: base.get(name, values[0]) for name, values in choices.items()}
    found = []
    for values in itertools.product(*choices.values()):
        chosen = dict(zip(choices, values))
        changes = {name: value for name, value in chosen.items() if value != current[name]}
        if all(_CONVENTIONS[name] in (None, chosen.get("method")) for name in changes):
            found.append(changes)
    return iter(sorted(found, key=len))


def spelled(options: Mapping[str, Any]) -> str:
    """Options as "name=value" words.

    >>> spelled({"method": "asymptotic", "continuity": False})
    'method=asymptotic continuity=false'
    """
    return " ".join(
        f"{name}={str(value).lower() if isinstance(value, bool) else value}"
        for name, value in options.items()
    )
