"""The flat parts of the screen, measured with no OpenGL."""

import colorsys
import random
from itertools import combinations, product

import pytest

from camdemo.cameras import CAMERAS
from camdemo.demo.demo import TEXT_SCALES, Demo
from camdemo.focuses import FOCUSES
from camdemo.lessons.course import BUILT_IN
from camdemo.lessons.lesson import Lesson, Step
from camdemo.motion.methods import METHODS
from camdemo.notation.keyframes import parse_pose
from camdemo.render.scene.scene_types import CameraViewport, ModelViewport
from camdemo.render.screen import Screen
from camdemo.render.targets import Timeline
from camdemo.render.text.fonts import Face, missing_characters
from camdemo.render.widgets.shapes import Box, Rect, Stroke, Text
from camdemo.rotation import ORDERS
from camdemo.settings import Settings, Show, ThemeName
from tests.driving import (
    changed,
    flown,
    keys,
    looking,
    racing,
    random_moves,
    settle,
    stills_of,
    tap,
    teaching,
)
from tests.needs import require_chinese_font
from tests.render.colour import contrast

SIZES = [(1024, 768), (1280, 720), (1920, 1080), (3840, 2160)]
FULL_HD = (1920, 1080)


@pytest.fixture(scope="module")
def snapshots():
    dice = random.Random(3)
    moves = ["", "y90 x30 z-30", "y-90", "x45 z90", "x-179.9 y-100 z-179.9", "y-3600 " * 4]
    moves += ["y86", "y420"]
    moves += [random_moves(dice) for _ in range(6)]
    cameras = list(CAMERAS)
    demos = [flown(m, ",".join(dice.sample(cameras, 2)), dice.choice(ORDERS)) for m in moves]
    demos += [flown("y90", f"{name},{name}") for name in cameras]
    demos += [settle(racing(methods=f"{name},{name}"), step=1) for name in METHODS]
    demos += [settle(racing([f"x{17 * n} y{-300 * n}" for n in range(12)]), step=1)]
    demos += [settle(racing(["y90", "x15 y120"]), step=1), tap(flown("y90"), "Shift+Z")]
    demos += [Demo(pose=parse_pose(["60 about y", "420 about y"]))]
    pages = [tap(Demo(), "H"), tap(teaching(), "ESCAPE L"), tap(teaching(), "ESCAPE ESCAPE")]
    return [
        *(looking(demo, focus) for demo in demos for focus in FOCUSES),
        *(demo.snapshot() for demo in pages),
        *(still for name in BUILT_IN for still in stills_of(name)),
    ]


def texts(snapshot, size=FULL_HD):
    return Screen(snapshot, size).texts()


def words(snapshot, size=FULL_HD):
    return [text.text for text in texts(snapshot, size)]


def areas(screen):
    layout = screen.layout
    of_panes = [area for pane in layout.panes for area in pane]
    return [*of_panes, layout.caption, layout.apart, layout.status, *filter(any, [layout.board])]


SETTINGS = list(product(SIZES, [Show.BOTH, Show.RIGHT], [TEXT_SCALES[0], 1, TEXT_SCALES[-1]]))


@pytest.mark.parametrize("number", range(len(SETTINGS)))
def test_nothing_overlaps_or_is_cut_off(snapshots, number):
    """Each snapshot meets two or three settings, and each setting meets every focus."""
    size, show, text_scale = SETTINGS[number]
    window = Rect(0, 0, *size)
    for snapshot in snapshots[number % 11 :: 11]:
        snapshot = changed(snapshot, show=show, text_scale=text_scale)
        screen = Screen(snapshot, size)
        written = screen.texts()
        places = [window] if snapshot.page or snapshot.menu else areas(screen)
        assert all(map(window.holds, places))
        assert not any(a.overlaps(b) for a, b in combinations(places, 2))
        for text in written:
            assert any(place.holds(text.bounds) for place in places), text
            assert text_scale > 1 or "…" not in text.text, text
        for a, b in combinations([(text.bounds, text.text) for text in written], 2):
            assert not a[0].overlaps(b[0]), (a, b)
        if not (snapshot.page or snapshot.menu):
            assert snapshot.caption_bar.caption in " ".join(text.text for text in written)


def test_at_1080_lines_all_text_can_be_read_from_the_back(snapshots):
    assert {t.text for snapshot in snapshots for t in texts(snapshot) if t.font.size < 20} == set()
    locked = flown("y90").snapshot()
    sizes = {text.text: text.font.size for text in texts(locked)}
    (caption, *_) = (line for line in sizes if line.startswith(locked.caption_bar.caption[:20]))
    warning = "X and Z turn about one axis, the same way"
    for large in ("Euler angles", "Quaternion", "Gimbal lock", warning, caption):
        assert sizes[large] >= 32


def test_text_grows_with_the_height_and_with_plus():
    def title_size(demo, size):
        return next(t.font.size for t in texts(demo.snapshot(), size) if t.text == "Quaternion")

    usual = title_size(Demo(), FULL_HD)
    assert title_size(Demo(), (3840, 2160)) == 2 * usual
    assert title_size(tap(Demo(), "MINUS"), FULL_HD) < usual
    assert title_size(tap(Demo(), "PLUS"), FULL_HD) > usual


@pytest.mark.parametrize("theme", ThemeName)
def test_all_text_has_a_contrast_of_4_5_with_what_lies_under_it(snapshots, theme):
    for snapshot in snapshots[theme is ThemeName.DARK :: 4]:
        screen, boxes = Screen(changed(snapshot, theme=theme, highlighted=()), FULL_HD), []
        for item in screen.items():
            if isinstance(item, Box):
                boxes.append(item)
            elif isinstance(item, Text):
                under = next((b for b in reversed(boxes) if b.rect.holds(item.bounds)), None)
                views = (t.area for t in screen.targets() if isinstance(t, CameraViewport))
                assert under or not any(view.overlaps(item.bounds) for view in views)
                for ink in (item.colour, *(item.axis_colours or ())):
                    assert contrast(ink, under.colour if under else screen.background) >= 4.5, item


def test_the_fonts_have_every_character_that_the_screen_uses(snapshots):
    used = "".join(word for snapshot in snapshots for word in words(snapshot))
    assert missing_characters(used + "éñßΩθЖя∈ℍℝ⊗∀⟨א") == ["א"]


def test_chinese_comes_from_a_font_of_the_system():
    require_chinese_font()
    assert missing_characters("中") == []


@pytest.mark.parametrize(
    ("moves", "cameras", "warning"),
    [
        ("y90", "euler,quat", "X and Z turn about one axis, the same way"),
        ("y-90", "euler,quat", "X and Z turn about one axis, opposite ways"),
        ("x45 z90", "quat,fps", "X, Y and Z all lie in one plane"),
    ],
)
def test_only_the_locked_pane_says_so_and_says_how(moves, cameras, warning):
    shown = words(flown(moves, cameras).snapshot())
    assert (shown.count("Gimbal lock"), shown.count(warning)) == (1, 1)


def test_the_overview_has_the_state_the_gap_and_the_calls_and_the_totals_only_when_alone():
    demo = flown("y90 x30 z-30")
    shown = [word.strip() for word in words(demo.snapshot())]
    for expected in (
        *("30.0°", "90.0°", "−30.0°", "0.612", "0.000", "0.707", "−0.354", "42.2°"),
        *("glRotatef(  30.0, 1,0,0)", "glRotatef(  90.0, 0,1,0)", "glRotatef( −30.0, 0,0,1)"),
        *("glRotatef( 104.5,", "0.000, 0.894,−0.447)", "q = q * step"),
    ):
        assert expected in shown
    assert {"X and Z: one axis", "one axis"} & set(shown)
    totals = "Sum of your key presses"
    assert totals not in shown
    assert totals in words(tap(demo, "TAB").snapshot())


def in_sequence(expected, snapshot):
    rest = iter(word.strip() for word in words(changed(snapshot, show=Show.RIGHT)))
    return all(word in rest for word in expected)


def test_the_update_of_one_tap_can_be_checked_by_hand():
    snapshot = looking(keys(flown("y90"), "X"), "update")
    step, q = ("0.991", "0.131", "0.000", "0.000"), ("0.701", "0.092", "0.701", "−0.092")
    call = "glRotatef(  91.0, 0.129, 0.983,−0.129)"
    assert in_sequence(("15.0°", *step, "q = q * step", *q, "91.0°", "0.129", call), snapshot)


def test_a_matrix_is_shown_by_rows_and_sent_by_columns():
    demo = flown("x90 y90", "quat,matrix")
    rows = [f"{entry}.000" for entry in "001100010"]
    assert in_sequence(("Kept as a matrix, by rows", *rows), looking(demo, "numbers"))
    columns = ("glMultMatrixf( 0.00, 1.00, 0.00, 0,", "0.00, 0.00, 1.00, 0,")
    assert in_sequence(("Places the camera, by columns", *columns), looking(demo, "update"))


@pytest.mark.parametrize("focus", ["overview", "numbers", "update"])
def test_numbers_keep_their_places_whatever_their_values(focus):
    def places(moves):
        written = texts(looking(flown(moves), focus, show=Show.RIGHT))
        return [text.bounds for text in written if text.font.face is Face.MONO]

    assert places("") == places("x-170 y33 z-5") == places("y-3000")


def test_both_speed_plots_share_one_scale():
    snapshot = looking(settle(racing(methods="nlerp,slerp-long")), "numbers")
    screen, scales = Screen(snapshot, FULL_HD), []
    frames = [target.area for target in screen.targets() if isinstance(target, Timeline)]
    curves = [i for i in screen.items() if isinstance(i, Stroke) and len(i.points) > 50]
    for pane, frame, curve in zip(snapshot.panes, frames, curves, strict=True):
        scales.append((frame.bottom - min(y for _, y in curve.points)) / pane.mode.track.fastest)
    assert scales[0] == pytest.approx(scales[1])


def test_a_long_caption_wraps_and_the_views_hold_still_through_a_lesson():
    long = "A caption that goes on and on. " * 3 + "W" * 70
    demo = Demo(lesson=Lesson("Mine", (Step(say="Short."), Step(say=long))))
    first = Screen(demo.snapshot(), FULL_HD).layout
    second = keys(demo, "PAGEDOWN").snapshot()
    assert Screen(second, FULL_HD).layout == first
    lines = [t.text for t in texts(second) if first.caption.holds(t.bounds)]
    assert "".join(lines).replace(" ", "") == long.replace(" ", "")


@pytest.mark.parametrize("size", SIZES[:3])
@pytest.mark.parametrize("show", [Show.BOTH, Show.LEFT])
def test_larger_text_costs_neither_the_model_nor_the_angles(size, show):
    def radius(screen):
        model = next(each for each in screen.targets() if isinstance(each, ModelViewport))
        return model.seen_from.pixels_per_unit(model.area)

    locked = looking(flown("x12 y90"), "overview", show=show)
    for text_scale in TEXT_SCALES:
        screen = Screen(changed(locked, text_scale=text_scale), size)
        assert radius(screen) > 0.7 * radius(Screen(locked, size)), text_scale
        assert {"12.0°", "90.0°"} <= {text.text.strip() for text in screen.texts()}


def test_only_the_numbers_that_the_latest_turn_changed_are_marked():
    def marked(demo):
        screen = Screen(demo.snapshot(), FULL_HD)
        return [t.text.strip() for t in screen.texts() if t.colour == screen.style.theme.changed]

    assert marked(Demo()) == []
    assert marked(flown("y90")) == ["90.0°", "0.707", "0.707"]
    assert marked(flown("y90 x60")) == ["60.0°", "0.612", "0.354", "0.612", "−0.354"]


@pytest.mark.parametrize("theme", ThemeName)
def test_the_lock_is_amber_wherever_it_is_shown(theme):
    screen = Screen(changed(flown("y90").snapshot(), theme=theme), FULL_HD)
    gap = next(text.colour for text in screen.texts() if text.text == "Axis gap")
    for colour in (gap, screen.style.theme.warning):
        hue, _, _ = colorsys.rgb_to_hsv(*colour)
        assert 35 < 360 * hue < 50


@pytest.mark.parametrize("size", SIZES[:3])
@pytest.mark.parametrize("text_scale", [1, TEXT_SCALES[-1]])
def test_the_sandwichs_planes_are_large_enough_to_read_in_two_panes(size, text_scale):
    screen = Screen(looking(flown("y40"), "sandwich", text_scale=text_scale), size)
    circles = [i.points for i in screen.items() if isinstance(i, Stroke) and not i.is_joined]
    assert len(circles) in (2, 4)
    for points in circles:
        assert max(x for x, _ in points) - min(x for x, _ in points) > size[1] / 5


@pytest.mark.parametrize("size", [(800, 450), (1024, 768), (1280, 720), FULL_HD, (1920, 1200)])
def test_the_two_panes_of_view_matrix_are_arranged_alike(size):
    screen = Screen(Demo(Settings(focus="view-matrix")).snapshot(), size)
    for pane in screen.layout.panes:
        view, world, *texts = (d.context.area for d in screen.panels() if d.pane_area == pane)
        assert world.y >= view.bottom
        assert [text.x >= max(view.right, world.right) for text in texts] == [True] * 4
