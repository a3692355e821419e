"""A set of questions from a seed, and the lesson that they make."""

import random
from collections.abc import Collection, Iterator, Sequence
from itertools import cycle, islice
from typing import NamedTuple
from warnings import warn

from camdemo.lessons.lesson import Lesson, Quiz
from camdemo.lessons.lesson_file import FORMAT, lesson_of
from camdemo.practice.choices import ALL, FIRST_EIGHT, LARGEST_SEED, TOPIC_NAMES, USUAL_QUESTIONS
from camdemo.practice.question import Generator, Question, SeededRandom
from camdemo.practice.topics import REPLACEMENT_GENERATORS, TOPICS

# A seed that was not given is short, so that it is easy to pass on.
_LARGEST_OWN_SEED = 9999
# The title of a set without solutions, which must not tell its seed.
HOMEWORK = "Homework on rotations"

CONVENTIONS = (
    "Quaternions have w first, and i times j is k. Angles are in degrees.",
    "At rest a camera’s axes are the world’s: X to the right, Y up, and Z backwards.",
    "An axis passes through the origin. A positive turn is anticlockwise, seen from its tip.",
    "Give fractions, square roots, or at least two decimals.",
)


class QuestionSet(NamedTuple):
    seed: int
    topics: tuple[str, ...]
    questions: tuple[Question, ...]
    # For each question, its topic and what made it.
    kinds: tuple[tuple[str, Generator], ...]
    # How many questions the seed's own set has.
    size: int
    # Whether it repeats the missed kinds of the seed's own set, with new numbers.
    is_a_retry: bool = False

    @property
    def title(self) -> str:
        return f"Practice set {self.seed}{', again' if self.is_a_retry else ''}"

    @property
    def command(self) -> str:
        topics = {FIRST_EIGHT: (), TOPIC_NAMES: (ALL,)}.get(self.topics, self.topics)
        size = () if self.size == USUAL_QUESTIONS else (f"--questions {self.size}",)
        return " ".join(("camdemo --practice", *topics, f"--seed {self.seed}", *size))

    def without_solutions(self) -> Lesson:
        """Return the questions alone: each as a slide, and again as a problem for a web page."""
        first = {"show": "board", "board": "\n".join((f"# {HOMEWORK}", *CONVENTIONS))}
        steps = [
            {"board": f"{question.board(number)}\n\n{question.ask}"}
            for number, question in enumerate(self.questions, 1)
        ]
        problems = [
            {"ask": "\n\n".join((f"# {question.title}", *question.given, question.ask))}
            for question in self.questions
        ]
        return lesson_of({"step": [first, *steps], "problems": problems}, HOMEWORK, warn)

    def values(self) -> dict[str, object]:
        """Return the set's values as a lesson file holds them."""
        to_repeat = () if self.is_a_retry else ("", f"For the same questions again: {self.command}")
        # The first board has no formula, so that the window opens without the typesetter.
        first = {
            "show": "board",
            "board": "\n".join((f"# {self.title}", *CONVENTIONS, *to_repeat)),
            "say": "Work each question on paper before you look at its solution.",
        }
        last = {
            "show": "board",
            "board": f"# The end of set {self.seed}",
            "say": "That was the last question.",
        }
        count = len(self.questions)
        steps = (question.as_step(number) for number, question in enumerate(self.questions, 1))
        return {
            "format": FORMAT,
            "title": self.title,
            "about": f"{count} question{'s' * (count > 1)}, with worked solutions.",
            "step": [first, *steps, last],
        }

    def lesson(self) -> Quiz:
        named = zip(self.questions, self.kinds, strict=True)
        return Quiz(
            **vars(lesson_of(self.values(), self.title, warn)),
            topics=[f"{question.title} ({topic})" for question, (topic, _) in named],
            with_new_numbers=lambda places: self._retry(places).lesson(),
            another_set=lambda: question_set(self.topics, size=self.size).lesson(),
        )

    def _retry(self, places: Collection[int]) -> "QuestionSet":
        rng = SeededRandom(random.getrandbits(32))
        kinds = tuple(self.kinds[place] for place in places)
        questions: list[Question] = []
        for _, generate in kinds:
            questions.append(_unambiguous_question(generate, rng, [*self.questions, *questions]))
        return self._replace(questions=tuple(questions), kinds=kinds, is_a_retry=True)


def question_set(
    topics: Sequence[str] = FIRST_EIGHT, seed: int | None = None, size: int = USUAL_QUESTIONS
) -> QuestionSet:
    """Generate a set. Each topic, and each kind in a topic, comes once before any repeats."""
    if seed is None:
        seed = random.randint(1, _LARGEST_OWN_SEED)
    rng = SeededRandom(seed)
    in_turn: dict[str, Iterator[Generator]] = {
        topic: cycle(rng.shuffled(TOPICS[topic])) for topic in topics
    }
    chosen = sorted(islice(cycle(rng.shuffled(topics)), size), key=TOPIC_NAMES.index)
    kinds = tuple((topic, next(in_turn[topic])) for topic in chosen)
    questions: list[Question] = []
    for _, generate in kinds:
        question = generate(rng)
        while _is_among(question, questions):
            question = generate(rng)
        questions.append(question)

    # Replacements come from a second stream, so that a seed keeps all of its other questions.
    second = SeededRandom(LARGEST_SEED + 1 + seed)
    for place, (_, generate) in enumerate(kinds):
        if not questions[place].tells_mistakes_apart:
            questions[place] = _unambiguous_question(generate, second, questions)
    return QuestionSet(seed, tuple(topics), tuple(questions), kinds, size)


def _unambiguous_question(
    generate: Generator, rng: SeededRandom, others: Sequence[Question]
) -> Question:
    generate = REPLACEMENT_GENERATORS.get(generate, generate)
    while True:
        question = generate(rng)
        if question.tells_mistakes_apart and not _is_among(question, others):
            return question


def _is_among(question: Question, others: Sequence[Question]) -> bool:
    return any(question.given == other.given for other in others)
