"""`--mine`: a student's camera and slerp, shown beside ours."""

import math
from collections.abc import Sequence
from dataclasses import replace
from types import TracebackType
from typing import Self

from camdemo.check.conventions import OUR_CONVENTION, NumberConvention
from camdemo.check.live.student_camera import CameraDriver
from camdemo.check.live.student_slerp import SampledPath
from camdemo.check.live.watched_program import WatchedProgram
from camdemo.demo.demo import Demo
from camdemo.motion.methods import Method, ThroughQuaternions
from camdemo.motion.setup import MINE, StudentCode
from camdemo.rotation import Quaternion
from camdemo.settings import Settings

# Seconds that a frame of the window waits for the program. A file waits for every answer.
_TIMEOUT = 0.01


class StudentProgram:
    def __init__(
        self, program: str, against: str, convention: NumberConvention = OUR_CONVENTION
    ) -> None:
        self._program = WatchedProgram(program, math.inf, convention)
        self._against = against
        self._driver = CameraDriver(self._program, against)
        self._path: tuple[Sequence[Quaternion], SampledPath] | None = None
        self._awaited: SampledPath | None = None

    def __enter__(self) -> Self:
        return self

    def __exit__(
        self, kind: type | None, error: BaseException | None, trace: TracebackType | None
    ) -> None:
        self._program.close()

    def __deepcopy__(self, memo: object) -> Self:
        """A copy of a race shares the one running program."""
        return self

    def stop_waiting(self) -> None:
        """From now on, go on without an answer that is late."""
        self._program.timeout = _TIMEOUT

    def in_left_pane(self, settings: Settings) -> Settings:
        slerp = Method(self._program.name, "your slerp(a, b, t)", ThroughQuaternions(self._through))
        return replace(
            settings,
            compares=True,
            cameras=(MINE, self._against),
            methods=(MINE, settings.methods[1]),
            student_code=StudentCode(self._driver, slerp),
        )

    def poll(self, demo: Demo) -> bool:
        """Follow the program's file and its late answers. True if the screen has changed."""
        reloaded = self._program.reload_if_changed()
        if reloaded:
            self._driver.forget()
            self._path = self._awaited = None
            demo.stage.restart()
            if demo.last_player:
                demo.last_player.forget_cameras()
            demo.status = f"{self._program.name} has changed, so it was started again"
            return True
        answered = self._program.collect(0)
        if self._awaited and self._awaited.is_settled:
            self._awaited = None
            if demo.stage.race:
                demo.stage.restart()
            return True
        return answered

    def _through(self, keys: Sequence[Quaternion]) -> SampledPath:
        if self._path is None or self._path[0] != keys:
            self._path = keys, SampledPath(self._program, keys)
            self._program.collect(self._program.timeout)
        path = self._path[1]
        self._awaited = None if path.is_settled else path
        return path
