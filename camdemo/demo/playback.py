"""Playing a demo from start to end with nobody at the keys, for a file."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from camdemo.board.text import parse_board
from camdemo.demo.demo import Demo
from camdemo.demo.snapshot import Snapshot
from camdemo.lessons.lesson import Step
from camdemo.motion.actions import Command
from camdemo.motion.move_queue import TIME_SLACK

_CHARACTERS_A_SECOND = 15
_TO_LOOK = 1.5  # seconds
_TO_PREDICT = 2.0
_TO_READ_A_LINE = 2.5  # of a board


class Shot(NamedTuple):
    """What happens between two clicks, in seconds."""

    motion: float
    hold: float

    def frames(self, fps: float) -> int:
        return 1 + math.ceil((self.motion - TIME_SLACK) * fps) + math.ceil(self.hold * fps)


def shots(demo: Demo, final_hold: float = 0.0) -> list[Shot]:
    """A lesson holds each caption long enough to read. Anything else is one shot."""
    presenter = demo.lectern.presenter
    if presenter is None:
        return [Shot(demo.stage.seconds_left, final_hold)]
    result = []
    for beat in presenter.beats_left:
        step = presenter.lesson.steps[beat.step]
        reading = len(step.ask if beat.asking else step.say) / _CHARACTERS_A_SECOND
        reading += _TO_READ_A_LINE * _new_lines(step, beat.asking)
        hold = _TO_LOOK + reading + (_TO_PREDICT if beat.asking else 0)
        result.append(Shot(presenter.opening_stage(beat).seconds_left, hold))
    return result


def _new_lines(step: Step, asking: bool) -> int:
    """The lines that this click adds to the board."""
    board = (step.board or "") if asking or not step.ask else ""
    solution = "" if asking else step.solution
    return len(parse_board(board)) + len(parse_board(solution))


def frames(demo: Demo, plan: list[Shot], fps: float, for_file: bool = False) -> Iterator[Snapshot]:
    for number, shot in enumerate(plan):
        if number:
            demo.press(Command.NEXT_STEP)
        snapshot = demo.snapshot(for_file)
        yield snapshot
        for _ in range(shot.frames(fps) - 1):
            if demo.is_moving:
                demo.advance(1 / fps)
                snapshot = demo.snapshot(for_file)
            yield snapshot
        demo.advance(math.inf)


def stills(demo: Demo, for_file: bool = False) -> Iterator[Snapshot]:
    """Each question and step's end from here on. Without a lesson, the end of the motion."""
    presenter = demo.lectern.presenter
    for number in range(len(presenter.beats_left) if presenter else 1):
        if number:
            demo.press(Command.NEXT_STEP)
        demo.advance(math.inf)
        yield demo.snapshot(for_file)
