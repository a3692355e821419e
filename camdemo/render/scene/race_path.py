"""A race from outside: a globe, and the trail that the camera's forward direction leaves on it."""

import math
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from camdemo.motion.pane import Pane, RaceState
from camdemo.motion.track import LEG_SECONDS, Track
from camdemo.notation.places import Viewpoint
from camdemo.render.scene import bodies, model_meshes
from camdemo.render.scene.mesh import Mesh, grid_triangles, joined, lathe, polygon
from camdemo.render.scene.scene_types import MeshInstance, OrthographicCamera, along, camera_from
from camdemo.render.text.theme import Colour, Theme, mix
from camdemo.rotation import ZERO, Quaternion, Vec3, vector
from camdemo.settings import Shape

GLOBE = 1.1
MARKS_A_LEG = 12
# A longer race is shown this many legs at a time.
_MOST_LEGS = 8
_REACH = 1.3
# A path that stays this near its middle is shown close up, where it would be a blob on the globe.
_SHORT = 0.36
_SHORTEST = 0.01


class VisibleLegs(NamedTuple):
    """The legs on show, and the part of the globe that both panes look at."""

    track: Track
    first: int
    end: int
    centre: Vec3
    # 1 for the whole globe, and less for a close-up.
    scale: float

    @property
    def keys(self) -> list[Quaternion]:
        return self.track.keys[self.first : self.end + 1]

    @property
    def samples(self) -> range:
        first, last = (self.track.last_sample(leg * LEG_SECONDS) for leg in (self.first, self.end))
        return range(first, last + 1)

    @property
    def degrees_across(self) -> float:
        """Return the width of a close-up's circle."""
        return 2 * math.degrees(math.asin(self.scale))

    def framing(self, viewpoint: Viewpoint) -> OrthographicCamera:
        return camera_from(viewpoint, (_REACH * self.scale,) * 2, self.centre)


def on_globe(orientation: Quaternion) -> Vec3:
    """Return where a camera with this orientation looks."""
    return vector.scale(orientation.to_axes()[2], -GLOBE)


def visible_legs(racing: RaceState) -> VisibleLegs:
    leg, _ = racing.track.leg_at(racing.time)
    return _visible_legs(racing.track, racing.other_track, leg - leg % _MOST_LEGS)


@lru_cache(maxsize=4)
def _visible_legs(track: Track, other_track: Track, first: int) -> VisibleLegs:
    whole = VisibleLegs(track, first, min(first + _MOST_LEGS, track.legs), ZERO, 1.0)
    both = (whole, whole._replace(track=other_track))
    spots = np.array(
        [on_globe(s.track.samples[at].orientation) for s in both for at in s.samples[::3]]
    )
    middle = (spots.min(axis=0) + spots.max(axis=0)) / 2
    radius = float(np.linalg.norm(spots - middle, axis=1).max())
    if not _SHORTEST < radius < _SHORT:
        return whole
    x, y, z = middle.tolist()
    return whole._replace(centre=(x, y, z), scale=radius / 0.85)


def instances(
    pane: Pane, shape: Shape, theme: Theme, seen_from: OrthographicCamera
) -> Iterator[MeshInstance]:
    legs = visible_legs(pane.racing)
    time = pane.racing.time
    if legs.scale == 1:
        yield MeshInstance(_globe, (theme, seen_from), lit=False)
        yield MeshInstance(_racer, (shape, theme), pane.gl_calls)
    else:
        outward = vector.normalized(legs.centre)
        yield MeshInstance(_patch, (theme, legs.scale), along(outward), lit=False)
    samples = legs.samples
    looks = (legs, theme, seen_from)
    passed = (legs.track.last_sample(time) - samples.start) / (len(samples) - 1)
    yield MeshInstance(_ribbon, looks, lit=False, fraction=passed)
    marked = math.floor((time / LEG_SECONDS - legs.first) * MARKS_A_LEG + 1e-9) + 1
    yield MeshInstance(_marks, looks, lit=False, fraction=marked / len(_mark_times(legs)))
    yield MeshInstance(_key_frames, looks, lit=False)
    yield MeshInstance(_frame, (theme.accent, 0.9 * legs.scale), pane.gl_calls, lit=False)


def _globe(theme: Theme, seen_from: OrthographicCamera) -> Mesh:
    faint = mix(theme.line, theme.background, 0.25)
    circle = model_meshes.hoop(GLOBE, 0.006, faint, 40)
    wires = _dimmed_behind(circle + circle.turned(x=90) + circle.turned(z=90), theme, seen_from)
    outline = lathe([(GLOBE + 0.008, 0), (GLOBE - 0.008, 0)], 56, theme.line)
    return wires + outline.in_frame((seen_from.up, seen_from.back, seen_from.right))


def _patch(theme: Theme, scale: float) -> Mesh:
    """Build a circle drawn on the globe, round +Y."""
    hoop = model_meshes.hoop(GLOBE * scale, 0.008 * scale, theme.line, 56)
    return hoop.moved(y=GLOBE * math.sqrt(1 - scale**2))


def _ribbon(legs: VisibleLegs, theme: Theme, seen_from: OrthographicCamera) -> Mesh:
    """Face the viewer. Every sample adds as many triangles, so a fraction can be drawn."""
    samples = legs.track.samples
    centres = np.array([on_globe(samples[at].orientation) for at in legs.samples])
    sideways = np.cross(np.gradient(centres, axis=0), seen_from.back)
    lengths = np.maximum(np.linalg.norm(sideways, axis=1, keepdims=True), 1e-12)
    sideways *= 0.016 * legs.scale / lengths
    points = grid_triangles(np.stack((centres - sideways, centres + sideways), axis=1))
    mesh = Mesh(points, np.zeros_like(points), points).painted(theme.accent)
    return _dimmed_behind(mesh, theme, seen_from)


def _mark_times(legs: VisibleLegs) -> list[float]:
    marks = range(legs.first * MARKS_A_LEG, legs.end * MARKS_A_LEG + 1)
    return [mark * LEG_SECONDS / MARKS_A_LEG for mark in marks]


def _marks(legs: VisibleLegs, theme: Theme, seen_from: OrthographicCamera) -> Mesh:
    """Put a bead, and a spike along the camera's up vector, at equal steps of time."""
    bead = lathe([(0, -0.045), (0.04, -0.02), (0.04, 0.02), (0, 0.045)], 5, theme.accent)
    mark = (bead + lathe([(0.02, 0.03), (0, 0.21)], 4, theme.ink)).scaled(legs.scale)
    turns = map(legs.track.orientation, _mark_times(legs))
    return _dimmed_behind(joined(map(mark.moved(z=-GLOBE).oriented, turns)), theme, seen_from)


def _key_frames(legs: VisibleLegs, theme: Theme, seen_from: OrthographicCamera) -> Mesh:
    frame = _frame(theme.muted, legs.scale)
    return _dimmed_behind(joined(map(frame.oriented, legs.keys)), theme, seen_from)


def _frame(colour: Colour, scale: float) -> Mesh:
    """Build the outline of a camera's picture, where it meets the globe."""
    x = 0.2
    y = 0.13
    edge = 0.018
    bar = [(-x, y - edge), (x, y - edge), (x, y), (-x, y)]
    post = [(x - edge, -y), (x, -y), (x, y), (x - edge, y)]
    half = polygon(bar, colour) + polygon(post, colour)
    return (half + half.turned(z=180)).two_sided().scaled(scale).moved(z=-GLOBE)


def _racer(shape: Shape, theme: Theme) -> Mesh:
    """Build the body, smaller so that it hides little of the trail, and its line of sight."""
    sight = model_meshes.rod(0.012, 0.35, GLOBE, theme.accent).turned(x=-90)
    return bodies.body(shape, theme).scaled(0.65) + sight


def _dimmed_behind(mesh: Mesh, theme: Theme, seen_from: OrthographicCamera) -> Mesh:
    """The far side of the globe fades, as if seen through it."""
    behind = np.clip(-(mesh.points @ seen_from.back) * 2.5, 0, 1)[:, None]
    return mesh.painted(mesh.colours + 0.45 * behind * (theme.background - mesh.colours))
