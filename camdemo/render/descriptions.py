"""Points, directions and figures in words, for the text alternative of a picture."""

from collections.abc import Iterable, Iterator

from camdemo.figures import marks
from camdemo.figures.figure import Figure
from camdemo.figures.marks import Mark
from camdemo.figures.vectors import Coordinates, as_vector, length_of
from camdemo.notation.describe import with_commas
from camdemo.notation.numbers import degrees, number
from camdemo.rotation import Axis, Quaternion, Vec3

_KINDS = {
    marks.Arrow: "arrow",
    marks.Dot: "dot",
    marks.Curve: "line",
    marks.Arc: "arc",
    marks.FlatFace: "flat face",
    marks.Sphere: "sphere",
    marks.CameraMark: "camera",
}
# Beyond this many radii, an arrow's numbers would only be noise.
_FAR_OUTSIDE = 1000

FORWARD = (0.0, 0.0, -1.0)


def figure_in_words(figure: Figure, with_values: bool) -> Iterator[str]:
    for mark in (*figure.marks, *figure.scenery):
        if mark.label or isinstance(mark, marks.CameraMark):
            style = "dashed " if mark.dashed else "faint " if mark.faint else ""
            label = f" “{mark.label}”" if mark.label else ""
            name = f"The {style}{_KINDS[type(mark)]}{label}"
            yield f"{name} {_values(mark, figure) if with_values else 'is shown'}."


def _values(mark: Mark, figure: Figure) -> str:
    match mark:
        case marks.Arrow() if length_of(mark.vector) > _FAR_OUTSIDE * figure.radius:
            return "goes far outside the picture"
        case marks.Arrow():
            start = f", from {_point(mark.start)}" if length_of(mark.start) > 0.005 else ""
            return f"is {_point(mark.vector)}{start}"
        case marks.Dot():
            return f"is at {_point(mark.at)}"
        case marks.Curve():
            points = as_vector(mark.points)
            return f"goes from {_point(points[0])} to {_point(points[-1])}"
        case marks.Arc():
            return f"spans {degrees(abs(mark.degrees))}"
        case marks.FlatFace():
            return f"has its corners at {', '.join(map(_point, as_vector(mark.corners)))}"
        case marks.Sphere():
            return (
                f"has the radius {number(mark.radius, 2)}, and its centre at {_point(mark.centre)}"
            )
        case marks.CameraMark():
            right, up, back = map(_point, as_vector(mark.matrix).T)
            return (
                f"is at {_point(mark.at)}, and its right, up and back are {right}, {up} and {back}"
            )
    return "is shown"


def _point(values: Coordinates) -> str:
    return point_in_words(as_vector(values).tolist())


def point_in_words(numbers: Iterable[float]) -> str:
    return f"({with_commas(numbers, 2)})".replace("-", "−")


def direction_in_words(along: Vec3) -> str:
    for axis in Axis:
        if abs(along[axis]) > 0.9999:
            return f"{'+' if along[axis] > 0 else '−'}{axis.name}"
    return point_in_words(along)


def attitude_in_words(q: Quaternion) -> str:
    forward, up = map(q.rotate, (FORWARD, Axis.Y.unit))
    return f"along {direction_in_words(forward)}, with its top towards {direction_in_words(up)}"
