"""The keys of a step, and how the value of each is read from TOML."""

import json
import re
from collections.abc import Callable, Mapping
from functools import partial
from typing import Any, cast

from camdemo.answers.answer import Answer, Mistake, PoseAngles
from camdemo.errors import InputError, errors_in
from camdemo.figures import parse_figure
from camdemo.focuses import Part
from camdemo.lessons.course import BUILT_IN
from camdemo.lessons.lesson import BOARD
from camdemo.lessons.marks import read_marks
from camdemo.lessons.toml_values import (
    caption,
    flag,
    read_board,
    read_notes,
    text_in_quotes,
    wrong_type,
)
from camdemo.notation.names import choose
from camdemo.notation.rotations import read_rotation
from camdemo.notation.written import Representation
from camdemo.rotation.euler import ALL_ORDERS
from camdemo.settings import SETTINGS, Setting, Show

LARGEST_ANSWER = 1_000_000_000
_UP_TO_FOUR_NUMBERS = re.compile(r"[(\[]?(?:[-+−]?[\d.]++[, ]*+){1,4}[)\]]?")
_ANSWERS = (
    "a rotation in quotes, a number, a list of three or four numbers, "
    "or the rows of a 3×3 or 4×4 matrix"
)


def _setting(setting: Setting, value: object) -> object:
    return setting.parse(typed_as(setting, value))


def typed_as(setting: Setting, value: object) -> object:
    """Return the value, once it is known to have the type of the setting's example."""
    example = setting.example
    if isinstance(example, str):
        return text_in_quotes(value, example)
    # The flag's own spelling will do too: "euler,quat", or one rotation with no list round it.
    if isinstance(value, str) and (isinstance(example, tuple) or len(example) == 1):
        return value if isinstance(example, tuple) else [value]
    of_texts = isinstance(example[0], str)
    kinds = (str,) if of_texts else (int, float)
    if not isinstance(value, list) or not all(type(item) in kinds for item in value):
        items = "texts in quotes" if of_texts else "numbers"
        raise wrong_type(value, f"a list of {items}, such as {json.dumps(example)}")
    return value


def _multiplications(value: object) -> int | tuple[int, int]:
    ends: list[Any] = value if isinstance(value, list) and len(value) == 2 else [value]
    if not all(type(end) is int and 0 <= end <= 2 for end in ends):
        raise InputError(
            "must be 0 for p alone, 1 for q p, or 2 for q p q⁻¹, with no quotes, "
            "or a start and an end, such as [1, 2]"
        )
    if ends[0] > ends[-1]:
        raise InputError(f"cannot go backwards: write {sorted(ends)}")
    return (ends[0], ends[1]) if len(ends) == 2 else int(ends[0])


def _show(value: object) -> Show | str:
    name = choose(text_in_quotes(value, "both"), [*(show.value for show in Show), BOARD], "pane")
    return BOARD if name == BOARD else Show(name)


def _parts(value: object) -> tuple[Part, ...]:
    names = value.split(",") if isinstance(value, str) else value
    if not isinstance(names, list) or not all(isinstance(name, str) for name in names):
        raise wrong_type(value, 'a list of names in quotes, such as ["gap", "model"]')
    known = [part.value for part in Part]
    return tuple(Part(choose(name, known, "part")) for name in names)


def _fraction(value: object) -> float:
    if isinstance(value, bool) or not isinstance(value, int | float) or not 0 <= value <= 1:
        raise InputError("must be a number from 0 to 1, with no quotes, such as 0.5")
    return float(value)


def _answer(value: object) -> Answer:
    if isinstance(value, str):
        if _UP_TO_FOUR_NUMBERS.fullmatch(value):
            raise InputError(
                "text in quotes must be a rotation: write numbers with no quotes, "
                "as in answer = 120 or answer = [1, 0, 0]"
            )
        if read_rotation(value).representation is Representation.EXPRESSION:
            raise InputError(
                "is an expression, but an answer is typed without one: give its result, "
                "which camdemo --describe prints"
            )
        return value
    answer = _numbers(value)
    entries = answer if isinstance(answer, tuple) else ()
    widths = {len(entry) if isinstance(entry, tuple) else 0 for entry in entries}
    is_flat = widths == {0} and len(entries) in (3, 4)
    is_square = widths == {len(entries)} and len(entries) in (3, 4)
    if isinstance(answer, float) or is_flat or is_square:
        return cast(Answer, answer)
    raise InputError(f"must be {_ANSWERS}")


def _numbers(value: object, depth: int = 0) -> object:
    """Turn its numbers into floats, and its lists into tuples."""
    if isinstance(value, list) and depth < 2:
        return tuple(_numbers(item, depth + 1) for item in value)
    if isinstance(value, bool) or not isinstance(value, int | float):
        raise InputError(f"must be {_ANSWERS}")
    if not abs(value) <= LARGEST_ANSWER:
        raise InputError(f"must have finite numbers of at most {LARGEST_ANSWER:,}")
    return float(value)


def _pose_angles(value: object) -> PoseAngles:
    if isinstance(value, bool):
        return value
    if not isinstance(value, str):
        raise wrong_type(value, 'true for one angle, or the axes of three, such as "ZYX"')
    return choose("".join(value.split()), ALL_ORDERS, "order")


def _mistakes(value: object) -> tuple[Mistake, ...]:
    example = '[{ answer = 90, say = "That is the full angle." }]'
    if not isinstance(value, list) or not all(isinstance(item, dict) for item in value):
        raise wrong_type(value, f"a list of tables, such as {example}")
    mistakes = []
    for number, table in enumerate(value, 1):
        with errors_in(f"number {number}"):
            given = {choose(key, Mistake._fields, "key"): item for key, item in table.items()}
            if len(given) < len(Mistake._fields):
                raise InputError(f"needs both answer and say, as in {example}")
            with errors_in("answer"):
                answer = _answer(given["answer"])
            with errors_in("say"):
                mistakes.append(Mistake(answer, caption(given["say"])))
    return tuple(mistakes)


def _lesson_name(value: object) -> str:
    """Read a built-in lesson's name, or else any words for the user's own."""
    name = caption(text_in_quotes(value, "half-angle"))
    try:
        return choose(name, BUILT_IN, "lesson")
    except InputError:
        return name


STEP_KEYS: Mapping[str, Callable[[object], Any]] = {
    "say": caption,
    "ask": caption,
    "fresh": flag,
    "reset": flag,
    "before": partial(_setting, SETTINGS["moves"]),
    "multiply": _multiplications,
    **{name: partial(_setting, setting) for name, setting in SETTINGS.items()},
    "show": _show,
    "board": read_board,
    "solution": read_board,
    "intro": read_notes,
    "notes": read_notes,
    "picture": caption,
    "highlight": _parts,
    "hide": _parts,
    "only": _parts,
    "figure": lambda value: parse_figure(text_in_quotes(value, "rodrigues")),
    "marks": read_marks,
    "t": _fraction,
    "answer": _answer,
    "angles": _pose_angles,
    "mistakes": _mistakes,
    "revisit": _lesson_name,
}
