"""scipy.stats. Each declared convention is stated in the function's own documentation."""

# ruff: noqa: F403
import scipy

from distfree_tools.suite.targets.builtin.scipy_adapter.association import *
from distfree_tools.suite.targets.builtin.scipy_adapter.blocks import *
from distfree_tools.suite.targets.builtin.scipy_adapter.counts import *
from distfree_tools.suite.targets.builtin.scipy_adapter.estimates import *
from distfree_tools.suite.targets.builtin.scipy_adapter.fit import *
from distfree_tools.suite.targets.builtin.scipy_adapter.location import *
from distfree_tools.suite.targets.builtin.scipy_adapter.scale import *
from distfree_tools.suite.targets.builtin.scipy_adapter.trend import *

NAME = "SciPy"
VERSION = scipy.__version__
CONVENTIONS = [
    {
        "procedure": "signed_rank_test",
        "convention": "law=untied",
        "when": "ties",
        "reason": "'exact' is documented as inexact with ties or zeros",
    },
    {
        "procedure": "rank_sum_test",
        "convention": "law=untied",
        "when": "ties",
        "reason": "'exact' is documented as not corrected for ties",
    },
    {
        "procedure": "ks_two_sample_test",
        "convention": "law=untied",
        "when": "ties",
        "reason": "the samples are documented as continuous",
    },
    {
        "procedure": "permutation_test",
        "convention": "float64-statistics",
        "when": "always",
        "reason": "the docs warn that its tolerance may not suffice",
    },
    {
        "procedure": "anderson_darling_test",
        "convention": "table-range",
        "when": "always",
        "reason": "p is documented as interpolated in a table that runs from 1% to 15%",
    },
    {
        "procedure": "cramer_von_mises_two_sample_test",
        "convention": "midrank-formula",
        "when": "conservative",
        "reason": "the docs give the formula, and call p conservative under ties",
    },
    {
        "procedure": "page_test",
        "convention": "untied-page-law",
        "when": "ties",
        "reason": "the p-values are documented as not adjusted for ties",
    },
    {
        "procedure": "page_test",
        "convention": "tie_correction=false",
        "when": "ties",
        "reason": "the docs give the variance for untied blocks",
    },
    {
        "procedure": "median_test",
        "convention": "corrected-statistic",
        "when": "always",
        "reason": "Yates' correction is documented as applied to the statistic",
    },
    {
        "procedure": "brunner_munzel_test",
        "convention": "opposite-sign",
        "when": "always",
        "reason": "in the docs' example, as in the paper, W is positive if y is larger",
    },
]
