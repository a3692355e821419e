"""What the writer of a lesson may not have meant. Each is a warning, and the lesson still opens."""

import re
from collections.abc import Iterator

from camdemo.answers.answer import agrees
from camdemo.board.text import board_warnings, formulas_in, prose_in
from camdemo.errors import InputError, quoted
from camdemo.focuses import Part
from camdemo.lessons.course import BUILT_IN
from camdemo.lessons.lesson import Lesson, Step
from camdemo.lessons.marks import mark_warnings
from camdemo.lessons.resolved import resolve
from camdemo.lessons.step_values import typed_as
from camdemo.notation.keyframes import conversion_warnings, keyframe_warnings
from camdemo.settings import DEFAULT_SETTINGS, SETTINGS

_SEEMS_TEX = re.compile(
    r"\$(?=\S)[^$]{0,200}[\\^_=][^$]{0,200}(?<=\S)\$|\$[a-zA-Z]\$"
    r"|\\(frac|sqrt|theta|cos|sin|cdot|times|begin|mathbf|vec|hat)\b"
)


def value_warnings(key: str, value: object) -> Iterator[str]:
    """Warn about a value as it was typed, once its key has accepted it."""
    if key in ("ask", "say") and _belongs_on_a_board(str(value)):
        yield (
            f"{key} is shown as one paragraph of plain text: "
            "put TeX, or several lines of equations, in board"
        )
    if key == "marks":
        yield from (f"marks: {warning}" for warning in mark_warnings(value))
    if setting := SETTINGS.get(key):
        yield from (f"{key}: {warning}" for warning in setting.warnings(typed_as(setting, value)))


def lesson_warnings(lesson: Lesson) -> Iterator[str]:
    for place, text in lesson.texts_with_markup:
        yield from (f"{place}: {warning}" for warning in board_warnings(text))
    for number, resolved in enumerate(resolve(lesson, DEFAULT_SETTINGS), 1):
        step, board, order = resolved.written, resolved.visible_board, resolved.settings.order
        warnings = [
            *conversion_warnings((*step.pose, *step.keyframes), order, 'order = "{}"'),
            *_about_the_answer(step),
            *_about_the_figure(step, fills_screen=bool(board and board.fills_screen)),
        ]
        has_motion = step.moves or step.keyframes or step.multiply or step.t is not None
        if has_motion and board and board.fills_screen:
            warnings.append('its motion is behind a board that fills the screen: add show = "left"')
        yield from (f"step {number}: {warning}" for warning in warnings)


def _about_the_figure(step: Step, fills_screen: bool) -> Iterator[str]:
    has_figure = bool(step.figure or step.marks)
    if has_figure and fills_screen:
        yield 'its figure is behind a board that fills the screen: add show = "left"'
    elif has_figure and step.only and Part.FIGURE not in step.only:
        yield 'only leaves out its figure: add "figure" to it'
    elif not has_figure and Part.FIGURE in step.only:
        yield "only names the figure, but one lasts for a single step: add figure or marks to this"
    for own in step.marks:
        yield from (f"marks: a label: {warning}" for warning in _about_a_label(own.mark.label))
    if not step.ask and any(own.is_answer for own in step.marks):
        yield "marks: one is an answer, but with no question it shows at once: add ask"


def _about_a_label(label: str) -> Iterator[str]:
    if _SEEMS_TEX.search(prose_in(label)):
        yield "TeX is shown as it is typed, unless it is between dollars"
    for tex in formulas_in(label):
        # Imported late, because only a lesson with formulas needs the TeX parser.
        from camdemo.board.tex_warnings import formula_warnings

        try:
            yield from formula_warnings(*tex)
        except InputError as error:
            yield f"it is shown as plain text: {error}"


def _about_the_answer(step: Step) -> Iterator[str]:
    if step.answer is None:
        return
    if not step.say and not step.solution:
        yield "it has an answer, but nothing ever shows it: add say or solution"
    for warning in keyframe_warnings([step.answer] if isinstance(step.answer, str) else []):
        yield f"answer: {warning}"
    for number, mistake in enumerate(step.mistakes, 1):
        if agrees(mistake.answer, step.answer, angles=step.angles):
            yield f"mistakes: number {number} is so near to the answer that it counts as right"
    if step.revisit and step.revisit not in BUILT_IN and not step.revisit.endswith(".toml"):
        yield (
            f"revisit: {quoted(step.revisit)} is no built-in lesson and no .toml file, "
            "so it is shown as it is written"
        )


def _belongs_on_a_board(text: str) -> bool:
    equations = [line for line in text.splitlines() if re.match(r"[^=]{1,12}=", line.strip())]
    return len(equations) > 1 or bool(_SEEMS_TEX.search(text))
