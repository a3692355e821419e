"""From a loaded file to an adapter that answers the checker's requests with its functions."""

import inspect
import math
from collections.abc import Sequence
from functools import cached_property
from itertools import chain
from types import ModuleType
from typing import Any

from camdemo.check.conventions import NumberConvention
from camdemo.check.discovery import descriptions, quaternion_types
from camdemo.check.discovery.calls import Call, CallConvention
from camdemo.check.discovery.camera import FoundCamera
from camdemo.check.discovery.candidates import Candidate, SourceFile
from camdemo.check.discovery.forms import vector_builders
from camdemo.check.discovery.quaternion_types import QuaternionType
from camdemo.check.discovery.search import Fit, Match, Search, is_algebra, is_unambiguous
from camdemo.check.discovery.trial_calls import UnreadableError
from camdemo.check.exercises import EXERCISES, REQUIRED
from camdemo.check.exercises.algebra import MULTIPLY, NORMALIZE
from camdemo.check.exercises.axis_angle import FROM_AXIS_ANGLE
from camdemo.check.exercises.euler import FROM_EULER, TO_EULER
from camdemo.check.exercises.exercise import Exercise
from camdemo.check.exercises.matrix import TO_MATRIX
from camdemo.check.exercises.signature import (
    QUATERNION,
    THREE_ANGLES,
    from_convention,
    in_convention,
)
from camdemo.check.exercises.vectors import ROTATE
from camdemo.check.process.replies import FileReading, FunctionReading, Numbers
from camdemo.check.python_runner.explanations import NOT_WRITTEN, is_empty

_NO_TYPE = "No way was found to build one of its quaternions from four numbers."
_PLACE_OF_W_UNKNOWN = "Without a product that works, the place of w is not known."
_NOT_FOUND = "Not found under any usual name."
_SIGN_IS_CHANGED = (
    "It is judged number by number, and the constructor may change the sign of its result."
)
_ALWAYS_UNIT = "No way was found to give it a quaternion whose length is not 1."
_NOT_A_PAIR = "from_euler and to_euler use different orders, so one does not undo the other."
_EULER_PARTNERS = {"from_euler": TO_EULER, "to_euler": FROM_EULER}


class Adapter:
    def __init__(self, module: ModuleType, convention: Sequence[bool]) -> None:
        self._source = SourceFile(module)
        # That of the requests and the replies, not the file's.
        self._convention = NumberConvention(*convention)
        self._vectors = vector_builders(self._source.vector_classes)
        self._calls: dict[str, Call] = {}
        # For each function, why its candidates were not judged.
        self._obstacles: dict[str, dict[Candidate, str]] = {}
        # For each function, the candidates that do its job and yet are not judged.
        self._recognised: dict[str, list[Candidate]] = {}
        self._camera: FoundCamera | None = None
        self.reading = FileReading("", False, {})

    @property
    def functions(self) -> dict[str, object]:
        """Return the file's own function for each one of ours that is judged."""
        return {name: call.layout.candidate.function for name, call in self._calls.items()}

    def has(self, request: str) -> bool:
        return request in self._calls or bool(self._camera and request in ("reset", "turn"))

    def answer(self, request: str, numbers: Numbers) -> Any:
        """Return the numbers of the reply, or what the function gave if that cannot be read."""
        try:
            return self._answer(request, numbers)
        except UnreadableError as error:
            return error.returned

    def _answer(self, request: str, numbers: Numbers) -> Numbers:
        if self._camera and request in ("reset", "turn"):
            degrees = from_convention(numbers, [THREE_ANGLES], self._convention)
            orientation = self._camera.turn(degrees) if numbers else self._camera.reset()
            return in_convention(orientation, [QUATERNION], self._convention)
        _, parameters, results = EXERCISES[request].signature
        ours = from_convention(numbers, parameters.values(), self._convention)
        return in_convention(self._calls[request].answer(ours), results, self._convention)

    def find_product(self) -> bool:
        """Find the product, which shows the file's type of quaternion, and then the rest."""
        has_multiply = inspect.isfunction(getattr(self._source.module, "multiply", None))
        types = list(self._types)
        if has_multiply and self._source.follows_the_starter:
            types = [each for each in types if not each.is_plain_sequence]
        best: Match | None = None
        # For each class of quaternion, or None for plain values: how far a product got with it.
        progress: dict[type | None, float] = {}
        for each in types:
            search = Search(MULTIPLY, each, self._vectors)
            found = search.best(self._products(each))
            reached = math.inf if found else search.most_instructions
            progress[each.own_class] = max(reached, progress.get(each.own_class, 0))
            if found and each.must_be_right and found.fit is not Fit.RIGHT:
                continue
            if found and (best is None or found.rank > best.rank):
                best = found
            if best and best.fit is Fit.RIGHT:
                break
        if best and best.fit is not Fit.NONE:
            self._read_all(best.call.quaternion)
            return True
        types.sort(key=lambda each: -progress[each.own_class])
        # A `multiply` that works in no way is judged as the starter's, which shows its error.
        return not has_multiply and self._read_without_product(types)

    def _products(self, quaternion: QuaternionType) -> list[Candidate]:
        return self._source.candidates(MULTIPLY, quaternion.own_class)

    @cached_property
    def _types(self) -> list[QuaternionType]:
        w_last = self._convention.w_last
        classes = self._source.quaternion_classes
        own = [
            each
            for kind in classes
            for each in quaternion_types.class_types(kind, self._vectors, w_last)
        ]
        return [*own, *quaternion_types.plain_types(w_last)]

    def _read_without_product(self, types: Sequence[QuaternionType]) -> bool:
        """Read a file whose product does not work. `types` has the likeliest first."""
        types = [each for each in types if not each.must_be_right and self._has_product(each)]
        for kind in self._source.quaternion_classes:
            is_built = any(each.own_class is kind for each in types)
            products = self._source.candidates(MULTIPLY, kind)
            if not is_built and any(each.owner for each in products):
                self._read_nothing(kind)
                return True
        if types:
            self._read_as_likeliest([t for t in types if t.own_class is types[0].own_class])
        return bool(types)

    def _has_product(self, quaternion: QuaternionType) -> bool:
        products = self._products(quaternion)
        if quaternion.own_class and any(each.owner for each in products):
            return True
        return any(each.is_certain for each in products) and not self._source.follows_the_starter

    def _read_as_likeliest(self, types: Sequence[QuaternionType]) -> None:
        """Decide where w is from the names or the other functions, since the product cannot."""
        by_place_of_w: dict[bool, QuaternionType] = {}
        for each in types:
            by_place_of_w.setdefault(each.w_last, each)
        first, *others = by_place_of_w.values()
        if not others or first.has_named_w:
            self._read_all(first)
            return
        lead = self._count_right(first) - self._count_right(others[0])
        if lead:
            self._read_all(first if lead > 0 else others[0])
            return
        functions = dict.fromkeys(REQUIRED, FunctionReading(remark=_PLACE_OF_W_UNKNOWN))
        functions["multiply"] = self._read_function(MULTIPLY, first)
        self._finish(first, functions)

    def _count_right(self, quaternion: QuaternionType) -> int:
        count = 0
        for exercise in EXERCISES.values():
            candidates = self._source.candidates(exercise, quaternion.own_class)
            count += Search(exercise, quaternion, self._vectors).right(candidates) is not None
        return count

    def _read_nothing(self, kind: type) -> None:
        failure = quaternion_types.constructor_failure(kind, self._vectors)
        remark = f"{_NO_TYPE} Its constructor {failure}." if failure else _NO_TYPE
        functions = dict.fromkeys(REQUIRED, FunctionReading(remark=remark))
        self.reading = FileReading(f"the class {kind.__name__}", False, functions)

    def _read_all(self, quaternion: QuaternionType) -> None:
        functions = {}
        for name, exercise in EXERCISES.items():
            if exercise.is_function:
                functions[name] = self._read_function(
                    exercise, self._type_for(exercise, quaternion)
                )
            else:
                functions[name] = self._read_camera(quaternion)
        self._finish(quaternion, functions)

    def _type_for(self, exercise: Exercise, quaternion: QuaternionType) -> QuaternionType:
        """A product of plain lists may stand beside a class whose methods do the other jobs."""
        if quaternion.own_class or self._source.candidates(exercise, None):
            return quaternion
        for each in self._types:
            is_alike = (
                each.own_class and each.w_last == quaternion.w_last and not each.must_be_right
            )
            if is_alike and self._source.candidates(exercise, each.own_class):
                return each
        return quaternion

    def _finish(self, quaternion: QuaternionType, functions: dict[str, FunctionReading]) -> None:
        for name, obstacles in self._obstacles.items():
            # Only now is it known which functions have another job.
            reasons = [why for each, why in obstacles.items() if self._is_about(name, each)]
            remark = reasons[0] if reasons else self._why_absent(EXERCISES[name])
            functions[name] = FunctionReading(remark=remark)
        pair = [self._calls[name] for name in _EULER_PARTNERS if name in self._calls]
        if len({call.convention.order for call in pair} - {""}) == 2:
            for name in _EULER_PARTNERS:
                functions[name] = functions[name]._replace(remark=_NOT_A_PAIR)
        # A product of plain lists may stand beside a class.
        used = (call.quaternion for call in self._calls.values())
        constructed = next((each for each in used if each.own_class), quaternion)
        self.reading = FileReading(
            quaternion.text,
            quaternion.w_last,
            functions,
            only_unit=not constructed.stores_any_length,
            constructor=quaternion_types.constructor_remark(constructed),
        )

    def _read_function(self, exercise: Exercise, quaternion: QuaternionType) -> FunctionReading:
        candidates = self._source.candidates(exercise, quaternion.own_class)
        kind = quaternion.own_class
        if kind and quaternion.is_built_from_a_turn and exercise is FROM_AXIS_ANGLE:
            candidates.insert(0, Candidate(kind.__name__, kind, kind))
        candidates = [
            each._replace(is_certain=False) if self._is_taken(each) else each for each in candidates
        ]
        if candidates and is_algebra(exercise) and quaternion_types.changes_sign(kind):
            return FunctionReading(remark=_SIGN_IS_CHANGED)
        if candidates and exercise is NORMALIZE and not quaternion.stores_any_length:
            # Otherwise the constructor would do its work, and any function would pass.
            quaternion = quaternion.bypassing_constructor()
            if not quaternion.stores_any_length:
                return FunctionReading(remark=_ALWAYS_UNIT)
        partner = self._right_partner(exercise, quaternion)
        search = Search(exercise, quaternion, self._vectors, partner)
        found = search.best(candidates)
        if found and found.fit is Fit.RIGHT:
            found = search.with_the_other_unit(found)
        if crash := search.crash(found):
            self._calls[exercise.name] = crash
            return descriptions.described(crash, has_answered=False)
        obstacles = search.obstacles
        recognised = []
        if found:
            obstacle = _why_not_judged(found)
            if not obstacle:
                self._calls[exercise.name] = found.call
                return descriptions.described(found.call, has_answered=True)
            obstacles = {found.call.layout.candidate: obstacle}
            if found.fit is not Fit.NONE:
                recognised.append(found.call.layout.candidate)
        if exercise in (ROTATE, TO_MATRIX):
            search.note_inverses(self._source.named_for_frames(kind))
        self._recognised[exercise.name] = [*recognised, *search.inverses]
        self._obstacles[exercise.name] = search.inverses | obstacles
        return FunctionReading()

    def _is_about(self, name: str, candidate: Candidate) -> bool:
        """Tell whether the report may name the candidate under this function."""
        elsewhere = (found for job, found in self._recognised.items() if job != name)
        is_recognised = any(map(candidate.is_same_function, chain(*elsewhere)))
        is_judged = self._is_taken(candidate) or self._source.is_connected(candidate)
        return not (is_recognised or is_judged)

    def _why_absent(self, exercise: Exercise) -> str:
        if exercise.is_optional:
            return ""
        usual = self._source.with_usual_name(exercise)
        named = [each for each in usual if self._is_about(exercise.name, each)]
        if not named:
            return _NOT_FOUND
        return f"{named[0].label} has a usual name, but no way was found to give it a quaternion."

    def _right_partner(
        self, exercise: Exercise, quaternion: QuaternionType
    ) -> CallConvention | None:
        """Return the convention of the opposite Euler conversion, if that one is right."""
        partner = _EULER_PARTNERS.get(exercise.name)
        if partner is None:
            return None
        candidates = self._source.candidates(partner, quaternion.own_class)
        call = Search(partner, quaternion, self._vectors).right(candidates)
        return call.convention if call else None

    def _is_taken(self, candidate: Candidate) -> bool:
        """Tell whether it is known to be another function, and so is not this one gone wrong."""
        return any(candidate.is_same_function(c.layout.candidate) for c in self._calls.values())

    def _read_camera(self, quaternion: QuaternionType) -> FunctionReading:
        kind = getattr(self._source.module, "Camera", None)
        if not inspect.isclass(kind):
            return FunctionReading(remark=_NOT_FOUND)
        turn = getattr(kind, "turn", None)
        if turn is None:
            return FunctionReading(remark="The class Camera has no method turn(x, y, z).")
        if is_empty(turn):
            return FunctionReading(remark=f"Camera.turn {NOT_WRITTEN}.")
        camera = FoundCamera(kind, quaternion)
        if camera.failure:
            return FunctionReading(remark=f"Camera {camera.failure}.")
        self._camera = camera
        unit = NumberConvention(radians=camera.radians).unit
        return FunctionReading("Camera().turn(x, y, z)", unit)


def _why_not_judged(found: Match) -> str:
    call = found.call
    if warning := descriptions.unknown_layout(call) or descriptions.point_as_quaternion(call):
        return warning
    if found.fit is Fit.NONE and not is_unambiguous(call.exercise, call.quaternion):
        return (
            f"The answers of {call.layout.candidate.label} fit none of the conventions that were "
            "tried. It may be wrong, or be meant for something else."
        )
    return descriptions.misplaced_letters(call)
