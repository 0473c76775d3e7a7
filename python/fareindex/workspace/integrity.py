"""Telling whether a file is still as it was written, without reading a long history every day."""

import functools
import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Literal, NamedTuple

from fareindex.errors import FareindexError
from fareindex.files import sha256

LISTED = 5


class Seen(NamedTuple):
    """A file's hash, and the stamp that it had when it was last seen to have that hash."""

    sha256: str
    stamp: str = ""


class Damage(NamedTuple):
    path: Path
    fault: Literal["is missing", "was cut short or altered", "does not belong there"]
    source: str | None = None  # where a stored input was loaded from

    def __str__(self) -> str:
        return f"{self.path}{f', the stored copy of {self.source},' if self.source else ''} {self.fault}"


class DamagedError(FareindexError):
    def __init__(self, damage: Sequence[Damage], remedy: str) -> None:
        more = [f"and {len(damage) - LISTED:,} more files"] if damage[LISTED:] else []
        self.damage, self.faults = damage, "; ".join([*map(str, damage[:LISTED]), *more])
        super().__init__(f"{self.faults}. {remedy}")


def stamp(path: Path | str) -> str:
    """It changes with any write to the file, even one that keeps its size and puts its date back."""
    status = os.stat(path)  # noqa: PTH116
    return f"{status.st_ino}:{status.st_size}:{status.st_mtime_ns}:{status.st_ctime_ns}"


def check(folder: Path, files: Mapping[str, Seen]) -> tuple[dict[str, Seen], list[Damage]]:
    """The files that are whole, as they are seen now, and the others. One with its old stamp is not read."""
    whole, damage = {}, []
    for name, seen in files.items():
        try:
            now = stamp(f"{folder}/{name}")
            if now == seen.stamp or _hash(folder / name, now) == seen.sha256:
                whole[name] = Seen(seen.sha256, now)
            else:
                damage.append(Damage(folder / name, "was cut short or altered"))
        except (FileNotFoundError, NotADirectoryError, IsADirectoryError):
            damage.append(Damage(folder / name, "is missing"))
    return whole, damage


@functools.lru_cache(maxsize=2**16)
def _hash(path: Path, stamp: str) -> str:
    """In a copy of a workspace every stamp is new. A process reads each of its files once."""
    return sha256(path)


def check_parquet(path: Path) -> list[Damage]:
    """For a file that has no recorded hash: whether it is there, and ends as Parquet does."""
    try:
        with path.open("rb") as file:
            file.seek(max(file.seek(0, os.SEEK_END) - 4, 4))
            return [] if file.read() == b"PAR1" else [Damage(path, "was cut short or altered")]
    except FileNotFoundError:
        return [Damage(path, "is missing")]
