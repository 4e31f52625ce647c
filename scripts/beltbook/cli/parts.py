"""What ``find`` found, as a person reads it: each part under the labels of its own table."""

from collections.abc import Iterator

from beltbook.book import Book
from beltbook.catalog.parts import ListedPart, listed_parts
from beltbook.cli.terminal import Terminal
from beltbook.messages import message_set
from beltbook.present.cells import show_cell
from beltbook.present.shown_tables import unit_words
from beltbook.search import Record, part_address

_SAID_ELSEWHERE = ("code", "series", "availability", "grade")
_OF_THE_SECTION = ("pitch_mm", "width_mm", "height_mm")


def print_parts(out: Terminal, book: Book, code: str, found: dict[str, list[Record]]) -> None:
    listed = {part_address(part): part for part in listed_parts(book)}
    for record in found["parts"]:
        part = listed[record["url"]]
        kind = part.kind if f"cli.kind.{part.kind}" in message_set(out.lang) else "other"
        about = (
            out.text(f"cli.kind.{kind}"),
            *part.series,
            out.text(f"availability.{record['availability']}"),
        )
        out.line(f"{part.code}  ({', '.join(about)})", "bold")
        out.table(None, _facts(out, part, record), "llw")
        out.line()
    if not found["parts"]:
        out.say("cli.no-part", code=code[:40])
        if found["suggestions"]:
            out.say("cli.suggestions", codes=[record["code"] for record in found["suggestions"]])


def _facts(out: Terminal, part: ListedPart, record: Record) -> Iterator[tuple[str, str, str]]:
    for column in part.table.columns:
        cell = part.row.cells[column.id]
        if cell.value is not None and column.id not in _SAID_ELSEWHERE:
            grade = "" if cell.grade == "printed" else f" ({out.text(f'grade.name.{cell.grade}')})"
            value = f"{show_cell(cell, column, out.lang).text} {unit_words(column.unit, out.lang)}".rstrip()
            yield column.label[out.lang], column.symbol, value + grade
    for name in _OF_THE_SECTION:
        if name in record and name not in part.row.cells:
            yield out.text(f"cli.section.{name}"), "", f"{out.number(record[name])} mm"
