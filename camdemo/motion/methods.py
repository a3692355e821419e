"""The interpolation methods: each makes a path through the same keyframes."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from camdemo.cameras.working import Form, Line
from camdemo.rotation import Quaternion, Vec3, interpolation, vector
from camdemo.rotation.interpolation import AxisAngle, nearer_sign

# (leg, fraction of it) to orientation. Leg 0 runs from the first keyframe to the second.
Path = Callable[[int, float], Quaternion]
# (every keyframe's angles, Euler order) to a path.
PathMaker = Callable[[Sequence[Vec3], str], Path]


class Moment(NamedTuple):
    """A fraction `t` of the way along one leg, where the method has come to `q`."""

    a: Quaternion
    b: Quaternion
    t: float
    q: Quaternion
    angles_a: Vec3
    angles_b: Vec3
    # Where the path arrives at the end of the leg, with its sign.
    end: Quaternion | None = None
    # The angles now, of a method that keeps some.
    angles: Vec3 | None = None


class Method(NamedTuple):
    title: str
    update_line: str
    path: PathMaker
    keeps_angles: bool = False
    # The lines between the leg's ends and its result, for the screen.
    working: Callable[[Moment], list[Line]] | None = None
    keeps: Form = Form.QUATERNION
    # The update line of a method that may go to -b, for a leg on which it does.
    update_line_to_minus_b: str = ""

    def update_line_at(self, at: Moment) -> str:
        if self.update_line_to_minus_b and _goal(at) != at.b:
            return self.update_line_to_minus_b
        return self.update_line

    def lines(self, at: Moment) -> list[Line]:
        if self.working:
            return self.working(at)
        return [*_ends(at), Line.quaternion(self.update_line, at.q), Line.axis_angle(at.q)]


@dataclass(frozen=True)
class ThroughQuaternions:
    """A path maker that can take the quaternions themselves, whose signs angles would lose."""

    through: Callable[[Sequence[Quaternion]], Path]

    def __call__(self, keys: Sequence[Vec3], order: str) -> Path:
        return self.through([Quaternion.from_euler(*angles, order) for angles in keys])


def angles_between(keys: Sequence[Vec3], leg: int, t: float) -> Vec3:
    return vector.lerp(keys[leg], keys[leg + 1], t)


def _euler(keys: Sequence[Vec3], order: str) -> Path:
    return lambda leg, t: Quaternion.from_euler(*angles_between(keys, leg, t), order)


def _leg_by_leg(between: Callable[[Quaternion, Quaternion, float], Quaternion]) -> PathMaker:
    return ThroughQuaternions(lambda keys: lambda leg, t: between(keys[leg], keys[leg + 1], t))


# Their working


def _ends(at: Moment) -> list[Line]:
    return [Line.quaternion("a", at.a), Line.quaternion("b", at.b)]


def _goal(at: Moment, long_way: bool = False) -> Quaternion:
    """Return `b` or `-b`, whichever the path goes to."""
    if at.end is not None:
        return nearer_sign(at.b, at.end)
    return -nearer_sign(at.b, at.a) if long_way else nearer_sign(at.b, at.a)


def _start_and_goal(at: Moment, goal: Quaternion, reason: str) -> list[Line]:
    name = "b" if goal == at.b else "-b"
    return [Line.quaternion("a", at.a), Line.quaternion(f"c = {name}, {reason}", goal)]


def _axis_angle_line(code: str, turn: AxisAngle) -> Line:
    axis, degrees = turn
    return Line(code, Form.AXIS_ANGLE, (degrees, *vector.normalized(axis)))


def _euler_working(at: Moment) -> list[Line]:
    angles = at.angles or vector.lerp(at.angles_a, at.angles_b, at.t)
    return [
        Line.angles("a", at.angles_a),
        Line.angles("b", at.angles_b),
        Line.angles("angles = lerp(a, b, t)", angles),
    ]


def _axis_angle_working(at: Moment) -> list[Line]:
    start, end = interpolation.axis_angle_ends(at.a, at.b)
    between = interpolation.axis_angle_between(start, end, at.t)
    return [
        _axis_angle_line("a", start),
        _axis_angle_line("b", end),
        _axis_angle_line("lerp(angle), lerp(axis)", between),
    ]


def _nlerp_working(at: Moment) -> list[Line]:
    goal = _goal(at)
    return [
        *_start_and_goal(at, goal, "the nearer of ±b"),
        Line.quaternion("p = a * (1 - t) + c * t", interpolation.lerp(at.a, goal, at.t)),
        Line.quaternion("q = p.normalized()", at.q),
        Line.axis_angle(at.q),
    ]


def _arc_working(at: Moment, long_way: bool = False) -> list[Line]:
    goal = _goal(at, long_way)
    reason = "the further of ±b" if long_way else "the nearer of ±b"
    turn = interpolation.turn_between(at.a, goal)
    if at.a.angle_to(goal) < interpolation.SAME_WITHIN:
        # With equal ends there is no long way, and the method stays still.
        reason = "which equals a"
        turn = Quaternion.identity().to_axis_angle()
    return [
        *_start_and_goal(at, goal, reason),
        _axis_angle_line("θ, n = (a⁻¹ * c).to_axis_angle()", turn),
        Line.quaternion("q = a * from_axis_angle(n, t * θ)", at.q),
        Line.axis_angle(at.q),
    ]


METHODS: dict[str, Method] = {
    "euler": Method(
        "Euler angles", "angles = lerp(a, b, t)", _euler, True, _euler_working, Form.ANGLES
    ),
    "axis-angle": Method(
        "Axis and angle",
        "lerp(axis), lerp(angle)",
        _leg_by_leg(interpolation.axis_angle_lerp),
        working=_axis_angle_working,
        keeps=Form.AXIS_ANGLE,
    ),
    "nlerp": Method(
        "Nlerp",
        "q = normalized(lerp(a, b, t))",
        _leg_by_leg(interpolation.nlerp),
        working=_nlerp_working,
        update_line_to_minus_b="q = normalized(lerp(a, -b, t))",
    ),
    "slerp": Method(
        "Slerp",
        "q = slerp(a, b, t)",
        _leg_by_leg(interpolation.slerp),
        working=_arc_working,
        update_line_to_minus_b="q = slerp(a, -b, t)",
    ),
    "slerp-long": Method(
        "Long slerp",
        "q = arc(a, further of ±b, t)",
        _leg_by_leg(interpolation.slerp_long),
        working=lambda at: _arc_working(at, long_way=True),
    ),
    "squad": Method(
        "Squad",
        "q = spline(keys, t)",
        ThroughQuaternions(lambda keys: interpolation.Squad(keys).at),
    ),
    "bezier": Method(
        "Bézier curve",
        "q = bezier(keys, t)",
        ThroughQuaternions(lambda keys: interpolation.Bezier(keys).at),
    ),
}
