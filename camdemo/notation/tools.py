"""Other tools' conventions, which a prefix such as "unity:" selects."""

import math
import re
from collections.abc import Mapping
from typing import Literal, NamedTuple

from camdemo.rotation import Axis, Vec3

Unit = Literal["deg", "rad"]
UNIT_NAMES: Mapping[Unit, str] = {"deg": "degrees", "rad": "radians"}

_LETTERS = {"x": Axis.X, "y": Axis.Y, "z": Axis.Z}
# Which axis each word turns about. A camera has Y up, and a vehicle has Z up or down.
CAMERA_AXES = {"pitch": Axis.X, "yaw": Axis.Y, "roll": Axis.Z} | _LETTERS
VEHICLE_AXES = {"roll": Axis.X, "pitch": Axis.Y, "yaw": Axis.Z} | _LETTERS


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

    def signed(self, axis: Axis, angle: float) -> float:
        """From its sign to ours, or back."""
        return 0.0 - angle if axis in self.negated else angle

    def as_it_lists(self, degrees: Mapping[Axis, float]) -> Vec3:
        """Our angles in its order, as its own three numbers."""
        axes = (self.axes[name] for name in self.three_numbers)
        angles = (self.signed(axis, degrees[axis]) for axis in axes)
        a, b, c = angles if self.unit == "deg" else map(math.radians, angles)
        return a, b, c


_XYZ = ("x", "y", "z")
TOOLS: Mapping[str, Tool] = {
    "unity": Tool("Unity", "xyzw", _XYZ, "YXZ", "deg", "rows"),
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
    ),
    "godot": Tool("Godot", "xyzw", _XYZ, "YXZ", "rad", "columns"),
    "ros": Tool("ROS", "xyzw", ("roll", "pitch", "yaw"), "ZYX", "rad", "rows", VEHICLE_AXES),
    "blender": Tool("Blender", "wxyz", _XYZ, "ZYX", "rad", "rows", VEHICLE_AXES),
    "threejs": Tool("three.js", "xyzw", _XYZ, "XYZ", "rad", "columns", has_flat_matrix=True),
    "glm": Tool("GLM", "wxyz", _XYZ, "ZYX", "rad", "columns", has_flat_matrix=True),
    "scipy": Tool("SciPy", "xyzw", _XYZ, None, "rad", "rows", VEHICLE_AXES),
    "matlab": Tool("MATLAB", "wxyz", ("yaw", "pitch", "roll"), "ZYX", "rad", "rows", VEHICLE_AXES),
}

PREFIX = rf"(?:{'|'.join(TOOLS)}|three\.js)\s*+:"


def tool_of(prefix: str) -> Tool:
    """For text that matches `PREFIX`."""
    return TOOLS[re.sub(r"\W", "", prefix).lower()]
