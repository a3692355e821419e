"""The topics and the seed, as they are typed on the command line."""

import re
from collections.abc import Sequence

from camdemo.errors import InputError, quoted
from camdemo.notation.names import choose

# In the order of the exam. Each has a file in `topics/`, which a plain launch does not load.
TOPIC_NAMES = ("axis-angle", "algebra", "compose", "rotate", "matrix", "slerp", "lock", "view")
LARGEST_SEED = 999_999_999


def parse_topics(typed: Sequence[str]) -> tuple[str, ...]:
    """None at all means every topic."""
    names = (name for words in typed for name in words.split(","))
    chosen = {choose(name, TOPIC_NAMES, "topic") for name in names}
    return tuple(name for name in TOPIC_NAMES if name in chosen or not typed)


def parse_seed(text: str) -> int:
    if not re.fullmatch(r"\s*[0-9]{1,9}\s*", text):
        raise InputError(
            f"{quoted(text)} is not a seed: choose a whole number from 0 to {LARGEST_SEED}, "
            "such as 7"
        )
    return int(text)
