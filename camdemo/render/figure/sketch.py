"""Draws each mark. What labels must avoid, and where they point, comes from the same geometry.

It works in eye coordinates, in which the figure's radius is 1, X is to the right, and Y is up.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from camdemo.cameras.gl_calls import MultMatrix
from camdemo.figures import marks
from camdemo.figures.extent import is_flat
from camdemo.figures.figure import Figure
from camdemo.figures.marks import Ink, Mark, Weight
from camdemo.figures.vectors import Coordinates, as_vector, length_of
from camdemo.render.figure import backdrops, ground, primitives, shapes
from camdemo.render.figure.primitives import Inks, Polyline, in_dashes, share_in_sight, within_ball
from camdemo.render.scene.mesh import Floats, frame_along
from camdemo.render.scene.scene_types import MeshInstance, OrthographicCamera
from camdemo.render.text.theme import Colour, Theme, mix
from camdemo.rotation import ZERO, Vec3
from camdemo.rotation.vector import add, cross, dot, lerp, scale, subtract
from camdemo.settings import Shape

# In pens. A pen is about a pixel, and grows with the picture.
_WIDTHS = {Weight.THIN: 2.2, Weight.NORMAL: 4.0, Weight.BOLD: 7.5, Weight.TUBE: 16.0}
_WIRE_WIDTH = 1.6
_DASH = 9
_SHAFT_WIDTH = 8.0
_HEAD_RADIUS = 12.5
_HEAD_LENGTH = 34
_DOT_RADIUS = 9.5
# How far a straight segment may fall inside its arc.
_LARGEST_SAG = 0.3
# Of an arrow's length, its head takes at most this share.
_LONGEST_HEAD = 0.55
# Of a camera's size: a ball that holds its body.
_CAMERA_RADIUS = 0.42
_FACE_OPACITY = 0.2
_WEDGE_OPACITY = 0.26
_HAZE = 0.42
# So many tips drop a line to the floor. More would only confuse.
_MOST_DROPS = 6
# In radii. Where two marks coincide, the later one is in front by this much.
_IN_FRONT = 0.0015
_DEEPEST = 2.9
# Of the picture: a label of an arrow that leaves it stays this far in.
_IN_SIGHT = 0.9
_NOTHING = 1e-4
# Labels avoid a curve as so many straight pieces.
_MOST_PIECES = 8


class Anchor(NamedTuple):
    """Where a mark's label points."""

    mark: Mark
    point: Vec3
    # The side on which the label would like to be.
    side: Vec3
    clearance: float
    # Whether it is only the letter of one of the floor's axes.
    is_minor: bool = False


class Canvas(NamedTuple):
    """What a figure is drawn on and with."""

    seen_from: OrthographicCamera
    # Half the picture's width and height, and the width of a pen, in radii of the figure.
    reach: tuple[float, float]
    pen: float
    theme: Theme
    shape: Shape


class Outline(NamedTuple):
    """A label keeps this far from the line through these points."""

    points: Sequence[Vec3]
    radius: float


class Sketch:
    """Single points are tuples here, because NumPy is slower for them than plain Python."""

    def __init__(self, figure: Figure, canvas: Canvas) -> None:
        seen_from, self._reach, self._pen, self._theme, self._shape = canvas
        self._inks = Inks(self._theme)
        eye_axes = np.array((seen_from.right, seen_from.up, seen_from.back)).T
        self._to_eye = eye_axes / figure.radius
        middle = (seen_from.centre @ eye_axes).tolist()
        self._origin = scale(add(self._eye_vector(figure.centre), middle), -1)
        # In a flat drawing that is seen from the front, a sphere is only a circle.
        self._is_flat = seen_from.back[2] > 0.9999 and is_flat(figure.marks)
        self._arrow_ends: list[tuple[Vec3, Vec3]] = []
        self._drawn = primitives.Primitives()
        self.instances: list[MeshInstance] = []
        self.anchors: list[Anchor] = []
        self.outlines: list[Outline] = []
        letters = self._ground(figure) if ground.has_floor(figure) else []
        forwards = (0, 0, _IN_FRONT * min(1, 30 / max(len(figure.marks), 1)))
        # A sphere comes first, since it dims what is drawn behind its middle.
        for mark in sorted(figure.marks, key=lambda mark: not isinstance(mark, marks.Sphere)):
            self._draw(mark)
            self._origin = add(self._origin, forwards)
        self.anchors += letters
        self.quads = self._drawn.quads()

    def _ground(self, figure: Figure) -> list[Anchor]:
        """Draw the floor, and return the letters of its axes."""
        origin = self._eye_point((0, figure.floor, 0))
        floor = ground.Ground(
            origin, self._to_eye, self._reach, self._theme, self._pen, self._drawn
        )
        ends = list(floor.draw_axes()) if ground.has_lettered_axes(figure) else []
        solid = [mark for mark in figure.marks if not (mark.faint or mark.dashed)]
        # An arrow that starts elsewhere is placed by what it starts from.
        tips = [
            mark
            for mark in solid
            if isinstance(mark, marks.Dot)
            or (isinstance(mark, marks.Arrow) and not length_of(mark.start))
        ]
        for mark in solid:
            if isinstance(mark, marks.CameraMark):
                place = self._eye_point(mark.at)
                floor.shadow(place, 0.36 * mark.size / figure.radius, self._theme.shadow)
                floor.drop(place, self._theme.muted)
        for mark in tips if len(tips) <= _MOST_DROPS and not figure.floor else ():
            if isinstance(mark, marks.Dot):
                floor.drop(self._eye_point(mark.at), self._inks.flat(mark))
            else:
                start = self._eye_point(mark.start)
                tip = add(start, self._eye_vector(mark.vector))
                if math.hypot(*tip) < _DEEPEST:
                    floor.drop(tip, self._inks.flat(mark), start)
        floor.draw_shadows()
        return [
            Anchor(Mark(label=axis.name, ink=marks.AXIS_INKS[axis]), end, way, 0, is_minor=True)
            for axis, end, way in ends
        ]

    def _draw(self, mark: Mark) -> None:
        match mark:
            case marks.Arrow():
                self._arrow(mark)
            case marks.Curve():
                points = self._eye_points(mark.points)
                self._stroke(mark, points, mark.weight, mark.has_head)
                if mark.label:
                    self._label_along(mark, points.tolist(), mark.label_at, _WIDTHS[mark.weight])
            case marks.Dot():
                centre = self._eye_point(mark.at)
                radius = _DOT_RADIUS * self._pen * (0.7 if mark.faint or mark.is_small else 1)
                self._drawn.dot(centre, radius, self._inks.solid(mark))
                self.outlines.append(Outline((centre, centre), radius))
                self._anchor(mark, centre, centre, _DOT_RADIUS + 2)
            case marks.Arc():
                self._arc(mark)
            case marks.FlatFace():
                self._face(mark)
            case marks.Band():
                self._band(mark)
            case marks.Grid():
                cells = shapes.grid_lines(mark.count) @ np.array((mark.across, mark.along))
                wires = self._eye_points(cells + mark.centre)
                self._drawn.backdrop_line(self._line(wires, _WIRE_WIDTH, self._inks.wire, 2))
            case marks.Sphere():
                self._sphere(mark)
            case marks.CameraMark():
                self._camera(mark)

    # The kinds of mark

    def _arrow(self, mark: marks.Arrow) -> None:
        start = self._eye_point(mark.start)
        ends = within_ball(start, add(start, self._eye_vector(mark.vector)), _DEEPEST)
        if ends is None or (length := math.dist(*ends)) < _NOTHING:
            return
        start, tip = ends
        if mark.label:
            share = share_in_sight(start, tip, [_IN_SIGHT * each for each in self._reach])
            self._label_along(mark, (start, lerp(start, tip, share)), mark.label_at, _SHAFT_WIDTH)
        head = min(_HEAD_LENGTH * self._pen, _LONGEST_HEAD * length)
        shown = length
        if not mark.dashed:
            # An arrow that lies on an earlier one stops short, so that both heads show.
            twins = sum(
                math.dist(start[:2], a[:2]) + math.dist(tip, b) < 0.06 for a, b in self._arrow_ends
            )
            self._arrow_ends.append(ends)
            shown -= min(twins * 0.8 * head, length - head)
        neck = lerp(start, tip, (shown - head) / length)
        if mark.dashed:
            self._stroke(mark, np.array((start, neck)), Weight.NORMAL, has_head=False)
        else:
            width = min(_SHAFT_WIDTH * self._pen, 0.4 * head) * (0.6 if mark.faint else 1)
            # A little into the head, so that no gap shows when it points away.
            shaft = (start, lerp(start, tip, (shown - 0.7 * head) / length))
            self._drawn.lines.append(Polyline(shaft, width, self._inks.solid(mark), is_round=True))
            self.outlines.append(Outline((start, neck), width / 2))
        self._head(mark, neck, lerp(start, tip, shown / length))

    def _arc(self, mark: marks.Arc) -> None:
        centre, radius = self._eye_point(mark.centre), self._eye_vector(mark.radius)
        if math.hypot(*radius) * math.radians(abs(mark.degrees)) < self._pen:
            return
        # To the nearest, so that a rounding error in a right angle adds no segment.
        step = math.sqrt(8 * _LARGEST_SAG * self._pen / min(math.hypot(*radius), _DEEPEST))
        segments = max(1, round(math.radians(abs(mark.degrees)) / step))
        points = self._eye_points(mark.points(1 + segments))
        if mark.is_filled:
            wedge = np.concatenate(((centre,), points))
            self._drawn.face(wedge, self._inks.flat(mark), _WEDGE_OPACITY)
        self._stroke(mark, points, mark.weight, mark.has_head)
        if mark.label:
            middle = lerp(points[segments // 2].tolist(), points[len(points) // 2].tolist(), 0.5)
            self._anchor(mark, middle, subtract(middle, centre), _WIDTHS[mark.weight])

    def _face(self, mark: marks.FlatFace) -> None:
        corners, background = self._eye_points(mark.corners), self._theme.background
        if mark.ink is Ink.GREY:
            self._drawn.backdrop(corners, mix(background, self._inks.flat(mark), _FACE_OPACITY / 2))
        else:
            self._drawn.face(corners, self._inks.flat(mark), _FACE_OPACITY)
        edge = np.concatenate((corners, corners[:1]))
        colour = mix(self._inks.flat(mark), background, 0.3)
        self._drawn.lines.append(self._line(edge, _WIRE_WIDTH, colour))
        if mark.label:
            first, middle = corners[0].tolist(), corners.mean(axis=0).tolist()
            self._anchor(mark, first, subtract(first, middle), 4)

    def _band(self, mark: marks.Band) -> None:
        left, right = self._eye_points(mark.left), self._eye_points(mark.right)
        ink = self._inks.flat(mark)
        self._drawn.band(left, right, ink, mix(ink, self._theme.background, 0.5))
        for edge in (left, right):
            self._drawn.lines.append(self._line(edge, _WIDTHS[Weight.THIN], self._theme.ink))
        self._keep_clear_of((left + right) / 2, math.dist(left[0], right[0]) / 2)

    def _sphere(self, mark: marks.Sphere) -> None:
        theme = self._theme
        x, y, z = as_vector(mark.pole).tolist()
        axes = tuple(self._eye_vector(scale(axis, mark.radius)) for axis in frame_along((x, y, z)))
        centre, radius = self._eye_point(mark.centre), math.hypot(*axes[0])
        tinted = mix(self._inks.flat(mark), theme.background, 0.4)
        wire = theme.line if mark.ink is Ink.PLAIN else tinted
        if self._is_flat:
            circle = self._line(radius * shapes.circle() + centre, _WIDTHS[Weight.THIN], wire)
            self._drawn.backdrop_line(circle)
        else:
            haze = primitives.Haze(centre, radius, backdrops.sphere_colour(theme, radius), _HAZE)
            self._drawn.hazes.append(haze)
            shaded = backdrops.sphere(centre, axes, mark.degrees_apart, wire, theme, self._pen)
            self._drawn.scenery += shaded
        outwards = scale((-1, -1, 0), radius / math.sqrt(2))
        self._anchor(mark, add(centre, outwards), outwards, 2)

    def _camera(self, mark: marks.CameraMark) -> None:
        theme = self._theme
        place = self._eye_point(mark.at)
        axes = mark.size * as_vector(mark.matrix).T @ self._to_eye
        tint = (self._inks.flat(mark), 0.55 * (mark.ink is not Ink.PLAIN))
        x, y, z = axes.tolist()
        is_mirrored = dot(cross(x, y), z) < 0
        if mark.faint:
            tint = (mix(theme.background, tint[0], tint[1]), primitives.FAINT + tint[1] / 4)
        arguments = (mark.shape or self._shape, theme, *tint, is_mirrored)
        calls = (MultMatrix((x, y, z)),)
        self.instances.append(MeshInstance(shapes.camera, arguments, calls, offset=place))
        if mark.has_frustum:
            wires = MeshInstance(shapes.frustum, (theme.accent,), calls, lit=False, offset=place)
            self.instances.append(wires)
            edges = as_vector(shapes.frustum_edges()) @ axes + place
            self.outlines += (Outline(edge, self._pen) for edge in edges.tolist())
        radius = _CAMERA_RADIUS * max(math.hypot(*axis) for axis in (x, y, z))
        self.outlines.append(Outline((place, add(place, scale(z, -0.25))), 0.8 * radius))
        self._anchor(mark, place, place, radius / self._pen)

    # What they are drawn with

    def _stroke(self, mark: Mark, points: Floats, weight: Weight, has_head: bool) -> None:
        if len(points) < 2:
            return
        if has_head:
            points = self._with_head(mark, points)
        is_round = weight in (Weight.BOLD, Weight.TUBE) and not mark.dashed
        ink = self._inks.solid(mark) if is_round else self._inks.flat(mark)
        line = Polyline(points, _WIDTHS[weight] * self._pen, ink, is_round=is_round)
        self._drawn.lines.append(in_dashes(line, _DASH * self._pen) if mark.dashed else line)
        is_a_guide = weight is Weight.THIN and mark.dashed and not mark.is_result
        if not (mark.faint or is_a_guide):
            self._keep_clear_of(points, line.width / 2)

    def _keep_clear_of(self, points: Floats, radius: float) -> None:
        stride = math.ceil((len(points) - 1) / _MOST_PIECES)
        self.outlines.append(Outline([*points[:-1:stride].tolist(), points[-1].tolist()], radius))

    def _with_head(self, mark: Mark, points: Floats) -> Floats:
        """Draw the head, and return the rest of the line."""
        *rest, tip = points.tolist()
        length = sum(map(math.dist, rest, (*rest[1:], tip)))
        if length < _NOTHING:
            return points
        to_go, neck = min(0.8 * _HEAD_LENGTH * self._pen, _LONGEST_HEAD * length), tip
        while (step := math.dist(neck, rest[-1])) < to_go:
            to_go, neck = to_go - step, rest.pop()
        neck = lerp(neck, rest[-1], to_go / step)
        self._head(mark, neck, tip)
        return np.array((*rest, neck))

    def _head(self, mark: Mark, neck: Vec3, tip: Vec3) -> None:
        along = subtract(tip, neck)
        length = math.hypot(*along)
        if length < _NOTHING / 10:
            return
        radius = length * _HEAD_RADIUS / _HEAD_LENGTH
        colour = self._inks.solid(mark)
        for haze in self._drawn.hazes:
            colour = haze.over(colour, neck)
        x, _, z = frame_along(scale(along, 1 / length))
        calls = (MultMatrix((scale(x, radius), along, scale(z, radius))),)
        self.instances.append(MeshInstance(shapes.cone, (colour,), calls, offset=neck))
        self.outlines.append(Outline((neck, lerp(neck, tip, 0.5)), radius))

    def _line(self, points: Floats, pens: float, colour: Colour, run: int = 0) -> Polyline:
        return Polyline(points, pens * self._pen, colour, run)

    def _label_along(self, mark: Mark, points: Sequence[Vec3], share: float, pens: float) -> None:
        """At an end it goes on in the line's direction. Anywhere else it stands beside it."""
        if all(math.dist(point, points[0]) < _NOTHING for point in points):
            return
        place = share * (len(points) - 1)
        at = min(int(place), len(points) - 2)
        step = subtract(points[at + 1], points[at])
        point = lerp(points[at], points[at + 1], place - at)
        side = step if share in (0, 1) else (step[1], -step[0], 0)
        is_reversed = share == 0 or (share < 1 and dot(side, point) < 0)
        self._anchor(mark, point, scale(side, -1) if is_reversed else side, pens / 2 + 2)

    def _anchor(self, mark: Mark, point: Vec3, side: Vec3, pens: float) -> None:
        if mark.label:
            self.anchors.append(Anchor(mark, point, side, pens * self._pen))

    # From the coordinates of the maths

    def _eye_vector(self, vector: Coordinates) -> Vec3:
        if vector is ZERO:
            return ZERO
        x, y, z = as_vector(vector).dot(self._to_eye).tolist()
        return x, y, z

    def _eye_point(self, point: Coordinates) -> Vec3:
        return add(self._origin, self._eye_vector(point))

    def _eye_points(self, points: Coordinates) -> Floats:
        seen: Floats = as_vector(points).dot(self._to_eye) + self._origin
        return seen
