"""Marks as text for a terminal: one program in full, or a line for each of a class."""

import re
import textwrap
from collections.abc import Iterator

from camdemo.check.grading.verdicts import Marks, Verdict
from camdemo.check.process.replies import printable

_INDENT = " " * 7


def headline(marks: Marks) -> str:
    name = printable(marks.program)
    if marks.fault:
        return f"{name}: {marks.fault}"
    counts = (f"{len(marks.named(verdict))} {verdict.value}" for verdict in Verdict)
    return f"{name}: {', '.join(counts)}"


def one_line(marks: Marks) -> str:
    if marks.fault or marks.fix_first is None:
        return headline(marks)
    first = marks.fix_first
    return f"{headline(marks)}. Fix first: {first} ({marks.findings[first].mistake})"


def in_full(marks: Marks, width: int) -> str:
    if marks.fault:
        return _filled(headline(marks), width, "", "")
    lines = [headline(marks), ""]
    for verdict in (Verdict.RIGHT, Verdict.TODO):
        if names := marks.named(verdict):
            lines.append(_filled(", ".join(names), width, verdict.value.ljust(len(_INDENT))))
    wrong = sorted(marks.named(Verdict.WRONG), key=lambda name: bool(marks.likely_causes_of(name)))
    for name in wrong:
        lines += _wrong(name, marks, width)
    return "\n".join([*lines, "", _filled(_next_step(marks), width, "", "")])


def message(name: str, marks: Marks) -> str:
    """All that is said of one function, on one line."""
    paragraphs = marks.findings[name].paragraphs
    if marks.fault or not paragraphs:
        return marks.fault
    said = []
    for mistake, case, outcome, cause in paragraphs:
        evidence = f"{case} {outcome}. " if case else ""
        said.append(f"{mistake}: {evidence}{cause}")
    if causes := marks.likely_causes_of(name):
        said.append(f"Fix {' and '.join(causes)} first: that may be the cause.")
    return " | ".join(said)


def _wrong(name: str, marks: Marks, width: int) -> Iterator[str]:
    paragraphs = marks.findings[name].paragraphs
    causes = marks.likely_causes_of(name)
    follows = f" (may be caused by {' and '.join(causes)})" if causes else ""
    yield _filled(f"{name}: {', '.join(p.mistake for p in paragraphs)}{follows}", width, "wrong  ")
    shown = set()
    for _, case, outcome, cause in paragraphs:
        if case and (case, outcome) not in shown:
            shown.add((case, outcome))
            fits = len(f"{_INDENT}{case} {outcome}") <= width
            parts = [f"{case} {outcome}"] if fits else [case, outcome]
            if len(_INDENT + outcome) > width:
                got, _, expected = outcome.rpartition("; ")
                parts[1:] = got, expected
            yield from (_filled(part, width) for part in parts)
        yield _filled(cause, width)


def _next_step(marks: Marks) -> str:
    wrong = marks.named(Verdict.WRONG)
    todo = marks.named(Verdict.TODO)
    if first := marks.fix_first:
        if partners := marks.partners_of(first):
            other = partners[0]
            return (
                f"Fix {first} or {other} first. If one calls the other, start with the one called."
            )
        callers = [name for name in wrong if first in marks.likely_causes_of(name)]
        if callers:
            return f"Fix {first} first: it is probably called by {', '.join(callers)}."
        return f"Fix {first} first."
    if todo:
        return f"Write {todo[0]} next."
    return f"All {len(marks.findings)} are right. Use --mine to see your camera beside ours."


def _filled(text: str, width: int, first: str = _INDENT, rest: str = _INDENT) -> str:
    # A command stays on one line, so that it can be copied.
    text = re.sub(r"camdemo --lesson \S+", lambda command: command[0].replace(" ", "\0"), text)
    filled = textwrap.fill(
        text, width, initial_indent=first, subsequent_indent=rest, break_on_hyphens=False
    )
    return filled.replace("\0", " ")
