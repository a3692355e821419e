"""Gimbal lock in matrices, and the second triple of an orientation."""

import math

from camdemo.practice import tex
from camdemo.practice.question import Question, SeededRandom
from camdemo.rotation import Axis
from camdemo.rotation.euler import second_triple

_SIZES = (10, 20, 30, 40, 50, 60)
_IN_RANGE = "Give a number of degrees between −180 and 180."
_RULES = {Axis.X: "x + 180°", Axis.Y: "180° - y", Axis.Z: "z + 180°"}


def _given(x: float, y: float, z: float) -> list[str]:
    angles = (f"{name} = {tex.degrees(a)}" for name, a in zip("xyz", (x, y, z), strict=True))
    return [
        "An Euler camera in order XYZ has the orientation $R_x(x) \\, R_y(y) \\, R_z(z)$, with",
        tex.display(*angles),
    ]


def at_the_lock(rng: SeededRandom) -> Question:
    x, z, other_z = rng.mixed(rng.shuffled(_SIZES)[:3])
    sign = rng.choice((1, -1))
    y = 90 * sign
    other_x = x + sign * (z - other_z)
    operator = "+" if sign > 0 else "-"
    return Question(
        title="At gimbal lock",
        given=[*_given(x, y, z), f"Then its Z angle is changed to ${tex.degrees(other_z)}$."],
        ask="With the new Z angle and the same Y, which X angle gives the first orientation? "
        + _IN_RANGE,
        answer=other_x,
        solution=[
            "At this Y angle, a turn about Z is a turn about X:",
            tex.display(rf"R_y({y}°) \, R_z(z) = R_x({'z' if sign > 0 else '-z'}) \, R_y({y}°)"),
            f"So only $x {operator} z$ matters, and it must stay the same:",
            tex.display(f"{tex.summed((x, sign * z), '°')} = {tex.degrees(x + sign * z)}"),
            "The new X angle is",
            tex.display(
                f"{tex.summed((x + sign * z, -sign * other_z), '°')} = {tex.degrees(other_x)}"
            ),
        ],
        say="At the lock, X and Z turn about one axis. So X can undo whatever Z does.",
        mistakes=[
            (
                x - sign * (z - other_z),
                "Z counts with the wrong sign. Does this Y angle carry the Z axis onto +X or −X?",
            ),
            (x + sign * z, "That would be right if the new Z angle were 0°."),
        ],
        angles=True,
        revisit="matrices",
        picture={
            "cameras": ["euler", "euler"],
            "focus": "model",
            "pose": f"x{x:g} y{y} z{z:g}",
            "moves": f"z{other_z - z:g} x{other_x - x:g}",
        },
    )


def other_triple(rng: SeededRandom) -> Question:
    x, y, z = first = rng.vector([(10, 30, 60), (20, 40, 70), (30, 50, 80)])
    second = second_triple(first, "XYZ")
    axis = rng.choice(list(Axis))
    angle = first[axis]
    by_the_rule = (180, -angle) if axis is Axis.Y else (angle, 180)
    by_the_other_rule = angle + 180 if axis is Axis.Y else 180 - angle
    solution = [
        "The second triple is",
        tex.display(r"R_x(x + 180°) \, R_y(180° - y) \, R_z(z + 180°)"),
        tex.display(
            f"{_RULES[axis]} = {tex.summed(by_the_rule, '°')} = {tex.degrees(sum(by_the_rule))}"
        ),
    ]
    mistakes = [
        (
            math.remainder(by_the_other_rule, 360),
            "The middle angle and the two outer angles follow different rules.",
        ),
    ]
    if sum(by_the_rule) > 180:
        wrapped = f"{tex.degrees(sum(by_the_rule))} - 360° = {tex.degrees(second[axis])}"
        solution += ["A full turn less is the same angle:", tex.display(wrapped)]
    return Question(
        title="The second triple",
        given=[
            *_given(x, y, z),
            "Apart from full turns, one other triple gives the same orientation.",
        ],
        ask=f"What is the {axis.name} angle of that triple? {_IN_RANGE}",
        answer=second[axis],
        solution=solution,
        say="Add half a turn to the outer and the inner angle, and turn the middle ring over.",
        mistakes=mistakes,
        angles=True,
        revisit="still-locked",
        picture={"cameras": ["euler", "euler"], "focus": "model", "pose": f"x{x:g} y{y:g} z{z:g}"},
    )


KINDS = (at_the_lock, other_triple)
