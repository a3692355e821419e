"""Grades as text for a terminal: one program in full, or a line for each of a class."""

import re
import textwrap
from collections.abc import Iterator

from camdemo.check.exercises import EXERCISES
from camdemo.check.exercises.algebra import MULTIPLY
from camdemo.check.grading.observations import in_words
from camdemo.check.grading.verdicts import Grades, Verdict
from camdemo.check.process.replies import FileReading, printable
from camdemo.check.python_runner.public_functions import CONNECTOR

_INDENT = " " * 7
_MOST_LINES_OF_NAMES = 2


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


def _how_to_connect(grades: Grades, width: int) -> Iterator[str]:
    """Name what was not judged, and begin the connector for one of those."""
    names = ", ".join(_non_breaking(_with_misnamed_connector(name)) for name in grades.not_judged)
    lines = _filled(f"In the file, but not judged: {names}", width - len(" ..."), "", "  ").split(
        "\n"
    )
    yield "\n".join(lines[:_MOST_LINES_OF_NAMES]) + (" ..." if lines[_MOST_LINES_OF_NAMES:] else "")
    numbers = grades.conventions.numbers
    advice = (
        f"To have one judged, add a connector, named {CONNECTOR} and its job. It gets and returns "
        f"plain numbers: quaternions as [{numbers.components}], angles in {numbers.unit}, and "
        "matrices as rows. The jobs are the functions that camdemo --exercise new.py writes:"
    )
    yield _filled(advice, width, "", "")
    own, job = _likeliest_job(grades)
    _, parameters, results = EXERCISES[job].signature
    yield f"def {CONNECTOR}{job}({', '.join(parameters).replace('degrees', numbers.unit)}):"
    yield f"    return ...  # the {' and the '.join(kind.name for kind in results)}, from {own}"


def _likeliest_job(grades: Grades) -> tuple[str, str]:
    """Return a function that was not judged, and the job that its name suggests."""
    # Those that are still to do come first.
    jobs = [*grades.named(Verdict.TODO), *grades.findings]
    jobs = [job for job in jobs if EXERCISES[job].is_function] or [MULTIPLY.name]
    for own in grades.not_judged:
        letters = own.rpartition(".")[2].lower().replace("_", "")
        for job in jobs:
            names = EXERCISES[job].other_names
            is_same_way = ("from" in letters) == job.startswith("from")
            if names and is_same_way and re.search(names.usual, letters):
                return own, job
    return "your function", jobs[0]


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
        return f"No function could be judged. Begin with the note on {todo[0]}."
    if grades.reading and todo:
        return "Every function that was judged is right. Read what is said of the others."
    product = grades.findings.get(MULTIPLY.name)
    if product and product.is_absent and not grades.named(Verdict.RIGHT):
        return (
            "If the file has a product, give it a usual name, such as quat_multiply. "
            "To begin with empty functions, run: camdemo --exercise mine.py"
        )
    if todo:
        begun = [name for name in todo if grades.findings[name].note]
        verb, name = ("Finish", begun[0]) if begun else ("Write", todo[0])
        return f"{verb} {name} next. See: camdemo --lesson {EXERCISES[name].lesson}"
    if "Camera" not in grades.findings:
        return "Every function is right."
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
