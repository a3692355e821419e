"""The rings, arrows and axes of a model. Anything with an axis has it along +Y."""

import math

from camdemo.render.scene import mesh
from camdemo.render.scene.mesh import Mesh, frame_along, joined, lathe, round_lathe
from camdemo.render.text.theme import Colour, Theme
from camdemo.rotation import Axis
from camdemo.rotation.euler import axes_of

QUATERNION_AXIS = 1.3
# Where each begins and ends along its axis.
AXLE = (-1.1, QUATERNION_AXIS)
LOCK_LINE = (-1.3, 1.2)
RING_RADII = (1.0, 0.83, 0.66)
# A quaternion's arc rides high on its axis, clear of the camera and the arrows' heads.
ARC_RADIUS = 0.46
ARC_HEIGHT = 0.8
ARROW_HEAD = 0.125  # its radius
# Of the arc round an arrow whose key is down, with its head.
TURNING_RADIUS = 0.3
# How far a straight side of a ring may fall inside the circle, in pixels.
_LARGEST_SAG = 0.4
# An arc has so many sides to a whole turn, if its radius is 1. A smaller one needs fewer.
_ARC_SIDES = 50


def rod(radius: float, start: float, end: float, colour: Colour, sides: int = 6) -> Mesh:
    return round_lathe([(radius, start), (radius, end)], sides, colour)


def hoop(radius: float, thickness: float, colour: Colour, sides: int = 32) -> Mesh:
    """Build a thin flat ring, seen from both sides."""
    return lathe([(radius + thickness, 0), (radius - thickness, 0)], sides, colour).two_sided()


def ring_sides(pixels: float) -> int:
    """Return enough for this radius to look round. Sizes are few, as each needs its own mesh."""
    needed = math.pi * math.sqrt(pixels / (2 * _LARGEST_SAG))
    return min(max(8 * math.ceil(needed / 8), 32), 160)


def ring(colour: Colour, order: str, level: int, sides: int) -> Mesh:
    """Level 0 is the outer ring. Each pivots on its own axis and holds the next one's pivots."""
    axes = axes_of(order)
    pivot = axes[level]
    held = axes[(level + 1) % 3]
    radius = RING_RADII[level]
    inner = radius - 0.028
    outer = radius + 0.028
    half = 0.032
    profile = [(inner, -half), (outer, -half), (outer, half), (inner, half), (inner, -half)]
    band = round_lathe(profile, round(sides * math.sqrt(radius)), colour).turned(x=90)

    # The pin reaches through the ring outside this one.
    end = radius + 0.235 if level else radius + 0.075
    pin = round_lathe([(0, inner - 0.02), (0.062, inner - 0.02), (0.062, end), (0, end)], 8, colour)
    parts = band + pin + pin.turned(z=180)
    if level == 2:
        parts += rod(0.022, -radius, radius, colour)
    return parts.in_frame(frame_along(pivot.unit, held.unit))


def arrow(colour: Colour, length: float, thickness: float) -> Mesh:
    neck = length - 2 * ARROW_HEAD
    profile = [(thickness, 0), (thickness, neck), (ARROW_HEAD, neck), (0, length)]
    return round_lathe(profile, 10, colour)


def arc(colour: Colour, radius: float, half_width: float, degrees: float) -> Mesh:
    """Build a tube, anticlockwise from +X. Its triangles are in order, so a part can be drawn."""
    inner = radius - half_width
    outer = radius + half_width
    profile = [(inner, half_width), (outer, 0), (inner, -half_width), (inner, half_width)]
    grid = mesh.revolved(profile, round(_ARC_SIDES * math.sqrt(radius) * degrees / 360), degrees)
    return mesh.faceted(mesh.grid_triangles(grid.swapaxes(0, 1)), colour)


def arc_head(colour: Colour, radius: float) -> Mesh:
    """Build the tip of an arc that ends at +X."""
    cone = round_lathe([(0, -0.15), (0.08, -0.15), (0, 0.04)], 6, colour)
    return cone.turned(x=-90).moved(radius)


def turning_arrow(colour: Colour, length: float, sign: int) -> Mesh:
    """Build a key's arrow while the key is down: bold, and circled in the sense of its turn."""
    circling = arc(colour, 0.22, 0.026, 270).turned(y=-290) + arc_head(colour, 0.22)
    if sign < 0:
        circling = circling.turned(z=180)
    return arrow(colour, length, 0.034) + circling.moved(y=length - 0.3)


def axle(theme: Theme) -> Mesh:
    """Build a quaternion's one axis, with a knob at its positive end."""
    knob = round_lathe([(0, -0.07), (0.06, -0.03), (0.06, 0.03), (0, 0.07)], 8, theme.ink)
    return rod(0.02, *AXLE, theme.ink) + knob.moved(y=QUATERNION_AXIS)


def line_of_lock(theme: Theme) -> Mesh:
    return rod(0.03, *LOCK_LINE, theme.warning)


def plane_of_lock(theme: Theme) -> Mesh:
    return hoop(1.0, 0.03, theme.warning, 48)


def world_axes(theme: Theme) -> Mesh:
    line = rod(0.007, -1.28, 1.28, theme.line, sides=3)
    return joined(line.in_frame(frame_along(axis.unit)) for axis in Axis)
