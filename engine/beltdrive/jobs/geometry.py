"""A belt's geometry, with its inputs checked."""

from __future__ import annotations

from beltdrive.geometry import touching_length_mm, with_centre, with_length
from beltdrive.messages import BadInput, about
from beltdrive.requests import check_numbers, refuse_if
from beltdrive.results import Geometry


def belt_geometry(
    small_mm: float, large_mm: float, *, centre_mm: float | None = None, length_mm: float | None = None
) -> Geometry:
    """An open belt on two diameters, from its centres or from its length. Raises `BadInput`."""
    refuse_if(check_numbers({"small": small_mm, "large": large_mm, "centre": centre_mm, "length": length_mm}))
    if small_mm > large_mm:
        raise BadInput(about("small", "input.small-is-larger", small=small_mm, large=large_mm))
    if centre_mm is not None and length_mm is None:
        touching_mm = (small_mm + large_mm) / 2
        if centre_mm <= touching_mm:
            raise BadInput(about("centre", "input.touching", centre=centre_mm, least=touching_mm))
        return with_centre(small_mm, large_mm, centre_mm)
    if length_mm is not None and centre_mm is None:
        shortest_mm = touching_length_mm(small_mm, large_mm)
        if length_mm <= shortest_mm:
            raise BadInput(about("length", "input.length-short", length=length_mm, least=shortest_mm))
        return with_length(small_mm, large_mm, length_mm)
    raise BadInput(about("centre", "input.centre-or-length"))
