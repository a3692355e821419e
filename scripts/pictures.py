"""Remake the pictures of the README and the docs: python scripts/pictures.py"""

import subprocess
import sys
import tempfile
from pathlib import Path

import environment

FOLDER = environment.ROOT / "docs" / "pictures"
LOCK = ("--moves", "y90 x30 z-30")
ALONE = ("--cameras", "quat,quat", "--show", "left")
PICTURES = {
    "lock.png": (*LOCK, "--focus", "model"),
    "lock.gif": (*LOCK, "--size", "1024x576", "--fps", "15"),
    "board.png": ("--lesson", "conversions", "--step", "2"),
    "rodrigues.png": ("--lesson", "half-angle", "--step", "2"),
    "race.png": ("--keyframes", "y-70", "x-170 y20 z160"),
    "circle.png": (*ALONE, "--focus", "circle", "--moves", "y60"),
    "sandwich.png": (*ALONE, "--focus", "sandwich", "--pose", "90 about y", "--viewpoint", "20,25"),
}
UPDATE = ("--moves", "y90 x15", "--focus", "update")


def make(path: Path, flags: tuple[str, ...]) -> Path:
    subprocess.run([sys.executable, "-m", "camdemo", *flags, "--output", path], check=True)
    return path


def answer_boxes(path: Path) -> None:
    """Draw an answer with one wrong number. No flag types an answer."""
    from camdemo.demo.actions import Command, Typed
    from camdemo.demo.demo import Demo
    from camdemo.export.pictures import image_renderer
    from camdemo.lessons.library import built_in_lesson
    from camdemo.render.screen import Screen

    demo = Demo(lesson=built_in_lesson("half-angle"))
    demo.go_to_step(7)
    demo.press(Typed("1/2 sqrt(3)/6 0.75 1/sqrt(3)"))
    demo.press(Command.ENTER)
    size = (1024, 768)
    top = Screen(demo.snapshot(), size).layout.caption_bar.y
    with image_renderer(size) as photograph:
        photograph(demo.snapshot()).crop((0, top, *size)).save(path, optimize=True)


def main() -> None:
    environment.enter(__file__)
    from figure_pictures import figure_pictures
    from PIL import Image

    for name, flags in PICTURES.items():
        make(FOLDER / name, flags)
    answer_boxes(FOLDER / "boxes.png")
    with tempfile.TemporaryDirectory() as scratch:
        update = make(Path(scratch, "update.png"), UPDATE)
        four = (FOLDER / "lock.png", update, FOLDER / "circle.png", FOLDER / "sandwich.png")
        sheet = Image.new("RGB", (2 * 964 - 4, 2 * 544 - 4), "white")
        for number, path in enumerate(four):
            with Image.open(path) as picture:
                smaller = picture.resize((960, 540), Image.Resampling.LANCZOS)
            sheet.paste(smaller, (number % 2 * 964, number // 2 * 544))
    sheet.save(FOLDER / "focuses.png", optimize=True)
    for name, small in figure_pictures(FOLDER.parent / "figures.md"):
        small.save(FOLDER / f"figure-{name}.png", optimize=True)
    for path in sorted(FOLDER.iterdir()):
        print(f"{path.name}: {path.stat().st_size / 1e6:.2f} MB")


if __name__ == "__main__":
    main()
