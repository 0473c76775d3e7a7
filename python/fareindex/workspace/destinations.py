"""Where a command may write a file that its user names: anywhere but onto what a workspace keeps."""

import os
from pathlib import Path

from fareindex.errors import InputError, printable
from fareindex.workspace import deliveries, equity_base, settings
from fareindex.workspace.layout import LOCK, MARKER, Workspace

REPORT, LINEAGE = "report.html", "lineage.html"
FOLDERS = ("notices", "spark", "xal_restatements", settings.OWN_SEEDS)
FILES = (MARKER, LOCK, settings.FILE, equity_base.FILE, REPORT, LINEAGE)


def checked(workspace: Workspace | None, path: Path | None, own: str = "") -> Path:
    """The real path to write, unless this or any other workspace keeps something there.

    `own` is the command's own file in a workspace, such as REPORT. It may be replaced, and is the default.
    """
    path = path or (workspace.root / own if workspace else Path(own))
    real = _real(path)
    # A link may lead into a workspace, or out of one, at any step of the way.
    absolute = path.absolute()
    ways = {real, *(_real(step) / absolute.relative_to(step) for step in absolute.parents)}
    ways = {Path(os.path.normpath(way)) for way in ways}
    around = {Workspace(folder) for way in ways for folder in way.parents if (folder / MARKER).is_file()}
    for each in sorted({*around, *filter(None, [workspace])}, key=lambda each: each.root):
        for place in _kept(each, own):
            if any(_is_within(way, place) or _is_within(way, _real(place)) for way in ways):
                raise InputError(
                    printable(f"{path} cannot be written, because the workspace {each.root} relies on ")
                    + printable(f"{place.name}. Name another file.")
                )
    if real.exists() and not real.is_file():
        raise InputError(printable(f"{path} is not an ordinary file. Name another."))
    return real


def _kept(workspace: Workspace, own: str) -> list[Path]:
    """Its files and folders, whether or not they exist yet, and the files that were loaded into it."""
    database, seeds = workspace.database, settings.read(workspace).seeds_folder(workspace)
    loaded = (Path(delivery.path) for delivery in deliveries.read(workspace))
    return [
        *(workspace.inputs, workspace.ledger, workspace.published, workspace.results, workspace.scratch),
        *(database.with_name(database.name + ending) for ending in ("", ".wal", ".tmp")),
        *(workspace.root / name for name in (*FOLDERS, *FILES) if name != own),
        *(seeds.rglob("*.csv") if seeds else ()),
        *(path for path in loaded if path.is_absolute() and os.path.isfile(path)),  # noqa: PTH113
    ]


def _real(path: Path) -> Path:
    """Unlike `resolve`, this does not fail on links that form a loop."""
    return Path(os.path.realpath(path))


def _is_within(path: Path, place: Path) -> bool:
    """Some file systems ignore case."""
    return Path(str(path).casefold()).is_relative_to(str(place).casefold())
