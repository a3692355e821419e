from itertools import pairwise

import pytest
from pytest import approx

from camdemo import Quaternion
from tests.driving import EXAMPLE, SIX_STEPS, camdemo, quaternion_in, read_rows

NO_GRAPHICS = "import sys; sys.modules['OpenGL'] = None"


@pytest.fixture
def table(tmp_path):
    def table(*flags):
        result = camdemo(*flags, "--output", tmp_path / "out.csv", prelude=NO_GRAPHICS)
        assert (result.returncode, result.stderr) == (0, "")
        return read_rows(tmp_path / "out.csv")

    return table


def test_the_lock_as_numbers(table):
    rows = table("--moves", "Yaw 90°; pitch=30, roll −30", "--show", "left")
    assert ",".join(rows[0]) == (
        "time,pane,camera,order,qw,qx,qy,qz,x_deg,y_deg,z_deg,pos_x,pos_y,pos_z,"
        "axis_gap_deg,speed_deg_s"
    )
    assert [row["pane"] for row in rows] == ["left", "right"] * 64
    assert [row["time"] for row in rows[::2]] == [frame / 25 for frame in range(64)]
    assert [row["speed_deg_s"] for row in rows[:-2]] == approx([60] * 126)
    euler, quat = rows[-2:]
    assert (euler["camera"], euler["x_deg"], euler["y_deg"], euler["z_deg"]) == (
        "euler",
        30,
        90,
        -30,
    )
    assert quaternion_in(quat) == approx((0.612372, 0, 0.707107, -0.353553), abs=1e-6)
    assert (euler["axis_gap_deg"], quat["axis_gap_deg"]) == approx((0, 90), abs=1e-9)


def test_angles_rebuild_the_quaternion_which_keeps_its_sign(table):
    rows = table("--moves", "y360 x100 z20", "--order", "ZYX", "--cameras", "euler,matrix")
    for row in rows:
        rebuilt = Quaternion.from_euler(row["x_deg"], row["y_deg"], row["z_deg"], row["order"])
        assert rebuilt.angle_to(Quaternion(*quaternion_in(row))) < 1e-9
    assert [(row["y_deg"], row["qw"]) for row in rows if row["time"] == 6] == [
        approx((360, -1)),
        approx((0, -1), abs=1e-9),
    ]


@pytest.mark.parametrize("fps", [1, 7, 25])
def test_a_race_has_a_row_at_each_keyframe(table, fps):
    rows = table("--keyframes", *EXAMPLE, "y0", "--fps", fps)
    at_keyframes = [row for row in rows[::2] if row["time"] % 3 == 0]
    assert [(r["x_deg"], r["y_deg"], r["z_deg"]) for r in at_keyframes] == [
        (0, -70, 0),
        (-170, 20, 160),
        (0, 0, 0),
    ]
    assert [row["camera"] for row in rows] == ["euler", "slerp"] * (6 * fps + 1)
    assert (rows[1]["axis_gap_deg"], rows[1]["speed_deg_s"]) == ("", approx(132.354 / 3, abs=1e-3))


def test_a_lesson_runs_from_its_first_step_to_its_last(table):
    rows = table("--lesson", SIX_STEPS, "--fps", 5)[::2]
    assert all(b["time"] - a["time"] == approx(0.2) for a, b in pairwise(rows))
    assert (rows[0]["order"], rows[-1]["order"]) == ("XYZ", "YXZ")
    assert (rows[-1]["x_deg"], rows[-1]["y_deg"]) == (90, 90)
