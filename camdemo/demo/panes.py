"""Reading the two panes of a snapshot off the stage."""

import math
from collections.abc import Collection

from camdemo.cameras import Camera
from camdemo.cameras.gl_calls import one_rotation, three_rotations
from camdemo.cameras.lock import axis_gap, find_lock
from camdemo.demo.actions import AlongAxis
from camdemo.demo.snapshot import Pane, Racing, Steering
from camdemo.demo.stage import Stage
from camdemo.demo.track import Track
from camdemo.rotation import ZERO, Vec3, vector


def panes_of(stage: Stage, held: Collection[AlongAxis]) -> tuple[Pane, Pane]:
    if race := stage.race:
        first, second = race.tracks
        order = stage.setup.order
        return _racer(first, second, race.time, order), _racer(second, first, race.time, order)
    rates = stage.flight.turn_rates(held)
    left, right = (
        _flier(name, camera, stage.flight.pressed, rates)
        for name, camera in zip(stage.setup.cameras, stage.flight.cameras, strict=True)
    )
    return left, right


def _flier(name: str, camera: Camera, pressed: Vec3, rates: Vec3) -> Pane:
    axes = camera.key_axes()
    angular_velocity = ZERO
    for axis, rate in zip(axes, rates, strict=True):
        angular_velocity = vector.add(angular_velocity, vector.scale(axis, rate))
    return Pane(
        name=name,
        title=camera.title,
        update_line=camera.update_line,
        orientation=camera.orientation,
        position=camera.position,
        own_angles=camera.angles,
        gl_calls=camera.gl_calls(),
        speed=math.hypot(*angular_velocity),
        mode=Steering(axes, axis_gap(axes), find_lock(axes), pressed, rates),
    )


def _racer(track: Track, rival: Track, time: float, order: str) -> Pane:
    orientation, angles = track.orientation(time), track.angles(time)
    return Pane(
        name=track.name,
        title=track.method.title,
        update_line=track.method.update_line,
        orientation=orientation,
        position=track.position(time),
        own_angles=angles,
        gl_calls=three_rotations(angles, order) if angles else one_rotation(orientation),
        speed=track.speed(time),
        mode=Racing(track, rival, time),
    )
