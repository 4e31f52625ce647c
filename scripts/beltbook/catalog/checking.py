"""One pass over a catalogue: read, check, assemble."""

import gc
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from pathlib import Path

from beltbook.book import COMMON, LISTED, Book, Chapter, Finding, Table
from beltbook.catalog.assembly.catalog import make_catalog, make_family
from beltbook.catalog.cache import CheckedFamily, Examination
from beltbook.catalog.errata import CellIndex, stale_errata
from beltbook.catalog.finishing import finished
from beltbook.catalog.folder import Folder
from beltbook.catalog.media_use import media_findings
from beltbook.catalog.reading.chapters import Reading, at_their_origins, read_chapter, read_common
from beltbook.catalog.reading.settings import make_settings, read_options
from beltbook.catalog.report import Place, Report, Unreadable
from beltbook.catalog.rules import declared_findings
from beltbook.catalog.rules.bands import band_findings
from beltbook.catalog.rules.example import example_findings
from beltbook.catalog.rules.identities import identity_findings
from beltbook.catalog.rules.references import code_findings, name_findings, series_findings
from beltbook.catalog.rules.shape import shape_findings

_SPOILS_A_FAMILY = ("file", "cell", "axis")


def physics_findings(table: Table, chapter: Chapter, common: Chapter) -> Iterator[Finding]:
    yield from band_findings(table)
    yield from identity_findings(table, chapter, common)
    yield from declared_findings(table, chapter)


def _is_listed(chapter: Chapter) -> bool:
    return chapter.options.get("method") == LISTED


def _findings(reading: Reading, common: Reading, physics: bool) -> Iterator[Finding]:
    chapter = reading.chapter
    for table in chapter.tables:
        yield from shape_findings(table)
        yield from stale_errata(
            table, (one for one in chapter.errata if one.table == table.id), reading.errata_file
        )
        if physics:
            yield from physics_findings(table, chapter, common.chapter)
    if reading is not common and reading.whole and not _is_listed(chapter):
        yield from series_findings(chapter)
        if common.whole:
            yield from name_findings(chapter, common.chapter)


def without_accepted(findings: Iterable[Finding], chapter: Chapter) -> tuple[list[Finding], set[int]]:
    """The findings that no ``accepted`` erratum silences, and the lines of the errata that silence one."""
    tables = {table.id: table for table in chapter.tables}
    silencers: dict[object, list[int]] = {}
    for erratum in chapter.errata:
        if erratum.action == "accepted" and (table := tables.get(erratum.table)):
            for row, column in CellIndex(table).cells(erratum):
                silencers.setdefault((erratum.rule, table.file, row.line, column), []).append(erratum.line)
    left, used = [], set[int]()
    for finding in findings:
        lines = silencers.get((finding.rule, finding.file, finding.row, finding.column), [])
        if lines and finding.rule not in _SPOILS_A_FAMILY:
            used.update(lines)
        else:
            left.append(finding)
    return left, used


def _chapter_findings(reading: Reading, common: Reading, physics: bool) -> Iterator[Finding]:
    chapter = reading.chapter
    left, used = without_accepted(_findings(reading, common, physics), chapter)
    yield from left
    checked = {table.id for table in chapter.tables} if physics and reading.whole else set()
    for erratum in chapter.errata:
        if (
            erratum.action == "accepted"
            and erratum.rule != "none"
            and erratum.table in checked
            and erratum.line not in used
        ):
            yield Place(reading.errata_file, erratum.line, "rule", erratum.rule).warning("errata.needless")


def _distinct(from_reading: list[Finding], from_rules: list[Finding]) -> tuple[Finding, ...]:
    """Each finding once. A cell that could not be read gets no second finding for being blank."""
    unread = {(one.file, one.row, one.column) for one in from_reading if one.rule == "cell"}
    unread_files = {
        one.file for one in from_reading if one.rule in _SPOILS_A_FAMILY and one.severity == "error"
    }
    fresh = [
        one
        for one in from_rules
        if (one.file, one.row, one.column) not in unread
        and not (one.rule == "bands" and one.file in unread_files)
    ]
    distinct: dict[object, Finding] = {}
    for one in (*from_reading, *fresh):
        distinct.setdefault(
            (one.file, one.row, one.column, one.rule, one.value if one.row else repr(one)), one
        )
    return tuple(distinct.values())


def _check_chapter(reading: Reading, report: Report, common: Reading, physics: bool) -> tuple[Finding, ...]:
    return _distinct(report.findings, list(_chapter_findings(reading, common, physics)))


def _check_family(
    shared: Folder, name: str, languages: tuple[str, ...], common: Reading, physics: bool
) -> CheckedFamily:
    folder, report = Folder(shared.root), Report()
    reading = read_chapter(folder, name, languages, report)
    seen = shared.seen | folder.seen
    if reading is None:
        return CheckedFamily(seen, tuple(report.findings), None, None)
    findings = _check_chapter(reading, report, common, physics)
    spoilt = any(one.severity == "error" and one.rule in _SPOILS_A_FAMILY for one in findings)
    family = (
        make_family(reading.chapter)
        if reading.whole and not spoilt and not _is_listed(reading.chapter)
        else None
    )
    gc.collect(0)  # The collector is paused, and reading leaves some cycles behind.
    return CheckedFamily(seen, findings, reading.chapter, family)


def _in_order(findings: Iterable[Finding]) -> tuple[Finding, ...]:
    return tuple(sorted(findings, key=lambda one: (one.file, one.row or 0)))


def examine(root: Path, *, physics: bool, unchanged: Mapping[str, CheckedFamily]) -> Examination:
    """The Book holds the families that can be assembled. Those in `unchanged` are not read again."""
    folder, report, common_report = Folder(root), Report(), Report()
    try:
        options = read_options(folder, report)
    except Unreadable as problem:
        return Examination(None, (*report.findings, *problem.findings), {})
    settings = make_settings(folder, options, report)
    common = read_common(folder, settings.languages, common_report)
    checked = {
        name: unchanged.get(name) or _check_family(folder, name, settings.languages, common, physics)
        for name in options["families"]
    }
    report.add(*_check_chapter(common, common_report, common, physics))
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
