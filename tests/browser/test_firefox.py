"""One pass of the calculator in the system's Firefox, which Playwright drives by WebDriver BiDi."""

import os
import re
import shutil

from playwright.sync_api import expect

from beltdrive import answer
from support.calculator import DESIGN, Calculator
from support.offline import expect_ready
from support.server import StaticHost

QUIET = {
    "network.dns.disabled": True,
    "network.captive-portal-service.enabled": False,
    "network.connectivity-service.enabled": False,
    "dom.push.connection.enabled": False,
    "dom.storageManager.prompt.testing": True,
    "dom.storageManager.prompt.testing.allow": True,
}


def installed_firefox():
    path = os.environ.get("BELTBOOK_FIREFOX") or shutil.which("firefox-esr") or shutil.which("firefox")
    assert path, (
        "Install Firefox (on Debian: apt-get install firefox-esr), or give its path in BELTBOOK_FIREFOX."
    )
    return path


def test_it_designs_a_drive_saves_the_site_and_works_with_the_server_stopped(playwright, built_site, catalog):
    flags = dict(pair.split("=") for pair in DESIGN.removeprefix("?").split("&"))

    def expect_best_drive(calc, **changes):
        best = answer(catalog, "design", flags | changes)["solutions"][0]
        expect(calc.solutions.first).to_have_attribute("data-solution", re.compile(re.escape(best["belt"])))

    options = {"channel": "moz-firefox", "executable_path": installed_firefox(), "firefox_user_prefs": QUIET}
    with StaticHost(built_site) as host, playwright.firefox.launch(**options) as firefox:
        page, errors = firefox.new_page(), []
        page.on("pageerror", lambda error: errors.append(error.message))
        calc = Calculator(page).open(f"{host.url}en/calculator/{DESIGN}")
        expect_best_drive(calc)
        expect(page.locator("#browser-notice")).to_have_count(0)
        expect_ready(page)

        host.stop()
        expect_best_drive(calc.open(f"{host.url}it/calculator/{DESIGN}").fill(power="30"), power="30")
        calc.solutions.first.locator("a").first.click()
        expect(calc.settle().answer.locator("svg").first).to_be_visible()
        page.locator(".calc-jobs [data-job=tension]").click()
        expect(calc.settle().answer).to_contain_text("Hz")
        assert errors == []
