"""The focus, the viewpoint and the sandwich's point: the choices that move no camera."""

import math
from collections.abc import Collection

from camdemo.figures import ChosenFigure, FigureSubject, figure_of, viewpoint_of
from camdemo.figures.figure import Given
from camdemo.lessons.lesson import BOARD, Lesson
from camdemo.motion import focuses
from camdemo.motion.actions import Action, Command, MovePoint, Orbit, OrbitBy, ShowFocus, direction
from camdemo.motion.pane import Pane, Show, visible
from camdemo.motion.parts import Part
from camdemo.motion.setup import FOCUSES, Setup, after
from camdemo.motion.stage import Stage
from camdemo.notation.places import AUTO, Bearing, Viewpoint
from camdemo.rotation import ZERO, Vec3

ORBIT_SPEED = 60.0  # degrees a second


class Viewing:
    """What the user chooses here lies over the stage's own setup, so a lesson goes on under it."""

    def __init__(
        self, stage: Stage, figure: ChosenFigure | None = None, wants_both_panes: bool = False
    ) -> None:
        self._figure = figure
        self._focus: str | None = None
        self._viewpoint: Viewpoint | None = None
        self._point: Vec3 | None = None
        # Whether two panes were asked for, and are not only the default.
        self._wants_both_panes = wants_both_panes
        self.held: set[Orbit] = set()
        self.bearing = self._goal(stage)

    @property
    def has_chosen_a_focus(self) -> bool:
        return self._focus is not None

    @property
    def figure(self) -> ChosenFigure | None:
        """It gives way to a focus that the user chooses."""
        return None if self.has_chosen_a_focus else self._figure

    def set_figure(self, figure: ChosenFigure | None) -> None:
        self._figure = figure

    def over(self, setup: Setup) -> Setup:
        return setup._replace(focus=self._focus or setup.focus, point=self._point or setup.point)

    def panes_to_show(
        self, stage: Stage, panes: tuple[Pane, Pane], only: Collection[Part] = ()
    ) -> Show:
        """Return the stage's choice, or one pane if a second would compare nothing."""
        setup, figure = self.over(stage.setup), self.figure
        if figure is None or setup.show is not Show.BOTH:
            return setup.show
        if figure.subject is FigureSubject.KEYFRAMES:
            return Show.LEFT
        if set(only) - {Part.FIGURE}:
            return Show.BOTH
        figures = (figure_of(figure, Given(pane, setup.order, setup.point)) for pane in panes)
        is_empty = all(isinstance(each, str) for each in figures)
        is_still = not figure.name and not any(own.is_turned for own in figure.own_marks)
        if is_empty or is_still:
            return Show.LEFT
        compares = self._wants_both_panes or figure.subject is FigureSubject.CAMERA_OR_METHOD
        return Show.BOTH if compares else Show.LEFT

    def handle(self, action: Action, stage: Stage) -> str | None:
        """A line of news, which may be empty. None if the action is not about viewing."""
        match action:
            case Command.SHOW_BOTH:
                self._wants_both_panes = True
                return None
            case Command.SHOW_ONE if self.figure:
                # The stage then changes to the pane that is not on screen.
                stage.show(self.panes_to_show(stage, stage.motion.panes(())))
                return None
            case Command.NEXT_FOCUS | Command.PREVIOUS_FOCUS:
                step = 1 if action is Command.NEXT_FOCUS else -1
                return self._show(_next_focus(self.over(stage.setup).focus, step, stage))
            case ShowFocus(name):
                return self._show(name)
            case MovePoint(point):
                self._point = point
                if not self.figure and self.over(stage.setup).focus != focuses.SANDWICH.name:
                    self._focus = focuses.SANDWICH.name
            case Command.AUTO_VIEWPOINT:
                self._viewpoint = AUTO
                self.bearing = self._goal(stage)
                return "The viewpoint is automatic again"
            case Orbit():
                self.held.add(action)
            case OrbitBy(azimuth, elevation):
                self._orbit(azimuth, elevation)
            case _:
                return None
        return ""

    def _show(self, focus: str) -> str:
        self._focus = focus
        news = f"Showing {FOCUSES[focus]} (--focus {focus})"
        return f"{news} · Shift+I changes p" if focus == focuses.SANDWICH.name else news

    def follow(self, lesson: Lesson) -> None:
        """A lesson that directs the focus or the viewpoint takes it back at each click."""
        self._point = None
        self._wants_both_panes |= names_two_panes(lesson)
        if any(
            step.focus or step.figure or step.marks or step.show == BOARD for step in lesson.steps
        ):
            self._focus = None
        if any(step.viewpoint for step in lesson.steps):
            self._viewpoint = None

    # Time

    def is_moving(self, stage: Stage, cameras_turn: bool) -> bool:
        return direction(self.held, Orbit) != ZERO or self._glide(stage, cameras_turn) > 0

    def advance(self, seconds: float, stage: Stage, cameras_turn: bool) -> None:
        up, sideways, _ = direction(self.held, Orbit)
        if (up or sideways) and seconds < math.inf:
            self._orbit(-sideways * ORBIT_SPEED * seconds, up * ORBIT_SPEED * seconds)
        elif distance := self._glide(stage, cameras_turn):
            share = ORBIT_SPEED * seconds / distance
            goal = self._goal(stage)
            across, higher = self._way_to(goal)
            on_the_way = (self.bearing[0] + share * across, self.bearing[1] + share * higher)
            self.bearing = goal if share >= 1 else Bearing(*on_the_way)

    def jump(self, stage: Stage) -> None:
        """For a new scene, which there is no gliding to."""
        self.bearing = self._goal(stage)

    def _glide(self, stage: Stage, cameras_turn: bool) -> float:
        """Degrees to go. The viewpoint waits while the cameras turn: one motion at a time."""
        return 0.0 if cameras_turn else math.hypot(*self._way_to(self._goal(stage)))

    def _way_to(self, goal: Bearing) -> tuple[float, float]:
        azimuth, elevation = self.bearing
        return math.remainder(goal.azimuth - azimuth, 360), goal.elevation - elevation

    def _goal(self, stage: Stage) -> Bearing:
        chosen = self._viewpoint or stage.setup.viewpoint
        if isinstance(chosen, Bearing):
            return chosen
        if self.figure is None:
            return stage.motion.viewpoint()
        setup = self.over(stage.setup)
        both = stage.motion.panes(())
        panes = visible(both, self.panes_to_show(stage, both))
        # As it will be once `multiply` has built it up, so that the viewpoint stays put meanwhile.
        return viewpoint_of(
            self.figure, tuple(Given(pane, setup.order, setup.point) for pane in panes)
        )

    def _orbit(self, across: float, higher: float) -> None:
        azimuth, elevation = self.bearing
        self._viewpoint = self.bearing = Bearing(
            math.remainder(azimuth + across, 360), min(max(elevation + higher, -90), 90)
        )


def names_two_panes(lesson: Lesson) -> bool:
    """Return whether any step asks for both panes, or makes them differ."""
    return any(
        step.show is Show.BOTH or len(step.pose) == 2 or step.cameras or step.methods
        for step in lesson.steps
    )


def _next_focus(focus: str, step: int, stage: Stage) -> str:
    """Past any that has nothing to show for the panes on screen."""
    shown = visible(stage.motion.panes(()), stage.setup.show)
    focus = after(focus, FOCUSES, step)
    while all(map(focuses.BY_NAME[focus].why_not, shown)):
        focus = after(focus, FOCUSES, step)
    return focus
