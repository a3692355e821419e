"""How the checker reads a file that was not written from the starter."""

import json
from typing import NamedTuple

from camdemo.check.process.replies import printable


class FunctionReading(NamedTuple):
    # Such as "q.conj()". Empty if the function was not found, or cannot be called.
    call: str = ""
    # Empty for a function without angles, and without Euler angles.
    unit: str = ""
    order: str = ""
    # What is unusual about it, or why it cannot be judged.
    remark: str = ""
    # The two `CallTemplates`.
    call_template: str = ""
    result_template: str = ""


class FileReading(NamedTuple):
    # Such as "Quat(w, x, y, z)".
    quaternion: str
    w_last: bool
    functions: dict[str, FunctionReading]
    # Whether its constructor can build only quaternions of length 1.
    only_unit: bool = False
    # What its constructor does besides storing the numbers, as a sentence.
    constructor: str = ""

    def to_json(self) -> str:
        return json.dumps(self)

    @staticmethod
    def from_json(text: str) -> "FileReading | None":
        """It comes from the student's process, so it may be anything."""
        try:
            quaternion, w_last, functions, only_unit, constructor = json.loads(text)
            readings = {
                name: FunctionReading(*(printable(field, 600) for field in fields))
                for name, fields in functions.items()
            }
            return FileReading(
                printable(quaternion),
                bool(w_last),
                readings,
                bool(only_unit),
                printable(constructor),
            )
        except (ValueError, TypeError, AttributeError):
            return None
