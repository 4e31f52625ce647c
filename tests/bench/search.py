"""The engine's search against the exhaustive one of the tests, in CPython."""

import time

from beltbook.catalog import load
from beltdrive import design
from bench.figures import Figure
from engine.exhaustive import exhaustive_design
from engine.requests_sample import sample_requests

_REQUESTS = 60


def against_exhaustive() -> list[Figure]:
    catalog = load().catalog
    ours_s = exhaustive_s = 0.0
    for request in sample_requests(catalog, _REQUESTS):
        started = time.process_time()
        found = design(catalog, request).solutions
        between = time.process_time()
        expected = exhaustive_design(catalog, request).solutions
        ours_s += between - started
        exhaustive_s += time.process_time() - between
        if found != expected:
            raise AssertionError(f"The two searches disagree on {request}")
    detail = f"{exhaustive_s:.1f} s ÷ {ours_s:.2f} s"
    return [
        Figure("Exhaustive search ÷ ours, in CPython", exhaustive_s / ours_s, "at least", 10, "×", detail)
    ]
