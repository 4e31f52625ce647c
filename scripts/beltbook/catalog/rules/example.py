"""A family's worked example is a drive of its own that the engine can calculate."""

from collections.abc import Iterator

from beltbook.book import Chapter, Finding
from beltbook.catalog.report import Place, toml_file
from beltdrive import answer
from beltdrive.model import Catalog


def example_findings(chapter: Chapter, catalog: Catalog) -> Iterator[Finding]:
    """A warning, as dropping the example's belt from a table should not stop a build."""
    if "example" in chapter.options:
        result = answer(catalog, "verify", chapter.options["example"])
        for problem in result.get("error", {}).get("problems", ()):
            key = f"example.{problem['field']}" if problem["field"] else "example"
            yield Place(toml_file(chapter.id), None, key).warning("declaration.example", problem=problem)
        if (family := result.get("family", chapter.id)) != chapter.id:
            place = Place(toml_file(chapter.id), None, "example.belt", chapter.options["example"]["belt"])
            yield place.warning("declaration.example-elsewhere", family=family)
