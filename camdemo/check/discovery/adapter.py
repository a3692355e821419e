"""From a loaded file to an adapter that answers the checker's requests with its functions."""

import inspect
from collections.abc import Sequence
from types import ModuleType

from camdemo.check.discovery.calls import Call, Meaning, parameters_of
from camdemo.check.discovery.camera import FoundCamera
from camdemo.check.discovery.candidates import Candidate, SourceFile
from camdemo.check.discovery.forms import vector_builders
from camdemo.check.discovery.quaternion_types import QuaternionType, class_types, plain_types
from camdemo.check.discovery.search import Fit, Found, Search, leaves_no_doubt
from camdemo.check.exercises import (
    EXERCISES,
    REQUIRED,
    from_axis_angle,
    from_euler,
    multiply,
    to_euler,
)
from camdemo.check.exercises.exercise import Exercise
from camdemo.check.exercises.signature import (
    ANGLE,
    MATRIX,
    QUATERNION,
    THREE_ANGLES,
    from_convention,
    in_convention,
)
from camdemo.check.number_convention import NumberConvention
from camdemo.check.process.readings import FileReading, FunctionReading
from camdemo.check.process.replies import Numbers

_NO_TYPE = "No way was found to build one of its quaternions from four numbers."
_NOT_FOUND = "Not found under any usual name."
_NOT_A_PAIR = "from_euler and to_euler use different orders, so one does not undo the other."
_EULER_PARTNERS = {"from_euler": to_euler.EXERCISE, "to_euler": from_euler.EXERCISE}


def adapter_for(module: ModuleType, convention: Sequence[bool]) -> "Adapter | None":
    """None if the file has no product of its own kind, and so is judged as a starter."""
    adapter = Adapter(SourceFile(module), NumberConvention(*convention))
    return adapter if adapter.find_product() else None


class Adapter:
    def __init__(self, source: SourceFile, convention: NumberConvention) -> None:
        self._source = source
        # That of the requests and the replies, not the file's.
        self._convention = convention
        self._vectors = vector_builders(source.vector_classes)
        self._calls: dict[str, Call] = {}
        # For each function, why its candidates were not judged.
        self._obstacles: dict[str, dict[Candidate, str]] = {}
        self._camera: FoundCamera | None = None
        self.reading = FileReading("", False, {})

    def answer(self, request: str, numbers: Numbers) -> Numbers | None:
        """None if no such function was found."""
        if self._camera and request in ("reset", "turn"):
            degrees = from_convention(numbers, [THREE_ANGLES], self._convention)
            orientation = self._camera.turn(degrees) if numbers else self._camera.reset()
            return in_convention(orientation, [QUATERNION], self._convention)
        if request not in self._calls:
            return None
        _, parameters, results = EXERCISES[request].signature
        ours = from_convention(numbers, parameters.values(), self._convention)
        return in_convention(self._calls[request].answer(ours), results, self._convention)

    def find_product(self) -> bool:
        """The product shows which type of quaternion the file uses. The rest then follows."""
        # A `multiply` of plain lists or arrays is the starter's.
        has_multiply = inspect.isfunction(getattr(self._source.module, "multiply", None))
        types = [each for each in self._types() if not (has_multiply and each.is_plain_sequence)]
        best: Found | None = None
        for each in types:
            search = Search(multiply.EXERCISE, each, self._vectors)
            found = search.best(self._source.candidates(multiply.EXERCISE, each.own_class))
            if found and each.must_be_right and found.fit is not Fit.RIGHT:
                continue
            if found and (best is None or found.rank > best.rank):
                best = found
            if best and best.fit is Fit.RIGHT:
                break
        if best and best.fit is not Fit.NONE:
            self._read_all(best.call.quaternion)
            return True
        return not has_multiply and self._read_without_product(types)

    def _types(self) -> list[QuaternionType]:
        w_last = self._convention.w_last
        classes = self._source.quaternion_classes
        own = [each for kind in classes for each in class_types(kind, self._vectors, w_last)]
        return [*own, *plain_types(w_last)]

    def _read_without_product(self, types: Sequence[QuaternionType]) -> bool:
        """For a class whose product cannot be called, or is not like a product at all."""
        for kind in self._source.quaternion_classes:
            if not any(each.owner for each in self._source.candidates(multiply.EXERCISE, kind)):
                continue
            own = [each for each in types if each.own_class is kind and not each.must_be_right]
            # Without the product's evidence, only names can say where w is.
            if own and len({each.w_last for each in own}) == 1:
                self._read_all(own[0])
            else:
                required = dict.fromkeys(REQUIRED, FunctionReading(remark=_NO_TYPE))
                self.reading = FileReading(f"the class {kind.__name__}", False, required)
            return True
        return False

    def _read_all(self, quaternion: QuaternionType) -> None:
        functions = {}
        for name, exercise in EXERCISES.items():
            if exercise.is_function:
                functions[name] = self._read_function(exercise, quaternion)
            else:
                functions[name] = self._read_camera(quaternion)
        for name, obstacles in self._obstacles.items():
            reasons = [why for each, why in obstacles.items() if not self._is_taken(each)]
            if reasons:
                functions[name] = FunctionReading(remark=reasons[0])
        pair = [self._calls[name] for name in _EULER_PARTNERS if name in self._calls]
        if len({call.meaning.order for call in pair}) == 2:
            for name in _EULER_PARTNERS:
                functions[name] = functions[name]._replace(remark=_NOT_A_PAIR)
        self.reading = FileReading(quaternion.text, quaternion.w_last, functions)

    def _read_function(self, exercise: Exercise, quaternion: QuaternionType) -> FunctionReading:
        candidates = self._source.candidates(exercise, quaternion.own_class)
        kind = quaternion.own_class
        if kind and quaternion.is_built_from_a_turn and exercise is from_axis_angle.EXERCISE:
            candidates.insert(0, Candidate(kind.__name__, kind, kind))
        candidates = [
            each._replace(is_certain=False) if self._is_taken(each) else each for each in candidates
        ]
        search = Search(
            exercise,
            quaternion,
            self._vectors,
            partner=self._right_partner(exercise, quaternion),
            matrices_are_transposed=any(call.meaning.is_inverse for call in self._calls.values()),
        )
        found = search.best(candidates)
        if found and (found.fit is not Fit.NONE or leaves_no_doubt(exercise)):
            self._calls[exercise.name] = found.call
            return self._described(found.call)
        self._obstacles[exercise.name] = search.obstacles
        if found:
            candidate = found.call.layout.candidate
            self._obstacles[exercise.name] = {
                candidate: f"The answers of {candidate.label} fit none of the conventions that "
                "were tried. It may be wrong, or be meant for something else."
            }
        return FunctionReading(remark="" if exercise.is_optional else _NOT_FOUND)

    def _right_partner(self, exercise: Exercise, quaternion: QuaternionType) -> Meaning | None:
        """The one of `from_euler` and `to_euler` that is right tells the order of the other."""
        partner = _EULER_PARTNERS.get(exercise.name)
        if partner is None:
            return None
        candidates = self._source.candidates(partner, quaternion.own_class)
        call = Search(partner, quaternion, self._vectors).right(candidates)
        return call.meaning if call else None

    def _is_taken(self, candidate: Candidate) -> bool:
        """What is known to be one function is not another one gone wrong."""
        return any(candidate.function == c.layout.candidate.function for c in self._calls.values())

    def _described(self, call: Call) -> FunctionReading:
        exercise = call.exercise
        kinds = {*parameters_of(exercise).values(), *exercise.signature.results}
        unit = NumberConvention(radians=call.meaning.radians).unit
        remark = ""
        if call.meaning.is_inverse and MATRIX in kinds:
            remark = "Its matrix is read as transposed, as for OpenGL or a change of frame."
        elif call.meaning.is_inverse:
            remark = "It is read as a change of frame, which turns a point the other way."
        has_angles = bool(kinds & {ANGLE, THREE_ANGLES})
        return FunctionReading(str(call), unit if has_angles else "", call.meaning.order, remark)

    def _read_camera(self, quaternion: QuaternionType) -> FunctionReading:
        kind = getattr(self._source.module, "Camera", None)
        if not inspect.isclass(kind):
            return FunctionReading(remark=_NOT_FOUND)
        if not hasattr(kind, "turn"):
            return FunctionReading(remark="The class Camera has no method turn(x, y, z).")
        camera = FoundCamera(kind, quaternion)
        if camera.failure:
            return FunctionReading(remark=f"Camera {camera.failure}.")
        self._camera = camera
        unit = NumberConvention(radians=camera.radians).unit
        return FunctionReading("Camera().turn(x, y, z)", unit)
