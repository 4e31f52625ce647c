"""``beltbook serve``: from saving a cell to seeing it in the page that is open."""

import itertools
import os
import time

from bench.browser import new_page
from bench.builds import EDITED_TABLE, Workshop
from bench.figures import Figure, medians
from bench.processes import wait_for_idle
from support import command
from support.catalogs import change_one_rating, read_csv

_PAGE = "en/hppd/belts/8m-30/"
_EDITS = 3
_SHOWS = """([figure, before]) =>
    [...document.querySelectorAll("td")].filter((td) => td.textContent.trim() === figure).length > before"""


def edit_to_page(shop: Workshop) -> list[Figure]:
    full_s, table = shop.seconds["full"], shop.catalog / EDITED_TABLE
    # To and fro, since lint would stop a cell that kept rising.
    rows = read_csv(table)
    figures = itertools.cycle([None, rows[len(rows) // 2][len(rows[0]) // 2]])
    environment = {**os.environ, "BELTBOOK_CACHE": str(shop.warm_cache)}
    flags = ("--catalog", shop.catalog, "--port", str(shop.port))
    with command.start("serve", *flags, env=environment) as server, new_page() as page:

        def edit() -> float:
            page.goto(shop.site_url + _PAGE)
            shown = [cell.strip() for cell in page.locator("td").all_text_contents()]
            wait_for_idle()
            figure, saved = change_one_rating(table, next(figures)), time.perf_counter()
            page.wait_for_function(_SHOWS, arg=[figure, shown.count(figure)], polling=20, timeout=120_000)
            seconds = time.perf_counter() - saved
            command.read_until(server, "Serving on")
            return seconds

        try:
            command.read_until(server, "Serving on")
            seconds = medians(_EDITS, {"edit": edit})["edit"]
        finally:
            server.terminate()
    measure = "In `serve`, from saving a cell to seeing its page ÷ full build"
    return [Figure(measure, seconds / full_s, "at most", 0.1, "×", f"{seconds:.1f} s ÷ {full_s:.1f} s")]
