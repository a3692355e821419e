"""A demonstration of 3D rotation. Importing it loads neither pyglet nor OpenGL."""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from camdemo.cameras import CameraEuler, CameraQuat
    from camdemo.notation.rotations import parse_rotation
    from camdemo.rotation import Quaternion, nlerp, slerp

__version__ = "2.0.0"

__all__ = ["CameraEuler", "CameraQuat", "Quaternion", "nlerp", "parse_rotation", "slerp"]


def __getattr__(name: str) -> object:
    """The maths loads at its first use, so the command is ready for Ctrl-C while NumPy loads."""
    if name in __all__ or name in ("cameras", "errors", "notation", "rotation"):
        global CameraEuler, CameraQuat, Quaternion, nlerp, parse_rotation, slerp
        from camdemo.cameras import CameraEuler, CameraQuat
        from camdemo.notation.rotations import parse_rotation
        from camdemo.rotation import Quaternion, nlerp, slerp

        return globals()[name]
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
