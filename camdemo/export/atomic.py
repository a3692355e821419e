"""A file appears whole or not at all."""

import errno
import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from camdemo.errors import InputError, MachineError


def cannot_write(path: Path, error: OSError) -> MachineError:
    way_out = "free some space" if error.errno == errno.ENOSPC else "choose another folder"
    return MachineError(f'cannot write "{path}" ({error.strerror or error}): {way_out}')


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """A draft to write. It takes the file's place if all goes well, and is removed if not."""
    target = Path(os.path.realpath(path))
    if target.exists() and not target.is_file():
        raise InputError(f'"{path}" is not an ordinary file: choose another name')
    # In the same folder, because a rename is atomic only within one disk.
    draft = target.with_name(f".camdemo-{os.urandom(6).hex()}.part")
    try:
        draft.touch(exist_ok=False)
        yield draft
        with draft.open("rb+") as written:
            os.fsync(written.fileno())
        with suppress(OSError):
            shutil.copymode(target, draft)
        draft.replace(target)
    except OSError as error:
        raise cannot_write(path, error) from None
    finally:
        with suppress(OSError):
            draft.unlink()
