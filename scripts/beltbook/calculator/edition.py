"""The name by which a result can be traced to the figures that gave it."""

from beltbook import cache
from beltbook.book import Book
from beltbook.runtime.bundle import engine_sources
from beltdrive import codec

_MARK_DIGITS = 6


def edition_name(book: Book) -> str:
    """The owner's name for the edition, and a mark that changes with any figure or with the engine.

    An owner who corrects one rating seldom renames the edition.
    """
    mark = cache.digest(codec.dumps(book.catalog), *engine_sources().values())[:_MARK_DIGITS]
    return f"{book.settings.edition} ({mark})" if book.settings.edition else mark
