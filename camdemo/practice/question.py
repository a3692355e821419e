"""One question, the random choices for it, and the lesson step that it becomes."""

import random
from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple, TypeVar

import numpy as np
from numpy.typing import ArrayLike

from camdemo.answers.answer import Answer, PoseAngles, agrees, as_answer, distance
from camdemo.rotation import Quaternion, Vec3

Choice = TypeVar("Choice")

# A step's settings last into the next, so every question starts from these.
_FRESH_START = {
    "cameras": ["quat", "quat"],
    "order": "XYZ",
    "show": "left",
    "focus": "overview",
    "viewpoint": "auto",
    "reset": True,
    "only": ["model"],
}
_DECIMALS = 6
_MARGIN = 2  # tolerances

FOUR_NUMBERS = "Give four numbers: w, x, y, z."
ON_THE_WHOLE_BOARD = {"show": "board"}


class SeededRandom:
    """Random choices that a seed repeats on every system.

    Python promises the same numbers in every version only for `random()`, so all use that.
    """

    def __init__(self, seed: int) -> None:
        self._random = random.Random(seed).random

    def choice(self, items: Sequence[Choice]) -> Choice:
        return items[int(self._random() * len(items))]

    def shuffled(self, items: Sequence[Choice]) -> list[Choice]:
        return sorted(items, key=lambda _: self._random())

    def signed(self, size: float) -> float:
        return self.choice((-1, 1)) * size + 0.0

    def mixed(self, sizes: Sequence[float]) -> list[float]:
        """Return these numbers in any order, each with either sign."""
        return [self.signed(size) for size in self.shuffled(sizes)]

    def quaternion(self, among: Sequence[Sequence[float]]) -> Quaternion:
        return Quaternion(*self.mixed(self.choice(among)))

    def vector(self, among: Sequence[Vec3]) -> Vec3:
        x, y, z = self.mixed(self.choice(among))
        return x, y, z


class Question(NamedTuple):
    """Its prose is plain enough for any LaTeX to set: other symbols belong in formulas."""

    title: str
    # Lines of a board, with every number that is given.
    given: Sequence[str]
    ask: str
    answer: str | ArrayLike
    # Lines of a board, which end in the answer.
    solution: Sequence[str]
    say: str
    # Each likely wrong answer, and what to say to it.
    mistakes: Sequence[tuple[str | ArrayLike, str]]
    revisit: str
    # The step's keys that set the picture.
    picture: Mapping[str, object] = ON_THE_WHOLE_BOARD
    angles: PoseAngles = False
    # These are named where they differ from the answer, but never cause new numbers.
    rarer_mistakes: Sequence[tuple[str | ArrayLike, str]] = ()

    @property
    def tells_mistakes_apart(self) -> bool:
        """Tell whether each likely mistake is marked wrong, even once it has been rounded."""
        answer = as_answer(self.answer)
        return all(distance(as_answer(wrong), answer) >= _MARGIN for wrong, _ in self.mistakes)

    def board(self, number: int) -> str:
        return "\n".join((f"# {number}. {self.title}", *self.given))

    def as_step(self, number: int) -> dict[str, object]:
        """Return the values of its step in a lesson file."""
        return {
            **_FRESH_START,
            **self.picture,
            "board": self.board(number),
            "ask": self.ask,
            "answer": _stored(self.answer),
            **({"angles": self.angles} if self.angles else {}),
            "mistakes": self._distinct_mistakes(),
            "revisit": self.revisit,
            "solution": "\n".join(self.solution),
            "say": self.say,
        }

    def _distinct_mistakes(self) -> list[dict[str, object]]:
        # With some numbers, two mistakes give the same answer.
        seen: list[Answer] = []
        kept: list[dict[str, object]] = []
        for wrong, say in (*self.mistakes, *self.rarer_mistakes):
            value = as_answer(wrong)
            is_wrong = distance(value, as_answer(self.answer), angles=self.angles) >= _MARGIN
            if is_wrong and not any(agrees(value, other, angles=self.angles) for other in seen):
                seen.append(value)
                kept.append({"answer": _stored(wrong), "say": say})
        return kept


Generator = Callable[[SeededRandom], Question]


def _stored(value: str | ArrayLike) -> object:
    if isinstance(value, str):
        return value
    return (np.round(np.asarray(value, dtype=np.float64), _DECIMALS) + 0.0).tolist()
