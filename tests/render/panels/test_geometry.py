"""A line, a bar or a dot stands for a number: each is measured against the number."""

import math

import numpy as np
import pytest
from pytest import approx

from camdemo.render.figure.shapes import cone
from camdemo.render.scene.model_meshes import arc, arc_head
from camdemo.render.scene.scene_types import ModelViewport
from camdemo.render.screen import Screen
from camdemo.render.targets import Timeline
from camdemo.render.widgets.shapes import Box, Fill, Stroke
from camdemo.settings import Show
from tests.driving import flown, looking, racing


def is_circle(stroke):
    return len(stroke.points) > 12 and np.allclose(stroke.points[0], stroke.points[-1])


class Figure:
    """The left pane alone. Places on a circle are in radii, with y up."""

    def __init__(self, demo, focus):
        self.screen = Screen(looking(demo, focus, show=Show.LEFT), (1920, 1080))
        self.items, self.theme = self.screen.items(), self.screen.style.theme
        self.words = [text.text.strip() for text in self.screen.texts()]

    def drawn(self, kind, colour):
        return [item for item in self.items if isinstance(item, kind) and item.colour == colour]

    def on_circle(self, pixels, circle=0):
        rims = [s.points for s in self.drawn(Stroke, self.theme.line) if is_circle(s)]
        rim = np.array(rims[circle][:-1])
        return (np.array(pixels) - rim.mean(axis=0)) * (1, -1) / (np.ptp(rim[:, 0]) / 2)

    def joins(self, start, end, colour, circle=0):
        ends = ((s.points[0], s.points[-1]) for s in self.drawn(Stroke, colour))
        return any(np.allclose(self.on_circle(e, circle), (start, end), atol=0.01) for e in ends)

    def dots(self, colour):
        rects = (box.rect for box in self.drawn(Box, colour) if box.radius)
        return [(rect.centre_x, rect.centre_y) for rect in rects if rect.width == rect.height]

    def label(self, name):
        rect = next(text.bounds for text in self.screen.texts() if text.halo and text.text == name)
        return self.on_circle((rect.centre_x, rect.centre_y))

    def share_of_bar(self, name):
        at = next(n for n, item in enumerate(self.items) if getattr(item, "text", 0) == name)
        full, empty = [item.rect.width for item in self.items[at:] if isinstance(item, Box)][:2]
        return full / (full + empty)


def polar(degrees):
    return math.cos(math.radians(degrees)), math.sin(math.radians(degrees))


def after(seconds, keyframes, methods):
    demo = racing(keyframes, methods)
    demo.advance(seconds)
    return demo


@pytest.mark.parametrize("theta", [70, 250, 460])
def test_the_circle_draws_the_cosine_and_the_sine_of_half_the_turn(theta):
    figure = Figure(flown(f"y{theta}", "quat,quat"), "circle")
    theme, (cos, sin) = figure.theme, polar(theta / 2)
    for foot, colour, name in (((cos, 0), theme.ink, "cos"), ((0, sin), theme.second, "sin")):
        assert figure.joins((0, 0), foot, colour)
        assert figure.joins(foot, (cos, sin), colour)
        assert figure.label(name) == approx(np.array(foot) / 2, abs=0.25)
    head = figure.on_circle(figure.drawn(Fill, theme.accent)[0].points[0])
    assert head == approx(polar(theta / 2 - 2.5), abs=0.03)
    assert figure.joins((0, 0), (cos, sin), theme.accent)
    assert figure.joins((0, 0), (-cos, -sin), theme.muted)
    x, y = polar(theta)
    assert figure.joins((x, 0), (x, y), theme.muted, circle=1)
    assert figure.joins((0, y), (x, y), theme.muted, circle=1)


@pytest.mark.parametrize(("yaw", "nearer"), [(140, 70), (220, -70)])
def test_the_arc_and_the_chord_go_to_the_nearer_end_and_the_projection_to_b(yaw, nearer):
    figure = Figure(after(1.6, ["y0", f"y{yaw}"], "nlerp,slerp"), "circle")
    theme, (x, y), end = figure.theme, polar(yaw / 2), np.array(polar(nearer))
    assert figure.joins((1, 0), end, theme.second)
    assert figure.joins((1, 0), end, theme.first)
    assert figure.joins((x, y), (-x, -y), theme.muted)
    assert figure.joins((x, y), (x, 0), theme.ink)
    assert figure.joins((0, 0), (x, 0), theme.ink)
    assert figure.label("a·b") == approx((x / 2, 0), abs=0.25)
    # Equal steps on the chord, each pushed out to the circle. The first purple dot is a.
    steps = np.linspace((1, 0), end, 7)[:4]
    pushed = steps / np.linalg.norm(steps, axis=1, keepdims=True)
    assert figure.on_circle(figure.dots(theme.first)[1:]) == approx(steps, abs=0.01)
    # The last round shape in that colour is q itself.
    assert figure.on_circle(figure.dots(theme.accent)[:-1]) == approx(pushed, abs=0.01)
    assert all(figure.joins((0, 0), mark, theme.muted) for mark in pushed)


def test_on_a_later_leg_the_circle_is_of_that_legs_ends():
    figure = Figure(after(4.5, ["y0", "y40", "y40 z120"], "slerp,slerp"), "circle")
    assert figure.on_circle(figure.dots(figure.theme.accent)[-1]) == approx(polar(30), abs=0.01)
    assert figure.joins((1, 0), polar(30), figure.theme.accent)


@pytest.mark.parametrize(("b", "same"), [("y30", True), ("y390", True), ("y31", False)])
def test_only_equal_ends_are_called_the_same_orientation(b, same):
    words = Figure(racing(["y30", b], "slerp,slerp"), "circle").words
    assert any("same orientation" in line for line in words) == same


@pytest.mark.parametrize(("seconds", "speed"), [(1.5, 30), (4.5, 10)])
def test_the_plots_dot_and_curve_can_be_read_off_its_scale(seconds, speed):
    figure = Figure(after(seconds, ["y0", "y90", "y120"], "slerp,slerp"), "numbers")
    frame = next(t.area for t in figure.screen.targets() if isinstance(t, Timeline))
    beside = (t for t in figure.screen.texts() if t.text.isdigit() and t.x < frame.x)
    scale = sorted((int(t.text), t.y) for t in beside if frame.y <= t.y <= frame.bottom)
    place = frame.x + frame.width * seconds / 6, np.interp(speed, *zip(*scale, strict=True))
    (dot,), (curve,) = figure.dots(figure.theme.accent), figure.drawn(Stroke, figure.theme.accent)
    assert dot == approx(place, abs=2)
    assert curve.points[-1] == approx(place, abs=frame.width / 40)


def test_each_bar_is_as_full_as_its_number():
    assert Figure(flown("y60"), "model").share_of_bar("Axis gap") == approx(30 / 90, abs=0.004)
    figure = Figure(after(1.5, ["y0", "y270"], "euler,slerp"), "model")
    assert figure.share_of_bar("Turned so far") == approx(135 / 270, abs=0.004)
    assert figure.share_of_bar("Shortest") == approx(90 / 270, abs=0.004)


def test_the_turn_is_called_total_only_at_the_end():
    for seconds, is_over in ((1.5, False), (3, True)):
        words = Figure(after(seconds, ["y0", "y90"], "euler,slerp"), "model").words
        assert ("Total turn" in words) == is_over


@pytest.mark.parametrize(("multiplied", "arrows"), [(0, 2), (1, 2), (2, 3)])
def test_the_turned_point_is_an_arrow_in_space_only_after_both_multiplications(multiplied, arrows):
    snapshot = looking(flown("y80"), "sandwich", show=Show.LEFT, multiplied=multiplied)
    (model,) = (t for t in Screen(snapshot, (1920, 1080)).targets() if isinstance(t, ModelViewport))
    assert sum(instance.build is cone for instance in model.instances) == arrows


@pytest.mark.parametrize("degrees", [40, 130, 300])
def test_the_arc_round_the_axis_of_q_spans_the_whole_angle(degrees):
    snapshot = looking(flown(f"z{degrees}", "quat,quat"), "model", show=Show.LEFT)
    screen = Screen(snapshot, (1920, 1080))
    (model,) = (each for each in screen.targets() if isinstance(each, ModelViewport))
    ink = [
        instance for instance in model.instances if instance.arguments[0] == screen.style.theme.ink
    ]
    band, head = (
        next(instance for instance in ink if instance.build is build) for build in (arc, arc_head)
    )
    assert band.fraction * band.arguments[-1] == approx(degrees)
    assert head.calls[-1].degrees == approx(degrees)


@pytest.mark.parametrize(("method", "side"), [("slerp", -1), ("slerp-long", 1)])
def test_omega_is_marked_on_the_arc_that_the_method_travels(method, side):
    figure = Figure(after(1.5, ["y0", "y240"], f"{method},{method}"), "circle")
    heights = {text.text: text.y for text in figure.screen.texts()}
    assert np.sign(heights["a"] - heights["Ω"]) == np.sign(heights["a"] - heights["q"]) == side
