"""The likely mistakes that several exercises share."""

import math
from collections.abc import Callable, Iterator

from camdemo.check.conventions import Conventions, NumberConvention
from camdemo.check.exercises.exercise import LikelyMistake
from camdemo.check.exercises.signature import (
    QUATERNION,
    Signature,
    ValueType,
    first_quaternion,
    from_convention,
    in_convention,
    reread,
    with_angles_scaled,
)
from camdemo.check.process.replies import Numbers
from camdemo.rotation import ORDERS, Quaternion
from camdemo.rotation.euler import axes_of


def misplaced_w(signature: Signature, conventions: Conventions) -> Iterator[LikelyMistake]:
    """It keeps w last where the convention has it first, or the other way round."""
    expected = conventions.numbers
    other = expected._replace(w_last=not expected.w_last)
    detail = f"puts w {'last' if other.w_last else 'first'}. {_expected_order(expected)}"
    yield _in_other_convention(signature, expected, other, LikelyMistake("xyzw", detail))


def half_misplaced_w(signature: Signature, conventions: Conventions) -> Iterator[LikelyMistake]:
    """It has w in the wrong place on one side only."""
    (both,) = misplaced_w(signature, conventions)
    right, wrong = ("last", "first") if conventions.numbers.w_last else ("first", "last")
    order = _expected_order(conventions.numbers)
    in_answer = f"takes w {right}, but returns it {wrong}. {order}"
    yield LikelyMistake("xyzw", in_answer, answer_as_meant=both.answer_as_meant)
    in_input = f"returns w {right}, but takes it {wrong}. {order}"
    yield LikelyMistake("xyzw", in_input, input_as_read=both.input_as_read)


def _expected_order(convention: NumberConvention) -> str:
    return f"The expected order is {convention.components}"


def _other_unit(signature: Signature, conventions: Conventions, verb: str) -> LikelyMistake:
    expected = conventions.numbers
    other = expected._replace(radians=not expected.radians)
    detail = f"{verb} {other.unit}. All angles are expected in {expected.unit}"
    return _in_other_convention(signature, expected, other, LikelyMistake("radians", detail))


def _in_other_convention(
    signature: Signature,
    expected: NumberConvention,
    other: NumberConvention,
    mistake: LikelyMistake,
) -> LikelyMistake:
    _, parameters, results = signature
    return mistake._replace(
        input_as_read=lambda numbers: reread(numbers, parameters.values(), expected, other),
        answer_as_meant=lambda _, answer: reread(answer, results, expected, other),
    )


def misread_angles(signature: Signature, conventions: Conventions) -> Iterator[LikelyMistake]:

    def scaled(factor: float) -> Callable[[Numbers], Numbers]:
        return lambda numbers: with_angles_scaled(numbers, signature.parameters.values(), factor)

    if QUATERNION in signature.results:
        yield LikelyMistake("half-angle", "It turns twice as far as it should.", scaled(2))
    yield _other_unit(signature, conventions, "reads its angles as")
    yield LikelyMistake("inverted", "it turns clockwise, seen from the tip of the axis", scaled(-1))


def misreported_angles(signature: Signature, conventions: Conventions) -> Iterator[LikelyMistake]:
    yield LikelyMistake(
        "half-angle",
        "It returns half of the angle.",
        answer_as_meant=lambda _, answer: with_angles_scaled(answer, signature.results, 2),
    )
    yield _other_unit(signature, conventions, "returns")


def unchanged(signature: Signature, conventions: Conventions) -> Iterator[LikelyMistake]:
    """Yield a mistake for each argument that has as many numbers as the answer."""

    def argument(start: int, kind: ValueType) -> Callable[[Numbers], Numbers]:
        def returned(numbers: Numbers) -> Numbers:
            sent = in_convention(numbers[start : start + kind.size], [kind], conventions.numbers)
            return from_convention(sent, signature.results, conventions.numbers)

        return returned

    start = 0
    for name, kind in signature.parameters.items():
        if kind.size == signature.result_count:
            yield LikelyMistake("unchanged", name, wrong_formula=argument(start, kind))
        start += kind.size


def sine_without_sign(share: float) -> LikelyMistake:
    """Return the mistake of a sine that is never negative, taken of this share of the angle."""

    def read(numbers: Numbers) -> Numbers:
        cosine = math.cos(math.radians(share * numbers[3]))
        return (*numbers[:3], math.degrees(math.acos(cosine)) / share)

    detail = (
        "Its sine is never negative, so a negative angle acts as a positive one. "
        "Is the sine taken as sqrt(1 - cos * cos)? That loses its sign."
    )
    return LikelyMistake("unknown", detail, read)


def inverted_input(cause: str) -> LikelyMistake:

    def read(numbers: Numbers) -> Numbers:
        return (*first_quaternion(numbers).conjugate(), *numbers[4:])

    return LikelyMistake("inverted", cause, read)


def inverted_answer(cause: str) -> LikelyMistake:
    return LikelyMistake(
        "inverted", cause, answer_as_meant=lambda _, answer: Quaternion(*answer).conjugate()
    )


def other_orders(signature: Signature, conventions: Conventions) -> Iterator[LikelyMistake]:
    order = conventions.order
    for other in ORDERS:
        if other != order:
            detail = f"{other}. The expected order is {order}, which is {product_in(order)}"
            yield LikelyMistake("euler-order", detail, order=other)


def product_in(order: str) -> str:
    return " * ".join(f"Q{axis.name.lower()}" for axis in axes_of(order))
