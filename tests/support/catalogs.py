"""Catalogues to build: a small one, a large one, or one with a cell edited."""

import csv
import shutil
from dataclasses import replace
from pathlib import Path

import tomlkit

SMALL_CATALOG = Path(__file__).parents[1] / "catalog" / "format-1"
SMALL_TABLE = "toothed/rating-20.csv"


def read_toml(path):
    return tomlkit.parse(path.read_text(encoding="utf-8"))


def write_toml(path, document):
    path.write_text(tomlkit.dumps(document), encoding="utf-8")


def read_csv(path):
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.reader(file))


def write_csv(path, rows):
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows(rows)


def small_catalog(folder):
    """Two made-up families, which build quickly."""
    return shutil.copytree(SMALL_CATALOG, folder)


def multiply(folder, times):
    """Adds copies of each family under other ids. They keep their part codes, which lint only warns of."""
    settings = read_toml(folder / "catalog.toml")
    for family in list(settings["families"]):
        for number in range(2, times + 1):
            shutil.copytree(folder / family, folder / f"{family}-{number}")
            settings["families"].append(f"{family}-{number}")
    write_toml(folder / "catalog.toml", settings)


def change_one_rating(table, to=None):
    """Writes `to` in the middle cell, or else adds one to its last digit, which lint allows."""
    rows = read_csv(table)
    row, column = len(rows) // 2, len(rows[0]) // 2
    decimals = len(rows[row][column].partition(".")[2])
    rows[row][column] = to or f"{float(rows[row][column]) + 10**-decimals:.{decimals}f}"
    write_csv(table, rows)
    return rows[row][column]


def with_series(catalog, changed):
    """The engine's catalogue, with each series as `changed` returns it."""
    families = (replace(family, series=tuple(map(changed, family.series))) for family in catalog.families)
    return replace(catalog, families=tuple(families))
