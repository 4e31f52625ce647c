"""A six-pulley layout in the browser, asked as the editor asks while a pulley is dragged."""

from beltbook.catalog import load
from beltdrive import answer
from bench.browser import Calculator, answer_seconds
from bench.figures import Figure

_PLACES = 200
_LOAD = {"series": "hppd/8M-30", "power": "7.5kW", "rpm": "1440", "service-factor": "1.4"}
_SERPENTINE = (
    "x=0 y=0 size=40",
    "x=-18 y=185 flat=140 side=back to-x=166 to-y=185",
    "x=0 y=370 size=40 load=20%",
    "x={x} y={y} size=40 load=30%",
    "x=425 y=204 flat=140 side=back",
    "x=444 y=18 size=60",
)


def dragging(calculator: Calculator) -> list[Figure]:
    """Each place is a new question, for which the idler is solved and the whole drive judged."""
    pulleys = (";".join(_SERPENTINE).format(x=424 + at / 4, y=360 + at / 5) for at in range(_PLACES))
    asked = [{**_LOAD, "pulley": typed} for typed in pulleys]
    catalog = load().catalog
    assert all(answer(catalog, "layout-sketch", args)["layout"]["ok"] for args in asked)
    requests = [["layout-sketch", args] for args in asked]
    measure = "A six-pulley layout in the browser"
    return calculator.slowest(measure, lambda: answer_seconds(calculator.site, requests), 0.01)
