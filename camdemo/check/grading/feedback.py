"""One mistake in words: the failing case, what we got, what we expected, and the cause."""

import math
from collections.abc import Iterable
from typing import Any, NamedTuple

from camdemo.check.exercises.exercise import TOLERANCE, Conventions, Exercise
from camdemo.check.grading.diagnosis import Symptom, Trial
from camdemo.check.grading.mistakes import MISTAKES
from camdemo.check.process.python_runner import grouped
from camdemo.check.process.replies import Numbers

_MOST_NUMBERS_SHOWN = 16


class Paragraph(NamedTuple):
    mistake: str
    case: str
    outcome: str
    cause: str


def paragraph(exercise: Exercise, symptom: Symptom, conventions: Conventions) -> Paragraph:
    mistake = MISTAKES[symptom.mistake]
    if symptom.mistake == "changes-input":
        outcome = f"changed {symptom.detail}"
    else:
        outcome = _outcome(exercise, symptom.trial, conventions)
    cause = mistake.cause.format(symptom.detail)
    if mistake.lesson:
        cause += f" See: camdemo --lesson {mistake.lesson}"
    return Paragraph(symptom.mistake, _call(exercise, symptom.trial.numbers), outcome, cause)


def _call(exercise: Exercise, numbers: Numbers) -> str:
    if exercise.own_description:
        return exercise.own_description(numbers)
    return f"{exercise.name}({_listed(numbers, exercise.signature.parameter_sizes.values())})"


def _outcome(exercise: Exercise, trial: Trial, conventions: Conventions) -> str:
    got = trial.reply.located(_got(exercise, trial, conventions))
    expected = exercise.reference(trial.numbers, conventions)
    return f"{got}; expected {_listed(expected, exercise.signature.result_sizes)}"


def _got(exercise: Exercise, trial: Trial, conventions: Conventions) -> str:
    if trial.reply.trouble:
        return trial.reply.complaint
    answer = trial.reply.numbers
    sizes = exercise.signature.result_sizes
    if len(answer) != sum(sizes):
        count = "1 number" if len(answer) == 1 else f"{len(answer)} numbers"
        if 0 < len(answer) <= _MOST_NUMBERS_SHOWN:
            return f"got {count}, {_shown(list(answer))}"
        return f"got {count}"
    # Many answers may be right, so the numbers alone do not show how wrong this one is.
    degrees = exercise.degrees_off(trial.numbers, answer, conventions)
    if degrees > TOLERANCE:
        return f"got {_listed(answer, sizes)}, which is wrong by {degrees:.1f} degrees"
    return f"got {_listed(answer, sizes)}"


def _listed(numbers: Numbers, sizes: Iterable[int]) -> str:
    return ", ".join(map(_shown, grouped(numbers, sizes)))


def _shown(value: Any) -> str:
    if isinstance(value, list):
        return f"[{', '.join(map(_shown, value))}]"
    if not math.isfinite(value) or abs(value) >= 1e6:
        return f"{value:.3g}"
    return f"{value:z.4f}".rstrip("0").rstrip(".")
