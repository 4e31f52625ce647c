"""The measures of ``beltbook build``, each in a new process."""

import compileall
import itertools
import os
import shutil
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from unittest import mock

import beltbook
import beltdrive
from beltbook.catalog import load
from beltbook.init import init
from beltbook.runtime import write_runtime
from beltbook.site import write_sources
from bench.figures import Figure, medians
from bench.processes import Cost, run
from support.catalogs import change_one_rating, multiply

TIMES_LARGER = 10
EDITED_TABLE = "hppd/rating-8m-30.csv"
"""In the family with the longest catalogue PDF."""


class Workshop:
    """A copy of the shipped catalogue, and a cache that holds the runtime and nothing else."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.catalog = folder / "catalog"
        self.site = folder / "site"
        self._runtime_only = folder / "cache"
        for package in (beltbook, beltdrive):  # as pip would, and has for MkDocs
            compileall.compile_dir(package.__path__[0], quiet=1)
        init(self.catalog)
        self.book = load(self.catalog)
        with mock.patch.dict(os.environ, BELTBOOK_CACHE=str(self._runtime_only)):
            write_runtime(self.book.catalog, folder / "runtime")

    def new_cache(self) -> Path:
        return Path(
            shutil.copytree(self._runtime_only, tempfile.mkdtemp(dir=self.folder), dirs_exist_ok=True)
        )

    def build(self, catalog: Path, *flags: str, cache: Path | None = None) -> Cost:
        command: list[str | Path] = ["beltbook", "build", "--catalog", catalog, "--out", self.site, *flags]
        return run(command, cache or self.new_cache())

    def built_site(self) -> Path:
        self.build(self.catalog, "--no-pdf")
        return self.site


def against_mkdocs(shop: Workshop, runs: int) -> list[Figure]:
    book = shop.book
    commands: list[list[str | Path]] = []
    for lang in book.settings.languages:
        config = write_sources(book, lang, shop.folder / "markdown" / lang, site_url="", pdf=False)
        commands.append(["mkdocs", "build", "-q", "-f", config, "-d", shop.folder / "mkdocs" / lang])

    def mkdocs(at_once: int) -> float:
        started = time.perf_counter()
        with ThreadPoolExecutor(at_once) as threads:
            list(threads.map(run, commands, itertools.repeat(shop.folder / "unused")))
        return time.perf_counter() - started

    seconds = medians(
        runs,
        {
            "ours": lambda: shop.build(shop.catalog, "--no-pdf").seconds,
            "in turn": lambda: mkdocs(1),
            "at once": lambda: mkdocs(len(commands)),
        },
    )
    detail = (
        f"{seconds['ours']:.1f} s; MkDocs {seconds['in turn']:.1f} s, "
        f"or {seconds['at once']:.1f} s with its languages started at once"
    )
    ratio = seconds["ours"] / seconds["in turn"]
    return [Figure("Build without PDFs ÷ MkDocs alone", ratio, "at most", 1.5, "×", detail)]


def rebuild(shop: Workshop, runs: int) -> list[Figure]:
    catalog, cache = shop.folder / "edited", shop.folder

    def full() -> float:
        nonlocal cache
        shutil.copytree(shop.catalog, catalog, dirs_exist_ok=True)
        cache = shop.new_cache()
        return shop.build(catalog, cache=cache).seconds

    def after_edit() -> float:
        change_one_rating(catalog / EDITED_TABLE)
        return shop.build(catalog, cache=cache).seconds

    seconds = medians(runs, {"full": full, "again": after_edit})
    detail = f"{seconds['again']:.1f} s; full build {seconds['full']:.1f} s"
    ratio = seconds["again"] / seconds["full"]
    return [Figure("Rebuild after one cell ÷ full build", ratio, "at most", 0.35, "×", detail)]


def scale(shop: Workshop, runs: int) -> list[Figure]:
    """The large build runs once: it is long enough to even itself out."""
    catalog = shop.folder / "large"
    init(catalog)
    multiply(catalog, TIMES_LARGER)
    usual_s = medians(runs, {"usual": lambda: shop.build(shop.catalog).seconds})["usual"]
    large = shop.build(catalog)
    name = "Ten times the catalogue"
    times = f"{large.seconds:.0f} s; the shipped one {usual_s:.1f} s"
    cores = large.cpu_seconds / large.seconds
    return [
        Figure(f"{name}: time", large.seconds / usual_s, "at most", 12, "×", times),
        Figure(f"{name}: memory", large.peak_bytes / 1e9, "at most", 1.5, "GB", "all processes together"),
        Figure(
            f"{name}: cores busy", cores, "at least", 1.5, "", f"{large.cpu_seconds:.0f} s of processor time"
        ),
    ]
