"""Starting a process so that neither it nor its own children outlive us, however we end."""

import subprocess
import sys
from collections.abc import Callable, Sequence
from contextlib import suppress
from subprocess import DEVNULL, PIPE, Popen

# The process, and what ends it and all that it has started.
Started = tuple[Popen[bytes], Callable[[], None]]

if sys.platform == "win32":
    import ctypes
    from ctypes import wintypes

    _EXTENDED_LIMITS = 9
    _LIMIT_FLAGS_AT = 4
    _KILL_ON_CLOSE = 0x2000
    _NO_CRASH_DIALOGS = 0x8003

    def start(words: Sequence[str]) -> Started:
        """Start it in a job, which Windows ends when our handle to it closes."""
        kernel = ctypes.WinDLL("kernel32")
        kernel.CreateJobObjectW.restype = wintypes.HANDLE
        # A child inherits this. A dialog would make a crash look like a hang.
        kernel.SetErrorMode(_NO_CRASH_DIALOGS)
        flags = subprocess.CREATE_NO_WINDOW
        process = Popen(words, 0, stdin=PIPE, stdout=PIPE, stderr=PIPE, creationflags=flags)
        job = wintypes.HANDLE(kernel.CreateJobObjectW(None, None))
        limits = (wintypes.DWORD * (36 if sys.maxsize > 2**32 else 28))()
        limits[_LIMIT_FLAGS_AT] = _KILL_ON_CLOSE
        kernel.SetInformationJobObject(job, _EXTENDED_LIMITS, limits, ctypes.sizeof(limits))
        kernel.AssignProcessToJobObject(job, wintypes.HANDLE(int(process._handle)))

        def end() -> None:
            kernel.CloseHandle(job)
            with suppress(OSError):
                process.kill()
            process.wait()

        return process, end

else:
    import os
    import signal

    def start(words: Sequence[str]) -> Started:
        """Start it in its own group, which a guard ends when our pipe to the guard closes."""
        process = Popen(words, 0, stdin=PIPE, stdout=PIPE, stderr=PIPE, start_new_session=True)
        script = ["/bin/sh", "-c", 'read _; kill -s KILL -- "-$0"', str(process.pid)]
        guard = subprocess.Popen(
            script, stdin=PIPE, stdout=DEVNULL, stderr=DEVNULL, start_new_session=True
        )

        def end() -> None:
            with suppress(OSError):
                os.killpg(process.pid, signal.SIGKILL)
            guard.kill()
            guard.communicate()
            process.wait()

        return process, end
