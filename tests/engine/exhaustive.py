"""The plain search that the engine's must agree with: every pair, belt and count, with no shortcut."""

import math
from itertools import product

from beltdrive.drive import limits
from beltdrive.drive.layout import Job, assemble, lay_out, pair_of, power_of
from beltdrive.drive.pulleys import mount, preference
from beltdrive.drive.report import report
from beltdrive.geometry import centre_distance_mm, touching_length_mm
from beltdrive.messages import Refusal
from beltdrive.results import Design
from beltdrive.search import ranking
from beltdrive.tables.service import base_service, duty_failures


def exhaustive_design(catalog, request):
    """The solutions of `beltdrive.design`; it gives no reasons for the series that have none."""
    families = []
    for family in catalog.families:
        sections = {}
        for series in family.series:
            if not request.families or family.id in request.families or series.id in request.families:
                sections.setdefault(series.section, []).extend(every_drive(catalog, family, series, request))
        ranked = [[(ranking.rank(request, drive), drive) for drive in drives] for drives in sections.values()]
        families.append([sorted(section, key=lambda entry: entry[0]) for section in ranked])
    drives = [report(drive, request.driven_rpm) for drive in ranking.shortlist(families, request.limit)]
    return Design(ranking.sorted_by(drives, request), ())


def every_drive(catalog, family, series, request):
    if duty_failures(family, request.duty):
        return
    try:
        job = Job(
            catalog, family, series, request, base_service(catalog, family, request.duty, request.power_kw)
        )
    except Refusal:
        return
    for driver_size, driven_size in product(series.pulleys_by_size, repeat=2):
        pair = pair_of(family, series, driver_size, driven_size, request.rpm)
        if ranking.speed_error_percent(request, pair) > request.speed_tolerance_percent + 1e-7:
            continue
        if any(limits.pair_failures(job, pair)) or any(limits.undersized(job, pair, "minimum")):
            continue
        for belt in series.belts:
            if request.form in (None, belt.form) and (drive := smallest_drive(job, pair, belt)):
                yield drive


def smallest_drive(job, pair, belt):
    request = job.load
    if belt.length_mm <= touching_length_mm(pair.small_mm, pair.large_mm):
        return None
    centre_mm = centre_distance_mm(pair.small_mm, pair.large_mm, belt.length_mm)
    low_mm, _, high_mm = ranking.centres(request, pair)
    if not low_mm - 1e-9 <= centre_mm <= high_mm + 1e-9:
        return None
    try:
        layout = lay_out(job, pair, power_of(job.series, pair), belt)
    except Refusal:
        return None
    most = job.series.max_count if job.family.method == "friction" else 1
    for count in range(2 if belt.form == "banded" else 1, most + 1):
        driver = pulley_for(job, pair.driver_size, count, request.driver_shaft_mm)
        driven = pulley_for(job, pair.driven_size, count, request.driven_shaft_mm)
        if driver and driven and (drive := assemble(job, layout, count, driver, driven)).strong_enough:
            allowed = (
                drive.width_mm <= (request.max_width_mm or math.inf)
                and not limits.too_close(drive)
                and not any(limits.assembly_failures(drive))
                and (drive.grade != "estimated" or (request.estimates and job.catalog.estimates))
            )
            return drive if allowed else None
    return None


def pulley_for(job, size, count, shaft_mm):
    mounts = [
        mount(job.catalog, job.family, job.series, pulley, shaft_mm)
        for pulley in job.series.pulleys_by_size[size]
        if pulley.grooves in (None, count) and (pulley.width_mm or 0) <= (job.load.max_width_mm or math.inf)
    ]
    fitting = [m for m in mounts if m.fits and m.outer_mm <= (job.load.max_pulley_mm or math.inf)]
    return min(fitting, key=preference, default=None)
