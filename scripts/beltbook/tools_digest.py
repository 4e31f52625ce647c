"""A digest of the tools, so that nothing cached outlives an edit or an upgrade of them."""

import functools
import importlib.metadata
import sys
from pathlib import Path

import beltbook
import beltdrive
from beltbook import cache
from beltbook.messages import rewordings
from beltbook.resources import MKDOCS_CONFIG, TEMPLATES


def tools_digest() -> str:
    """Covers the tools, and the messages that the catalogue has reworded."""
    return cache.digest(_code_digest(), repr(rewordings()))


@functools.cache
def _code_digest() -> str:
    """Covers Python, the version of every installed package, and Beltbook's code and templates."""
    # An installed package's folder names its version, and listing is far quicker than reading metadata.
    packages = {str(one.locate_file("")) for one in importlib.metadata.distributions()}
    versions = sorted(path.name for folder in packages for path in Path(folder).glob("*.*-info"))
    files = [MKDOCS_CONFIG, *sorted(path for path in TEMPLATES.rglob("*") if path.is_file())]
    for package in (beltbook, beltdrive):
        files += sorted(Path(package.__path__[0]).rglob("*.py"))
    return cache.digest(sys.version, *versions, *(path.read_bytes() for path in files))
