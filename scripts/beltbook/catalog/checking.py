"""One pass over a catalogue: read, check, assemble."""

import gc
from collections.abc import Iterable, Mapping
from dataclasses import replace
from pathlib import Path

from beltbook.book import COMMON, LISTED, Book, Chapter, Finding
from beltbook.catalog.acceptance import UNACCEPTABLE
from beltbook.catalog.assembly.catalog import make_catalog, make_family
from beltbook.catalog.cache import CheckedFamily, Examination
from beltbook.catalog.doubts import with_doubts
from beltbook.catalog.findings import Scrutiny, chapter_findings
from beltbook.catalog.finishing import finished
from beltbook.catalog.folder import Folder
from beltbook.catalog.media_use import media_findings
from beltbook.catalog.reading.chapters import Reading, at_their_origins, read_chapter, read_common
from beltbook.catalog.reading.settings import make_settings, read_options
from beltbook.catalog.report import Place, Report, Unreadable
from beltbook.catalog.rules.example import example_findings
from beltbook.catalog.rules.marking_tables import marking_findings
from beltbook.catalog.rules.references import code_findings, pulley_findings
from beltbook.catalog.rules.unread import unread_families


def _is_listed(chapter: Chapter) -> bool:
    return chapter.options.get("method") == LISTED


def _check_family(shared: Folder, name: str, common: Reading, scrutiny: Scrutiny) -> CheckedFamily:
    folder, report = type(shared)(shared.root), Report()
    reading = read_chapter(folder, name, scrutiny.languages, report)
    if reading is None:
        return CheckedFamily(shared.seen | folder.seen, tuple(report.findings), None, None)
    chapter, family = reading.chapter, None
    findings, disputed = chapter_findings(folder, reading, report.findings, common, scrutiny)
    errors = [one for one in findings if one.severity == "error"]
    if reading.whole and not _is_listed(chapter) and not any(one.rule in UNACCEPTABLE for one in errors):
        family = with_doubts(make_family(chapter), chapter, disputed)
        if not any(one.rule in ("declaration", "reference") for one in errors):
            findings += scrutiny.graded(pulley_findings(family))
    gc.collect(0)  # The collector is paused, and reading leaves some cycles behind.
    return CheckedFamily(shared.seen | folder.seen, tuple(findings), chapter, family)


def _in_order(findings: Iterable[Finding]) -> tuple[Finding, ...]:
    return tuple(sorted(findings, key=lambda one: (one.file, one.row or 0)))


def examine(
    root: Path, *, physics: bool, unchanged: Mapping[str, CheckedFamily], door: type[Folder] = Folder
) -> Examination:
    """The Book holds the families that can be assembled. Those in `unchanged` are not read again."""
    folder, report, common_report = door(root), Report(), Report()
    try:
        options = read_options(folder, report)
    except Unreadable as problem:
        return Examination(None, (*report.findings, *problem.findings), {})
    settings = make_settings(folder, options, report)
    common = read_common(folder, settings.languages, common_report)
    scrutiny = Scrutiny(settings.languages, physics, options["format"])
    of_common, _ = chapter_findings(folder, common, common_report.findings, common, scrutiny)
    report.add(*of_common, *marking_findings(common.chapter))
    if not report.errors:
        report.add(*unread_families(folder, options["families"]))
    checked = {
        name: unchanged.get(name) or _check_family(folder, name, common, scrutiny)
        for name in options["families"]
    }
    report.add(*(finding for one in checked.values() for finding in one.findings))
    report.add(*code_findings([*(one.chapter for one in checked.values() if one.chapter), common.chapter]))
    chapters = tuple(one.chapter for one in checked.values() if one.chapter and one.family)
    names = [*options["families"], COMMON]
    listed = tuple(one.chapter for one in checked.values() if one.chapter and _is_listed(one.chapter))
    if len(listed) == len(checked) > 0:
        report.add(Place("catalog.toml", None, "families").error("listed.alone"))
    if not chapters:
        return Examination(None, _in_order(at_their_origins(report.findings, folder, names)), checked)
    catalog = make_catalog(
        tuple(one.family for one in checked.values() if one.family), common.chapter, options
    )
    if physics and not report.errors:
        report.add(*(finding for chapter in chapters for finding in example_findings(chapter, catalog)))
    if not report.errors:
        report.add(*media_findings(folder.root, settings, (*chapters, *listed, common.chapter)))
    tables = {table.id: table for chapter in (*chapters, *listed, common.chapter) for table in chapter.tables}
    book = finished(Book(settings, catalog, chapters, common.chapter, tables, (), listed), report)
    findings = _in_order(at_their_origins(report.findings, folder, names))
    warnings = tuple(one for one in findings if one.severity == "warning")
    return Examination(replace(book, warnings=warnings), findings, checked)
