"""Moved to `shown_tables`."""

from beltbook.present.shown_tables import unit_words

__all__ = ["unit_words"]
