"""Makes or reuses the clone's virtual environment. Needs only the standard library."""

import hashlib
import os
import signal
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
VENV = ROOT / ".venv"
PYTHON = VENV / "Scripts" / "python.exe" if os.name == "nt" else VENV / "bin" / "python"

# It imports nothing large, since it runs at every launch.
FIND_PACKAGES = "import importlib.util, sys; sys.exit(importlib.util.find_spec('numpy') is None)"


def prepare(extra: str = "") -> None:
    """Install camdemo, with that extra, unless this very pyproject.toml is installed already."""
    if sys.version_info < (3, 11):  # noqa: UP036 - this runs before pip can check it
        sys.exit(f"camdemo needs Python 3.11 or later, and this is {sys.version.split()[0]}")
    # The path counts too: an environment does not survive being moved.
    wanted = hashlib.sha256(bytes(ROOT) + (ROOT / "pyproject.toml").read_bytes()).hexdigest()
    stamp = VENV / f"installed-{extra or 'base'}"
    if stamp.exists() and stamp.read_text() == wanted:
        # The environment links to the system's Python, which finds no packages after an upgrade.
        has_packages = succeeds([str(PYTHON), "-I", "-c", FIND_PACKAGES])
        if has_packages:
            return

    print(f"Installing into {VENV} (needed only once) ...", file=sys.stderr)
    # pip prints its own path, which Windows' code page may not hold.
    pip = [str(PYTHON), "-X", "utf8", "-m", "pip", "--disable-pip-version-check", "--quiet"]
    usable = succeeds([*pip, "-V"])
    if not usable and subprocess.call([sys.executable, "-m", "venv", "--clear", str(VENV)]):
        sys.exit("Could not make the environment. On Debian or Ubuntu, install python3-venv.")
    if subprocess.call([*pip, "install", "--editable", f".[{extra}]" if extra else "."], cwd=ROOT):
        sys.exit("The install failed. Check the network and pip's message above, then run again.")
    point_at_clone()
    stamp.write_text(wanted)


def succeeds(command: list[str]) -> bool:
    try:
        return subprocess.call(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) == 0
    except OSError:
        return False


def point_at_clone() -> None:
    """Rewrite pip's pointer to the clone in ASCII.

    It is written in UTF-8, but Python on Windows may read it in the local code page.
    """
    for site in ("Lib/site-packages", "lib/*/site-packages"):
        for pointer in VENV.glob(f"{site}/*camdemo*.pth"):
            pointer.write_text(f"import sys; sys.path.append({str(ROOT)!a})\n", encoding="ascii")


def run(arguments: list[str]) -> int:
    """The environment's Python with these arguments, in place of this one."""
    command = [str(PYTHON), *arguments]
    if os.name != "nt":
        os.execv(PYTHON, command)
    # Windows cannot replace a process. The child gets Ctrl-C from the console by itself.
    signal.signal(signal.SIGINT, lambda *_: None)
    return subprocess.call(command)


def enter(script: str) -> None:
    """Start the script again inside the environment, unless it is there already."""
    prepare("dev")
    if Path(sys.prefix).resolve() != VENV.resolve():
        sys.exit(run([script, *sys.argv[1:]]))
