"""Judging one function, and showing each mistake by a call that can be typed again."""

import math
from collections.abc import Collection, Sequence
from typing import NamedTuple

from camdemo.check.call_templates import (
    USUAL_DECIMALS,
    CallTemplates,
    as_template,
    filled,
    markers,
    shown,
)
from camdemo.check.conventions import Conventions, NumberConvention
from camdemo.check.exercises import EXERCISES, REQUIRED
from camdemo.check.exercises.exercise import TOLERANCE, Exercise
from camdemo.check.exercises.signature import ValueType, from_convention, in_convention
from camdemo.check.grading.diagnosis import Hypothesis, Symptom, Trial, diagnose
from camdemo.check.grading.examiner import Examiner
from camdemo.check.grading.mistakes import MISTAKES
from camdemo.check.grading.verdicts import Finding, Paragraph, Verdict
from camdemo.check.process.replies import Numbers, Reply, ReplyError
from camdemo.check.python_runner.values import LISTS, grouped, in_form

# Answers that are this near show the same mistake.
_SAME_ANSWER = 0.01


_MOST_NUMBERS_SHOWN = 16


class CheckedFunction(NamedTuple):
    """It says how one function of a program is called and judged."""

    exercise: Exercise
    conventions: Conventions
    # For a function that was found in a file of another style.
    own_templates: CallTemplates | None = None
    argument_form: str = LISTS
    # Before our name for it, in the name of a connector.
    prefix: str = ""

    @property
    def templates(self) -> CallTemplates:
        if self.own_templates:
            return self.own_templates
        name, parameters, results = self.exercise.signature
        arguments = self._listed(parameters.values(), self.argument_form)
        return CallTemplates(f"{self.prefix}{name}({arguments})", self._listed(results, LISTS))

    def in_its_unit(self, numbers: Numbers, kinds: Collection[ValueType]) -> Numbers:
        """The place of w is left to the template."""
        unit = NumberConvention(radians=self.conventions.numbers.radians)
        return in_convention(numbers, kinds, unit)

    def _listed(self, kinds: Collection[ValueType], form: str) -> str:
        sizes = [kind.size for kind in kinds]
        place_of_w = NumberConvention(w_last=self.conventions.numbers.w_last)
        values = grouped(in_convention(markers(sum(sizes)), kinds, place_of_w), sizes)
        return ", ".join(as_template(in_form(value, form)) for value in values)


def judge(examiner: Examiner, checked: CheckedFunction, cases: Sequence[Numbers]) -> Finding:
    exercise = checked.exercise
    functions_left = max(1, len(REQUIRED) - list(EXERCISES).index(exercise.name))
    trials = examiner.trials(exercise, cases, functions_left, checked.argument_form)
    if trials and trials[-1].reply.error is ReplyError.TODO:
        return Finding(Verdict.TODO, note=trials[-1].reply.reason, trials=trials)
    symptoms = diagnose(exercise, trials, checked.conventions)
    paragraphs = [_with_fewest_decimals(examiner, checked, symptom) for symptom in symptoms]
    if not paragraphs and len(trials) < len(cases):
        slow = f"Time ran out after {len(trials)} of {len(cases)} cases, with none wrong."
        paragraphs = [Paragraph("hangs", "", "", slow)]
    return Finding(Verdict.WRONG if paragraphs else Verdict.RIGHT, tuple(paragraphs), trials=trials)


def _with_fewest_decimals(
    examiner: Examiner, checked: CheckedFunction, symptom: Symptom
) -> Paragraph:
    """A rounded input may not fail at all, so the function is asked again."""
    for decimals in (USUAL_DECIMALS, 2 * USUAL_DECIMALS):
        rounded = _rounded(checked, symptom.trial.numbers, decimals)
        if rounded == symptom.trial.numbers:
            return paragraph(checked, symptom, decimals)
        if symptom.mistake == "hangs":
            continue
        for again in examiner.trials(checked.exercise, [rounded], 1, checked.argument_form):
            if _fails_alike(checked, symptom, again):
                return paragraph(checked, symptom._replace(trial=again), decimals)
    return paragraph(checked, symptom, None)


def _rounded(checked: CheckedFunction, numbers: Numbers, decimals: int) -> Numbers:
    kinds = checked.exercise.signature.parameters.values()
    convention = checked.conventions.numbers
    theirs = tuple(round(each, decimals) for each in in_convention(numbers, kinds, convention))
    return from_convention(theirs, kinds, convention)


def _fails_alike(checked: CheckedFunction, symptom: Symptom, again: Trial) -> bool:
    # These two are mistakes of an answer that is right as a rotation.
    may_be_right = symptom.mistake in ("changes-input", "not-unit")
    is_right = Hypothesis(checked.exercise, checked.conventions).fits(again)
    return _are_alike(symptom.trial.reply, again.reply) and (may_be_right or not is_right)


def _are_alike(first: Reply, second: Reply) -> bool:
    if first._replace(numbers=(), printed=()) != second._replace(numbers=(), printed=()):
        return False
    return len(first.numbers) == len(second.numbers) and all(
        math.isclose(one, other, rel_tol=_SAME_ANSWER, abs_tol=_SAME_ANSWER)
        or (math.isnan(one) and math.isnan(other))
        for one, other in zip(first.numbers, second.numbers, strict=True)
    )


def paragraph(checked: CheckedFunction, symptom: Symptom, decimals: int | None) -> Paragraph:
    """Describe a symptom. With so many decimals, its call gives the result that is shown."""
    mistake = MISTAKES[symptom.mistake]
    if symptom.mistake == "changes-input":
        outcome = f"changed {symptom.detail}"
    else:
        outcome = _outcome(checked, symptom.trial)
    lessons = dict.fromkeys(filter(None, (mistake.lesson, checked.exercise.lesson)))
    commands = " and ".join(f"--lesson {lesson}" for lesson in lessons)
    cause = f"{mistake.cause.format(symptom.detail)} See: camdemo {commands}"
    case = _call(checked, symptom.trial.numbers, decimals)
    printed = symptom.trial.reply.printed
    return Paragraph(symptom.mistake, case, outcome, cause, printed, symptom.detail)


def _call(checked: CheckedFunction, numbers: Numbers, decimals: int | None) -> str:
    exercise = checked.exercise
    theirs = checked.in_its_unit(numbers, exercise.signature.parameters.values())
    if exercise.own_description:
        return exercise.own_description(theirs, decimals)
    return filled(checked.templates.call, theirs, decimals)


def _outcome(checked: CheckedFunction, trial: Trial) -> str:
    got = trial.reply.located(_got(checked, trial))
    expected = checked.exercise.reference(trial.numbers, checked.conventions)
    return f"{got}; expected {_result(checked, expected)}"


def _got(checked: CheckedFunction, trial: Trial) -> str:
    if trial.reply.error:
        return trial.reply.error_text
    answer = trial.reply.numbers
    if len(answer) != checked.exercise.signature.result_count:
        count = "1 number" if len(answer) == 1 else f"{len(answer)} numbers"
        if 0 < len(answer) <= _MOST_NUMBERS_SHOWN:
            return f"got {count}, [{', '.join(map(shown, answer))}]"
        return f"got {count}"
    # Many answers may be right, so the numbers alone do not show how wrong this one is.
    degrees = checked.exercise.degrees_off(trial.numbers, answer, checked.conventions)
    got = f"got {_result(checked, answer)}"
    if degrees > TOLERANCE:
        return f"{got}, which is wrong by {degrees:.1f} degrees"
    return got


def _result(checked: CheckedFunction, numbers: Numbers) -> str:
    theirs = checked.in_its_unit(numbers, checked.exercise.signature.results)
    return filled(checked.templates.result, theirs)
