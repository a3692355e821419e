"""Why a file cannot be written, found before the work where that is possible."""

import errno
import os
import re
import stat
import sys
from pathlib import Path

from camdemo.errors import InputError, MachineError, quoted

ON_WINDOWS = sys.platform == "win32"

_FORBIDDEN = re.compile(r'[<>:"|?*\x00-\x1f]')
_DEVICE = re.compile(r"(CON|CONIN\$|CONOUT\$|PRN|AUX|NUL|(COM|LPT)[1-9¹²³]) *(\.|$)", re.IGNORECASE)


def require_legal_name(path: Path) -> None:
    if not ON_WINDOWS:
        return
    if forbidden := _FORBIDDEN.search(path.name):
        fault = f"allows no {quoted(forbidden[0])} in a name"
    elif device := _DEVICE.match(path.name):
        fault = f"keeps the name {device[1].upper()} for a device"
    else:
        return
    raise InputError(f"cannot use {quoted(path.name)} (Windows {fault}): choose another name")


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
    cause, way_out = diagnosis(error)
    return MachineError(f'cannot write "{path}" ({cause}): {way_out}')


def diagnosis(error: OSError) -> tuple[str, str]:
    """Return the cause and the remedy."""
    cause = error.strerror or str(error)
    # Of a rename's two names, the second is the file in the way.
    culprit = error.filename2 or error.filename
    if isinstance(error, PermissionError) and culprit and os.access(culprit, os.F_OK):
        if _is_read_only(Path(culprit)):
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
