"""Preparing the coming steps in a second thread, so that a click finds them ready."""

import sys
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor, wait
from dataclasses import replace
from functools import partial

from camdemo.board.text import formulas_in
from camdemo.demo.actions import GoToStep, OpenLesson
from camdemo.demo.demo import Demo
from camdemo.demo.snapshot import CaptionBar, Snapshot
from camdemo.lessons.lesson import Lesson
from camdemo.lessons.library import built_in_lessons
from camdemo.lessons.resolved import ResolvedStep, resolve
from camdemo.motion.race import Race
from camdemo.render.gl.photos import texels_of
from camdemo.render.screen import layout_and_board
from camdemo.render.text.formulas import masks_of, outlines_of
from camdemo.render.widgets.shapes import Formula, Photo

_STEPS_AHEAD = 3
_MOST_STEPS_TYPESET = 200

# In seconds. Each OpenGL call lets the other thread run, which must give way again very soon.
_THREAD_SLICE = 0.0001
_LONGEST_WAIT = 0.004

Work = Callable[[], object]

# Its thread starts with the first work.
_worker = ThreadPoolExecutor(max_workers=1)


def look_ahead(demo: Demo, snapshot: Snapshot, size: tuple[int, int]) -> Iterator[Snapshot | None]:
    """Do one small job for each `next`. Yield a snapshot when it is ready to be drawn unseen."""
    yield from _in_background(built_in_lessons)
    coming = _coming_steps(demo)
    for lesson, step in coming:
        for own in step.written.marks:
            for tex in formulas_in(own.mark.label):
                yield from _in_background(partial(outlines_of, tex))
        board = step.visible_board
        if board is None:
            continue
        for tex in formulas_in(board.text) + formulas_in(board.solution):
            yield from _in_background(partial(outlines_of, tex))
        with_board = replace(
            snapshot,
            board=board._replace(shows_solution=True),
            view=replace(snapshot.view, show=step.settings.show),
            page=None,
            menu=None,
            caption_bar=CaptionBar(lesson_captions=lesson.captions),
        )
        # Fitting a board tries several sizes, and typesets the pieces of a formula that it breaks.
        yield from _in_background(partial(layout_and_board, with_board, size))
        _, items = layout_and_board(with_board, size)
        for item in items:
            if isinstance(item, Formula):
                yield from _in_background(partial(masks_of, item.tex, item.size))
            elif isinstance(item, Photo):
                yield from _in_background(partial(texels_of, item))
        yield with_board
    for _, step in coming[:2]:
        if step.keyframes:
            yield from _in_background(partial(_measure_race, step))
    # J can jump to any step, and typesetting is most of the work of showing one.
    for step in demo.player.steps[:_MOST_STEPS_TYPESET] if demo.player else ():
        for tex in formulas_in(step.board.text) + formulas_in(step.board.solution):
            yield from _in_background(partial(outlines_of, tex))


def _coming_steps(demo: Demo) -> list[tuple[Lesson, ResolvedStep]]:
    """Return the present step and the next few, or the first of the lesson chosen in a list."""
    coming = []
    following = None
    if demo.menu:
        action = demo.menu.rows[demo.menu.chosen].action
        following = action.lesson if isinstance(action, OpenLesson) else None
        if isinstance(action, GoToStep) and (last := demo.last_player):
            coming = [(last.lesson, last.steps[action.number - 1])]
    elif player := demo.player:
        steps = player.steps[player.slide.step :][: 1 + _STEPS_AHEAD]
        coming = [(player.lesson, step) for step in steps]
        following = demo.next_lesson if len(steps) <= _STEPS_AHEAD else None
    if following:
        coming.append((following, resolve(following, demo.settings)[0]))
    return coming


def _measure_race(step: ResolvedStep) -> list[float]:
    """Its tracks are remembered, with their speeds. A student's program is left alone."""
    if step.settings.student_code:
        return []
    return [track.fastest for track in Race(step.keyframes, step.settings.setup).tracks]


def _in_background(work: Work) -> Iterator[None]:
    """Each `next` waits for a moment. The last comes when the work is done.

    The work is only done ahead. If it fails, it fails again when it is really needed.
    """
    future = _worker.submit(_in_short_slices, work)
    while wait([future], _LONGEST_WAIT).not_done:
        yield None


def _in_short_slices(work: Work) -> None:
    usual = sys.getswitchinterval()
    sys.setswitchinterval(_THREAD_SLICE)
    try:
        work()
    finally:
        sys.setswitchinterval(usual)
