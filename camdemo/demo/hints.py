"""The sentences that explain the panes when no lesson does."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from camdemo.cameras.gl_calls import one_rotation
from camdemo.cameras.lock import Lock
from camdemo.demo.banners import cancelling_turns, is_underground
from camdemo.demo.snapshot import Snapshot
from camdemo.figures import FIGURES, FigureSubject
from camdemo.figures.figure import NEEDS_A_RACE
from camdemo.focuses import FOCUSES
from camdemo.motion.flight import Flight, lock_axis_of
from camdemo.motion.pane import Pane, RaceState, shown_angles
from camdemo.motion.race import Race
from camdemo.motion.setup import MINE
from camdemo.motion.stage import Stage
from camdemo.motion.track import LEG_SECONDS, Track
from camdemo.notation.moves import Move
from camdemo.notation.numbers import NEGLIGIBLE_ANGLE, degrees
from camdemo.rotation import Axis, Quaternion
from camdemo.rotation.euler import axes_of
from camdemo.settings import Shape

_TRY_THE_KEYS = "Tap X, Y or Z, or hold an arrow key."
_DRAG_A_NUMBER = "Drag an angle, or w, x, y or z, sideways."
_AIRCRAFT_RINGS = "The rings are a pilot’s heading (−Y), pitch (X) and bank (−Z)."


class Hints(NamedTuple):
    # What to look at.
    caption: str
    # What to press next. A file leaves it out, since nobody is at the keys.
    suggestion: str
    keys: str
    legend: str = ""
    # It is worth saying even during a lesson.
    remark: str = ""


def hints_for(stage: Stage, snapshot: Snapshot, keyframes: int) -> Hints:
    shown = snapshot.show.of(snapshot.panes)
    if stage.race:
        hints = _race_hints(stage.race, shown, snapshot.view.focus)
    else:
        hints = _flight_hints(stage.flight, shown, snapshot, keyframes)
    return _with_figure(hints, shown, snapshot)


def has_aircraft_angles(snapshot: Snapshot) -> bool:
    """Return whether Y, X and Z are an aircraft's heading, pitch and bank, apart from signs."""
    return snapshot.view.shape is Shape.AIRCRAFT and snapshot.order == "YXZ"


def _race_hints(race: Race, shown: Sequence[Pane], focus: str) -> Hints:
    if race.finished:
        caption = " ".join(_verdict(pane.racing.track) for pane in shown)
    elif len(shown) == 1:
        caption = f"The way from one keyframe to the next takes {LEG_SECONDS:g} seconds."
    else:
        caption = "A race: two methods interpolate between the same keyframes. Compare their paths."
    space = "Space pauses" if race.playing else "Space plays · ← → move in time"
    keys = f"{space} · 1, 2 change methods · Esc ends the race"
    return Hints(FOCUSES[focus].race_caption or caption, "", keys)


def _flight_hints(
    flight: Flight, shown: Sequence[Pane], snapshot: Snapshot, keyframes: int
) -> Hints:
    caption, suggestion = FOCUSES[snapshot.view.focus].flight_caption, _TRY_THE_KEYS
    if snapshot.view.focus == "numbers":
        suggestion = _DRAG_A_NUMBER
    if not caption:
        lock_axis = lock_axis_of(snapshot.show.of(flight.cameras))
        own_task = _next_in_own_task(keyframes, flight.started_at_a_pose)
        caption, suggestion = _about_the_lock(shown, snapshot.order, lock_axis, own_task)
    if not caption and has_aircraft_angles(snapshot) and any(pane.own_angles for pane in shown):
        caption = _AIRCRAFT_RINGS
    keys = "Tab shows the other camera · V shows both · H help"
    if len(shown) == 2:
        keys = "M enlarges one diagram · L lessons · H help"
    legend = keyframe_count(keyframes) if keyframes else ""
    return Hints(caption, suggestion, keys, legend, _remark(shown, snapshot))


def _with_figure(hints: Hints, shown: Sequence[Pane], snapshot: Snapshot) -> Hints:
    figure = snapshot.view.figure
    if figure is None or not figure.name:
        return hints
    caption = FIGURES[figure.name].caption
    if any(map(figure.converts_angles_of, shown)):
        caption += " Converted angles only describe the pose: nothing is turned by them."
    suggestion, keys = "", hints.keys
    if not isinstance(shown[0].mode, RaceState):
        needs_race = snapshot.figure_in(shown[0]) == NEEDS_A_RACE
        suggestion = "Press Enter to start a race." if needs_race else _TRY_THE_KEYS
        keys = "Drag to look round it · M leaves the figure · H help"
    elif figure.subject is FigureSubject.KEYFRAMES:
        keys = "Space plays or pauses · Esc ends the race"
    legend = hints.legend
    if len(shown) == 1 and figure.subject is FigureSubject.ORIENTATION:
        legend = legend or f"It follows “{shown[0].title}” · Tab changes that"
    return Hints(caption, suggestion, keys, legend)


def _remark(shown: Sequence[Pane], snapshot: Snapshot) -> str:
    if any(map(is_underground, shown)):
        return "The camera is under the ground · R flies up · Home goes back to the start"
    # q = -1 has no axis, so its one call is a turn of 0°.
    no_turn = one_rotation(Quaternion.identity())
    if any(pane.orientation.w < 0 and pane.gl_calls == no_turn for pane in shown):
        return "q = −1 is a turn of 360°. That is the same pose as 0°, which glRotatef gets."
    panes_agree = len(shown) == 2 and snapshot.apart <= NEGLIGIBLE_ANGLE
    if snapshot.view.focus == "numbers" and panes_agree:
        left, right = (shown_angles(pane, snapshot.order) for pane in shown)
        if math.dist(left, right) >= 1:
            return "The two sets of angles differ, but they describe the same orientation."
    return ""


def _next_in_own_task(keyframes: int, started_at_a_pose: bool) -> str:
    """Say what to press, if the user has begun something of their own."""
    if keyframes == 1:
        return "Turn or fly to another pose, and press K to add the next keyframe."
    if keyframes > 1:
        return "Press Enter to move through your keyframes, or K to add another."
    if started_at_a_pose:
        return "Press M to see this rotation in other ways, or tap X, Y or Z to turn from it."
    return ""


def _about_the_lock(
    shown: Sequence[Pane], order: str, lock_axis: Axis | None, own_task: str
) -> tuple[str, str]:
    """Return what is so, and what to press next. `own_task` replaces the advice to press G."""
    for pane in shown:
        if pane.lock and pane.steering.nearly_locked:
            return _why_nearly_locked(pane, pane.lock, order), ""
        if pane.lock:
            free = (other.orientation for other in shown if not other.lock)
            other_differs = any(pane.orientation.angle_to(q) > NEGLIGIBLE_ANGLE for q in free)
            return _why_locked(pane, pane.lock, order, other_differs)
    if shown[0].name == MINE:
        aim = "Your camera gets the same keys as ours. If it is right, they stay 0° apart."
        return aim, own_task or "Press G, then tap X, and then Z."
    if lock_axis is None:
        who = "Neither camera can lock" if len(shown) == 2 else "This camera cannot lock"
        caption = f"{who}: X, Y and Z are always three different turns."
        return caption, own_task or "Try the arrows, Q and E."
    first, second = (order[0], order[2]) if any(pane.own_angles for pane in shown) else ("Y", "Z")
    to_lock = f"Press G to turn to {lock_axis.turn_name} 90°. Then tap {first}, and then {second}."
    return "", own_task or to_lock


def keyframe_count(count: int) -> str:
    few = ("No keyframes · K adds one", "1 keyframe · turn, then press K again")
    return few[count] if count < len(few) else f"{count:,} keyframes · Enter plays"


def _why_nearly_locked(pane: Pane, lock: Lock, order: str) -> str:
    if pane.name == MINE:
        cause = "Your camera is nearly locked"
    elif pane.own_angles is None:
        cause = "The camera’s own up is nearly level, so the three axes lie nearly in one plane"
    else:
        outer, middle, inner = (axis.name for axis in axes_of(order))
        cause = f"The {middle} ring has carried the {inner} axis nearly onto the {outer} axis"
    return f"{cause}. The missing direction now needs {cancelling_turns(lock)}."


def _why_locked(pane: Pane, lock: Lock, order: str, other_differs: bool) -> tuple[str, str]:
    if pane.name == MINE:
        return "Your camera has three keys, but only two ways to turn.", ""
    if pane.own_angles is None:
        return (
            "Y always turns about the world’s vertical. When the camera’s own up is level, "
            "all three axes lie in one plane, and one way to turn is lost."
        ), ""
    outer, middle, inner = axes_of(order)
    first, last = (Move(axis, round(pane.own_angles[axis], 1)) for axis in (outer, inner))
    cause = f"The {middle.name} ring has carried the {inner.name} axis onto the {outer.name} axis"
    if not (first.degrees and last.degrees):
        taps = f"Tap {outer.name}, then {inner.name}."
        return f"{cause}: three keys, but only two ways to turn.", taps
    cancel = first.degrees == (-last.degrees if lock.same_way else last.degrees)
    # Angles are quoted only when they cancel, since a changing number would jitter in a sentence.
    effect = f"{first} and {last} cancel" if cancel else "their two turns merge into one"
    about_the_other = " The other camera made both turns, as asked." if other_differs else ""
    return f"{cause}, so {effect}.{about_the_other}", ""


def _verdict(track: Track) -> str:
    if track.error:
        return f"{track.method.title}: did not finish."
    if track.total_turn < NEGLIGIBLE_ANGLE:
        return f"{track.method.title}: no turn."
    length = "the shortest way" if track.is_shortest else "more than needed"
    if track.legs > 1:
        manner = (
            "with a jump in velocity at a keyframe" if track.jolts else "with no jump in velocity"
        )
    else:
        steady = track.fastest < 1.005 * track.slowest
        manner = "at a constant speed" if steady else "at a changing speed"
    # Another triple for the same keyframe may give a far shorter path.
    as_written = ", as written" if track.name == "euler" and not track.is_shortest else ""
    return f"{track.method.title}{as_written}: {degrees(track.total_turn)}, {length}, {manner}."
