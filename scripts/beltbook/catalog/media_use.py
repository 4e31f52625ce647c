"""Findings about photos and files that no page shows, or that two products could claim."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path

from beltbook.book import Chapter, Finding, Settings
from beltbook.catalog.part_codes import table_parts
from beltbook.catalog.report import Place
from beltbook.catalog.schema import nearest
from beltbook.media import HOME, subject_keys


def subjects(chapters: Sequence[Chapter]) -> dict[str, dict[str, str]]:
    """By key, the name that it has in each folder that knows it."""
    found: dict[str, dict[str, str]] = defaultdict(dict, {HOME: {"": HOME}})
    for chapter in chapters:
        listing = [table for table in chapter.tables if table.role in ("pulleys", "parts", "bushes")]
        codes = (part.code for table in chapter.tables for part in table_parts(chapter, table))
        for name in ("", *chapter.options.get("series", ()), *(table.name for table in listing), *codes):
            for key in subject_keys(chapter.id, name):
                found[key][chapter.id] = name or chapter.id
    return found


def media_findings(root: Path, settings: Settings, chapters: Sequence[Chapter]) -> Iterator[Finding]:
    media = settings.media
    named = [(key, photo.path) for key, photo in media.photos.items()]
    named += [(key, file.path) for key, files in media.files.items() for file in files]
    if not named:
        return
    known = subjects(chapters)
    pages = (*settings.pages, *(page for chapter in chapters for page in chapter.pages))
    in_use = {file.path for page in pages for files in page.media.values() for file in files.values()}
    in_use.add(settings.logo or root)
    for key, path in named:
        place = Place(path.relative_to(root).as_posix())
        if key not in known and path not in in_use:
            if guess := nearest(key, known, 0.8):
                yield place.warning("media.misnamed", expected=next(iter(known[guess].values())))
            else:
                yield place.warning("media.unused")
        elif len(owners := list(known.get(key, ()))) > 1:
            yield place.warning("media.shared", families=owners, name=f"{owners[0]}/{path.name}")
