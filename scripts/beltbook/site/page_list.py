"""Which pages the site has. Every language has the same ones, at the same addresses."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from beltbook import links
from beltbook.book import COMMON, Book, Chapter, Page, Table
from beltbook.media import HOME, Attachment, Picture
from beltbook.messages import text
from beltbook.present.facts import extent
from beltbook.present.photos import Subject, files_of, photo_of
from beltdrive.model import Family, Series


@dataclass(frozen=True)
class SitePage:
    address: str
    """Relative to the language's root."""
    kind: str
    """Names its template in ``site_templates/pages``."""
    title: str
    description: str
    chapter: Chapter | None = None
    family: Family | None = None
    prose: Page | None = None
    series: Series | None = None
    table: Table | None = None
    photo: Picture | None = None
    files: tuple[Attachment, ...] = ()


def _with_media(book: Book, subject: Subject, page: SitePage) -> SitePage:
    return replace(page, photo=photo_of(book, subject), files=files_of(book, subject))


def _series_title(chapter: Chapter, series: Series, lang: str) -> str:
    family, title = chapter.title[lang], series.title[lang]
    starts_with_code = title.partition(" ")[0].isupper()
    return title if family in title else f"{family}{' ' if starts_with_code else ' · '}{title}"


def _belt_and_pulley_pages(book: Book, chapter: Chapter, family: Family, lang: str) -> Iterator[SitePage]:
    for series in family.series:
        title = _series_title(chapter, series, lang)
        lengths = extent((round(belt.length_mm) for belt in series.belts), "mm", lang)
        about = text("site.about.series" if lengths else "site.about.bare", lang, name=title, lengths=lengths)
        page = SitePage(links.series_page(series.id), "series", title, about, chapter, family, series=series)
        yield _with_media(book, series, page)
    for table in chapter.tables:
        if table.role == "pulleys":
            title, count = table.title[lang], len(table.rows)
            about = text("site.about.pulleys", lang, name=title, family=chapter.title, count=count)
            page = SitePage(
                links.pulley_page(table.id), "pulleys", title, about, chapter, family, table=table
            )
            yield _with_media(book, table, page)


def chapter_pages(book: Book, chapter: Chapter, lang: str) -> Iterator[SitePage]:
    family = next((family for family in book.catalog.families if family.id == chapter.id), None)
    for prose in sorted(chapter.pages, key=lambda page: page.slug != "index"):
        address = links.text_page(chapter.id, prose.slug)
        if prose.slug == "index":
            kind = "reference" if chapter.id == COMMON else "family" if family else "listed"
            page = SitePage(address, kind, chapter.title[lang], chapter.summary[lang], chapter, family, prose)
            yield _with_media(book, chapter.id, page)
        else:
            about = f"{prose.title[lang]}. {chapter.title[lang]}: {chapter.summary[lang]}".removesuffix(": ")
            yield SitePage(address, "text", prose.title[lang], about, chapter, family, prose)
    about = text("site.about.errata", lang, name=chapter.title)
    yield SitePage(
        links.errata_page(chapter.id), "errata", text("site.errata.title", lang), about, chapter, family
    )
    if family is not None:
        yield from _belt_and_pulley_pages(book, chapter, family, lang)


def footer_pages(book: Book, lang: str) -> Iterator[SitePage]:
    for prose in book.settings.pages:
        title = prose.title[lang]
        about = f"{title}: {book.settings.publisher or book.settings.title[lang]}"
        yield SitePage(links.text_page(COMMON, prose.slug), "footer", title, about, book.common, prose=prose)


def general_pages(book: Book, lang: str) -> Iterator[SitePage]:
    home = SitePage("", "home", book.settings.title[lang], book.settings.description[lang])
    yield _with_media(book, HOME, home)
    yield from footer_pages(book, lang)
    for address, kind, name in (
        (links.CALCULATOR, "calculator", "calculator"),
        (links.SEARCH, "finder", "search"),
        (links.QUOTE, "quote", "quote"),
    ):
        yield SitePage(address, kind, text(f"site.frame.{name}", lang), text(f"site.about.{name}", lang))


def site_pages(book: Book, lang: str) -> Iterator[SitePage]:
    yield from general_pages(book, lang)
    for chapter in book.chapters:
        yield from chapter_pages(book, chapter, lang)
