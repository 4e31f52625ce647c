"""Starting the browser, and watching a page for what no test should let pass."""

import os
import shutil
import subprocess
import sys
from urllib.parse import urlsplit

from playwright.sync_api import Error, sync_playwright

NAMES = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable")
QUIET = ("--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic")


def installed_chromium():
    """The one that BELTBOOK_CHROMIUM names, or one on PATH. None leaves it to Playwright's own."""
    return os.environ.get("BELTBOOK_CHROMIUM") or next(filter(None, map(shutil.which, NAMES)), None)


def _options(*flags):
    """The channel asks for Playwright's whole browser: its default, the headless shell, has no microphone."""
    return {"channel": "chromium", "executable_path": installed_chromium(), "args": [*QUIET, *flags]}


def launch(playwright, *flags):
    return playwright.chromium.launch(**_options(*flags))


def launch_with_profile(playwright, folder):
    """A context that keeps on disk what a site saves."""
    return playwright.chromium.launch_persistent_context(folder, **_options())


def watch(context, url):
    """A list that fills with console errors, uncaught exceptions and requests to other origins."""
    faults = []

    def on_console(message):
        if message.type == "error":
            faults.append(f"console: {message.text} ({message.location.get('url')})")

    def on_request(request):
        parts = urlsplit(request.url)
        if parts.scheme not in {"data", "blob", "about", "mailto"} and parts[:2] != urlsplit(url)[:2]:
            faults.append(f"other origin: {request.url}")

    context.on("console", on_console)
    context.on("weberror", lambda error: faults.append(f"uncaught: {error.error}"))
    context.on("request", on_request)
    return faults


def launch_failure():
    with sync_playwright() as playwright:
        try:
            launch(playwright).close()
        except Error as error:
            return error.message
    return None


def set_up():
    """Makes sure of a browser, through Playwright's own download if there is no other."""
    failure = launch_failure()
    if failure and not installed_chromium():
        subprocess.run([sys.executable, "-m", "playwright", "install", "--no-shell", "chromium"])
        failure = launch_failure()
    if failure:
        sys.exit(
            f"{failure}\nNo browser could be started. Install Chromium or Chrome (on Debian: apt-get install "
            "chromium), and put it on PATH or give its path in BELTBOOK_CHROMIUM."
        )


if __name__ == "__main__":
    set_up()
