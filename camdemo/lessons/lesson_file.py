"""Reading a lesson file, and checking all of it before anything is shown."""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

from camdemo.answers.answer import Kind, kind_of
from camdemo.board.text import formulas_in
from camdemo.errors import MOST_ERRORS, InputError, all_of, errors_in, quoted
from camdemo.lessons.lesson import MOST_STEPS, Lesson, Problem, Step
from camdemo.lessons.lesson_warnings import lesson_warnings, value_warnings
from camdemo.lessons.references import with_images
from camdemo.lessons.step_values import STEP_KEYS
from camdemo.lessons.toml_values import caption, read_notes, wrong_type
from camdemo.lessons.typed_toml import read_toml
from camdemo.notation.names import choose

FORMAT = 1
LARGEST_FILE = 1_000_000  # bytes
MOST_FORMULAS = 2000
MOST_PROBLEMS = 100

Warn = Callable[[str], None]

_FILE_KEYS = ("format", "title", "about", "problems")


def read_lesson(path: Path, warn: Warn, check_tex: bool = True) -> Lesson:
    with errors_in(str(path)):
        try:
            with path.open("rb") as file:
                data = file.read(LARGEST_FILE + 1)
        except OSError as error:
            raise InputError(f"cannot be read ({error.strerror}): check the path") from None
        if len(data) > LARGEST_FILE:
            raise InputError("is over the limit of 1 MB: split it into several lessons")

        def warn_of_file(text: str) -> None:
            warn(f"{path}: {text}")

        lesson = lesson_of(read_toml(data), path.stem, warn_of_file, check_tex)
        return _with_its_images(lesson, path.parent, warn_of_file)


def _with_its_images(lesson: Lesson, folder: Path, warn: Warn) -> Lesson:
    def read(place: str, text: str) -> str:
        return with_images(text, folder, lambda warning: warn(f"{place}: {warning}"))

    notes = read("notes", lesson.notes)
    steps = (
        replace(
            step,
            board=step.board and read(f"step {number}: board", step.board),
            solution=read(f"step {number}: solution", step.solution),
            intro=read(f"step {number}: intro", step.intro),
            notes=read(f"step {number}: notes", step.notes),
        )
        for number, step in enumerate(lesson.steps, 1)
    )
    problems = (
        Problem(*(read(f"problems: number {number}", text) for text in problem))
        for number, problem in enumerate(lesson.problems, 1)
    )
    return replace(lesson, notes=notes, steps=tuple(steps), problems=tuple(problems))


def lesson_of(
    table: Mapping[str, object], default_title: str, warn: Warn, check_tex: bool = False
) -> Lesson:
    """Make a lesson from the values that its file holds. Their errors are reported together."""
    errors: list[str] = []
    # Checked first: a newer format may well have keys that this one does not know.
    _check_format(next((v for key, v in table.items() if key.strip().lower() == "format"), FORMAT))
    values: dict[str, object] = {}
    for typed, value in table.items():
        with _collected(errors):
            if typed in STEP_KEYS and typed != "notes":
                raise InputError(f"{typed} belongs to a step: put a line [[step]] above it")
            values[_new_key(typed, (*_FILE_KEYS, "notes", "step"), values)] = value
    texts = {}
    for key, read in (("title", caption), ("about", caption), ("notes", read_notes)):
        texts[key] = ""
        with _collected(errors), errors_in(key):
            texts[key] = read(values.get(key, ""))
    problems: tuple[Problem, ...] = ()
    with _collected(errors), errors_in("problems"):
        problems = read_problems(values.get("problems", []))

    # A key above the first step may be why there is none.
    tables = [] if errors and "step" not in values else _step_tables(values.get("step", []))
    steps = [_step(step, number, warn, errors) for number, step in enumerate(tables, 1)]
    title = texts["title"] or caption(default_title)
    lesson = Lesson(title, tuple(steps), texts["about"], texts["notes"], problems)
    if check_tex:
        _check_formulas(lesson, warn, errors)
    _check_races(tables, steps, errors)
    if errors:
        raise all_of(errors)
    for warning in lesson_warnings(lesson):
        warn(warning)
    return lesson


@contextmanager
def _collected(errors: list[str]) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        errors.append(str(error))


def read_problems(value: object) -> tuple[Problem, ...]:
    if not isinstance(value, list) or not all(isinstance(table, dict) for table in value):
        raise wrong_type(value, "a list of tables, such as [{ ask = '…', solution = '…' }]")
    if len(value) > MOST_PROBLEMS:
        raise InputError(f"has {len(value):,}, over the limit of {MOST_PROBLEMS}: split the lesson")
    problems = []
    for number, table in enumerate(value, 1):
        texts: dict[str, str] = {}
        with errors_in(f"number {number}"):
            for typed, text in table.items():
                key = _new_key(typed, Problem._fields, texts)
                with errors_in(key):
                    texts[key] = read_notes(text)
            if not texts.get("ask"):
                raise InputError("has no question: add ask = '…'")
        problems.append(Problem(**texts))
    return tuple(problems)


def _step_tables(steps: object) -> list[Mapping[str, object]]:
    if not isinstance(steps, list) or not all(isinstance(step, dict) for step in steps):
        raise InputError("step has the wrong form: begin each step with a line [[step]]")
    if not steps:
        raise InputError('has no steps: add a line [[step]], and under it say = "Hello"')
    if len(steps) > MOST_STEPS:
        raise InputError(f"has {len(steps):,} steps, over the limit of {MOST_STEPS:,}: split it")
    return steps


def _check_format(version: object) -> None:
    if type(version) is not int or version < 1:
        raise InputError(f"format must be a whole number from 1: write format = {FORMAT}")
    if version > FORMAT:
        raise InputError(f"has a newer format than {FORMAT}, which this reads: upgrade camdemo")


def _step(table: Mapping[str, object], number: int, warn: Warn, errors: list[str]) -> Step:
    """Read one step, without any key whose value is wrong."""
    fields: dict[str, Any] = {}
    for typed, value in table.items():
        if len(errors) > MOST_ERRORS:
            break
        with _collected(errors), errors_in(f"step {number}"):
            if typed in _FILE_KEYS:
                raise InputError(
                    f"{typed} belongs to the whole lesson: put it above the first step"
                )
            key = _new_key(typed, STEP_KEYS, fields)
            with errors_in(key):
                fields[key] = STEP_KEYS[key](value)
            for warning in value_warnings(key, value):
                warn(f"step {number}: {warning}")
    step = Step(**fields)
    if len(fields) == len(table):
        with _collected(errors), errors_in(f"step {number}"):
            if "moves" in fields and "keyframes" in fields:
                raise InputError("has both moves and keyframes: give each a step of its own")
            _check_answers(step)
    return step


def _new_key(typed: str, known: Collection[str], given: Collection[str]) -> str:
    key = choose(typed, known, "key")
    if key in given:
        raise InputError(f"{key} is given twice: keep one")
    return key


def _check_answers(step: Step) -> None:
    if step.answer is None:
        if step.mistakes or step.revisit or step.angles:
            raise InputError("has angles, mistakes or revisit, but no answer: add the right one")
        return
    if not step.ask:
        raise InputError('has an answer, but no question: add ask = "…"')
    kind = kind_of(step.answer)
    if step.angles and kind is not (Kind.NUMBER if step.angles is True else Kind.POINT):
        raise InputError(
            f"angles: the answer is {kind.value}: write angles = true for one number, "
            'or the axes for three, as in angles = "ZYX"'
        )
    for number, mistake in enumerate(step.mistakes, 1):
        if kind_of(mistake.answer) is not kind:
            raise InputError(f"mistakes: number {number} must be {kind.value}, as answer is")


def _check_formulas(lesson: Lesson, warn: Warn, errors: list[str]) -> None:
    """Check them by parsing alone, which is far quicker than typesetting."""
    texts = lesson.texts_with_markup
    formulas = [(place, tex) for place, text in texts for tex in formulas_in(text)]
    if not formulas:
        return
    if len(formulas) > MOST_FORMULAS:
        raise InputError(
            f"has {len(formulas):,} formulas, over the limit of {MOST_FORMULAS:,}: split it"
        )
    # Imported late, because only a lesson with formulas needs the TeX parser.
    from camdemo.board.tex_warnings import formula_warnings

    for place, tex in formulas:
        where = f"{place}: the formula {quoted(tex.source)}"
        with _collected(errors), errors_in(where):
            for warning in formula_warnings(*tex):
                warn(f"{where}: {warning}")


def _check_races(
    tables: Sequence[Mapping[str, object]], steps: Sequence[Step], errors: list[str]
) -> None:
    has_race = False
    for number, (table, step) in enumerate(zip(tables, steps, strict=True), 1):
        ends_race = any((step.fresh, step.reset, step.pose, step.position, step.before, step.moves))
        # Keyframes with an error have been reported already.
        has_race = bool(step.keyframes) or "keyframes" in table or (has_race and not ends_race)
        if step.t is not None and not has_race:
            errors.append(
                f"step {number}: t needs a race: add keyframes to this step, "
                "or to an earlier one with no fresh, reset, pose, position, before or moves between"
            )
