"""The topics, the seed and the number of questions, as they are typed on the command line."""

import re
from collections.abc import Sequence

from camdemo.errors import InputError, quoted
from camdemo.notation.names import choose

# Each has a file in `topics/`, which a plain launch does not load.
FIRST_EIGHT = ("axis-angle", "algebra", "compose", "rotate", "matrix", "slerp", "lock", "view")
TOPIC_NAMES = (*FIRST_EIGHT, "convert", "difference")
ALL = "all"
LARGEST_SEED = 999_999_999
USUAL_QUESTIONS = 10
MOST_QUESTIONS = 100


def parse_topics(typed: Sequence[str], has_seed: bool = False) -> tuple[str, ...]:
    """Choose the topics. No names mean all, except that a seed keeps its questions."""
    if not typed:
        return FIRST_EIGHT if has_seed else TOPIC_NAMES
    if typed[0].isdecimal():
        raise InputError(f"{quoted(typed[0])} is no topic: for so many questions, use --questions")
    names = (name for words in typed for name in words.split(","))
    chosen = {choose(name, (*TOPIC_NAMES, ALL), "topic") for name in names}
    return tuple(name for name in TOPIC_NAMES if name in chosen or ALL in chosen)


def parse_seed(text: str) -> int:
    if not re.fullmatch(r"\s*[0-9]{1,9}\s*", text):
        raise InputError(
            f"{quoted(text)} is not a seed: choose a whole number from 0 to {LARGEST_SEED}, "
            "such as 7"
        )
    return int(text)


def parse_count(text: str) -> int:
    if re.fullmatch(r"\s*[0-9]{1,9}\s*", text) and 1 <= int(text) <= MOST_QUESTIONS:
        return int(text)
    raise InputError(f"{quoted(text)} is not a whole number from 1 to {MOST_QUESTIONS}, such as 15")
