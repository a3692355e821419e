"""The record that describes one checked function, and when an answer counts as right."""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import NamedTuple

from camdemo.check.conventions import Conventions, NumberConvention
from camdemo.check.exercises.cases import CaseGenerator
from camdemo.check.exercises.signature import Signature, in_convention
from camdemo.check.process.program import request
from camdemo.check.process.replies import Numbers
from camdemo.rotation import Quaternion

TOLERANCE = 0.1  # degrees


class LikelyMistake(NamedTuple):
    """It is a way to read a function's inputs and answers under which they would be right."""

    # A key of `MISTAKES`, and the words that fill the gap in its explanation.
    name: str
    detail: str = ""
    # From the numbers that were sent to those that the function took them for.
    input_as_read: Callable[[Numbers], Numbers] = tuple
    # From those numbers and its answer to the answer that it meant.
    answer_as_meant: Callable[[Numbers, Numbers], Numbers] = lambda numbers, answer: answer
    # The conventions that it follows instead of the ones asked for.
    order: str | None = None
    against: str | None = None
    # For a mistake that loses information, so that no answer can be read back: what it gives.
    wrong_formula: Callable[[Numbers], Iterable[float]] | None = None


class OtherNames(NamedTuple):
    """It lists what a function is called in other people's files.

    Each is a regular expression for part of a name, in lower case and without underscores.
    """

    # A name must have one of these.
    usual: str
    # It may have these too.
    extra: str = ""
    # A whole name that often means something else, and so counts only if the function is right.
    possible: str = ""


class StarterText(NamedTuple):
    """An exercise that is not a plain function has this text in the starters."""

    python: str
    cpp: str
    cpp_dispatch: str


@dataclass(frozen=True, eq=False)
class Exercise:
    signature: Signature
    # The starter's description, a line each. $order and $product stand for the Euler order,
    # and $unit for the unit of angles.
    task: tuple[str, ...]
    # The built-in lesson that teaches it.
    lesson: str
    reference: Callable[[Numbers, Conventions], Numbers]
    # The inputs to try, simplest first, for an Euler order.
    cases: Callable[[CaseGenerator, str], Iterable[Iterable[float]]]
    # An entry that depends on the signature or the conventions is a function of those.
    mistakes: Sequence[LikelyMistake | Callable[[Signature, Conventions], Iterable[LikelyMistake]]]
    # The mistake that a failure on this input alone would be. Empty for an ordinary input.
    edge_case: Callable[[Numbers, Conventions], str] = lambda numbers, conventions: ""
    # For a function with many right answers: the rotation that an answer stands for.
    as_rotation: Callable[[Numbers, Conventions], Quaternion] | None = None
    # For a function whose results are sums of products: what each result is called.
    result_names: Sequence[str] = ()
    # The functions that a student is likely to call in this one.
    usually_calls: tuple[str, ...] = ()
    # In degrees, for a function with `as_rotation`.
    tolerance: Callable[[Numbers, Conventions], float] = lambda numbers, conventions: TOLERANCE
    # The quaternion that it returns must have length 1.
    returns_unit: bool = False
    # Groups of inputs on which a wrong function may still be right. Each key follows "when".
    input_groups: Mapping[str, Callable[[Numbers], bool]] = field(default_factory=dict)
    # It is reported only for a program that has it.
    is_optional: bool = False
    # False for one that no starter has, and that only a Python file is ever asked for.
    is_in_the_protocol: bool = True
    other_names: OtherNames | None = None
    # The same case with inputs of length 1, which is all that some other people's files take.
    with_unit_input: Callable[[Numbers], Numbers] | None = None
    # A class needs these three: its own requests for a case, the case in words with so many
    # decimals, and its starter.
    own_requests: Callable[[Numbers, NumberConvention], list[str]] | None = None
    own_description: Callable[[Numbers, int | None], str] | None = None
    own_starter: StarterText | None = None

    @property
    def name(self) -> str:
        return self.signature.name

    @property
    def is_function(self) -> bool:
        return self.own_requests is None

    @cache  # noqa: B019 - an exercise lives as long as the program
    def inputs(self, order: str) -> Sequence[Numbers]:
        """Return the cases, which are the same on every run."""
        cases = self.cases(CaseGenerator(self.name), order)
        return [tuple(map(float, case)) for case in cases]

    def likely_mistakes(self, conventions: Conventions) -> Iterator[LikelyMistake]:
        for entry in self.mistakes:
            yield from entry(self.signature, conventions) if callable(entry) else [entry]

    def requests(self, numbers: Numbers, convention: NumberConvention) -> list[str]:
        """The reply to the last one is the answer."""
        if self.own_requests:
            return self.own_requests(numbers, convention)
        kinds = self.signature.parameters.values()
        return [request(self.name, in_convention(numbers, kinds, convention))]

    def is_right(self, numbers: Numbers, answer: Numbers, conventions: Conventions) -> bool:
        if not all(map(math.isfinite, answer)):
            return False
        if self.as_rotation:
            degrees = self.degrees_off(numbers, answer, conventions)
            return degrees <= self.tolerance(numbers, conventions)
        return are_close(answer, self.reference(numbers, conventions))

    def degrees_off(self, numbers: Numbers, answer: Numbers, conventions: Conventions) -> float:
        """Return the error in degrees, or NaN if the answer stands for no rotation."""
        if self.as_rotation is None:
            return math.nan
        try:
            expected = self.as_rotation(self.reference(numbers, conventions), conventions)
            return expected.angle_to(self.as_rotation(answer, conventions))
        except ValueError:
            return math.nan


def are_close(answer: Numbers, expected: Numbers) -> bool:
    return math.dist(answer, expected) <= math.radians(TOLERANCE) * math.hypot(*expected)


def as_quaternion(answer: Numbers, conventions: Conventions) -> Quaternion:
    return Quaternion(*answer)
