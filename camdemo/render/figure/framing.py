"""The part of space that a figure's picture shows."""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from camdemo.demo.preview import Preview, figures_in
from camdemo.demo.snapshot import Snapshot
from camdemo.figures import ChosenFigure
from camdemo.figures.extent import balls_round
from camdemo.figures.figure import Figure
from camdemo.figures.traces import with_traces
from camdemo.figures.vectors import Vector
from camdemo.render.scene.scene_types import OrthographicCamera, camera_from
from camdemo.render.widgets.shapes import Rect

# Round the figure's ball, as a share of its radius: room for the labels.
_MARGIN = 0.14
# The same round a closer frame, sideways and upwards, as shares of the picture's shorter side.
_CLOSE_MARGINS = (0.11, 0.085)
_MOST_ENLARGED = 2.6
# In radii of the figure. What lies further out may leave the picture.
_FURTHEST = 2.2


def framing(figure: Figure, snapshot: Snapshot, area: Rect, is_chosen: bool) -> OrthographicCamera:
    """Its lengths are in radii of the figure. Only the chosen figure is ever framed closely."""
    view = snapshot.view
    whole = camera_from(view.viewpoint, (1 + _MARGIN, figure.aspect + _MARGIN))
    if not (is_chosen and view.figure and view.framed and view.zoom):
        return whole
    # The frame holds the answers too, so that it stays put when they appear.
    complete = view.figure._replace(shows_answers=True, shows_results=True)
    sides = tuple(snapshot.show.of((0, 1)))
    motion = (view.framed, sides, complete, snapshot.order)
    bounds = _bounds(motion, tuple(figure.centre), figure.radius, whole)
    if bounds is None:
        return whole
    lowest, highest = bounds

    size = np.array((area.width, area.height))
    room = size - 2 * min(size) * np.array(_CLOSE_MARGINS)
    usual = whole.pixels_per_unit(area)
    close = min(*(room / np.maximum(highest - lowest, 1e-9)), _MOST_ENLARGED * usual)
    share = view.zoom**2 * (3 - 2 * view.zoom)
    across, up = (size / 2 * (share / close + (1 - share) / usual)).tolist()
    x, y, z = (share * (lowest + highest) / 2 @ np.array((whole.right, whole.up))).tolist()
    return camera_from(view.viewpoint, (across, up), (x, y, z))


@lru_cache(maxsize=2)
def _bounds(
    motion: tuple[Preview, Sequence[int], ChosenFigure, str],
    centre: tuple[float, ...],
    radius: float,
    whole: OrthographicCamera,
) -> tuple[Vector, Vector] | None:
    """Return the lowest and the highest corner of all that the motion shows."""
    balls = _balls_in(*motion)
    if not len(balls):
        return None
    centres = (balls[:, :3] - centre) / radius
    centres *= _FURTHEST / np.maximum(np.linalg.norm(centres, axis=1, keepdims=True), _FURTHEST)
    seen, radii = centres @ np.array((whole.right, whole.up)).T, balls[:, 3:] / radius
    return (seen - radii).min(axis=0), (seen + radii).max(axis=0)


@lru_cache(maxsize=2)
def _balls_in(preview: Preview, sides: Sequence[int], chosen: ChosenFigure, order: str) -> Vector:
    rows = [np.empty((0, 4))]
    for side in sides:
        figures = figures_in(preview, side, chosen, order)
        # A slide is framed as the window is, so the frame has room for a still's traces.
        for figure in (*figures, with_traces(figures)) if figures else ():
            balls = balls_round(mark for mark in figure.marks if mark.is_framed)
            # A sphere that is larger than the picture is only its background.
            rows.append(balls[balls[:, 3] <= 1.01 * figure.radius])
    return np.concatenate(rows)
