"""Exact turns, played one after another in real time."""

from collections import deque
from collections.abc import Iterator
from dataclasses import dataclass

from camdemo.notation.moves import Move

# Frame times do not add up exactly. A motion with less than this left, in seconds, is over.
TIME_SLACK = 1e-9

# Multiples of a power of two add without rounding, so the pieces of 90° sum to exactly 90°.
_RESOLUTION = 2.0**-32


@dataclass
class _Playing:
    move: Move
    seconds: float
    # Negative during the pause before the move.
    elapsed: float
    degrees_done: float = 0.0


class MoveQueue:
    def __init__(self) -> None:
        self._waiting: deque[_Playing] = deque()
        # Whether the latest piece was the first of its move.
        self.began_move = True

    def __bool__(self) -> bool:
        return bool(self._waiting)

    def add(self, move: Move, degrees_per_second: float, pause: float = 0.0) -> None:
        self._waiting.append(_Playing(move, abs(move.degrees) / degrees_per_second, -pause))

    @property
    def seconds_left(self) -> float:
        return sum(playing.seconds - playing.elapsed for playing in self._waiting)

    @property
    def rate(self) -> Move | None:
        """Return the turn under way, in degrees a second."""
        if not self._waiting or (first := self._waiting[0]).elapsed < 0 or first.seconds == 0:
            return None
        return Move(first.move.axis, first.move.degrees / first.seconds)

    def take(self, seconds: float) -> Iterator[Move]:
        """Yield the turns that fall in the next `seconds`, never two moves in one piece."""
        while self._waiting:
            first = self._waiting[0]
            axis, degrees = first.move
            left = first.seconds - first.elapsed
            self.began_move = first.elapsed <= 0
            if seconds < left - TIME_SLACK:
                first.elapsed += seconds
                if first.elapsed > 0:
                    due = round(degrees * first.elapsed / first.seconds / _RESOLUTION) * _RESOLUTION
                    yield Move(axis, due - first.degrees_done)
                    first.degrees_done = due
                return
            self._waiting.popleft()
            seconds = max(0.0, seconds - left)
            yield Move(axis, degrees - first.degrees_done)
