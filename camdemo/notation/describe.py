"""A rotation in every representation. Each line that gives it can be read back."""

from collections.abc import Iterable

from camdemo.notation.tools import TOOLS
from camdemo.rotation import Axis, Quaternion, Vec3
from camdemo.rotation.euler import ALL_ORDERS, in_sequence, second_triple

# Enough for a line to be within a millionth of a degree, with room to spare.
_DECIMALS = 9
# A comment's angles are within 0.01°.
_COMMENT_DECIMALS = {"deg": 2, "rad": 4}
_AT_THE_LOCK = 1e-7  # degrees


def with_commas(values: Iterable[float], decimals: int = _DECIMALS) -> str:
    return ", ".join(f"{value:z.{decimals}f}".rstrip("0").rstrip(".") for value in values)


def as_wxyz(q: Quaternion) -> str:
    return f"wxyz({with_commas(q)})"


def as_axis_angle(q: Quaternion, decimals: int = _DECIMALS) -> str:
    axis, degrees = q.to_axis_angle()
    return f"{with_commas([degrees], decimals)} about ({with_commas(axis, decimals)})"


def where_it_goes(point: Vec3, q: Quaternion) -> str:
    return f"({with_commas(point)}) goes to ({with_commas(q.rotate(point))})"


def describe(q: Quaternion, order: str | None = None) -> str:
    """List every representation. An order adds the rotation vector and its second triple."""
    rows = ", ".join(f"[{with_commas(row)}]" for row in q.to_matrix().tolist())
    lines = [
        (as_axis_angle(q), "degrees and axis, as for glRotatef"),
        (as_wxyz(q), f"camdemo, {_tools_with('wxyz')}"),
        (f"xyzw({with_commas(q.to_xyzw())})", _tools_with("xyzw")),
        (f"[{rows}]", "by rows: NumPy, SciPy"),
        (f"gl({with_commas(q.to_gl_matrix())})", "column-major: OpenGL, GLM, three.js"),
        *(_in_order(q, each) for each in ALL_ORDERS),
    ]
    # The two matrices can be long, and would push every other comment off the screen.
    width = max(len(text) for text, _ in lines[:3] + lines[5:])
    if order:
        second = second_triple(in_sequence(q.w, q.vector, order, _AT_THE_LOCK), order)
        lines += [
            (f"rotvec({with_commas(q.to_rotvec())})", "the axis times the angle in radians"),
            (f"{order}({with_commas(second)})", "the second triple for the same pose"),
        ]
    return "\n".join(f"{text:{width}}  # {note}" if note else text for text, note in lines)


def _tools_with(four_numbers: str) -> str:
    return ", ".join(tool.title for tool in TOOLS.values() if tool.four_numbers == four_numbers)


def _in_order(q: Quaternion, order: str) -> tuple[str, str]:
    angles = in_sequence(q.w, q.vector, order, _AT_THE_LOCK)
    notes = _as_tools_list_them(angles, order)
    if order == "ZXZ":
        notes.append("mechanics books")
    from_level = angles[1] - 90 if order[0] == order[2] else angles[1]
    if abs(from_level) > 90 - _AT_THE_LOCK:
        notes.append("at its lock")
    return f"{order}({with_commas(angles)})", "; ".join(notes)


def _as_tools_list_them(angles: Vec3, order: str) -> list[str]:
    """List the angles in each tool's sequence and unit. Tools that agree share an entry."""
    by_axis = {Axis[letter]: angle for letter, angle in zip(order, angles, strict=True)}
    sharing: dict[object, list[str]] = {}
    for name, tool in TOOLS.items():
        if tool.order == order:
            sequence = tuple(tool.axes[angle] for angle in tool.three_numbers)
            sharing.setdefault((sequence, tool.unit, tool.negated), []).append(name)
    notes = []
    for first, *others in sharing.values():
        tool = TOOLS[first]
        numbers = with_commas(tool.as_it_lists(by_axis), _COMMENT_DECIMALS[tool.unit])
        also = f", also {' and '.join(others)}" if others else ""
        notes.append(f"{first}: ({numbers}) {tool.unit}{also}")
    return notes
