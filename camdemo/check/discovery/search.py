"""Choosing, by trial calls, the way to call a function under which it is most nearly right."""

from collections.abc import Iterator, Sequence
from enum import IntEnum
from functools import cached_property
from typing import NamedTuple

from camdemo.check.conventions import Conventions, NumberConvention
from camdemo.check.discovery.calls import (
    Call,
    CallConvention,
    call_conventions,
    layouts,
    parameters_of,
)
from camdemo.check.discovery.candidates import Candidate
from camdemo.check.discovery.descriptions import why_it_may_be_inverse
from camdemo.check.discovery.forms import Builder
from camdemo.check.discovery.quaternion_types import QuaternionType
from camdemo.check.discovery.trial_calls import Outcome, attempt, furthest
from camdemo.check.exercises.exercise import Exercise
from camdemo.check.exercises.signature import QUATERNION
from camdemo.check.grading.diagnosis import Hypothesis, Trial
from camdemo.check.grading.observations import right_components
from camdemo.check.process.replies import Numbers, Reply
from camdemo.check.python_runner.explanations import NOT_WRITTEN, is_empty
from camdemo.rotation import ORDERS

_USUAL_ORDERS = tuple(dict.fromkeys(("ZYX", *ORDERS)))
# The first cases of an exercise are the simplest, and its last ordinary ones are random.
_SIMPLE_PROBES = 6
_RANDOM_PROBES = 4
# If a wrong function gets so many of its numbers right, we have understood what it is for.
_SHARE_OF_SIMPLE = 0.75
_SHARE_OF_RANDOM = 0.2


class Fit(IntEnum):
    NONE = 0
    PARTLY_RIGHT = 1
    KNOWN_MISTAKE = 2
    RIGHT = 3


class Match(NamedTuple):
    call: Call
    fit: Fit
    # Of the numbers in its answers.
    share_right: float = 1.0

    @property
    def rank(self) -> tuple[Fit, float]:
        return self.fit, self.share_right


class Search:
    """A search is for one exercise, with one type of quaternion."""

    def __init__(
        self,
        exercise: Exercise,
        quaternion: QuaternionType,
        vectors: Sequence[Builder],
        partner: CallConvention | None = None,
    ) -> None:
        self._exercise = exercise
        self._quaternion = quaternion
        self._vectors = vectors
        # Of the function that undoes this one, if that is right.
        self._partner = partner
        # Why each candidate with a usual name could not be judged.
        self.obstacles: dict[Candidate, str] = {}
        # For each of those, a call that raises an error that no argument could cause.
        self._crashes: dict[Candidate, Call] = {}
        # For each of those, a call that returns None and changes nothing.
        self._without_result: dict[Candidate, Call] = {}
        # Those that give the inverse rotation and may mean to, each with the reason.
        self.inverses: dict[Candidate, str] = {}
        # How far any call that failed had got.
        self.most_instructions = 0

    def with_the_other_unit(self, right: Match) -> Match:
        """A function with a flag for its unit is right only if it is right both ways."""
        other = right.call.layout.candidate.with_the_other_unit()
        found = self.best([other]) if other else None
        return found if found and found.fit is Fit.KNOWN_MISTAKE else right

    def crash(self, found: Match | None) -> Call | None:
        """Return a call that crashed in `best`. An understood function shows its errors later."""
        is_understood = found is not None and found.fit is not Fit.NONE
        for candidate, call in self._crashes.items():
            if candidate in self.obstacles or not is_understood:
                return call
        return None

    def right(self, candidates: Sequence[Candidate]) -> Call | None:
        calls = (self._right(self._ways_to_call(each)) for each in candidates)
        return next(filter(None, calls), None)

    def best(self, candidates: Sequence[Candidate]) -> Match | None:
        """Return the best match. An ambiguous name never hides a mistake under a usual name."""
        found = self._best_of([each for each in candidates if each.is_certain])
        if found and found.fit is not Fit.NONE:
            return found
        for candidate in (each for each in candidates if not each.is_certain):
            ways = self._ways_to_call(candidate)
            if right := self._right(ways):
                return Match(right, Fit.RIGHT)
            if ways:
                self.obstacles[candidate] = (
                    f"If {candidate.label} is meant to be this function, it is wrong. "
                    "Give it the usual name to see why."
                )
        return found

    def note_inverses(self, candidates: Sequence[Candidate]) -> None:
        """Add to `inverses` from functions that are not otherwise tried for this exercise."""
        for candidate in candidates:
            self._note_inverse(self._ways_to_call(candidate._replace(is_certain=False)))

    def _best_of(self, candidates: Sequence[Candidate]) -> Match | None:
        callable_ways = [self._ways_to_call(each) for each in candidates]
        for ways in callable_ways:
            if right := self._right(ways):
                return Match(right, Fit.RIGHT)
        for ways in callable_ways:
            self._note_inverse(ways)
        # One wrong sign can be as near to another order as to its own.
        orders = [self._partner.order] if self._partner else _USUAL_ORDERS
        rated = [
            self._rated(call)
            for candidate, ways in zip(candidates, callable_ways, strict=True)
            if candidate not in self.inverses
            for way in self._distinct(ways)
            for call in self._in_each_convention(way, orders)
        ]
        if is_unambiguous(self._exercise, self._quaternion):
            rated += [Match(call, Fit.NONE, 0.0) for call in self._without_result.values()]
        return max(rated, key=lambda found: found.rank, default=None)

    def _note_inverse(self, ways: Sequence[Call]) -> None:
        for way in self._distinct(ways):
            reason = why_it_may_be_inverse(way)
            if reason and "inverted" in self._fitting_mistakes(way, self._answers(way)):
                self.inverses[way.layout.candidate] = reason
                return

    @cached_property
    def _cases(self) -> list[Numbers]:
        to_unit = self._exercise.with_unit_input or tuple
        return [to_unit(case) for case in self._exercise.inputs("XYZ")]

    @cached_property
    def _probes(self) -> list[Numbers]:
        edge_case = self._exercise.edge_case
        ordinary = [case for case in self._cases if not edge_case(case, Conventions())]
        # Random ones first: they refute a wrong guess at once.
        return [*ordinary[-_RANDOM_PROBES:], *ordinary[:_SIMPLE_PROBES]]

    def _ways_to_call(self, candidate: Candidate) -> list[Call]:
        """Return the calls under which it returns the right count of numbers."""
        if is_empty(candidate.function):
            if candidate.is_certain:
                self.obstacles[candidate] = f"{candidate.label} {NOT_WRITTEN}."
            return []
        ways = []
        failures = []
        for layout in layouts(self._exercise, candidate, self._quaternion, self._vectors):
            call = Call(self._exercise, self._quaternion, layout)
            for probe in (self._probes[0], self._probes[-1]):
                call, outcome = _tried(call, probe)
                if not outcome.failure:
                    ways.append(call)
                    break
                failures.append(outcome)
                self.most_instructions = max(self.most_instructions, outcome.instructions)
                if outcome.is_a_bug and candidate.is_certain:
                    self._crashes.setdefault(candidate, call)
                if outcome.returns_none and candidate.is_certain:
                    self._without_result.setdefault(candidate, call)
                if outcome.never_returns:
                    break
            if outcome.never_returns:
                break
        if candidate.is_certain and not ways:
            parameters = ", ".join(candidate.parameters)
            wanted = ", ".join(parameters_of(self._exercise))
            cause = furthest(failures).failure if failures else f"does not take ({wanted})"
            self.obstacles[candidate] = f"{candidate.label}({parameters}) {cause}."
        return ways

    def _right(self, ways: Sequence[Call]) -> Call | None:
        for way in self._distinct(ways):
            for call in self._in_each_convention(way):
                if all(self._is_right(call, probe) for probe in self._probes):
                    return self._most_reliable(ways, call)
        return None

    def _distinct(self, ways: Sequence[Call]) -> list[Call]:
        """A list and an array mostly give the same answers, and then one stands for both."""
        by_answers: dict[str, Call] = {}
        for way in ways:
            probes = (self._probes[0], self._probes[-1])
            answers = [attempt(way.answer, probe).value or () for probe in probes]
            key = " ".join(f"{number:z.4f}" for answer in answers for number in answer)
            by_answers.setdefault(key, way)
        return list(by_answers.values())

    def _most_reliable(self, ways: Sequence[Call], chosen: Call) -> Call:
        """A rare branch may need a list where the others take an array too."""
        alike = [way._replace(convention=chosen.convention) for way in ways]
        alike = [call for call in alike if self._is_right(call, self._probes[0])]
        best = chosen
        fewest = len(self._cases) + 1
        for call in alike if len(alike) > 1 else ():
            failures = 0
            for case in self._cases:
                outcome = attempt(call.answer, case)
                if outcome.never_returns:
                    return best
                if outcome.failure or not self._accepts(call, case, outcome.value):
                    failures += 1
            if failures == 0:
                return call
            if failures < fewest:
                best = call
                fewest = failures
        return best

    def _in_each_convention(
        self, way: Call, orders: Sequence[str] = _USUAL_ORDERS
    ) -> Iterator[Call]:
        for convention in call_conventions(self._exercise, way.layout, orders):
            yield way._replace(convention=convention)

    def _conventions(self, convention: CallConvention) -> Conventions:
        numbers = NumberConvention(self._quaternion.w_last, convention.radians)
        return Conventions(convention.order or "XYZ", numbers=numbers)

    def _is_right(self, call: Call, case: Numbers) -> bool:
        outcome = attempt(call.answer, case)
        return not outcome.failure and self._accepts(call, case, outcome.value)

    def _accepts(self, call: Call, case: Numbers, answer: Numbers) -> bool:
        return self._exercise.is_right(case, answer, self._conventions(call.convention))

    def _answers(self, call: Call) -> list[Numbers]:
        return [attempt(call.answer, probe).value or () for probe in self._probes]

    def _rated(self, call: Call) -> Match:
        conventions = self._conventions(call.convention)
        answers = self._answers(call)
        shares = [
            self._share_right(probe, answer, conventions)
            for probe, answer in zip(self._probes, answers, strict=True)
        ]
        on_random = sum(shares[:_RANDOM_PROBES]) / _RANDOM_PROBES
        on_simple = sum(shares[_RANDOM_PROBES:]) / _SIMPLE_PROBES
        # Another order is another `CallConvention`, and any function may return its argument.
        if self._fitting_mistakes(call, answers) - {"euler-order", "unchanged"}:
            fit = Fit.KNOWN_MISTAKE
        elif on_random >= _SHARE_OF_RANDOM:
            fit = Fit.PARTLY_RIGHT
        elif on_simple >= _SHARE_OF_SIMPLE and not call.convention.order:
            # Not for Euler angles: on simple cases ZXZ is much like ZXY.
            fit = Fit.PARTLY_RIGHT
        else:
            fit = Fit.NONE
        return Match(call, fit, (on_random + on_simple) / 2)

    def _share_right(self, probe: Numbers, answer: Numbers, conventions: Conventions) -> float:
        """Count only the numbers that should not be 0: a 0 is too easily right by chance."""
        if not answer:
            return 0.0
        if self._exercise.is_right(probe, answer, conventions):
            return 1.0
        expected = self._exercise.reference(probe, conventions)
        matches = right_components(self._exercise, probe, answer, conventions)
        telling = [match for match, each in zip(matches, expected, strict=True) if abs(each) > 1e-6]
        return sum(telling) / len(telling)

    def _fitting_mistakes(self, call: Call, answers: Sequence[Numbers]) -> set[str]:
        conventions = self._conventions(call.convention)
        trials = [Trial(*pair) for pair in zip(self._probes, map(Reply, answers), strict=True)]
        return {
            mistake.name
            for mistake in self._exercise.likely_mistakes(conventions)
            if all(map(Hypothesis(self._exercise, conventions, (mistake,)).fits, trials))
        }


def _tried(call: Call, probe: Numbers) -> tuple[Call, Outcome]:
    """Try the call. If it returns None and changes an argument, that argument is its result."""
    outcome = attempt(call.answer, probe)
    in_place = attempt(call.in_place, probe).value if outcome.returns_none else None
    if in_place is None:
        return call, outcome
    return in_place, attempt(in_place.answer, probe)


def is_algebra(exercise: Exercise) -> bool:
    """Tell whether it takes and returns only quaternions."""
    return {*exercise.signature.parameters.values(), *exercise.signature.results} == {QUATERNION}


def is_unambiguous(exercise: Exercise, quaternion: QuaternionType) -> bool:
    """Tell whether a function with its usual name can mean only one thing."""
    # Beside plain lists, a `mult` may be for numbers or for matrices.
    may_be_another = exercise.name == "multiply" and quaternion.own_class is None
    return is_algebra(exercise) and not may_be_another
