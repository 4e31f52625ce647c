"""``python scripts/run.py bench``; docs/performance.md gives the method."""

import argparse
import functools
import os
import platform
import tempfile
from collections.abc import Callable
from pathlib import Path

from rich.console import Console
from rich.table import Table

from bench import builds, search
from bench.browser import Calculator
from bench.figures import Figure

MEASURES = ("start", "download", "search", "engine", "build", "rebuild", "scale")


def measures(folder: Path, runs: int) -> dict[str, Callable[[], list[Figure]]]:
    """What the measures share is set up when the first one needs it."""
    shop = functools.cache(lambda: builds.Workshop(folder))
    calculator = functools.cache(lambda: Calculator(shop().built_site(), folder / "stock", runs))
    return {
        "start": lambda: calculator().start(),
        "download": lambda: calculator().download(),
        "search": lambda: calculator().search(),
        "engine": search.against_exhaustive,
        "build": lambda: builds.against_mkdocs(shop(), runs),
        "rebuild": lambda: builds.rebuild(shop(), runs),
        "scale": lambda: builds.scale(shop(), runs),
    }


def table_of(figures: list[Figure]) -> Table:
    machine = f"Python {platform.python_version()}, {platform.system()}, {os.cpu_count()} cores"
    table = Table("Measure", "Result", "Target", "Met", "From", caption=machine)
    for figure in figures:
        result = f"{figure.value:.3g} {figure.unit}"
        target = f"{figure.bound} {figure.target:g} {figure.unit}"
        table.add_row(figure.measure, result, target, "yes" if figure.met else "[red]NO", figure.detail)
    return table


def main() -> None:
    parser = argparse.ArgumentParser(prog="python scripts/run.py bench")
    parser.add_argument("names", nargs="*", metavar="MEASURE", help=f"{', '.join(MEASURES)} (default: all)")
    parser.add_argument(
        "--runs", type=int, default=3, help="how many runs to take the median of (default: 3)"
    )
    options = parser.parse_args()
    if set(options.names) - set(MEASURES) or options.runs < 1:
        parser.error(f"the measures are {', '.join(MEASURES)}, and --runs is at least 1")
    console = Console(highlight=False)
    if not console.is_terminal:
        console.width = 160
    figures: list[Figure] = []
    with tempfile.TemporaryDirectory(prefix="beltbook-bench-") as folder:
        for name, measure in measures(Path(folder), options.runs).items():
            if name in (options.names or MEASURES):
                console.print(f"Measuring: {name}")
                figures += measure()
    console.print(table_of(figures))


if __name__ == "__main__":
    main()
