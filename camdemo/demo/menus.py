"""The three lists, of lessons, of steps and of pictures, and the keys that move in them."""

import re
from collections.abc import Iterator, Sequence

from camdemo.board.text import LINK_EDGE
from camdemo.demo.actions import (
    DOWN,
    LEFT,
    RIGHT,
    UP,
    Action,
    Choose,
    Command,
    GoToStep,
    OpenLesson,
    ShowPicture,
    ShowShape,
    Typed,
)
from camdemo.demo.snapshot import Menu, MenuRow
from camdemo.demo.view import View
from camdemo.figures import FIGURES
from camdemo.focuses import FOCUSES
from camdemo.lessons.course import BUILT_IN, LECTURES, ONE_LECTURE
from camdemo.lessons.lesson import Lesson
from camdemo.lessons.library import built_in_lesson
from camdemo.lessons.player import Player
from camdemo.settings import Shape

_ROWS_MOVED: dict[Action, int] = {
    UP: -1,
    DOWN: 1,
    Command.PREVIOUS_STEP: -1,
    Command.NEXT_STEP: 1,
    LEFT: -10,
    RIGHT: 10,
}
# The keys 1 and 2 also type a digit, and Home and Backspace start again.
_OTHER_KEYS = (Command.CHANGE_LEFT, Command.CHANGE_RIGHT, Command.RESET, Command.ENTER)
_MARKUP = re.compile(r"\\[,;! ]|\\(?:color\{\w+\}|math\w+|text)|\*\*|[$`{}\\]")
_LONGEST_TITLE = 200  # characters; more than any screen shows


def lesson_menu(players: Sequence[Player], last: Player | None) -> Menu:
    """List the user's own lessons and ours. `players` are those that have been opened."""
    places = {id(player.lesson): player.slide.step for player in players}

    def row_of(lesson: Lesson, number: int = 0, heading: str = "") -> MenuRow:
        step = places.get(id(lesson))
        about = f"At step {step + 1}. {lesson.about}".strip() if step else lesson.about
        return MenuRow(lesson.title, about, OpenLesson(lesson), number, heading)

    rows = []
    if last:
        title = f"Resume at step {last.slide.step + 1}: {last.lesson.title}"
        rows.append(MenuRow(title, "", Command.RESUME_LESSON))
    rows += (row_of(player.lesson) for player in players if not player.lesson.name)
    rows.append(row_of(built_in_lesson(ONE_LECTURE)))
    headings = {names[0]: lecture for lecture, names in LECTURES.items()}
    for number, name in enumerate(BUILT_IN, 1):
        rows.append(row_of(built_in_lesson(name), number, headings.get(name, "")))
    about = "Ten new questions, with worked solutions."
    rows.append(MenuRow("Practice", about, Command.PRACTISE, heading="On your own"))
    return Menu(Command.LIST_LESSONS, "Lessons", tuple(rows))


def step_menu(player: Player) -> Menu:
    rows = (
        MenuRow(title, "", GoToStep(number), number)
        for number, title in enumerate(_step_titles(player), 1)
    )
    return Menu(Command.LIST_STEPS, player.lesson.title, tuple(rows), player.slide.step)


def _step_titles(player: Player) -> Iterator[str]:
    """Yield each step's heading if it is new, or else its caption. A question hides its answer."""
    earlier = ""
    for step in player.steps:
        line = LINK_EDGE.sub("", step.board.text.partition("\n")[0])
        heading = _MARKUP.sub("", line.lstrip("# ")) if re.match("##? ", line) else ""
        caption = step.written.ask or step.written.say
        title = heading if heading and heading != earlier else caption or heading
        yield title[:_LONGEST_TITLE] or "(no words)"
        earlier = heading


def picture_menu(view: View) -> Menu:
    lines = {name: focus.description for name, focus in FOCUSES.items()}
    lines |= {name: figure.description for name, figure in FIGURES.items()}
    headings = {next(iter(FOCUSES)): "Focuses", next(iter(FIGURES)): "Figures"}
    rows = [
        MenuRow(name, line, ShowPicture(name), number, headings.get(name, ""))
        for number, (name, line) in enumerate(lines.items(), 1)
    ]
    for number, shape in enumerate(Shape, len(rows) + 1):
        line = "the models hold it now" if shape is view.shape else "put it in the models"
        heading = "Shapes" if shape is Shape.CAMERA else ""
        rows.append(MenuRow(shape.value, line, ShowShape(shape), number, heading))
    shown = view.figure.name if view.figure and view.figure.name else view.focus
    return Menu(Command.LIST_PICTURES, "Pictures", tuple(rows), list(lines).index(shown))


def takes(action: Action) -> bool:
    """Return whether an open list uses this action."""
    return isinstance(action, Choose | Typed) or action in (*_ROWS_MOVED, *_OTHER_KEYS)


def row_opened_by(action: Action, menu: Menu) -> MenuRow | None:
    if isinstance(action, Choose):
        return menu.rows[action.index]
    # A clicker has no Enter, so it can at least open the lesson that is chosen.
    opens_lesson = action is Command.NEXT_STEP and menu.command is Command.LIST_LESSONS
    return menu.rows[menu.chosen] if opens_lesson or action is Command.ENTER else None


def moved_by(action: Action, menu: Menu) -> Menu:
    if isinstance(action, Typed) and action.text.isdecimal():
        numbers = [row.number for row in menu.rows]
        # A digit that would lead past the end starts a new number.
        for typed in (menu.typed + action.text, action.text):
            if int(typed) and int(typed) in numbers:
                return menu._replace(chosen=numbers.index(int(typed)), typed=typed)
    if action is Command.RESET:
        return menu._replace(chosen=0, typed="")
    if isinstance(action, Typed) or action not in _ROWS_MOVED:
        return menu
    row = menu.chosen + _ROWS_MOVED[action]
    last = len(menu.rows) - 1
    row = row % len(menu.rows) if action in (UP, DOWN) else min(max(row, 0), last)
    return menu._replace(chosen=row, typed="")
