"""What each action does to the demo. The window, the exports and the tests all drive this class."""

from collections.abc import Callable

from camdemo.demo.keys import is_only_typed, starts_an_answer
from camdemo.demo.lesson_list import rows_of, start_practice
from camdemo.demo.prompt.answer import AnswerPrompt
from camdemo.demo.prompt.point import PointPrompt
from camdemo.demo.prompt.rotation import Prompt
from camdemo.demo.requests import CopyText, PasteText, Quit, SavePicture
from camdemo.demo.snapshot import Page, ThemeName
from camdemo.demo.state import DemoState
from camdemo.errors import InputError
from camdemo.lessons.lesson import Lesson
from camdemo.lessons.quiz import Quiz
from camdemo.motion.actions import (
    DOWN,
    UP,
    Action,
    Choose,
    Command,
    Controls,
    Drag,
    Edit,
    Fly,
    MovePoint,
    Orbit,
    Turn,
    Typed,
)
from camdemo.motion.stage import Stage
from camdemo.notation.describe import as_wxyz

TEXT_SCALES = (0.85, 1.0, 1.15, 1.3, 1.5)

# These leave the cameras alone, so they do not interrupt a lesson.
_VIEWING_COMMANDS = (
    *(Command.ESCAPE, Command.HELP, Command.LIST_LESSONS, Command.BLANK, Command.FULL_SCREEN),
    *(Command.SAVE_PICTURE, Command.CHANGE_THEME, Command.LARGER_TEXT, Command.SMALLER_TEXT),
    *(Command.PROMPT, Command.COPY, Command.PASTE, Command.TYPE_POINT, Command.OTHER_KEY),
    Command.NEW_SET,
)
_CLICKER = (Command.NEXT_STEP, Command.PREVIOUS_STEP)


class Demo(DemoState):
    def press(self, action: Action) -> None:
        if isinstance(action, Typed) and not self.prompt:
            self._start_an_answer(action.text)
            return
        self.news = ""
        if action is Command.GO_ON and not self.prompt:
            in_a_lesson = self.lectern.is_open or self.page is Page.LESSONS
            action = Command.NEXT_STEP if in_a_lesson else self.stage.motion.on_space
        if self.blank:
            self.blank = False
        elif self.prompt and action not in _CLICKER:
            self._answer_prompt(self.prompt, action)
        elif self.awaits_answer and is_only_typed(action, self._is_practice):
            return
        elif self._page_uses(action):
            self._answer_page(action)
        elif action in _VIEWING_COMMANDS:
            self._change_viewing(action)
        elif not isinstance(action, Choose | Typed | Edit):
            self.page = self.prompt = None
            self._act(action)

    def go_to_step(self, number: int) -> None:
        """Of the open lesson, counted from 1, as clicking to it would."""
        presenter = self.lectern.presenter
        count = len(presenter.lesson.steps) if presenter else 0
        if presenter is None or not 1 <= number <= count:
            raise InputError(f"there is no step {number}: this lesson has {count}")
        self._go_to(presenter.play(presenter.places_of(number - 1)[0]))

    def replace_own_lesson(self, lesson: Lesson) -> None:
        self.lesson_error = ""
        if stage := self.lectern.replace_own_lesson(lesson):
            self.prompt = None
            self._go_to(stage)

    def release(self, action: Action) -> None:
        if isinstance(action, Turn | Fly):
            self._held.discard(action)
        elif isinstance(action, Orbit):
            self._viewing.held.discard(action)
        elif isinstance(action, Drag):
            self._dragging = False

    def release_all(self) -> None:
        self._held.clear()
        self._viewing.held.clear()
        self._dragging = False

    def _act(self, action: Action) -> None:
        if action in _CLICKER:
            forward = action is Command.NEXT_STEP
            self._go_to(self.lectern.forward() if forward else self.lectern.back())
            return
        if action is Command.PRACTISE:
            self._go_to(start_practice(self.lectern))
            return
        news = self._viewing.handle(action, self.stage)
        if news is not None:
            self.news = news
            return
        if action is Command.ENTER:
            used_by_lesson = self._enter_in_a_lesson()
            if used_by_lesson:
                return
        if isinstance(action, Drag):
            self._dragging = True
        controls = Controls(self._held, self.keyframes)
        self._take_over(lambda: self.stage.handle(action, controls))

    def _enter_in_a_lesson(self) -> bool:
        """False if the key is for a race that is on screen, or for the user's own keyframes."""
        presenter = self.lectern.presenter
        if presenter is None:
            return False
        if self.awaits_answer:
            self._open_answer_prompt()
        elif presenter.finished_quiz:
            if stage := self.lectern.retry_missed():
                self._go_to(stage)
        elif not self.lectern.pause_or_go_on():
            if presenter.interrupted:
                return not (self.stage.race or len(self.keyframes) >= 2)
            # An answer that is sent twice must not replay its solution.
            return not self.stage.race or presenter.beat.asking or presenter.was_answered
        return True

    @property
    def awaits_answer(self) -> bool:
        presenter = self.lectern.presenter
        return bool(presenter and presenter.awaits_answer and not self.page)

    @property
    def _is_practice(self) -> bool:
        return bool(self.lectern.last and isinstance(self.lectern.last.lesson, Quiz))

    def _start_an_answer(self, text: str) -> None:
        if self.awaits_answer and not self.blank and starts_an_answer(text, self._is_practice):
            self._open_answer_prompt()
            self.press(Typed(text))

    def _open_answer_prompt(self) -> None:
        presenter = self.lectern.presenter
        assert presenter
        assert presenter.step.answer is not None
        self._open_prompt(AnswerPrompt(presenter, presenter.step.answer, self.stage.setup.order))

    def _take_over(self, change: Callable[[], str | None]) -> None:
        """Change the stage by hand, whatever a lesson was doing."""
        self.lectern.stay_paused(self.stage)
        self.lectern.interrupt()
        before = self.stage.motion
        self.news = change() or ""
        if self.stage.motion is not before:
            self._viewing.jump(self.stage)

    def _open_prompt(self, prompt: Prompt | AnswerPrompt) -> None:
        self.page = None
        self.prompt = prompt
        self.release_all()

    def _answer_prompt(self, prompt: Prompt | AnswerPrompt, action: Action) -> None:
        match action:
            case Typed(text):
                prompt.type(text)
            case Edit():
                prompt.edit(action)
            # The same key is Tab.
            case Command.SHOW_ONE:
                prompt.edit(Edit.NEXT_BOX)
            case Choose(index) if isinstance(prompt, AnswerPrompt):
                prompt.go_to_box(index)
            case Command.ENTER if isinstance(prompt, AnswerPrompt):
                if solution := prompt.submit(self.stage):
                    self.prompt = None
                    self._go_to(solution)
            case Command.ENTER if isinstance(prompt, PointPrompt):
                if point := prompt.submit():
                    self.prompt = None
                    self._act(MovePoint(point))
            case Command.ENTER if isinstance(prompt, Prompt):
                self._turn_to(prompt)
            case Command.ESCAPE | Command.COPY | Command.PASTE | Command.FULL_SCREEN:
                self._change_viewing(action)

    def _turn_to(self, prompt: Prompt) -> None:
        """If its text is no rotation, the prompt stays open and shows the error."""
        if pose := prompt.read():
            self.prompt = None
            self._take_over(lambda: self.stage.pose((pose, pose)))
            self.news = prompt.doubts

    def _page_uses(self, action: Action) -> bool:
        if self.page is Page.LESSONS:
            chooses = (UP, DOWN, Command.ENTER, Command.NEXT_STEP)
            return action in chooses or isinstance(action, Choose)
        return self.page is Page.QUIT and action is Command.ENTER

    def _answer_page(self, action: Action) -> None:
        rows = rows_of(self.lectern)
        if self.page is Page.QUIT:
            self.requests.append(Quit())
        elif action in (UP, DOWN):
            self._menu_row = (self._menu_row + (1 if action == DOWN else -1)) % len(rows)
        else:
            self.page = None
            row = action.row % len(rows) if isinstance(action, Choose) else self._menu_row
            self._go_to(rows[row].open())

    def _change_viewing(self, action: Action) -> None:
        match action:
            case Command.ESCAPE:
                self._close_topmost()
            case Command.HELP:
                self.page = None if self.page is Page.HELP else Page.HELP
            case Command.LIST_LESSONS:
                self.page = None if self.page is Page.LESSONS else Page.LESSONS
                self._menu_row = 0
            case Command.PASTE if self.awaits_answer and not self.prompt:
                self._open_answer_prompt()
                self.requests.append(PasteText())
            case Command.PROMPT | Command.PASTE:
                self._open_prompt(self.prompt or Prompt(self.stage.setup.order))
                if action is Command.PASTE:
                    self.requests.append(PasteText())
            case Command.TYPE_POINT:
                self._open_prompt(PointPrompt())
            case Command.COPY:
                text = as_wxyz(self.stage.motion.panes(())[0].orientation)
                self.requests.append(CopyText(text))
                self.news = f"Copied {text}"
            case Command.NEW_SET:
                if stage := self.lectern.another_set():
                    self.page = None
                    self._go_to(stage)
            case Command.BLANK:
                self.blank = True
            case Command.FULL_SCREEN:
                self.full_screen = not self.full_screen
            case Command.SAVE_PICTURE:
                self.requests.append(SavePicture())
            case Command.CHANGE_THEME:
                self.theme = ThemeName.LIGHT if self.theme is ThemeName.DARK else ThemeName.DARK
            case Command.LARGER_TEXT | Command.SMALLER_TEXT:
                step = 1 if action is Command.LARGER_TEXT else -1
                index = TEXT_SCALES.index(self.text_scale) + step
                self.text_scale = TEXT_SCALES[min(max(index, 0), len(TEXT_SCALES) - 1)]

    def _close_topmost(self) -> None:
        if self.lesson_error:
            self.lesson_error = ""
        elif self.page or self.prompt:
            self.page = self.prompt = None
        elif self.full_screen:
            self.full_screen = False
        elif self.lectern.is_open:
            self.lectern.stay_paused(self.stage)
            self.lectern.is_open = False
            self._viewing.set_figure(None)
        elif self.stage.race:
            self.stage.leave_race()
            self._viewing.jump(self.stage)
        elif self.lectern.last:
            # A clicker can send Esc by accident, but never Enter.
            self.page = Page.QUIT
        else:
            self.requests.append(Quit())

    def _go_to(self, stage: Stage) -> None:
        self.stage = stage
        self.release_all()
        if self.lectern.presenter:
            self._viewing.follow(self.lectern.presenter.lesson)
            self._viewing.set_figure(self.lectern.presenter.figure)
        self._viewing.jump(stage)
