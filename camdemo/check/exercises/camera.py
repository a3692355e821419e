"""Camera: a class that accumulates turns. A case is a list of moves: an axis, then an angle."""

import math
from collections.abc import Iterable, Iterator

from camdemo.cameras import CAMERAS, Camera
from camdemo.check.call_templates import shown
from camdemo.check.conventions import Conventions, NumberConvention
from camdemo.check.exercises import common_mistakes
from camdemo.check.exercises.cases import CaseGenerator
from camdemo.check.exercises.exercise import Exercise, LikelyMistake, StarterText, as_quaternion
from camdemo.check.exercises.signature import (
    ANGLE,
    NUMBER,
    QUATERNION,
    THREE_ANGLES,
    Signature,
    in_convention,
)
from camdemo.check.process.program import request
from camdemo.check.process.replies import Numbers
from camdemo.rotation import ORDERS, Axis, Quaternion, Vec3, vector

_LARGEST_STEP = 2.0  # degrees
_OTHER_SIDE = {"quat": "quat-world", "matrix": "quat-world", "quat-world": "quat"}

_STARTER = StarterText(
    python="""\
class Camera:
    $task

    def __init__(self):
        self.orientation = $python_identity

    def turn(self, x, y, z):
        raise NotImplementedError""",
    cpp="""\
struct Camera {
    Quat orientation$cpp_identity;

    void turn(double x, double y, double z) {
        throw Todo{};
    }
};""",
    cpp_dispatch="""\
    static Camera camera;
    if (name == "reset") { camera = Camera(); return reply(camera.orientation); }
    if (name == "turn") { camera.turn(n[0], n[1], n[2]); return reply(camera.orientation); }""",
)


def reference(numbers: Numbers, conventions: Conventions) -> Quaternion:
    camera = CAMERAS[conventions.against].at_rest(conventions.order)
    return after_turns(camera, _turns(numbers))


def cases(generate: CaseGenerator, order: str) -> Iterator[Numbers]:
    x, y, z = Axis
    yield from ((), (y, 30), (x, 30), (z, 30), (y, 90, x, 30), (x, 30, y, 90))
    yield from ((z, 40, x, -30), (y, 90, x, 30, z, -30), (z, -20, y, 50, x, 100, y, -40))
    # A frame in which no key is held.
    yield (y, 0)


def edge_case(numbers: Numbers, conventions: Conventions) -> str:
    return "at-identity" if any(degrees == 0 for _, degrees in _moves(numbers)) else ""


def likely_mistakes(signature: Signature, conventions: Conventions) -> Iterator[LikelyMistake]:
    yield from common_mistakes.misplaced_w(signature, conventions)
    yield from common_mistakes.misread_angles(signature, conventions)
    yield common_mistakes.inverted_answer("from world coordinates to camera coordinates")
    stores_angles = CAMERAS[conventions.against].at_rest(conventions.order).angles is not None
    if stores_angles:
        yield from common_mistakes.other_orders(signature, conventions)
    if conventions.against in _OTHER_SIDE:
        other_side = _OTHER_SIDE[conventions.against]
        axes = "its own axes" if other_side == "quat" else "the world's axes"
        yield LikelyMistake("wrong-side", axes, against=other_side)
    if not stores_angles:
        for order in ORDERS:
            yield LikelyMistake("from-totals", order=order, against="euler")
    unmoved = "Its orientation never changes. Does turn store its result?"
    yield LikelyMistake("unknown", unmoved, input_as_read=lambda numbers: ())
    for other in ("quat", "quat-world", "fps"):
        detail = f"It turns like the {other} camera. If you want that, add --against {other}."
        yield LikelyMistake("unknown", detail, against=other)


def turn_request(turn: Vec3, convention: NumberConvention) -> str:
    return request("turn", in_convention(turn, [THREE_ANGLES], convention))


def requests(numbers: Numbers, convention: NumberConvention) -> list[str]:
    steps = (step for turn in _turns(numbers) for step in small_steps(turn))
    return ["reset", *(turn_request(step, convention) for step in steps)]


def describe(numbers: Numbers, decimals: int | None) -> str:
    moves = ", then ".join(
        f"{axis.name} by {shown(angle, decimals)}" for axis, angle in _moves(numbers)
    )
    return f"Camera() turned about {moves}" if moves else "Camera() before any turn"


def small_steps(turn: Vec3) -> list[Vec3]:
    """A long turn about one axis is split up, as a held key would be. Any other stays whole."""
    if turn.count(0) != 2:
        return [turn]
    count = math.ceil(math.hypot(*turn) / _LARGEST_STEP)
    x, y, z = (angle / count for angle in turn)
    return [(x, y, z)] * count


def after_turns(camera: Camera, turns: Iterable[Vec3]) -> Quaternion:
    for turn in turns:
        camera.turn(*turn)
    return camera.orientation


def _moves(numbers: Numbers) -> Iterator[tuple[Axis, float]]:
    axes = (Axis(int(axis)) for axis in numbers[::2])
    return zip(axes, numbers[1::2], strict=True)


def _turns(numbers: Numbers) -> Iterator[Vec3]:
    return (vector.scale(axis.unit, degrees) for axis, degrees in _moves(numbers))


CAMERA = Exercise(
    Signature("Camera", {"axis": NUMBER, "degrees": ANGLE}, (QUATERNION,)),
    task=(
        "A camera that starts with no turn. orientation takes its coordinates to the world's.",
        "turn applies one frame's small angles, in $unit, about the camera's own axes.",
    ),
    lesson="the-update",
    reference=reference,
    cases=cases,
    mistakes=[likely_mistakes],
    edge_case=edge_case,
    as_rotation=as_quaternion,
    usually_calls=("multiply", "normalize", "from_axis_angle", "from_euler"),
    input_groups={"it turns about one axis only": lambda numbers: len(numbers) == 2},
    own_requests=requests,
    own_description=describe,
    own_starter=_STARTER,
)
