"""Solvers that each make one classic mistake. Each yields nothing where it does not apply."""

import re
from dataclasses import replace

import numpy as np
from scipy.spatial.transform import Rotation

from tests.practice import solver
from tests.practice.solver import lists_in, positive, quaternions_in, rotations_in, t_in


def w_last(step, right):
    yield np.roll(right, -1)


def other_way(step, right):
    yield right.inv() if isinstance(right, Rotation) else right * [1, -1, -1, -1]


def transposed(step, right):
    yield right.T


def half_of_it(step, right):
    yield Rotation.from_rotvec(right.as_rotvec() / 2) if isinstance(right, Rotation) else right / 2


def full_angle(step, right):
    yield (solver.of_quaternion(right) ** 2).as_quat(scalar_first=True)


def nlerp(step, right):
    (a, b), t = lists_in(step.board), t_in(step.board)
    chord = (1 - t) * a + t * b * np.sign(a @ b)
    yield from (chord, chord / np.linalg.norm(chord))


def long_way(step, right):
    a, b = lists_in(step.board)
    if a @ b < 0 and np.ndim(right):
        omega, t = np.arccos(a @ b), t_in(step.board)
        yield (np.sin((1 - t) * omega) * a + np.sin(t * omega) * b) / np.sin(omega)
    elif a @ b < 0:
        yield 360 - right


def reversed_product(step, right):
    a, b = quaternions_in(step.board)
    yield (b * a).parts


def other_axes(step, right):
    text = step.board.replace("world", "camera") if "world" in step.board else step.board + " world"
    yield solver.solve(replace(step, board=text))


def only_conjugated(step, right):
    (a,) = quaternions_in(step.board)
    yield from (a.conjugate.parts, a.conjugate.parts / abs(a))


def turned_backwards(step, right):
    text = step.board.partition("\n")[2]
    turn = solver.turn_in(text) if "axis" in text else rotations_in(text)[0]
    yield turn.inv().apply(lists_in(text)[1])


def pose_for_view(step, right):
    pose = np.linalg.inv(right)
    unturned_offset = right.copy()
    unturned_offset[:3, 3] = -pose[:3, 3]
    yield from (pose, unturned_offset)


def rule_of_the_other_lock(step, right):
    x, *_ = solver.angles_in(step.board)
    yield 2 * x - right


def angles_in_reverse_order(step, right):
    yield positive(Rotation.from_euler("xyz", solver.angles_in(step.board), degrees=True))


def unit_columns_are_enough(step, right):
    if right != 1:
        yield 1


def plain_arctangent(step, right):
    if np.abs(right).max() > 91:
        yield np.degrees(np.arctan(np.tan(np.radians(right))))


def w_taken_first(step, right):
    (numbers,) = lists_in(re.sub(r"^.*\n", "", step.board))
    yield np.degrees(solver.of_quaternion(numbers).magnitude())


MISTAKES = {
    "From an axis and an angle": (w_last, other_way, full_angle),
    "Back to an axis and an angle": (other_way,),
    "Normalising": (w_last,),
    "The inverse": (only_conjugated,),
    "A product": (reversed_product, w_last),
    "Two turns in a row": (other_axes, w_last),
    "A point and a quaternion": (turned_backwards,),
    "A point and an axis": (turned_backwards,),
    "The matrix of a quaternion": (transposed,),
    "Rodrigues’ formula": (transposed,),
    "How far the camera turns": (half_of_it, long_way),
    "Slerp": (nlerp, long_way),
    "At gimbal lock": (rule_of_the_other_lock,),
    "The view matrix of a pose": (pose_for_view, transposed),
    "The view matrix of a look-at": (pose_for_view, transposed),
    "A rotation, or not?": (unit_columns_are_enough,),
    "Euler angles of a matrix": (plain_arctangent,),
    "From Euler angles": (angles_in_reverse_order,),
    "The axis and angle of a matrix": (other_way, half_of_it),
    "The quaternion of a matrix": (w_last,),
    "Stored with w last": (w_taken_first, half_of_it),
    "The turn between two orientations": (other_axes, other_way),
    "The angle between two orientations": (half_of_it, long_way),
    "From one direction to another": (other_way,),
    "A power": (full_angle,),
    "The rotation vector": (half_of_it,),
}
