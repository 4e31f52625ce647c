"""How scripts/run.py fails. That it works, every CI run shows."""

import os
import runpy
import shutil
import socket
import subprocess
import sys
from pathlib import Path

import pytest

from beltbook.folders import write_files
from support.folders import contents

ROOT = Path(__file__).parents[2]


def python(*arguments, **variables):
    environment = {**os.environ, **variables}
    return subprocess.run([sys.executable, *arguments], env=environment, capture_output=True, text=True)


def test_an_unknown_task_lists_the_tasks_on_the_standard_library_alone():
    done = python("-S", "-I", ROOT / "scripts" / "run.py", "publish")
    assert done.returncode == 2
    assert "python scripts/run.py serve" in done.stdout


def test_a_folder_that_is_no_virtual_environment_is_not_cleared(tmp_path):
    write_files(tmp_path, {".venv/notes.txt": b"mine", "scripts/run.py": b""})
    shutil.copy(ROOT / "scripts" / "run.py", tmp_path / "scripts")
    done = python(tmp_path / "scripts" / "run.py", "build")
    assert done.returncode == 1
    assert "is not a virtual environment" in done.stderr
    assert contents(tmp_path / ".venv") == {"notes.txt": b"mine"}


def test_a_browser_that_will_not_start_is_a_clear_failure(tmp_path):
    done = python(
        "-m", "support.chromium", PYTHONPATH=str(ROOT / "tests"), BELTBOOK_CHROMIUM=str(tmp_path / "no")
    )
    assert done.returncode == 1
    assert "No browser could be started" in done.stderr
    assert "Traceback" not in done.stderr


@pytest.mark.parametrize(
    ("source", "advice"), [("folder", "no wheel of typst==1.0"), ("index", "HTTPS_PROXY")]
)
def test_a_missing_wheel_is_not_blamed_on_the_network(tmp_path, source, advice):
    """pip's own words, for an empty folder and for an index that refuses the connection."""
    with socket.socket() as refusing:
        refusing.bind(("127.0.0.1", 0))
        where = {
            "folder": ["--no-index", "--find-links", tmp_path],
            "index": ["--retries=1", "--index-url", f"http://127.0.0.1:{refusing.getsockname()[1]}/"],
        }[source]
        pip = ("-m", "pip", "--isolated", "--disable-pip-version-check", "download", "--dest", tmp_path)
        said = python(*pip, *where, "typst==1.0", PIP_CONFIG_FILE=os.devnull, no_proxy="127.0.0.1").stderr
    assert advice in runpy.run_path(ROOT / "scripts" / "run.py")["install_advice"](said)


def test_redirected_output_keeps_its_signs_whatever_the_systems_code_page():
    arguments = ("-m", "beltbook", "geometry", "--small", "−π", "--large", "200", "--centre", "400")
    environment = {**os.environ, "PYTHONIOENCODING": "cp1252"}
    done = subprocess.run([sys.executable, *arguments], env=environment, capture_output=True)
    assert "π" in done.stderr.decode("utf-8")
