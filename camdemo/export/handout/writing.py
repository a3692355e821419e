"""`--output notes.html`: one lesson, the whole course, or a worksheet."""

from collections.abc import Sequence
from pathlib import Path

from camdemo.board.text import parse_board
from camdemo.export.chapters import COURSE_TITLE, Chapter, progress_through
from camdemo.export.handout.figures import PanePictures
from camdemo.export.handout.notes import LessonNotes, notes_on_steps
from camdemo.export.handout.page import write_notes, write_questions
from camdemo.export.pictures import photographer
from camdemo.lessons.lesson import Quiz


def write_handout(path: Path, chapters: Sequence[Chapter], size: tuple[int, int]) -> None:
    theme = chapters[0].demo.snapshot().theme
    lessons = []
    with photographer(size) as photograph, progress_through(chapters, "step") as progress:
        pictures = PanePictures(photograph, size)
        for chapter in chapters:
            lesson = chapter.lesson
            steps = notes_on_steps(chapter.demo, pictures, progress.update)
            lessons.append(
                LessonNotes(
                    lesson.title,
                    lesson.about,
                    chapter.command,
                    steps,
                    chapter.lecture,
                    parse_board(lesson.notes),
                )
            )
    if isinstance(chapters[0].lesson, Quiz):
        write_questions(path, lessons[0], theme)
    else:
        write_notes(path, COURSE_TITLE if len(lessons) > 1 else lessons[0].title, lessons, theme)
