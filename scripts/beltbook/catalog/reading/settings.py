"""``catalog.toml``"""

from typing import Any

from beltbook.book import COMMON, Settings
from beltbook.catalog.folder import Folder
from beltbook.catalog.reading.media import read_logo, read_media
from beltbook.catalog.reading.prose import read_footer_pages
from beltbook.catalog.report import Place, Report, Unreadable
from beltbook.catalog.schema import (
    COUNT,
    SLUG,
    STRING,
    SWITCH,
    TEXT,
    Checker,
    Keys,
    ListOf,
    between,
    complete,
    matching,
    one_of,
)
from beltbook.messages import LANGUAGES

FILE = "catalog.toml"
FORMAT = 2
_SITE_FOLDERS = (COMMON, "reference", "calculator", "assets", "pdf", "search")
_COLOUR = matching(r"#([0-9a-fA-F]{3}){1,2}", "colour")
_KEYS = Keys(
    {"format": COUNT, "title": TEXT, "families": ListOf(SLUG, 1)},
    {
        "description": TEXT,
        "edition": STRING,
        "languages": ListOf(one_of(*LANGUAGES), 1),
        "publisher": STRING,
        "site_url": matching(r"|https?://[\w-]+(\.[\w-]+)*(:\d{1,5})?(/[\w.~%+/-]*)?", "url"),
        "enquiry_email": matching(r"|[\w.+'-]+@[\w-]+(\.[\w-]+)+", "email"),
        "logo": matching(r"|(?i:[^\0]+\.(svg|png|jpe?g))", "logo"),
        "primary_colour": _COLOUR,
        "accent_colour": _COLOUR,
        "estimates": SWITCH,
        "v_belt_efficiency": between(0.5, 1),
        "notice": TEXT,
    },
)


def read_options(folder: Folder, report: Report) -> dict[str, Any]:
    """The usable keys of the file. Raises `Unreadable` if the rest of the catalogue cannot be read."""
    raw = folder.toml(FILE)
    version = raw.get("format")
    if type(version) is int and version > FORMAT:
        raise Unreadable(
            Place(FILE, None, "format", str(version)).error("format.newer", expected=str(FORMAT))
        )
    asked = raw.get("languages")
    languages = tuple(lang for lang in LANGUAGES if not isinstance(asked, list) or lang in asked)
    options: dict[str, Any] | None = Checker(FILE, languages, report).check(raw, _KEYS)
    if options is None:
        raise Unreadable
    options["families"] = _families(options["families"], report)
    return options


def _families(names: list[str], report: Report) -> list[str]:
    usable: list[str] = []
    for name in names:
        place = Place(FILE, None, "families", name)
        if name in _SITE_FOLDERS:
            report.add(place.error("declaration.reserved"))
        elif name in usable:
            report.add(place.error("unique.name"))
        else:
            usable.append(name)
    return usable


def _six_digits(colour: str) -> str:
    return colour if len(colour) == 7 else "#" + "".join(digit * 2 for digit in colour[1:])


def make_settings(folder: Folder, options: dict[str, Any], report: Report) -> Settings:
    logo = options.get("logo", "")
    site_url = options.get("site_url", "")
    languages = tuple(dict.fromkeys(options.get("languages", LANGUAGES)))
    return Settings(
        title=options["title"],
        description=options.get("description", complete({})),
        edition=options.get("edition", ""),
        languages=languages,
        publisher=options.get("publisher", ""),
        site_url=site_url and site_url.rstrip("/") + "/",
        enquiry_email=options.get("enquiry_email", ""),
        notice=options.get("notice"),
        logo=read_logo(folder, Place(FILE, None, "logo", logo), logo, report) if logo else None,
        primary_colour=_six_digits(options.get("primary_colour", "#16324a")),
        accent_colour=_six_digits(options.get("accent_colour", "#c2410c")),
        media=read_media(folder, options["families"], report),
        pages=read_footer_pages(folder, languages, report),
    )
