"""The cabin of a booking letter, for ticket files that state no cabin."""

import functools
import re
from dataclasses import dataclass, field
from pathlib import Path

from fareindex import files
from fareindex.errors import InputError
from fareindex.workspace import Workspace, seeds
from fareindex.workspace.contract import CABINS

SEED = "booking_letters"
Cabins = dict[tuple[str, str], str]  # by carrier, which is blank for any, and letter


@dataclass(frozen=True)
class BookingLetters:
    """The user's rows lie over the built-in ones, so that a file with one airline's letters is enough."""

    default: Cabins = field(default_factory=lambda: _cabins(seeds.built_in()[SEED]))
    own: Cabins = field(default_factory=dict)

    @classmethod
    def in_force(cls, workspace: Workspace | None, folder: Path | None) -> "BookingLetters":
        letters, path = cls(), seeds.supplied(workspace, folder).get(SEED)
        given = _cabins(path) if path else {}
        own = {key: cabin for key, cabin in given.items() if letters.default.get(key) != cabin}
        return cls(letters.default, own)

    def cabin(self, carrier: str | None, letter: str) -> tuple[str, bool]:
        """The cabin, and whether the user said so."""
        own = self.own.get((carrier or "", letter)) or self.own.get(("", letter))
        return own or self.default["", letter], bool(own)

    @functools.cached_property
    def digest(self) -> str:
        return files.digest(sorted((self.default | self.own).items()))[:16]


def _cabins(path: Path) -> Cabins:
    cabins: Cabins = {}
    for line, row in seeds.numbered_rows(path, ["carrier", "booking_class", "cabin"]):
        carrier, letter = row["carrier"].upper(), row["booking_class"].upper()
        cabin = re.sub("[ -]", "_", row["cabin"].lower())
        if not re.fullmatch("([A-Z0-9]{2,3})?", carrier):
            fault = f"carrier {carrier!r} is not an airline's code. Leave it blank for any airline"
        elif not re.fullmatch("[A-Z]", letter):
            fault = f"booking_class {letter!r} is not one letter"
        elif cabin not in CABINS:
            fault = f"cabin {row['cabin']!r} is none of {', '.join(CABINS)}"
        elif cabins.setdefault((carrier, letter), cabin) != cabin:
            fault = f"an earlier line gives {carrier or 'any airline'} another cabin for {letter}"
        else:
            continue
        raise InputError(f"{path}, line {line}: {fault}.")
    return cabins
