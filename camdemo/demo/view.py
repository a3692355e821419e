"""What is looked at. Nothing here moves a camera."""

import math
from collections.abc import Collection
from dataclasses import dataclass, field, replace

from camdemo.cameras.lock import find_lock
from camdemo.demo.preview import Preview, preview_of
from camdemo.figures import ChosenFigure, FigureSubject, figure_of, viewpoint_of
from camdemo.figures.figure import FigureInput
from camdemo.figures.viewpoint import ring_normals, viewpoint_for_rings
from camdemo.focuses import Part
from camdemo.lessons.resolved import FULLY_MULTIPLIED, ResolvedStep
from camdemo.motion.move_queue import TIME_SLACK
from camdemo.motion.pane import Pane
from camdemo.motion.stage import Stage
from camdemo.notation.places import AUTO, HOME, Viewpoint
from camdemo.rotation import Vec3
from camdemo.settings import Settings, Shape, Show

ORBIT_SPEED = 60.0  # degrees a second
SECONDS_A_MULTIPLICATION = 2.5
SECONDS_TO_ZOOM_OUT = 0.4


@dataclass(frozen=True, kw_only=True)
class View:
    # The panes.
    show: Show
    compares: bool

    # What fills them. A figure takes the place of the focus.
    focus: str
    figure: ChosenFigure | None
    shape: Shape
    point: Vec3
    # From 0 for p alone, to 2 for both multiplications of q p q⁻¹.
    multiplied: float = FULLY_MULTIPLIED
    multiply_to: float = FULLY_MULTIPLIED

    # Where the models are seen from. An automatic viewpoint glides to the best one.
    viewpoint: Viewpoint
    is_automatic: bool
    race_viewpoint: Viewpoint = HOME

    # At zoom 1, a figure's frame just holds this motion. At 0, it holds every orientation.
    framed: Preview | None = field(default=None, compare=False)
    zoom: float = 0.0
    is_zooming_out: bool = False

    @staticmethod
    def of_settings(settings: Settings, figure: ChosenFigure | None) -> "View":
        return View(
            show=settings.show,
            compares=settings.compares,
            focus=settings.focus,
            figure=figure,
            shape=settings.shape,
            point=settings.point,
            viewpoint=HOME if settings.viewpoint == AUTO else settings.viewpoint,
            is_automatic=settings.viewpoint == AUTO,
        )

    @staticmethod
    def of_step(step: ResolvedStep, is_question: bool) -> "View":
        name, marks = step.written.figure, step.written.marks
        figure = ChosenFigure(name, marks, not is_question) if name or marks else None
        start, end = step.multiplied
        view = View.of_settings(step.settings, figure)
        return replace(
            view,
            race_viewpoint=step.race_viewpoint,
            multiplied=start,
            multiply_to=start if is_question else end,
        )

    def panes_to_show(self, panes: tuple[Pane, Pane], order: str, only: Collection[Part]) -> Show:
        """Return `show`, or one pane if a figure in the second would compare nothing."""
        figure = self.figure
        if figure is None or self.show is not Show.BOTH:
            return self.show
        if figure.subject is FigureSubject.KEYFRAMES:
            return Show.LEFT
        if set(only) - {Part.FIGURE}:
            return Show.BOTH
        figures = (figure_of(figure, FigureInput(pane, order, self.point)) for pane in panes)
        is_empty = all(isinstance(each, str) for each in figures)
        is_still = not figure.name and not any(own.is_turned for own in figure.own_marks)
        compares = self.compares or figure.subject is FigureSubject.CAMERA_OR_METHOD
        return Show.BOTH if compares and not (is_empty or is_still) else Show.LEFT

    # The sandwich

    @property
    def seconds_of_multiplying(self) -> float:
        return (self.multiply_to - self.multiplied) * SECONDS_A_MULTIPLICATION

    def multiplied_for(self, seconds: float) -> "View":
        progress = seconds / SECONDS_A_MULTIPLICATION
        is_done = progress > self.multiply_to - self.multiplied - TIME_SLACK
        return replace(self, multiplied=self.multiply_to if is_done else self.multiplied + progress)

    def fully_multiplied(self) -> "View":
        return replace(self, multiplied=FULLY_MULTIPLIED, multiply_to=FULLY_MULTIPLIED)

    # The frame

    def preview(self, stage: Stage, rate: float) -> Preview | None:
        """Return moments of the motion that the stage and this view have before them."""
        return preview_of(stage, (self.multiplied, self.multiply_to), self.point, rate)

    def framing(self, preview: Preview | None) -> "View":
        return replace(self, framed=preview, zoom=float(preview is not None), is_zooming_out=False)

    def zooming_out(self, seconds: float = 0.0) -> "View":
        zoom = max(self.zoom - seconds / SECONDS_TO_ZOOM_OUT, 0.0) if self.figure else 0.0
        return replace(self, zoom=zoom, is_zooming_out=zoom > 0)

    # The viewpoint

    def best_viewpoint(self, stage: Stage) -> Viewpoint:
        if not self.is_automatic:
            return self.viewpoint
        order = stage.setup.order
        if self.figure:
            panes = stage.panes()
            shown = self.panes_to_show(panes, order, ()).of(panes)
            # The figure is taken fully built up, so that the viewpoint stays put meanwhile.
            inputs = tuple(FigureInput(pane, order, self.point) for pane in shown)
            return viewpoint_of(self.figure, inputs)
        if stage.race:
            return self.race_viewpoint
        # At a lock the rings are the point, so none may be edge-on.
        locked = (c.angles for c in stage.flight.cameras if c.angles and find_lock(c.key_axes()))
        return viewpoint_for_rings(tuple(n for each in locked for n in ring_normals(each, order)))

    def way_to(self, goal: Viewpoint) -> tuple[float, float]:
        """Return the changes of azimuth and elevation that lead there."""
        azimuth, elevation = self.viewpoint
        return math.remainder(goal.azimuth - azimuth, 360), goal.elevation - elevation

    def glided_towards(self, goal: Viewpoint, seconds: float) -> "View":
        sideways, up = self.way_to(goal)
        distance = math.hypot(sideways, up)
        if ORBIT_SPEED * seconds >= distance:
            return replace(self, viewpoint=goal)
        share = ORBIT_SPEED * seconds / distance
        azimuth, elevation = self.viewpoint
        on_the_way = Viewpoint(azimuth + share * sideways, elevation + share * up)
        return replace(self, viewpoint=on_the_way)

    def orbited(self, sideways: float, up: float) -> "View":
        azimuth = math.remainder(self.viewpoint.azimuth + sideways, 360)
        elevation = min(max(self.viewpoint.elevation + up, -90), 90)
        return replace(self, viewpoint=Viewpoint(azimuth, elevation), is_automatic=False)
