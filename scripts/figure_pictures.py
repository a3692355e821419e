"""The small pictures of docs/figures.md. `pictures.py` calls this."""

import re
import tomllib
from collections.abc import Iterator, Mapping
from pathlib import Path

from PIL import Image

from camdemo.demo import playback
from camdemo.demo.demo import Demo
from camdemo.export.pictures import image_renderer
from camdemo.figures import FIGURES
from camdemo.lessons.lesson_file import lesson_of
from camdemo.render.screen import Screen

WINDOW = (1280, 720)
# Of the part of the window that is kept, and of the file.
CROPPED_WIDTH = 760
WIDTH = 500
RACE = {"keyframes": ["y0", "x40 y110"], "t": 0.5}
# The rest of the step that shows each figure.
STEPS: Mapping[str, Mapping[str, object]] = {
    "lost-axis": {"pose": "y55"},
    "rings": {"pose": "x25 y35 z20"},
    "complex-plane": {"pose": "z60", "point": [1.5, 0.5, 0]},
    "rodrigues": {"pose": "y160", "point": [0.9, 0.8, 0.7], "viewpoint": [0, 27]},
    "mirrors": {"pose": "y150", "point": [0.97, 0, -0.26], "viewpoint": [0, 55]},
    "average": {"keyframes": ["y0", "z100"], "t": 0.5, "viewpoint": [-12, 12]},
    "two-poses": RACE,
    "world-moves": {"pose": "x-15 y20", "position": [0, 1.7, -1.2], "viewpoint": [-75, 20]},
    "latitude": {"pose": "x-40 y40"},
    "coordinates": {"pose": "z15", "point": [0.48, 0.64, 0.6], "viewpoint": [-28, 18]},
    "rates": {"pose": "y50", "point": [2.5, 2, 1], "viewpoint": [5, 38]},
    "rotation-ball": {"pose": "y70"},
    "belt": {"moves": "x360", "viewpoint": [-15, 25]},
    "bezier": {
        "methods": ["bezier", "bezier"],
        "keyframes": ["y-70", "x90", "y80 z30"],
        "t": 0.55,
    },
}


def figure_pictures(page: Path) -> Iterator[tuple[str, Image.Image]]:
    """One for each figure, and one for the page's own example of marks."""
    example = re.findall(r"(?s)```toml\n(.*?)```", page.read_text(encoding="utf-8"))[0]
    steps = {name: {"figure": name, **STEPS[name]} for name in FIGURES}
    steps["marks"] = tomllib.loads(example)["step"][0]
    with image_renderer(WINDOW) as photograph:
        for name, step in steps.items():
            table = {"step": [{"show": "left", "methods": ["slerp", "slerp"], **step}]}
            *_, still = playback.stills(Demo(lesson=lesson_of(table, name, print)), for_file=True)
            screen = Screen(still, WINDOW)
            area = screen.viewports()[0].area
            left = (WINDOW[0] - CROPPED_WIDTH) // 2
            box = (left, area.y, left + CROPPED_WIDTH, screen.layout.caption_bar.y)
            picture = photograph(still).crop(box)
            height = picture.height * WIDTH // picture.width
            yield name, picture.resize((WIDTH, height), Image.Resampling.LANCZOS)
