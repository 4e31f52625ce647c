"""The measures of the calculator, each start in a newly launched browser."""

import contextlib
import functools
import gzip
import json
import statistics
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from playwright.sync_api import Page, sync_playwright

from beltbook.catalog import load
from beltbook.runtime.package import PYODIDE, package_files
from bench.figures import Figure, medians
from bench.processes import wait_for_idle
from engine.requests_sample import sample_requests
from support.chromium import launch
from support.engine_page import ASK_ALL, BLANK_PAGE
from support.folders import fill
from support.server import StaticHost
from support.typed_requests import typed

_SEARCHES = 200
_SCRIPTS = Path(__file__).parent
_STOCK_PAGE = BLANK_PAGE + b'<script type="module" src="stock.js"></script>'


@dataclass(frozen=True)
class Start:
    seconds: float
    gzipped_bytes: int


@contextlib.contextmanager
def _new_page() -> Iterator[Page]:
    """Once the browser has finished its own start, which keeps two cores busy for a second or two."""
    with sync_playwright() as playwright, launch(playwright) as browser:
        page = browser.new_page()
        wait_for_idle()
        yield page


@functools.cache
def _gzipped_bytes(path: Path) -> int:
    file = path / "index.html" if path.is_dir() else path
    return len(gzip.compress(file.read_bytes(), 6)) if file.is_file() else 0


def _cold_start(folder: Path, address: str) -> Start:
    """From the start of the navigation to the first element with ``data-solution``."""
    with StaticHost(folder) as host, _new_page() as page:
        page.add_init_script(path=_SCRIPTS / "stopwatch.js")
        page.goto(host.url + address, wait_until="commit")
        began_ms, elapsed_ms = page.evaluate("window.stopwatch")
        asked = zip(host.requests, host.request_times, strict=False)
        paths = [path for path, when in asked if when * 1000 <= began_ms + elapsed_ms]
    return Start(elapsed_ms / 1000, sum(_gzipped_bytes(folder / path) for path in paths))


def _search_seconds(site: Path) -> list[float]:
    requests = [["design", typed(request)] for request in sample_requests(load().catalog, _SEARCHES)]
    with StaticHost(site) as host, _new_page() as page:
        host.faults["/en/"] = BLANK_PAGE
        page.goto(f"{host.url}en/")
        replies = json.loads(page.evaluate(ASK_ALL, requests))
    return [reply["seconds"] for reply in replies]


class Calculator:
    """The built site and stock Pyodide, started in turns. Three measures share these starts."""

    def __init__(self, site: Path, stock: Path, runs: int) -> None:
        package = package_files(PYODIDE)
        page = {"index.html": _STOCK_PAGE, "stock.js": (_SCRIPTS / "stock.js").read_bytes()}
        fill(stock, package | page | {"pyodide.js": package["pyodide.mjs"]})
        self.site = site
        self.megabytes: dict[str, float] = {}

        def timer(name: str, folder: Path, address: str) -> float:
            start = _cold_start(folder, address)
            self.megabytes[name] = start.gzipped_bytes / 1e6
            return start.seconds

        self.seconds = medians(
            runs,
            {
                "ours": lambda: timer("ours", site, "en/calculator/"),
                "stock": lambda: timer("stock", stock, ""),
            },
        )

    def start(self) -> list[Figure]:
        ours, stock = self.seconds["ours"], self.seconds["stock"]
        detail = f"{ours:.2f} s; stock Pyodide {stock:.2f} s"
        return [Figure("Cold page to first drive ÷ stock start", ours / stock, "at most", 0.6, "×", detail)]

    def download(self) -> list[Figure]:
        detail = f"stock Pyodide {self.megabytes['stock']:.2f} MB"
        return [
            Figure("Download up to that drive, gzipped", self.megabytes["ours"], "at most", 4.8, "MB", detail)
        ]

    def search(self) -> list[Figure]:
        times = _search_seconds(self.site)
        slow = statistics.quantiles(times, n=20)[-1]
        detail = (
            f"{slow * 1000:.0f} ms, median {statistics.median(times) * 1000:.0f} ms, of {len(times)} requests"
        )
        ratio = slow / self.seconds["stock"]
        return [Figure("Browser search, 95th percentile ÷ stock start", ratio, "at most", 0.1, "×", detail)]
