"""Fetching Pyodide and compiling the engine for it."""

import io
import json
import socket
import tarfile
import zipfile

import pytest

from beltbook import cache
from beltbook.errors import BuildError
from beltbook.messages import words
from beltbook.runtime import bundle, package, write_runtime
from support.folders import fill
from support.server import StaticHost


@pytest.fixture(scope="module")
def runtime(catalog, tmp_path_factory):
    folder = tmp_path_factory.mktemp("runtime")
    write_runtime(catalog, folder)
    return folder


@pytest.fixture
def first_build(tmp_path, monkeypatch):
    """Neither Beltbook nor npm has anything cached."""
    monkeypatch.setenv("BELTBOOK_CACHE", str(tmp_path / "cache"))
    monkeypatch.setenv("npm_config_cache", str(tmp_path / "npm"))
    monkeypatch.setenv("npm_config_noproxy", "127.0.0.1")


def test_the_archive_is_bytecode_of_the_engine_and_only_what_it_needs(runtime):
    with zipfile.ZipFile(runtime / "python.zip") as archive:
        names = set(archive.namelist())
        magics = {archive.read(name)[:4] for name in names}
    assert {"beltdrive/model.pyc", "bridge.pyc", "json/decoder.pyc", "pyodide/code.pyc"} <= names
    assert not {"argparse.pyc", "asyncio/events.pyc", "pathlib/_local.pyc", "unittest/case.pyc"} & names
    # CPython 3.13's magic number, from its importlib/_bootstrap_external.py.
    assert magics == {(3571).to_bytes(2, "little") + b"\r\n"}


def test_the_licence_notice_names_this_pyodide(runtime):
    notice = (runtime / "NOTICE.txt").read_text(encoding="utf-8")
    assert "Mozilla Public License" in notice
    assert "Pyodide 0.29.5" in notice


def test_other_data_needs_neither_npm_nor_a_boot(runtime, monkeypatch):
    monkeypatch.delattr(package, "npm")
    monkeypatch.delattr(bundle, "run_in_pyodide")
    archive = bundle.python_archive(package.pyodide_files(), b"any other catalogue")
    assert archive == (runtime / "python.zip").read_bytes()


def test_compiling_again_gives_the_same_bytes(runtime, tmp_path, monkeypatch):
    files = package.pyodide_files()
    monkeypatch.setenv("BELTBOOK_CACHE", str(tmp_path / "a folder with spaces"))
    archive = bundle.python_archive(files, (runtime / "catalog.json").read_bytes())
    assert archive == (runtime / "python.zip").read_bytes()


def test_a_module_that_was_trimmed_away_fails_the_build(runtime, monkeypatch):
    sources = bundle.engine_sources()
    sources["bridge.py"] = b"def start(catalog_file):\n    import fractions\n"
    monkeypatch.setattr(bundle, "engine_sources", lambda: sources)
    with pytest.raises(BuildError) as caught:
        bundle.python_archive(package.pyodide_files(), b"{}")
    assert "No module named 'fractions'" in words(caught.value.message, "en")


@pytest.mark.usefixtures("first_build")
def test_with_no_network_it_says_what_it_could_not_fetch(monkeypatch):
    with socket.socket() as refusing:
        refusing.bind(("127.0.0.1", 0))
        monkeypatch.setenv("npm_config_registry", f"http://127.0.0.1:{refusing.getsockname()[1]}/")
        with pytest.raises(BuildError) as caught:
            package.pyodide_files()
    said = words(caught.value.message, "en")
    assert "Could not fetch pyodide@0.29.5" in said
    assert "ECONNREFUSED" in said


@pytest.mark.usefixtures("first_build")
def test_a_package_with_another_hash_is_not_used(tmp_path, monkeypatch):
    described = {"name": "pyodide", "version": package.VERSION}
    fill(tmp_path / "package", {"package.json": json.dumps(described).encode()})
    tarball = io.BytesIO()
    with tarfile.open(fileobj=tarball, mode="w:gz") as archive:
        archive.add(tmp_path / "package", "package")
    with StaticHost(tmp_path / "registry") as registry:
        release = {**described, "dist": {"tarball": f"{registry.url}other.tgz"}}
        index = json.dumps({"name": "pyodide", "versions": {package.VERSION: release}})
        fill(registry.folder, {"pyodide": index.encode(), "other.tgz": tarball.getvalue()})
        monkeypatch.setenv("npm_config_registry", registry.url)
        with pytest.raises(BuildError) as caught:
            package.pyodide_files()
    assert caught.value.message.key == "build.error.integrity"
    assert cache.get(cache.digest("npm", package.INTEGRITY)) is None
