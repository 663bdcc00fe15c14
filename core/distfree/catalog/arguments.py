"""The inputs and options that procedures take: one record for each name."""

from dataclasses import dataclass
from typing import Literal, TypeAlias

from distfree.options import Method

Kind: TypeAlias = Literal[
    "sample",  # a list of numbers
    "table",  # a list of such lists
    "distribution",
    "choice",  # one of the words in its annotation
    "flag",
    "number",
    "whole",
    "text",  # a word, or a number in its place
    "object",  # only Python can pass it
]
Role: TypeAlias = Literal[
    "question",  # part of what is asked, such as the null value
    "convention",  # a choice on which sound programs differ
    "setting",  # how the work is done, which says nothing unless it is used
]
Default: TypeAlias = bool | int | float | str | None


@dataclass(frozen=True)
class Argument:
    """An input or an option. Its last three fields are filled in from each function's signature.

    A convention may matter under only the method that it `affects`, and only for data that hold
    what it `needs`. If it `is_always_named`, an account of a library states even its default.
    """

    name: str
    kind: Kind
    help: str
    role: Role = "question"
    affects: Method | None = None
    needs: Literal["ties", "zeros"] | None = None
    is_always_named: bool = False
    is_in_cases: bool = True
    is_on_command_line: bool = True
    spelling: str | None = None  # on the command line, if that is not its name
    may_be_table: bool = False
    may_be_rule: bool = False  # a number, or the name of a rule that chooses one
    values: tuple[str | bool, ...] = ()
    default: Default = None
    is_required: bool = False

    @property
    def flag(self) -> str:
        """Its flag on the command line."""
        return "--" + (self.spelling or self.name).replace("_", "-")


_SHARED = (
    Argument("x", "sample", "the values"),
    Argument("y", "sample", "the second sample"),
    Argument("table", "table", "the rows of counts"),
    Argument("cdf", "distribution", "for the tests of fit, such as 'Normal(0, 1)'"),
    Argument("distribution", "distribution", "the population, symmetric about its centre"),
    Argument("mu", "number", "the null value (default: 0)"),
    Argument("level", "number", "of the interval (default: 0.95)"),
    Argument("alpha", "number", "the size of the test"),
    Argument("proportion", "number", "the share that is trimmed from each end"),
    Argument("n", "whole", "the sample size"),
    Argument("alternative", "choice", "x against y or mu"),
    Argument(
        "method",
        "choice",
        "exact is the finite-sample law, given the ties",
        role="convention",
        is_always_named=True,
    ),
    Argument(
        "zeros",
        "choice",
        "drop them before ranking, or after (pratt), or give half to each side",
        role="convention",
        needs="zeros",
        is_always_named=True,
    ),
    Argument(
        "two_sided",
        "choice",
        "double the smaller tail, or count all values as far from the null mean",
        role="convention",
        affects="exact",
    ),
    Argument(
        "law",
        "choice",
        "untied ignores ties, as printed tables do",
        role="convention",
        affects="exact",
        needs="ties",
    ),
    Argument(
        "continuity",
        "flag",
        "correct the normal approximation for continuity",
        role="convention",
        affects="asymptotic",
        is_always_named=True,
    ),
    Argument(
        "tie_correction",
        "flag",
        "correct the approximation's variance for ties",
        role="convention",
        affects="asymptotic",
        needs="ties",
        is_always_named=True,
    ),
    Argument(
        "tie_scores",
        "choice",
        "a tie group gets the score of its midrank, or the average of its scores",
        role="convention",
        needs="ties",
    ),
    Argument(
        "approximation",
        "choice",
        "which asymptotic law is used",
        role="convention",
        affects="asymptotic",
    ),
    Argument(
        "differences",
        "choice",
        "float64 subtracts in doubles, as R and SciPy do",
        role="convention",
    ),
    Argument(
        "rule",
        "choice",
        "which of the attainable intervals is taken",
        role="convention",
        is_always_named=True,
    ),
    Argument("k", "whole", "drop this many values from each end", is_on_command_line=False),
    Argument("nan_policy", "choice", "omit drops missing values", is_on_command_line=False),
    Argument("order", "object", "ordinal categories, from lowest to highest", is_in_cases=False),
    Argument(
        "arithmetic",
        "choice",
        "bounded is the same exact law, to a proved error",
        role="setting",
        is_in_cases=False,
    ),
    Argument("resamples", "whole", "how many to draw", role="setting", may_be_table=True),
    Argument(
        "rng",
        "whole",
        "repeats a simulation (default: a new seed, which the result gives)",
        role="setting",
        spelling="seed",
    ),
    Argument("executor", "object", "shares the work", role="setting", is_in_cases=False),
    Argument("progress", "object", "is told of work done", role="setting", is_in_cases=False),
)
# A procedure declares any others beside its function.
SHARED_ARGUMENTS = {argument.name: argument for argument in _SHARED}
