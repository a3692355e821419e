"""A figure's text alternative: each labelled mark with its coordinates, and each labelled angle."""

from collections.abc import Iterator

from camdemo.figures.figure import Figure
from camdemo.figures.marks import (
    Arc,
    Arrow,
    CameraMark,
    Coordinates,
    Curve,
    Dot,
    FlatFace,
    Mark,
    Sphere,
    as_vector,
    length_of,
)
from camdemo.notation.numbers import degrees, number
from camdemo.render.descriptions import point_in_words

_KINDS = {
    Arrow: "arrow",
    Dot: "dot",
    Curve: "line",
    Arc: "arc",
    FlatFace: "flat face",
    Sphere: "sphere",
    CameraMark: "camera",
}
# Beyond this many radii, an arrow's numbers would only be noise.
_FAR_OUTSIDE = 1000


def figure_in_words(figure: Figure, with_values: bool) -> Iterator[str]:
    for mark in (*figure.marks, *figure.scenery):
        if mark.label or isinstance(mark, CameraMark):
            style = "dashed " if mark.dashed else "faint " if mark.faint else ""
            label = f" “{mark.label}”" if mark.label else ""
            name = f"The {style}{_KINDS[type(mark)]}{label}"
            yield f"{name} {_values(mark, figure) if with_values else 'is shown'}."


def _values(mark: Mark, figure: Figure) -> str:
    match mark:
        case Arrow() if length_of(mark.vector) > _FAR_OUTSIDE * figure.radius:
            return "goes far outside the picture"
        case Arrow():
            start = f", from {_point(mark.start)}" if length_of(mark.start) > 0.005 else ""
            return f"is {_point(mark.vector)}{start}"
        case Dot():
            return f"is at {_point(mark.at)}"
        case Curve():
            points = as_vector(mark.points)
            return f"goes from {_point(points[0])} to {_point(points[-1])}"
        case Arc():
            return f"spans {degrees(abs(mark.degrees))}"
        case FlatFace():
            return f"has its corners at {', '.join(map(_point, as_vector(mark.corners)))}"
        case Sphere():
            return (
                f"has the radius {number(mark.radius, 2)}, and its centre at {_point(mark.centre)}"
            )
        case CameraMark():
            right, up, back = map(_point, as_vector(mark.matrix).T)
            return (
                f"is at {_point(mark.at)}, and its right, up and back are {right}, {up} and {back}"
            )
    return "is shown"


def _point(values: Coordinates) -> str:
    return point_in_words(as_vector(values).tolist())
