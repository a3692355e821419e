"""A focus is what fills a pane. `render/layouts.py` gives each of these its panels."""

from typing import NamedTuple


class Focus(NamedTuple):
    name: str
    description: str
    # Its caption outside a lesson. Without one, the caption is about the cameras or the race.
    in_flight: str = ""
    in_a_race: str = ""


_HALF_TURNS = "Across the axis, the two half turns add up. Along it, they cancel."

OVERVIEW = Focus("overview", "the view, the model and the main numbers")
VIEW = Focus("view", "what the camera sees")
MODEL = Focus("model", "the camera from outside")
NUMBERS = Focus(
    "numbers",
    "one orientation in four representations",
    in_flight="Four representations of one orientation. A camera keeps one, and the rest follow.",
)
UPDATE = Focus(
    "update",
    "the code, line by line",
    in_flight="The keys give three angles, and the lines below compute the new orientation.",
)
CIRCLE = Focus(
    "circle",
    "the quaternion as a point on a circle",
    in_flight="A turn by θ puts the quaternion at θ/2, so 720° take it once round the circle.",
    in_a_race="This is the circle through a and b. The dots mark equal steps of time.",
)
SANDWICH = Focus(
    "sandwich", "how q p q⁻¹ turns a point", in_flight=_HALF_TURNS, in_a_race=_HALF_TURNS
)

# In the order in which M shows them.
ALL = (OVERVIEW, VIEW, MODEL, NUMBERS, UPDATE, CIRCLE, SANDWICH)
BY_NAME = {focus.name: focus for focus in ALL}
