"""Loading a student's file, also when it belongs to a package."""

import importlib
import sys
from importlib.machinery import ModuleSpec, SourceFileLoader
from importlib.util import module_from_spec, spec_from_loader
from pathlib import Path
from types import ModuleType

# How many folders above the file its project may begin.
_MOST_LEVELS = 4


def load(path: Path) -> ModuleType:
    sys.path.insert(0, str(path.parent))
    # `python -m` imports from here too. It comes last, so that it hides no standard module.
    sys.path.append(str(Path.cwd()))
    sys.argv = [str(path)]
    try:
        return _run_as("student" if path.stem in sys.modules else path.stem, path)
    except ImportError as error:
        root = _project_root(path, error)
        if root is None:
            raise
    sys.modules.pop(path.stem, None)
    # Left first on the path, a sibling could hide the package, or a standard module.
    sys.path.append(sys.path.pop(0))
    try:
        return _run_in_package(root, path)
    except ImportError:
        # With no __init__.py, only the folder where the command runs says where a project begins.
        if Path.cwd() not in root.parents:
            raise
    return _run_in_package(Path.cwd(), path)


def _run_in_package(root: Path, path: Path) -> ModuleType:
    sys.path.insert(0, str(root))
    folders = path.parent.relative_to(root).parts
    name = ".".join((*folders, path.stem))
    try:
        return importlib.import_module(name)
    except ImportError:
        # A package's __init__.py may import much that this file does not need.
        _register_empty_packages(root, folders)
        return _run_as(name, path)


def _run_as(name: str, path: Path) -> ModuleType:
    loader = SourceFileLoader(name, str(path))
    spec = spec_from_loader(name, loader)
    assert spec
    module = sys.modules[name] = module_from_spec(spec)
    loader.exec_module(module)
    return module


def _project_root(path: Path, error: ImportError) -> Path | None:
    """Return the folder from which the import that failed would work."""
    # Only a relative import fails with no module's name.
    if error.name is None:
        package = path.parent
        while (package.parent / "__init__.py").is_file():
            package = package.parent
        return package.parent
    missing = (error.name or "").partition(".")[0]
    if missing and isinstance(error, ModuleNotFoundError):
        for folder in path.parents[1 : _MOST_LEVELS + 1]:
            is_above_file = folder / missing in path.parents
            if is_above_file or (folder / missing / "__init__.py").is_file():
                return folder
    return None


def _register_empty_packages(root: Path, folders: tuple[str, ...]) -> None:
    for count in range(1, len(folders) + 1):
        spec = ModuleSpec(".".join(folders[:count]), None, is_package=True)
        spec.submodule_search_locations = [str(root.joinpath(*folders[:count]))]
        sys.modules[spec.name] = module_from_spec(spec)
