"""The files of a .NET program, whose executable may be only a launcher for a DLL."""

import shutil
from pathlib import Path


def main_library(program: Path) -> Path | None:
    """The DLL with the program's own code. A rebuild may change nothing else."""
    name = program.stem if program.suffix.lower() == ".exe" else program.name
    if (program.parent / f"{name}.runtimeconfig.json").is_file():
        return program.parent / f"{name}.dll"
    return None


def copy_dependencies(program: Path, folder: Path) -> None:
    """.NET looks for these beside the program, never on PATH. Other programs have none."""
    is_framework = (program.parent / f"{program.name}.config").is_file()
    if not (is_framework or main_library(program)):
        return
    for path in program.parent.iterdir():
        # Among these are the runtime's settings, and the symbols that give an error its line.
        is_own = path.name.startswith(f"{program.stem}.")
        if path.is_file() and (is_own or path.suffix.lower() == ".dll"):
            shutil.copy(path, folder)
        elif path.is_dir() and path.name == "runtimes":
            shutil.copytree(path, folder / path.name, dirs_exist_ok=True)
