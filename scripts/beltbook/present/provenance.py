"""Whether a catalogue says where its figures come from."""

from beltbook.book import Chapter, Table


def has_provenance(chapter: Chapter, table: Table | None = None) -> bool:
    """Whether the errata page has anything to say of a table, or else of its chapter."""
    if table is None:
        named = bool(chapter.errata) or any(chapter.source.values())
        return named or any(has_provenance(chapter, one) for one in chapter.tables)
    if any(table.source.values()) or any(erratum.table == table.id for erratum in chapter.errata):
        return True
    return any(cell.grade == "estimated" for row in table.rows for cell in row.cells.values())
