"""A belt's mass against its section. The span's frequency, and so the tension that is set, rests on it."""

from collections.abc import Iterator

from beltbook.book import Chapter, Finding
from beltbook.catalog.methods import method_of
from beltbook.catalog.report import Place, toml_file
from beltbook.catalog.rules.rule import Options

_KG_M_PER_MM2 = (0.0002, 0.005)
"""On the rectangle round the section. Rubber weighs about 0.0012, and less for the gaps between teeth."""
_HEAVIEST_KG_M = 20


def _limits_kg_m(declared: Options, toothed: bool) -> tuple[float, float]:
    """A rib is as wide as its pitch. With no height, a toothed belt's pitch or another's width stands in."""
    width_mm = declared.get("width_mm", 0 if toothed else declared.get("pitch_mm", 0))
    height_mm = declared.get("height_mm", declared.get("pitch_mm", 0) if toothed else width_mm)
    least, most = (width_mm * height_mm * density for density in _KG_M_PER_MM2)
    return least, most or _HEAVIEST_KG_M


def mass_findings(chapter: Chapter) -> Iterator[Finding]:
    for name, declared in chapter.options.get("series", {}).items():
        least, most = _limits_kg_m(declared, method_of(chapter.options).toothed)
        for key in ("mass_kg_m", "banded_mass_kg_m"):
            if key in declared and not least <= declared[key] <= most:
                place = Place(toml_file(chapter.id), None, f"series.{name}.{key}", str(declared[key]))
                yield place.error("mass.apart", found=declared[key], least=least, most=most)
