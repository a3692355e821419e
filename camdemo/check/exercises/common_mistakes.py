"""The likely mistakes that several exercises share."""

import math
from collections.abc import Callable, Iterator

from camdemo.check.exercises.exercise import LikelyMistake
from camdemo.check.exercises.signature import (
    Signature,
    first_quaternion,
    with_angles_scaled,
    with_quaternions_changed,
)
from camdemo.check.process.replies import Numbers
from camdemo.rotation import ORDERS, Quaternion
from camdemo.rotation.euler import axes_of

_DEGREES_IN_A_RADIAN = math.degrees(1)


def w_last(signature: Signature) -> LikelyMistake:
    def read(q: Quaternion) -> Quaternion:
        return Quaternion.from_xyzw(*q)

    parameters = signature.parameters.values()
    return LikelyMistake(
        "xyzw",
        input_as_read=lambda numbers: with_quaternions_changed(numbers, parameters, read),
        answer_as_meant=lambda _, answer: with_quaternions_changed(answer, signature.results, read),
    )


def misread_angles(signature: Signature) -> Iterator[LikelyMistake]:
    """For a function that takes angles."""

    def scaled(factor: float) -> Callable[[Numbers], Numbers]:
        return lambda numbers: with_angles_scaled(numbers, signature.parameters.values(), factor)

    yield LikelyMistake("half-angle", "It turns twice as far as it should.", scaled(2))
    yield LikelyMistake("radians", "reads its angles as", scaled(_DEGREES_IN_A_RADIAN))
    yield LikelyMistake("inverted", "it turns clockwise, seen from the tip of the axis", scaled(-1))


def misreported_angles(signature: Signature) -> Iterator[LikelyMistake]:
    """For a function that returns angles."""

    def scaled(factor: float) -> Callable[[Numbers, Numbers], Numbers]:
        return lambda _, answer: with_angles_scaled(answer, signature.results, factor)

    yield LikelyMistake("half-angle", "It returns half of the angle.", answer_as_meant=scaled(2))
    yield LikelyMistake("radians", "returns", answer_as_meant=scaled(_DEGREES_IN_A_RADIAN))


def inverted_input(cause: str) -> LikelyMistake:
    """For a function whose first argument is a quaternion."""

    def read(numbers: Numbers) -> Numbers:
        return (*first_quaternion(numbers).conjugate(), *numbers[4:])

    return LikelyMistake("inverted", cause, read)


def inverted_answer(cause: str) -> LikelyMistake:
    """For a function that returns a quaternion."""
    return LikelyMistake(
        "inverted", cause, answer_as_meant=lambda _, answer: Quaternion(*answer).conjugate()
    )


def other_orders(order: str) -> Iterator[LikelyMistake]:
    for other in ORDERS:
        if other != order:
            detail = f"{other}. The expected order is {order}, which is {product_in(order)}"
            yield LikelyMistake("euler-order", detail, order=other)


def product_in(order: str) -> str:
    return " * ".join(f"Q{axis.name.lower()}" for axis in axes_of(order))
