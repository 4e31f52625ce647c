"""The calculator's HTML. The form is in the page, so that it shows before any script has run."""

from beltbook.book import Book
from beltbook.calculator.example import example_inputs
from beltbook.calculator.templates import render
from beltdrive.model import IDLERS
from beltdrive.units import KW_PER_UNIT, MM_PER_INCH

_ASSETS = "../../assets/calculator/"


def page_head(book: Book, lang: str) -> str:
    """What goes first in the calculator's ``<head>``: it starts the engine."""
    return render("pages/calculator/head.html", lang, assets=_ASSETS)


def page_body(book: Book, lang: str) -> str:
    return render(
        "pages/calculator/body.html",
        lang,
        catalog=book.catalog,
        settings=book.settings,
        example=example_inputs(book),
        idlers=IDLERS,
        units={"power": KW_PER_UNIT, "length": {"mm": 1, "in": MM_PER_INCH}},
    )
