"""Oracles for distfree, written from the definitions and sharing no code with the package.

Each takes lists of Fractions, ignores keywords it does not know, and returns a dict of Fractions
(60-digit mpf where irrational, math.inf where unbounded). The key "witness" says how the answer
was reached: "brute-force" lists every arrangement, "counting" is a big-integer recurrence for
sizes beyond that, and "closed-form" is a formula. A statistic of 0/0 raises ZeroDivisionError.
"""
