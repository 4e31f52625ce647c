"""MathML as a tree of the few math elements that ``site_templates/pdf/math.typ`` knows."""

import re
from xml.etree import ElementTree

from beltbook.pdf.nodes import UNPRINTABLE, Node, node

_SCRIPTS = {
    "msub": ("below",),
    "msup": ("above",),
    "msubsup": ("below", "above"),
    "munder": ("below",),
    "mover": ("above",),
    "munderover": ("below", "above"),
}
_ACCENTS = {
    "¯": "\u0304",
    "―": "\u0305",
    "^": "\u0302",
    "˙": "\u0307",
    "¨": "\u0308",
    "~": "\u0303",
    "→": "\u20d7",
}
_RAISED = {"∘": "°", "′": "′", "″": "″"}
"""Superscripts whose own glyph is raised already."""
_EM = re.compile(r"-?\d+(\.\d+)?(?=em$)")


def formula(mathml: str) -> Node:
    return _convert(ElementTree.fromstring(UNPRINTABLE.sub(" ", mathml)))


def _convert(element: ElementTree.Element) -> Node:
    children = [_convert(child) for child in element]
    match element.tag, children:
        case "mi" | "mo" | "mn" | "mtext", []:
            return _token(element)
        case "mspace", _:
            width = _EM.match(element.get("width", ""))
            return node("space", em=min(float(width[0]), 4) if width else 0)
        case "mfrac", [numerator, denominator]:
            return node("fraction", above=numerator, below=denominator)
        case "msqrt", _:
            return node("root", body=children, index=None)
        case "mroot", [body, index]:
            return node("root", body=body, index=index)
        case "mtable", _:
            return node("rows", rows=[[_convert(cell) for cell in row] for row in element])
        case tag, [base, *scripts] if len(scripts) == len(_SCRIPTS.get(tag, ())) > 0:
            return _scripted(element, base, dict(zip(_SCRIPTS[tag], scripts, strict=True)))
    fenced = len(element) > 1 and element[0].get("fence") == "true"
    return node("fenced", body=children) if fenced else children


def _token(element: ElementTree.Element) -> Node:
    letters = element.text or ""
    if element.tag in ("mn", "mtext") or element.get("mathvariant") == "normal" or not letters:
        return letters
    if len(letters) > 1:
        return node("operator", name=letters) if element.tag == "mo" else letters
    return node("symbol", sign="⋅" if letters == "·" else letters)


def _scripted(element: ElementTree.Element, base: Node, scripts: dict[str, Node]) -> Node:
    above = "".join(element[-1].itertext()) if "above" in scripts else ""
    if element.tag == "mover" and above in _ACCENTS:
        return node("accent", body=base, sign=_ACCENTS[above])
    raised = _RAISED.get(above)
    return node(
        "scripts",
        body=[base, node("symbol", sign=raised)] if raised else base,
        above=None if raised else scripts.get("above"),
        below=scripts.get("below"),
        limits=not element.tag.startswith("msu"),
    )
