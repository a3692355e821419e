"""The script that connects the runner of one file to the standard streams."""

import faulthandler
import importlib
import os
import sys
import threading
import warnings
from pathlib import Path

if __name__ == "__main__":
    # Imported by its own name, since importing the package camdemo would load NumPy.
    sys.path.insert(0, str(Path(__file__).parents[1]))
    module = importlib.import_module("python_runner.runner")
    del sys.path[0]
    # The student's `print` and `input` must not touch the protocol's own two streams.
    requests = os.fdopen(os.dup(0))
    replies = os.dup(1)
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    runner = module.Runner(
        Path(sys.argv[1]), lambda line: os.write(replies, f"{line}\n".encode(errors="replace"))
    )
    faulthandler.enable()
    sys.stdout = sys.stderr = runner.printed.stream
    # NumPy's warnings would pass for the student's prints.
    warnings.simplefilter("ignore")
    sys.breakpointhook = module.explanations.refuse_debugger
    threading.Thread(target=runner.watch, args=[threading.get_ident()], daemon=True).start()
    for request in requests:
        runner.respond(request)
    # A thread of the student's would otherwise keep this process alive.
    os._exit(0)
