"""The lists that the user chooses from."""

from camdemo.demo.actions import DOWN, UP, Action, Choose, Command, OpenLesson
from camdemo.demo.snapshot import Menu, MenuRow
from camdemo.lessons.course import LECTURES
from camdemo.lessons.lesson import Lesson
from camdemo.lessons.library import built_in_lesson
from camdemo.lessons.player import Player

LESSONS = "Lessons"


def takes(action: Action) -> bool:
    """Return whether an open list uses this action."""
    return isinstance(action, Choose) or action in (UP, DOWN, Command.ENTER, Command.NEXT_STEP)


def lesson_menu(own_lesson: Lesson | None, last: Player | None) -> Menu:
    rows = []
    if last:
        title = f"Resume at step {last.slide.step + 1}: {last.lesson.title}"
        rows.append(MenuRow(title, "", Command.RESUME_LESSON))
    if own_lesson:
        rows.append(_row_of(own_lesson))
    for lecture, (first, *others) in LECTURES.items():
        rows.append(_row_of(built_in_lesson(first), lecture))
        rows += (_row_of(built_in_lesson(name)) for name in others)
    about = "Ten new questions, with worked solutions."
    return Menu(LESSONS, (*rows, MenuRow("Practice", about, Command.PRACTISE, "On your own")))


def _row_of(lesson: Lesson, heading: str = "") -> MenuRow:
    return MenuRow(lesson.title, lesson.about, OpenLesson(lesson), heading)
