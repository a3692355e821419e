"""The sentences that explain what the panes show."""

import math
from collections.abc import Sequence

from camdemo.cameras.lock import Lock
from camdemo.demo.readout import UNSEEN, degrees, shown_angles
from camdemo.demo.snapshot import Pane, Steering
from camdemo.demo.stage import Stage
from camdemo.demo.track import Route, Track, Way
from camdemo.rotation import Axis
from camdemo.rotation.euler import axes_of

_WAYS = {
    Way.STILL: "Stays still",
    Way.SHORT: "Goes the short way round",
    Way.LONG: "Goes the long way round",
    Way.HALF_TURN: "Half a turn: either way is as short",
}


def lock_warning(lock: Lock) -> str:
    if lock.pair is None:
        return "X, Y and Z all lie in one plane"
    first, second = lock.pair
    sense = "the same way" if lock.same_way else "opposite ways"
    return f"{first.name} and {second.name} turn about one axis, {sense}"


def route_label(route: Route) -> str:
    return _WAYS[route.way] + (", with a detour" if route.detour else "")


def two_spellings(panes: tuple[Pane, Pane], order: str) -> str:
    """Says so when the panes agree but their angles differ. Else empty."""
    left, right = panes
    if left.orientation.angle_to(right.orientation) > UNSEEN:
        return ""
    spellings = [shown_angles(pane, order) for pane in panes]
    if math.dist(*spellings) < 1:
        return ""
    first, second = (", ".join(map(degrees, angles)) for angles in spellings)
    return f"({first}) and ({second}) are two spellings of one orientation."


def hint(stage: Stage, shown: Sequence[Pane]) -> str:
    """What to look at or try next, when no lesson is open."""
    if race := stage.race:
        if race.finished:
            return " ".join(map(_result, race.tracks))
        return "Both leave a keyframe together and reach the next together. Watch the way between."
    outer, middle, inner = axes_of(stage.setup.order)
    for pane in shown:
        if isinstance(pane.mode, Steering) and pane.mode.lock:
            if pane.own_angles is None:
                return (
                    "Y keeps to the world's vertical. Once the camera's own up is level, "
                    "all three axes lie in one plane, and one way to turn is lost."
                )
            cause = f"{middle.turn_name.capitalize()} {degrees(pane.own_angles[middle])}"
            return (
                f"{cause} lays the inner ring's axis, {inner.name}, on the outer ring's, "
                f"{outer.name}: three keys, but only two ways to turn. "
                f"Tap {outer.name}, then {inner.name}, and compare."
            )
    axis = stage.flight.lock_axis
    if axis is None:
        return "Neither camera can lock. Turn with the arrow keys, Q and E, and compare."
    if all(camera.angles is None for camera in stage.flight.cameras):
        outer, inner = Axis.Y, Axis.Z
    return f"Press G to turn to {axis.turn_name} 90°. Then tap {outer.name}, and then {inner.name}."


def _result(track: Track) -> str:
    if track.total_turn < UNSEEN:
        return f"{track.method.title}: no turn."
    excess = track.total_turn - track.shortest_turn
    length = "the shortest way" if track.is_shortest else f"{degrees(excess)} further than needed"
    pace = "one steady" if track.fastest < 1.005 * track.slowest else "a changing"
    return f"{track.method.title}: {length}, at {pace} speed."
