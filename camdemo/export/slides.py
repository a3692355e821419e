"""`--output slides.pdf`: a page for each click of one lesson, or of the whole course."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from camdemo.demo import playback
from camdemo.export.chapters import Chapter, progress_through
from camdemo.export.pdf import PdfPage, write_pdf
from camdemo.export.pictures import image_renderer
from camdemo.lessons.course import COURSE_TITLE
from camdemo.lessons.lesson import Lesson
from camdemo.lessons.player import Slide
from camdemo.render.screen import Screen


def write_slides(path: Path, chapters: Sequence[Chapter], size: tuple[int, int]) -> None:
    is_course = len(chapters) > 1
    with image_renderer(size) as render, progress_through(chapters, "page") as progress:

        def slides() -> Iterator[PdfPage]:
            for chapter in chapters:
                stills = playback.stills(chapter.demo, for_file=True)
                for slide, still in zip(chapter.player.slides_left, stills, strict=True):
                    texts = Screen(still, size).texts_to_copy()
                    bookmark = _bookmark(chapter.lesson, slide, is_course)
                    yield PdfPage(render(still), texts, bookmark)
                    progress.update()

        write_pdf(path, slides(), COURSE_TITLE if is_course else chapters[0].lesson.title)


def _bookmark(lesson: Lesson, slide: Slide, is_course: bool) -> str:
    """A step's bookmark is on its first page, so that it does not give the answer away."""
    step = lesson.steps[slide.step]
    if step.ask and not slide.is_question:
        return ""
    if is_course:
        return "" if slide.step else lesson.title
    words = step.ask or step.say
    return f"{slide.step + 1}. {words}" if words else f"Step {slide.step + 1}"
