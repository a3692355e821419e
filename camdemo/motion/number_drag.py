"""The pose that follows when one number of a representation is dragged."""

import math
from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from camdemo.cameras.gl_calls import one_rotation
from camdemo.cameras.working import Form
from camdemo.motion.pane import Pane, shown_angles
from camdemo.notation.keyframes import Keyframe
from camdemo.notation.numbers import degrees, looks_larger, number
from camdemo.notation.written import ParsedRotation, Representation, Written
from camdemo.rotation import Axis, Quaternion, Vec3
from camdemo.rotation.euler import axes_of, second_triple

# Components this short have no direction but that of rounding error.
_NO_LENGTH = 1e-9
# How many steps a drag rests on a round value, on each side of it.
_REST = 4


class Scale(NamedTuple):
    """The values that a drag gives: whole steps, with a rest at each round value."""

    steps_in_one: int
    steps_between_rests: int

    def moved(self, start: float, steps: float) -> float:
        if abs(steps) < 0.5:
            return start
        between = self.steps_between_rests
        with_rest = between + 2 * _REST
        # The place on a ruler on which each round value is a stretch, and not a point.
        rests = round(start * self.steps_in_one / between)
        past = round(start * self.steps_in_one - rests * between, 6)
        place = rests * with_rest + past + (math.copysign(_REST, past) if past else 0) + steps

        rests = round(place / with_rest)
        past = place - rests * with_rest
        past = math.copysign(max(abs(past) - _REST, 0), past)
        return round(rests * between + past) / self.steps_in_one


_DEGREES = Scale(1, 45)
_HUNDREDTHS = Scale(100, 50)


class DraggableValues(NamedTuple):
    """One representation of a pane's orientation."""

    form: Form
    pane: Pane
    order: str
    # Those of an Euler camera in either pane, if there is one.
    stored_angles: Vec3 | None


class NumberDrag:
    """Each pose is computed from the first, so an axis that is lost on the way comes back."""

    def __init__(self, values: DraggableValues, index: int) -> None:
        self._form, pane, self._order, stored_angles = values
        self._index = index
        self._q = pane.orientation
        self._angles = shown_angles(pane, self._order)
        self._are_angles_stored = pane.own_angles is not None
        # 720° more of any angle is the same quaternion.
        x, y, z = (math.remainder(a, 720) for a in pane.own_angles or stored_angles or self._angles)
        self._latest_angles = (x, y, z)
        # It says what the drag has done, for the status line.
        self.remark = ""

    def pose_after(self, steps: float) -> Keyframe:
        """Return the pose for a pointer that is this many steps to the right of its start."""
        if self._form is Form.ANGLES:
            return self._with_euler_angle(steps)
        is_angle = self._form is Form.AXIS_ANGLE
        q = self._with_angle(steps) if is_angle else self._with_component(steps)
        self._latest_angles = _nearest_angles(q, self._latest_angles, self._order)
        return _keyframe(q, self._latest_angles, self._order)

    def _with_euler_angle(self, steps: float) -> Keyframe:
        dragged = Axis(self._index)
        angle = _DEGREES.moved(self._angles[dragged], steps)
        x, y, z = (angle if axis is dragged else self._angles[axis] for axis in Axis)
        self.remark = f"{dragged.name} = {degrees(angle)}"
        limit = 90 if dragged is axes_of(self._order)[1] else 180
        if not self._are_angles_stored and looks_larger(abs(angle), limit):
            self.remark += f" · a converted {dragged.name} stays within ±{limit}°"
        if Quaternion.from_euler(*self._angles, self._order).dot(self._q) > 0:
            return Keyframe((x, y, z), order=self._order)
        # Converted angles do not know the sign of q.
        return _keyframe(-Quaternion.from_euler(x, y, z, self._order), (x, y, z), self._order)

    def _with_angle(self, steps: float) -> Quaternion:
        ((start, axis),) = one_rotation(self._q)
        # q = −1 is shown as 0°, but is a turn of 360°.
        if start == 0 and self._q.w < 0:
            start = 360
        angle = _DEGREES.moved(start, steps)
        self.remark = f"{degrees(angle)} about the axis"
        if angle % 720 > 360:
            self.remark += f" is {degrees(-angle % 720)} about the opposite axis"
        return Quaternion.from_axis_angle(axis, angle)

    def _with_component(self, steps: float) -> Quaternion:
        value = min(max(_HUNDREDTHS.moved(self._q[self._index], steps), -1), 1)
        name = "wxyz"[self._index]
        self.remark = f"{name} = {number(value, 2)} · the other three are scaled to keep length 1"
        others = [part for index, part in enumerate(self._q) if index != self._index]
        if self._index == 0:
            others = list(one_rotation(self._q)[0].axis)
        elif math.hypot(*others) < _NO_LENGTH:
            # There is nothing to scale, so w takes up the length.
            others = [1, 0, 0]
        # Unlike √(1 − value²), this is not exactly 0 at −1, so a turn of 360° keeps its axis.
        factor = math.sin(math.acos(value)) / math.hypot(*others)
        parts = [factor * part for part in others]
        parts.insert(self._index, float(value))
        return Quaternion(*parts)


def _nearest_angles(q: Quaternion, near: Vec3, order: str) -> Vec3:
    """Return Euler angles that give q with its sign, and that make the rings move least."""
    candidates = _angles_around(q, near, order)
    with_its_sign = (each for each in candidates if Quaternion.from_euler(*each, order).dot(q) > 0)
    return min(with_its_sign, key=lambda each: math.dist(each, near))


def _angles_around(q: Quaternion, near: Vec3, order: str) -> Iterator[Vec3]:
    """Yield both triples of q's orientation, each angle with the whole turns on either side."""
    first = q.to_angles(order)
    for triple in (first, second_triple(first, order)):
        angles = dict(zip(axes_of(order), triple, strict=True))
        x, y, z = (angles[axis] + 360 * ((near[axis] - angles[axis]) // 360) for axis in Axis)
        yield from product((x, x + 360), (y, y + 360), (z, z + 360))


def _keyframe(q: Quaternion, angles: Vec3, order: str) -> Keyframe:
    """Give the pose both ways, so that each camera stores exactly its own."""
    in_sequence = tuple(angles[axis] for axis in axes_of(order))
    written = Written(Representation.EULER, in_sequence, order)
    return Keyframe(angles, order=order, parsed=ParsedRotation((q,), written=(written,)))
