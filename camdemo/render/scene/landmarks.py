"""The things that stand in the world. Each stands on its own origin and faces +Z."""

from itertools import pairwise

import numpy as np

from camdemo.render.scene import landscape_colours as palette
from camdemo.render.scene import mesh
from camdemo.render.scene.mesh import Mesh, box, joined, lathe, polygon, prism, rectangle
from camdemo.render.text.theme import Colour


def lighthouse() -> Mesh:
    taper = [(3.9 - 0.3 * band, 2.5 + 4.2 * band) for band in range(6)]
    bands = (
        lathe(ends, 12, palette.RED if band % 2 else palette.WHITE)
        for band, ends in enumerate(pairwise(taper))
    )
    parts = (
        *bands,
        lathe([(2.4, 23.5), (3.5, 24.4), (3.5, 25.1), (0, 25.1)], 12, palette.SLATE),
        lathe([(1.9, 25.1), (1.9, 28)], 8, palette.GOLD),
        lathe([(1.9, 28), (2.8, 28.1), (0, 31)], 8, palette.RED),
        polygon(rectangle(1.6, 2.9), palette.SLATE).moved(y=2.5, z=3.95),
        *(
            polygon(rectangle(0.8, 1.4), palette.SLATE).moved(y=y, z=4.15 - y / 14)
            for y in (12.3, 20.6)
        ),
        lathe([(13, 0), (11, 2.5), (0, 2.5)], 9, palette.ROCK).moved(x=1.5, z=-2),
        house(5, 3, 6, palette.WHITE).turned(y=70).moved(7.6, 2.5, -2.5),
    )
    return joined(parts)


def pier(length: float) -> Mesh:
    """Build one that runs from the origin along -Z."""
    planks = 12
    step = length / planks
    plank = polygon(rectangle(3, step), palette.WOOD).turned(x=-90)
    deck = (
        plank.painted(np.multiply(palette.WOOD, 1 - 0.07 * (n % 2))).moved(y=0.5, z=-n * step)
        for n in range(planks)
    )
    post = lathe([(0.2, 0), (0.2, 1.7), (0, 1.8)], 4, palette.DARK_WOOD)
    posts = (post.moved(x, 0, -n * step) for x in (-1.6, 1.6) for n in range(0, planks, 3))
    return joined((*deck, *posts))


def sailing_boat(sail: Colour) -> Mesh:
    hull = prism([(-2.6, 0), (2.2, 0), (3.6, 1), (-3.1, 1)], 1.8, palette.SLATE)
    mainsail = polygon([(-2.9, 1.5), (0.2, 1.5), (0.2, 8.6)], palette.WHITE)
    jib = polygon([(0.5, 1.4), (3.3, 1.4), (0.5, 7.4)], sail)
    return hull + mainsail.two_sided() + jib.two_sided()


def balloon() -> Mesh:
    profile = [(0.9, 2.6), (3.9, 6.4), (5, 9.2), (4.3, 12), (2.4, 13.7), (0, 14.2)]
    gores = (
        lathe(profile, 1, colour, degrees=30).turned(y=30 * gore)
        for gore, colour in enumerate((palette.GOLD, palette.WHITE) * 6)
    )
    mouth = lathe([(0, 1.2), (0.9, 2.6)], 6, palette.SLATE)
    return joined((*gores, mouth, box(1.4, 1.2, 1.4, palette.DARK_WOOD)))


def aeroplane() -> Mesh:
    """Build one that flies towards -Z."""
    body = lathe([(0, -7), (0.5, -6), (1.2, 1), (1.1, 4.6), (0, 6.4)], 6, palette.WHITE)
    wings = prism([(0, 3.4), (-10, 1.5), (-10, 0), (0, -0.4), (10, 0), (10, 1.5)], 0.3, palette.RED)
    tail = prism([(0, -4.4), (-3.6, -6), (-3.6, -7), (3.6, -7), (3.6, -6)], 0.2, palette.RED)
    fin = prism([(0, -4), (-3, -6.4), (-3, -7.2), (0, -6.8)], 0.2, palette.RED).turned(y=90)
    return joined((body, wings, tail, fin)).turned(x=-90)


def mountain(radius: float, height: float, seed: int) -> Mesh:
    profile = [
        (radius, 0),
        (0.56 * radius, 0.4 * height),
        (0.26 * radius, 0.7 * height),
        (0, height),
    ]
    grid = mesh.revolved(profile, 9)
    # A fixed ripple makes crags, and the same ones on every machine.
    ripple = np.sin(seed + 2.4 * np.arange(9) + 1.7 * np.arange(3)[:, None])
    grid[:3, :9] *= 1 + ripple[..., None] * (0.12, -0.13, 0.12)
    grid[:, 9] = grid[:, 0]
    rock = mesh.faceted(mesh.grid_triangles(grid[:3]), palette.MOUNTAIN)
    return rock + mesh.faceted(mesh.grid_triangles(grid[2:]), palette.WHITE)


def gate() -> Mesh:
    pillar = lathe([(0.45, 0), (0.38, 8)], 6, palette.RED)
    lintel = prism([(-5.2, 8), (5.2, 8), (5.8, 8.9), (-5.8, 8.9)], 1.1, palette.SLATE)
    beam = box(9.4, 0.55, 0.5, palette.RED).moved(y=6.5)
    return joined((pillar.moved(x=-3.6), pillar.moved(x=3.6), lintel, beam))


def windmill() -> Mesh:
    cloth = polygon([(0.25, 2.2), (2.7, 2.2), (2.9, 11), (0.25, 11)], palette.WHITE)
    arm = (cloth + polygon(rectangle(0.5, 11.3), palette.DARK_WOOD)).two_sided()
    sails = joined(arm.turned(z=35 + 90 * quarter) for quarter in range(4))
    tower = lathe([(4.8, 0), (3, 15)], 8, palette.ROOF).turned(y=22.5)
    cap = lathe([(3, 15), (3.6, 15.1), (2.4, 18), (0, 19.4)], 8, palette.SLATE)
    door = polygon(rectangle(1.8, 3.2), palette.SLATE).moved(z=4.5)
    return joined((tower, cap, door, sails.moved(y=16.2, z=4.8)))


def house(width: float, height: float, depth: float, walls: Colour) -> Mesh:
    eaves = width / 2 + 0.4
    gable = [(-eaves, height), (eaves, height), (0, height + 0.45 * width)]
    roof = prism(gable, depth + 0.6, palette.ROOF)
    window = polygon(rectangle(0.2 * width, 0.36 * height), palette.SLATE)
    windows = (window.moved(x * width, 0.4 * height, depth / 2 + 0.05) for x in (-0.22, 0.22))
    return joined((box(width, height, depth, walls), roof, *windows))


def clock_tower() -> Mesh:
    hand = polygon(rectangle(0.4, 1.9), palette.SLATE).moved(z=0.1)
    clock = polygon(mesh.circle(2.3, 16), palette.WHITE) + hand + hand.scaled(0.75).turned(z=-120)
    spire = lathe([(0, 22), (5.2, 22), (0, 31)], 4, palette.SLATE).turned(y=45)
    door = polygon(rectangle(2.2, 4), palette.SLATE).moved(z=3.1)
    return joined((box(6, 22, 6, palette.GOLD), spire, door, clock.moved(y=18, z=3.1)))


def pine() -> Mesh:
    trunk = lathe([(0.3, 0), (0.3, 1.5)], 3, palette.DARK_WOOD)
    return trunk + lathe([(2.2, 1.4), (0.9, 4.4), (1.6, 4.3), (0, 8.4)], 6, palette.PINE)


def round_tree() -> Mesh:
    trunk = lathe([(0.3, 0), (0.25, 2.4)], 3, palette.DARK_WOOD)
    return trunk + lathe([(0, 1.8), (2.2, 3), (2, 5.2), (0, 6.4)], 6, palette.LEAF)


def boulder() -> Mesh:
    return lathe([(1.3, 0), (0.9, 0.9), (0, 1.25)], 5, palette.ROCK)
