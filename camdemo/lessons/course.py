"""The names of the built-in lessons, and where their files are."""

from functools import cache
from pathlib import Path

# A wheel carries the assets inside the package. In a clone they lie beside it.
_PACKAGE = Path(__file__).resolve().parents[1]
ASSETS = _PACKAGE / "assets" if (_PACKAGE / "assets").is_dir() else _PACKAGE.parent / "assets"

# Each lecture and its lessons, in the order in which they are taught.
LECTURES = {
    "What a rotation is": (
        "gimbal-lock",
        "matrices",
        "four-numbers",
        "half-angle",
        "product",
        "sandwich",
    ),
    "Cameras": ("the-update", "order-matters", "still-locked", "unwanted-roll", "view-matrix"),
    "Converting and blending": (
        "double-cover",
        "conversions",
        "difference",
        "interpolation",
        "splines",
    ),
    "In practice": ("angular-velocity", "conventions", "choosing"),
}
BUILT_IN = tuple(name for names in LECTURES.values() for name in names)

WHOLE_COURSE = "all"
COURSE_TITLE = "Rotations in three dimensions"

# One class of fifty minutes, as steps picked from the course.
ONE_LECTURE = "one-lecture"


def built_in_file(name: str) -> Path:
    return ASSETS / "lessons" / f"{name}.toml"


@cache
def title_and_length(name: str) -> tuple[str, int]:
    """Its steps are only counted, since two lessons may link to each other."""
    import tomllib

    values = tomllib.loads(built_in_file(name).read_text(encoding="utf-8"))
    return values["title"], len(values["step"])
