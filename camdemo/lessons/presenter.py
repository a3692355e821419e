"""A place in one lesson. The stage at any place is rebuilt from the lesson, so it is exact."""

from enum import Enum, auto
from typing import NamedTuple

from camdemo.figures import ChosenFigure
from camdemo.lessons.board import Board, scenes_of
from camdemo.lessons.lesson import Lesson, Step
from camdemo.lessons.quiz import Quiz
from camdemo.lessons.score import Score
from camdemo.motion.onlooker import facing
from camdemo.motion.parts import Part
from camdemo.motion.setup import Setup
from camdemo.motion.stage import Stage


class Beat(NamedTuple):
    """One click's worth: a step's question, or the rest of the step."""

    step: int
    asking: bool


class StepState(Enum):
    AT_REST = auto()
    PLAYING = auto()
    PAUSED = auto()
    # The user has turned the cameras since the last click, during the step's motion or after it.
    INTERRUPTED_WHILE_PLAYING = auto()
    INTERRUPTED = auto()


_UNDER_WAY = (StepState.PLAYING, StepState.PAUSED, StepState.INTERRUPTED_WHILE_PLAYING)
_INTERRUPTED = (StepState.INTERRUPTED, StepState.INTERRUPTED_WHILE_PLAYING)


class Presenter:
    def __init__(self, lesson: Lesson, setup: Setup) -> None:
        self.lesson = lesson
        self.captions = lesson.captions
        self.beats = [
            Beat(number, asking)
            for number, step in enumerate(lesson.steps)
            for asking in ((True, False) if step.ask else (False,))
        ]
        self.scenes = scenes_of(lesson, setup.show)
        self.place = 0
        self.score = Score(lesson)
        # The beat that a right answer has led to, until the next click.
        self._place_earned: int | None = None
        self.state = StepState.AT_REST
        self._before_step = [Stage(setup)]
        # One viewpoint for all of its races, so that the room can compare them.
        self._facing = facing((step.keyframes for step in lesson.steps), setup.order)

    @property
    def beat(self) -> Beat:
        return self.beats[self.place]

    @property
    def step(self) -> Step:
        return self.lesson.steps[self.beat.step]

    @property
    def at_last_beat(self) -> bool:
        return self.place == len(self.beats) - 1

    @property
    def beats_left(self) -> list[Beat]:
        """The present one is the first."""
        return self.beats[self.place :]

    def places_of(self, step: int) -> list[int]:
        """Of a step's question, if it has one, and of its end."""
        return [place for place, beat in enumerate(self.beats) if beat.step == step]

    @property
    def board(self) -> Board | None:
        board = self.scenes[self.beat.step].board
        has_said = not (self.beat.asking or self.under_way)
        return board and board._replace(shows_solution=has_said)

    @property
    def finished_quiz(self) -> Quiz | None:
        return self.lesson if isinstance(self.lesson, Quiz) and self.at_last_beat else None

    @property
    def missed_questions(self) -> list[int]:
        """Of a finished quiz."""
        quiz = self.finished_quiz
        return quiz.missed(self.score.right_steps) if quiz else []

    @property
    def highlighted(self) -> tuple[Part, ...]:
        return () if self.interrupted else self.step.highlight

    @property
    def hidden(self) -> tuple[Part, ...]:
        return self.step.hide if self.beat.asking else ()

    @property
    def figure(self) -> ChosenFigure | None:
        step = self.step
        if not (step.figure or step.marks):
            return None
        return ChosenFigure(step.figure, step.marks, shows_answers=not self.beat.asking)

    @property
    def awaits_answer(self) -> bool:
        return self.beat.asking and self.step.answer is not None

    @property
    def was_answered(self) -> bool:
        """Whether this solution is on screen because the right answer was typed."""
        return self._place_earned == self.place

    def accept_answer(self) -> Stage:
        stage = self.play(self.place + 1)
        self._place_earned = self.place
        return stage

    def play(self, place: int) -> Stage:
        """The stage as that beat begins, with its motion started."""
        stage = self.opening_stage(self.beats[place])
        if place != self.place:
            self._place_earned = None
        self.place = place
        if not self.beat.asking:
            self.score.see_solution(self.beat.step)
        self.state = StepState.PLAYING if stage.is_moving() else StepState.AT_REST
        return stage

    def rest_at(self, place: int) -> Stage:
        """The stage as that beat ends."""
        stage = self.play(place)
        stage.finish()
        self.end_motion()
        return stage

    def toggle_pause(self) -> None:
        self.state = StepState.PLAYING if self.paused else StepState.PAUSED

    def interrupt(self) -> None:
        self.state = (
            StepState.INTERRUPTED_WHILE_PLAYING if self.under_way else StepState.INTERRUPTED
        )

    def end_motion(self) -> None:
        self.state = StepState.INTERRUPTED if self.interrupted else StepState.AT_REST

    def forget_stages(self) -> None:
        """For when the cameras themselves have changed."""
        self._before_step = [Stage(self._before_step[0].setup)]

    def opening_stage(self, beat: Beat) -> Stage:
        while len(self._before_step) <= beat.step:
            earlier = self.opening_stage(Beat(len(self._before_step) - 1, asking=False))
            earlier.finish()
            self._before_step.append(earlier)
        stage = self._before_step[beat.step].copy()
        step = self.lesson.steps[beat.step]
        step.prepare(stage)
        if not beat.asking:
            step.start_motion(stage)
        stage.face(self._facing)
        return stage

    # Three questions about `state`. Only programs written against a release assign to them.

    @property
    def under_way(self) -> bool:
        return self.state in _UNDER_WAY

    @under_way.setter
    def under_way(self, value: bool) -> None:
        if not value:
            self.end_motion()
        elif self.interrupted:
            self.state = StepState.INTERRUPTED_WHILE_PLAYING
        elif not self.paused:
            self.state = StepState.PLAYING

    @property
    def paused(self) -> bool:
        return self.state is StepState.PAUSED

    @paused.setter
    def paused(self, value: bool) -> None:
        if value != self.paused:
            self.toggle_pause()

    @property
    def interrupted(self) -> bool:
        return self.state in _INTERRUPTED

    @interrupted.setter
    def interrupted(self, value: bool) -> None:
        if value:
            self.interrupt()
        elif self.interrupted:
            self.state = StepState.PLAYING if self.under_way else StepState.AT_REST
