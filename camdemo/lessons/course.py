"""The names of the built-in lessons."""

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
