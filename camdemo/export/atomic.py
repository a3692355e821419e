"""Writing a file whole or not at all, and saying why if it cannot be written."""

import errno
import os
import re
import shutil
import stat
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from itertools import chain, count
from pathlib import Path

from camdemo.errors import InputError, MachineError, quoted

ON_WINDOWS = sys.platform == "win32"

_FORBIDDEN = re.compile(r'[<>:"|?*\x00-\x1f]')
_DEVICE = re.compile(r"(CON|CONIN\$|CONOUT\$|PRN|AUX|NUL|(COM|LPT)[1-9¹²³]) *(\.|$)", re.IGNORECASE)


def require_legal_name(path: Path) -> None:
    if not ON_WINDOWS:
        return
    if forbidden := _FORBIDDEN.search(path.name):
        problem = f"allows no {quoted(forbidden[0])} in a name"
    elif device := _DEVICE.match(path.name):
        problem = f"keeps the name {device[1].upper()} for a device"
    else:
        return
    raise InputError(f"cannot use {quoted(path.name)} (Windows {problem}): choose another name")


def require_replaceable(target: Path) -> None:
    """Raise the OSError that replacing the file would, but leave it as it is."""
    if not target.exists():
        return
    if _is_read_only(target):
        raise PermissionError(errno.EACCES, os.strerror(errno.EACCES), target)
    if ON_WINDOWS:
        # Windows refuses even this while another program has the file open.
        target.rename(target)


def cannot_write(path: Path, error: OSError) -> MachineError:
    cause, remedy = diagnosis(error)
    return MachineError(f'cannot write "{path}" ({cause}): {remedy}')


def diagnosis(error: OSError) -> tuple[str, str]:
    cause = error.strerror or str(error)
    # Of a rename's two names, the second is the file in the way.
    blocking_file = error.filename2 or error.filename
    if isinstance(error, PermissionError) and blocking_file and os.access(blocking_file, os.F_OK):
        if _is_read_only(Path(blocking_file)):
            return "it is read-only", "allow writing to it, or choose another name"
        if ON_WINDOWS:
            return "it is open in another program", "close it, or choose another name"
    if error.errno in (errno.ENOSPC, errno.EDQUOT):
        return cause, "free some space"
    if error.errno in (errno.EINVAL, errno.ENAMETOOLONG, errno.EILSEQ):
        return cause, "choose another name"
    return cause, "choose another folder"


def _is_read_only(file: Path) -> bool:
    # The mode counts too, since an administrator has access to everything.
    return not (os.access(file, os.W_OK) and file.stat().st_mode & stat.S_IWUSR)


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


@contextmanager
def replacing_with_backup(path: Path, warn: Callable[[str], None]) -> Iterator[Path]:
    """Like `replacing`, but first copy a different old file to sheet-old.toml, or a free name."""
    copy = None
    with replacing(path) as draft:
        yield draft
        if path.exists() and (old := path.read_bytes()) != draft.read_bytes():
            copy = _free_name(path.with_stem(f"{path.stem}-old"))
            write_new(copy, old)
    if copy:
        warn(f'"{path}" held something else, which is kept as "{copy}"')


def _keep_beside(draft: Path, target: Path) -> Path:
    """Move the draft to a free name like the target's, if possible, and return its path."""
    try:
        return draft.rename(_free_name(target))
    except OSError:
        return draft


def _free_name(path: Path) -> Path:
    numbered = (path.with_stem(f"{path.stem}-{number}") for number in count(2))
    return next(name for name in chain([path], numbered) if not os.path.lexists(name))
