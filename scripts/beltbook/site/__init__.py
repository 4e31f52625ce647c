"""The catalogue's website: Jinja writes Markdown, and MkDocs Material builds it, one language at a time.

A page depends only on its own Markdown, the configuration and the theme, which lets a rebuild skip it.
"""

from beltbook.site.markdown_pages import write_sources
from beltbook.site.material import run_mkdocs
from beltbook.site.root import write_root

__all__ = ["run_mkdocs", "write_root", "write_sources"]
