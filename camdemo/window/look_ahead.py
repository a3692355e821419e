"""Typesetting the boards of the coming steps while nothing happens, so that a click finds them."""

from collections.abc import Iterator
from functools import partial

from camdemo.board.text import formulas_in
from camdemo.demo.demo import Demo
from camdemo.demo.lesson_list import rows_of
from camdemo.demo.snapshot import Snapshot
from camdemo.lessons.board import Scene, scenes_of
from camdemo.lessons.lesson import Lesson
from camdemo.render.screen import layout_and_board
from camdemo.render.widgets.formulas import masks_of, outlines_of
from camdemo.render.widgets.shapes import Formula
from camdemo.window.background import in_background

_STEPS_AHEAD = 3


def look_ahead(demo: Demo, snapshot: Snapshot, size: tuple[int, int]) -> Iterator[Snapshot | None]:
    """Each `next` does one small job. It gives a snapshot when that is ready to be drawn unseen."""
    for lesson, (board, show) in _coming_scenes(demo, snapshot):
        if board is None:
            continue
        formulas = formulas_in(board.text) + formulas_in(board.solution)
        for tex in formulas:
            yield from in_background(partial(outlines_of, tex))
        coming = snapshot._replace(
            board=board._replace(shows_solution=True),
            show=show,
            page=None,
            strip=snapshot.strip._replace(caption="", lesson_captions=lesson.captions, typing=None),
        )
        # Fitting a board tries several sizes, and typesets the pieces of a formula that it breaks.
        yield from in_background(partial(layout_and_board, coming, size))
        _, items = layout_and_board(coming, size)
        for item in items:
            if isinstance(item, Formula):
                yield from in_background(partial(masks_of, item.tex, item.size))
        yield coming


def _coming_scenes(demo: Demo, snapshot: Snapshot) -> list[tuple[Lesson, Scene]]:
    lectern = demo.lectern
    coming = []
    following = None
    if snapshot.menu:
        following = rows_of(lectern)[snapshot.menu.chosen].lesson
    elif presenter := lectern.presenter:
        now = presenter.beat.step
        scenes = presenter.scenes[now : now + 1 + _STEPS_AHEAD]
        coming = [(presenter.lesson, scene) for scene in scenes]
        following = lectern.next_lesson if len(scenes) <= _STEPS_AHEAD else None
    if following:
        coming.append((following, scenes_of(following, snapshot.show)[0]))
    return coming
