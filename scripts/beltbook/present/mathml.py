"""LaTeX to MathML that holds nothing but mathematics."""

import functools
import html
import re
from xml.etree.ElementTree import Element

from latex2mathml.converter import convert_to_element

_TAGS = re.compile(
    r"m(ath|row|i|n|o|text|space|frac|sqrt|root|su[bp]|subsup|over|under|underover|t[rd]|table|style)"
)
_ATTRIBUTES = frozenset(
    ("accent", "columnalign", "display", "displaystyle", "fence", "form", "mathvariant", "stretchy", "width")
)
_DECIMAL_COMMA = re.compile(r"(?<=\d)(?:\{,\}|,)(?=\d)")
_FUNCTIONS = frozenset(("arccos", "arcsin", "arctan", "cos", "ln", "log", "sin", "tan"))


def _write(element: Element, *, comma: bool) -> str:
    words = html.unescape(element.text or "")
    tag = element.tag if _TAGS.fullmatch(element.tag) else "mrow"
    attributes = {name: value for name, value in element.attrib.items() if name in _ATTRIBUTES}
    if tag == "mn" and comma:
        words = words.replace(".", ",")
    if tag == "mo" and words == "/":
        attributes |= {"lspace": "0.1em", "rspace": "0.1em"}
    if words in _FUNCTIONS:
        tag, attributes = "mo", {"lspace": "0.17em", "rspace": "0.17em"}
    opening = "".join(f' {name}="{html.escape(value)}"' for name, value in attributes.items())
    inside = "".join(_write(child, comma=comma) for child in element)
    return f"<{tag}{opening}>{html.escape(words)}{inside}</{tag}>"


@functools.cache
def mathml(latex: str, *, block: bool) -> str | None:
    """The formula as MathML, or None if it is not LaTeX. A decimal comma stays within its number."""
    pointed, commas = _DECIMAL_COMMA.subn(".", latex)
    try:
        tree = convert_to_element(pointed, display="block" if block else "inline")
    except Exception:  # the converter's errors share no narrower base
        return None
    return _write(tree, comma=commas > 0)
