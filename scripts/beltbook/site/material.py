"""MkDocs: its configuration, a page's front matter, and the call."""

from collections.abc import Mapping
from importlib.resources import files
from pathlib import Path

import yaml

from beltbook.resources import MKDOCS_CONFIG, TEMPLATES

ICONS = Path(str(files("material"))) / "templates"
"""Where templates find ``.icons/material/<name>.svg``."""

_DUMPER = getattr(yaml, "CSafeDumper", yaml.SafeDumper)
_UNUSED = "/assets/javascripts/\n/assets/stylesheets/\n/assets/images/\n"
"""The frame has its own scripts and styles, at a tenth of the weight of Material's."""


def _yaml(values: Mapping[str, object]) -> str:
    """With every string quoted on one line, so that no text can end the front matter or be a tag."""
    return yaml.dump(dict(values), Dumper=_DUMPER, default_style='"', width=2**30, sort_keys=False)


def page_source(meta: Mapping[str, object], markdown: str) -> bytes:
    return f"---\n{_yaml(meta)}---\n\n{markdown}".encode()


def write_config(
    work: Path, lang: str, *, title: str, description: str, site_url: str, extra: Mapping[str, object]
) -> Path:
    """`extra` is for the frame in ``site_templates/theme``."""
    settings = {
        "INHERIT": str(MKDOCS_CONFIG),
        "site_name": title,
        "site_description": description,
        "site_url": f"{site_url}{lang}/" if site_url else None,
        "docs_dir": "docs",
        "site_dir": "site",
        "nav": None,
        "exclude_docs": _UNUSED,
        "theme": {
            "custom_dir": str(TEMPLATES / "theme"),
            "features": [],
        },
        "plugins": [],
        "markdown_extensions": ["attr_list"],
        "extra": dict(extra),
    }
    path = work / "mkdocs.yml"
    path.write_text(_yaml(settings), encoding="utf-8")
    return path


def run_mkdocs(config: Path, out: Path) -> None:
    """Build the Markdown of one configuration into `out`, which is emptied first."""
    from mkdocs.commands.build import build
    from mkdocs.config import load_config

    from beltbook.site.bypass import Bypass

    settings = load_config(str(config), site_dir=str(out.resolve()))
    settings.plugins["bypass"] = Bypass()
    build(settings)
