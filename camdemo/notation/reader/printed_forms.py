"""Text as other tools print it, where it names its own convention, put into our notation."""

import re
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from camdemo.notation.reader.errors import NotationError
from camdemo.notation.reader.lexer import DECIMAL
from camdemo.notation.reader.punctuation import with_decimal_points
from camdemo.notation.reader.suggestions import in_groups
from camdemo.notation.reader.variable_names import Implied, meaning_of
from camdemo.notation.tools import TOOLS, Tool, Unit


class Translation(NamedTuple):
    text: str
    # How it was read, where our notation would not say it.
    reading: str = ""
    # What the form suggests. A prefix or a name before it wins.
    implied: Implied = Implied()


_NUMBER = rf"[-+]?{DECIMAL}"
_NUMBERS = rf"\s*+{_NUMBER}(?:[\s,]++{_NUMBER})*+[\s,]*+"
_ROOT = rf"(?:sqrt\({_NUMBER}\)|√{_NUMBER}|\d++,\d++(?:e[-+]?\d++)?+|{_NUMBER})"
_LABELLED = re.compile(
    rf"""(?<![\w.]) (?P<stem> [a-z_.]{{0,40}}[._] | q )? (?P<label> pitch | yaw | roll | [wxyzpr] )
        ["']? \s*+ [:=]? \s*+ "? (?P<value> [-+]? {_ROOT} (?: / {_ROOT} )?+ ) (?! [\w/.(] )""",
    re.VERBOSE | re.IGNORECASE | re.ASCII,
)
_ORDER = r"""["'](XYZ|XZY|YXZ|YZX|ZXY|ZYX)["']"""
_ROTATOR_NAMES = {"p": "pitch", "y": "yaw", "r": "roll"}


def translate(text: str, tool: Tool | None) -> Translation | None:
    """Translate a printed form, or return None. `tool` is the prefix before it."""
    text = re.sub(r"(?:np|numpy)\.float\d\d\(([^()]*+)\)", r"\1", text).strip()
    if quoted := re.fullmatch(r'"([^"]*+)"', text):
        text = quoted[1].strip()
    translations = (form(text, tool) for form in _FORMS)
    return next(filter(None, translations), None)


def _whole(pattern: str, text: str) -> re.Match[str] | None:
    return re.fullmatch(pattern, text, re.DOTALL | re.ASCII)


def _numbers(text: str) -> list[str]:
    return re.findall(_NUMBER, text, re.IGNORECASE | re.ASCII)


def _groups(text: str) -> list[list[str]]:
    """Return the numbers inside each pair of round brackets."""
    return [_numbers(group) for group in re.findall(rf"\(({_NUMBERS})\)", text)]


def _labelled(text: str, labels: Sequence[str]) -> dict[str, str] | None:
    """Return the numbers that have exactly these labels, and that stand together."""
    found = [
        dict(run) for run in _runs(text) if sorted(label for label, _ in run) == sorted(labels)
    ]
    _require_at_most_one(found)
    return found[0] if found else None


def _runs(text: str) -> Iterator[list[tuple[str, str]]]:
    """Group labelled numbers. A word between two, such as "orientation:", starts a new run."""
    run: list[tuple[str, str]] = []
    before = None
    for match in _LABELLED.finditer(text):
        between = text[before.end() : match.start()] if before else ""
        if before and (before["stem"] != match["stem"] or re.search(r"""[^\s,;"']""", between)):
            yield run
            run = []
        run.append((match["label"].lower(), match["value"].replace(",", ".")))
        before = match
    yield run


def _require_at_most_one(found: Sequence[object]) -> None:
    if len(found) > 1:
        cause = f"this text holds {len(found)} rotations"
        raise NotationError("", 0, cause, "paste only one of them")


def _rows(rows: Sequence[Sequence[str]]) -> str:
    # With semicolons, a matrix is by rows after any prefix.
    return f"[{'; '.join(', '.join(row) for row in rows)}]"


def _from(name: str) -> Implied:
    return Implied(tool=TOOLS[name])


def _columns(columns: Sequence[Sequence[str]], tool: str) -> Translation | None:
    if len(columns) not in (3, 4) or len({len(column) for column in columns}) != 1:
        return None
    reading = f"{TOOLS[tool].title}’s matrix by columns"
    return Translation(_rows(list(zip(*columns, strict=True))), reading, _from(tool))


# Quaternions


def _labelled_quaternion(text: str, _: Tool | None) -> Translation | None:
    parts = _labelled(text, "wxyz")
    if parts is None:
        return None
    listed = ", ".join(parts[label] for label in "wxyz")
    return Translation(f"wxyz({listed})", "a quaternion, by its labels x, y, z and w")


def _tf_echo(text: str, _: Tool | None) -> Translation | None:
    quaternions = re.findall(rf"in Quaternion\s*+(?:\(xyzw\))?\s*+\[({_NUMBERS})\]", text)
    _require_at_most_one(quaternions)
    if quaternions:
        return Translation(f"xyzw({quaternions[0]})", "ROS’s quaternion, with w last", _from("ros"))
    if angles := re.search(rf"in RPY\s*+\((rad|deg)\w*+\)\s*+\[({_NUMBERS})\]", text):
        return Translation(f"({angles[2]}) {angles[1]}", implied=meaning_of("rpy"))
    return None


def _w_first(text: str, _: Tool | None) -> Translation | None:
    if glm := _whole(rf"d?quat\(\s*+({_NUMBER}),\s*+\{{({_NUMBERS})\}}\s*+\)", text):
        return Translation(
            f"wxyz({glm[1]}, {glm[2]})", "GLM’s quaternion, with w first", _from("glm")
        )
    if blender := _whole(rf"Quaternion\(\(({_NUMBERS})\)\)", text):
        if len(_numbers(blender[1])) == 3:
            return Translation(f"rotvec({blender[1]})", implied=_from("blender"))
        return Translation(blender[1], implied=_from("blender"))
    return None


# Euler angles


def _angles_with_an_order(text: str, prefix: Tool | None) -> Translation | None:
    """Translate three angles and then an order, by which each tool means something else."""
    found = re.search(_ORDER, text)
    if found is None:
        return None
    order = found[1]
    as_list = _whole(
        rf"(?:new )?(?:THREE\.)?(?:Euler\(\(?|[(\[]\[?)(.*?)[)\]]?[\s,]*+{_ORDER}\s*+[)\]]", text
    )
    items = _items_of(as_list[1]) if as_list else []
    is_list = len(items) == 3
    angles = dict(zip("xyz", items, strict=True)) if is_list else _labelled(text, "xyz")
    if angles is None:
        return None

    tool = prefix or _tool_of_angles(text, is_list)
    if tool is TOOLS["blender"]:
        listed = ", ".join(angles[letter] for letter in order.lower())
        reading = f"Blender’s Euler angles, in its order {order}, which is extrinsic"
        return Translation(f"{order.lower()}({listed})", reading, Implied("rad", tool))
    if tool in (TOOLS["threejs"], TOOLS["godot"]):
        # These list x, y and z, whatever the order.
        listed = ", ".join(angles[letter] for letter in order.lower())
        # A list may have been typed, so there a large angle is ambiguous.
        unit: Unit | None = None if is_list and tool is TOOLS["threejs"] else "rad"
        return Translation(f"{order}({listed})", implied=Implied(unit, tool))
    if tool in (TOOLS["matlab"], TOOLS["scipy"]) and is_list:
        # These list the angles in the sequence of the order.
        return Translation(f"{order}({', '.join(angles.values())})")
    three = f"({', '.join(angles[letter] for letter in 'xyz')}, '{order}')"
    suggestions = " or ".join(f'"{name}: {three}"' for name in ("threejs", "blender"))
    raise NotationError("", 0, "tools mean different things by an order", f"write {suggestions}")


def _items_of(listed: str) -> list[str]:
    # Between commas they may be any numbers, such as Math.PI / 2.
    if _whole(_NUMBERS, listed):
        return _numbers(listed)
    return [] if re.search("[:=]", listed) else listed.split(",")


def _tool_of_angles(text: str, is_list: bool) -> Tool | None:
    if "<Euler" in text or "Euler((" in text:
        return TOOLS["blender"]
    return TOOLS["threejs"] if is_list or re.search("isEuler|_order", text) else None


def _unreal_rotator(text: str, _: Tool | None) -> Translation | None:
    angles = _labelled(text, "pyr") if re.search(r"\bP=\S++\s++Y=", text) else None
    # The compact form leaves out the angles that are zero.
    if not angles and _whole(rf"R\((?:0|(?:[\s,]*+[PYR]={_NUMBER})++)\s*+\)", text):
        given = re.findall(rf"([PYR])=({_NUMBER})", text)
        if len(dict(given)) == len(given):
            angles = dict.fromkeys("pyr", "0") | {label.lower(): value for label, value in given}
    if not angles:
        return None
    named = " ".join(f"{name} {angles[label]}" for label, name in _ROTATOR_NAMES.items())
    return Translation(named, implied=_from("unreal"))


def _angles_in_braces(text: str, tool: Tool | None) -> Translation | None:
    """Translate JSON. The same names can be a position, so the text must hold nothing else."""
    if tool is None or not _whole(r"\{[^{}]*+\}", text):
        return None
    angles = _labelled(text, "xyz") or _labelled(text, ("roll", "pitch", "yaw"))
    if angles is None:
        return None
    return Translation(" ".join(f"{name} {angle}" for name, angle in angles.items()))


# Matrices


def _glm_matrix(text: str, _: Tool | None) -> Translation | None:
    if nested := _whole(rf"d?mat[34](?:x[34])?\(((?:[\s,]*+\({_NUMBERS}\))++)\s*+\)", text):
        return _columns(_groups(nested[1]), "glm")
    if flat := _whole(rf"d?mat([34])\(({_NUMBERS})\)", text):
        return _columns(in_groups(_numbers(flat[2]), int(flat[1])), "glm")
    if _whole(rf"(?:\s*+\[\s*+{_NUMBER}\s*+\]){{9,16}}", text) and "\n" in text:
        return Translation(_rows([_numbers(line) for line in text.splitlines() if line.strip()]))
    return None


def _glm_rotate(text: str, _: Tool | None) -> Translation | None:
    """Translate a turn of the identity matrix. Any other would be a factor of the result."""
    identity = r"(?:glm(?:::|\.))?mat4\(\s*+(?:1(?:\.0*+)?f?)?\s*+\)\s*+,"
    angle_and_axis = r"([^,]++),\s*+((?:glm(?:::|\.))?vec3\(.*\))\s*+"
    call = _whole(rf"glm(?:::|\.)rotate\(\s*+(?:{identity})?{angle_and_axis}\)", text)
    return call and Translation(f"{call[1].strip()} about {call[2]}", implied=_from("glm"))


def _threejs_matrix(text: str, _: Tool | None) -> Translation | None:
    elements = re.findall(rf"""elements["']?\s*+:\s*+(?:\(\d++\)\s*+)?\[({_NUMBERS})\]""", text)
    _require_at_most_one(elements)
    if not elements:
        return None
    numbers = _numbers(elements[0])
    columns = in_groups(numbers, 3 if len(numbers) == 9 else 4)
    return _columns(columns, "threejs")


def _godot_basis(text: str, _: Tool | None) -> Translation | None:
    text = with_decimal_points(text)
    axis = rf"\s*+\({_NUMBERS}\)[\s,]*+"
    if _whole(rf"\[?\s*+X:{axis}Y:{axis}Z:{axis}(?:O:{axis})?\]?", text):
        return _columns(_groups(text), "godot")
    # A scene file has the basis by rows, and then the origin.
    stored = _whole(rf"(?:Basis|Transform(?:3D)?)\(({_NUMBERS})\)", text)
    if stored and len(_numbers(stored[1])) in (9, 12):
        rows = in_groups(_numbers(stored[1])[:9], 3)
        return Translation(_rows(rows), "Godot’s stored matrix, by rows", _from("godot"))
    return None


def _named_rows(text: str, _: Tool | None) -> Translation | None:
    if _whole(rf"<Matrix \dx\d(?:\s*+\({_NUMBERS}\))++\s*+>", text):
        return Translation(_rows(_groups(text)), "Blender’s matrix by rows", _from("blender"))
    if scipy := _whole(r"Rotation\.from_matrix(\(.*\))", text):
        return Translation(scipy[1], implied=_from("scipy"))
    return None


def _rows_on_lines(text: str, _: Tool | None) -> Translation | None:
    # The brackets of a translation keep the rows together in a product.
    lines = [line for line in text.splitlines() if line.strip()]
    are_rows = len(lines) in (3, 4) and all(_whole(f"(?i){_NUMBERS}", line) for line in lines)
    return Translation(text) if are_rows else None


_FORMS: tuple[Callable[[str, Tool | None], Translation | None], ...] = (
    _labelled_quaternion,
    _tf_echo,
    _w_first,
    _angles_with_an_order,
    _unreal_rotator,
    _angles_in_braces,
    _glm_matrix,
    _glm_rotate,
    _threejs_matrix,
    _godot_basis,
    _named_rows,
    _rows_on_lines,
)
