"""Generated feeds, and workspaces that hold a history of them, kept in one folder from run to run."""

import datetime as dt
import multiprocessing
import os
import shutil
from collections.abc import Callable, Sequence
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from pathlib import Path

import click

from benchmarks.market import DAY, write_day, write_sold_days
from benchmarks.timing import Cost, timed

FIRST_SALE_DATE = dt.date(2025, 2, 3)
FLIGHT_DATE = dt.date(2025, 6, 11)
SEED = 1


def run(workspace: Path, as_of: dt.date, arguments: Sequence[object], **variables: str) -> Cost:
    return timed(
        "-m", "fareindex", "run", *arguments, "-w", workspace, "--as-of", as_of, cwd=None, **variables
    )


def size(path: Path) -> int:
    return sum(file.stat().st_size for file in (path, *path.rglob("*")) if file.is_file())


@dataclass(frozen=True)
class Store:
    folder: Path

    def flight_date(self, tickets: int) -> Path:
        folder = self.folder / "feeds" / f"flown-{tickets}"
        if not folder.exists():
            _generate(write_day, folder, FLIGHT_DATE, tickets, SEED)
        return folder

    def sold_days(self, tickets: int, days: int) -> list[Path]:
        """A folder for each of the feed's first days."""
        feed = self.folder / "feeds" / f"sold-{tickets}"
        folders = [feed / str(FIRST_SALE_DATE + day * DAY) for day in range(days)]
        if not folders[-1].exists():
            _generate(write_sold_days, feed, FIRST_SALE_DATE, days, tickets, SEED)
        return folders

    def history(self, tickets: int, days: int) -> Path:
        """A workspace that holds the feed's first days, built by the code as it now is.

        A copy is put aside, so the caller may change it. It is always in one place, because a build after a
        move makes every view again.
        """
        workspace = self.folder / "histories" / f"{tickets}x{days}"
        kept, draft = workspace.with_suffix(".kept"), workspace.with_suffix(".draft")
        as_of = FIRST_SALE_DATE + days * DAY
        if kept.exists():
            _remove(workspace)
            kept.rename(workspace)
        _say(f"Bringing {workspace} up to date")
        cost = run(workspace, as_of, [] if _is_built(workspace) else self.sold_days(tickets, days))
        _say(f"  in {cost.seconds:.0f} s, {cost.cpu_seconds:.0f} CPU s and {cost.peak_gib:.1f} GiB")
        _remove(draft)
        shutil.copytree(workspace, draft, symlinks=True, copy_function=_link_or_copy).rename(kept)
        # Otherwise the build that is timed next would pay for writing the copy out.
        os.sync()
        return workspace

    def scratch(self, name: str) -> Path:
        """A path with nothing at it."""
        _remove(path := self.folder / "scratch" / name)
        path.parent.mkdir(parents=True, exist_ok=True)
        return path


def _generate(write: Callable[..., None], folder: Path, *arguments: object) -> None:
    """In another process, so that this one stays small: a child's peak memory starts from its parent's."""
    _say(f"Generating {folder}")
    _remove(draft := folder.with_suffix(".draft"))
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        pool.submit(write, draft, *arguments).result()
    _remove(folder)
    draft.rename(folder)


def _is_built(workspace: Path) -> bool:
    return any(workspace.glob("results/*/fares"))


def _link_or_copy(source: str, target: str) -> None:
    """Parquet files are never changed in place, so two workspaces can share them."""
    (os.link if source.endswith(".parquet") else shutil.copy2)(source, target)


def _remove(path: Path) -> None:
    if path.is_dir():
        shutil.rmtree(path)
    path.unlink(missing_ok=True)


def _say(message: str) -> None:
    click.echo(message, err=True)
