"""What the user docs promise to a Python program."""

import re
import subprocess
import sys
from importlib import import_module

import numpy as np
import pytest
from pytest import approx
from scipy.spatial.transform import Rotation

import camdemo
from camdemo import CameraEuler, CameraQuat, Quaternion, nlerp, parse_rotation, slerp
from camdemo.cameras import CAMERAS, Camera
from camdemo.cli import main
from tests.driving import ROOT, environment, quaternion_in, read_rows


def test_every_name_in_the_python_table_exists():
    table = (ROOT / "docs" / "conventions.md").read_text("utf-8").partition("| Name | Meaning |")[2]
    first_cells = " ".join(re.findall(r"(?m)^\| (`.*?) \|", table))
    attributes = set(re.findall(r"\.([a-z_]+)", first_cells))
    assert len(attributes) > 20
    assert [
        a for a in attributes if not hasattr(Quaternion, a) and not hasattr(CameraQuat(), a)
    ] == []
    assert set(re.findall(r"`(\w+)\(", first_cells)) == set(camdemo.__all__)


def test_the_calls_of_the_table_take_their_keywords():
    q = Quaternion.from_euler(x=10, y=20, z=30, order="ZYX")
    reference = Rotation.from_euler("ZYX", (30, 20, 10), degrees=True)
    assert q.to_xyzw() == approx(reference.as_quat())
    assert q.to_euler(order="ZYX") == approx((10, 20, 30))
    assert Quaternion.from_axis_angle(axis=(0, 2, 0), degrees=180) == approx((0, 0, 1, 0))
    looking = Quaternion.look_at(direction=(1, 0, 0), up=(0, 0, 1))
    assert looking.rotate(np.array([(0, 0, -1), (0, 1, 0)])) == approx(np.eye(3)[[0, 2]])
    assert parse_rotation("x10 y20 z30", order="ZYX", warn=pytest.fail) == approx(q)
    assert slerp(a=q, b=-q, t=0.5).angle_to(nlerp(a=q, b=q, t=0.5)) == approx(0, abs=1e-6)
    camera = CameraEuler(order="YXZ")
    camera.turn(y=90)
    camera.move(z=-2)
    assert camera.position == approx((-2, 0, 0))


@pytest.mark.parametrize(
    "path", ["errors.MachineError", "window.plain.open_plain_window", "cli.main"]
)
def test_the_other_public_names_are_in_their_places(path):
    module, _, name = path.rpartition(".")
    assert callable(getattr(import_module(f"camdemo.{module}"), name))


def test_a_users_own_camera_runs_in_the_demo(tmp_path, monkeypatch):
    class Half(Camera):
        title = "Half"
        update_line = "half of each turn"

        def __init__(self):
            self.inner = CameraQuat()

        @property
        def orientation(self):
            return self.inner.orientation

        def turn(self, x=0.0, y=0.0, z=0.0):
            self.inner.turn(x / 2, y / 2, z / 2)

        def gl_calls(self):
            return self.inner.gl_calls()

        def key_axes(self):
            return self.inner.key_axes()

    monkeypatch.setitem(CAMERAS, "half", Half)
    table = tmp_path / "a.csv"
    assert main(["--cameras", "euler,half", "--moves", "y90", "--output", str(table)]) == 0
    assert quaternion_in(read_rows(table)[-1]) == approx(parse_rotation("y45"))


def test_describe_loads_no_figure_lesson_or_renderer():
    program = "import sys, camdemo.cli; camdemo.cli.main(['--describe', 'y9']); print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", program], env=environment(), text=True)
    assert "camdemo.notation" in loaded
    assert re.findall(r"camdemo\.(?:figures|lessons|render|demo)", loaded) == []
