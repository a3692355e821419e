"""From one function's answers to the mistakes that fit them.

First we look for the fewest likely mistakes under which every ordinary answer is right. What then
still fails at an edge case is that edge case's mistake. A mistake is named only if it explains
every answer that it applies to.
"""

import math
from collections.abc import Iterator, Sequence
from itertools import combinations, combinations_with_replacement
from typing import NamedTuple

import numpy as np

from camdemo.check.conventions import Conventions
from camdemo.check.exercises.exercise import Exercise, LikelyMistake, are_close
from camdemo.check.exercises.signature import first_quaternion, second_quaternion
from camdemo.check.grading.mistakes import MISTAKES
from camdemo.check.grading.observations import observations
from camdemo.check.process.replies import Numbers, Reply, ReplyError

_MOST_MISTAKES_AT_ONCE = 3
# With fewer ordinary answers than this, too many hypotheses would fit.
_LEAST_EVIDENCE = 6
# A fitted weight or error below this is rounding.
_NEGLIGIBLE = 0.01
# How far from 1 the length of a unit quaternion may be.
_LENGTH_TOLERANCE = 0.01

_NEVER_ENDS = "Look for a loop that never ends. A compiled program must also flush each reply."
_NO_NAME = "This is the simplest case that fails. No known mistake explains all its answers."
_NEARLY = "Every answer is nearly right. Look for a rounded constant, such as 3.14 for pi."
_NO_NUMBER = "Look for a division by 0, or for a square root or an acos outside its range."


class Trial(NamedTuple):
    numbers: Numbers
    reply: Reply


class Symptom(NamedTuple):
    mistake: str
    detail: str
    # The simplest that shows it.
    trial: Trial


class Hypothesis(NamedTuple):
    """It supposes that the function is right, apart from these mistakes."""

    exercise: Exercise
    conventions: Conventions
    mistakes: tuple[LikelyMistake, ...] = ()

    @property
    def own_conventions(self) -> Conventions:
        own = self.conventions
        for mistake in self.mistakes:
            own = own._replace(
                order=mistake.order or own.order, against=mistake.against or own.against
            )
        return own

    def input_as_read(self, numbers: Numbers) -> Numbers:
        for mistake in self.mistakes:
            numbers = mistake.input_as_read(numbers)
        return numbers

    def fits(self, trial: Trial) -> bool:
        if _failure(self.exercise, trial):
            return False
        numbers = self.input_as_read(trial.numbers)
        answer = trial.reply.numbers
        for mistake in self.mistakes:
            answer = mistake.answer_as_meant(numbers, answer)
        for mistake in self.mistakes:
            if mistake.wrong_formula:
                predicted = tuple(mistake.wrong_formula(numbers))
                # Where the formula divides by 0, the program may do anything.
                return math.isnan(sum(predicted)) or are_close(answer, predicted)
        return self.exercise.is_right(numbers, answer, self.own_conventions)

    def edge_case(self, trial: Trial) -> str:
        return self.exercise.edge_case(self.input_as_read(trial.numbers), self.own_conventions)


def diagnose(
    exercise: Exercise, trials: Sequence[Trial], conventions: Conventions
) -> list[Symptom]:
    """Return the symptoms in the order of `MISTAKES`. A right function has none."""
    first_of_each: dict[str, Symptom] = {}
    not_unit = _not_unit(exercise, trials)
    if not_unit:
        first_of_each["not-unit"] = not_unit
        # A result that has shrunk to nothing is the same mistake.
        trials = [trial for trial in trials if not _is_zero(trial.reply.numbers)]
    for symptom in _symptoms(Hypothesis(exercise, conventions), trials):
        first_of_each.setdefault(symptom.mistake, symptom)
    return [first_of_each[mistake] for mistake in MISTAKES if mistake in first_of_each]


def _not_unit(exercise: Exercise, trials: Sequence[Trial]) -> Symptom | None:
    if not exercise.returns_unit:
        return None
    for trial in trials:
        length = math.hypot(*trial.reply.numbers)
        has_length = not (_failure(exercise, trial) or _is_zero(trial.reply.numbers))
        if has_length and math.isfinite(length) and abs(length - 1) > _LENGTH_TOLERANCE:
            return Symptom("not-unit", f"{length:.3g}", trial)
    return None


def _is_zero(answer: Numbers) -> bool:
    return bool(answer) and math.hypot(*answer) < 1e-9


def _symptoms(all_right: Hypothesis, trials: Sequence[Trial]) -> Iterator[Symptom]:
    for trial in trials:
        if trial.reply.changed:
            yield Symptom("changes-input", trial.reply.changed, trial)
    wrong = [trial for trial in trials if not all_right.fits(trial)]
    if not wrong:
        return
    answered = [trial for trial in trials if not _failure(all_right.exercise, trial)]
    best = next((each for each in _hypotheses(all_right) if _explains(each, answered)), None)
    for trial in wrong:
        failure = _failure(all_right.exercise, trial)
        at_an_edge = best is not None and best.edge_case(trial) not in ("", "long-way")
        if failure and (failure.mistake == "hangs" or not at_an_edge):
            yield failure
    if best is None:
        wrong_numbers = [trial for trial in wrong if trial in answered]
        if wrong_numbers:
            term = _wrong_term(all_right, answered, wrong_numbers[0])
            yield term or _unknown(all_right, answered, wrong_numbers)
        return

    for mistake in best.mistakes:
        # A case that fails because of this mistake alone, if there is one.
        without = best._replace(mistakes=tuple(m for m in best.mistakes if m is not mistake))
        showing = (trial for trial in wrong if best.fits(trial) and not without.fits(trial))
        yield Symptom(mistake.name, mistake.detail, next(showing, wrong[0]))
    yield from _at_edge_cases(best, [trial for trial in wrong if not best.fits(trial)])


def _hypotheses(all_right: Hypothesis) -> Iterator[Hypothesis]:
    """Yield those with the fewest mistakes first. Two mistakes of one kind exclude each other."""
    likely = list(all_right.exercise.likely_mistakes(all_right.conventions))
    for count in range(_MOST_MISTAKES_AT_ONCE + 1):
        for chosen in combinations(likely, count):
            # A function that returns its argument has done nothing else.
            is_idle = count > 1 and any(mistake.name == "unchanged" for mistake in chosen)
            if len(set(map(_kind, chosen))) == count and not is_idle:
                yield all_right._replace(mistakes=chosen)


def _kind(mistake: LikelyMistake) -> str:
    if mistake.against:
        return "camera"
    return "formula" if mistake.wrong_formula else mistake.name


def _explains(hypothesis: Hypothesis, answered: Sequence[Trial]) -> bool:
    count = 0
    for trial in answered:
        if not hypothesis.edge_case(trial):
            if not hypothesis.fits(trial):
                return False
            count += 1
    return count >= _LEAST_EVIDENCE


def _at_edge_cases(best: Hypothesis, unexplained: Sequence[Trial]) -> Iterator[Symptom]:
    goes_long_way = False
    for trial in unexplained:
        if best.edge_case(trial) == "long-way" and not _failure(best.exercise, trial):
            goes_long_way = True
            yield Symptom("long-way", "", trial)
    for trial in unexplained:
        # Opposite ends are the longest way of all, so they tell nothing new.
        if (
            goes_long_way
            and first_quaternion(trial.numbers).dot(second_quaternion(trial.numbers)) < 0
        ):
            continue
        edge_case = best.edge_case(trial)
        if edge_case not in ("", "long-way"):
            yield Symptom(edge_case, best.own_conventions.order, trial)


def _failure(exercise: Exercise, trial: Trial) -> Symptom | None:
    """Return a symptom if no answer of the right size came."""
    if trial.reply.error is ReplyError.SILENT:
        return Symptom("hangs", _NEVER_ENDS, trial)
    if trial.reply.error not in (None, ReplyError.NOT_NUMBERS):
        return Symptom("raises", "", trial)
    count = exercise.signature.result_count
    if len(trial.reply.numbers) != count:
        return Symptom("shape", _what_to_return(count, trial.reply), trial)
    return None


def _what_to_return(count: int, reply: Reply) -> str:
    if reply.text == "None" and reply.printed:
        return f"{count} numbers. Printing them is not enough: use return"
    if reply.text == "None":
        return f"{count} numbers. A function without a return statement gives None"
    if " object with " in reply.text:
        return f"{count} numbers in a list or a tuple: return the object's values, not the object"
    return f"{count} numbers"


def _unknown(all_right: Hypothesis, answered: Sequence[Trial], wrong: Sequence[Trial]) -> Symptom:
    exercise, conventions, _ = all_right
    degrees = (exercise.degrees_off(case, reply.numbers, conventions) for case, reply in wrong)
    if all(each < 1 for each in degrees):
        return Symptom("unknown", _NEARLY, wrong[0])
    is_finite = all(map(math.isfinite, wrong[0].reply.numbers))
    seen = observations(exercise, [(case, reply.numbers) for case, reply in answered], conventions)
    return Symptom("unknown", f"{_NO_NAME if is_finite else _NO_NUMBER} {seen}".strip(), wrong[0])


def _wrong_term(all_right: Hypothesis, trials: Sequence[Trial], simplest: Trial) -> Symptom | None:
    """Each result is a sum of products of two inputs. A wrong term changes one or two of those."""
    exercise = all_right.exercise
    if not exercise.result_names:
        return None
    expected = [exercise.reference(trial.numbers, all_right.conventions) for trial in trials]
    errors = np.array([trial.reply.numbers for trial in trials]) - expected
    pairs = (combinations_with_replacement(trial.numbers, 2) for trial in trials)
    products = np.array([[a * b for a, b in row] for row in pairs])
    if not (np.abs(errors) < 1e6).all() or len(trials) < products.shape[1] + _LEAST_EVIDENCE:
        return None
    weights = np.linalg.lstsq(products, errors, rcond=None)[0]
    terms = (np.abs(weights) > _NEGLIGIBLE).sum(axis=0)
    wrong = [name for name, count in zip(exercise.result_names, terms, strict=True) if count]
    fits = np.abs(products @ weights - errors).max() <= _NEGLIGIBLE
    if not fits or terms.max() > 2 or len(wrong) not in (1, 2):
        return None
    return Symptom("wrong-term", " and in ".join(wrong), simplest)
