"""`--output notes.html`: from lessons to the page. The templates escape all that they get."""

import base64
import io
import re
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

from fontTools import subset
from fontTools.ttLib import TTFont
from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from camdemo.board.colours import COLOURS
from camdemo.board.lines import Bold, Code, Link
from camdemo.board.text import parse_board
from camdemo.export.chapters import Chapter, progress_through
from camdemo.export.handout import board_html
from camdemo.export.handout.notes import LessonNotes, chunks_of, notes_on_problems, notes_on_steps
from camdemo.export.handout.pane_images import PanePictures
from camdemo.export.pictures import image_renderer
from camdemo.lessons.course import COURSE_TITLE
from camdemo.lessons.lesson import Lesson, Quiz
from camdemo.lessons.library import handout_text
from camdemo.practice.question_set import CONVENTIONS
from camdemo.render.text.cjk import language_of
from camdemo.render.text.fonts import INTER, formula_font
from camdemo.render.text.theme import THEMES
from camdemo.settings import ThemeName

# A browser sets a lone letter of a formula with one of these: italic Latin, h, and italic Greek.
_ITALICS = (*range(0x1D434, 0x1D468), 0x210E, *range(0x1D6E2, 0x1D71C))
_RADICAL = 0x221A

_PICTURE = re.compile(r'"data:image[^"]*"')


class IndexEntry(NamedTuple):
    term: str
    anchor: str
    # The number of its section or lesson, for a reader who has the page on paper.
    place: str


class References:
    """Where links lead. The templates add the pictures' numbers and the index as they go."""

    def __init__(self, lessons: Sequence[LessonNotes]) -> None:
        # For each target of a link: its anchor, and the page's name for it, if it has one.
        self._places: dict[str, tuple[str, str]] = {}
        is_course = len(lessons) > 1
        for place, lesson in enumerate(lessons, 1):
            for chunk in lesson.chunks:
                name = chunk.steps[0].origin.lesson.name
                if is_course:
                    self._places[name] = f"lesson-{place}", f"lesson {place}"
                elif chunk.title:
                    self._places.setdefault(name, (f"from-step-{chunk.steps[0].number}", ""))
            for step in lesson.steps:
                source, index = step.origin
                anchor = f"lesson-{place}-step-{step.number}"
                section = (
                    f"section {place}.{step.number}" if is_course else f"section {step.number}"
                )
                self._places.setdefault(source.name, (anchor, ""))
                self._places.setdefault(f"{source.name}:{index + 1}", (anchor, section))
        # 0 outside the lessons of a course.
        self._lesson = 0
        self._place = ""
        self._pictures = 0
        self._entries: dict[str, IndexEntry] = {}

    def begin_lesson(self, number: int) -> str:
        """Restart the picture numbers. Return "", since a template prints the result."""
        self._lesson = number
        self._place = str(number or "")
        self._pictures = 0
        return ""

    def begin_section(self, step: int) -> str:
        self._place = self.numbered(step)
        return self._place

    def begin_problem(self, number: int) -> str:
        self._place = f"Problem {self.numbered(number)}"
        return self._place

    def place_of(self, link: Link | None) -> tuple[str, str]:
        """Return its anchor and the words that replace its own. Either may be empty."""
        if link is None or link.target not in self._places:
            return "", ""
        anchor, words = self._places[link.target]
        return anchor, words if link.names_its_place else ""

    def numbered(self, number: int) -> str:
        return f"{self._lesson}.{number}" if self._lesson else str(number)

    def next_picture(self) -> str:
        self._pictures += 1
        return self.numbered(self._pictures)

    def anchor_if_new(self, bold: str) -> str:
        term = bold.strip(" .,:;")
        if not term or term.casefold() in self._entries:
            return ""
        entry = IndexEntry(term, f"term-{len(self._entries) + 1}", self._place)
        self._entries[term.casefold()] = entry
        return entry.anchor

    @property
    def index(self) -> list[IndexEntry]:
        return [self._entries[key] for key in sorted(self._entries)]


def text_font(text: str) -> str:
    return _data_url(INTER, map(ord, set(text)))


def mathematics_font(text: str) -> str:
    """Embed it, because few phones have a font that stretches brackets."""
    return _data_url(formula_font(), (*map(ord, set(text)), *_ITALICS, _RADICAL))


def _data_url(file: Path, characters: Iterable[int]) -> str:
    """Cut the font down to these characters, and return it as a data URL."""
    options = subset.Options(layout_features=["kern", "ssty"], hinting=False)
    # The names hold its copyright and licence.
    options.name_IDs = ["*"]
    subsetter = subset.Subsetter(options)
    subsetter.populate(unicodes=characters)
    data = io.BytesIO()
    with TTFont(file, recalcTimestamp=False) as font:
        subsetter.subset(font)
        font.flavor = "woff"
        font.save(data)
    return f"data:font/woff;base64,{base64.b64encode(data.getvalue()).decode()}"


def write_handout(path: Path, chapters: Sequence[Chapter], size: tuple[int, int]) -> None:
    theme = chapters[0].demo.snapshot().theme
    lessons = []
    with image_renderer(size) as render, progress_through(chapters, "step") as progress:
        pictures = PanePictures(render, size)
        for chapter in chapters:
            lesson = chapter.lesson
            steps = notes_on_steps(chapter.demo, pictures, progress.update)
            notes = LessonNotes(lesson.title, lesson.about, chapter.command, steps, chapter.lecture)
            chunks, problems = chunks_of(lesson, steps), notes_on_problems(lesson)
            lessons.append(notes._replace(chunks=chunks, problems=problems))
    if isinstance(chapters[0].lesson, Quiz):
        write_questions(path, lessons[0], theme)
    else:
        write_notes(path, COURSE_TITLE if len(lessons) > 1 else lessons[0].title, lessons, theme)


def write_notes(path: Path, title: str, lessons: Sequence[LessonNotes], theme: ThemeName) -> None:
    """Several lessons are the whole course, which has an opening and a closing of its own."""
    ends = {
        name: board_html.sections(parse_board(handout_text(name)))
        for name in ("opening", "closing")
    }
    _write(path, "notes.html", title, theme, lessons, **ends)


def write_questions(path: Path, notes: LessonNotes, theme: ThemeName) -> None:
    questions = [step for step in notes.steps if step.question]
    values = {"notes": notes, "conventions": CONVENTIONS, "steps": questions}
    _write(path, "worksheet.html", notes.title, theme, [notes], **values)


def write_problem_sheet(
    path: Path, lessons: Sequence[Lesson], theme: ThemeName, preface: Sequence[str] = ()
) -> None:
    """The page is given nothing but the problems' questions, so it can give nothing away."""
    sheets = [
        LessonNotes(
            lesson.title, "", "", (), problems=notes_on_problems(lesson, with_solutions=False)
        )
        for lesson in lessons
    ]
    title = COURSE_TITLE if len(lessons) > 1 else lessons[0].title
    _write(path, "problems.html", title, theme, sheets, preface=preface)


def _write(
    path: Path,
    template: str,
    title: str,
    theme: ThemeName,
    lessons: Sequence[LessonNotes],
    **values: object,
) -> None:
    templates = _templates(References(lessons))
    body = templates.get_template(template).render(title=title, lessons=lessons, **values)
    text = _PICTURE.sub("", body)
    page = templates.get_template("page.html").render(
        title=title,
        body=Markup(body),
        language=language_of(text) or "en",
        theme=theme.value,
        colours=_colours(theme),
        colours_on_paper=_colours(ThemeName.LIGHT),
        formula_colours=dict.fromkeys(COLOURS.values()),
        text_font=text_font(text),
        mathematics_font=mathematics_font(text) if "<math" in text else "",
    )
    path.write_text(page, encoding="utf-8", errors="replace", newline="\n")


def _templates(references: References) -> Environment:
    templates = Environment(
        loader=PackageLoader(__package__),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    templates.globals["references"] = references
    templates.filters |= {
        "mathml": board_html.as_mathml,
        "in_pieces": board_html.in_pieces,
        "at_links": board_html.at_links,
        "image_address": board_html.image_address,
        "blocks": board_html.blocks,
        "with_punctuation": board_html.with_punctuation,
    }
    templates.tests |= {
        "formula": lambda span: isinstance(span, board_html.Punctuated),
        "bold": lambda span: isinstance(span, Bold),
        "code": lambda span: isinstance(span, Code),
    }
    return templates


def _colours(name: ThemeName) -> dict[str, str]:
    theme = THEMES[name]
    colours = {each: theme.named(each, theme.ink) for each in COLOURS.values()}
    colours |= {"background": theme.background, "raised": theme.raised, "line": theme.line}
    return {each: f"#{bytes(colour).hex()}" for each, colour in colours.items()}
