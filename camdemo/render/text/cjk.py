"""Chinese, Japanese and Korean: the system's fonts for them, and where their lines may break."""

import os
import re
import shutil
import subprocess
import sys
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

_CHARACTERS = (
    "\u1100-\u11ff\u2e80-\u9fff\uac00-\ud7ff\uf900-\ufaff\uff00-\uffef\U00020000-\U0003ffff"
)
_NEVER_FIRST = (
    "\u3001\u3002\uff0c\uff0e\uff1a\uff1b\uff01\uff1f\uff09\u300d\u300f\u3011\u300b\u30fc,.:;!?)"
)
_NEVER_LAST = "\uff08\u300c\u300e\u3010\u300a("
# Beside such a character, but never before a full stop or after an opening bracket.
_BREAK = (
    rf"(?:(?<=[{_CHARACTERS}])(?=\S)|(?<=\S)(?=[{_CHARACTERS}]))"
    rf"(?![{_NEVER_FIRST}])(?<![{_NEVER_LAST}])"
)

# Of each language, as fontconfig and HTML name it: the fonts that Windows and macOS have for it.
_SYSTEM_FONTS = {
    "zh-cn": ("msyh.ttc", "simsun.ttc", "Hiragino Sans GB.ttc"),
    "zh-tw": ("msjh.ttc", "STHeiti Medium.ttc"),
    "ja": ("YuGothM.ttc", "msgothic.ttc", "ヒラギノ角ゴシック W3.ttc"),
    "ko": ("malgun.ttf", "AppleSDGothicNeo.ttc"),
}
# This one has all four languages' characters.
_NOTO = "NotoSansCJKsc-Regular.otf"
_LAST_RESORTS = (_NOTO, "Supplemental/Arial Unicode.ttf")

TO_INSTALL = {
    "win32": "add the language in Windows' settings",
    "darwin": f"install the font file {_NOTO}, of Noto Sans CJK",
}.get(
    sys.platform, "install a font for them (on Debian or Ubuntu: sudo apt install fonts-noto-cjk)"
)
_FONTCONFIG_TIMEOUT = 10  # seconds


class FontFile(NamedTuple):
    path: Path
    # One file may hold a face for each language.
    face_index: int = 0


def is_cjk(character: str) -> bool:
    return bool(re.match(f"[{_CHARACTERS}]", character))


def pieces(text: str) -> list[str]:
    """Split the text where a line may break."""
    # The pattern takes over 10 ms to compile, so text without such characters never needs it.
    return re.split(_BREAK, text) if _may_break(text) else [text]


def places_to_break(text: str, end: int) -> list[int]:
    matches = re.compile(_BREAK).finditer(text, 0, end) if _may_break(text) else ()
    return [match.start() for match in matches]


def _may_break(text: str) -> bool:
    return any(each >= "\u2e80" or "\u1100" <= each <= "\u11ff" for each in text)


@lru_cache(maxsize=16)
def language_of(*texts: str) -> str:
    """Guess the language, or return "". The four share characters, but draw them differently."""
    text = "".join(texts)
    if not _may_break(text):
        return ""
    if re.search("[\u3041-\u30fa]", text):
        return "ja"
    if re.search("[\uac00-\ud7a3]", text):
        return "ko"
    characters = "".join(re.findall("[\u4e00-\u9fff]", text))
    simplified, traditional = (
        len(characters.encode(each, "ignore")) for each in ("gb2312", "big5")
    )
    return "zh-tw" if traditional > simplified else "zh-cn" if characters else ""


@cache
def system_fonts(language: str = "") -> tuple[FontFile, ...]:
    """List the fonts, with that language's first."""
    windows = Path(os.environ.get("WINDIR", "C:/Windows")) / "Fonts"
    own = Path(os.environ.get("HOME", "/")) / "Library" / "Fonts"
    folders = (windows, Path("/System/Library/Fonts"), Path("/Library/Fonts"), own)
    files: list[FontFile] = []
    for each in sorted(_SYSTEM_FONTS, key=lambda other: other != language):
        files += (FontFile(folder / name) for name in _SYSTEM_FONTS[each] for folder in folders)
        files += _from_fontconfig(each)
    files += (FontFile(folder / name) for name in _LAST_RESORTS for folder in folders)
    return tuple(file for file in dict.fromkeys(files) if file.path.is_file())


@cache
def _from_fontconfig(language: str) -> list[FontFile]:
    program = shutil.which("fc-match")
    if program is None:
        return []
    try:
        found = subprocess.check_output(
            [program, "--format=%{index} %{file}", f"sans-serif:lang={language}"],
            stderr=subprocess.DEVNULL,
            timeout=_FONTCONFIG_TIMEOUT,
        )
        index, _, path = os.fsdecode(found).partition(" ")
        return [FontFile(Path(path), int(index))]
    except (OSError, ValueError, subprocess.SubprocessError):
        return []
