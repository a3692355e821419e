"""What a model holds: a camera, an aircraft or a ship.

Each has its nose along −Z, its top along +Y, and something blue on its right, along +X.
"""

from collections.abc import Sequence

import numpy as np

from camdemo.render.scene import mesh
from camdemo.render.scene.mesh import Mesh, Point2, box, joined, lathe, prism, round_lathe
from camdemo.render.text.theme import Colour, Theme, mix
from camdemo.settings import Shape

# No point of a body is further from the origin, so it turns freely in the inner ring.
REACH = 0.61

_GLASS = (150, 214, 232)
_LENS = (120, 240, 255)
_RIGHT_SIDE = (24, 196, 240)
_DARK = (52, 66, 98)
_DECK = (232, 200, 150)
_RED = (204, 72, 96)


def body(shape: Shape, theme: Theme) -> Mesh:
    """Build what a model holds. It is about 1 long."""
    builders = {Shape.CAMERA: _camera, Shape.AIRCRAFT: _aircraft, Shape.SHIP: _ship}
    return builders[shape](theme)


def _camera(theme: Theme) -> Mesh:
    """Build a film camera: lens in front, reels on top, and a screen folded out on its right."""
    paint = theme.camera_body
    trim = theme.camera_trim
    lens = round_lathe([(0.085, 0.18), (0.085, 0.3), (0.2, 0.52), (0.165, 0.52)], 12, paint)
    glass = lathe([(0.165, 0.52), (0.1, 0.56), (0, 0.575)], 12, _LENS)
    reel = round_lathe([(0, -0.05), (0.13, -0.05), (0.13, 0.05), (0, 0.05)], 12, trim).turned(z=90)
    display = mesh.polygon(mesh.rectangle(0.21, 0.14), _GLASS).moved(0, 0.03, 0.02)
    screen = (box(0.27, 0.2, 0.035, trim) + display).moved(0.29, -0.08, 0.24)
    case = box(0.28, 0.3, 0.48, paint).moved(y=-0.15, z=0.05)
    reels = (reel.moved(y=0.27, z=z) for z in (-0.085, 0.185))
    return joined((case, (lens + glass).turned(x=-90), *reels, screen))


def _aircraft(theme: Theme) -> Mesh:
    """Build a jet: swept wings, a canopy and a red fin on top, and a blue right wing."""
    paint = theme.camera_body
    trim = theme.camera_trim
    tube = round_lathe(
        [(0, -0.53), (0.05, -0.53), (0.105, -0.1), (0.11, 0.2), (0.08, 0.42)], 10, paint
    )
    nose = round_lathe([(0.08, 0.42), (0.048, 0.53), (0, 0.605)], 10, trim)
    bubble = round_lathe(
        [(0, -0.2), (0.066, -0.04), (0.066, 0.05), (0.04, 0.12), (0, 0.15)], 8, _DARK
    )
    fuselage = (tube + nose + bubble.moved(y=0.25, z=0.09)).turned(x=-90)

    # An outline goes outwards along X, and forwards along Y.
    wing = [(0, -0.14), (0.56, -0.22), (0.56, -0.09), (0, 0.24)]
    tailplane = [(0, -0.5), (0.25, -0.55), (0.25, -0.46), (0, -0.31)]
    fin = [(0, -0.47), (0.33, -0.51), (0.33, -0.4), (0, -0.17)]
    # Thin parts in the body's own colour would be lost on a light background.
    grey = mix(paint, trim, 0.4)
    surfaces = (
        _surface(wing, 8, _RIGHT_SIDE).moved(y=-0.04),
        _surface(wing, 172, grey).moved(y=-0.04),
        _surface(tailplane, 0, _RIGHT_SIDE),
        _surface(tailplane, 180, grey),
        _surface(fin, 90, _RED),
    )
    return joined((fuselage, *surfaces))


def _surface(outline: Sequence[Point2], degrees: float, colour: Colour) -> Mesh:
    """Build a wing, raised by this angle from the right. It is thick enough to see edge-on."""
    return prism(outline, 0.04, colour).turned(x=-90).turned(z=degrees)


def _ship(theme: Theme) -> Mesh:
    """Build a steamer: a pointed bow, a bridge and a funnel on top, and a blue right side."""
    paint = theme.camera_body
    cabins = box(0.26, 0.11, 0.5, paint).moved(z=0.13)
    bridge = box(0.22, 0.11, 0.15, paint).moved(y=0.11, z=-0.045)
    windows = box(0.226, 0.045, 0.11, _DARK).moved(y=0.15, z=-0.068)
    stack = round_lathe([(0.07, 0.1), (0.064, 0.29)], 8, theme.camera_trim)
    rim = round_lathe([(0.064, 0.29), (0.062, 0.35), (0, 0.35)], 8, _DARK)
    funnel = (stack + rim).turned(x=8).moved(z=0.19)
    boat = round_lathe([(0, -0.17), (0.055, -0.08), (0.055, 0.08), (0, 0.17)], 6, _RIGHT_SIDE)
    lifeboat = boat.turned(x=90).moved(0.185, 0.07, 0.17)
    return joined((_hull(theme), cabins, bridge, windows, funnel, lifeboat))


def _hull(theme: Theme) -> Mesh:
    """Join three outlines: the deck's edge, the waterline and the keel."""
    # The right half of the deck's edge, from the stern to the bow, which is higher.
    half = np.array(
        [
            (0, 0.01, 0.56),
            (0.14, 0.01, 0.55),
            (0.2, 0, 0.36),
            (0.2, 0, -0.12),
            (0.135, 0.03, -0.38),
            (0, 0.08, -0.6),
        ]
    )
    edge = np.concatenate((half, half[-2::-1] * (-1, 1, 1)))
    waterline = edge * (0.88, 0, 0.87) - (0, 0.13, 0)
    bilge = edge * (0.5, 0, 0.76) - (0, 0.21, 0)
    keel = edge * (0, 0, 0.74) - (0, 0.23, 0)

    def between(*outlines: mesh.Floats, colour: Colour) -> Mesh:
        return mesh.faceted(mesh.grid_triangles(np.array(outlines)), colour)

    grey = mix(theme.camera_trim, theme.camera_body, 0.25)
    return joined(
        (
            between(keel, bilge, waterline, colour=_RED),
            between(waterline[: len(half)], half, colour=_RIGHT_SIDE),
            between(waterline[len(half) - 1 :], edge[len(half) - 1 :], colour=grey),
            between(edge, edge * (0, 1, 1), colour=_DECK),
        )
    )
