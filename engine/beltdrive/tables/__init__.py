"""Reading one figure from the catalogue."""
