"""Building the pages alone, and reading them back without a browser."""

import html
import re

from beltbook import site
from beltbook.build.part_files import write_part_files
from beltbook.catalog import load


def build_pages(catalog, folder, site_url=""):
    """The site without PDFs or the calculator's files, in `folder`/site."""
    book = load(catalog)
    for lang in book.settings.languages:
        config = site.write_sources(book, lang, folder / lang, site_url=site_url, pdf=False)
        site.run_mkdocs(config, folder / "site" / lang)
        write_part_files(book, lang, folder / "site" / lang, site_url=site_url, pdf=False)
    site.write_root(book, folder / "site", site_url=site_url)
    return folder / "site"


def read_pages(folder):
    """Each page's HTML, by its address under the folder."""
    return {
        path.relative_to(folder).as_posix().removesuffix("index.html"): path.read_text(encoding="utf-8")
        for path in sorted(folder.rglob("index.html"))
    }


def attributes(markup, name):
    return [html.unescape(value) for value in re.findall(rf'\s{name}="([^"]*)"', markup)]


def words(markup):
    return html.unescape(re.sub(r"<[^>]*>", "", markup)).strip()


def table_markup(page, name):
    return re.search(rf'<figure [^>]*id="t-{name}".*?</figure>', page, re.DOTALL)[0]


def cells(markup, part="tbody"):
    """The markup inside each cell, row by row."""
    parts = "".join(re.findall(rf"<{part}>(.*?)</{part}>", markup, re.DOTALL))
    rows = re.findall(r"<tr\b.*?</tr>", parts, re.DOTALL)
    return [re.findall(r"<t[hd]\b[^>]*>(.*?)</t[hd]>", row, re.DOTALL) for row in rows]


def figures(markup):
    """The text of each cell, row by row, with no mark but the asterisk that the CSV files have too."""
    return [[re.sub("[‡?]", "", words(cell)) for cell in row] for row in cells(markup)]
