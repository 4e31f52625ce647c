"""A Book of one family. What is made from it can be cached under it, since no other family can affect it."""

from collections.abc import Iterator
from dataclasses import replace

from beltbook import cache
from beltbook.book import Book


def one_family_each(book: Book) -> Iterator[Book]:
    for chapter, family in zip(book.families, book.catalog.families, strict=True):
        yield replace(
            book,
            catalog=replace(book.catalog, families=(family,)),
            families=(chapter,),
            tables={table.id: table for table in (*chapter.tables, *book.common.tables)},
            warnings=(),
            listed=(),
        )


def family_digests(book: Book) -> dict[str, str]:
    """Of each of those Books, by its family."""
    return {
        own.families[0].id: cache.digest(cache.as_bytes(replace(own, tables={})))  # Its chapters hold them.
        for own in one_family_each(book)
    }
