"""The links and images in a lesson's texts, looked up once so that parsing needs no files."""

import re
from collections.abc import Callable
from pathlib import Path, PureWindowsPath

from camdemo.board.lines import BoardImage
from camdemo.board.text import FENCED_CODE, IMAGE_LINE, LINK, marked_image, marked_link
from camdemo.errors import InputError, quoted
from camdemo.lessons.course import BUILT_IN, title_and_length

_IMAGE = re.compile(f"{FENCED_CODE.pattern}|{IMAGE_LINE}", re.MULTILINE)
# Code, formulas and images come first, so that what looks like a link in them is passed over.
_LINK = re.compile(
    rf"{_IMAGE.pattern}|`[^`\n]++`|\\\$|\$\$[^$]*+\$\$|\$[^$\n]++\$|{LINK}", re.MULTILINE
)


def with_links(text: str) -> str:
    return _LINK.sub(_marked_if_known, text) if "](#" in text else text


def _marked_if_known(link: re.Match[str]) -> str:
    target = re.fullmatch(r"([^:]+)(?::([1-9][0-9]{0,3}))?", link["target"] or "")
    if target is None or target[1] not in BUILT_IN:
        return link[0]
    name, step = target.groups()
    title, length = title_and_length(name)
    if step and int(step) > length:
        return link[0]
    place = f"step {step} of the lesson “{title}”" if step else f"the lesson “{title}”"
    words = link["label"].strip()
    return marked_link(target[0], words or place, names_its_place=not words)


def with_images(text: str, folder: Path, warn: Callable[[str], None]) -> str:
    def marked(line: re.Match[str]) -> str:
        if not line["file"]:
            return line[0]
        name = line["file"].strip()
        image = BoardImage(line[0], line["words"].strip())
        try:
            if PureWindowsPath(name).anchor or "://" in name:
                raise InputError("its path must start from the lesson’s folder: copy it there")
            image = image._replace(path=str(folder.absolute() / name))
            # Imported late, because only a lesson with images needs Pillow to be read.
            from camdemo.board.images import checked

            image = checked(image, folder)
        except InputError as error:
            warn(f"the image {quoted(name)} is shown as text, because {error}")
        return marked_image(image)

    return _IMAGE.sub(marked, text) if "![" in text else text
