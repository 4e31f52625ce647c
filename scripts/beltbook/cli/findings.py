"""Lint findings, for a person and as JSON, and the two commands that give them."""

import argparse
import json
import sys
from collections.abc import Sequence
from typing import Any, TextIO

from beltbook import catalog
from beltbook.book import CatalogError, Finding
from beltbook.catalog.omissions import Omission, omissions
from beltbook.cli.terminal import complain, printable
from beltbook.messages import text, words
from beltbook.resources import SHIPPED_CATALOG


def finding_line(finding: Finding, lang: str) -> str:
    place = [finding.file]
    if finding.row is not None:
        place.append(text("cli.finding.row", lang, row=finding.row))
    if finding.column is not None:
        place.append(text("cli.finding.column", lang, column=finding.column))
    severity = text(f"cli.finding.{finding.severity}", lang)
    return printable(f"{', '.join(place)}: {severity}: {words(finding.message, lang)} [{finding.rule}]")


def print_findings(
    findings: Sequence[Finding], lang: str, stream: TextIO | None = None, notes: Sequence[Omission] = ()
) -> None:
    stream = stream or sys.stderr
    for file, message in notes:
        print(printable(text("lint.note.line", lang, file=file, note=message)), file=stream)
    for finding in findings:
        print(finding_line(finding, lang), file=stream)
        if finding.erratum:
            print("  " + printable(text("lint.offer.line", lang, line=finding.erratum)), file=stream)
    errors = sum(finding.severity == "error" for finding in findings)
    key = "cli.finding.total" if findings else "cli.finding.none"
    print(text(key, lang, errors=errors, warnings=len(findings) - errors), file=stream)


def findings_json(findings: Sequence[Finding], lang: str) -> dict[str, Any]:
    return {"findings": [{**vars(finding), "message": words(finding.message, lang)} for finding in findings]}


def lint(options: argparse.Namespace) -> bool:
    """Whether the catalogue has no error."""
    try:
        book = catalog.load(options.catalog)
        findings, notes = book.warnings, list(omissions(book))
    except CatalogError as error:
        findings, notes = error.findings, []
    if options.json:
        worded = [{"file": file, "message": words(message, options.lang)} for file, message in notes]
        print(json.dumps({**findings_json(findings, options.lang), "notes": worded}, indent=2))
    else:
        print_findings(findings, options.lang, sys.stdout, notes)
    return not any(finding.severity == "error" for finding in findings)


def upgrade(options: argparse.Namespace) -> bool:
    """Whether the catalogue is of the current format in the end."""
    from beltbook.catalog import upgrade as step
    from beltbook.catalog.reading.settings import FORMAT

    try:
        changed = step.upgrade(options.catalog or SHIPPED_CATALOG)
    except CatalogError as error:
        print_findings(error.findings, options.lang)
        complain(text("lint.upgrade.refused", options.lang, format=FORMAT))
    except OSError as error:
        complain(text("lint.upgrade.unwritable", options.lang, cause=error.strerror or ""))
    else:
        print(text(f"lint.upgrade.{'done' if changed else 'needless'}", options.lang, format=FORMAT))
        return True
    return False
