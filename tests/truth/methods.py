"""The core's p-value as a function of the statistic and n, for each law and method."""

from fractions import Fraction
from functools import partial

from distfree.fit.anderson_darling import dagostino_stephens, marsaglia_limit
from distfree.fit.cramer_von_mises import csorgo_faraway_limit
from distfree.fit.inexact import from_table
from distfree.fit.lilliefors import dallal_wilkinson
from distfree.fit.shapiro_wilk import royston
from distfree.laws import tabulated

METHODS = {
    ("anderson-darling-fitted", "auto"): partial(from_table, tabulated.ANDERSON_DARLING_FITTED),
    ("anderson-darling-fitted", "asymptotic"): dagostino_stephens,
    ("anderson-darling-given", "auto"): partial(from_table, tabulated.ANDERSON_DARLING_GIVEN),
    ("anderson-darling-given", "asymptotic"): partial(marsaglia_limit, form="corrected"),
    ("anderson-darling-given", "limit"): partial(marsaglia_limit, form="limit"),
    ("cramer-von-mises", "auto"): partial(from_table, tabulated.CRAMER_VON_MISES),
    ("cramer-von-mises", "asymptotic"): partial(csorgo_faraway_limit, form="corrected"),
    ("cramer-von-mises", "limit"): partial(csorgo_faraway_limit, form="limit"),
    ("lilliefors", "auto"): partial(from_table, tabulated.LILLIEFORS),
    ("lilliefors", "asymptotic"): dallal_wilkinson,
    ("shapiro-wilk", "auto"): partial(from_table, tabulated.SHAPIRO_WILK),
    ("shapiro-wilk", "asymptotic"): royston,
}


def infer(law, method, statistic, n):
    return METHODS[law, method](Fraction(statistic), n)
