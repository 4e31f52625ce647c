"""The menu's entries by kind of part, each a state of the finder."""

from urllib.parse import urlencode

from beltbook import links
from beltbook.articles import TYPES, belt_type
from beltbook.book import Book
from beltbook.messages import text


def kind_menu(book: Book, lang: str) -> list[dict[str, str]]:
    """Only the kinds that the catalogue lists."""
    series = [(family, one) for family in book.catalog.families for one in family.series]
    types = {belt_type(family, one) for family, one in series if one.belts}
    filters = {name: {"kind": "belt", "type": name} for name in TYPES if name in types}
    if any(pulley.table for _, one in series for pulley in one.pulleys):
        filters["pulley"] = {"kind": "pulley"}
    if book.catalog.bushes:
        filters["bush"] = {"kind": "bush"}
    return [
        {"title": text(f"site.finder.menu.{name}", lang), "address": f"{links.SEARCH}?{urlencode(query)}"}
        for name, query in filters.items()
    ]
