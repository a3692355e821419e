"""Numbers and OpenGL calls as text of a fixed width, so that nothing jitters sideways."""

from collections.abc import Sequence

from camdemo.cameras.gl_calls import GlCall, MultMatrix
from camdemo.notation.numbers import number
from camdemo.rotation import Vec3


def fixed(value: float, width: int, decimals: int = 1) -> str:
    """In exactly `width` characters. Decimals go if room runs out."""
    text = number(value, decimals)
    if len(text) > width:
        text = number(value, 0)
    if len(text) > width:
        text = f"{value:.0e}".replace("e+0", "e").replace("-", "−")
    return text.rjust(width)


def signed(degrees: float) -> str:
    """In at most six characters, of which the first is a minus or a space."""
    digits = fixed(abs(degrees), 5).lstrip()
    return ("−" if number(degrees).startswith("−") else " ") + digits


def call_lines(calls: Sequence[GlCall], wide: bool) -> list[str]:
    """An Euler call's axis never changes, so only a quaternion's own axis gets decimals."""
    lines = []
    for call in calls:
        if isinstance(call, MultMatrix):
            lines += _matrix_lines(call, wide)
        elif len(calls) > 1:
            axis = (", " if wide else ",").join(number(v, 0) for v in call.axis)
            lines.append(f"glRotatef({fixed(call.degrees, 6)}, {axis})")
        elif wide:
            axis = ",".join(fixed(v, 6, 3) for v in call.axis)
            lines.append(f"glRotatef({fixed(call.degrees, 6)},{axis})")
        else:
            axis = ",".join(fixed(v, 6, 3) for v in call.axis)
            lines += [f"glRotatef({fixed(call.degrees, 6)},", f"  {axis})"]
    return lines


def _matrix_lines(call: MultMatrix, wide: bool) -> list[str]:
    rows = [",".join(fixed(v, 5, 2) for v in column) + ", 0," for column in call.columns]
    rows.append("    0,    0,    0, 1)")
    name = "glMultMatrixf("
    if wide:
        return [name + rows[0], *(" " * len(name) + row for row in rows[1:])]
    return [name, *("  " + row for row in rows)]


def axis_words(axis: Vec3) -> str:
    return "(" + ", ".join(number(part, 2) for part in axis) + ")"
