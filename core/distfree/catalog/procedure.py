"""The record of a procedure, and the decorator that declares one."""

from __future__ import annotations

import inspect
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cached_property, wraps
from typing import Any, NamedTuple, TypedDict, TypeVar, Unpack, cast, get_args, get_origin

from distfree.catalog.arguments import SHARED_ARGUMENTS, Argument, Default
from distfree.catalog.claims import Claims
from distfree.catalog.designs import DESIGNS, Design
from distfree.catalog.drawing import Source
from distfree.catalog.probes import EVERY_SIZE
from distfree.errors import InputError
from distfree.laws.law import Law
from distfree.results import Interval, Result, TestResult

_Function = TypeVar("_Function", bound=Callable[..., object])
# The longest samples that are drawn at random: for a law that reaches far, and for any other.
_LONG_SAMPLE = 70
_SHORT_SAMPLE = 5
_SHORT_PAIRS = 7


class Tabulated(NamedTuple):
    """A test's untied law, made from its sample sizes, and the symbol of its statistic."""

    symbol: str
    law: Callable[..., Law]


class DesignOption(NamedTuple):
    """An option that chooses among designs."""

    name: str
    designs: Mapping[str, Design]


class Traits(TypedDict, total=False):
    """What a declaration may say besides the design. `Procedure` explains each."""

    aliases: Sequence[str]
    claims: Claims
    is_ordinal: bool
    arguments: Sequence[Argument]
    design_option: DesignOption
    inverts: Callable[..., TestResult]
    has_exact_law: bool
    is_symmetric: bool
    approximated: Sequence[str]
    reaches_far: bool
    probes: Sequence[str]
    compared_as: Mapping[str, Mapping[str, object]]
    tabulated: Tabulated
    on_request: Sequence[str]
    answers: Sequence[str]
    pvalue_lists: Sequence[str]
    shares: Sequence[str]


@dataclass(frozen=True, kw_only=True, eq=False)
class Procedure:
    """All that the commands and the tests know of a function."""

    function: Callable[..., Any]
    design: Design
    # Its other usual names, as the command line spells them. Two tests may share one.
    aliases: Sequence[str] = ()
    # What its alternatives say, if not what those of its design do.
    claims: Claims | None = None
    # Whether it uses only the order of the values, though it has no `order` option.
    is_ordinal: bool = False
    # Records for those of its arguments that other procedures do not share.
    arguments: Sequence[Argument] = ()
    design_option: DesignOption | None = None
    # For an interval, the test that it is dual to.
    inverts: Callable[..., TestResult] | None = None
    has_exact_law: bool = True
    # For a test or an interval, whether a mirror image of the data at most swaps its tails.
    is_symmetric: bool = True
    # The fields for which rival approximations are in print, under method="asymptotic".
    approximated: Sequence[str] = ()
    # Whether the exact method is quick for any samples of a hundred values.
    reaches_far: bool = False
    # Which of the design's probes tell its conventions apart, if not the usual ones.
    probes: Sequence[str] | None = None
    # Its rows in a side-by-side comparison: the label of each, and the options that it fixes.
    compared_as: Mapping[str, Mapping[str, object]] = field(default_factory=dict)
    tabulated: Tabulated | None = None
    # Options, or words such as "approximation=edgeworth", that older adapters cannot know. Only an
    # adapter that asks for one is sent it, and a case leaves such an option out at its default.
    on_request: Sequence[str] = ()
    # Its `answer_fields`, if its result is neither a test nor an interval.
    answers: Sequence[str] = ()
    # The fields that are lists of p-values.
    pvalue_lists: Sequence[str] = ()
    # Other fields that lie from 0 to 1, and have all their digits however small they are.
    shares: Sequence[str] = ()

    @property
    def name(self) -> str:
        """Its name in Python, in cases and in adapters."""
        return self.function.__name__

    @property
    def command(self) -> str:
        """Its name on the command line."""
        return command_spelling(self.name)

    @cached_property
    def _signature(self) -> inspect.Signature:
        return inspect.signature(self.function)

    @cached_property
    def parameters(self) -> dict[str, Argument]:
        """Every argument's record, with this function's values and default."""
        records = SHARED_ARGUMENTS | {argument.name: argument for argument in self.arguments}
        if self.spread:
            records[self.spread] = Argument(self.spread, "table", "one sample for each")
        found = {}
        for name, parameter in self._signature.parameters.items():
            if name not in records:
                raise TypeError(f"{self.name} takes {name}: declare an Argument of that name")
            values = _values(records[name], parameter.annotation)
            is_required = parameter.default is parameter.empty
            default = None if is_required else parameter.default
            found[name] = replace(
                records[name], values=values, default=default, is_required=is_required
            )
        return found

    @cached_property
    def spread(self) -> str | None:
        """The name of *groups, or the like."""
        parameters = self._signature.parameters.values()
        return next((each.name for each in parameters if each.kind is each.VAR_POSITIONAL), None)

    @cached_property
    def inputs(self) -> tuple[str, ...]:
        """The arguments that can be given by position."""
        parameters = self._signature.parameters.values()
        return tuple(each.name for each in parameters if each.kind is not each.KEYWORD_ONLY)

    @cached_property
    def options(self) -> tuple[str, ...]:
        """The keyword arguments that a case can give."""
        usable = (name for name, each in self.parameters.items() if each.is_in_cases)
        return tuple(name for name in usable if name not in self.inputs)

    @cached_property
    def required(self) -> tuple[str, ...]:
        """The arguments that have no default."""
        return tuple(name for name, each in self.parameters.items() if each.is_required)

    @cached_property
    def defaults(self) -> dict[str, Default]:
        """What a case means by leaving an argument out. Its method is never "auto"."""
        usable = (self.parameters[name] for name in (*self.inputs, *self.options))
        defaults = {each.name: each.default for each in usable if not each.is_required}
        if defaults.get("method") == "auto":
            defaults["method"] = "exact" if self.has_exact_law else "asymptotic"
        return defaults

    @cached_property
    def conventions(self) -> dict[str, tuple[str | bool, ...]]:
        """The values of each option on which programs differ, the default first."""
        return {
            name: tuple(
                sorted(
                    (value for value in each.values if value not in ("auto", "monte-carlo")),
                    key=lambda value: value != each.default,
                )
            )
            for name, each in self.parameters.items()
            if each.role == "convention"
        }

    @cached_property
    def questions(self) -> dict[str, tuple[str | bool, ...]]:
        """The values of each option that chooses what is computed, the default first."""
        records = (self.parameters[name] for name in self.options)
        return {
            each.name: tuple(sorted(each.values, key=lambda value: value != each.default))
            for each in records
            if (each.kind, each.role) == ("choice", "question")
            and each.name not in ("alternative", "nan_policy")
        }

    def requests_in(self, arguments: Mapping[str, object]) -> list[str]:
        """Those of `on_request` that a call with these arguments needs."""
        words = set()
        for name, value in arguments.items():
            if isinstance(value, str | bool) and value != self.defaults.get(name):
                words |= {name, f"{name}={value}"}
        return [word for word in self.on_request if word in words]

    def returns(self, kind: type) -> bool:
        """Whether its result is of this class."""
        annotation = self._signature.return_annotation
        returned = get_origin(annotation) or annotation
        return isinstance(returned, type) and issubclass(returned, kind)

    @property
    def is_test(self) -> bool:
        """Whether it gives a p-value."""
        return self.returns(TestResult)

    @property
    def has_pvalues(self) -> bool:
        """Whether it gives one p-value or several."""
        return self.is_test or bool(self.pvalue_lists)

    @property
    def interval(self) -> Procedure | None:
        """The interval that is dual to this test."""
        return next((each for each in PROCEDURES.values() if each.inverts is self.function), None)

    @property
    def answer_fields(self) -> tuple[str, ...]:
        """The fields that any library's version of it would have; none for a curve or the like."""
        if self.is_test:
            return ("statistic", "pvalue")
        if self.returns(Interval):
            return ("estimate", "low", "high", "achieved_level")
        if self.returns(Result):
            return tuple(self.answers)
        return ("values",) if self.returns(list) else ("value",)

    @property
    def pvalue_fields(self) -> tuple[str, ...]:
        """The names under which its result has a p-value, or a list of them."""
        return tuple(self.pvalue_lists) or ("pvalue",)

    @property
    def probe_names(self) -> Sequence[str]:
        """By default an exact test is probed without ties and with any that its design can have."""
        if self.probes is not None:
            return self.probes
        if not (self.is_test and self.has_exact_law and "method" in self.parameters):
            return ()
        if self.design.is_tallied:
            return tuple(self.design.probes)
        untied = EVERY_SIZE if self.reaches_far and self.design.untied else "no ties"
        return (untied, "ties") if "ties" in self.design.probes else (untied,)

    def design_for(self, options: Mapping[str, object]) -> Design:
        """The design, which an option may choose."""
        if self.design_option is None:
            return self.design
        chosen = str(options.get(self.design_option.name))
        return self.design_option.designs.get(chosen, self.design)

    @cached_property
    def _sample_names(self) -> tuple[str, ...]:
        if self.design.layout:
            return self.design.layout.inputs
        return tuple(name for name in self.inputs if self.parameters[name].kind == "sample")

    def samples_in(self, arguments: Mapping[str, Any]) -> list[Any]:
        """The data among a call's arguments."""
        if self.design.layout:
            return self.design.layout.samples_in(arguments)
        if self.spread:
            return list(arguments.get(self.spread, ()))
        return [arguments[name] for name in self._sample_names if arguments.get(name) is not None]

    def named(self, samples: Sequence[object]) -> dict[str, object]:
        """Samples, under the names of the arguments that take them."""
        if self.design.layout:
            return self.design.layout.named(samples)
        return {self.spread: samples} if self.spread else dict(zip(self._sample_names, samples))

    @cached_property
    def _keywords(self) -> dict[str, None]:
        return dict.fromkeys(name for name in self._signature.parameters if name != self.spread)

    def check_keywords(self, given: Mapping[str, object]) -> None:
        """Refuse a keyword that it lacks, and name the one that was probably meant."""
        if not given.keys() <= self._keywords.keys():
            from distfree.catalog.foreign import refusal  # only a mistake needs it

            raise refusal(self.name, given, self._keywords)

    def bound(self, inputs: Sequence[object], options: Mapping[str, object]) -> dict[str, object]:
        """The arguments of a call that gives its inputs by position, all by name."""
        self.check_keywords(options)
        try:
            return self._signature.bind(*inputs, **options).arguments
        except TypeError as error:
            raise InputError(f"{self.name}: {error}") from None

    @property
    def can_be_drawn(self) -> bool:
        """Whether its design gives all the arguments that it needs."""
        given = (*self._sample_names, self.spread, "cdf")
        return self.design.least > 0 and all(name in given for name in self.required)

    def draw(self, source: Source) -> dict[str, object]:
        """Random inputs, short enough for the exact method."""
        longest = _SHORT_PAIRS if self.design.is_paired and not self.spread else _SHORT_SAMPLE
        if self.reaches_far or self.defaults.get("method") != "exact":
            longest = _LONG_SAMPLE
        samples: list[list[Fraction]] = self.design.draw(source, longest)
        inputs = self.named(samples)
        if self.design.distribution and ("cdf" in self.required or source.whole(0, 1)):
            inputs["cdf"] = self.design.distribution
        return inputs

    def call(self, arguments: Mapping[str, Any], function: Callable[..., Any] | None = None) -> Any:
        """Call it by keyword; or `function`, which stands in for it."""
        keywords = dict(arguments)
        spread = keywords.pop(self.spread, ()) if self.spread else ()
        return (function or self.function)(*spread, **keywords)


def _values(argument: Argument, annotation: object) -> tuple[str | bool, ...]:
    if argument.kind == "flag":
        return (True, False)
    if argument.kind != "choice":
        return ()
    if not (words := tuple(_words(annotation))):
        raise TypeError(f"{argument.name} is a choice, so its annotation must be a Literal")
    return words


def _words(annotation: object) -> Iterator[str]:
    """The words of a Literal, also where it is part of a union."""
    for part in get_args(annotation):
        yield from [part] if isinstance(part, str) else _words(part)


def command_spelling(name: str) -> str:
    """A name as the command line spells it: signed_rank_test is signed-rank."""
    return name.lower().removesuffix("_test").replace("_", "-")


# Every declared procedure, by name. Importing distfree fills it.
PROCEDURES: dict[str, Procedure] = {}


def procedure(design: Design, **traits: Unpack[Traits]) -> Callable[[_Function], _Function]:
    """Enter a function in the catalog. It gains only a better error for a wrong keyword."""

    def declare(function: _Function) -> _Function:
        @wraps(function)
        def checked(*inputs: object, **options: object) -> object:
            record.check_keywords(options)
            return function(*inputs, **options)

        record = Procedure(function=checked, design=design, **traits)
        PROCEDURES[function.__name__] = record
        return cast(_Function, checked)

    return declare


def in_order() -> list[Procedure]:
    """Every procedure, by design."""
    return sorted(PROCEDURES.values(), key=lambda each: DESIGNS.index(each.design))


def tests_by_command() -> dict[str, Procedure]:
    """The hypothesis tests, by their names on the command line."""
    return {each.command: each for each in in_order() if each.is_test}
