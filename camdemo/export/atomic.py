"""A file appears whole or not at all."""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from itertools import chain, count
from pathlib import Path

from camdemo.errors import InputError, MachineError
from camdemo.export.targets import cannot_write, diagnosis, require_legal_name, require_replaceable

__all__ = ["cannot_write", "keep_a_copy", "replacing", "write_new"]


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yield a draft to write. Once whole it replaces the file, or else is kept beside it."""
    require_legal_name(path)
    target = Path(os.path.realpath(path))
    if target.exists() and not target.is_file():
        raise InputError(f'"{path}" is not an ordinary file: choose another name')
    # In the same folder, because a rename is atomic only within one disk.
    draft = target.with_name(f".camdemo-{os.urandom(6).hex()}.part")
    kept = None
    try:
        require_replaceable(target)
        draft.touch(exist_ok=False)
        yield draft
        with draft.open("rb+") as written:
            os.fsync(written.fileno())
        try:
            require_replaceable(target)
            with suppress(OSError):
                shutil.copymode(target, draft)
            draft.replace(target)
        except OSError as error:
            kept = _keep_beside(draft, target)
            cause, _ = diagnosis(error)
            raise MachineError(
                f'cannot replace "{path}" ({cause}), so the finished file is "{kept}"'
            ) from None
    except OSError as error:
        raise cannot_write(path, error) from None
    finally:
        if kept is None:
            with suppress(OSError):
                draft.unlink()


def write_new(path: Path, data: bytes) -> None:
    """Write a file, but never over an existing one."""
    require_legal_name(path)
    try:
        file = path.open("xb")
    except FileExistsError:
        raise InputError(f'"{path}" exists, so it is left alone: choose another name') from None
    except OSError as error:
        raise cannot_write(path, error) from None
    try:
        with file:
            file.write(data)
    except OSError as error:
        path.unlink(missing_ok=True)
        raise cannot_write(path, error) from None


def keep_a_copy(path: Path) -> Path:
    """Copy the file to sheet-old.toml, say, or to the next free name."""
    copy = _free_name(path.with_stem(f"{path.stem}-old"))
    write_new(copy, path.read_bytes())
    return copy


def _keep_beside(draft: Path, target: Path) -> Path:
    """Move the draft to a free name like the target's, if possible, and return its path."""
    try:
        return draft.rename(_free_name(target))
    except OSError:
        return draft


def _free_name(path: Path) -> Path:
    numbered = (path.with_stem(f"{path.stem}-{number}") for number in count(2))
    return next(name for name in chain([path], numbered) if not os.path.lexists(name))
