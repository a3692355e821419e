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

WINDOW = (960, 840)
WIDTH = 500  # of a file


def figure_pictures(page: Path) -> Iterator[tuple[str, Image.Image]]:
    """One for each figure, and one for the page's own example of marks."""
    example = re.findall(r"(?s)```toml\n(.*?)```", page.read_text(encoding="utf-8"))[0]
    # The Euler camera is on the left, and an example's own method is on the right.
    sides = {
        name: Show.RIGHT if each.example.keyframes else Show.LEFT for name, each in FIGURES.items()
    }
    demos = {name: Demo(Settings(show=side), figure=name) for name, side in sides.items()}
    for demo in demos.values():
        demo.show_example()
    demos["marks"] = Demo(lesson=lesson_of(tomllib.loads(example), "marks", print))
    with image_renderer(WINDOW) as photograph:
        for name, demo in demos.items():
            *_, still = playback.stills(demo, for_file=True)
            screen = Screen(still, WINDOW)
            area = screen.viewports()[0].area
            box = (0, area.y, WINDOW[0], screen.layout.caption_bar.y)
            picture = photograph(still).crop(box)
            height = picture.height * WIDTH // picture.width
            yield name, picture.resize((WIDTH, height), Image.Resampling.LANCZOS)
