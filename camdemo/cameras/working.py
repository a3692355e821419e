"""An update written out as on a blackboard: each line of code, and the values that it gave."""

from enum import Enum, auto
from typing import NamedTuple

from camdemo.cameras.gl_calls import one_rotation
from camdemo.rotation import Quaternion, Vec3
from camdemo.rotation.matrix import Matrix


class Form(Enum):
    NUMBER = auto()
    ANGLES = auto()  # x, y, z
    AXIS_ANGLE = auto()  # degrees, then the axis
    QUATERNION = auto()
    MATRIX = auto()  # by rows


class Line(NamedTuple):
    code: str
    form: Form
    values: tuple[float, ...]

    @staticmethod
    def number(code: str, value: float) -> "Line":
        return Line(code, Form.NUMBER, (value,))

    @staticmethod
    def angles(code: str, angles: Vec3) -> "Line":
        return Line(code, Form.ANGLES, angles)

    @staticmethod
    def quaternion(code: str, q: Quaternion) -> "Line":
        return Line(code, Form.QUATERNION, (*q,))

    @staticmethod
    def axis_angle(q: Quaternion, code: str = "q.to_axis_angle()") -> "Line":
        ((degrees, axis),) = one_rotation(q)
        return Line(code, Form.AXIS_ANGLE, (degrees, *axis))

    @staticmethod
    def matrix(code: str, matrix: Matrix) -> "Line":
        return Line(code, Form.MATRIX, tuple(matrix.ravel().tolist()))


class Before(NamedTuple):
    """A camera as a turn found it."""

    orientation: Quaternion
    angles: Vec3 | None


class Factors(NamedTuple):
    """An update that is one product of quaternions: `left * right`."""

    left_name: str
    left: Quaternion
    right_name: str
    right: Quaternion
