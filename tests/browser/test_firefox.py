"""One pass of the calculator in Firefox."""

from urllib.parse import parse_qsl

from beltdrive import answer
from support.calculator import DESIGN, TENSION
from support.firefox import firefox
from support.server import StaticHost

SETTLED = "#calc-answer[aria-busy=false]"


def test_it_designs_a_drive_saves_the_site_and_works_with_the_server_stopped(built_site, catalog, tmp_path):
    def first_card(**changes):
        """Has the belt that CPython chooses."""
        best = answer(catalog, "design", dict(parse_qsl(DESIGN[1:])) | changes)["solutions"][0]
        return f"{SETTLED} [data-solution*='{best['belt']}']"

    assert first_card() != first_card(power="30")
    with StaticHost(built_site) as host, firefox(tmp_path) as page:
        page.open(f"{host.url}en/calculator/{DESIGN}")
        page.find(first_card())
        assert page.text("#calc-offline[data-offline=ready]") == "Ready to work offline"
        assert page.run("document.querySelector('#browser-notice')") is None

        host.stop()
        page.open(f"{host.url}it/calculator/{DESIGN}")
        page.find(first_card())
        page.fill("#field-power", "30")
        page.click(f"{first_card(power='30')} a")
        page.find(f"#calc[data-screen=design-drive] {SETTLED} svg")
        page.open(f"{host.url}it/calculator/{TENSION}")
        assert "Hz" in page.text(SETTLED)
        assert page.run("document.documentElement.dataset.failure") is None
