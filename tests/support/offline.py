"""A visitor who has saved the site."""

from playwright.sync_api import expect

from support.calculator import CHECK, Calculator

PDF = "en/pdf/hppd-8m-30.pdf"
FETCH = "async (url) => (await (await fetch(url)).arrayBuffer()).byteLength"


def expect_ready(page):
    expect(page.locator("#calc-offline")).to_have_attribute("data-offline", "ready", timeout=120_000)


def saved_calculator(context, url):
    calc = Calculator(context.new_page()).open(f"{url}en/calculator/{CHECK}")
    expect_ready(calc.page)
    return calc
