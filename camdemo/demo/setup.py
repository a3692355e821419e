"""What the two panes compare, and how flags and lesson files spell it."""

from collections.abc import Collection, Sequence
from enum import Enum
from typing import NamedTuple

from camdemo.cameras import CAMERAS
from camdemo.demo.methods import METHODS, Keyframe
from camdemo.demo.moves import parse_angles
from camdemo.errors import InputError, quoted
from camdemo.rotation import ORDERS

Pair = tuple[str, str]


class Show(Enum):
    BOTH = "both"
    LEFT = "left"
    RIGHT = "right"


class Setup(NamedTuple):
    cameras: Pair = ("euler", "quat")
    methods: Pair = ("euler", "slerp")
    order: str = "XYZ"
    show: Show = Show.BOTH

    def needs_reset_after(self, before: "Setup") -> bool:
        """New cameras or a new order reset both panes, so that they compare the same input."""
        return (self.cameras, self.order) != (before.cameras, before.order)


def choose(typed: str, known: Collection[str], what: str) -> str:
    """The known name that was meant, whatever its letter case and stray spaces."""
    by_spelling = {name.lower(): name for name in known}
    spelling = "-".join(typed.lower().replace("_", " ").replace("-", " ").split())
    if spelling in by_spelling:
        return by_spelling[spelling]

    # Imported late because a good launch never needs it.
    from difflib import get_close_matches

    nearest = get_close_matches(spelling[:40], by_spelling, n=1, cutoff=0.4)
    guess = f' Did you mean "{by_spelling[nearest[0]]}"?' if nearest else ""
    raise InputError(f"unknown {what} {quoted(typed)}.{guess} Choose from {', '.join(known)}")


def parse_cameras(names: str | Sequence[str]) -> Pair:
    return _parse_pair(names, CAMERAS, "camera", Setup().cameras)


def parse_methods(names: str | Sequence[str]) -> Pair:
    return _parse_pair(names, METHODS, "method", Setup().methods)


def parse_order(text: str) -> str:
    letters = "".join(text.split()).upper()
    if len(letters) == 3 and set(letters) < set("XYZ"):
        raise InputError(
            f"the order {quoted(text)} repeats an axis, but each key needs a ring of its own. "
            f"Choose from {', '.join(ORDERS)}"
        )
    return choose(letters, ORDERS, "order")


def parse_show(text: str) -> Show:
    return Show(choose(text, [show.value for show in Show], "pane"))


def parse_keyframes(texts: Sequence[str]) -> tuple[Keyframe, ...]:
    keyframes = tuple(Keyframe(parse_angles(text)) for text in texts)
    if len(keyframes) < 2:
        given = f"only {quoted(texts[0])}" if texts else "none"
        raise InputError(
            f'a race needs at least two keyframes, such as "y0" and "y270", but there is {given}'
        )
    return keyframes


def _parse_pair(
    names: str | Sequence[str], known: Collection[str], what: str, example: Pair
) -> Pair:
    if isinstance(names, str):
        names = names.replace(";", ",").split(",")
    if len(names) != 2:
        raise InputError(
            f"{quoted(','.join(names))} is not two {what}s: "
            f"give the left and the right one, as in {','.join(example)}"
        )
    return choose(names[0], known, what), choose(names[1], known, what)
