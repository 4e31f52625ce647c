"""An owner edits a table with `beltbook serve` running and its page open."""

import re

from playwright.sync_api import expect

from support import command
from support.catalogs import SMALL_TABLE, change_one_rating, small_catalog

PATIENCE_MS = 180_000


def test_a_bad_edit_is_shown_and_a_good_one_appears_despite_the_offline_copy(browser, tmp_path):
    catalog = small_catalog(tmp_path / "catalog")
    table = catalog / SMALL_TABLE
    original = table.read_bytes()
    with (
        command.start("serve", "--catalog", catalog, "--port", "0") as server,
        browser.new_context() as context,
    ):
        try:
            address = re.search(r"http://127\.0\.0\.1:\d+/", command.read_until(server, "Serving on"))[0]
            page = context.new_page()
            page.goto(f"{address}en/calculator/")
            page.wait_for_function("() => navigator.serviceWorker.controller", timeout=PATIENCE_MS)
            page.goto(f"{address}en/toothed/belts/t10-20/")

            change_one_rating(table, to="<i>twelve</i>")
            assert SMALL_TABLE in command.read_until(server, "twelve")
            findings = page.get_by_role("dialog", name="The site was not rebuilt")
            expect(findings).to_contain_text(SMALL_TABLE)
            expect(findings).to_contain_text("<i>twelve</i>")
            findings.get_by_role("button", name="Show the last good version").click()

            edited = tmp_path / "edited.csv"
            edited.write_bytes(original)
            cells = page.get_by_role("cell", name=change_one_rating(edited), exact=True)
            count = cells.count()
            edited.replace(table)
            expect(cells).to_have_count(count + 1, timeout=PATIENCE_MS)
        finally:
            server.terminate()
        assert "Traceback" not in server.stdout.read()
