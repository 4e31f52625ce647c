"""The swap under Windows' rules for files, imitated so that they are tested on any system."""

import os
import stat
from pathlib import Path

import pytest

from beltbook.build import BuildError, staging
from beltbook.folders import write_files
from beltbook.messages import words
from support.folders import contents

FIRST = {"a.html": b"first", "old/page.html": b"old", "pdf/same.pdf": b"same", "z.pdf": b"first"}
SECOND = {"a.html": b"second", "new/page.html": b"new", "pdf/same.pdf": b"same", "z.pdf": b"second"}


def publish(out, files):
    with staging.staged(out) as new:
        write_files(new.site, files)


@pytest.fixture
def out(tmp_path):
    publish(tmp_path / "site", FIRST)
    return tmp_path / "site"


@pytest.fixture(autouse=True)
def open_files(monkeypatch):
    """Neither these nor a folder that holds one can be renamed, and no read-only file can be deleted."""
    held = []
    rename, unlink = Path.rename, os.unlink

    def guarded_rename(path, target):
        if any(file.is_relative_to(path) for file in held):
            raise PermissionError(13, "The process cannot access the file", str(path))
        return rename(path, target)

    def guarded_unlink(path, *, dir_fd=None):
        if not os.stat(path, dir_fd=dir_fd).st_mode & stat.S_IWRITE:
            raise PermissionError(13, "Access is denied", str(path))
        unlink(path, dir_fd=dir_fd)

    monkeypatch.setattr(Path, "rename", guarded_rename)
    monkeypatch.setattr(os, "unlink", guarded_unlink)
    monkeypatch.setattr(staging, "exchange", lambda *_: False)
    monkeypatch.setattr(staging.time, "sleep", lambda _: None)
    return held


def test_the_site_is_made_in_a_folder_as_open_as_any_other(tmp_path):
    """Python turns the mode 700 into a private access list there, which all that is inside inherits."""
    (tmp_path / "usual").mkdir()
    with staging.staged(tmp_path / "site") as new:
        assert new.site.parent.stat().st_mode == (tmp_path / "usual").stat().st_mode


def test_gits_read_only_files_leave_no_staging_folder(out):
    write_files(out, {".git/objects/ab/cdef": b"commit"})
    (out / ".git/objects/ab/cdef").chmod(0o444)
    publish(out, SECOND)
    assert list(out.parent.iterdir()) == [out]
    assert (out / ".git/objects/ab/cdef").read_bytes() == b"commit"


def test_an_open_file_that_has_not_changed_does_not_stop_the_build(out, open_files, tmp_path):
    write_files(out, {"CNAME": b"mine"})
    open_files.append(out / "pdf/same.pdf")
    publish(out, SECOND)
    publish(tmp_path / "afresh", SECOND)
    assert contents(out) == contents(tmp_path / "afresh") | {"CNAME": b"mine"}
    assert not (out / "old").exists()


def test_an_open_file_that_must_change_is_named_and_the_site_is_as_it_was(out, open_files):
    before = contents(out)
    open_files.append(out / "z.pdf")
    with pytest.raises(BuildError) as caught:
        publish(out, SECOND)
    assert f"Cannot replace {out / 'z.pdf'}: another program has it open" in words(caught.value.message, "en")
    assert contents(out) == before


def test_a_scanner_that_lets_go_is_waited_for(out, open_files, monkeypatch):
    open_files.append(out / "z.pdf")
    monkeypatch.setattr(staging.time, "sleep", lambda _: open_files.clear())
    publish(out, SECOND)
    assert (out / "z.pdf").read_bytes() == b"second"
