"""A Book of one family. What is made from it can be cached under it, since no other family can affect it."""

from dataclasses import replace

from beltbook import cache
from beltbook.book import Book, Chapter


def family_alone(book: Book, chapter: Chapter) -> Book:
    """With `chapter`, which may be only listed, and the common folder."""
    families = tuple(family for family in book.catalog.families if family.id == chapter.id)
    return replace(
        book,
        catalog=replace(book.catalog, families=families),
        families=(chapter,) if families else (),
        listed=() if families else (chapter,),
        tables={table.id: table for table in (*chapter.tables, *book.common.tables)},
        warnings=(),
    )


def family_digests(book: Book) -> dict[str, str]:
    """Of each such Book that has belts to calculate, by its family. Its chapters hold its tables."""
    return {
        chapter.id: cache.digest(cache.as_bytes(replace(family_alone(book, chapter), tables={})))
        for chapter in book.families
    }
