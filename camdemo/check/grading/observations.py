"""What can still be said of a wrong function that fits no known mistake."""

import math
from collections.abc import Sequence

from camdemo.check.conventions import Conventions
from camdemo.check.exercises.exercise import TOLERANCE, Exercise
from camdemo.check.exercises.signature import ANGLE, MATRIX, QUATERNION, THREE_ANGLES, ValueType
from camdemo.check.process.replies import Numbers

# The input and the answer.
Answered = tuple[Numbers, Numbers]

# With fewer cases than this, a group may be right by chance.
_SMALLEST_GROUP = 2


def observations(exercise: Exercise, answered: Sequence[Answered], conventions: Conventions) -> str:
    """Say which components are right, and on which inputs."""
    ordinary = [case for case in answered if not exercise.edge_case(case[0], conventions)]
    if not ordinary:
        return ""
    sentences = [
        _components(exercise, ordinary, conventions),
        _inputs(exercise, ordinary, conventions),
    ]
    return " ".join(filter(None, sentences))


def right_components(
    exercise: Exercise, numbers: Numbers, answer: Numbers, conventions: Conventions
) -> list[bool]:
    expected = exercise.reference(numbers, conventions)
    kinds = [kind for kind in exercise.signature.results for _ in kind.components]
    lengths = [value for kind, value in zip(kinds, expected, strict=True) if not _is_angle(kind)]
    allowed = math.radians(TOLERANCE) * math.hypot(*lengths)

    def matches(sign: int) -> list[bool]:
        return [
            _same_angle(got, wanted) if _is_angle(kind) else abs(sign * got - wanted) <= allowed
            for kind, got, wanted in zip(kinds, answer, expected, strict=True)
        ]

    either_sign = exercise.as_rotation is not None and exercise.signature.results == (QUATERNION,)
    return max(matches(1), matches(-1), key=sum) if either_sign else matches(1)


def _is_angle(kind: ValueType) -> bool:
    return kind in (ANGLE, THREE_ANGLES)


def _same_angle(first: float, second: float) -> bool:
    return math.isfinite(first) and abs(math.remainder(first - second, 360)) <= TOLERANCE


def _components(exercise: Exercise, ordinary: Sequence[Answered], conventions: Conventions) -> str:
    names = [name for kind in exercise.signature.results for name in kind.components]
    matches = [right_components(exercise, *case, conventions) for case in ordinary]
    always = dict(zip(names, map(all, zip(*matches, strict=True)), strict=True))
    right = [name for name in names if always[name]]
    wrong = [name for name in names if not always[name]]
    if not right or not wrong:
        return ""
    if exercise.signature.results == (MATRIX,):
        if len(wrong) < len(right):
            return f"Only these entries are wrong: {'; '.join(wrong)}."
        return f"Only these entries are always right: {'; '.join(right)}."
    are_right = f"{in_words(right)} {'is' if len(right) == 1 else 'are'} right"
    return f"In every ordinary case {are_right}, so the fault is in {in_words(wrong)}."


def _inputs(exercise: Exercise, ordinary: Sequence[Answered], conventions: Conventions) -> str:
    verdicts = [
        (numbers, exercise.is_right(numbers, answer, conventions)) for numbers, answer in ordinary
    ]
    count = sum(is_right for _, is_right in verdicts)
    if count == 0:
        return f"It is wrong in all {len(verdicts)} ordinary cases."
    summary = f"It is right in {count} of {len(verdicts)} ordinary cases"
    sizes = {}
    for words, belongs in exercise.input_groups.items():
        group = [is_right for numbers, is_right in verdicts if belongs(numbers)]
        if len(group) >= _SMALLEST_GROUP and all(group):
            sizes[words] = len(group)
    if not sizes:
        return f"{summary}."
    return f"{summary}, and always when {max(sizes, key=sizes.__getitem__)}."


def in_words(names: Sequence[str]) -> str:
    return names[0] if len(names) == 1 else f"{', '.join(names[:-1])} and {names[-1]}"
