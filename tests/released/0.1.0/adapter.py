"""A sign test whose doubled tail is not capped, and which reports the signed sum."""

import math

NAME, VERSION = "faulty", "1.0"
CONVENTIONS = [{"procedure": "sign_test", "convention": "signed-sum", "reason": "its manual"}]


def sign_test(x, mu, alternative):
    positive = sum(value > mu for value in x)
    negative = sum(value < mu for value in x)
    n = positive + negative
    less = sum(math.comb(n, k) for k in range(positive + 1)) / 2**n
    greater = sum(math.comb(n, k) for k in range(negative + 1)) / 2**n
    tails = {"less": less, "greater": greater, "two-sided": 2 * min(less, greater)}
    return {"statistic": positive - negative, "pvalue": tails[alternative]}


def signed_rank_test(x):
    raise ValueError("not ready")


def kde(x, bandwidth, kernel, at):
    return [0.25 for _ in at]


def rank_sum_test(x, y):
    return {"statistic": sum((a > b) + (a == b) / 2 for a in x for b in y)}
