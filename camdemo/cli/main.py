"""Flags in, one job out: a window, a file, a description, a starter or a check."""

import io
import os
import sys
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING

from camdemo.cli.signals import on_stop_signal
from camdemo.cli.streams import (
    ClosedPipeError,
    print_error,
    print_output,
    print_warning,
    writing_to,
)
from camdemo.errors import CamdemoError, MachineError

if TYPE_CHECKING:
    from camdemo.cli.flags import Flags

_INTERRUPTED = 130  # what a shell reports for Ctrl-C
_CLOSED_PIPE = 141  # what a shell reports for SIGPIPE


def main(arguments: Sequence[str] | None = None) -> int:
    was_told_to_stop = False

    def stop() -> None:
        """Every way of being told to stop cleans up just as Ctrl-C does."""
        nonlocal was_told_to_stop
        was_told_to_stop = True
        raise KeyboardInterrupt

    on_stop_signal(stop)
    if isinstance(sys.stdout, io.TextIOWrapper):
        # A name that the terminal's encoding lacks must not end a report.
        sys.stdout.reconfigure(errors="replace")
    try:
        # This is most of a launch's imports, so it comes where Ctrl-C is caught.
        from camdemo.cli.flags import parse_flags

        # --help and --version print as they are parsed.
        with writing_to(sys.stdout):
            flags = parse_flags(arguments)
        for warning in flags.warnings:
            print_warning(warning)
        return _do_job(flags)
    except CamdemoError as error:
        # If the message cannot be written, the exit code still says what went wrong.
        with suppress(ClosedPipeError, MachineError):
            print_error(f"camdemo: {error}")
        return error.exit_code
    except ClosedPipeError:
        return _CLOSED_PIPE
    except KeyboardInterrupt:
        return _INTERRUPTED
    except Exception:
        # ctypes, and NumPy as it loads, turn an interrupt into an error of their own.
        if was_told_to_stop:
            return _INTERRUPTED
        raise


def _do_job(flags: "Flags") -> int:
    # These imports are late so that each run loads only what it uses: a CSV needs no OpenGL.
    if flags.described:
        from camdemo.cli.describe import print_description

        print_description(flags.described, flags.settings.order, flags.point)
    elif flags.exercise:
        _write_starter(flags.exercise, flags)
    elif flags.check:
        from camdemo.cli.check import check

        return check(flags)
    else:
        from camdemo.cli.show import show

        show(flags)
    return 0


def _write_starter(path: Path, flags: "Flags") -> None:
    from camdemo.check.exercises.starter import starter_for
    from camdemo.export.atomic import write_new

    text, next_step = starter_for(path, flags.settings.order, flags.convention, flags.functions)
    write_new(path, text.replace("\n", os.linesep).encode())
    print_output(next_step)
