"""Grades as text for a terminal: one program in full, or a line for each of a class."""

import re
import textwrap
from collections.abc import Iterator, Sequence

from camdemo.check.conventions import Conventions
from camdemo.check.exercises import EXERCISES
from camdemo.check.grading.observations import in_words
from camdemo.check.grading.verdicts import Grades, Verdict
from camdemo.check.process.replies import FileReading, printable
from camdemo.check.python_runner.public_functions import CONNECTOR

_INDENT = " " * 7
_MOST_NAMED = 60


_WHAT_TO_DO = (
    "To have one judged, paste a connector at the end of the file, and check it again. Name it "
    f"{CONNECTOR} and the job that your function does, and make it call yours. The jobs, and what "
    "each returns:"
)


def headline(grades: Grades) -> str:
    name = printable(grades.program)
    if grades.error:
        return f"{name}: {grades.error}"
    counts = (f"{len(grades.named(verdict))} {verdict.value}" for verdict in Verdict)
    return f"{name}: {', '.join(counts)}"


def one_line(grades: Grades) -> str:
    said = [headline(grades)]
    if not grades.error and (first := grades.fix_first):
        said.append(f"Fix first: {first} ({grades.findings[first].mistake})")
    if grades.not_judged:
        said.append(f"Not judged: {len(grades.not_judged)} of its own functions")
    return ". ".join(said)


def in_full(grades: Grades, width: int) -> str:
    if grades.error:
        return _filled(headline(grades), width, "", "")
    lines = list(_how_it_was_read(grades.reading, width)) if grades.reading else []
    lines += [headline(grades), ""]
    wrong = sorted(
        grades.named(Verdict.WRONG), key=lambda name: bool(grades.likely_causes_of(name))
    )
    for name in wrong:
        lines += _wrong(name, grades, width)
    for verdict in (Verdict.RIGHT, Verdict.TODO):
        lines += _without_mistakes(verdict, grades, width)
    lines += _lessons_for(grades.named(Verdict.TODO), width)
    if grades.not_judged:
        lines += ["", *_how_to_connect(grades, width)]
    advice = f"{_next_step(grades)} {_other_convention(grades)}".strip()
    lines += ["", _filled(advice, width, "", "")]
    if todo := grades.named(Verdict.TODO):
        lines.append(f"Not judged: {len(todo)} of {len(grades.findings)} functions.")
    return "\n".join(lines)


def message(name: str, grades: Grades) -> str:
    """Return all that is said of one function, on one line."""
    if grades.error:
        return grades.error
    said = []
    for each in grades.findings[name].paragraphs:
        prints = f"It printed: {' / '.join(each.printed)}" if each.printed else ""
        said.append(" ".join(filter(None, (f"{each.mistake}:", each.evidence, each.cause, prints))))
    causes = grades.likely_causes_of(name)
    if said and causes:
        said.append(f"Fix {in_words(causes)} first: that may be the cause.")
    said.append(grades.findings[name].note)
    if grades.reading:
        function = grades.reading.functions.get(name)
        if function and function.call:
            said.append(f"{_read_as(grades.reading)}; {name} = {function.call}")
    return " | ".join(filter(None, said))


def _how_it_was_read(reading: FileReading, width: int) -> Iterator[str]:
    yield _filled(_read_as(reading), width, "", "  ")
    line = ""
    for name, function in reading.functions.items():
        if function.call:
            entry = f"{name} = {function.call}"
            if line and len(f"{line}    {entry}") > width:
                yield line
                line = ""
            line = f"{line}    {entry}" if line else f"  {entry}"
    if line:
        yield line
    if reading.constructor:
        limit = " So only normalize is tried with other lengths." if reading.only_unit else ""
        yield _filled(reading.constructor + limit, width, "", "")
    yield ""


def _read_as(reading: FileReading) -> str:
    units = {name: each.unit for name, each in reading.functions.items() if each.unit}
    orders = {name: each.order for name, each in reading.functions.items() if each.order}
    angles = f"angles in {_mostly(units)}" if units else "no angles judged"
    order = f", Euler order {_mostly(orders)}" if orders else ""
    return f"Read as: {reading.quaternion}, {angles}{order}"


def _mostly(by_function: dict[str, str]) -> str:
    """Return a summary such as "radians (degrees in to_euler)"."""
    values = list(by_function.values())
    usual = max(values, key=values.count)
    others = [f"{value} in {name}" for name, value in by_function.items() if value != usual]
    return f"{usual} ({', '.join(others)})" if others else usual


def _without_mistakes(verdict: Verdict, grades: Grades, width: int) -> Iterator[str]:
    """List first those with nothing more to say, and then a line for each note."""
    heading = verdict.value.ljust(len(_INDENT))
    names_by_note: dict[str, list[str]] = {"": []}
    for name in grades.named(verdict):
        names_by_note.setdefault(grades.findings[name].note, []).append(name)
    for note, names in names_by_note.items():
        if names:
            yield _filled(", ".join(names) + (f": {note}" if note else ""), width, heading)


def _wrong(name: str, grades: Grades, width: int) -> Iterator[str]:
    paragraphs = grades.findings[name].paragraphs
    causes = grades.likely_causes_of(name)
    follows = f" (may be caused by {in_words(causes)})" if causes else ""
    yield _filled(f"{name}: {', '.join(p.mistake for p in paragraphs)}{follows}", width, "wrong  ")
    shown = set()
    for _, case, outcome, cause, printed, _ in paragraphs:
        if case and (case, outcome) not in shown:
            shown.add((case, outcome))
            fits = len(f"{_INDENT}{case} {outcome}") <= width
            parts = [f"{case} {outcome}"] if fits else [case, outcome]
            if len(_INDENT + outcome) > width:
                got, _, expected = outcome.rpartition("; ")
                parts[1:] = got, expected
            yield from (_filled(part, width) for part in parts)
            yield from (f"{_INDENT}It printed: {line}" for line in printed[:1])
            yield from (f"{_INDENT}{' ' * len('It printed:')} {line}" for line in printed[1:])
        yield _filled(cause, width)
    if note := grades.findings[name].note:
        yield _filled(note, width)


def _lessons_for(names: Sequence[str], width: int) -> Iterator[str]:
    by_lesson: dict[str, list[str]] = {}
    for name in names:
        by_lesson.setdefault(EXERCISES[name].lesson, []).append(name)
    if by_lesson:
        parts = (f"--lesson {lesson} for {in_words(each)}" for lesson, each in by_lesson.items())
        yield _filled(f"See: camdemo {'; '.join(parts)}", width)


def _how_to_connect(grades: Grades, width: int) -> Iterator[str]:
    names = [_with_misnamed_connector(name) for name in grades.not_judged[:_MOST_NAMED]]
    if grades.not_judged[_MOST_NAMED:]:
        names.append("...")
    yield _filled(f"In the file, but not judged: {', '.join(names)}", width, "", "  ")
    yield _filled(_WHAT_TO_DO, width, "", "")
    jobs = map(_non_breaking, _jobs(grades.conventions))
    yield _filled("; ".join(jobs), width, "  ", "  ")
    yield _filled(_about_the_numbers(grades.conventions), width, "", "")
    yield ""
    yield from _example_connectors(grades.conventions)


def _next_step(grades: Grades) -> str:
    wrong = grades.named(Verdict.WRONG)
    todo = grades.named(Verdict.TODO)
    if first := grades.fix_first:
        if partners := grades.partners_of(first):
            other = partners[0]
            return (
                f"Fix {first} or {other} first. If one calls the other, start with the one called."
            )
        callers = [name for name in wrong if first in grades.likely_causes_of(name)]
        if callers:
            return f"Fix {first} first: it is probably called by {', '.join(callers)}."
        return f"Fix {first} first."
    if grades.reading and not grades.named(Verdict.RIGHT):
        return "No function could be judged. Begin with the note on multiply."
    if grades.reading and todo:
        return "Every function that was judged is right. Read what is said of the others."
    if grades.findings["multiply"].is_absent and not grades.named(Verdict.RIGHT):
        return (
            "If the file has a product, give it a usual name, such as quat_multiply. "
            "To begin with empty functions, run: camdemo --exercise mine.py"
        )
    if begun := [name for name in todo if grades.findings[name].note]:
        return f"Finish {begun[0]} next."
    if todo:
        return f"Write {todo[0]} next."
    return f"All {len(grades.findings)} are right. Use --mine to see your camera beside ours."


def _other_convention(grades: Grades) -> str:
    """The flag may only have been forgotten."""
    if grades.better_convention is None:
        return ""
    meant, explained = grades.better_convention
    change = f"use {meant.flag}" if meant.flag else "leave out --convention"
    return (
        f"Another convention explains the answers of {in_words(explained)} better. "
        f"If you meant {meant.components} and {meant.unit}, {change}."
    )


def _non_breaking(text: str) -> str:
    """`_filled` keeps it on one line."""
    return text.replace(" ", "\0")


def _filled(text: str, width: int, first: str = _INDENT, rest: str = _INDENT) -> str:
    # A command stays on one line, so that it can be copied.
    text = re.sub(
        r'(camdemo )?--(lesson|exercise|convention) \S+|("[^"]+"|\S+) -m pip install \S+'
        r"|from __future__ import annotations",
        lambda command: _non_breaking(command[0]),
        text,
    )
    filled = textwrap.fill(
        text,
        width,
        initial_indent=first,
        subsequent_indent=rest,
        break_on_hyphens=False,
        break_long_words=False,
    )
    return filled.replace("\0", " ")


def _with_misnamed_connector(name: str) -> str:
    """A connector that was not judged may only be misnamed."""
    job = name.removeprefix(CONNECTOR)
    return f"{name} ({job} is no job)" if job != name and job not in EXERCISES else name


def _jobs(conventions: Conventions) -> Iterator[str]:
    for name, exercise in EXERCISES.items():
        if exercise.is_function:
            _, parameters, results = exercise.signature
            listed = ", ".join(parameters).replace("degrees", conventions.numbers.unit)
            yield f"{name}({listed}): {' and '.join(kind.name for kind in results)}"


def _about_the_numbers(conventions: Conventions) -> str:
    numbers = conventions.numbers
    return (
        "However the rest of the file was read, a connector gets and returns plain numbers: "
        f"quaternions as [{numbers.components}], angles in {numbers.unit}, and matrices as rows. "
        f"Euler angles are (x, y, z) in order {conventions.order}, or in that of --order. "
        "Keep the one of these two examples that is nearer, and change it:"
    )


def _example_connectors(conventions: Conventions) -> list[str]:
    numbers = conventions.numbers
    angle = "radians" if numbers.radians else "math.radians(degrees)"
    parts = ", ".join(f"q.{letter}" for letter in numbers.components.split(", "))
    return [
        "import math",
        f"def {CONNECTOR}axis_angle_matrix(axis, {numbers.unit}):",
        f"    return your_function(axis, {angle})",
        "",
        f"def {CONNECTOR}multiply(a, b):",
        "    q = YourClass(*a)",
        "    q *= YourClass(*b)",
        f"    return {parts}",
    ]
