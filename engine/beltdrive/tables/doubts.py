"""The figures under a drive that lint disputes."""

from __future__ import annotations

from collections.abc import Iterator

from beltdrive.cautions import UNSUITED, Caution, serious
from beltdrive.model import Series


def doubt_warnings(
    series: Series, size: float, rpm: float, length_mm: float | None, *pulley_sizes: float
) -> Iterator[Caution]:
    """One for each file. `size` and `rpm` are the small pulley's; a bare rating has no belt or pulleys."""
    rows: dict[str, int | None] = {}
    for doubt in series.doubts:
        on_belt = doubt.lengths_mm.low is None if length_mm is None else length_mm in doubt.lengths_mm
        if (
            on_belt
            and doubt.pulley_size in (None, *pulley_sizes)
            and size in doubt.sizes
            and rpm in doubt.rpms
        ):
            rows.setdefault(doubt.file, doubt.row)
    for file, row in rows.items():
        if row is None:
            yield serious("warning.doubted-table", UNSUITED, file=file)
        else:
            yield serious("warning.doubted-figure", UNSUITED, file=file, row=str(row))
