"""What a build shows: live bars on a terminal, and otherwise a line as each stage ends."""

import time
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Self

import rich.progress
from rich.console import Console

from beltbook.messages import text, words
from beltdrive.messages import Message


class Progress:
    def __init__(self, lang: str, *, shown: bool) -> None:
        self.lang = lang
        self._console = Console(markup=False, highlight=False, emoji=False, soft_wrap=True, quiet=not shown)
        self._bars = rich.progress.Progress(
            rich.progress.SpinnerColumn("line", finished_text=" "),
            rich.progress.TextColumn("{task.description}", markup=False),
            rich.progress.BarColumn(bar_width=24),
            rich.progress.MofNCompleteColumn(),
            rich.progress.TimeElapsedColumn(),
            console=self._console,
            refresh_per_second=5,
            disable=not (shown and self._console.is_interactive),
        )

    def __enter__(self) -> Self:
        if not self._bars.disable:
            self._bars.start()
        return self

    def __exit__(self, *_: object) -> None:
        if not self._bars.disable:
            self._bars.stop()

    def stage(self, name: str, steps: int = 1, **values: object) -> Callable[[], None]:
        """Starts a stage. Call the result, from any thread, as each of its steps is done."""
        title = text(f"build.stage.{name}", self.lang, **values)
        task = self._bars.add_task(title, total=steps)
        started = time.monotonic()
        steps_done = iter(range(1, steps + 1))

        def advance() -> None:
            self._bars.advance(task)
            if next(steps_done) == steps and self._bars.disable:
                self._say("build.stage.done", stage=title, seconds=time.monotonic() - started)

        return advance

    def warn(self, message: Message) -> None:
        self._console.print(words(message, self.lang))

    def summarise(self, out: Path, sizes: Mapping[str, int], seconds: float, warnings: int) -> None:
        if warnings:
            self._say("build.warnings", count=warnings)
        megabytes = sum(sizes.values()) / 1e6
        self._say("build.done", path=str(out), files=len(sizes), megabytes=megabytes, seconds=seconds)

    def _say(self, key: str, **values: object) -> None:
        self._console.print(text(key, self.lang, **values))
