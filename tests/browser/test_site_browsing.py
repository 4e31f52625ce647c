"""The catalogue's pages, used as a visitor would."""

import re

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from beltbook.resources import SHIPPED_CATALOG
from support.catalogs import read_csv

PHONE = {"width": 390, "height": 800}
PULLEYS = "hppd/pulleys/8m-30-bush/"
EACH_KIND = (
    "it/",
    "en/eagle/",
    "it/wedge/belts/5vf/",
    "en/classical/belts/a/",
    f"it/{PULLEYS}#p-b348m30",
    "en/hppd/method/",
    "it/reference/bushes/",
    "en/reference/errata/",
    "it/search/?q=1210-8m-30",
    "404.html",
)


def column(page, number):
    return page.locator(f"figure tbody tr:visible > :nth-child({number})").all_inner_texts()


@pytest.mark.parametrize(("scheme", "width"), [("light", 1360), ("dark", 390)])
def test_axe_finds_nothing_serious(page, site_url, scheme, width):
    page.emulate_media(color_scheme=scheme)
    page.set_viewport_size({"width": width, "height": 800})
    findings = []
    for address in EACH_KIND:
        page.goto(site_url + address, wait_until="networkidle")
        # Rows are all alike, and axe takes seconds over a thousand cells.
        page.evaluate(
            "document.querySelectorAll('tbody tr:nth-child(n+9):not(:target)').forEach(r => r.remove())"
        )
        for found in Axe().run(page, options={"resultTypes": ["violations"]}).response["violations"]:
            if found["impact"] in ("serious", "critical"):
                findings.append((address, found["id"], found["nodes"][0]["html"], found["nodes"][0]["any"]))
    assert not findings


def test_no_page_scrolls_sideways_on_a_phone_or_loads_what_it_does_not_need(page, site_url, built_site):
    """In Italian, whose words are the longer; of belts, pulleys and parts, one page for each family."""
    page.set_viewport_size(PHONE)
    requests, too_wide = set(), []
    page.on("request", lambda request: requests.add(request.url))
    addresses = (
        path.parent.relative_to(built_site / "it") for path in sorted(built_site.glob("it/**/index.html"))
    )
    sample = {
        re.sub("(belts|pulleys|parts)/.+", r"\1/*", one.as_posix()): f"{one.as_posix()}/" for one in addresses
    }
    for address in sorted(set(sample.values()) - {"calculator/", "search/"}):
        page.goto(f"{site_url}it/{address}")
        if page.evaluate("document.documentElement.scrollWidth > innerWidth"):
            too_wide.append(address)
    assert len(requests) > 50
    assert not too_wide
    assert not [url for url in requests if re.search("pyodide|/runtime/|/assets/search/", url)]


@pytest.mark.parametrize(
    ("lang", "typed", "address"),
    [
        ("it", "UNITA", "reference/units/"),
        ("it", "troubleshooting", "eagle/troubleshooting/"),
        ("en", "bussola conica cave", "reference/bushes/"),
    ],
)
def test_words_are_found_in_either_language_without_accents(page, site_url, lang, typed, address):
    page.goto(f"{site_url}{lang}/hppd/")
    page.get_by_role("searchbox").fill(typed)
    expect(page.locator(".bb-results a").first).to_be_visible()
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    expect(page).to_have_url(re.compile(re.escape(f"{site_url}{lang}/{address}")))


def test_a_near_miss_goes_to_the_search_page_and_markup_stays_text(page, site_url):
    page.goto(f"{site_url}en/eagle/")
    page.get_by_role("searchbox").fill("1210-8M-30")
    page.keyboard.press("Enter")
    expect(page).to_have_url(f"{site_url}en/search/?q=1210-8M-30")
    expect(page.locator(".bb-results a").first).to_contain_text("1200-8M-30")
    page.get_by_role("searchbox").fill("<img src=qqq>")
    expect(page.locator(".bb-results")).to_have_text("Nothing found for “<img src=qqq>”.")


def test_a_table_sorts_by_figures_and_filters_by_teeth_diameter_and_bush(page, site_url):
    page.goto(f"{site_url}it/{PULLEYS}")
    for _ in range(2):
        page.get_by_role("button", name="Diametro primitivo").click()
    assert column(page, 2)[:3] == ["144", "112", "90"]
    page.get_by_label("Denti: da").fill("30")
    page.get_by_label("Diametro primitivo: a").fill("91,7")
    assert column(page, 2) == ["36", "34", "32", "30"]
    page.get_by_role("button", name="Azzera i filtri").click()
    page.get_by_role("combobox", name="Bussola").select_option("2012")
    assert column(page, 2) == ["56", "48", "44"]
    expect(page.locator("output")).to_have_text("Righe: 3 su 19")
    page.get_by_label("Cerca nella tabella").fill("b48")
    assert column(page, 1) == ["B 48 - 8 M 30"]


def test_head_and_first_column_stay_in_view_on_a_phone(page, site_url):
    page.set_viewport_size(PHONE)
    page.goto(f"{site_url}en/poly-v/belts/j/#t-rating-j")
    box = page.locator("#t-rating-j .bb-scroll")
    box.evaluate("box => box.scrollTo(box.scrollWidth, box.scrollHeight)")
    expect(box.locator("thead th").last).to_be_in_viewport()
    expect(box.locator("tbody th").last).to_be_in_viewport()
    expect(box.locator("tbody th").first).not_to_be_in_viewport()


def test_a_bush_leads_to_its_pulleys_and_a_pulley_to_the_calculator_and_its_bush(page, site_url):
    page.goto(f"{site_url}en/reference/bushes/#p-2012")
    page.locator("tr:target summary").click()
    page.locator("tr:target").get_by_role("link", name="8M-30 taper-bush pulleys (3)").click()
    expect(page.locator("output")).to_have_text("Rows: 3 of 19")
    row = page.locator("#p-b488m30")
    check = re.compile(r"/calculator/\?job=verify&belt=\d+-8M-30&driver=48$")
    expect(row.get_by_role("link", name="Check")).to_have_attribute("href", check)
    row.get_by_role("link", name="2012").click()
    expect(page.get_by_role("heading", level=1)).to_contain_text("2012")


def test_a_switch_shows_a_table_in_the_makers_units_even_without_javascript(browser, site_url):
    """HY-T Wedge catalogue, Table 9, in CV; one CV is 0.7355 kW."""
    with browser.new_context(java_script_enabled=False) as context:
        page = context.new_page()
        page.goto(f"{site_url}en/wedge/belts/5v-mc/")
        table = page.locator("#t-rating-5v-mc")
        first = table.locator("tbody:visible td").first
        kw = float(first.inner_text())
        table.get_by_role("switch", name="Printed figures, in CV").check()
        assert first.inner_text() == read_csv(SHIPPED_CATALOG / "wedge/rating-5v-mc.csv")[1][1]
        assert kw == pytest.approx(float(first.inner_text()) * 0.7355, abs=0.005)


def test_the_home_pages_form_opens_the_calculator_on_its_drive(page, site_url):
    page.goto(f"{site_url}it/")
    page.get_by_label("Macchina condotta").select_option("pump-centrifugal")
    for label, typed in (("Potenza", "4"), ("Ore al giorno", "8"), ("Velocità motrice", "1440")):
        page.get_by_label(label).fill(typed)
    page.get_by_label("Velocità condotta").fill("480")
    page.get_by_role("button", name="Calcola").click()
    expect(page.locator("[data-solution]").first).to_be_visible()
    expect(page).to_have_url(re.compile("/it/calculator/.*driven-rpm=480"))


def test_the_language_switch_keeps_page_query_and_fragment(page, site_url):
    place = f"{PULLEYS}?bush=1615#p-b328m30"
    page.goto(f"{site_url}it/{place}")
    expect(page.locator("tr:target")).to_contain_text("81,49")
    page.get_by_role("link", name="English").click()
    expect(page).to_have_url(f"{site_url}en/{place}")
    expect(page.locator("tr:target")).to_contain_text("81.49")


def test_the_phone_menu_and_the_theme_button_work(page, site_url):
    page.set_viewport_size(PHONE)
    page.goto(f"{site_url}en/wedge/")
    page.get_by_role("button", name="Light or dark theme").click()
    page.get_by_role("button", name="Menu", exact=True).click()
    page.locator("#bb-menu").get_by_role("link", name="5V-MC").click()
    expect(page).to_have_url(f"{site_url}en/wedge/belts/5v-mc/")
    expect(page.locator("body")).to_have_attribute("data-md-color-scheme", "slate")


def test_a_series_page_gives_its_pdf_and_csv(page, site_url):
    page.goto(f"{site_url}it/hppd/belts/8m-30/")
    with page.expect_download() as download:
        page.locator("#t-rating-8m-30").get_by_role("link", name="CSV").click()
    assert '"9,38"' in download.value.path().read_text(encoding="utf-8-sig")
    # Alt saves the file, whether or not this browser can show a PDF.
    with page.expect_download() as download:
        page.get_by_role("link", name="Scheda tecnica PDF").click(modifiers=["Alt"])
    assert download.value.path().read_bytes().startswith(b"%PDF-")


@pytest.mark.parametrize(("locale", "lang"), [("it-CH", "it"), ("en-GB", "en"), ("de-DE", "en")])
def test_the_root_page_picks_the_browsers_language(browser, site_url, locale, lang):
    with browser.new_context(locale=locale, service_workers="block") as context:
        page = context.new_page()
        page.goto(site_url)
        expect(page).to_have_url(f"{site_url}{lang}/")


def test_the_catalogue_reads_without_javascript(browser, site_url):
    with browser.new_context(java_script_enabled=False, viewport=PHONE) as context:
        page = context.new_page()
        page.goto(site_url)
        page.get_by_role("link", name="Italiano").click()
        page.get_by_role("heading", name="HPPD PLUS").get_by_role("link").click()
        page.get_by_role("link", name="Menu", exact=True).click()
        page.locator("#bb-menu").get_by_role("link", name="8M-30", exact=True).click()
        expect(page.locator("#p-12008m30")).to_contain_text("1200-8M-30")
        expect(page.locator("#t-rating-8m-30")).to_contain_text("9,38")


def test_the_404_page_finds_its_way_home_under_any_path(page, site_url, built_site):
    page.route("**/gone/", lambda route: route.fulfill(path=built_site / "404.html"))
    page.goto(f"{site_url}it/hppd/gone/")
    page.get_by_role("link", name="Go to the catalogue").click()
    expect(page).to_have_url(f"{site_url}en/")
