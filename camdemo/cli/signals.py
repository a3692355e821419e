"""The signals that ask the program to stop: Ctrl-C, `kill`, and a terminal that closes."""

import signal
from collections.abc import Callable

# Windows has no SIGHUP.
STOP_SIGNALS = tuple(
    number for number in signal.Signals if number.name in ("SIGINT", "SIGTERM", "SIGHUP")
)


def on_stop_signal(handle: Callable[[], None]) -> None:
    for number in STOP_SIGNALS:
        # Whoever starts the program with `nohup` wants it to outlive the terminal.
        is_under_nohup = number.name == "SIGHUP" and signal.getsignal(number) == signal.SIG_IGN
        if not is_under_nohup:
            signal.signal(number, lambda *_: handle())
