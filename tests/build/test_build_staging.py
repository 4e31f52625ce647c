"""The swap that protects the last good site and whatever the owner keeps in it."""

import contextlib
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from beltbook.build import BuildError, staging
from beltbook.build.staging import MARKER, staged
from beltbook.folders import write_files
from support.folders import contents


@pytest.fixture(params=["one step", "two renames"])
def out(request, tmp_path, monkeypatch):
    """A first edition, on a system that can swap folders in one step and on one that cannot."""
    if request.param == "two renames":
        monkeypatch.setattr(staging, "exchange", lambda *_: False)
    publish(tmp_path / "site", {"index.html": b"first", "old/page.html": b"old"})
    return tmp_path / "site"


def publish(out, files):
    with staged(out) as new:
        write_files(new.site, files)


def site_files(out):
    return {name: content for name, content in contents(out).items() if name != MARKER}


@contextlib.contextmanager
def refused(key):
    with pytest.raises(BuildError) as caught:
        yield
    assert caught.value.message.key == f"build.error.{key}"


def test_a_new_edition_replaces_the_old_whole(out):
    publish(out, {"index.html": b"second"})
    assert site_files(out) == {"index.html": b"second"}
    assert not (out / "old").exists()
    assert list(out.parent.iterdir()) == [out]


def test_a_failed_build_changes_nothing(out):
    before = contents(out)
    with contextlib.suppress(ZeroDivisionError), staged(out) as new:
        write_files(new.site, {"index.html": b"half"})
        raise ZeroDivisionError
    assert contents(out) == before
    assert list(out.parent.iterdir()) == [out]


def test_the_owners_files_outlast_every_edition(out):
    own = {"CNAME": b"belts.example", ".git/refs/heads/main": b"1234", "old/notes.txt": b"mine"}
    write_files(out, own)
    (out / "empty").mkdir()
    for edition in (b"second", b"third"):
        publish(out, {"index.html": edition})
        assert site_files(out) == {"index.html": edition, **own}
        assert (out / "empty").is_dir()


@pytest.mark.skipif(sys.platform == "win32", reason="making a link needs a privilege there")
def test_links_are_kept_and_what_they_point_to_is_untouched(out, tmp_path):
    write_files(tmp_path / "photos", {"a.png": b"photo"})
    (out / "photos").symlink_to(tmp_path / "photos")
    publish(out, {"index.html": b"second"})
    assert (out / "photos").readlink() == tmp_path / "photos"
    assert contents(tmp_path / "photos") == {"a.png": b"photo"}


@pytest.mark.parametrize("own", ["robots.txt", "robots.txt/inside"])
def test_an_owners_file_is_never_overwritten(out, own):
    write_files(out, {own: b"mine"})
    before = contents(out)
    with refused("out_clash"):
        publish(out, {"robots.txt": b"ours"})
    assert contents(out) == before


def test_a_folder_of_someone_elses_is_refused(tmp_path):
    write_files(tmp_path, {"documents/thesis.txt": b"years of work"})
    with refused("out_not_ours"):
        publish(tmp_path / "documents", {"index.html": b""})
    with refused("out_is_file"):
        publish(tmp_path / "documents" / "thesis.txt", {"index.html": b""})
    assert contents(tmp_path) == {"documents/thesis.txt": b"years of work"}


def test_an_empty_folder_is_taken(tmp_path):
    (tmp_path / "empty").mkdir()
    publish(tmp_path / "empty", {"index.html": b"first"})
    assert site_files(tmp_path / "empty") == {"index.html": b"first"}


def test_the_current_folder_is_not_swapped_from_under_the_user(out, monkeypatch):
    monkeypatch.chdir(out / "old")
    with refused("out_in_use"):
        publish(out, {"index.html": b"second"})


def test_a_second_build_is_told_to_wait_and_disturbs_nothing(out):
    with staged(out) as first:
        write_files(first.site, {"index.html": b"second"})
        with refused("out_busy"):
            publish(out, {"index.html": b"third"})
    assert site_files(out) == {"index.html": b"second"}


@pytest.mark.skipif(not hasattr(signal, "SIGKILL"), reason="needs SIGKILL")
def test_a_kill_between_two_renames_is_mended_by_the_next_build(tmp_path):
    out = tmp_path / "site"
    publish(out, {"index.html": b"first"})
    write_files(out, {"CNAME": b"belts.example"})
    script = Path(__file__).parents[1] / "support" / "killed_swap.py"
    assert subprocess.run([sys.executable, script, out]).returncode == -signal.SIGKILL
    assert not out.exists()
    with staged(out) as new:
        assert site_files(out) == {"index.html": b"first", "CNAME": b"belts.example"}
        write_files(new.site, {"index.html": b"second"})
    assert site_files(out) == {"index.html": b"second", "CNAME": b"belts.example"}
    assert list(tmp_path.iterdir()) == [out]
