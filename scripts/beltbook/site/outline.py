"""Moved to `anchors`."""

from beltbook.site.anchors import anchored_blocks

__all__ = ["anchored_blocks"]
