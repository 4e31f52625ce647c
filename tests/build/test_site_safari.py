"""What the pages may not use, since Safari 16.4 lacks it. The type check keeps the scripts to ES2023."""

import re

import pytest

from beltbook.resources import TEMPLATES

NEWER = {
    ".css": [
        r"(?m)^\s*&|[{;]\s*&",  # nesting
        r"light-dark\(|@scope|@starting-style|:popover-open|:user-(in)?valid|::details-content",
        r"(rgb|hsl|oklch)\(from |anchor-name",
    ],
    ".js": [
        r"\b(show|hide|toggle)Popover\b|URL\.(canParse|parse)\b|AbortSignal\.any|checkVisibility",
        r"(Object|Map)\.groupBy|withResolvers|Array\.fromAsync|requestIdleCallback|startViewTransition|\.bytes\(\)",
        r"""\bwith \{ type: ["']""",  # import attributes
    ],
    ".html": [r"\spopover(target)?[\s=>]|<search\b"],
}
NEWER[".jinja"] = NEWER[".html"]


@pytest.mark.parametrize("suffix", NEWER)
def test_nothing_is_newer_than_safari_16_4(suffix):
    texts = {path.name: path.read_text(encoding="utf-8") for path in TEMPLATES.rglob(f"*{suffix}")}
    assert len(texts) > 5
    assert not [
        (name, found[0])
        for name, text in texts.items()
        for one in NEWER[suffix]
        if (found := re.search(one, text))
    ]
