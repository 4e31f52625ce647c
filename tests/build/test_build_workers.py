"""The worker processes of a build."""

import functools
import time

import psutil
import pytest

from beltbook.build.workers import worker_pool
from support.tasks import sign


@pytest.fixture(autouse=True)
def quick_workers(monkeypatch):
    monkeypatch.setattr("beltbook.build.workers._warm_up", functools.partial(time.sleep, 0.1))


def workers():
    return {child.pid for child in psutil.Process().children() if "spawn_main" in " ".join(child.cmdline())}


@pytest.mark.parametrize(("task_bytes", "replaced"), [(1_000, False), (20_000_000, True)])
def test_workers_are_replaced_only_after_a_large_task_and_lose_no_work(tmp_path, task_bytes, replaced):
    with worker_pool(tmp_path) as pool:
        first = pool.submit(functools.partial((tmp_path / "first").write_bytes, bytes(task_bytes)))
        first.result()
        before = workers()
        waiting = pool.submit((tmp_path / "waiting").touch)
        pool.reclaim_memory()
        pool.submit((tmp_path / "later").touch).result()
        waiting.result()
        assert before
        assert before.isdisjoint(workers()) == replaced
    assert sorted(path.name for path in tmp_path.glob("[flw]*")) == ["first", "later", "waiting"]


def test_beside_a_large_catalogue_each_long_pdf_has_a_process_of_its_own(tmp_path, monkeypatch):
    monkeypatch.setattr("beltbook.build.workers._cores", lambda: 2)
    with worker_pool(tmp_path) as pool:
        pool.submit(functools.partial(len, bytes(20_000_000))).result()
        pool.reclaim_memory()
        tasks = [("long", 300_000), ("short", 30_000)] * 3
        for future in [pool.submit(functools.partial(sign, tmp_path / n, bytes(size))) for n, size in tasks]:
            future.result()
    long, short = ({path.name for path in (tmp_path / name).iterdir()} for name in ("long", "short"))
    assert (len(long), len(short), long & short) == (3, 1, set())
