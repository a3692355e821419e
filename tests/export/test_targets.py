"""Files that cannot be written. Windows's rules are met through a stand-in for its rename."""

import errno
import os
from pathlib import Path

import pytest

from camdemo.cli.flags import parse_flags
from camdemo.errors import InputError, MachineError
from camdemo.export import atomic
from camdemo.export.atomic import replacing
from camdemo.export.table import Log


@pytest.fixture
def target(tmp_path):
    (tmp_path / "run.csv").write_text("earlier")
    return tmp_path / "run.csv"


@pytest.fixture
def open_elsewhere(monkeypatch):
    """As on Windows, a file in this set can be neither renamed nor replaced."""
    files = set()

    def guarded(move):
        def attempt(source, destination):
            if files & {source, destination}:
                raise PermissionError(errno.EACCES, "Sharing violation", source, 32, destination)
            return move(source, destination)

        return attempt

    monkeypatch.setattr(atomic, "ON_WINDOWS", True)
    for name in ("rename", "replace"):
        monkeypatch.setattr(Path, name, guarded(getattr(Path, name)))
    return files


def contents(folder):
    return {path.name: path.read_text() for path in folder.iterdir()}


def export(path, meanwhile):
    with replacing(path) as draft:
        draft.write_text("finished")
        meanwhile()


def too_late():
    pytest.fail("the work was begun")


def test_a_file_that_is_open_is_found_before_the_work(target, open_elsewhere):
    open_elsewhere.add(target)
    with pytest.raises(MachineError, match="close it"):
        export(target, too_late)
    assert contents(target.parent) == {"run.csv": "earlier"}


def test_a_file_opened_meanwhile_costs_no_work_and_no_other_file(target, open_elsewhere):
    target.with_name("run-2.csv").write_text("other")
    with pytest.raises(MachineError, match=r"open in another program.*run-3\.csv"):
        export(target, lambda: open_elsewhere.add(target))
    expected = {"run.csv": "earlier", "run-2.csv": "other", "run-3.csv": "finished"}
    assert contents(target.parent) == expected


def test_a_draft_that_a_virus_scanner_holds_is_kept_and_named(target, open_elsewhere):
    with pytest.raises(MachineError, match=r"finished file is .*\.part"):
        export(target, lambda: open_elsewhere.update(target.parent.iterdir()))
    assert sorted(contents(target.parent).values()) == ["earlier", "finished"]


def test_a_log_that_is_open_gets_the_same_advice(target, open_elsewhere, monkeypatch):
    def refuse(path, *_, **__):
        raise PermissionError(errno.EACCES, "Permission denied", path)

    monkeypatch.setattr(Path, "open", refuse)
    with pytest.raises(MachineError, match="close it"):
        Log(target)


def test_a_read_only_file_is_found_before_the_work_and_leaves_no_scraps(target):
    target.chmod(0o444)
    with pytest.raises(MachineError, match="read-only"):
        export(target, too_late)
    assert contents(target.parent) == {"run.csv": "earlier"}


@pytest.mark.parametrize("flag", ["--output", "--log"])
@pytest.mark.parametrize(
    ("name", "cause"),
    [("CON.png", "CON"), ("com1 .a.csv", "COM1"), ("a?.png", '"?"'), ("12:30.csv", '":"')],
)
def test_a_name_that_windows_forbids_is_bad_input(open_elsewhere, flag, name, cause):
    with pytest.raises(InputError, match="choose another name") as refusal:
        parse_flags([flag, name])
    assert cause in str(refusal.value).partition("Windows")[2]


@pytest.mark.parametrize("name", ["CONE.csv", "icon.csv", "com10.csv", os.devnull])
def test_a_name_that_only_looks_like_a_device_is_allowed(open_elsewhere, name):
    assert parse_flags(["--log", name]).log == Path(name)
