"""What the demo holds, how time moves it, and its snapshot. `demo.py` adds the actions."""

import math
from collections.abc import Sequence

from camdemo.demo._compat.attributes import ReleasedAttributes
from camdemo.demo.captions import filed_strip, live_strip, prompt_strip, with_figure
from camdemo.demo.lesson_list import menu_of, rows_of
from camdemo.demo.prompt.answer import AnswerPrompt
from camdemo.demo.prompt.rotation import Prompt
from camdemo.demo.requests import Request
from camdemo.demo.snapshot import Page, Snapshot, ThemeName
from camdemo.demo.viewing import Viewing, names_two_panes
from camdemo.figures import ChosenFigure, parse_figure
from camdemo.lessons.board import Board
from camdemo.lessons.lectern import Lectern
from camdemo.lessons.lesson import Lesson
from camdemo.motion.actions import (
    Fly,
    Turn,
)
from camdemo.motion.setup import Setup
from camdemo.motion.stage import BOTH_MULTIPLICATIONS, Stage
from camdemo.notation.keyframes import Keyframe, standing_at
from camdemo.notation.moves import Move
from camdemo.rotation import Vec3


class DemoState(ReleasedAttributes):
    def __init__(
        self,
        setup: Setup | None = None,
        *,
        moves: Sequence[Move] = (),
        keyframes: Sequence[Keyframe] = (),
        lesson: Lesson | None = None,
        theme: ThemeName = ThemeName.DARK,
        pose: Sequence[Keyframe] = (),
        position: Vec3 | None = None,
        figure: str = "",
        compares: bool = False,
    ) -> None:
        keyframes = standing_at(keyframes, position)
        self.stage = Stage(setup or Setup())
        self.lectern = Lectern(self.stage.setup, lesson)
        self.keyframes = list(keyframes)
        self.theme = theme
        self.text_scale = 1.0
        self.page: Page | None = None
        self.prompt: Prompt | AnswerPrompt | None = None
        self.blank = False
        # A status message, shown until the next key.
        self.news = ""
        # Why the lesson's file could not be read again. It stays until that can, or until Esc.
        self.lesson_error = ""
        self.full_screen = False
        self.requests: list[Request] = []

        self._held: set[Turn | Fly] = set()
        self._dragging = False
        self._menu_row = 0

        if pose:
            self.stage.pose(pose)
        if position:
            self.stage.stand_at(position)
        self.stage.flight.play(moves)
        if keyframes:
            self.stage.start_race(keyframes)
        if lesson:
            self.stage = self.lectern.start(lesson)
        presenter = self.lectern.presenter
        chosen = ChosenFigure(parse_figure(figure)) if figure else None
        wants_both = compares or len(pose) == 2 or bool(lesson and names_two_panes(lesson))
        self._viewing = Viewing(self.stage, presenter.figure if presenter else chosen, wants_both)

    # Out

    def take_requests(self) -> list[Request]:
        """What the window must do now. Each request is handed over once."""
        requests = self.requests
        self.requests = []
        return requests

    def snapshot(self, for_file: bool = False) -> Snapshot:
        """A snapshot for a file does not say which keys to press."""
        setup = self._viewing.over(self.stage.setup)
        is_as_the_step_set_it = setup == self.stage.setup
        panes = self.stage.motion.panes(self._held)
        hints = self.stage.motion.hints(panes, setup, len(self.keyframes))
        figure = self._viewing.figure
        presenter = self.lectern.presenter
        is_before_move = bool(presenter and self._is_asking and presenter.step.moves_the_cameras)
        if figure:
            figure = figure._replace(shows_results=not is_before_move)
            only = presenter.step.only if presenter else ()
            setup = setup._replace(show=self._viewing.panes_to_show(self.stage, panes, only))
        if figure and figure.name:
            hints = with_figure(hints, figure, panes, setup)
        if for_file or self._only_for_files:
            strip = filed_strip(hints, self.lectern)
        elif self.prompt:
            strip = prompt_strip(self.prompt)
        else:
            strip = live_strip(hints, self.lectern, self._held, self.news)
        # A step's choice of parts is for its own focus.
        has_own_focus = setup.focus == self.stage.setup.focus
        if presenter and presenter.figure:
            has_own_focus = figure is not None
        return Snapshot(
            panes=panes,
            show=setup.show,
            order=setup.order,
            strip=strip,
            page=self.page,
            menu=menu_of(rows_of(self.lectern), self._menu_row)
            if self.page is Page.LESSONS
            else None,
            blank=self.blank,
            theme=self.theme,
            text_scale=self.text_scale,
            focus=setup.focus,
            viewpoint=self._viewing.bearing,
            point=setup.point,
            multiplied=self.stage.multiplied if self.lectern.is_open else BOTH_MULTIPLICATIONS,
            board=self._board(for_file or self._only_for_files),
            highlighted=presenter.highlighted if presenter and is_as_the_step_set_it else (),
            hidden=presenter.hidden if presenter else (),
            only=presenter.step.only if presenter and has_own_focus else (),
            notice="" if for_file else self.lesson_error,
            figure=figure,
            asking=self._is_asking,
            is_before_move=is_before_move,
        )

    @property
    def _is_asking(self) -> bool:
        """Whether a question is open, and the panes are still as it has set them."""
        presenter = self.lectern.presenter
        if presenter is None or presenter.interrupted or self.stage.shows_typed_answer:
            return False
        return presenter.beat.asking

    def _board(self, for_file: bool) -> Board | None:
        """One that fills the screen gives way to a user who wants to see the cameras."""
        presenter = self.lectern.presenter
        if presenter is None or presenter.board is None:
            return None
        wants_panes = presenter.interrupted or self._viewing.has_chosen_a_focus
        if presenter.board.fills_screen and wants_panes:
            return None
        if (quiz := presenter.finished_quiz) and not for_file:
            return presenter.board._replace(text=quiz.results(presenter.score.right_steps))
        return presenter.board

    # Time

    @property
    def is_moving(self) -> bool:
        """Motion waits while the panes are covered, so that the room misses none of it."""
        if self.blank or self.page:
            return False
        return self._stage_moves or self._viewing.is_moving(self.stage, self._cameras_busy)

    @property
    def _stage_moves(self) -> bool:
        return not self.lectern.paused and self.stage.is_moving(self._held)

    @property
    def _cameras_busy(self) -> bool:
        return self._dragging or self.stage.is_moving(self._held)

    @property
    def seconds_to_keyframe(self) -> float:
        plays = self.stage.is_moving() and not self.lectern.paused
        return self.stage.motion.seconds_to_keyframe if plays else math.inf

    def advance(self, seconds: float) -> None:
        if not self.is_moving:
            return
        if self._stage_moves:
            self.stage.advance(seconds, self._held)
            if not self.stage.is_moving():
                self.stage = self.lectern.after_motion(self.stage)
        self._viewing.advance(seconds, self.stage, self._cameras_busy)
