"""What a name in a student's file suggests: a job, a unit, a kind of class or a change of frame."""

import inspect
import re

from camdemo.check.exercises.exercise import Exercise

_LONGEST_NAME = 48
_UNITS = ("degrees", "radians")
# Any name may have these around the words that matter. `rotate_logs` has another word.
_FILLERS = (
    "q|get|set|to|from|as|by|with|of|into|make|create|new|build|init|gen(erate)?|calc(ulate)?"
    "|compute|conv(ert)?|in|place|ip|self|my|unit|two|rot(ation)?|rotational|deg(rees?)?"
    "|rad(ians?)?|copy|np|numpy|[1-4]|[34]d|[34]x[34]|wxyz|xyzw"
)
OPERATORS = {
    "__mul__": "{} * {}",
    "__matmul__": "{} @ {}",
    "__invert__": "~{}",
}
# Any three or more of its letters, from the q on, such as quatern or qtn.
_SHORTENING = re.compile(r"(?=.{3}|qu$)qu?a?t?e?r?n?i?o?n?s?", re.IGNORECASE)
_IN_A_LONGER_WORD = re.compile(r"(qu|cu|kw|kv)ar?t([ea]r?n?i[oa]?n(e?s|en)?|ern(?!orm)|er(?!ot))?")
_TO_QUATERNION = re.compile(r"from(?!q)|(to|2)q$|^(q?set|make|create)(?!.*fromq)")
_FROM_QUATERNION = re.compile(r"fromq|(to|2|as)(?!q)[a-z]")
_FRAME = "(world|global|inertial|earth|ned|enu|nav|parent|body|local|sensor|camera|frame)"
# For whole words with spaces between them. "Frame" alone may be a frame of an animation.
CHANGE_OF_FRAME = re.compile(
    rf"dcm|direction cosines?|passive|\b(to|into|from) {_FRAME}\b|\b{_FRAME} (to )?{_FRAME}\b"
    r"|\b(change( of)?|rotate|transform) frame\b|^frame (change|rotat|transform)"
)
CLASS_NAMES = {
    "quaternion": re.compile(r"(my|c|t|unit|rotation)?(q|versor|rotor|rotation|h)[tdf4]?"),
    "vector": re.compile(r"(my|c|t)?(vec(t(or)?)?|v|point|xyz)(3[df]?)?"),
}


def unit_in(names: str) -> str:
    words = set(words_in(names))
    units = [unit for unit in _UNITS if words & {unit, unit[:-1], unit[:3]}]
    return units[0] if len(units) == 1 else ""


def words_in(names: str) -> list[str]:
    return re.findall("[a-z]+", re.sub("(?<=[a-z])(?=[A-Z])", " ", names).lower())


def unit_of_flag(parameter: inspect.Parameter) -> str:
    """Read its default: degrees for `radians=False`, and for `unit="deg"`."""
    if isinstance(parameter.default, str):
        return unit_in(parameter.default)
    unit = unit_in(parameter.name)
    # `to_radians=True` may mean that it takes degrees, or that it gives radians.
    if not (unit and isinstance(parameter.default, bool)) or "to" in words_in(parameter.name):
        return ""
    return unit if parameter.default else _UNITS[1 - _UNITS.index(unit)]


def plain(name: str) -> str:
    """Return the name in lower case, with no underscores, and with q for the word quaternion."""
    words = re.split(r"_|(?<=[a-z])(?=[A-Z\d])|(?<=\d)(?=\D)", name)
    letters = "".join("q" if _SHORTENING.fullmatch(word) else word for word in words).lower()
    return _IN_A_LONGER_WORD.sub("q", letters)


def has_usual_name(name: str, exercise: Exercise) -> bool:
    names = exercise.other_names
    if name.startswith("__"):
        return name in ("__mul__", "__matmul__") and exercise.name == "multiply"
    if names is None or len(name) > _LONGEST_NAME or _is_opposite(name, exercise):
        return False
    around = f"({'|'.join(filter(None, (_FILLERS, names.extra)))})*"
    return bool(re.fullmatch(f"{around}({names.usual}){around}", plain(name)))


def has_possible_name(name: str, exercise: Exercise) -> bool:
    names = exercise.other_names
    if name.startswith("__") and name not in OPERATORS:
        return False
    if names is None or not names.possible or _is_opposite(name, exercise):
        return False
    return bool(re.fullmatch(names.possible, plain(name)))


def _is_opposite(name: str, exercise: Exercise) -> bool:
    """Tell whether it names the opposite conversion, as `euler_to_quat` does for `to_euler`."""
    if _TO_QUATERNION.search(plain(name)):
        return exercise.name.startswith("to_")
    return exercise.name.startswith("from_") and bool(_FROM_QUATERNION.search(plain(name)))
