"""From notes to the page. The templates escape all that they are given."""

import re
from collections.abc import Sequence
from pathlib import Path

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from camdemo.board.colours import COLOURS
from camdemo.board.text import Bold, Code, parse_board
from camdemo.export.handout import embedded_fonts
from camdemo.export.handout.blocks import Punctuated, blocks, sections, with_punctuation
from camdemo.export.handout.mathml import as_mathml, in_pieces
from camdemo.export.handout.notes import LessonNotes
from camdemo.export.handout.references import References
from camdemo.lessons.library import handout_text
from camdemo.practice.question_set import CONVENTIONS
from camdemo.render.text.cjk import language_of
from camdemo.render.text.theme import THEMES
from camdemo.settings import ThemeName

_PICTURE = re.compile(r'"data:image[^"]*"')


def write_notes(path: Path, title: str, lessons: Sequence[LessonNotes], theme: ThemeName) -> None:
    """Several lessons are the whole course, which has an opening and a closing of its own."""
    ends = {name: sections(parse_board(handout_text(name))) for name in ("opening", "closing")}
    _write(path, "notes.html", title, theme, lessons=lessons, **ends)


def write_questions(path: Path, notes: LessonNotes, theme: ThemeName) -> None:
    questions = [step for step in notes.steps if step.question]
    values = {"notes": notes, "conventions": CONVENTIONS, "steps": questions}
    _write(path, "worksheet.html", notes.title, theme, **values)


def _write(path: Path, template: str, title: str, theme: ThemeName, **values: object) -> None:
    templates = _templates()
    body = templates.get_template(template).render(title=title, **values)
    text = _PICTURE.sub("", body)
    page = templates.get_template("page.html").render(
        title=title,
        body=Markup(body),
        language=language_of(text) or "en",
        theme=theme.value,
        colours=_colours(theme),
        colours_on_paper=_colours(ThemeName.LIGHT),
        formula_colours=dict.fromkeys(COLOURS.values()),
        text_font=embedded_fonts.text_font(text),
        mathematics_font=embedded_fonts.mathematics_font(text) if "<math" in text else "",
    )
    path.write_text(page, encoding="utf-8", errors="replace", newline="\n")


def _templates() -> Environment:
    templates = Environment(
        loader=PackageLoader(__package__),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    templates.globals["references"] = References()
    templates.filters |= {
        "mathml": as_mathml,
        "in_pieces": in_pieces,
        "blocks": blocks,
        "with_punctuation": with_punctuation,
    }
    templates.tests |= {
        "formula": lambda span: isinstance(span, Punctuated),
        "bold": lambda span: isinstance(span, Bold),
        "code": lambda span: isinstance(span, Code),
    }
    return templates


def _colours(name: ThemeName) -> dict[str, str]:
    theme = THEMES[name]
    colours = {each: theme.named(each, theme.ink) for each in COLOURS.values()}
    colours |= {"background": theme.background, "raised": theme.raised, "line": theme.line}
    return {each: f"#{bytes(colour).hex()}" for each, colour in colours.items()}
