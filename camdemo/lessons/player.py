"""Playing one lesson: its present slide, the stage of any slide, and the score."""

import copy
from typing import NamedTuple

from camdemo.lessons.lesson import Lesson, Quiz, Step
from camdemo.lessons.library import title_of
from camdemo.lessons.resolved import Board, FlightStart, ResolvedStep, resolve
from camdemo.motion.race import Race
from camdemo.motion.stage import Stage
from camdemo.settings import Settings

_MOST_LESSONS_NAMED = 3


class Score:
    def __init__(self, lesson: Lesson) -> None:
        self._steps = lesson.steps
        # For each step that was answered, whether the first try was right.
        self._first_tries: dict[int, bool] = {}
        self._solutions_seen: set[int] = set()
        # Empty until an answer has been typed.
        self.sentence = ""

    def record(self, step: int, is_right: bool) -> None:
        self._first_tries.setdefault(step, is_right and step not in self._solutions_seen)
        self.sentence = self._summary()

    def see_solution(self, step: int) -> None:
        self._solutions_seen.add(step)

    @property
    def right_steps(self) -> set[int]:
        return {step for step, was_right in self._first_tries.items() if was_right}

    @property
    def lessons_to_revisit(self) -> str:
        """A sentence, or nothing."""
        questions = self._questions()
        # A wrong answer says more than a question that was skipped, so it comes first.
        wrong = [number for number in questions if self._first_tries.get(number) is False]
        skipped = [number for number in questions if number not in self._first_tries]
        names = dict.fromkeys(filter(None, (self._steps[n].revisit for n in wrong + skipped)))
        titles = [f"“{title_of(name)}”" for name in list(names)[:_MOST_LESSONS_NAMED]]
        return f"Go back to {', '.join(titles)}." if titles else ""

    def _questions(self) -> list[int]:
        return [number for number, step in enumerate(self._steps) if step.answer is not None]

    def _summary(self) -> str:
        score = f"{len(self.right_steps)} of {len(self._questions())} right at the first try"
        return f"Your score: {score}. {self.lessons_to_revisit}".strip()


# Seconds before each move, so that the room can tell one from the next.
_PAUSE = 0.4


class Slide(NamedTuple):
    """What one click shows: a step's question, or the rest of the step."""

    step: int
    is_question: bool


class Player:
    def __init__(self, lesson: Lesson, settings: Settings) -> None:
        self.lesson = lesson
        self.captions = lesson.captions
        self.steps = resolve(lesson, settings)
        self.slides = [
            Slide(index, is_question)
            for index, step in enumerate(lesson.steps)
            for is_question in ((True, False) if step.ask else (False,))
        ]
        self.score = Score(lesson)
        # The cameras of the latest step, from which the next one need make only its own moves.
        self._latest: tuple[FlightStart, Stage] | None = None

        self.index = 0
        # The slide's own motion has not ended.
        self.is_playing = False
        self.is_paused = False
        # The user has turned the cameras since the last click.
        self.is_interrupted = False
        # The user has chosen a picture from the list, in place of the step's own and its board.
        self.shows_other_picture = False
        # A typed answer has turned the left camera, or was right and has led to this slide.
        self.shows_typed_answer = False
        self.was_answered = False

    def go_to(self, index: int) -> None:
        self.was_answered = self.was_answered and index == self.index
        self.index = index
        self.is_playing = self.is_paused = self.is_interrupted = False
        self.shows_other_picture = self.shows_typed_answer = False
        if not self.slide.is_question:
            self.score.see_solution(self.slide.step)

    def slide_indices(self, step: int) -> list[int]:
        """Return the indices of this step's slides: its question, if any, and its result."""
        return [index for index, slide in enumerate(self.slides) if slide.step == step]

    @property
    def slide(self) -> Slide:
        return self.slides[self.index]

    @property
    def slides_left(self) -> list[Slide]:
        return self.slides[self.index :]

    @property
    def at_last_slide(self) -> bool:
        return self.index == len(self.slides) - 1

    @property
    def step(self) -> Step:
        return self.lesson.steps[self.slide.step]

    @property
    def resolved_step(self) -> ResolvedStep:
        return self.steps[self.slide.step]

    @property
    def board(self) -> Board | None:
        board = self.resolved_step.visible_board
        has_ended = not (self.slide.is_question or self.is_playing)
        return board and board._replace(shows_solution=has_ended)

    @property
    def awaits_answer(self) -> bool:
        has_answer = self.step.answer is not None
        return self.slide.is_question and has_answer and not self.shows_other_picture

    @property
    def shows_question(self) -> bool:
        """Whether the panes are still as a question has set them."""
        return self.slide.is_question and not (self.is_interrupted or self.shows_typed_answer)

    @property
    def finished_quiz(self) -> Quiz | None:
        return self.lesson if isinstance(self.lesson, Quiz) and self.at_last_slide else None

    @property
    def missed_questions(self) -> list[int]:
        quiz = self.finished_quiz
        return quiz.missed(self.score.right_steps) if quiz else []

    def stage_of(self, slide: Slide) -> Stage:
        """Build the stage as that slide begins, with its motion started."""
        step = self.steps[slide.step]
        written = step.written
        stage = self._stage_in_flight(step)
        if step.keyframes:
            stage.race = Race(step.keyframes, stage.setup)
            stage.race.time = step.race_times[0]
        if slide.is_question:
            return stage
        if stage.race and written.t is not None:
            stage.race.play_to(written.t)
        elif stage.race and written.keyframes:
            stage.race.play_or_pause()
        stage.flight.play(written.moves, _PAUSE)
        return stage

    def forget_cameras(self) -> None:
        """Make them anew for the next slide, because their code has changed."""
        self._latest = None

    def _stage_in_flight(self, step: ResolvedStep) -> Stage:
        start = step.flight
        stage = Stage(step.settings.setup)
        moves = start.moves
        if self._latest and self._continues(step, *self._latest):
            stage.flight = self._latest[1].flight
            moves = moves[len(self._latest[0].moves) :]
        elif start.pose:
            stage.pose(start.pose)
        if start.position:
            stage.stand_at(start.position)
        for of_one_step in moves:
            stage.flight.play(of_one_step)
            stage.finish()
        self._latest = start, stage
        return copy.deepcopy(stage)

    @staticmethod
    def _continues(step: ResolvedStep, earlier: FlightStart, stage: Stage) -> bool:
        first_part = step.flight._replace(moves=step.flight.moves[: len(earlier.moves)])
        return first_part == earlier and step.settings.setup == stage.setup
