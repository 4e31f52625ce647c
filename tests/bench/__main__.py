"""``python scripts/run.py bench``; docs/performance.md gives the method."""

import argparse
import functools
import os
import platform
import sys
import tempfile
import time
import traceback
from collections.abc import Callable
from pathlib import Path

from bench import builds, first_visit, layouts, parts, search, serving
from bench.browser import Calculator
from bench.figures import Figure

Measures = dict[str, Callable[[], list[Figure]]]


def measures(folder: Path, options: argparse.Namespace) -> Measures:
    """What the measures share is set up when the first one needs it."""
    shop = functools.cache(lambda: builds.Workshop(folder, options.builds))
    site = functools.cache(lambda: options.site.resolve() if options.site else shop().built_site())
    calculator = functools.cache(lambda: Calculator(site(), folder / "stock", options.runs))
    return {
        "start": lambda: calculator().start(),
        "return": lambda: calculator().second_visit(),
        "download": lambda: calculator().download(),
        "slow-line": lambda: first_visit.on_a_slow_line(site()),
        "offline": lambda: first_visit.saving(site()),
        "search": lambda: calculator().search(),
        "layout": lambda: layouts.dragging(calculator()),
        "part-view": lambda: parts.first_view(site()),
        "finder": lambda: parts.finder(calculator()),
        "engine": search.against_exhaustive,
        "build": lambda: builds.against_mkdocs(shop()),
        "rebuild": lambda: builds.rebuild(shop()),
        "part-pages": lambda: builds.part_pages(shop()),
        "serve": lambda: serving.edit_to_page(shop()),
        "scale": lambda: builds.scale(shop()),
    }


def arguments() -> argparse.Namespace:
    known = list(measures(Path(), argparse.Namespace()))
    parser = argparse.ArgumentParser(prog="python scripts/run.py bench")
    parser.add_argument("names", nargs="*", metavar="MEASURE", help=f"{', '.join(known)} (default: all)")
    parser.add_argument("--skip", action="append", default=[], metavar="MEASURE", help="leave this one out")
    parser.add_argument("--runs", type=int, default=3, help="starts of a browser to take the median of (3)")
    parser.add_argument("--builds", type=int, default=1, help="builds to take the median of (1)")
    parser.add_argument("--site", type=Path, help="the shipped site, if built already, for the browser")
    options = parser.parse_args()
    if {*options.names, *options.skip} - set(known) or min(options.runs, options.builds) < 1:
        parser.error(f"the measures are {', '.join(known)}, and --runs and --builds are at least 1")
    options.names = [name for name in known if name in (options.names or known) and name not in options.skip]
    return options


def row(name: str, figure: Figure) -> str:
    target = f"{'≤' if figure.bound == 'at most' else '≥'} {figure.target:,g}"
    value = f"{figure.value:,.0f}" if figure.value >= 100 else f"{figure.value:.3g}"
    result = f"{value} {figure.unit.strip('×')}".strip() + ("" if figure.met else " **missed**")
    return f"| {name and f'`{name}`'} | {figure.measure} | {result} | {target} | {figure.detail} |"


def main() -> None:
    """Prints a Markdown table, each row as it is measured. One measure that fails does not stop the rest."""
    options, started, failed = arguments(), time.perf_counter(), []
    print("| Name | Measure | Result | Target | From |\n|---|---|--:|--:|---|", flush=True)
    with tempfile.TemporaryDirectory(prefix="beltbook-bench-") as folder:
        known = measures(Path(folder), options)
        for name in options.names:
            try:
                for number, figure in enumerate(known[name]()):
                    print(row("" if number else name, figure), flush=True)
            except Exception:
                traceback.print_exc()
                failed.append(name)
    machine = f"Python {platform.python_version()}, {platform.system()}, {os.cpu_count()} cores"
    print(f"\n{machine}; {(time.perf_counter() - started) / 60:.1f} minutes")
    if failed:
        sys.exit(f"Could not be measured: {', '.join(failed)}")


if __name__ == "__main__":
    main()
