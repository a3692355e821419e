"""The camera, the aircraft and the ship, and the ways to choose one."""

import numpy as np
import pytest
from scipy.spatial.transform import Rotation

from camdemo.demo.demo import Demo
from camdemo.demo.playback import stills
from camdemo.errors import InputError
from camdemo.focuses import Part
from camdemo.render.scene import model_meshes
from camdemo.render.scene.bodies import body
from camdemo.render.scene.scene_types import ModelViewport
from camdemo.render.screen import Screen
from camdemo.render.text.theme import THEMES
from camdemo.settings import Settings, Shape, ThemeName
from tests.driving import changed, flown, keys, looking, racing, teaching, type_keys

THEME = THEMES[ThemeName.DARK]
PROJECTOR = (1024, 768)


def words(snapshot):
    return [text.text.strip() for text in Screen(snapshot, PROJECTOR).texts()]


@pytest.mark.parametrize("shape", Shape)
def test_a_body_is_small_and_turns_freely_in_the_inner_ring(shape):
    points = body(shape, THEME).points
    assert 0.55 < np.linalg.norm(points, axis=1).max() < model_meshes.RING_RADII[-1] - 0.03
    assert len(points) / 3 < 350


@pytest.mark.parametrize("shape", Shape)
def test_the_top_is_along_y_and_the_blue_side_along_x(shape):
    solid = body(shape, THEME)
    x, y, z = solid.points.T
    # The reels, the fin and the funnel are narrow, and stand behind the nose.
    assert y.max() > 1.4 * -y.min()
    assert np.abs(x[y > 0.3]).max() < 0.08
    red, _, blue = solid.colours.T
    is_blue = (blue > 200) & (blue - red > 60) & (np.abs(x) > 0.18)
    assert is_blue.any()
    assert (x[is_blue] > 0).all()
    assert np.ptp(z) > np.ptp(y)


@pytest.mark.parametrize("shape", Shape)
def test_the_nose_is_a_point_along_minus_z_and_the_tail_is_blunt(shape):
    x, _, z = body(shape, THEME).points.T
    assert np.ptp(x[z < z.min() + 0.012]) < 1e-9
    assert np.ptp(x[z > z.max() - 0.05]) > 0.09


@pytest.mark.parametrize("shape", Shape)
def test_every_model_holds_the_shape_and_names_it(shape):
    for demo, focus in [(flown("y30"), "overview"), (flown(), "model"), (racing(), "overview")]:
        screen = Screen(looking(demo, focus, shape=shape), PROJECTOR)
        for model in (each for each in screen.targets() if isinstance(each, ModelViewport)):
            held = [value for each in model.instances for value in each.arguments]
            assert [value for value in held if isinstance(value, Shape)] == [shape]
        _, model, context, texts = next(d for d in screen.panels() if d.panel.part is Part.MODEL)
        said = " ".join(model.describe(context, texts))
        assert [each for each in Shape if each.value in said] == [shape]


def test_the_lesson_key_lasts_until_changed(tmp_path):
    path = tmp_path / "mine.toml"
    steps = ["", 'shape = "ship"', "", 'shape = "aircraft"']
    text = 'title = "Mine"\n' + "".join(f'[[step]]\nsay = "Look."\n{step}\n' for step in steps)
    path.write_text(text)
    shown = [still.view.shape.value for still in stills(teaching(path), False)]
    assert shown == ["camera", "ship", "ship", "aircraft"]
    path.write_text(text.replace("ship", "boat"))
    with pytest.raises(InputError, match="aircraft"):
        teaching(path)


def test_the_list_of_pictures_offers_each_shape_legibly():
    demo = Demo()
    for shape in reversed(Shape):
        listed = keys(demo, "C").snapshot()
        sizes = {text.text: text.font.size for text in Screen(listed, PROJECTOR).texts()}
        assert (
            min(sizes[words] for row in listed.menu.rows for words in (row.title, row.about)) >= 17
        )
        row = next(row for row in listed.menu.rows if row.title == shape.value)
        keys(type_keys(demo, str(row.number)), "ENTER")
        assert demo.snapshot().view.shape is shape


def test_only_an_aircraft_in_the_order_yxz_has_a_heading_and_a_bank():
    def is_named(shape, order):
        return {"Y heading", "Z bank"} <= set(
            words(changed(flown(order=order).snapshot(), shape=shape))
        )

    assert is_named(Shape.AIRCRAFT, "YXZ")
    assert not is_named(Shape.AIRCRAFT, "XYZ")
    assert not is_named(Shape.CAMERA, "YXZ")


def test_the_signs_of_heading_pitch_and_bank_are_a_pilots():
    caption = Demo(Settings(order="YXZ", shape=Shape.AIRCRAFT)).snapshot().caption_bar.caption
    assert "heading (−Y), pitch (X) and bank (−Z)" in caption
    w, *xyz = flown("y40 x20 z-30", order="YXZ").snapshot().panes[0].orientation
    north_east_down = Rotation.from_matrix([(0, 0, -1), (1, 0, 0), (0, -1, 0)])
    attitude = north_east_down * Rotation.from_quat([*xyz, w]) * north_east_down.inv()
    assert attitude.as_euler("ZYX", degrees=True) == pytest.approx((-40, 20, 30))
