"""Moments of a motion, taken before it plays. They frame its figure, and trace it in a still."""

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from camdemo.figures import ChosenFigure, figure_of
from camdemo.figures.figure import Figure, FigureInput
from camdemo.motion.pane import Pane
from camdemo.motion.stage import Stage
from camdemo.rotation import Vec3

# Moments for each second of the motion.
FOR_FRAMING = 2.5
FOR_TRACING = 15
_LONGEST_MOTION = 24  # seconds
# Moments for each multiplication, as a share of those for a second.
_A_MULTIPLICATION = 2


@dataclass(frozen=True, eq=False)
class Preview:
    # The panes at each moment, and how much of the sandwich is multiplied then.
    moments: tuple[tuple[tuple[Pane, Pane], float], ...]
    point: Vec3


def preview_of(
    stage: Stage, multiplied: tuple[float, float], point: Vec3, rate: float
) -> Preview | None:
    """Return None for a long motion, and for a student's program, which must run only once."""
    seconds = stage.motion.seconds_left
    if seconds > _LONGEST_MOTION or stage.setup.student_code:
        return None
    start, end = multiplied
    moments = [(panes, start) for panes in stage.preview(math.ceil(rate * seconds))]
    count = math.ceil(_A_MULTIPLICATION * rate * (end - start))
    last, _ = moments[-1]
    moments += ((last, share) for share in np.linspace(start, end, count + 1)[1:].tolist())
    return Preview(tuple(moments), point)


@lru_cache(maxsize=4)
def figures_in(preview: Preview, side: int, chosen: ChosenFigure, order: str) -> list[Figure]:
    """Return one pane's figure at each moment that has one."""
    inputs = (
        FigureInput(panes[side], order, preview.point, share) for panes, share in preview.moments
    )
    figures = (figure_of(chosen, each) for each in inputs)
    return [figure for figure in figures if isinstance(figure, Figure)]
