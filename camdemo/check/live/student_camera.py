"""A student's `Camera`, as one of ours.

The demo copies and rewinds its cameras, but the program has only one. So a camera here is a place
in a history of turns, and the program is reset and led there again whenever it is elsewhere.
"""

from collections.abc import Iterator
from typing import Self

from camdemo.cameras import CAMERAS, Camera, CameraEuler
from camdemo.cameras.gl_calls import GlCall, one_rotation
from camdemo.cameras.lock import KeyAxes
from camdemo.cameras.working import Before, Line
from camdemo.check.exercises.camera import after_turns, small_steps, turn_request
from camdemo.check.exercises.exercise import TOLERANCE
from camdemo.check.live.watched_program import Result, WatchedProgram
from camdemo.rotation import ORDERS, ZERO, Axis, Quaternion, Vec3, vector
from camdemo.rotation.euler import axes_of

# Every kind of camera ends somewhere else after these.
_PROBE: tuple[Vec3, ...] = ((0, 0, 20), (0, 30, 0), (24, 0, 0), (0, -10, 0))


class HistoryEntry:
    """It is the entry before, turned by `turn`. The first entry is the identity."""

    __slots__ = ("before", "error", "orientation", "turn")

    def __init__(self, before: "HistoryEntry | None" = None, turn: Vec3 = ZERO) -> None:
        self.before = before
        self.turn = turn
        self.orientation: Quaternion | None = None
        self.error: str = before.error if before else ""

    def __deepcopy__(self, memo: object) -> Self:
        return self

    def then(self, turn: Vec3) -> "HistoryEntry":
        entry = self
        for step in small_steps(turn):
            entry = HistoryEntry(entry, step)
        return entry

    def backwards(self) -> Iterator["HistoryEntry"]:
        entry: HistoryEntry | None = self
        while entry:
            yield entry
            entry = entry.before

    def record(self, result: Result) -> None:
        if self.before and self.before.error:
            self.error = self.before.error
        elif isinstance(result, str):
            self.error = result
        else:
            self.error = ""
            self.orientation = result


class CameraDriver:
    """It brings the program's one camera to any entry of the history."""

    def __init__(self, program: WatchedProgram, against: str) -> None:
        self.program = program
        self._against = against
        self._at: tuple[int, HistoryEntry | None] = (program.run, None)
        self._probe: HistoryEntry | None = None
        self._kind: tuple[str, str] | None = None

    def __deepcopy__(self, memo: object) -> Self:
        return self

    def at_rest(self, order: str) -> "StudentCamera":
        return StudentCamera(self, order)

    def forget(self) -> None:
        self._probe = self._kind = None

    def reach(self, goal: HistoryEntry) -> None:
        behind = self.program.is_busy
        if self._probe is None:
            self._probe = HistoryEntry()
            for turn in _PROBE:
                self._probe = self._probe.then(turn)
            self._send_to(self._probe)
        self._send_to(goal)
        # A program that is behind already is not waited for again, so a hang delays one frame.
        self.program.collect(0 if behind else self.program.timeout)

    def _send_to(self, goal: HistoryEntry) -> None:
        run, here = self._at
        way = []
        for entry in goal.backwards():
            if entry is here and run == self.program.run:
                break
            way.append(entry)
        for entry in reversed(way):
            line = turn_request(entry.turn, self.program.convention) if entry.before else "reset"
            self.program.ask("Camera", line, entry.record)
        self._at = (self.program.run, goal)

    def equivalent(self, order: str) -> Camera:
        """Return a new camera of ours that turns like the program's, or else the reference."""
        if self._kind is None and self._probe and (seen := self._probe.orientation):
            kinds = [(name, order) for name in (self._against, "quat", "quat-world", "fps")]
            kinds += [("euler", each) for each in ORDERS]
            alike = (kind for kind in kinds if _probed(*kind).angle_to(seen) < TOLERANCE)
            self._kind = next(alike, kinds[0])
        name, order = self._kind or (self._against, order)
        return CAMERAS[name].at_rest(order)


def _probed(name: str, order: str) -> Quaternion:
    return after_turns(CAMERAS[name].at_rest(order), _PROBE)


class StudentCamera(Camera):
    update_line = "your turn(x, y, z)"

    def __init__(self, driver: CameraDriver, order: str) -> None:
        self.title = driver.program.name
        self._driver = driver
        self._order = order
        self._totals = ZERO
        self._now = HistoryEntry()
        driver.reach(self._now)

    def turn(self, x: float = 0.0, y: float = 0.0, z: float = 0.0) -> None:
        self._totals = vector.add(self._totals, (x, y, z))
        if not self._now.error:
            self._now = self._now.then((x, y, z))
            self._driver.reach(self._now)

    @property
    def orientation(self) -> Quaternion:
        """Return the latest that the program has given."""
        known = (entry.orientation for entry in self._now.backwards() if entry.orientation)
        return next(known, Quaternion.identity())

    @property
    def fault(self) -> str:  # type: ignore[override]
        return self._now.error

    def gl_calls(self) -> tuple[GlCall, ...]:
        return one_rotation(self.orientation)

    def key_axes(self) -> KeyAxes:
        equivalent = self._driver.equivalent(self._order)
        if isinstance(equivalent, CameraEuler):
            equivalent.angles = self._totals
        else:
            equivalent.start_at(self.orientation, ZERO, self._order)
        return equivalent.key_axes()

    @property
    def lock_axis(self) -> Axis | None:
        return self._driver.equivalent(self._order).lock_axis

    def working(self, before: Before, turn: Vec3) -> list[Line]:
        return [
            Line.quaternion("orientation, before", before.orientation),
            Line.quaternion("orientation, after your turn", self.orientation),
            Line.axis_angle(self.orientation, "as axis and angle"),
        ]

    def start_at(self, orientation: Quaternion, angles: Vec3, order: str) -> None:
        """It can only be turned, so take the three turns that bring its equivalent to the pose."""

        def miss(turns: list[Vec3]) -> float:
            return round(
                after_turns(self._driver.equivalent(order), turns).angle_to(orientation), 6
            )

        ways = []
        for each, its_angles in ((order, angles), *((o, orientation.to_euler(o)) for o in ORDERS)):
            turns = [vector.scale(axis.unit, its_angles[axis]) for axis in axes_of(each)]
            ways += [turns, turns[::-1]]
        for turn in min(ways, key=miss):
            self.turn(*turn)
