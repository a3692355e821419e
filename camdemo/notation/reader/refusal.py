"""What to say of text that cannot be read: its possible readings, or else a notation like it.

A suggestion accounts for the whole text. So there is none if a word is unknown, since any word
might change the meaning, or if the numbers do not stand together.
"""

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from itertools import islice
from typing import NamedTuple

from camdemo.notation.reader.arithmetic import Number, read_number
from camdemo.notation.reader.book_notation import in_our_notation
from camdemo.notation.reader.errors import NotationError
from camdemo.notation.reader.lexer import DECIMAL, KINDS
from camdemo.notation.reader.lists import EXAMPLE_MATRIX
from camdemo.notation.reader.plain_numbers import read_numbers
from camdemo.notation.reader.punctuation import (
    with_decimal_points,
    without_punctuation,
    without_quotes,
)
from camdemo.notation.reader.reader import Reader
from camdemo.notation.reader.suggestions import (
    Hints,
    Suggestion,
    about_an_axis,
    advice_for,
    in_both_units,
    suggestions_for,
)
from camdemo.notation.reader.variable_names import order_among, unit_among, words_of
from camdemo.notation.tools import PREFIX, TOOLS
from camdemo.notation.written import ParsedRotation, Representation
from camdemo.rotation.euler import ALL_ORDERS

_FUNCTION = "|".join(KINDS[kind] for kind in ("sqrt", "sin or cos", "to radians"))
_ATOM = (
    rf"(?:(?:{DECIMAL})?(?:{KINDS['pi']})(?![a-z])"
    rf"|(?:{_FUNCTION})\s?(?:\([^()\[\],]{{1,40}}\)|{DECIMAL}°?)|{DECIMAL})"
)
# Digits at the end of a word, as in Vector3, are not a number.
_NUMBER = re.compile(rf"(?<![\w.])[-+]?{_ATOM}(?:[ ]*+[*/][ ]*+-?{_ATOM})*+", re.I | re.A)
_TO_RADIANS = re.compile(rf"(?i){KINDS['to radians']}|deg2rad")
_THEN = re.compile(r"(?i)[\s,;]*+(?:\band\s++)?\b(?:then|followed\s++by)\b[\s,]*+")
_OWN_UNIT = re.compile(r"(?i)°|deg|rad")
# After a number, "turn" is a unit that no notation here has.
_IN_WHOLE_TURNS = re.compile(r"(?i)\d\s*+turn")
# What goes into degrees(…) is in radians, and a function may take the result for either.
_TO_DEGREES = re.compile(r"(?i)(?:\.|::)degrees\s*+\(")
_CALL = re.compile(r"\w\s*+[({]")
# What a variable is called says little: "turn =", "mesh." or the q of "Quaternion q(".
_VARIABLE = re.compile(r"\A[\w\s.\"]++(?==)|\b[a-z_]\w*+(?=\.[a-z]|->)|(?<=\w )[a-z]\w*+(?=\()")

# The words that say which representation is meant. Of several, the earliest here decides.
_REPRESENTATIONS = {
    Representation.EXPRESSION: {"look", "lookat"},
    Representation.EULER: {"euler", "eul", "rpy"},
    Representation.AXIS_ANGLE: {"axis", "about", "around", "rotvec", "rvec"},
    Representation.MATRIX: {"matrix", "mat", "basis"},
    Representation.QUATERNION: {"quat", "quaternion", "quaterniond", "quaternionf"},
}
_EXAMPLES = {
    Representation.EXPRESSION: 'a look-at such as "lookat((3, 4, 0), (0, 0, 0))"',
    Representation.EULER: 'Euler angles such as "x30 y90"',
    Representation.AXIS_ANGLE: 'an angle and an axis such as "120 about (1, 1, 1)"',
    Representation.MATRIX: f'a matrix such as "{EXAMPLE_MATRIX}"',
    Representation.QUATERNION: 'a quaternion such as "wxyz(0.5, 0.5, 0.5, 0.5)"',
}
_AXES = {"x": "x", "y": "y", "z": "z", "right": "x", "up": "y"}
# Unreal's calls list their angles in one sequence in C++, and in another in Python.
_TOOLS_OF_CALLS = {name: name for name in TOOLS if name != "unreal"} | {"three": "threejs"}
# Properties that belong to one tool, although the text does not name it.
_MEMBERS_OF_TOOLS = {
    "unity": re.compile(r"\.(?:localE|e)ulerAngles\b(?!\s*+\()|ulerAngles\s*+=\s*+new\s++Vector3"),
    "godot": re.compile(r"rotation_degrees\s*+=\s*+Vector3"),
}
_NAMES_OF_ANGLES = {"roll", "pitch", "yaw"}
_LABELS = {*_NAMES_OF_ANGLES, *"wxyz", "first", "last"}
_KNOWN_WORDS = {
    *("a", "d", "f", "m", "q", "r", "by", "the", "of", "at", "from", "new", "set", "const", "auto"),
    *("rot", "rotate", "rotation", "orientation", "turn", "pose", "angle", "angles", "axisd"),
    *("np", "numpy", "array", "list", "vec", "vector", "float", "eigen", "tf", "js", "origin"),
    *("deg", "degree", "degrees", "rad", "radian", "radians", "true", "false", "eye"),
    *(order.lower() for order in ALL_ORDERS),
    *_TOOLS_OF_CALLS,
    *(word for words in _REPRESENTATIONS.values() for word in words),
}
# Checking a suggestion means reading it, and a refusal must be quick.
_MOST_CHECKED = 16

Read = Callable[[str], ParsedRotation]


class _Run(NamedTuple):
    """Numbers with only spaces, commas and semicolons between them."""

    words_before: str
    numbers: list[Number]


def suggested_readings(text: str, read: Read) -> str:
    """Return the readings that fit, as advice. It is empty if none does."""
    plain = _plain(text)
    if _THEN.search(plain):
        return advice_for(suggestion for suggestion, _ in _readable(_as_products(plain), read))
    named = _representation_among(words_of(plain))
    return advice_for(
        suggestion
        for suggestion, parsed in _readable(_of_numbers(plain), read)
        # A quaternion's only warning is its length, which its suggestion states.
        if (not parsed.warnings or parsed.representation is Representation.QUATERNION)
        and named in (None, parsed.representation)
    )


def book_notation_suggestions(text: str, read: Read) -> tuple[str, str] | None:
    """Return the cause and the suggestions for a text with 3-2-1 or a transpose, if any fits."""
    rewritten = in_our_notation(_plain(text))
    if rewritten is None:
        return None
    whole = Suggestion(_on_one_line(rewritten.text), "")
    suggestions = advice_for(suggestion for suggestion, _ in _readable(iter([whole]), read))
    suggestions = suggestions or suggested_readings(rewritten.text, read)
    return (rewritten.cause, suggestions) if suggestions else None


def _plain(text: str) -> str:
    return with_decimal_points(without_quotes(without_punctuation(text)))


def _on_one_line(text: str) -> str:
    # Line breaks become semicolons, since they separate the rows of a matrix.
    return " ".join(re.sub(r"(?<=[\d.])\s*\n\s*(?=[-\d.])", "; ", text).split())


def nearest_notation(text: str) -> str:
    """Return an example of the kind that the text seems to be, or "" if that is not clear."""
    words = words_of(text)
    named = _representation_among(words)
    if named is None and _NAMES_OF_ANGLES & set(words):
        named = Representation.EULER
    elif named is None and re.search(r"\[\s*+\[", text):
        named = Representation.MATRIX
    elif named is None and ("w" in words or {"cos", "sin"} <= set(words)):
        named = Representation.QUATERNION
    return _EXAMPLES[named] if named else ""


def _representation_among(words: Sequence[str]) -> Representation | None:
    return next((kind for kind, names in _REPRESENTATIONS.items() if names & set(words)), None)


def _readable(
    suggestions: Iterator[Suggestion], read: Read
) -> Iterator[tuple[Suggestion, ParsedRotation]]:
    seen = set()
    for suggestion in islice(suggestions, _MOST_CHECKED):
        if suggestion.text not in seen:
            seen.add(suggestion.text)
            with suppress(NotationError):
                yield suggestion, read(suggestion.text)


def _as_products(text: str) -> Iterator[Suggestion]:
    """Suggest both products, since "A then B" does not say whose axes B turns about."""
    prefix = re.match(rf"(?i)\s*+(?:{PREFIX}\s*+)?(?:first\s++)?", text)
    start = prefix.end() if prefix else 0
    turns = map(_on_one_line, _THEN.split(text[start:]))
    tool = "".join(f"{name} " for name in re.findall(f"(?i){PREFIX}", text[:start]))
    factors = [f"({turn})" for turn in turns]
    yield Suggestion(tool + " * ".join(reversed(factors)), "if each turn is about the fixed axes")
    yield Suggestion(tool + " * ".join(factors), "if each is about the axes as they have turned")


def _of_numbers(text: str) -> Iterator[Suggestion]:
    runs = _runs(text)
    values = [number.value for run in runs for number in run.numbers]
    words = _significant_words(text)
    axes = {_AXES[word] for word in words if word in _AXES} if len(values) == 1 else set()
    # A sum, a product or a power outside the numbers would be left out of a suggestion.
    if re.search(r"[-+*/^⁻]", re.sub(r"->|//", "", _NUMBER.sub(" ", text))):
        runs = []
    if _IN_WHOLE_TURNS.search(text) or _TO_DEGREES.search(text):
        return
    if len(axes) > 1 or not words <= _KNOWN_WORDS | (_AXES.keys() if axes else set()):
        return
    hints = _hints(text, runs)._replace(axis=min(axes, default=None))
    likely = _of_runs(text, runs, hints)
    if hints.unit or not hints.tool or not TOOLS[hints.tool].has_only_radians:
        yield from likely
        return
    in_radians = _of_runs(text, runs, hints._replace(unit="rad"))
    for suggestion, radians in zip(likely, in_radians, strict=True):
        if suggestion == radians:
            yield suggestion
        else:
            yield from in_both_units(TOOLS[hints.tool], radians.text, suggestion.text)


def _of_runs(text: str, runs: Sequence[_Run], hints: Hints) -> Iterator[Suggestion]:
    values = [number.value for run in runs for number in run.numbers]
    words = _significant_words(text)
    # Beside a position, only the label says which three numbers are the angles.
    labelled = [run for run in runs if "rpy" in words_of(run.words_before)]
    sizes = [len(run.numbers) for run in runs]
    if len(labelled) == 1 and set(sizes) == {3}:
        angles = [number.value for number in labelled[0].numbers]
        yield from islice(suggestions_for(angles, hints._replace(order=None, tool=None)), 1)
    elif sizes in ([1, 3], [3, 1]) and words & {"axis", "axisd", "rotate"}:
        (angle,), axis = (values[:1], values[1:]) if sizes[0] == 1 else (values[3:], values[:3])
        yield about_an_axis(angle, axis, hints)
    elif sizes == [1]:
        if hints.axis or not (words and hints.is_a_call):
            yield from suggestions_for(values, hints)
    elif len(runs) == 1 or (hints.has_look_at and set(sizes) == {3}):
        yield from suggestions_for(values, hints)
    else:
        # The grammar knows a list with a common factor.
        with suppress(NotationError):
            if (numbers := read_numbers(text)) is not None and numbers.ndim == 1:
                yield from suggestions_for(numbers.tolist(), hints)


def _significant_words(text: str) -> set[str]:
    """Return the words that may change the meaning. In a variable's name, only a label does."""
    text = re.sub(f"(?i){PREFIX}", " ", _NUMBER.sub(" ", text))
    in_names = {word for name in _VARIABLE.findall(text) for word in words_of(name)}
    return {*words_of(_VARIABLE.sub(" ", text)), *(in_names & {*_LABELS, "unreal"})}


def _runs(text: str) -> list[_Run]:
    runs: list[_Run] = []
    end = 0
    for match in _NUMBER.finditer(text):
        try:
            number = read_number(Reader(match[0]))
        except NotationError:
            return []
        between = text[end : match.start()]
        if not runs or between.strip(" \t\r\n,;°"):
            runs.append(_Run(between, []))
        runs[-1].numbers.append(number)
        end = match.end()
    return runs


def _hints(text: str, runs: Sequence[_Run]) -> Hints:
    words = words_of(text)
    prefixed = [name for name in TOOLS if re.search(rf"(?i)\b{name}\s*+:(?!:)", text)]
    tools = prefixed or [tool for word, tool in _TOOLS_OF_CALLS.items() if word in words]
    tools += [tool for tool, member in _MEMBERS_OF_TOOLS.items() if member.search(text)]
    return Hints(
        unit=_unit_of([number for run in runs for number in run.numbers], text),
        tool=tools[0] if tools else None,
        order=order_among(text),
        has_look_at="lookat" in "".join(words),
        is_a_call=bool(_CALL.search(_NUMBER.sub(" ", text))),
        angles_at=tuple(
            place
            for place, number in enumerate(_NUMBER.finditer(text))
            if _OWN_UNIT.match(text, number.end())
        ),
    )


def _unit_of(numbers: list[Number], text: str) -> str | None:
    units = {number.unit for number in numbers}
    if "rad" in units or re.search(r"(?i)degrees\s*=\s*false", text):
        return "rad"
    # What goes into np.radians([…]) is in degrees.
    if "deg" in units or "°" in text or _TO_RADIANS.search(text):
        return "deg"
    return unit_among(words_of(text))
