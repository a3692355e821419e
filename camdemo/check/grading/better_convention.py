"""Finding that a program is right, or more nearly so, under another number convention."""

from collections.abc import Collection, Mapping
from itertools import starmap

from camdemo.check.conventions import Conventions, NumberConvention
from camdemo.check.exercises import EXERCISES
from camdemo.check.exercises.exercise import Exercise
from camdemo.check.exercises.signature import reread
from camdemo.check.grading.diagnosis import Trial, diagnose
from camdemo.check.grading.verdicts import BetterConvention, Finding, Verdict

_UNEXPLAINED = {"xyzw", "radians", "unknown"}


def better_convention(
    findings: Mapping[str, Finding], asked: Conventions
) -> BetterConvention | None:
    """Find one that is better for the whole program, so the advice is never to go back again."""
    scores = {
        name: _score([each.mistake for each in finding.paragraphs])
        for name, finding in findings.items()
        if finding.verdict is not Verdict.TODO and finding.mistake != "hangs"
    }
    best = None
    most_gained = 0
    w_last, radians = asked.numbers
    # Those that differ least come first.
    others = ((not w_last, radians), (w_last, not radians), (not w_last, not radians))
    for other in starmap(NumberConvention, others):

        def gain(name: str, other: NumberConvention = other) -> int:
            return _score_under(other, EXERCISES[name], findings[name], asked) - scores[name]

        gains = {name: gain(name) for name, score in scores.items() if score == 0}
        explained = [name for name, gained in gains.items() if gained]
        if not explained:
            continue
        gained = sum(gains.values()) + sum(gain(name) for name in scores if name not in gains)
        if gained > most_gained:
            best = BetterConvention(other, explained)
            most_gained = gained
    return best


def _score(mistakes: Collection[str]) -> int:
    if not mistakes:
        return 2
    return 0 if _UNEXPLAINED.intersection(mistakes) else 1


def _score_under(
    other: NumberConvention, exercise: Exercise, finding: Finding, asked: Conventions
) -> int:
    """Score the same requests and replies, read in the other way."""
    _, parameters, results = exercise.signature
    trials = []
    for numbers, reply in finding.trials:
        if len(reply.numbers) == exercise.signature.result_count:
            reply = reply._replace(numbers=reread(reply.numbers, results, asked.numbers, other))
        trials.append(Trial(reread(numbers, parameters.values(), asked.numbers, other), reply))
    symptoms = diagnose(exercise, trials, asked._replace(numbers=other))
    return _score([symptom.mistake for symptom in symptoms])
