"""from_euler(x, y, z): the quaternion of three Euler angles."""

from collections.abc import Iterator
from itertools import combinations

from camdemo.check.exercises import common_mistakes
from camdemo.check.exercises.cases import CaseGenerator, angles_in_order, edge_case_of_angles
from camdemo.check.exercises.exercise import (
    Conventions,
    Exercise,
    LikelyMistake,
    OtherNames,
    as_quaternion,
)
from camdemo.check.exercises.signature import ANGLE, QUATERNION, Signature
from camdemo.check.process.replies import Numbers
from camdemo.rotation import Quaternion

SIGNATURE = Signature("from_euler", {"x": ANGLE, "y": ANGLE, "z": ANGLE}, (QUATERNION,))


def reference(numbers: Numbers, conventions: Conventions) -> Quaternion:
    x, y, z = numbers
    return Quaternion.from_euler(x, y, z, conventions.order)


def cases(generate: CaseGenerator, order: str) -> Iterator[Numbers]:
    yield from ((0, 60, 0), (60, 0, 0), (0, 0, 60), (90, 60, 0), (0, 60, 90), (90, 0, 90))
    for _ in range(24):
        yield tuple(generate.randint(-17, 17) * 10 + 5 for _ in "xyz")
    yield from ((0, 0, 0), (180, 0, 0), (0, 180, 0), (0, 0, 180), (30, 400, -200))
    for middle in (90, -90):
        yield angles_in_order(30, middle, 20, order)


def edge_case(numbers: Numbers, conventions: Conventions) -> str:
    return edge_case_of_angles(reference(numbers, conventions), conventions.order)


def likely_mistakes(conventions: Conventions) -> Iterator[LikelyMistake]:
    yield common_mistakes.misplaced_w(SIGNATURE, conventions)
    yield from common_mistakes.misread_angles(SIGNATURE, conventions)
    yield common_mistakes.inverted_answer("from world coordinates to camera coordinates")
    yield from common_mistakes.other_orders(conventions.order)
    for first, second in combinations(range(3), 2):
        yield _exchanged(first, second)


def _exchanged(first: int, second: int) -> LikelyMistake:
    def read(numbers: Numbers) -> Numbers:
        angles = list(numbers)
        angles[first] = numbers[second]
        angles[second] = numbers[first]
        return tuple(angles)

    one = "xyz"[first]
    other = "xyz"[second]
    detail = f"It exchanges the arguments {one} and {other}: {one} turns about {other.upper()}."
    return LikelyMistake("unknown", detail, read)


EXERCISE = Exercise(
    SIGNATURE,
    task=(
        "The unit quaternion of three angles in $unit, about X, Y and Z.",
        "In order $order that is $product, where Qx is the turn about X.",
    ),
    lesson="the-update",
    reference=reference,
    cases=cases,
    likely_mistakes=likely_mistakes,
    edge_case=edge_case,
    as_rotation=as_quaternion,
    usually_calls=("multiply", "from_axis_angle"),
    input_groups={"only one angle is not 0": lambda numbers: numbers.count(0) == 2},
    other_names=OtherNames(
        "eul([ea]r)?|rpy|ypr|hpr|(roll|pitch|yaw){3}|taitbryan|e2q|q2e|angles",
        extra="angles?|[xyz]{3}|321|123",
    ),
)
