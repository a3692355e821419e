"""Figures: each is a pure function from what a pane knows to marks. `FIGURES` lists them all."""

from collections.abc import Mapping
from enum import Enum, auto
from functools import lru_cache
from typing import NamedTuple

from camdemo.figures.average import average
from camdemo.figures.belt import belt
from camdemo.figures.bezier import bezier
from camdemo.figures.complex_plane import complex_plane
from camdemo.figures.coordinates import coordinates
from camdemo.figures.figure import Figure, FigureFunction, FigureInput
from camdemo.figures.latitude import latitude
from camdemo.figures.lost_axis import lost_axis
from camdemo.figures.mirrors import mirrors
from camdemo.figures.own_marks import OwnMark, with_own_marks
from camdemo.figures.rates import rates
from camdemo.figures.rings import rings
from camdemo.figures.rodrigues import rodrigues
from camdemo.figures.rotation_ball import rotation_ball
from camdemo.figures.two_poses import two_poses
from camdemo.figures.viewpoint import best_viewpoint
from camdemo.figures.world_moves import world_moves
from camdemo.motion.pane import Pane
from camdemo.notation.names import Pair, choose
from camdemo.notation.places import HOME, Viewpoint
from camdemo.rotation import Vec3


class FigureSubject(Enum):
    """What a figure is about. That decides its title, and whether two panes compare anything."""

    CAMERA_OR_METHOD = auto()
    # One orientation, however it was reached.
    ORIENTATION = auto()
    # It is the same picture in both panes.
    KEYFRAMES = auto()


class Example(NamedTuple):
    """What a figure shows when the user has given it nothing: a pose, or a race stopped at `t`."""

    pose: str = "y0"
    keyframes: tuple[str, ...] = ()
    t: float = 0.5
    methods: Pair | None = None
    point: Vec3 | None = None
    position: Vec3 | None = None


class NamedFigure(NamedTuple):
    build: FigureFunction
    # Its caption outside a lesson, and the start of its text alternative.
    caption: str
    # It is shown where the name of a camera or a method would mislead.
    title: str
    # One line, for the list of pictures.
    description: str
    example: Example
    subject: FigureSubject = FigureSubject.ORIENTATION
    shows_euler_angles: bool = False


FIGURES: Mapping[str, NamedFigure] = {
    "lost-axis": NamedFigure(
        lost_axis,
        "Two keys turn about any axis in the disc. Only the third key reaches the dashed arrow, "
        "and at the lock it does not.",
        "The lost axis",
        "the three key axes, and the one that the lock loses",
        Example("y55"),
        FigureSubject.CAMERA_OR_METHOD,
    ),
    "rings": NamedFigure(
        rings,
        "Each Euler angle turns one ring on its axle, and each ring carries those inside it.",
        "A gimbal",
        "three Euler angles as three rings",
        Example("x25 y35 z20"),
        FigureSubject.CAMERA_OR_METHOD,
        shows_euler_angles=True,
    ),
    "complex-plane": NamedFigure(
        complex_plane,
        "The complex number c lies on the unit circle. Multiplying by it turns p by its angle θ.",
        "The complex plane",
        "multiplying by a unit complex number",
        Example("z60", point=(1.5, 0.5, 0.0)),
    ),
    "rodrigues": NamedFigure(
        rodrigues,
        "The part a of p lies along the axis n, and stays. The part c goes round, towards n × p.",
        "A turn about an axis",
        "a point on its circle about the axis",
        Example("y150", point=(0.8, 0.9, 0.6)),
    ),
    "mirrors": NamedFigure(
        mirrors,
        "Two mirrors meet in the axis, θ/2 apart. Reflected in one and then the other, "
        "p has turned by θ.",
        "Two mirrors",
        "two reflections make a turn by twice their angle",
        Example("y140", point=(-0.8, 0.0, 0.6)),
    ),
    "average": NamedFigure(
        average,
        "In a blend of two rotation matrices, each column moves along a chord, inside the unit "
        "sphere. So the camera shrinks.",
        "A blend of two matrices",
        "why the average of two matrices is no rotation",
        Example(keyframes=("y0", "z100")),
        FigureSubject.KEYFRAMES,
    ),
    "two-poses": NamedFigure(
        two_poses,
        "One turn by θ about the axis n takes the orientation a to b. Slerp follows that turn.",
        "The turn between two poses",
        "the one turn from one orientation to another",
        Example(keyframes=("y0", "x40 y110")),
        FigureSubject.CAMERA_OR_METHOD,
    ),
    "world-moves": NamedFigure(
        world_moves,
        "To draw what a camera sees, it stays at the origin, and the world gets the inverse of "
        "its pose.",
        "The world, from the camera",
        "the view matrix moves the world, not the camera",
        Example("x-12 y15", position=(1.0, 2.8, 2.8)),
    ),
    "latitude": NamedFigure(
        latitude,
        "One of the camera’s axes points to a place on a globe. The outer Euler angle α is its "
        "longitude, and the middle angle β its latitude. The lock is the pole.",
        "An axis on a globe",
        "two Euler angles as longitude and latitude",
        Example("x-55 y45"),
        shows_euler_angles=True,
    ),
    "coordinates": NamedFigure(
        coordinates,
        "The point p stays, and the camera’s axes r, u and b turn. Along them, p has the "
        "coordinates Rᵀ p.",
        "The camera’s axes",
        "one point in the camera’s own axes",
        Example("y25 z15", point=(0.48, 0.64, 0.6)),
    ),
    "rates": NamedFigure(
        rates,
        "The angular velocity ω is the sum of three rates, one along each key’s axis. "
        "Near the lock, two of them grow without limit.",
        "Three rates",
        "an angular velocity as three rates of angles",
        Example("y60", point=(0.5, 1.5, 2.0)),
        FigureSubject.CAMERA_OR_METHOD,
    ),
    "rotation-ball": NamedFigure(
        rotation_ball,
        "Each rotation is a point of this ball: its axis times its angle. Opposite points of the "
        "surface are one half turn.",
        "The ball of rotations",
        "every rotation as a point of a ball",
        Example("y70"),
        FigureSubject.CAMERA_OR_METHOD,
    ),
    "belt": NamedFigure(
        belt,
        "Belts hold the camera. They are tangled after 360°, and straight again after 720°.",
        "The belt trick",
        "tangled after 360°, and straight after 720°",
        Example("360 about x"),
    ),
    "bezier": NamedFigure(
        bezier,
        "The path lies on the sphere of unit quaternions. A Bézier curve is three rounds of slerp "
        "between its control points.",
        "A path of quaternions",
        "a Bézier curve by repeated slerp",
        Example(
            keyframes=("y-80", "100 about (1, -1, 0)", "y80"),
            t=0.62,
            methods=("slerp", "bezier"),
        ),
        FigureSubject.CAMERA_OR_METHOD,
    ),
}


def parse_figure(text: str) -> str:
    return choose(text, FIGURES, "figure")


class ChosenFigure(NamedTuple):
    """What `--figure` or a step asks for: a figure's name, marks of its own, or both."""

    name: str = ""
    own_marks: tuple[OwnMark, ...] = ()
    shows_answers: bool = True
    # False while a question waits for its move.
    shows_results: bool = True

    @property
    def title(self) -> str:
        return FIGURES[self.name].title if self.name else ""

    @property
    def subject(self) -> FigureSubject:
        return FIGURES[self.name].subject if self.name else FigureSubject.ORIENTATION

    def converts_angles_of(self, pane: Pane) -> bool:
        """Return whether it draws Euler angles that the pane does not store."""
        return bool(self.name) and FIGURES[self.name].shows_euler_angles and not pane.own_angles


# The viewpoint, the picture and its text alternative all ask for the same one.
@lru_cache(maxsize=4)
def figure_of(chosen: ChosenFigure, inputs: FigureInput) -> Figure | str:
    figure = FIGURES[chosen.name].build(inputs) if chosen.name else None
    if isinstance(figure, Figure) and not chosen.shows_results:
        figure = figure.without_results()
    if isinstance(figure, str) or (figure and not chosen.own_marks):
        return figure
    return with_own_marks(figure, chosen.own_marks, inputs, chosen.shows_answers)


@lru_cache(maxsize=2)
def viewpoint_of(chosen: ChosenFigure, panes: tuple[FigureInput, ...]) -> Viewpoint:
    """Choose the `auto` viewpoint. It suits the answers too, so it stays put when they appear."""
    complete = chosen._replace(shows_answers=True, shows_results=True)
    figures = (figure_of(complete, inputs) for inputs in panes)
    drawn = [figure for figure in figures if isinstance(figure, Figure)]
    return best_viewpoint(drawn) if drawn else HOME
