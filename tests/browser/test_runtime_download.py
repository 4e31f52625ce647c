"""The first visit's download: when it begins, and what the page shows meanwhile."""

import re

import pytest
from playwright.sync_api import expect

from support.calculator import PHONE
from support.server import StaticHost

WASM = "assets/runtime/pyodide.asm.wasm.gz"


@pytest.fixture
def host(built_site):
    with StaticHost(built_site) as host:
        yield host


@pytest.fixture
def phone(browser):
    with browser.new_context(viewport=PHONE, service_workers="block") as context:
        yield context.new_page()


def test_the_form_works_and_the_progress_is_in_sight_while_the_runtime_is_on_its_way(host, phone):
    host.faults[WASM] = "stall"
    phone.goto(f"{host.url}it/calculator/", wait_until="domcontentloaded")
    progress = phone.locator("#calc-progress")
    expect(progress).to_be_in_viewport(ratio=1)
    expect(progress).to_have_text(re.compile(r"Download del calcolatore: \d,\d di \d,\d MB"))
    phone.locator("#field-power").fill("11")
    expect(phone).to_have_url(re.compile("power=11"))


def test_the_first_answer_waits_for_few_files(host, phone):
    host.faults["catalog.pickle.gz"] = "stall"
    with phone.expect_request_finished(lambda request: "data-en" in request.url):
        phone.goto(f"{host.url}en/calculator/")
    scripts = {path.rpartition("/")[2] for path in host.requests if re.search(r"calculator/.*\.js$", path)}
    assert scripts == {"early.js", "guard.js", "main.js", "main-answer.js", "worker.js"}


def test_beginning_the_home_form_starts_the_download_and_it_is_not_repeated(host, phone):
    phone.goto(f"{host.url}en/", wait_until="networkidle")
    assert not [path for path in host.requests if "runtime" in path]
    with phone.expect_request_finished(lambda request: request.url.endswith(WASM)):
        phone.locator(".bb-start input").first.click()
    phone.goto(f"{host.url}en/calculator/")
    expect(phone.locator("#calc-answer")).to_have_attribute("aria-busy", "false")
    expect(phone.locator("#calc-progress")).to_be_hidden()
    assert sum(sent.size for sent in host.sent if sent.path == WASM) == (host.folder / WASM).stat().st_size


def test_nothing_is_downloaded_early_for_someone_who_saves_data(host, phone):
    phone.add_init_script("Object.defineProperty(navigator, 'connection', { value: { saveData: true } })")
    phone.goto(f"{host.url}en/")
    phone.locator(".bb-start input").first.fill("3")
    phone.wait_for_timeout(300)
    assert not [path for path in host.requests if "runtime" in path]
