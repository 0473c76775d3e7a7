"""The options of a load."""

import codecs
import datetime as dt
import re
from dataclasses import dataclass, fields
from pathlib import Path

from fareindex.errors import InputError
from fareindex.intake.meaning.mapping import read_mapping
from fareindex.intake.settings import Settings
from fareindex.intake.values.booking_letters import BookingLetters
from fareindex.intake.values.gazetteer import Gazetteer
from fareindex.workspace import Workspace

MAX_BAD_PERCENT = 5.0


@dataclass(frozen=True)
class LoadOptions:
    replace: bool = False
    append: bool = False
    restore: bool = False
    search_date: dt.date | None = None
    currency: str | None = None
    mapping: Path | None = None
    day_first: bool | None = None
    decimal_mark: str | None = None
    encoding: str | None = None
    sheet: str | None = None
    max_bad_percent: float = MAX_BAD_PERCENT
    received_date: dt.date | None = None
    seeds_folder: Path | None = None

    def settings(self, workspace: Workspace | None = None) -> Settings:
        """What the readers need. An option wins over the mapping file."""
        if self.replace and self.append:
            raise InputError("Give --replace or --append, not both.")
        given = read_mapping(self.mapping) if self.mapping else {}
        for setting in fields(Settings):
            if setting.name != "mapping" and getattr(self, setting.name, None) is not None:
                given[setting.name] = getattr(self, setting.name)
        if "currency" in given:
            if not re.fullmatch("[A-Za-z]{3}", given["currency"]):
                raise InputError(f"--currency takes a code such as EUR, not {given['currency']!r}.")
            given["currency"] = given["currency"].upper()
        if "encoding" in given:
            try:
                "".encode(given["encoding"])
            except (LookupError, ValueError):
                raise InputError(f"{given['encoding']!r} is not an encoding such as cp1250.") from None
            given["encoding"] = codecs.lookup(given["encoding"]).name
        return Settings(
            **given,
            booking_letters=BookingLetters.in_force(workspace, self.seeds_folder),
            gazetteer=Gazetteer.in_force(workspace, self.seeds_folder),
        )
