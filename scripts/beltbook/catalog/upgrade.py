"""The step from an older format of catalogue to the current one."""

import shutil
from pathlib import Path

import tomlkit

from beltbook.book import CatalogError
from beltbook.catalog.checking import examine
from beltbook.catalog.folder import Folder
from beltbook.catalog.reading.settings import FILE, FORMAT


def _rewrite(path: Path, text: str) -> None:
    """With the file's own line ends, and whole or not at all."""
    draft = path.with_name(f".{path.name}.new")
    try:
        draft.write_text(text, encoding="utf-8", newline="\r\n" if b"\r" in path.read_bytes() else "\n")
        shutil.copymode(path, draft)
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


def upgrade(root: Path) -> bool:
    """Whether there was a step to take.

    Raises `CatalogError`, and changes nothing, while the current format would refuse the catalogue.
    """
    findings = examine(root, physics=True, unchanged={}, as_format=FORMAT).findings
    if any(finding.severity == "error" for finding in findings):
        raise CatalogError(findings)
    settings = tomlkit.parse(Folder(root).text(FILE))
    if settings["format"] == FORMAT:
        return False
    settings["format"] = FORMAT
    _rewrite((root / FILE).resolve(), tomlkit.dumps(settings))
    return True
