"""What an erratum says that a cell held, or holds, in the reader's language."""

from beltbook.book import Erratum, Table
from beltbook.messages import localise_digits
from beltbook.present.shown_cells import FIGURE_KINDS
from beltbook.present.shown_tables import GRID_ROLES


def before_and_after(erratum: Erratum, table: Table | None, lang: str) -> tuple[str, str]:
    """The printed value and the one in use. `table` is None for a slip in the source's prose."""
    column = table.column(erratum.column) if table else None
    is_figure = column.kind in FIGURE_KINDS if column else table is not None and table.role in GRID_ROLES
    choices = (column and column.choices) or {}

    def shown(written: str) -> str:
        if written in choices:
            return choices[written][lang]
        return localise_digits(written, lang) if is_figure else written

    return shown(erratum.printed), shown(erratum.value)
