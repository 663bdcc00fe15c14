"""Fields that an adapter gives under a name that the suite would pass over."""

from collections.abc import Collection, Iterable, Mapping

from distfree_tools.suite.procedures import ANSWER_FIELDS

# What libraries call a field, in lower case and without punctuation.
_OTHER_NAMES = {
    "pvalue": ("p", "pval", "pvals", "prob", "punc"),
    "statistic": ("stat", "teststat", "teststatistic"),
    "estimate": ("est",),
    "low": ("lo", "lower", "lowerbound", "cilow", "cilower", "conflow"),
    "high": ("hi", "upper", "upperbound", "cihigh", "ciupper", "confhigh"),
    "value": ("val",),
    "statistics": ("stats", "stat"),
    "pvalues": ("p", "ps", "pval", "pvals", "punc"),
    "adjusted_pvalues": ("adjusted", "padj", "padjusted", "pcorr", "pvalscorrected"),
}
_SHORTEST_WITH_TYPOS = 5  # letters; tau_a and tau_b are two fields
_LONGEST_NAME = 40


def _letters(name: str) -> str:
    return "".join(filter(str.isalnum, name.lower()))


def _with_one_dropped(word: str) -> set[str]:
    return {word, *(word[:place] + word[place + 1 :] for place in range(len(word)))}


def _is_meant_as(given: str, field: str) -> bool:
    """But for case and punctuation, it is the field, another name of it, or one slip away."""
    word, right = _letters(given), _letters(field)
    if word == right or word in _OTHER_NAMES.get(field, ()):
        return True
    # With another first letter it is another field: zstatistic is no statistic.
    if len(right) < _SHORTEST_WITH_TYPOS or word[:1] != right[:1]:
        return False
    return bool(_with_one_dropped(word) & _with_one_dropped(right))


def misspelling(result: object, asked: Collection[str], found: Collection[str]) -> str | None:
    """The complaint, if a usual field that was not found is among a result's keys or attributes.

    A name that is near a further field's, as `size` is near `sizes`, may well mean another thing.
    """
    if not (missing := [field for field in asked if field in ANSWER_FIELDS and field not in found]):
        return None
    is_mapping = isinstance(result, Mapping)
    names: Iterable[object] = result if isinstance(result, Mapping) else dir(result)
    for given in map(str, names):
        if given in asked or given.startswith("_") or len(given) > _LONGEST_NAME:
            continue
        for field in missing:
            is_meant = _is_meant_as(given, field)
            if is_meant and (is_mapping or not callable(getattr(type(result), given, None))):
                return f'the field "{given}" is misspelt: call it "{field}"'
    return None
