"""Typing the answer to a lesson's question into its boxes."""

import re
from itertools import product
from typing import NamedTuple

from camdemo.answers.answer import Answer, agrees, as_text, distance
from camdemo.answers.boxes import LONGEST_TEXT, form_of
from camdemo.answers.marking import as_rotation, likely_mistake
from camdemo.demo.actions import Edit
from camdemo.demo.prompts import Line, printable
from camdemo.demo.snapshot import Boxes, CaptionBar, FilledBox
from camdemo.errors import as_sentence
from camdemo.lessons.lesson import Step
from camdemo.notation.keyframes import Keyframe, keyframe_of
from camdemo.notation.reader.errors import NotationError

_NOTHING_FITS = "Check each step of your working, and try again."
_EXAMPLES = "such as 0.5, −sqrt(2)/2 or cos\u00a045"
_SEPARATORS = "\t;\n"
# After a number and a space these still belong to it: a product, a quotient, a unit, a bracket.
_CONTINUES_A_NUMBER = "*×·/°ºdDrR)], "


class Verdict(NamedTuple):
    is_right: bool
    # A wrong answer that is a rotation can be shown.
    pose: Keyframe | None = None


class AnswerPrompt:
    def __init__(self, step: Step, order: str) -> None:
        """`order` is that of named angles."""
        assert step.answer is not None
        self._step = step
        self._expected = step.answer
        self._order = order
        self._form = form_of(step.answer, step.angles, order)
        self._lines = [Line() for _ in self._form.boxes]
        self._current = 0
        # The next character replaces a selected box's text, as in any form.
        self._is_selected = False
        self._marked: set[int] = set()
        if len(self._lines) == 1:
            self.message = f"Type one number, {_EXAMPLES}."
            self._tip = "Enter checks it · Page Down shows the solution · Esc leaves"
        else:
            self.message = f"Type one number in each box, {_EXAMPLES}."
            self._tip = (
                "Space or Tab: next box · Enter checks · Ctrl+A clears · "
                "Page Down shows the solution · Esc leaves"
            )
        # What to say once the user has begun to type again.
        self._advice = self.message

    @property
    def caption_bar(self) -> CaptionBar:
        boxes = tuple(
            FilledBox(box.label, line.text, self._value_shown(index), index in self._marked)
            for index, (box, line) in enumerate(zip(self._form.boxes, self._lines, strict=True))
        )
        columns = len(self._form.rows) if self._form.is_matrix else len(boxes)
        typing = Boxes(boxes, columns, self._current, self._line.caret, self._is_selected)
        return CaptionBar(self.message, tip=self._tip, typing=typing, question=self._step.ask)

    def _value_shown(self, index: int) -> str:
        values = [as_text(value) for value in self._values_in(index)]
        if not values:
            is_abandoned = index != self._current and self._lines[index].text
            return "?" if is_abandoned else ""
        is_in_degrees = self._form.boxes[index].is_angle or len(values) == 2
        return " or ".join(values) + ("°" if is_in_degrees else "")

    def _values_in(self, index: int) -> tuple[float, ...]:
        try:
            return self._form.values_in(index, self._lines[index].text)
        except NotationError:
            return ()

    # Typing

    @property
    def _line(self) -> Line:
        return self._lines[self._current]

    def type(self, text: str) -> None:
        """Take each character as if its key had been pressed."""
        for character in re.sub(r"([\s;])\1+", r"\1", "\n".join(text.splitlines())):
            if character in _SEPARATORS:
                self._go_to_next_box()
            elif shown := printable(character):
                self._type_character(shown)
            # One character over the limit is kept, so that Enter can name the limit.
            if len(self._line.text) > LONGEST_TEXT:
                break

    def _type_character(self, character: str) -> None:
        if self._has_number_and_space() and character not in _CONTINUES_A_NUMBER:
            self._go_to_next_box()
        if character == " " and (self._is_selected or not self._line.text):
            return
        line = Line() if self._is_selected else self._line
        self._change(line.with_inserted(character))

    def _has_number_and_space(self) -> bool:
        text, caret = self._line
        if self._is_selected or caret < len(text) or not text.endswith(" "):
            return False
        return bool(self._values_in(self._current))

    def _go_to_next_box(self) -> None:
        number = self._form.number_in(self._current, self._line.text)
        if not number:
            return
        if self._current < len(self._lines) - 1:
            if self._values_in(self._current):
                self._lines[self._current] = Line(number, len(number))
            self.go_to_box(self._current + 1, select=True)
        elif not (self._is_selected or self._line.text.endswith(" ")):
            # One number too many must not join the digits of the last.
            self._change(self._line.edited(Edit.END).with_inserted(" "))

    def go_to_box(self, index: int, select: bool = False) -> None:
        self._current = index
        self._lines[index] = self._line.edited(Edit.END)
        self._is_selected = select and bool(self._line.text)

    def edit(self, edit: Edit) -> None:
        if edit is Edit.NEXT_BOX:
            self._go_to_next_box()
        elif edit is Edit.PREVIOUS_BOX:
            self.go_to_box(max(self._current - 1, 0), select=True)
        elif edit is Edit.BACKSPACE and not self._line.text:
            self.go_to_box(max(self._current - 1, 0))
        elif edit is Edit.CLEAR:
            self._lines = [Line() for _ in self._lines]
            self._marked.clear()
            self.go_to_box(0)
            self.message = self._advice
        elif self._is_selected and edit in (Edit.BACKSPACE, Edit.DELETE):
            self._change(Line())
        else:
            self._change(self._line.edited(edit))

    def _change(self, line: Line) -> None:
        if line.text != self._line.text:
            self._marked.discard(self._current)
            self.message = self._advice
        self._lines[self._current] = line
        self._is_selected = False

    # Marking

    def submit(self) -> Verdict | None:
        """Mark the answer, and say what is wrong with it. Return None if it cannot be read."""
        typed = self._read()
        if typed is None:
            return None
        step = self._step
        if agrees(typed, self._expected, self._order, step.angles):
            return Verdict(is_right=True)
        feedback = likely_mistake(typed, self._expected, step.mistakes, self._order, step.angles)
        sentence = feedback.sentence or _NOTHING_FITS
        self.message = f"Not quite. {sentence}"
        self._advice = f"Your last try: {sentence}"
        self._marked = set(feedback.boxes_to_check)
        self.go_to_box(min(self._marked, default=0), select=True)
        rotation = as_rotation(typed)
        return Verdict(is_right=False, pose=keyframe_of(rotation) if rotation else None)

    def _read(self) -> Answer | None:
        """Return the answer, or else go to the first box that cannot be read, and say why."""
        values = []
        for index, box in enumerate(self._form.boxes):
            try:
                values.append(self._form.values_in(index, self._lines[index].text))
            except NotationError as error:
                self.message = f"Cannot read {box.name}: {error.cause}. {self._how_to_type(index)}"
                self._marked = {index}
                self.go_to_box(index)
                return None
        try:
            readings = [self._form.answer_from(numbers) for numbers in product(*values)]
        except NotationError as error:
            self.message = f"This is not a rotation. {as_sentence(error.cause)}"
            return None
        angles = self._step.angles
        return min(readings, key=lambda each: distance(each, self._expected, self._order, angles))

    def _how_to_type(self, index: int) -> str:
        if len(self._lines) > 1 and re.search(r"\d,[-−\d]", self._lines[index].text):
            return "To go to the next box, put a space after the comma."
        return f"A box takes one number, {_EXAMPLES}."
