"""Tests, intervals and estimates of location."""

from fractions import Fraction
from functools import partial

from tests.fuzz.drawing import ALTERNATIVES
from tests.fuzz.judging import Between, Near, real
from tests.fuzz.spelling import call
from tests.fuzz.trials import Trial, fuzzes, procedure_trial, value_trial
from tests.oracles import details, estimation, intervals, location
from tests.oracles.common import as_integers, is_infinite, shifted

BOTH = (True, False)
RULES = ("double", "distance")
DIFFERENCES = ("exact", "exact", "exact", "float64")
# Counts of arrangements pass 2^48 near 48 values, and 2^60 to 2^64 from 55 to 70.
SIZES = ((2, 11), (21, 54), (55, 70), (55, 70))
HUNDREDS = (71, 400)


def one_or_paired(draw, size, **style):
    return draw.samples(size, size, **style) if draw.chance(0.4) else draw.samples(size, **style)


def rank_options(draw, x):
    options = draw.options(alternative=ALTERNATIVES, two_sided=RULES, continuity=BOTH)
    return options | {"mu": draw.mu(x), "differences": draw.choice(DIFFERENCES)}


def bounded_options(draw):
    """For hundreds of untied values, where the bounded laws are found by inversion."""
    return {"method": "exact", "arithmetic": "bounded"} | draw.options(alternative=ALTERNATIVES)


def _ordinal_trial(draw, name, oracles):
    order = draw.sample(["fair", "good", "poor", "7", "10"], draw.randint(2, 5))
    words = [draw.choices(order, k=size) for size in draw.split(draw.size(*SIZES))]
    places = [[Fraction(order.index(word)) for word in sample] for sample in words]

    def oracle():
        return {field: value for each in oracles for field, value in each(*places).items()}

    return Trial(call(draw, name, *words, order=order, method="exact"), oracle)


@fuzzes("sign_test", "signed_rank_test", rounds=40)
def signs(draw, name):
    size = draw.size((1, 4), *SIZES, (71, 110), HUNDREDS)
    samples = one_or_paired(draw, size, infinite=True)
    options = rank_options(draw, samples[0]) | draw.options(zeros=("drop", "pratt", "split"))
    options |= draw.method(exact=name == "sign_test" or size <= 110)
    if name == "signed_rank_test":
        options |= draw.options(tie_correction=BOTH)
        if options["zeros"] == "drop" and options.get("method") == "exact" and draw.chance(0.3):
            options["law"] = "untied"
    oracles = getattr(location, name), getattr(details, name)
    yield procedure_trial(draw, name, oracles, samples, options, paired=True)
    if draw.chance(0.2):
        size = draw.randint(*((500, 3000) if name == "sign_test" else (100, 260)))
        share = draw.one_of(0.5, 0.5, draw.random())
        x = [Fraction(rank if draw.chance(share) else -rank) for rank in range(1, size + 1)]
        yield procedure_trial(draw, name, oracles, [x], bounded_options(draw))


@fuzzes("rank_sum_test", rounds=40)
def rank_sum(draw, name):
    size = draw.size(*SIZES, HUNDREDS)
    samples = draw.samples(*draw.split(size), infinite=True)
    options = rank_options(draw, samples[0]) | draw.options(tie_correction=BOTH)
    options |= draw.method(exact=size <= 90)
    if options.get("method") == "exact" and draw.chance(0.2):
        options["law"] = "untied"
    oracles = location.rank_sum_test, details.rank_sum_test
    yield procedure_trial(draw, name, oracles, samples, options)
    if draw.chance(0.15):
        shift = draw.one_of(0, draw.gauss(0, 1))
        m, n = draw.split(draw.randint(80, 180))
        x = [Fraction(repr(draw.gauss(shift, 1))) for _ in range(m)]
        y = [Fraction(repr(draw.gauss(0, 1))) for _ in range(n)]
        yield procedure_trial(draw, name, oracles, [x, y], bounded_options(draw))
    if draw.chance(0.15):
        yield _ordinal_trial(draw, name, oracles)


def dropped_fields(interval, samples, options, answer, values):
    """The k of an interval: one that gives the same interval when it is asked for."""

    def gives_the_same_interval(k):
        if k is None:
            return options.get("rule") == "conditional" or answer["achieved_level"] == 1
        again = interval(*samples, **{**options, "k": k})
        if options.get("rule") == "interpolated":
            return real(again["achieved_level"]) >= real(options["level"])
        return again == answer

    def is_one_more_than_k(position):
        return gives_the_same_interval(None if position is None else position - 1)

    return {"k": gives_the_same_interval, "position": is_one_more_than_k, "ordered_values": values}


@fuzzes("sign_interval", "signed_rank_interval", "rank_sum_interval", rounds=24)
def rank_intervals(draw, name):
    size = draw.size(*SIZES, HUNDREDS, HUNDREDS)
    is_large = size > 70 and name != "sign_interval"
    if name == "rank_sum_interval":
        samples = draw.samples(*draw.split(size), coarse=is_large)
        n, values = size, len(samples[0]) * len(samples[1])
    else:
        samples = one_or_paired(draw, size, coarse=is_large, infinite=name == "sign_interval")
        n, values = size, size if name == "sign_interval" else size * (size + 1) // 2
    options = {"level": draw.level(), "alternative": draw.choice(ALTERNATIVES)}
    options |= {"method": "asymptotic" if is_large or draw.chance(0.2) else "exact"}
    rules = ["conservative", "nearest"]
    if name == "sign_interval":
        rules.append("interpolated")
    if options["method"] == "exact":
        options |= draw.options(arithmetic=("auto", "rational", "bounded"))
        if size <= 9 and not any(is_infinite(value) for each in samples for value in each):
            rules += ["conditional", "conditional"]
    if draw.chance(0.2):
        options["k"] = draw.randrange((values + 1) // 2)
    else:
        options["rule"] = draw.choice(rules)
    if name != "rank_sum_interval":
        options["differences"] = draw.choice(DIFFERENCES)

    def oracle(*samples, **options):
        interval = getattr(intervals, name)
        answer = interval(*samples, **options)
        fields = answer | dropped_fields(interval, samples, options, answer, values) | {"n": n}
        fields["achieved_level"] = Near(answer["achieved_level"], 1)
        if options.get("rule") == "interpolated":  # its level is nominal, with a wide bound
            level, rounding = real(answer["achieved_level"]), 1e-10
            fields["achieved_level"] = Between(level - rounding, level + rounding)
            finite = [abs(value) for value in shifted(*samples) if isinstance(value, Fraction)]
            fields |= {end: Near(answer[end], max(finite, default=0)) for end in ("low", "high")}
        return fields | {
            "level": (lambda level: 0 < level < 1) if "k" in options else options["level"]
        }

    is_paired = name != "rank_sum_interval"
    yield procedure_trial(draw, name, [oracle], samples, options, paired=is_paired)


MEAN_PROCEDURES = [
    f"{design}{law}_{kind}"
    for design in ("", "two_sample_")
    for law in "tz"
    for kind in ("test", "interval")
]


@fuzzes(*MEAN_PROCEDURES, rounds=8)
def means(draw, name):
    is_student, is_paired = "t" in name.split("_"), not name.startswith("two_sample")
    sizes = [draw.size((2, 11), (12, 70), HUNDREDS) for _ in range(2)]
    samples = one_or_paired(draw, sizes[0]) if is_paired else draw.samples(*sizes)
    options = draw.options(alternative=ALTERNATIVES)
    if is_student and not is_paired:
        options |= draw.options(pooled=BOTH)
    is_test = name.endswith("test")
    options |= {"mu": draw.mu(samples[0])} if is_test else {"level": draw.level()}

    def oracle(x, y=None, **options):
        fields = (details.one_mean if is_paired else details.two_means)(x, y, **options)
        if fields["standard_error"] == 0:
            raise ZeroDivisionError("the standard error is 0")
        df = None
        if is_student:
            summary = location.one_sample_summary(x, y) if is_paired else None
            df = (summary or location.two_sample_summary(x, y, options["pooled"]))[2]
            fields["df"] = df
        if is_test:
            return getattr(location, name)(x, y, **options) | fields
        fields["critical_value"] = details.critical_value(
            options["level"], options["alternative"], df
        )
        return getattr(intervals, name)(x, y, **options) | fields | {"level": options["level"]}

    yield procedure_trial(draw, name, [oracle], samples, options, paired=is_paired)


def _median_of_pairs(x, y=None):
    """By sorting all the pairs, as integers."""
    pooled, scale = as_integers([*x, *(y or [])])
    first, second = pooled[: len(x)], pooled[len(x) :]
    if y is None:
        sums = [u + v for index, u in enumerate(first) for v in first[index:]]
        return estimation.middle(sums) / (2 * scale)
    return estimation.middle([u - v for u in first for v in second]) / scale


@fuzzes("hodges_lehmann", rounds=80)
def hodges_lehmann(draw, name):
    sizes = [draw.size((1, 70), (71, 250), (71, 250)) for _ in range(draw.one_of(1, 2, 2))]
    coarse = draw.chance(0.5)
    astride = draw.astride(*(draw.randint(100, 200) for _ in sizes), coarse=coarse)
    for samples in (draw.samples(*sizes, coarse=coarse), astride):
        yield Trial(call(draw, name, *samples), partial(_median_of_pairs, *samples))


@fuzzes("walsh_averages", "pairwise_differences", rounds=12)
def pairs(draw, name):
    sizes = [draw.size((1, 8), (9, 45)) for _ in range(1 if name == "walsh_averages" else 2)]
    yield value_trial(draw, name, getattr(location, name), *draw.samples(*sizes))


@fuzzes("probability_of_superiority", rounds=20)
def superiority(draw, name):
    samples = draw.samples(*draw.split(draw.size(*SIZES, HUNDREDS)), infinite=True)
    yield value_trial(draw, name, location.probability_of_superiority, *samples)


@fuzzes("ranks", rounds=20)
def ranks(draw, name):
    x = draw.values(draw.size(*SIZES, HUNDREDS), infinite=True)
    yield value_trial(draw, name, location.ranks, x, ties=draw.one_of("average", "min", "max"))


@fuzzes("signed_ranks", rounds=20)
def signed_ranks(draw, name):
    samples = one_or_paired(draw, draw.size(*SIZES, HUNDREDS), infinite=True)
    options = {"mu": draw.mu(samples[0]), "differences": draw.choice(DIFFERENCES)}
    yield value_trial(draw, name, location.signed_ranks, *samples, **options)


@fuzzes("mean", "median", "trimmed_mean", "quantile", "summary", rounds=16)
def estimates(draw, name):
    x = draw.values(draw.size(*SIZES, HUNDREDS))
    oracle = getattr(estimation, name)
    if name == "summary":
        yield procedure_trial(draw, name, [oracle, lambda x, **_: {"n": len(x)}], [x], {})
    elif name == "quantile":
        definitions = (*estimation.PLOTTING_CONSTANTS, "inverted-cdf", "averaged-inverted-cdf")
        probability = draw.one_of(draw.probability(), Fraction(draw.randint(0, len(x)), len(x)))
        yield value_trial(draw, name, oracle, x, probability, definition=draw.choice(definitions))
    elif name == "trimmed_mean":
        yield value_trial(draw, name, oracle, x, draw.probability() / 2)
    else:
        yield value_trial(draw, name, oracle, x)
