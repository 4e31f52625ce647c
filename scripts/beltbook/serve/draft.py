"""Single pages of an edited catalogue, made when asked for: far sooner than the whole site can be."""

import tempfile
import threading
import uuid
from pathlib import Path

from beltbook import site
from beltbook.book import Book
from beltbook.site.page_list import site_pages

_NEED_THE_SITE = {"calculator", "finder"}
"""Their figures are in other files, which only a build writes."""
_ONE_AT_A_TIME = threading.Lock()


class Draft:
    def __init__(self, book: Book, site_url: str) -> None:
        self.id = uuid.uuid4().hex
        self.shown = threading.Event()
        self._book, self._site_url = book, site_url
        languages = book.settings.languages
        pages = [page for page in site_pages(book, languages[0]) if page.kind not in _NEED_THE_SITE]
        self.kinds = {f"/{lang}/{page.address}": page.kind for lang in languages for page in pages}
        """Of the pages that it can make, by their paths on the server."""

    def page(self, path: str) -> bytes:
        _, lang, address = path.split("/", 2)
        with _ONE_AT_A_TIME, tempfile.TemporaryDirectory(prefix="beltbook-draft-") as folder:
            work = Path(folder)
            config = site.write_sources(
                self._book, lang, work, site_url=self._site_url, pdf=True, only=address
            )
            site.run_mkdocs(config, work / "site")
            return (work / "site" / address / "index.html").read_bytes()
