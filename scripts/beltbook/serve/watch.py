"""Noticing edits. Polling a few hundred files is cheap, and works on network drives too."""

import contextlib
import os
import time
from pathlib import Path

Snapshot = dict[str, tuple[int, int]]
"""The time and size of each file."""

_POLL_S = 0.3
_SETTLE_S = 0.08
"""A spreadsheet saves in several steps."""
_NOT_DATA = (".", "~")
"""How the names of editors' lock files and of version control's folders begin."""


def snapshot(folder: Path) -> Snapshot:
    files: Snapshot = {}
    for parent, folders, names in os.walk(folder):
        folders[:] = [name for name in folders if not name.startswith(_NOT_DATA)]
        for path in (Path(parent, name) for name in names if not name.startswith(_NOT_DATA)):
            with contextlib.suppress(OSError):
                status = path.stat()
                files[path.relative_to(folder).as_posix()] = (status.st_mtime_ns, status.st_size)
    return files


def wait_for_change(folder: Path, seen: Snapshot) -> tuple[str, Snapshot]:
    """A file that has changed, and the new state, once the folder has stopped changing."""
    before = seen
    while True:
        time.sleep(_POLL_S if before == seen else _SETTLE_S)
        now = snapshot(folder)
        if now != seen and now == before:
            return min(name for name, _ in now.items() ^ seen.items()), now
        before = now
