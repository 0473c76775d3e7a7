"""Finding the files under the paths that a user names."""

import itertools
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

from fareindex.errors import InputError
from fareindex.intake.store import unfinished
from fareindex.intake.table import bare_name
from fareindex.progress import Progress
from fareindex.workspace import MARKER
from fareindex.workspace.contract import KINDS

MANY_FILES = 50
# The folder that a user names, and those above it, say something of a file only if they are dates or routes.
DATA_FOLDER = re.compile(r"20\d\d\W?\d\d\W?\d\d[\d\W_T]*|[A-Z]{3}[-_][A-Z]{3}")
# Notes and scripts that lie beside data. They are named in the summary, and not opened.
NOT_DATA = {
    ".md",
    ".rst",
    ".pdf",
    ".doc",
    ".docx",
    ".png",
    ".jpg",
    ".py",
    ".sh",
    ".sql",
    ".yml",
    ".yaml",
    ".log",
}
NOTES = {"readme", "license", "licence", "notes"}
# What operating systems, editors and Spark leave in folders.
LITTER = {"_SUCCESS", "_metadata", "_common_metadata", "__MACOSX", "Thumbs.db", "desktop.ini"}


@dataclass(frozen=True)
class Found:
    path: Path
    named_kind: str | None  # the kind that the file, or a folder above it, is named after
    is_data: bool
    export: Path | None = None  # the Parquet to read, if `path` names a table in a database
    why_not: str = "not a data file"
    folders: tuple[str, ...] = ()  # those above it that may say something of it, the nearest first


def discover(paths: Iterable[Path]) -> list[Found]:
    found: dict[Path, Found] = {}
    named = list(map(Path, paths))
    for path in named:
        if not path.is_dir() and not path.is_file():
            raise InputError(f"{path} is not a file or a folder.")
        is_walked = path.is_dir() and (len(named) == 1 or not unfinished.is_named_so(path))
        files = list(_walk(path, set())) if is_walked else [path]
        if not files:
            raise InputError(f"{path} holds no input files.")
        top = path.absolute() if path.is_dir() else path.absolute().parent
        above = tuple(itertools.takewhile(DATA_FOLDER.fullmatch, reversed(top.parts)))
        for file in files:
            # A shell's * names every file, so only one that is given alone is surely meant.
            if [file] != named and unfinished.is_unfinished(file):
                found.setdefault(file.absolute(), Found(file, None, False, why_not=unfinished.WHY))
                continue
            below = file.parts[len(path.parts) : -1]
            names = [
                name.lower()
                for name in (bare_name(file), *map(bare_name, map(Path, reversed(below))), top.name)
            ]
            is_note = file.suffix.lower() in NOT_DATA or (names[0] in NOTES and file.suffix in ("", ".txt"))
            kind = next((name for name in names if name in KINDS), None)
            found.setdefault(
                file.absolute(),
                Found(file, kind, file == path or not is_note, folders=(*below[::-1], *above)),
            )
    return list(found.values())


def counted(found: list[Found], progress: Progress) -> Iterator[Found]:
    """Each file, with progress shown if there are many."""
    step = max(1, len(found) // 200)
    for done, file in enumerate(found, 1):
        yield file
        if len(found) >= MANY_FILES and (done % step == 0 or done == len(found)):
            progress(f"Reading {len(found):,} files", done, len(found))


def _walk(folder: Path, seen: set[Path]) -> Iterator[Path]:
    """Files in order of name. A workspace inside the folder is not input."""
    if folder.resolve() in seen or ((folder / MARKER).exists() and seen):
        return
    seen.add(folder.resolve())
    is_workspace = (folder / MARKER).exists()
    for entry in sorted(folder.iterdir()):
        if entry.name.startswith(".") or entry.name in LITTER:
            continue
        if is_workspace:
            raise InputError(f"{folder} is a workspace. Keep input in a folder of its own.")
        if unfinished.is_named_so(entry):
            yield entry
        elif entry.is_dir():
            yield from _walk(entry, seen)
        elif entry.is_file():
            yield entry
        else:
            raise InputError(f"{entry} is a broken link, or not an ordinary file.")
