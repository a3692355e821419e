"""The course's general claims, tried beyond their examples: both locks, all orders, half turns."""

import subprocess

import numpy as np
import pytest
from pytest import approx
from scipy.spatial.transform import Rotation

from camdemo import Quaternion
from camdemo.board.text import formulas_in, parse_board
from camdemo.lessons.library import built_in_lesson
from camdemo.rotation import ORDERS
from camdemo.rotation.euler import ALL_ORDERS
from camdemo.rotation.interpolation import Bezier, slerp
from tests.algebra import holds, statements_in
from tests.lessons.course_facts.practice import with_rates
from tests.lessons.course_facts.symbols import (
    angles,
    camera,
    de_casteljau,
    looking,
    symbols,
    with_angles,
)
from tests.needs import require_program
from tests.render.reference import AXES, about, degrees_between, of_wxyz, wxyz

SOME = Rotation.random(8, random_state=29)
HALF_TURNS = [about(axis, 180) for axis in (*np.eye(3), [1, -2, 0], [0, 1, 1], [-3, 1, 2])]


def step_headed(lesson, heading):
    (step,) = (s for s in built_in_lesson(lesson).steps if f"# {heading}" in (s.board or ""))
    return step


def all_hold(text, names, containing="="):
    statements = [each for tex, _ in formulas_in(text) for each in statements_in(tex)]
    equations = [each for each in statements if "=" in each and containing in each]
    return all(holds(each, [names]) for each in equations) and bool(equations)


def board_holds(lesson, heading, names):
    return all_hold(step_headed(lesson, heading).board, names)


@pytest.mark.parametrize("order", ALL_ORDERS)
def test_the_second_triple(order):
    for rotation in SOME:
        alpha, beta, gamma = rotation.as_euler(order, degrees=True)
        middle = -beta if order[0] == order[2] else 180 - beta
        second = Rotation.from_euler(order, [alpha + 180, middle, gamma + 180], degrees=True)
        assert degrees_between(second, rotation) < 1e-9


@pytest.mark.parametrize("order", ORDERS)
def test_the_notes_rule_reads_the_angles_in_every_order(order):
    notes = step_headed("conversions", "Order ZYX").notes
    assert all(all_hold(notes, angles(rotation, order)) for rotation in SOME)


@pytest.mark.parametrize("order", ORDERS)
def test_the_notes_rule_reads_both_locks_in_every_order(order):
    notes = step_headed("conversions", "The lock").notes
    for alpha, beta in ((-150, 90), (110, -90)):
        assert all_hold(notes, with_angles(order, alpha, beta, 0), containing="sigma")


@pytest.mark.parametrize("beta", [0, 180])
def test_at_a_lock_of_zxz_the_first_column_gives_the_outer_angle(beta):
    x, y, _ = with_angles("ZXZ", 130, beta, 0)["rr"]
    assert np.degrees(np.arctan2(y, x)) == approx(130)


@pytest.mark.parametrize("beta", [90, -90])
def test_one_rule_reads_the_angles_at_both_locks(beta):
    for alpha in (-150, 20, 110):
        assert board_holds("conversions", "The lock", with_angles("XYZ", alpha, beta, 0))


@pytest.mark.parametrize("order", ORDERS)
def test_in_every_order_the_rates_add_and_the_determinant_is_the_middle_cosine(order):
    for rotation in SOME[:3]:
        names = with_rates(order, rotation.as_euler(order), rotation.as_rotvec())
        board = step_headed("angular-velocity", "From the angles").board
        assert all_hold(board, names, containing="world")
        assert abs(np.linalg.det(names["J"])) == approx(np.cos(names["beta"]), abs=1e-5)


def test_the_boards_glm_code_gives_the_view_matrix(tmp_path):
    compiler = require_program("g++", "g++")
    lines = parse_board(step_headed("choosing", "A quaternion camera").board)
    (tmp_path / "a.cpp").write_text(
        "#include <cstdio>\n#include <glm/gtc/quaternion.hpp>\nusing namespace glm;\n"
        "int main() { quat q(0.8f, 0.2f, 0.4f, 0.4f); vec3 n(0.6f, 0, 0.8f), e(1, 2, 3);"
        f"float turn = 0.5f; {''.join(line.spans[0] for line in lines if line.is_code)}"
        'for (int i = 0; i < 16; i++) printf("%f ", V[i % 4][i / 4]); }'
    )
    made = subprocess.run([compiler, "a.cpp", "-o", "a"], cwd=tmp_path, capture_output=True)
    if b"quaternion.hpp: No such file" in made.stderr:
        pytest.skip("needs GLM: sudo apt install libglm-dev")
    printed = subprocess.check_output(tmp_path / "a", text=True)
    turned = of_wxyz([0.8, 0.2, 0.4, 0.4]) * Rotation.from_rotvec([0.3, 0, 0.4])
    expected = camera(turned, (1, 2, 3))["V"].ravel()
    assert np.array(printed.split(), dtype=float) == approx(expected, abs=1e-5)


@pytest.mark.parametrize("order", ALL_ORDERS)
def test_where_each_of_the_twelve_orders_locks(order):
    outer, middle, inner = (AXES[letter] for letter in order)
    turns = range(-165, 181, 15)
    locks = [t for t in turns if abs(about(middle, t).apply(inner) @ outer) > 1 - 1e-9]
    assert locks == ([0, 180] if order[0] == order[2] else [-90, 90])


def test_the_advised_line_is_a_long_multiple_of_the_quaternion_at_half_turns_too():
    for rotation in (*SOME, *HALF_TURNS):
        assert board_holds("conversions", "To a quaternion", symbols(rotation))
        diagonal = np.diag(rotation.as_matrix())
        line = 0 if diagonal.sum() > 0 else 1 + diagonal.argmax()
        assert 4 * abs(wxyz(rotation)[line]) >= 2 - 1e-9


def test_the_average_of_two_different_rotations_is_never_one():
    for a, b in zip(SOME, [*SOME[1:], HALF_TURNS[0]], strict=True):
        assert np.linalg.det((a.as_matrix() + b.as_matrix()) / 2) < 0.999


def test_a_transposed_matrix_passes_the_test_for_a_rotation_but_not_the_sandwich():
    for rotation in SOME:
        wrong = rotation.as_matrix().T
        assert (wrong.T @ wrong, np.linalg.det(wrong)) == (approx(np.eye(3)), approx(1))
        assert wrong[:, 0] != approx(rotation.apply([1, 0, 0]), abs=0.01)


def test_look_at_holds_for_any_up():
    for eye, target, up in np.random.default_rng(3).normal(size=(8, 3, 3)):
        names = looking(eye, target, up)
        assert board_holds("view-matrix", "Look-at: back", names)
        assert board_holds("view-matrix", "Look-at with any up", names)


def keys_of(rotations):
    return [Quaternion(*wxyz(rotation)) for rotation in rotations]


def test_bezier_meets_each_keyframe_with_no_jump_in_velocity_even_at_sharp_turns():
    sharp = [about([0, 1, 0], yaw) for yaw in (0, 170, 5, -160)]
    for keys in (keys_of(SOME), keys_of(sharp)):
        curve, small = Bezier(keys), 1e-6
        for leg, key in enumerate(keys[1:-1]):
            assert max(curve.at(leg, 1).angle_to(key), curve.at(leg + 1, 0).angle_to(key)) < 1e-6
            arriving = (curve.at(leg, 1 - small).inverse() * key).to_rotvec()
            leaving = (key.inverse() * curve.at(leg + 1, small)).to_rotvec()
            assert np.divide(leaving, small) == approx(np.divide(arriving, small), abs=1e-3)


def test_bezier_is_the_lessons_construction_and_slerp_between_two_keyframes():
    keys = [about([0, 1, 0], yaw) for yaw in (0, 30, 120)]
    points = (keys[1], about([0, 1, 0], 50), about([0, 1, 0], 90), keys[2])
    reached = of_wxyz(Bezier(keys_of(keys)).at(1, 0.3))
    assert degrees_between(reached, de_casteljau(*points, 0.3)["q"]) < 1e-9
    a, b = keys_of(SOME[:2])
    for end in (b, -b):
        assert Bezier([a, end]).at(0, 0.3) == approx(slerp(a, end, 0.3))
