"""A table as a CSV file that the language's Excel opens as it is."""

import csv
import io
import re
from collections.abc import Iterator

from beltbook.messages import localise_digits, text
from beltbook.present.shown_tables import Heading, ShownRow, ShownTable

_NUMBER = re.compile(r"[-−+]?\d+([.,]\d+)?")
_FRACTION = re.compile(r"(\d+[- ])?\d+/\d+")
_FORMULA_STARTS = tuple("=+-@＝＋－＠")


def _inert(words: str) -> str:
    """A number as a spreadsheet writes it; other text so that it cannot be taken for a date or a formula."""
    if _NUMBER.fullmatch(words):
        return words.replace("−", "-")
    if _FRACTION.fullmatch(words):
        return words.replace("/", "\N{FRACTION SLASH}")
    words = " ".join(words.split())
    return f"'{words}" if words.startswith(_FORMULA_STARTS) else words


def _header(heading: Heading, shown: ShownTable) -> str:
    unit = heading.unit or (shown.unit if heading.group else "")
    words = (heading.group and f"{heading.group}:", heading.label, heading.symbol, unit and f"[{unit}]")
    return " ".join(filter(None, words))


def _remarks(row: ShownRow, shown: ShownTable, lang: str) -> Iterator[str]:
    for heading, cell in zip(shown.headings, row.cells, strict=True):
        for mark in cell.marks:
            yield f"{heading.label}: {text(f'site.mark_name.{mark}', lang)}"


def table_csv(shown: ShownTable, lang: str) -> bytes:
    """Marks go in a last column, so that figures stay numbers."""
    lines = [[_header(heading, shown) for heading in shown.headings]]
    lines += [[cell.text for cell in row.cells] for row in shown.rows]
    if shown.marks:
        remarks = [" | ".join(_remarks(row, shown, lang)) for row in shown.rows]
        for line, remark in zip(lines, [text("site.table.remarks", lang), *remarks], strict=True):
            line.append(remark)
    file = io.StringIO()
    delimiter = ";" if localise_digits(".", lang) == "," else ","
    writer = csv.writer(file, delimiter=delimiter, quoting=csv.QUOTE_ALL)
    writer.writerows([_inert(words) for words in line] for line in lines)
    return file.getvalue().encode("utf-8-sig")
