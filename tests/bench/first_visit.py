"""What a first visit asks of a weak signal, and of a host that compresses nothing."""

import threading
import time
from pathlib import Path

from bench.browser import CALCULATOR, new_page, visit
from bench.figures import Figure
from support.calculator import PHONE
from support.offline import expect_ready
from support.server import StaticHost

_BYTES_PER_S = 1.6e6 / 8
_ROUND_TRIP_S = 0.15
_PIECE_BYTES = 4096


class _SlowHost(StaticHost):
    """All its connections share one line, and take turns on it."""

    def __init__(self, folder: Path) -> None:
        super().__init__(folder)
        self.headers = {}
        self._free_at = 0.0
        self._booking = threading.Lock()

    def deliver(self, content: bytes, write) -> None:
        time.sleep(_ROUND_TRIP_S)
        for start in range(0, len(content), _PIECE_BYTES):
            piece = content[start : start + _PIECE_BYTES]
            with self._booking:
                arrives = self._free_at = max(self._free_at, time.monotonic()) + len(piece) / _BYTES_PER_S
            time.sleep(max(0, arrives - time.monotonic()))
            write(piece)


def on_a_slow_line(site: Path) -> list[Figure]:
    with _SlowHost(site) as host, new_page(viewport=PHONE) as page:
        done = visit(page, host, CALCULATOR)
    megabytes = sum(one.size for one in done.sent) / 1e6
    download = "Download up to the first drive, from a host that does not compress"
    form = "At 1.6 Mbit/s, the form at work with the progress in sight ÷ the first drive"
    times = f"{done.form_seconds:.1f} s ÷ {done.seconds:.1f} s"
    return [
        Figure(download, megabytes, "at most", 4.5, "MB", f"{len(done.sent)} requests"),
        Figure(form, done.form_seconds / done.seconds, "at most", 0.15, "×", times),
    ]


def saving(site: Path) -> list[Figure]:
    with StaticHost(site) as host, new_page() as page:
        page.goto(host.url + CALCULATOR)
        expect_ready(page)
    measure = "Requests of a first visit, until the site is saved for offline use"
    detail = f"{sum(one.size for one in host.sent) / 1e6:.1f} MB"
    return [Figure(measure, len(host.requests), "at most", 350, "", detail)]
