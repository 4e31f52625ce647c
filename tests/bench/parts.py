"""The measures of a part's page and of the finder."""

import random
from pathlib import Path

from bench.browser import Calculator, gzipped_bytes, new_page
from bench.figures import Figure
from support.server import StaticHost

_CHANGES = 200
_TYPED = {
    "size": ("", "3", "30", "100"),
    "length": ("", "1", "1200"),
    "shaft": ("", "2", "24", "38"),
    "q": ("", "", "8M pulley 32 teeth", "timing belt", "b32 8m", "cinghia 1200"),
}
_CHANGE_ALL = """async (changes) => {
    const times = [];
    for (const [name, typed, chance] of changes) {
        const field = document.querySelector(`main [name=${name}]`);
        await new Promise((resolve) => setTimeout(resolve, 20));
        const start = performance.now();
        if (field.options) field.selectedIndex = Math.floor(chance * field.options.length);
        else field.value = typed;
        field.dispatchEvent(new Event("input", { bubbles: true }));
        await scheduler.postTask(() => document.body.offsetHeight, { priority: "user-blocking" });
        times.push((performance.now() - start) / 1000);
    }
    return times;
}"""


def first_view(site: Path) -> list[Figure]:
    """Of the largest page, with all that a new visitor's browser asks for."""
    largest = max(site.glob("*/*/parts/*/index.html"), key=gzipped_bytes).parent.relative_to(site).as_posix()
    with StaticHost(site) as host, new_page() as page:
        page.goto(f"{host.url}{largest}/", wait_until="networkidle")
        sizes = [gzipped_bytes(site / one.path) for one in host.sent]
    detail = f"{len(sizes)} files, for {largest}"
    return [Figure("A part page's first view, gzipped", sum(sizes) / 1e3, "at most", 45, "kB", detail)]


def finder(calculator: Calculator) -> list[Figure]:
    """From a change of a field to the new list, laid out. Half of the changes widen the search again."""
    chance = random.Random(13)
    names = chance.choices(["kind", "type", "section", "width", *_TYPED], k=_CHANGES // 2)
    changes = [
        change
        for name in names
        for change in ([name, chance.choice(_TYPED.get(name, ("",))), chance.random()], [name, "", 0])
    ]

    def timed() -> list[float]:
        with StaticHost(calculator.site) as host, new_page() as page:
            page.goto(f"{host.url}en/search/?q=pulley", wait_until="networkidle")
            page.get_by_role("searchbox").fill("")
            return page.evaluate(_CHANGE_ALL, changes)

    return calculator.slowest("The finder's answer to a change", timed, 0.015)
