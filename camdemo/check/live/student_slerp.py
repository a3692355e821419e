"""A student's `slerp`, asked at even steps along each leg and joined up into a path."""

from collections.abc import Sequence
from itertools import pairwise

from camdemo.check.exercises.slerp import SLERP
from camdemo.check.live.watched_program import Result, WatchedProgram
from camdemo.rotation import Quaternion
from camdemo.rotation.interpolation import great_arc, nearer_sign

# A multiple of the 75 frames that a leg has in a file, so that each of those is its own answer.
_STEPS_A_LEG = 150
_MOST_REQUESTS = 30_000


class SampledPath:
    """It stays at the last good answer from wherever the answers stop."""

    def __init__(self, program: WatchedProgram, keys: Sequence[Quaternion]) -> None:
        self._start = keys[0]
        legs = len(keys) - 1
        self._steps = max(2, min(_STEPS_A_LEG, _MOST_REQUESTS // legs))
        self._answers: list[Quaternion] = []
        self._expected_count = legs * (self._steps + 1)
        self._error = ""
        self._name = program.name
        for a, b in pairwise(keys):
            for step in range(self._steps + 1):
                (line,) = SLERP.requests((*a, *b, step / self._steps), program.convention)
                program.ask("slerp", line, self._record)

    @property
    def is_settled(self) -> bool:
        return bool(self._error) or len(self._answers) == self._expected_count

    @property
    def error(self) -> str:
        return self._error if self.is_settled else f"Waiting for {self._name}…"

    def __call__(self, leg: int, t: float) -> Quaternion:
        step = min(int(t * self._steps), self._steps - 1)
        at = leg * (self._steps + 1) + step
        if at + 1 >= len(self._answers):
            return self._answers[-1] if self._answers else self._start
        return great_arc(self._answers[at], self._answers[at + 1], t * self._steps - step)

    def _record(self, result: Result) -> None:
        if self._error:
            return
        if isinstance(result, str):
            t = len(self._answers) % (self._steps + 1) / self._steps
            self._error = f"At t = {t:.2f}: {result}" if self._answers else result
        else:
            self._answers.append(nearer_sign(result, (self._answers or [self._start])[-1]))
