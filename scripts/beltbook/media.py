"""The records of an owner's pictures and attached files, and the names that tie them to products."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal
from urllib.parse import quote

Size = Literal["small", "large"]
LONGEST_SIDE_PX: Mapping[Size, int] = {"small": 640, "large": 1400}


@dataclass(frozen=True)
class Picture:
    path: Path
    digest: str
    width: int
    height: int
    """In pixels, once it is turned upright."""
    suffix: Literal[".jpg", ".png", ".svg"]
    """Of the published copies."""

    def address(self, size: Size = "large") -> str:
        """Relative to the site's root."""
        return f"assets/photos/{self.digest}-{self.pixels(size)[0]}{self.suffix}"

    def pixels(self, size: Size = "large") -> tuple[int, int]:
        """The width and height of a published copy, which is never enlarged."""
        longest = LONGEST_SIDE_PX["large" if self.suffix == ".svg" else size]
        scale = min(1.0, longest / max(self.width, self.height))
        return max(1, round(self.width * scale)), max(1, round(self.height * scale))


@dataclass(frozen=True)
class Attachment:
    path: Path
    name: str
    """Its place under ``assets/files``."""
    size_bytes: int

    def address(self) -> str:
        """Relative to the site's root."""
        return f"assets/files/{quote(self.name)}"


def subject_key(*names: str) -> str:
    """Only letters and digits count, since a file's name cannot hold every sign that a code can."""
    return "".join(sign for sign in "".join(names).casefold() if sign.isalnum())


@dataclass(frozen=True)
class Media:
    """What ``photos/`` and ``files/`` hold, by the `subject_key` of what each is named after."""

    photos: Mapping[str, Picture] = field(default_factory=dict)
    files: Mapping[str, tuple[Attachment, ...]] = field(default_factory=dict)

    def photo(self, keys: Iterable[str]) -> Picture | None:
        return next((self.photos[key] for key in keys if key in self.photos), None)

    def attached(self, keys: Iterable[str]) -> tuple[Attachment, ...]:
        return tuple(file for key in dict.fromkeys(keys) for file in self.files.get(key, ()))


def subject_keys(folder: str, name: str = "") -> tuple[str, ...]:
    """What a family, or a series, table or part of it, may be called: after the family's id, or alone."""
    return (subject_key(folder, name), subject_key(name)) if name else (subject_key(folder),)


HOME = "home"
"""The name of the photo and the files of the home page."""
