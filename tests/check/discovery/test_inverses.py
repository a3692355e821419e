"""Words never make an inverse rotation right."""

import pytest

from camdemo.check.discovery.candidates import Candidate
from camdemo.check.grading import report
from camdemo.check.grading.verdicts import Verdict
from tests.check.discovery.own_files import HAMILTON, saved
from tests.check.programs import graded_around, mistakes

BASE = (
    HAMILTON
    + """
def qmul(a, b): return _h(a, b)
def _conjugate(q): return np.multiply(q, [1, -1, -1, -1])
def _matrix(q):
    k = np.cross(np.eye(3), q[1:])
    return np.eye(3) + 2 * q[0] * k + 2 * k @ k
def _padded(m, corner=1):
    return np.pad(m, (0, 1)) + np.diag([0, 0, 0, corner])
def _quaternion(m):
    turn = m.T - m
    vector = [turn[1, 2], turn[2, 0], turn[0, 1]]
    k = np.block([[np.trace(m), *vector], [np.c_[vector], m + m.T - np.trace(m) * np.eye(3)]])
    return np.linalg.eigh(k)[1][:, -1]
"""
)


def judged(folder, job, source):
    return graded_around(job, saved(folder, BASE + source))


@pytest.mark.parametrize(
    ("job", "source"),
    [
        ("rotate", 'def rotate(q, v):\n """Called every frame."""\n return _matrix(q).T @ v'),
        ("rotate", "def rotate(body, frame): return _matrix(body).T @ frame  # passive"),
        (
            "rotate",
            "def rotate(q, v): return _matrix(q).T @ v\napply = lambda q, v: _matrix(q) @ v",
        ),
        ("to_matrix", 'def to_matrix(q):\n """Transposed DCM for OpenGL."""\n return _matrix(q).T'),
        ("from_matrix", "def from_matrix(dcm): return _quaternion(dcm.T)"),
        (
            "from_matrix",
            "def to_dcm(q): return _matrix(q).T\ndef from_matrix(m): return _quaternion(m.T)",
        ),
    ],
)
def test_an_inverse_is_wrong_whatever_stands_beside_it(tmp_path, job, source):
    assert mistakes(judged(tmp_path, job, source), job) == ("inverted",)


@pytest.mark.parametrize(
    ("job", "source", "reason", "connector"),
    [
        (
            "to_matrix",
            "def to_dcm(q): return _matrix(q).T",
            "changes frames",
            "(q): return to_dcm(_conjugate(q))",
        ),
        (
            "from_matrix",
            "def dcm2quat(m): return _quaternion(m.T)",
            "changes frames",
            "(m): return dcm2quat(np.transpose(m))",
        ),
        (
            "rotate",
            "def world_to_body(q, v): return _matrix(q).T @ v",
            "changes frames",
            "(q, point): return world_to_body(_conjugate(q), point)",
        ),
        (
            "to_matrix",
            "def to_matrix(q): return _padded(_matrix(q)).T.ravel()",
            "by columns",
            "(q): return to_matrix(_conjugate(q)).reshape(4, 4)[:3, :3]",
        ),
    ],
)
def test_an_inverse_that_may_be_meant_is_todo_until_it_has_a_connector(
    tmp_path, job, source, reason, connector
):
    grades = judged(tmp_path, job, source)
    assert grades.findings[job].verdict is Verdict.TODO
    assert reason in report.message(job, grades)
    assert f"camdemo_{job}" in report.message(job, grades)
    assert len(grades.not_judged) == 1
    grades = judged(tmp_path, job, f"{source}\ndef camdemo_{job}{connector}")
    assert (grades.findings[job].verdict, grades.not_judged) == (Verdict.RIGHT, [])


@pytest.mark.parametrize(
    ("source", "verdict"),
    [
        ("def to_dcm(q): return _matrix(q)", Verdict.RIGHT),
        ("def to_dcm(q): return _matrix(q).T * [[1, -1, 1], [1, 1, 1], [1, 1, 1]]", Verdict.WRONG),
        ("def to_matrix(q): return _padded(_matrix(q))", Verdict.RIGHT),
        ("def to_matrix(q): return _padded(_matrix(q), corner=0)", Verdict.TODO),
    ],
)
def test_only_the_exact_matrix_is_right(tmp_path, source, verdict):
    assert judged(tmp_path, "to_matrix", source).findings["to_matrix"].verdict is verdict


def test_which_names_change_frames():
    changing = ["toDCM", "world2body", "worldToLocal", "to_body", "rotate_frame", "rotate_passive"]
    others = ["rotate_every_frame", "matrix_per_frame", "rotate_body", "rotate_camera", "keyframe"]
    named = [name for name in changing + others if Candidate(name, print).is_named_for_frames]
    assert named == changing
