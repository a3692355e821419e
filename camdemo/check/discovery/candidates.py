"""The functions and classes whose names suggest rotation maths. Nothing else is ever called."""

import inspect
import re
import sys
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property, partial
from pathlib import Path
from types import ModuleType
from typing import Any, NamedTuple

from camdemo.check.discovery.names import (
    CHANGE_OF_FRAME,
    CLASS_NAMES,
    OPERATORS,
    has_possible_name,
    has_usual_name,
    plain,
    unit_in,
    unit_of_flag,
    words_in,
)
from camdemo.check.discovery.trial_calls import attempt
from camdemo.check.exercises import EXERCISES, REQUIRED
from camdemo.check.exercises.exercise import Exercise
from camdemo.check.python_runner.explanations import is_library
from camdemo.check.python_runner.public_functions import CONNECTOR, plain_function


class Candidate(NamedTuple):
    name: str
    # A method takes its object as the first argument.
    function: Callable[..., Any]
    owner: type | None = None
    is_method: bool = False
    is_property: bool = False
    # Whether its name alone says that it is this function.
    is_certain: bool = True

    def is_same_function(self, other: "Candidate") -> bool:
        """Ignore the object and the flags that are bound to either."""
        return plain_function(self.function) is plain_function(other.function)

    @property
    def is_private(self) -> bool:
        return self.name.startswith("_") and self.name not in OPERATORS

    @property
    def is_named_for_frames(self) -> bool:
        return bool(CHANGE_OF_FRAME.search(" ".join(words_in(self.name))))

    @property
    def is_named_for_opengl(self) -> bool:
        return not {"gl", "opengl"}.isdisjoint(words_in(self.name))

    def takes(self, count: int) -> bool:
        try:
            inspect.signature(self.function).bind(*range(count))
        except (TypeError, ValueError):
            return False
        return True

    @property
    def parameters(self) -> list[str]:
        return [each.name for each in self._parameters]

    @property
    def _parameters(self) -> list[inspect.Parameter]:
        try:
            return list(inspect.signature(self.function).parameters.values())
        except (TypeError, ValueError):
            return []

    @property
    def named_unit(self) -> str:
        """Return the unit of angles, if a flag, its name or a parameter's name states one."""
        for each in self._parameters:
            if unit := unit_of_flag(each):
                return unit
        # With a default of None or of a text, the parameter is not the one that gets our angle.
        angles = [
            each.name
            for each in self._parameters
            if each.default is each.empty or type(each.default) in (int, float)
        ]
        return unit_in(" ".join((self.name, *angles)))

    def with_the_other_unit(self) -> "Candidate | None":
        """Return the candidate with its unit flag, such as `degrees=False`, negated."""
        for each in self._parameters:
            if isinstance(each.default, bool) and unit_of_flag(each):
                flag = {each.name: not each.default}
                return self._replace(function=partial(self.function, **flag))
        return None

    @property
    def label(self) -> str:
        is_member = self.owner is not None and self.function is not self.owner
        return f"{self.owner.__name__}.{self.name}" if self.owner and is_member else self.name

    def written(self, arguments: Sequence[str]) -> str:
        """Return the call as the student would write it."""
        flags = getattr(self.function, "keywords", {})
        arguments = [*arguments, *(f"{name}={value}" for name, value in flags.items())]
        if self.name in OPERATORS:
            return OPERATORS[self.name].format(*arguments)
        if self.is_property:
            return f"{arguments[0]}.{self.name}"
        if self.is_method:
            return f"{arguments[0]}.{self.name}({', '.join(arguments[1:])})"
        if self.owner and isinstance(getattr(self.function, "__self__", None), self.owner):
            return f"{self.owner.__name__}().{self.name}({', '.join(arguments)})"
        return f"{self.label}({', '.join(arguments)})"


class SourceFile:
    def __init__(self, module: ModuleType) -> None:
        self.module = module
        self._folder = Path(str(module.__file__)).parent

    def _is_own(self, value: Any) -> bool:
        """Tell whether it was written in this file or in one near it, and not in a library."""
        module = sys.modules.get(getattr(value, "__module__", ""))
        if module is self.module:
            return True
        file = getattr(module, "__file__", None)
        package = (self.module.__package__ or "").partition(".")[0]
        in_package = bool(package) and getattr(module, "__name__", "").startswith(f"{package}.")
        if not file:
            return False
        in_project = Path.cwd() in Path(file).parents and not is_library(file)
        return in_package or in_project or Path(file).parent == self._folder

    @cached_property
    def follows_the_starter(self) -> bool:
        """Tell whether it has most of the starter's functions, or some with their parameters."""
        functions = {
            name: Candidate(name, self._own[name])
            for name in REQUIRED
            if inspect.isfunction(self._own.get(name))
        }
        is_as_written = [_has_our_parameters(f, EXERCISES[name]) for name, f in functions.items()]
        return len(functions) > len(REQUIRED) / 2 or (bool(functions) and all(is_as_written))

    @cached_property
    def _own(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self.module).items() if self._is_own(value)}

    @cached_property
    def quaternion_classes(self) -> list[type]:
        def is_one(kind: type) -> bool:
            name = plain(kind.__name__)
            # Its name has the word quaternion in it, if `plain` has shortened it.
            multiplies = any("mul" in member.lower() for member in vars(kind))
            is_likely = multiplies and name != kind.__name__.lower().replace("_", "")
            return is_likely or bool(CLASS_NAMES["quaternion"].fullmatch(name))

        return [kind for kind in self._classes(self._own) if is_one(kind)]

    @cached_property
    def vector_classes(self) -> list[type]:
        """Return its vector classes, also those of imported modules and of its quaternions'."""
        found: dict[str, Any] = {}
        for kind in self.quaternion_classes:
            found |= vars(sys.modules[kind.__module__])
        found |= vars(self.module)
        for name, value in vars(self.module).items():
            if inspect.ismodule(value):
                members = vars(value).items()
                found |= {f"{name}.{key}": each for key, each in members if self._is_own(each)}
        pattern = CLASS_NAMES["vector"]
        return [kind for kind in self._classes(found) if pattern.fullmatch(plain(kind.__name__))]

    @staticmethod
    def _classes(values: dict[str, Any]) -> list[type]:
        return list(dict.fromkeys(value for value in values.values() if inspect.isclass(value)))

    def candidates(self, exercise: Exercise, own_class: type | None) -> list[Candidate]:
        """Return the functions that may do this job, those with the most usual names first."""
        found = []
        for candidate in self._callables(own_class):
            if exercise.is_optional:
                if candidate.name == exercise.name and _has_our_parameters(candidate, exercise):
                    found.append(candidate)
            elif has_usual_name(candidate.name, exercise):
                found.append(candidate)
            elif has_possible_name(candidate.name, exercise):
                found.append(candidate._replace(is_certain=False))
        # A right helper must not pass for the function that the file offers.
        if any(each.is_certain and not each.is_private for each in found):
            found = [each for each in found if not each.is_private]
        return sorted(found, key=lambda each: (not each.is_certain, each.name not in OPERATORS))

    def named_for_frames(self, own_class: type | None) -> list[Candidate]:
        return [each for each in self._callables(own_class) if each.is_named_for_frames]

    def is_connected(self, candidate: Candidate) -> bool:
        """Tell whether the connector of a job that its name suggests refers to it."""
        for name, exercise in EXERCISES.items():
            code = getattr(self._own.get(CONNECTOR + name), "__code__", None)
            is_called = code is not None and candidate.name in code.co_names
            if is_called and has_usual_name(candidate.name, exercise):
                return True
        return False

    def with_usual_name(self, exercise: Exercise) -> list[Candidate]:
        """Search every class but that of vectors, which has a `normalize` of its own."""
        classes = (kind for kind in self._classes(self._own) if kind not in self.vector_classes)
        members = (member for kind in classes for member in self._members(kind))
        everything = (*self._callables(None), *members)
        public = (each for each in everything if not each.is_private)
        return [each for each in public if has_usual_name(each.name, exercise)]

    def _callables(self, own_class: type | None) -> Iterator[Candidate]:
        if own_class:
            yield from self._members(own_class)
        else:
            yield from self._grouped_functions
        for name, value in self._own.items():
            if callable(value) and not inspect.isclass(value):
                yield Candidate(name, value)
        for kind in self.vector_classes:
            members = self._members(kind)
            yield from (each for each in members if re.search("rotate|applyq", plain(each.name)))

    @cached_property
    def _grouped_functions(self) -> list[Candidate]:
        """Some classes hold no quaternion, and only group the functions."""
        found = []
        for kind in self.quaternion_classes:
            instance = attempt(kind).value
            for member in self._members(kind):
                if not member.is_method:
                    found.append(member)
                elif instance is not None and not member.is_property:
                    found.append(Candidate(member.name, getattr(instance, member.name), kind))
        return found

    def _members(self, kind: type) -> Iterator[Candidate]:
        members: dict[str, Any] = {}
        for base in reversed(kind.__mro__):
            if self._is_own(base):
                members |= vars(base)
        for name, member in members.items():
            if isinstance(member, staticmethod | classmethod):
                yield Candidate(name, getattr(kind, name), kind)
            elif isinstance(member, property) and member.fget:
                yield Candidate(name, member.fget, kind, is_method=True, is_property=True)
            elif inspect.isfunction(member):
                candidate = Candidate(name, member, kind)
                yield candidate._replace(is_method=candidate.parameters[:1] == ["self"])


def _has_our_parameters(candidate: Candidate, exercise: Exercise) -> bool:
    names = ["degrees" if each == "radians" else each for each in candidate.parameters]
    return names == list(exercise.signature.parameters)
