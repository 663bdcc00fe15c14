"""Lilliefors' p-value above 0.1, where Dallal and Wilkinson's formula does not reach."""

from tests.oracles.common import mp, polynomial

# Gross and Ligges' polynomials in Stephens' modified D, each from where it starts.
PIECES = {
    "0.302": "2.76773 -19.828315 80.709644 -138.55152 81.218052",
    "0.5": "-4.901232 40.662806 -97.490286 94.029866 -32.355711",
    "0.9": "6.198765 -19.558097 23.186922 -12.234627 2.423045",
}


def central_pvalue(distance, size):
    """The least value that the pieces have ended on so far, and never below 0.1."""
    modified = distance * (mp.sqrt(size) - mp.mpf("0.01") + mp.mpf("0.85") / mp.sqrt(size))
    starts = [mp.mpf(start) for start in PIECES]
    pvalue = mp.one
    for start, end, coefficients in zip(starts, [*starts[1:], mp.inf], PIECES.values()):
        if modified >= start:
            pvalue = min(pvalue, polynomial(coefficients, min(modified, end)))
    return max(pvalue, mp.mpf("0.1"))
