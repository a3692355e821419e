"""Other tools' conventions, which a prefix such as "unity:" selects."""

import math
import re
from collections.abc import Collection, Mapping
from typing import Literal, NamedTuple

from camdemo.rotation import Axis, Quaternion, Vec3, vector

Unit = Literal["deg", "rad"]
UNIT_NAMES: Mapping[Unit, str] = {"deg": "degrees", "rad": "radians"}

_LETTERS = {"x": Axis.X, "y": Axis.Y, "z": Axis.Z}
# Which axis each word turns about. A camera has Y up, and a vehicle has Z up or down.
CAMERA_AXES = {"pitch": Axis.X, "yaw": Axis.Y, "roll": Axis.Z} | _LETTERS
VEHICLE_AXES = {"roll": Axis.X, "pitch": Axis.Y, "yaw": Axis.Z} | _LETTERS


_X, _Y, _Z = (axis.unit for axis in Axis)
_MINUS_Z = (0.0, 0.0, -1.0)


class Space(NamedTuple):
    """What a tool's axes mean physically."""

    handedness: Literal["left", "right"]
    up: Vec3
    forward: Vec3
    camera_forward: Vec3
    camera_up: Vec3

    def physical_turn(self, q: Quaternion) -> Quaternion:
        """Return the same turn in our axes, with up as up and forward as forward."""
        # A left-handed system changes the side of a cross product, and the sense of a turn.
        sense = 1 if self.handedness == "right" else -1
        right = vector.scale(vector.cross(self.forward, self.up), sense)
        back = vector.scale(self.forward, -1)
        x, y, z = (sense * vector.dot(q.vector, axis) for axis in (right, self.up, back))
        return Quaternion(q.w, x, y, z)


OUR_SPACE = Space("right", _Y, _MINUS_Z, _MINUS_Z, _Y)


class Tool(NamedTuple):
    title: str
    four_numbers: Literal["wxyz", "xyzw"]
    # The names of its three angles, in the sequence in which it lists them.
    three_numbers: tuple[str, str, str]
    # Their intrinsic order. SciPy has no default.
    order: str | None
    unit: Unit
    nested_matrix: Literal["rows", "columns"]
    axes: Mapping[str, Axis] = CAMERA_AXES
    # The angles about these axes have the other sign.
    negated: tuple[Axis, ...] = ()
    # Whether 9 or 16 numbers in one list are known to be column-major.
    has_flat_matrix: bool = False
    # Whether it never shows or takes degrees, not even in an editor.
    has_only_radians: bool = False
    # None for a library of mathematics, which has no up.
    space: Space | None = OUR_SPACE

    def signed(self, axis: Axis, angle: float) -> float:
        """Convert an angle from its sign to ours, or back."""
        return 0.0 - angle if axis in self.negated else angle

    def as_it_lists(self, degrees: Mapping[Axis, float]) -> Vec3:
        """Convert our angles in its order to its own three numbers."""
        axes = (self.axes[name] for name in self.three_numbers)
        angles = (self.signed(axis, degrees[axis]) for axis in axes)
        a, b, c = angles if self.unit == "deg" else map(math.radians, angles)
        return a, b, c


_XYZ = ("x", "y", "z")
TOOLS: Mapping[str, Tool] = {
    "unity": Tool("Unity", "xyzw", _XYZ, "YXZ", "deg", "rows", space=Space("left", _Y, _Z, _Z, _Y)),
    "unreal": Tool(
        "Unreal",
        "xyzw",
        ("pitch", "yaw", "roll"),
        "ZYX",
        "deg",
        "columns",
        VEHICLE_AXES,
        negated=(Axis.X, Axis.Y),
        has_flat_matrix=True,
        space=Space("left", _Z, _X, _X, _Z),
    ),
    "godot": Tool("Godot", "xyzw", _XYZ, "YXZ", "rad", "columns"),
    "ros": Tool(
        "ROS",
        "xyzw",
        ("roll", "pitch", "yaw"),
        "ZYX",
        "rad",
        "rows",
        VEHICLE_AXES,
        space=Space("right", _Z, _X, _X, _Z),
    ),
    "blender": Tool(
        "Blender",
        "wxyz",
        _XYZ,
        "ZYX",
        "rad",
        "rows",
        VEHICLE_AXES,
        space=Space("right", _Z, _Y, _MINUS_Z, _Y),
    ),
    "threejs": Tool(
        "three.js",
        "xyzw",
        _XYZ,
        "XYZ",
        "rad",
        "columns",
        has_flat_matrix=True,
        has_only_radians=True,
    ),
    "glm": Tool(
        "GLM", "wxyz", _XYZ, "ZYX", "rad", "columns", has_flat_matrix=True, has_only_radians=True
    ),
    "scipy": Tool("SciPy", "xyzw", _XYZ, None, "rad", "rows", VEHICLE_AXES, space=None),
    "matlab": Tool(
        "MATLAB", "wxyz", ("yaw", "pitch", "roll"), "ZYX", "rad", "rows", VEHICLE_AXES, space=None
    ),
}

PREFIX = rf"(?:{'|'.join(TOOLS)}|three\.js)\s*+:(?!:)"


def tool_of(prefix: str) -> Tool:
    """Return the tool of a text that matches `PREFIX`."""
    return TOOLS[re.sub(r"\W", "", prefix).lower()]


def space_of(titles: Collection[str]) -> Space | None:
    """Return the space that all of these tools share, if there is one."""
    spaces = {tool.space for tool in TOOLS.values() if tool.title in titles}
    return spaces.pop() if len(spaces) == 1 else None
