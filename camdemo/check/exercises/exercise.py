"""The record that describes one checked function, and when an answer counts as right."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from camdemo.check.exercises.cases import CaseGenerator
from camdemo.check.exercises.signature import Signature
from camdemo.check.process.program import request
from camdemo.check.process.replies import Numbers
from camdemo.rotation import Quaternion

TOLERANCE = 0.1  # degrees


class Conventions(NamedTuple):
    order: str = "XYZ"
    # The camera of ours that the student's is compared with.
    against: str = "quat"


class LikelyMistake(NamedTuple):
    """A way to read a function's inputs and answers under which they would be right."""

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


class StarterText(NamedTuple):
    """For an exercise that is not a plain function."""

    python: str
    cpp: str
    cpp_dispatch: str


@dataclass(frozen=True)
class Exercise:
    signature: Signature
    # The starter's description, a line each. $order and $product stand for the Euler order.
    task: tuple[str, ...]
    reference: Callable[[Numbers, Conventions], Numbers]
    # The inputs to try, simplest first, for an Euler order.
    cases: Callable[[CaseGenerator, str], Iterable[Iterable[float]]]
    likely_mistakes: Callable[[Conventions], Iterable[LikelyMistake]]
    # The mistake that a failure on this input alone would be. Empty for an ordinary input.
    edge_case: Callable[[Numbers, Conventions], str] = lambda numbers, conventions: ""
    # For a function with many right answers: the rotation that an answer stands for.
    as_rotation: Callable[[Numbers, Conventions], Quaternion] | None = None
    # For a function whose results are sums of products: what each result is called.
    result_names: Sequence[str] = ()
    # The functions that a student is likely to call in this one.
    usually_calls: tuple[str, ...] = ()
    # A class needs these three: its own requests for a case, the case in words, and its starter.
    own_requests: Callable[[Numbers], list[str]] | None = None
    own_description: Callable[[Numbers], str] | None = None
    own_starter: StarterText | None = None

    @property
    def name(self) -> str:
        return self.signature.name

    @property
    def is_function(self) -> bool:
        return self.own_requests is None

    def inputs(self, order: str) -> list[Numbers]:
        """The same on every run."""
        cases = self.cases(CaseGenerator(self.name), order)
        return [tuple(map(float, case)) for case in cases]

    def requests(self, numbers: Numbers) -> list[str]:
        """The reply to the last one is the answer."""
        if self.own_requests:
            return self.own_requests(numbers)
        return [request(self.name, numbers)]

    def is_right(self, numbers: Numbers, answer: Numbers, conventions: Conventions) -> bool:
        if not all(map(math.isfinite, answer)):
            return False
        if self.as_rotation:
            return self.degrees_off(numbers, answer, conventions) <= TOLERANCE
        expected = self.reference(numbers, conventions)
        return math.dist(answer, expected) <= math.radians(TOLERANCE) * math.hypot(*expected)

    def degrees_off(self, numbers: Numbers, answer: Numbers, conventions: Conventions) -> float:
        """NaN if the answer stands for no rotation."""
        if self.as_rotation is None:
            return math.nan
        try:
            expected = self.as_rotation(self.reference(numbers, conventions), conventions)
            return expected.angle_to(self.as_rotation(answer, conventions))
        except ValueError:
            return math.nan


def as_quaternion(answer: Numbers, conventions: Conventions) -> Quaternion:
    """`as_rotation` for a function that returns a quaternion."""
    return Quaternion(*answer)
