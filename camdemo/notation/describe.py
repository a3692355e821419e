"""A rotation in every representation. Each line can be read back."""

from collections.abc import Iterable

from camdemo.rotation import Quaternion
from camdemo.rotation.euler import ALL_ORDERS, in_sequence

# Enough for a line to be within a millionth of a degree, with room to spare.
_DECIMALS = 9
_AT_THE_LOCK = 1e-7  # degrees

_USED_BY = {
    "XYZ": "three.js's default",
    "YXZ": "Unity",
    "ZYX": "yaw, pitch, roll: ROS, GLM, Blender's XYZ",
    "ZXZ": "mechanics books",
}


def _listed(values: Iterable[float]) -> str:
    return ", ".join(f"{value:z.{_DECIMALS}f}".rstrip("0").rstrip(".") for value in values)


def as_wxyz(q: Quaternion) -> str:
    return f"wxyz({_listed(q)})"


def describe(q: Quaternion) -> str:
    axis, degrees = q.to_axis_angle()
    rows = ", ".join(f"[{_listed(row)}]" for row in q.to_matrix().tolist())
    lines = [
        (f"{_listed([degrees])} about ({_listed(axis)})", "degrees and axis, as for glRotatef"),
        (as_wxyz(q), "camdemo, Blender, GLM's constructor"),
        (f"xyzw({_listed(q.to_xyzw())})", "Unity, Unreal, three.js, SciPy, ROS"),
        (f"[{rows}]", "by rows: NumPy, SciPy"),
        (f"gl({_listed(q.to_gl_matrix())})", "column-major: OpenGL, GLM, three.js"),
        *(_in_order(q, order) for order in ALL_ORDERS),
    ]
    # The two matrices can be long, and would push every other comment off the screen.
    width = max(len(text) for text, _ in lines[:3] + lines[5:])
    return "\n".join(f"{text:{width}}  # {note}" if note else text for text, note in lines)


def _in_order(q: Quaternion, order: str) -> tuple[str, str]:
    angles = in_sequence(q.w, q.vector, order, _AT_THE_LOCK)
    from_level = angles[1] - 90 if order[0] == order[2] else angles[1]
    lock = "at its lock" if abs(from_level) > 90 - _AT_THE_LOCK else ""
    return f"{order}({_listed(angles)})", "; ".join(filter(None, (_USED_BY.get(order), lock)))
