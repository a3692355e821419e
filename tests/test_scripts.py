import site
import subprocess
import sys
import venv

import pytest

from scripts import environment


def test_a_clone_under_a_polish_name_is_found_in_any_code_page(tmp_path, monkeypatch):
    clone = tmp_path / "Łukasz's"
    packages = clone / ".venv" / "Lib" / "site-packages"
    pointer = packages / "_editable_impl_camdemo.pth"

    def pip(command, **_):
        assert "pip" not in command or "utf8" in command
        packages.mkdir(parents=True, exist_ok=True)
        pointer.write_text(str(clone), encoding="utf-8")
        return 0

    clone.mkdir()
    (clone / "pyproject.toml").touch()
    monkeypatch.setattr(environment, "ROOT", clone)
    monkeypatch.setattr(environment, "VENV", clone / ".venv")
    monkeypatch.setattr(environment.subprocess, "call", pip)
    monkeypatch.setattr(sys, "path", sys.path.copy())
    environment.prepare()
    assert pointer.read_bytes().isascii()
    site.addsitedir(packages)
    assert str(clone) in sys.path


@pytest.mark.skipif(sys.platform == "win32", reason="only elsewhere does an environment link")
def test_the_environment_is_made_anew_after_an_upgrade_of_python(tmp_path, monkeypatch):
    folder = tmp_path / ".venv"
    steps = []
    really_call = subprocess.call

    def call(command, **options):
        """A real environment, with a stand-in for pip's install."""
        if "venv" in command:
            steps.append("make")
            venv.create(folder, clear=True, symlinks=True)
        elif "install" in command:
            steps.append("install")
            (packages,) = folder.glob("lib/*/site-packages")
            (packages / "numpy.py").touch()
        else:
            return really_call(command, **options)
        return 0

    (tmp_path / "pyproject.toml").touch()
    monkeypatch.setattr(environment, "ROOT", tmp_path)
    monkeypatch.setattr(environment, "VENV", folder)
    monkeypatch.setattr(environment, "PYTHON", folder / "bin" / "python")
    monkeypatch.setattr(environment.subprocess, "call", call)
    environment.prepare()
    environment.prepare()
    assert steps == ["make", "install"]

    # After an upgrade, the packages are in the folder of an older version.
    (library,) = folder.glob("lib/python*")
    library.rename(library.with_name("python3.10"))
    environment.prepare()
    environment.prepare()
    assert steps == ["make", "install"] * 2
