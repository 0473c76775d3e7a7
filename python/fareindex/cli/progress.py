"""Progress goes to standard error: as a bar on a terminal, and as plain lines in a log."""

import sys
import time

import click
from tqdm import tqdm

SECONDS_BETWEEN_LINES = 5


class Display:
    """The command line's `fareindex.progress.Progress`."""

    def __init__(self) -> None:
        self._bar: tqdm | None = None
        self._task: str | None = None
        self._started = self._last_line = self._first_done = 0.0

    def __call__(self, message: str, done: float | None = None, total: float | None = None) -> None:
        if done is None or total is None:
            self.close()
            click.echo(message, err=True)
            return
        if message != self._task:
            self._start(message, done, total)
        if self._bar is not None:
            self._bar.total = total
            self._bar.update(done - self._bar.n)
        elif time.monotonic() - self._last_line >= SECONDS_BETWEEN_LINES and self._first_done < done < total:
            self._last_line = time.monotonic()
            left = (self._last_line - self._started) * (total - done) / (done - self._first_done)
            click.echo(f"  {message}: {done / total:.0%}, about {tqdm.format_interval(left)} left", err=True)
        if done >= total:
            self.close()

    def close(self) -> None:
        if self._bar is not None:
            self._bar.close()
        self._bar = self._task = None

    def _start(self, task: str, done: float, total: float) -> None:
        self.close()
        self._task, self._first_done = task, done
        self._started = self._last_line = time.monotonic()
        if sys.stderr.isatty():
            layout = "{desc}: {percentage:3.0f}%|{bar}| {elapsed}, about {remaining} left"
            self._bar = tqdm(
                desc=task, initial=done, total=total, leave=False, bar_format=layout, smoothing=0
            )
