"""The ways in which a file may hold a quaternion: how to build one, and how to read one."""

import inspect
import math
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import partial
from itertools import product
from typing import Any, NamedTuple

import numpy as np

from camdemo.check.call_templates import as_template, shown, with_floats
from camdemo.check.conventions import NumberConvention
from camdemo.check.discovery import forms
from camdemo.check.discovery.contents import (
    Accessor,
    AccessPath,
    by_letters,
    contents,
    follow,
    numbers_in,
    store,
)
from camdemo.check.discovery.forms import Builder
from camdemo.check.discovery.trial_calls import attempt, furthest
from camdemo.check.process.replies import Numbers
from camdemo.rotation import Quaternion

# A unit with four different numbers, so that each can be found again inside an object.
_MARKER = Quaternion(1, 2, 3, 4).normalized()
_NEAR = 1e-3
_FACTORY = re.compile(r"from_?(values?|list|array|components|wxyz)", re.IGNORECASE)

# From a quaternion to the arguments of a constructor.
Arguments = Callable[[Quaternion], Sequence[Any]]


class QuaternionType(NamedTuple):
    # Such as "Quat(w, x, y, z)".
    text: str
    w_last: bool
    # Each takes w, x, y, z. Plain functions may need an array here and a list there.
    builders: tuple[Builder, ...]
    own_class: type | None = None
    # Where w, x, y and z are in an object of that class.
    paths: tuple[AccessPath, ...] = ()
    is_plain_sequence: bool = False
    is_built_from_a_turn: bool = False
    # It contradicts the names of the attributes, so only a right product can speak for it.
    must_be_right: bool = False
    # The name of its constructor, and the arguments of that.
    construction: tuple[str, Arguments] | None = None

    @property
    def stores_any_length(self) -> bool:
        """Tell whether it can be built with any length. A constructor may normalise, or refuse."""
        return _stores(self, _MARKER * 2)

    @property
    def has_named_w(self) -> bool:
        return self.paths in (_attributes("wxyz"), _attributes("WXYZ"))

    def bypassing_constructor(self) -> "QuaternionType":
        """Return the type that builds a unit quaternion, and then overwrites its numbers."""

        def build(q: Numbers) -> Any:
            instance = self.builders[0](_MARKER)
            store(instance, _paths_by_value(instance) or self.paths, q)
            return instance

        return self._replace(builders=(build,), construction=None)

    def template(self, markers: Numbers) -> str:
        """Return the call template that builds an object of its own class."""
        assert self.own_class
        if self.construction is None:
            return f"<{self.own_class.__name__} with (w, x, y, z) = {as_template(tuple(markers))}>"
        name, arguments = self.construction
        text = forms.constructor_template(name, arguments(Quaternion(*markers)), markers[1:])
        # An array that is made of integers cannot store a fraction, so the result would differ.
        paths = _paths_by_value(attempt(self.builders[0], _MARKER).value)
        has_array = any(isinstance(accessor.key, tuple) for path in paths for accessor in path)
        return with_floats(text) if has_array else text

    def holds(self, value: Any) -> bool:
        return self.own_class is not None and isinstance(value, self.own_class)

    def read(self, value: Any) -> Numbers:
        """Return w, x, y, z. Anything but a quaternion gives another count of numbers."""
        if self.holds(value):
            return tuple(numbers_in(follow(value, path))[0] for path in self.paths)
        numbers = numbers_in(value)
        named = by_letters(value, "wxyz")
        if named or len(numbers) != 4:
            return named or numbers
        return Quaternion.from_xyzw(*numbers) if self.w_last else numbers


def plain_types(prefer_w_last: bool) -> Iterator[QuaternionType]:
    sequences = (np.array, list, tuple, forms.as_column)
    for w_last in (prefer_w_last, not prefer_w_last):
        builders = tuple(partial(_as_sequence, kind, w_last) for kind in sequences)
        yield QuaternionType(
            f"[{NumberConvention(w_last).components}]", w_last, builders, is_plain_sequence=True
        )
    yield QuaternionType(
        "a dict with the keys (w, x, y, z)", False, tuple(forms.dict_builders("wxyz"))
    )
    pairs = (lambda q: [q[0], np.array(q[1:])], lambda q: [q[0], list(q[1:])])
    yield QuaternionType("[w, [x, y, z]]", False, pairs)


def _as_sequence(kind: Callable[[Numbers], Any], w_last: bool, q: Numbers) -> Any:
    return kind(_in_order(w_last, Quaternion(*q)))


def _in_order(w_last: bool, q: Quaternion) -> Numbers:
    return q.to_xyzw() if w_last else tuple(q)


def class_types(
    kind: type, vectors: Sequence[Builder], prefer_w_last: bool
) -> list[QuaternionType]:
    """Return each way to build one from four numbers. Its product will show the true one."""
    by_names = []
    against_names = []
    shapes = list(_by_components(vectors, prefer_w_last))
    for (name, constructor), (text, w_last, arguments) in product(_constructors(kind), shapes):
        build = partial(_constructed, constructor, arguments)
        instance = attempt(build, _MARKER).value
        each = QuaternionType(f"{name}({text})", w_last, (build,), kind)
        each = each._replace(construction=(name, arguments))
        if attempt(by_letters, instance, "wxyz").value is None:
            by_names.append(each._replace(paths=_paths_by_value(instance)))
        elif paths := _paths_by_name(instance):
            by_names.append(each._replace(paths=paths))
        else:
            text = f"{each.text} whatever its attributes are called"
            against_names.append(each._replace(text=text, paths=_paths_by_value(instance)))
    found = [each for each in by_names if _stores_sign(each)] + list(_by_turn(kind, vectors))
    found = found or list(_without_constructor(kind))
    return found + [
        each._replace(must_be_right=True) for each in against_names if _stores_sign(each)
    ]


def constructor_failure(kind: type, vectors: Sequence[Builder]) -> str:
    """Return the error of a class that has no `class_types`, if the error lies inside it."""
    outcomes = [
        attempt(_constructed, kind, arguments, _MARKER)
        for *_, arguments in _by_components(vectors, prefer_w_last=False)
    ]
    outcome = furthest(outcomes)
    return outcome.failure if outcome.instructions else ""


def changes_sign(kind: type | None) -> bool:
    """Tell whether its constructor turns some q into -q, as one that makes w positive does."""
    kept = [(q, _stored_by_name(kind, q)) for q in (_MARKER, -_MARKER)]
    return any(numbers and math.dist(numbers, -q) < _NEAR for q, numbers in kept)


def constructor_remark(quaternion: QuaternionType) -> str:
    """Return what its constructor does to the numbers, or "" if it only stores them."""
    kind = quaternion.own_class
    if kind is None:
        return ""
    if changes_sign(kind):
        return "The constructor may change the sign of a quaternion."
    kept = _stored_by_name(kind, _MARKER)
    if kept and math.dist(kept, _MARKER) > _NEAR:
        given = ", ".join(f"{name}={shown(each)}" for name, each in _MARKER._asdict().items())
        return (
            f"The constructor changes its numbers: {kind.__name__}({given}) holds "
            f"(w, x, y, z) = ({', '.join(map(shown, kept))})."
        )
    if not quaternion.stores_any_length:
        return "The constructor rescales or refuses a quaternion whose length is not 1."
    return ""


def _stored_by_name(kind: type | None, q: Quaternion) -> Numbers | None:
    """Return what an object holds, if its parameters and its attributes are w, x, y and z."""

    def kept() -> Numbers | None:
        if kind is None or not set("wxyz") <= set(inspect.signature(kind).parameters):
            return None
        return by_letters(kind(**q._asdict()), "wxyz")

    numbers: Numbers | None = attempt(kept).value
    return numbers


def _constructors(kind: type) -> Iterator[tuple[str, Callable[..., Any]]]:
    yield kind.__name__, kind
    for name in vars(kind):
        if _FACTORY.fullmatch(name):
            yield f"{kind.__name__}.{name}", getattr(kind, name)


def _constructed(kind: Callable[..., Any], arguments: Arguments, q: Numbers) -> Any:
    return forms.constructed(kind, arguments, Quaternion(*q))


def _by_components(
    vectors: Sequence[Builder], prefer_w_last: bool
) -> Iterator[tuple[str, bool, Any]]:
    for w_last in (prefer_w_last, not prefer_w_last):
        letters = NumberConvention(w_last).components
        ordered = partial(_in_order, w_last)
        yield letters, w_last, ordered
        for sequence in (np.array, list, forms.as_column):
            build = partial(_as_sequence, sequence, w_last)
            yield f"[{letters}]", w_last, forms.as_one_argument(build).arguments
    for vector in vectors:
        yield "w, [x, y, z]", False, lambda q, vector=vector: (q.w, vector(q.vector))
        yield "[x, y, z], w", True, lambda q, vector=vector: (vector(q.vector), q.w)
    yield "w=w, x=x, y=y, z=z", False, Quaternion._asdict


def _paths_by_name(instance: Any) -> tuple[AccessPath, ...]:
    """Return no paths unless its w, x, y and z are the marker's."""
    named = attempt(by_letters, instance, "wxyz").value
    if named is None or math.dist(named, _MARKER) > _NEAR:
        return ()
    return _attributes("wxyz" if hasattr(instance, "w") else "WXYZ")


def _paths_by_value(instance: Any) -> tuple[AccessPath, ...]:
    """Return no paths unless the marker's numbers are somewhere inside it."""
    inside = attempt(lambda: list(contents(instance))).value or []
    places = [[path for path, value in inside if abs(value - each) < _NEAR] for each in _MARKER]
    return tuple(paths[0] for paths in places) if all(places) else ()


def _attributes(letters: str) -> tuple[AccessPath, ...]:
    return tuple((Accessor(letter, is_attribute=True),) for letter in letters)


def _stores_sign(kind: QuaternionType) -> bool:
    """A constructor that makes w positive would make every product seem wrong."""
    return bool(kind.paths) and _stores(kind, -_MARKER)


def _stores(kind: QuaternionType, q: Quaternion) -> bool:
    kept = attempt(lambda: kind.read(kind.builders[0](q))).value
    return kept is not None and math.dist(kept, q) < _NEAR


def _by_turn(kind: type, vectors: Sequence[Builder]) -> Iterator[QuaternionType]:
    """Try a constructor that takes a turn, or nothing, and then store the numbers directly."""
    fallback = None
    for text, arguments in _turn_arguments(vectors):
        instance = attempt(_constructed, kind, arguments, _MARKER).value
        paths = _paths_by_name(instance) or _paths_by_value(instance)
        has_letters = attempt(by_letters, instance, "wxyz").value is not None
        letters = _attributes("wxyz")
        each = QuaternionType(
            f"{kind.__name__}({text}) holding (w, x, y, z)",
            False,
            (partial(_overwritten, kind, arguments, paths or letters),),
            kind,
            paths or letters,
            is_built_from_a_turn=bool(text),
        )
        if (paths or has_letters) and _stores_sign(each):
            if paths:
                yield each
                return
            fallback = fallback or each
    if fallback:
        yield fallback


def _without_constructor(kind: type) -> Iterator[QuaternionType]:
    """Bypass, as a last resort, a constructor that computes w, x, y and z from other values."""
    code = getattr(vars(kind).get("__init__"), "__code__", None)
    if code and set("wxyz") <= set(code.co_names):

        def build(q: Numbers) -> Any:
            instance: Any = object.__new__(kind)
            store(instance, _attributes("wxyz"), q)
            return instance

        text = f"{kind.__name__} holding (w, x, y, z)"
        yield QuaternionType(text, False, (build,), kind, _attributes("wxyz"))


def _turn_arguments(vectors: Sequence[Builder]) -> Iterator[tuple[str, Arguments]]:
    for unit in (math.radians, float):
        for vector in vectors:
            in_order = partial(_angle_and_axis, unit, vector)
            yield "angle, axis", in_order
            yield "axis, angle", partial(_angle_and_axis, unit, vector, axis_first=True)
    yield "", lambda q: ()


def _angle_and_axis(
    unit: Callable[[float], float], vector: Builder, q: Quaternion, axis_first: bool = False
) -> list[Any]:
    axis, degrees = q.to_axis_angle()
    return [vector(axis), unit(degrees)] if axis_first else [unit(degrees), vector(axis)]


def _overwritten(kind: type, arguments: Arguments, paths: Sequence[AccessPath], q: Numbers) -> Any:
    instance = _constructed(kind, arguments, q)
    # If it cannot be changed, it still holds the same turn.
    with suppress(AttributeError, TypeError):
        store(instance, paths, q)
    return instance
