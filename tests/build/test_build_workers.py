"""The worker processes of a build."""

import functools
import time

import psutil
import pytest

from beltbook.build.workers import worker_pool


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


@pytest.mark.parametrize("large_catalogue", [False, True])
def test_beside_a_large_catalogue_a_long_pdf_has_the_only_worker(tmp_path, large_catalogue):
    def workers_for(task_bytes):
        pool.submit(functools.partial(len, bytes(task_bytes))).result()
        return len(workers())

    with worker_pool(tmp_path) as pool:
        usual = workers_for(20_000_000 if large_catalogue else 2_000_000)
        pool.reclaim_memory()
        assert [workers_for(800_000), workers_for(30_000)] == [1 if large_catalogue else usual, usual]
