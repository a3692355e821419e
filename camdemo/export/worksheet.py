"""A set of questions as text: a worksheet in Markdown, or a lesson file to edit."""

from collections.abc import Callable, Iterator
from pathlib import Path

import tomlkit

from camdemo.export.atomic import replacing_with_backup
from camdemo.practice.question_set import CONVENTIONS, HOMEWORK, QuestionSet


def as_markdown(questions: QuestionSet, with_solutions: bool = True) -> str:
    text = "\n\n".join(_paragraphs(questions, with_solutions))
    # LaTeX has no degree sign in a formula, and its older versions have no minus sign in prose.
    return text.replace("°", r"^\circ").replace("−", "-") + "\n"


def _paragraphs(questions: QuestionSet, with_solutions: bool) -> Iterator[str]:
    numbered = list(enumerate(questions.questions, 1))
    yield f'---\ntitle: "{questions.title if with_solutions else HOMEWORK}"\n---'
    yield " ".join(CONVENTIONS)
    if with_solutions:
        yield f"To work these questions on screen, run `{questions.command}`."
    yield "# Questions"
    for number, question in numbered:
        yield f"## {number}. {question.title}"
        yield from question.given
        yield question.ask
    if not with_solutions:
        return
    # LaTeX starts a new page here, so that the questions can be printed alone.
    yield "```{=latex}\n\\newpage\n```"
    yield "# Solutions"
    for number, question in numbered:
        yield f"## Solution {number}"
        yield from question.solution
        yield question.say


def as_toml(questions: QuestionSet) -> str:
    values = questions.values()
    document = tomlkit.document()
    steps = tomlkit.aot()
    for key, value in values.items():
        if not isinstance(value, list):
            document[key] = value
            continue
        for step in value:
            table = tomlkit.table()
            table.update({name: _to_edit(name, item) for name, item in step.items()})
            steps.append(table)
        document.add(tomlkit.nl())
        document[key] = steps
    return tomlkit.dumps(document)


def _to_edit(key: str, value: object) -> object:
    """TeX keeps its single backslashes, and each mistake has one line."""
    if key in ("board", "solution"):
        return tomlkit.string(f"{value}\n", literal=True, multiline=True)
    if key == "mistakes" and isinstance(value, list):
        mistakes = tomlkit.array()
        for mistake in value:
            line = tomlkit.inline_table()
            line.update(mistake)
            mistakes.append(line)
        return mistakes.multiline(True)
    return value


def write_worksheet(
    questions: QuestionSet, path: Path, warn: Callable[[str], None], with_solutions: bool = True
) -> None:
    is_markdown = path.suffix.lower() == ".md"
    text = as_markdown(questions, with_solutions) if is_markdown else as_toml(questions)
    # Users edit these files.
    with replacing_with_backup(path, warn) as draft:
        draft.write_bytes(text.encode())
