"""The processes that share a build's work, and end with it however it ends."""

import contextlib
import gc
import importlib
import multiprocessing
import os
import pickle
import signal
import sys
import tempfile
import threading
import types
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ProcessPoolExecutor, ThreadPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from multiprocessing.connection import Connection
from pathlib import Path

from beltbook.errors import BuildError
from beltbook.messages import reword, rewordings
from beltbook.tools_digest import tools_digest
from beltdrive.messages import say

_MAX_WORKERS = 2
"""Each takes up to 850 MB to typeset a family's catalogue."""
_LARGE_TASK_BYTES = 10_000_000
"""The pages of a large catalogue, whose Book takes much of the memory that a build may have."""
_LONG_PDF_BYTES = 100_000
"""A family's catalogue. Beside such a Book, there is room for only one of these at a time."""


class Pool:
    """Spawned on every system: a fork of `serve`, which has threads, would not be safe."""

    def __init__(self, scratch: Path, lifeline: Connection) -> None:
        self._scratch, self._lifeline = scratch, lifeline
        self._count = min(_cores(), _MAX_WORKERS)
        self._swollen = False
        self._workers = self._started(self._count, _warm_up)
        self._one_by_one: ThreadPoolExecutor | None = None

    def _started(self, count: int, first_task: Callable[[], object]) -> ProcessPoolExecutor:
        context = multiprocessing.get_context("spawn")
        workers = ProcessPoolExecutor(count, context, _start_worker, (self._lifeline, self._scratch))
        with _main_hidden():
            for _ in range(count):
                workers.submit(first_task)  # Each of these starts a worker.
        return workers

    def submit(self, task: Callable[[], None]) -> Future[None]:
        """Tasks wait on disk, where they take no memory. In the pool's own pipe, a large one would
        also hang Pythons before 3.11.5 when a worker ends."""
        with tempfile.NamedTemporaryFile(dir=self._scratch, delete=False) as file:
            pickle.dump((task, rewordings()), file)
            size = file.tell()
        self._swollen |= size > _LARGE_TASK_BYTES
        if self._one_by_one and size > _LONG_PDF_BYTES:
            return self._one_by_one.submit(self._run_alone, Path(file.name))
        return self._workers.submit(_run, Path(file.name))

    def _run_alone(self, task_file: Path) -> None:
        with self._started(1, os.getpid) as worker:
            worker.submit(_run, task_file).result()

    def reclaim_memory(self) -> None:
        """A process never gives back what a large task took. After one, wait for it and start a new
        worker; long PDFs then run beside that, one by one, each in a process of its own."""
        if self._swollen:
            self.shut_down()
            self._swollen = False
            self._workers = self._started(max(self._count - 1, 1), _warm_up)
            self._one_by_one = ThreadPoolExecutor(1)

    def shut_down(self) -> None:
        if self._one_by_one:
            self._one_by_one.shutdown(cancel_futures=True)
        self._workers.shutdown()


def _run(task_file: Path) -> None:
    task, messages = pickle.loads(task_file.read_bytes())
    if not gc.isenabled():
        gc.freeze()
        gc.enable()
    reword(messages)
    task_file.unlink()
    task()


@contextlib.contextmanager
def worker_pool(scratch: Path) -> Iterator[Pool]:
    lifeline, held_end = multiprocessing.Pipe(duplex=False)
    with lifeline, held_end:
        pool = Pool(scratch, lifeline)
        try:
            yield pool
        except BrokenProcessPool as error:
            raise BuildError(say("build.error.worker")) from error
        finally:
            held_end.close()
            pool.shut_down()


@contextlib.contextmanager
def _main_hidden() -> Iterator[None]:
    """A spawned process would run the caller's script again, which the workers have no need of."""
    main, sys.modules["__main__"] = sys.modules["__main__"], types.ModuleType("__main__")
    try:
        yield
    finally:
        sys.modules["__main__"] = main


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _start_worker(lifeline: Connection, scratch: Path) -> None:
    gc.disable()  # Until its first task is loaded: modules and a Book are many objects, and no garbage.
    tempfile.tempdir = str(scratch)  # A worker ends abruptly, and leaves the build to clear up.
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is the build's to handle.
    threading.Thread(target=_end_with_build, args=(lifeline,), daemon=True).start()


def _end_with_build(lifeline: Connection) -> None:
    """Nothing is ever sent: the pipe closes when the build finishes, fails or is killed."""
    with contextlib.suppress(EOFError, OSError):
        lifeline.recv()
    os._exit(0)


def _warm_up() -> None:
    for module in ("beltbook.build.pages", "beltbook.build.datasheets", "mkdocs.commands.build"):
        importlib.import_module(module)
    tools_digest()
