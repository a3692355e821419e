"""What is on the board at each step of a lesson."""

from typing import NamedTuple

from camdemo.lessons.lesson import BOARD, Lesson
from camdemo.motion.setup import Show


class Board(NamedTuple):
    text: str
    # Its room is kept from the start of the step, so that nothing moves when it appears.
    solution: str = ""
    shows_solution: bool = False
    fills_screen: bool = False


class Scene(NamedTuple):
    """What decides the room that a step's board has."""

    board: Board | None
    show: Show


def scenes_of(lesson: Lesson, show: Show) -> list[Scene]:
    """One for each step, before its solution appears. `show` holds until a step changes it."""
    scenes = []
    text = ""
    fills_screen = False
    for step in lesson.steps:
        if step.board is not None:
            text = step.board
        if step.show is not None:
            fills_screen = step.show == BOARD
        if isinstance(step.show, Show):
            show = step.show
        has_board = bool(text or step.solution)
        board = Board(text, step.solution, fills_screen=fills_screen) if has_board else None
        scenes.append(Scene(board, show))
    return scenes
