"""Playing a demo from start to end with nobody at the keys, for a file."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from camdemo.board.text import parse_board
from camdemo.demo.actions import Command
from camdemo.demo.demo import Demo
from camdemo.demo.preview import FOR_TRACING
from camdemo.demo.snapshot import Snapshot
from camdemo.demo.view import View
from camdemo.lessons.lesson import Step
from camdemo.motion.move_queue import TIME_SLACK

_CHARACTERS_A_SECOND = 15
_TO_LOOK = 1.5  # seconds
_TO_PREDICT = 2.0
_TO_READ_A_LINE = 2.5  # of a board


class Clip(NamedTuple):
    """What happens between two clicks, in seconds."""

    motion: float
    hold: float

    def frames(self, fps: float) -> int:
        return 1 + math.ceil((self.motion - TIME_SLACK) * fps) + math.ceil(self.hold * fps)


def clips(demo: Demo, final_hold: float = 0.0) -> list[Clip]:
    """Return a clip for each slide, held long enough to read. Without a lesson there is one."""
    player = demo.player
    if player is None:
        return [Clip(demo.seconds_left, final_hold)]
    result = []
    for slide in player.slides_left:
        step = player.lesson.steps[slide.step]
        reading = len(step.ask if slide.is_question else step.say) / _CHARACTERS_A_SECOND
        reading += _TO_READ_A_LINE * _new_lines(step, slide.is_question)
        hold = _TO_LOOK + reading + (_TO_PREDICT if slide.is_question else 0)
        motion = player.stage_of(slide).motion.seconds_left
        motion += View.of_step(player.steps[slide.step], slide.is_question).seconds_of_multiplying
        result.append(Clip(motion, hold))
    return result


def _new_lines(step: Step, asking: bool) -> int:
    """Count the lines that this click adds to the board."""
    board = (step.board or "") if asking or not step.ask else ""
    solution = "" if asking else step.solution
    return len(parse_board(board)) + len(parse_board(solution))


def frames(demo: Demo, plan: list[Clip], fps: float, for_file: bool = False) -> Iterator[Snapshot]:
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
    """Yield the end of each slide from here on. Without a lesson, yield the end of the motion."""
    player = demo.player
    for number in range(len(player.slides_left) if player else 1):
        if number:
            demo.press(Command.NEXT_STEP)
        traced = None
        if for_file and player and demo.seconds_left:
            traced = demo.view.preview(demo.stage, FOR_TRACING)
        demo.advance(math.inf)
        yield replace(demo.snapshot(for_file), traced=traced)
