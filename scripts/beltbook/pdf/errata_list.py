"""The departures from the source, with those that share a reason in one entry."""

from collections.abc import Iterable

from beltbook.book import Book, Column, Erratum
from beltbook.messages import localise_digits, text
from beltbook.pdf.nodes import Node, node, words
from beltbook.present.erratum_values import before_and_after
from beltbook.present.shown_tables import GRID_ROLES

_NOTHING = "\u2212"  # a minus sign, since a line could break after a dash


def errata_list(book: Book, errata: Iterable[Erratum], lang: str) -> list[Node]:
    """By table; empty if there are no errata."""
    groups: dict[str, dict[tuple[str, str], list[str]]] = {}
    for erratum in errata:
        reasons = groups.setdefault(erratum.table, {})
        reasons.setdefault((erratum.action, erratum.reason[lang]), []).append(_change(book, erratum, lang))
    tables = [
        node(
            "errata",
            title=words(_table_name(book, table_id, lang)),
            rows=[
                [
                    text(f"pdf.errata.action.{action}", lang),
                    words(reason),
                    words("; ".join(filter(None, changes))),
                ]
                for (action, reason), changes in reasons.items()
            ],
        )
        for table_id, reasons in groups.items()
    ]
    return [node("lead-in", body=node("small", body=text("pdf.errata.key", lang))), *tables] if tables else []


def _table_name(book: Book, table_id: str, lang: str) -> str:
    if table_id in book.tables:
        return book.tables[table_id].title[lang]
    return table_id or text("pdf.errata.prose", lang)


def _change(book: Book, erratum: Erratum, lang: str) -> str:
    """Such as "1440 / 60: 28 → 58"."""
    source = book.tables.get(erratum.table)
    column = source.column(erratum.column) if source else None
    in_grid = source is not None and source.role in GRID_ROLES
    printed, value = before_and_after(erratum, source, lang)
    if printed and erratum.column == "*" and erratum.action in ("corrected", "estimated"):
        value = text("pdf.errata.as_in_table", lang)
    change = printed if printed == value else f"{printed or _NOTHING}\u00a0→\u00a0{value or _NOTHING}"
    return ":\u00a0".join(filter(None, (_place(erratum, column, in_grid, lang), change)))


def _place(erratum: Erratum, column: Column | None, in_grid: bool, lang: str) -> str:
    row = text("pdf.errata.all_rows", lang) if erratum.row == "*" else erratum.row
    if erratum.column == "*":
        return row if erratum.row in ("*", "") else text("pdf.errata.row", lang, row=row)
    heading = localise_digits(erratum.column, lang)
    if column and not in_grid:
        heading = column.symbol or column.label[lang].lower()
    return "\u00a0/\u00a0".join(filter(None, (row, heading)))
