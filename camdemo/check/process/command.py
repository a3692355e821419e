"""From what the user typed for a program to the command that starts it. No shell sees it."""

import glob
import os
import re
import shlex
import shutil
import sys
from pathlib import Path
from typing import NamedTuple

from camdemo.errors import InputError, quoted

_PYTHON_RUNNER = Path(__file__).parents[1] / "python_runner" / "__main__.py"


_COMPILERS = {".cpp": "g++", ".cc": "g++", ".cxx": "g++", ".c": "gcc"}
_HEADERS = (".h", ".hpp", ".hh")
_INTERPRETERS = {".java": "java", ".js": "node", ".mjs": "node", ".cjs": "node"}

_MAIN = re.compile(r"\bmain\s*\(")
_COMMENT = re.compile(r"//[^\n]*|/\*.*?(\*/|\Z)", re.DOTALL)
# A program that answers requests must read its standard input somewhere.
_READS_INPUT = re.compile(r"\b(cin|stdin|scanf|getchar|System\.in|readFileSync|readline)\b")
_MOST_CHARACTERS = 1_000_000

_DOCS = 'See "Code in another language" in docs/write-your-own.md'
_THROUGH_STARTER = (
    "run camdemo --exercise mine.cpp, include your code in that file, and make each of its "
    f"functions call yours. {_DOCS}"
)


class CommandLine(NamedTuple):
    words: tuple[str, ...]
    # What is saved or rebuilt when the program changes.
    files: tuple[Path, ...]
    is_python: bool = False

    @property
    def newer_source(self) -> Path | None:
        """Return the source file, if it has changed since the program was compiled."""
        if not len(self.words) == len(self.files) == 1:
            return None
        (built,) = self.files
        source = _file(str(built.with_suffix(".cpp")))
        return source if source and source.stat().st_mtime > built.stat().st_mtime else None


def command_for(text: str) -> CommandLine:
    if not text.strip() or "\0" in text:
        raise InputError(f"{quoted(text)} is not the name of a program: try mine.py")
    if path := _file(text):
        return _for_file(path, text)
    if source := _file(f"{text}.cpp"):
        return _for_file(source, f"{text}.cpp")
    if os.path.isdir(text):  # noqa: PTH112 - unlike Path's, it never raises
        raise InputError(f"{quoted(text)} is a folder: name the programs in it, such as *.py")
    try:
        # Windows has backslashes in its paths, where other systems escape with them.
        words = [word.strip('"') for word in shlex.split(text, posix=os.name != "nt")]
    except ValueError as error:
        raise InputError(f"cannot read the command {quoted(text)}: {str(error).lower()}") from None
    program = words and (shutil.which(words[0]) or _file(words[0]))
    if not program:
        raise InputError(
            f"there is no file or program {quoted(text)}: check the name, "
            "or make a starter with --exercise mine.py"
        )
    words[0] = str(program)
    return CommandLine(tuple(words), tuple(filter(None, map(_file, words))))


def expand_wildcards(text: str) -> list[str]:
    """Return the programs that one argument names. No shell on Windows expands `*` or `?`."""
    has_wildcard = "*" in text or "?" in text
    if not has_wildcard or "\0" in text or _file(text):
        return [text]
    # Brackets stand for themselves, as they do on Windows.
    pattern = os.path.expanduser(text).replace("[", "[[]")  # noqa: PTH111
    matches = sorted(glob.glob(pattern))  # noqa: PTH207 - Path's takes no absolute pattern
    if matches:
        return matches
    try:
        # A command can have a wildcard of its own, as in "java -cp lib/* Mine".
        command_for(text)
    except InputError:
        raise InputError(
            f"no file matches {quoted(text)}: check the folder and the extension"
        ) from None
    return [text]


def _file(text: str) -> Path | None:
    names = [os.path.expanduser(text)]  # noqa: PTH111
    if os.name == "nt":
        names.append(f"{names[0]}.exe")
    return next((Path(name).absolute() for name in names if os.path.isfile(name)), None)  # noqa: PTH113


def _for_file(path: Path, text: str) -> CommandLine:
    suffix = path.suffix.lower()
    if suffix == ".py":
        # -P keeps the runner's own folder off its path, and -B leaves nothing beside the student's.
        words = (sys.executable, "-P", "-B", "-X", "utf8", str(_PYTHON_RUNNER), str(path))
        return CommandLine(words, (path,), is_python=True)
    if advice := _advice_for_source(path, text):
        raise InputError(advice)
    if not os.access(path, os.X_OK):
        raise InputError(
            f"{quoted(text)} is not a .py file or an executable: give its command in quotes, "
            'such as "java Mine.java"'
        )
    return CommandLine((str(path),), (path,))


def _advice_for_source(path: Path, text: str) -> str:
    """Say how to run a source file, or return "". `text` is its name as it was typed."""
    suffix = path.suffix.lower()
    if suffix in _COMPILERS or suffix in _HEADERS:
        return _for_compiled(path, text)
    if suffix not in _INTERPRETERS:
        return ""
    # A script that names its own interpreter runs as it is.
    if os.access(path, os.X_OK) and _source(path).startswith("#!"):
        return ""
    interpreter = _INTERPRETERS[suffix]
    if _READS_INPUT.search(_source(path)):
        command = f"{interpreter} {shlex.quote(text)}"
        return f'{quoted(text)} needs a command to run it: use "{command}" as the program'
    return (
        f"{quoted(text)} reads no requests, so it needs an adapter: a program that reads each "
        f'request, calls your code and prints the reply. Then use "{interpreter} Adapter{suffix}" '
        f"as the program. {_DOCS}"
    )


def _for_compiled(path: Path, text: str) -> str:
    source = _COMMENT.sub("", _source(path))
    suffix = path.suffix.lower()
    if suffix in _HEADERS or not _MAIN.search(source):
        return f"{quoted(text)} has no main function. To check it, {_THROUGH_STARTER}"
    built = shlex.quote(str(Path(text).with_suffix("")))
    steps = (
        f"{quoted(text)} must be compiled first: {_COMPILERS[suffix]} {shlex.quote(text)} -o "
        f"{built}, and then use {built} as the program"
    )
    if _READS_INPUT.search(source):
        return steps
    return f"{steps}. It seems to read no requests. If so, remove its main, {_THROUGH_STARTER}"


def _source(path: Path) -> str:
    try:
        with path.open(encoding="utf-8-sig", errors="replace") as file:
            return file.read(_MOST_CHARACTERS)
    except OSError:
        return ""
