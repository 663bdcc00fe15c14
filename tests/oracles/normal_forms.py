"""The p-value and the fields of a statistic that has an exact law and a normal limit."""

from collections import namedtuple

from tests.oracles.common import exact_pvalue, is_exact, over_root, sign
from tests.oracles.continuous import normal_pvalue

# `step` is the continuity correction. law() gives the exact law of the statistic times `scale`.
Form = namedtuple("Form", "statistic mean variance step law scale", defaults=[None, 1])


def answer_for(
    form, *, alternative="two-sided", method="exact", two_sided="double", continuity=True, **_
):
    if is_exact(method):
        law = form.law()
        pvalue = exact_pvalue(law, form.statistic * form.scale, alternative, two_sided)
        return {"statistic": form.statistic, "pvalue": pvalue, "witness": law.witness}
    deviation = form.statistic - form.mean
    pvalue = normal_pvalue(deviation, form.variance, alternative, form.step * continuity)
    return {"statistic": form.statistic, "pvalue": pvalue, "witness": "closed-form"}


def z_of(form, *, alternative="two-sided", continuity=True, **_):
    """The correction moves the statistic against the tail; if two-sided, no further than 0."""
    if form.variance == 0:
        return None
    deviation, step = form.statistic - form.mean, form.step * continuity
    toward_zero = -sign(deviation) * min(step, abs(deviation))
    move = {"less": step, "greater": -step, "two-sided": toward_zero}[alternative]
    return over_root(deviation + move, form.variance)


def fields_for(form, **options):
    return {"null_mean": form.mean, "null_variance": form.variance, "z": z_of(form, **options)}
