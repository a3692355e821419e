"""The words over a camera's view, and those that name a lock."""

from camdemo.cameras.lock import Lock
from camdemo.motion.pane import EYE_HEIGHT, Pane, RaceState
from camdemo.motion.track import Way

_WAYS = {
    Way.STILL: "Stays still",
    Way.SHORT: "Goes the short way round",
    Way.LONG: "Goes the long way round",
    Way.HALF_TURN: "Half a turn: both ways are equal",
}


def banner_of(pane: Pane) -> tuple[str, str] | None:
    """Return the words in full, and in brief for a narrow pane."""
    if isinstance(pane.mode, RaceState):
        track, time = pane.mode.track, pane.mode.time
        # Before the start, the room may be asked to predict it.
        if not time or track.error:
            return None
        route = track.route(time)
        return _WAYS[route.way] + (", with a detour" if route.detour else ""), _WAYS[route.way]
    if pane.lock:
        return _lock_warning(pane.lock, pane.mode.nearly_locked)
    if is_underground(pane):
        return "Too low: the picture stops at the ground", "Stopped at the ground"
    return None


def is_underground(pane: Pane) -> bool:
    return pane.position[1] < -EYE_HEIGHT


def _lock_warning(lock: Lock, nearly: bool) -> tuple[str, str]:
    if lock.pair is None:
        where = "nearly in one plane" if nearly else "in one plane"
        return f"X, Y and Z all lie {where}", lock_label(lock, nearly)
    keys = _keys_of(lock)
    if nearly:
        brief = f"{keys} turn about nearly one axis"
        return f"{brief}: the missing direction needs {cancelling_turns(lock)}", brief
    sense = "the same way" if lock.same_way else "opposite ways"
    return f"{keys} turn about one axis, {sense}", f"{keys}: one axis, {sense}"


def lock_label(lock: Lock, nearly: bool) -> str:
    """Name the line, or the plane, in which the key axes lie."""
    keys = _keys_of(lock) if lock.pair else "X, Y, Z"
    return f"{keys}: {lock_shape(lock, nearly)}"


def lock_shape(lock: Lock, nearly: bool) -> str:
    shape = "one axis" if lock.pair else "one plane"
    return f"nearly {shape}" if nearly else shape


def _keys_of(lock: Lock) -> str:
    return " and ".join(axis.name for axis in lock.pair or ())


def cancelling_turns(lock: Lock) -> str:
    """Two turns must almost cancel. Keys whose axes point opposite ways do so with equal signs."""
    if lock.pair is None:
        return "large turns that almost cancel"
    signs = "opposite" if lock.same_way else "equal"
    return f"large, {signs} turns of {_keys_of(lock)}"
