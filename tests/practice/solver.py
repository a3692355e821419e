"""Works each kind of question with SciPy, from its words and numbers as they are printed."""

import re

import numpy as np
from scipy.spatial.transform import Rotation, Slerp

from tests.algebra import Q


def title_of(step):
    return step.board.splitlines()[0].partition(". ")[2]


def lists_in(text):
    groups = re.findall(r"\((-?[\d.]+(?:, -?[\d.]+)+)\)", text)
    return [np.array(group.split(", "), dtype=float) for group in groups]


def angles_in(text):
    return [float(angle) for angle in re.findall(r"(-?[\d.]+)°", text)]


def of_quaternion(parts):
    return Rotation.from_quat(parts, scalar_first=True)


def about(axis, degrees):
    return Rotation.from_rotvec(axis / np.linalg.norm(axis) * degrees, degrees=True)


def positive(rotation):
    return rotation.as_quat(canonical=True, scalar_first=True)


def view(rotation, eye):
    pose = np.eye(4)
    pose[:3, :3], pose[:3, 3] = rotation.as_matrix(), eye
    return np.linalg.inv(pose)


def two_turns(text, ask):
    letters = "".join(re.findall(r"\b[XYZ]\b", text))
    order = letters.lower() if "world" in text else letters
    return positive(Rotation.from_euler(order, angles_in(text), degrees=True))


def slerp(text, ask):
    a, b = lists_in(text)
    above, below = re.search(r"t = (\d)/(\d)", text).groups()
    q = positive(Slerp([0, 1], of_quaternion([a, b]))(int(above) / int(below)))
    return q * np.sign(q @ a)


def at_the_lock(text, ask):
    x, y, z, new_z = angles_in(text)
    pose = Rotation.from_euler("XYZ", [x, y, z], degrees=True)
    about_x = pose * Rotation.from_euler("YZ", [y, new_z], degrees=True).inv()
    return about_x.as_rotvec(degrees=True)[0]


def second_triple(text, ask):
    """The outer angles are half a turn on, and SciPy finds the middle one that fits."""
    x, y, z = angles_in(text)
    outer, inner = ((angle + 360) % 360 - 180 for angle in (x, z))
    first, last = (
        Rotation.from_euler(*turn, degrees=True) for turn in (("x", outer), ("z", inner))
    )
    middle = first.inv() * Rotation.from_euler("XYZ", [x, y, z], degrees=True) * last.inv()
    angles = {"X": outer, "Y": middle.as_rotvec(degrees=True)[1], "Z": inner}
    return angles[re.search(r"the (\w) angle", ask)[1]]


def of_a_pose(text, ask):
    letter = re.search(r"about (\w)", text)[1]
    return view(Rotation.from_euler(letter, *angles_in(text), degrees=True), *lists_in(text))


def look_at(text, ask):
    eye, target, up = lists_in(text)
    rotation, _ = Rotation.align_vectors([target - eye, up], [[0, 0, -1], [0, 1, 0]], [np.inf, 1])
    return view(rotation, eye)


def turn_in(text):
    return about(lists_in(text)[0], *angles_in(text))


def quaternions_in(text):
    return [Q(parts) for parts in lists_in(text) if len(parts) == 4]


SOLVERS = {
    "From an axis and an angle": lambda text, _: positive(turn_in(text)),
    "Back to an axis and an angle": lambda text, _: quaternions_in(text)[0].rotation,
    "Length": lambda text, _: np.linalg.norm(lists_in(text)),
    "Normalising": lambda text, _: of_quaternion(*lists_in(text)).as_quat(scalar_first=True),
    "The inverse": lambda text, _: quaternions_in(text)[0].inverse.parts,
    "A product": lambda text, _: Q.__mul__(*quaternions_in(text)).parts,
    "Two turns in a row": two_turns,
    "A point and a quaternion": lambda text, _: quaternions_in(text)[0].rotation.apply(
        lists_in(text)[1]
    ),
    "A point and an axis": lambda text, _: turn_in(text).apply(lists_in(text)[1]),
    "The matrix of a quaternion": lambda text, _: quaternions_in(text)[0].rotation.as_matrix(),
    "Rodrigues’ formula": lambda text, _: turn_in(text).as_matrix(),
    "How far the camera turns": lambda text, _: np.degrees(
        (quaternions_in(text)[0].rotation.inv() * quaternions_in(text)[1].rotation).magnitude()
    ),
    "Slerp": slerp,
    "At gimbal lock": at_the_lock,
    "The second triple": second_triple,
    "The view matrix of a pose": of_a_pose,
    "The view matrix of a look-at": look_at,
}


def solve(step):
    return SOLVERS[title_of(step)](step.board.partition("\n")[2], step.ask)
