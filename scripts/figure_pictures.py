"""The small pictures of docs/figures.md. `pictures.py` calls this."""

import re
import tomllib
from collections.abc import Iterator
from pathlib import Path

from PIL import Image

from camdemo.demo import playback
from camdemo.demo.demo import Demo
from camdemo.export.pictures import image_renderer
from camdemo.figures import FIGURES
from camdemo.lessons.lesson_file import lesson_of
from camdemo.render.screen import Screen
from camdemo.settings import Settings, Show

WINDOW = (1280, 720)
# Of the part of the window that is kept, and of the file.
CROPPED_WIDTH = 760
WIDTH = 500


def figure_pictures(page: Path) -> Iterator[tuple[str, Image.Image]]:
    """One for each figure, and one for the page's own example of marks."""
    example = re.findall(r"(?s)```toml\n(.*?)```", page.read_text(encoding="utf-8"))[0]
    demos = {name: Demo(Settings(show=Show.RIGHT), figure=name) for name in FIGURES}
    for demo in demos.values():
        demo.show_example()
    demos["marks"] = Demo(lesson=lesson_of(tomllib.loads(example), "marks", print))
    with image_renderer(WINDOW) as photograph:
        for name, demo in demos.items():
            *_, still = playback.stills(demo, for_file=True)
            screen = Screen(still, WINDOW)
            area = screen.viewports()[0].area
            left = (WINDOW[0] - CROPPED_WIDTH) // 2
            box = (left, area.y, left + CROPPED_WIDTH, screen.layout.caption_bar.y)
            picture = photograph(still).crop(box)
            height = picture.height * WIDTH // picture.width
            yield name, picture.resize((WIDTH, height), Image.Resampling.LANCZOS)
