"""The one converter from what users pass to samples."""

import contextlib
import functools
import itertools
from collections.abc import Callable, Iterable, Mapping, Sequence
from fractions import Fraction
from typing import Any, TypeAlias

import numpy as np

from distfree.errors import DistfreeError, InputError, TooLargeError
from distfree.numbers import integers
from distfree.numbers.exact import MISSING, Ratio, is_missing, to_ratio
from distfree.numbers.integers import Array
from distfree.numbers.sample import Sample
from distfree.options import Differences, NanPolicy, check_choice

Data: TypeAlias = Iterable[Any]

# Text is taken to repeat if so many of its first items have fewer than so many distinct values.
_FIRST_TEXTS = 200
_DISTINCT_TEXTS = 180


class Reusable(list[Any]):
    """Values that are converted only once, however many procedures read them. Never change it."""

    converted: tuple[Sample, Array] | None = None

    @staticmethod
    def of(sample: Sample) -> "Reusable":
        """A sample that has been read, to be passed to a procedure as its data."""
        reusable = Reusable()
        reusable.converted = sample, np.zeros(len(sample), dtype=bool)
        return reusable


def as_items(values: Any, name: str) -> Any:
    """A list, an array or a Series: something one-dimensional that has a length."""
    if isinstance(values, str | bytes | Mapping) or not isinstance(values, Iterable):
        raise InputError(f"{name} must be a sequence of values, not a {type(values).__name__}")
    if len(shape := getattr(values, "shape", (0,))) != 1:
        raise InputError(f"{name} must be one-dimensional, but its shape is {tuple(shape)}")
    return values if hasattr(values, "shape") else list(values)


def require_order(values: object, name: str) -> None:
    """Refuse a set where a value's position means something."""
    if isinstance(values, set | frozenset):
        raise InputError(f"{name} is a set, which has no order; pass a list")


def _without_marks(values: Any) -> tuple[Any, Array]:
    """Take out what the container itself marks as missing, before it can change the type."""
    if hasattr(values, "mask") and isinstance(values, np.ndarray):
        return np.ma.compressed(values), np.ma.getmaskarray(values).copy()
    if hasattr(values, "dropna"):  # pandas
        return np.asarray(values.dropna()), np.array(values.isna())
    if hasattr(values, "drop_nulls"):  # polars
        return np.asarray(values.drop_nulls()), np.array(values.is_null())
    if isinstance(values, list):
        kinds = set(map(type, values))
        if kinds == {int}:
            values = integers.array_of(values)
        elif kinds in ({float}, {np.float64}, {np.float32}):
            values = np.array(values)
    return values, np.zeros(len(values), dtype=bool)


def _remembering(items: Any) -> Callable[[Any], Ratio]:
    """The converter; for text that repeats, one that parses each text once."""
    repeats = (
        len(items) > _FIRST_TEXTS
        and all(type(item) is str for item in items)
        and len(set(items[:_FIRST_TEXTS])) < _DISTINCT_TEXTS
    )
    return functools.cache(to_ratio) if repeats else to_ratio


def _read(values: Data, name: str) -> tuple[Sample, Array]:
    """The values that are present, and a mask of the positions that are missing."""
    if isinstance(values, Reusable):
        values.converted = values.converted or _read(list(values), name)
        return values.converted
    items, missing = _without_marks(as_items(values, name))
    kind = items.dtype.kind if isinstance(items, np.ndarray) else "O"
    if kind in "iub":
        whole = items.view(np.uint8) if kind == "b" else items
        return Sample(integers.alike(whole)[0].copy()), missing
    if kind == "f" and items.itemsize <= 8:
        if (gaps := np.isnan(items)).any():
            missing[~missing] = gaps
            items = items[~gaps]
        if items.itemsize < 8:  # its own shortest decimal, which a double keeps
            distinct, inverse = np.unique(items, return_inverse=True)
            decimals = [float(np.format_float_scientific(item, unique=True)) for item in distinct]
            items = np.array(decimals)[inverse]
        return Sample.of_floats(items.astype(float)), missing
    ratios: list[Ratio] = []
    try:
        ratios.extend(map(_remembering(items), items))
    except (InputError, TooLargeError) as error:
        raise type(error)(f"{name}[{np.flatnonzero(~missing)[len(ratios)]}] {error}") from None
    if MISSING in ratios:
        missing[~missing] = [ratio == MISSING for ratio in ratios]
        ratios = [ratio for ratio in ratios if ratio != MISSING]
    return Sample.of_ratios(ratios), missing


def read_columns(
    columns: Mapping[str, Data], nan_policy: NanPolicy, order: Sequence[object] | None = None
) -> tuple[list[Sample], int]:
    """Read columns of equal length; return them and the number of incomplete rows dropped."""
    check_choice("nan_policy", nan_policy, NanPolicy)
    if order is not None:
        columns = {name: _codes(values, order, name) for name, values in columns.items()}
    read = {name: _read(values, name) for name, values in columns.items()}
    lengths = {name: len(missing) for name, (_, missing) in read.items()}
    if len(set(lengths.values())) > 1:
        first, *others = lengths
        other = next(name for name in others if lengths[name] != lengths[first])
        sizes = " and ".join(f"{name} has {lengths[name]}" for name in (first, other))
        raise InputError(f"paired values must be equal in number, but {sizes}")
    for name, (_, missing) in read.items():
        if nan_policy == "raise" and missing.any():
            raise InputError(
                f"{name}[{int(missing.argmax())}] is missing (NaN or None); "
                'nan_policy="omit" drops missing values'
            )
    dropped = np.logical_or.reduce([missing for _, missing in read.values()])
    if dropped.all():
        cause = "has nothing left once missing values are dropped" if dropped.size else "is empty"
        raise InputError(f"{next(iter(columns))} {cause}")
    if not dropped.any():
        return [sample for sample, _ in read.values()], 0
    return [sample.take(~dropped[~gaps]) for sample, gaps in read.values()], int(dropped.sum())


def read_matched(
    columns: Mapping[str, Data], nan_policy: NanPolicy, order: Sequence[object] | None = None
) -> tuple[list[Sample], int]:
    """As `read_columns`, but refusing sets. The paired procedures of 0.1.0 must still take them."""
    for name, values in columns.items():
        require_order(values, name)
    return read_columns(columns, nan_policy, order)


def read_sample(
    values: Data, nan_policy: NanPolicy = "raise", name: str = "x"
) -> tuple[Sample, int]:
    """Read one sample; return it and the number of missing values dropped."""
    (sample,), omitted = read_columns({name: values}, nan_policy)
    return sample, omitted


def read_fractions(
    values: Data, nan_policy: NanPolicy = "raise", name: str = "x"
) -> list[Fraction]:
    """Read one finite sample as plain Fractions."""
    return read_sample(values, nan_policy, name)[0].fractions(name)


def read_groups(
    groups: Mapping[str, Data], nan_policy: NanPolicy, order: Sequence[object] | None = None
) -> tuple[list[Sample], int]:
    """Read independent samples. `order` lists ordinal categories from lowest to highest."""
    if order is not None:
        groups = {name: _codes(values, order, name) for name, values in groups.items()}
    read = [read_sample(values, nan_policy, name) for name, values in groups.items()]
    return [sample for sample, _ in read], sum(omitted for _, omitted in read)


def _end_to_end(groups: Sequence[Any]) -> Data | None:
    """Plain lists, or plain arrays of one type, as one; None for anything else."""
    if all(type(group) in (list, tuple) for group in groups):
        return list(itertools.chain.from_iterable(groups))
    are_arrays = all(type(group) is np.ndarray and group.ndim == 1 for group in groups)
    if are_arrays and len({group.dtype for group in groups}) == 1:
        return np.concatenate(groups)
    return None


def read_pooled(
    groups: Mapping[str, Data], nan_policy: NanPolicy, order: Sequence[object] | None = None
) -> tuple[list[Sample], Array, int]:
    """Read very many samples: their values end to end, in parts; their sizes; and those dropped.

    They are read as one where that can be done. Else, and to name a fault, each is read alone.
    """
    check_choice("nan_policy", nan_policy, NanPolicy)
    given: list[Any] = list(groups.values())
    if (joined := _end_to_end(given)) is not None:
        with contextlib.suppress(DistfreeError):
            sample, missing = _read(joined if order is None else _codes(joined, order, ""), "")
            labels = np.repeat(np.arange(len(given)), list(map(len, given)))
            sizes = np.bincount(labels[~missing], minlength=len(given))
            if sizes.all() and (nan_policy == "omit" or not missing.any()):
                return [sample], sizes, int(missing.sum())
    samples, omitted = read_groups(groups, nan_policy, order)
    return samples, np.array(list(map(len, samples))), omitted


def _is_hashable(value: object) -> bool:
    try:
        hash(value)
    except TypeError:
        return False
    return True


def _codes(values: Data, order: Sequence[object], name: str) -> list[int | None]:
    categories = list(as_items(order, "order"))
    if not all(map(_is_hashable, categories)):
        raise InputError("order must list single values, such as texts or numbers")
    places = {category: place for place, category in enumerate(categories)}
    if len(places) < len(categories):
        raise InputError("order lists a category twice")
    codes: list[int | None] = []
    for position, value in enumerate(as_items(values, name)):
        if is_missing(value):
            codes.append(None)
        elif _is_hashable(value) and value in places:
            codes.append(places[value])
        else:
            raise InputError(f"{name}[{position}] is {value!r}, which order does not list")
    return codes


def subtract(x: Sample, y: Sample | None, mu: Fraction, differences: Differences) -> Sample:
    """x - y - mu: exactly, or step by step in doubles as R and SciPy do."""
    check_choice("differences", differences, Differences)
    exact = (x if y is None else x.minus(y)).shifted(mu)
    if differences == "exact":
        return exact
    shift = Sample.of_ratios([mu.as_integer_ratio()]).doubles()
    with np.errstate(over="ignore"):
        return Sample.of_floats(x.doubles() - (0 if y is None else y.doubles()) - shift)


def read_differences(
    x: Data,
    y: Data | None,
    mu: Fraction = Fraction(0),
    differences: Differences = "exact",
    nan_policy: NanPolicy = "raise",
) -> tuple[Sample, int]:
    """Read x - mu, or the paired x - y - mu; also return the number of rows dropped."""
    samples, omitted = read_columns({"x": x} if y is None else {"x": x, "y": y}, nan_policy)
    return subtract(samples[0], None if y is None else samples[1], mu, differences), omitted
