"""What a family's `method` means for the reading and checking of its tables.

`beltdrive.drive.methods` holds what it means for a drive.
"""

from collections.abc import Mapping
from typing import Any, Literal, NamedTuple


class Method(NamedTuple):
    name: str
    toothed: bool = False
    """Sizes are teeth, and a rating is for one width of belt."""
    by_diameter: bool = False
    """Sizes are diameters, and a rating is for one belt or rib."""
    grip_role: str = ""
    """Of the table of factors for the grip on the small pulley."""
    belt_code: str = ""
    """The pattern of its belts' codes, where the owner gives none."""

    @property
    def size_unit(self) -> str:
        return "mm" if self.by_diameter else ""

    @property
    def size_kind(self) -> Literal["integer", "number"]:
        return "integer" if self.toothed else "number"


SYNCHRONOUS = Method(
    "synchronous", toothed=True, grip_role="mesh-factor", belt_code="{size}-{section}-{width}"
)
FRICTION = Method("friction", by_diameter=True, grip_role="arc-factor", belt_code="{section} {size}")
METHODS = {method.name: method for method in (SYNCHRONOUS, FRICTION)}


def method_of(options: Mapping[str, Any]) -> Method:
    """From a folder's declarations. The common folder and a family that is only listed have neither."""
    name = options.get("method", "")
    return METHODS.get(name, Method(name))
