"""The workspace's own `markets` seed: reading it, and checking a definition before it goes in."""

import csv
import dataclasses
import re
import zipfile
from collections.abc import Iterable, Mapping
from dataclasses import asdict, dataclass, fields
from pathlib import Path
from typing import Any

from babel.numbers import is_currency
from currency_converter import CURRENCY_FILE

from fareindex.errors import InputError
from fareindex.files import replacing
from fareindex.workspace import seeds, settings
from fareindex.workspace.contract import CABINS
from fareindex.workspace.layout import Workspace

SEED = "markets"
ANYWHERE = "*"
REGION = "region:"
# A code becomes part of file names.
CODE = re.compile(r"[A-Z][A-Z0-9_-]{0,23}")
MAX_LEAD_DAYS = 999
LEAD_COLUMNS = ("min_lead_days", "max_lead_days")


@dataclass(frozen=True)
class Market:
    """A row of the seed, as text. The defaults are what a blank means. Blank lead days follow the vars."""

    market: str
    name: str = ""
    side_a: str = ""
    side_b: str = ""
    carriers: str = ""
    cabin: str = "economy"
    min_lead_days: str = ""
    max_lead_days: str = ""
    currency: str = "USD"
    one_direction: str = "false"

    def under(self, dbt_vars: Mapping[str, Any]) -> "Market":
        """With the lead days that these vars give it, where it gives none."""
        leads = {end: getattr(self, end) or str(dbt_vars[f"market_{end}"]) for end in LEAD_COLUMNS}
        return dataclasses.replace(self, **leads)


COLUMNS = [field.name for field in fields(Market)]


def read(workspace: Workspace, folder: Path | None = None) -> list[Market]:
    """The markets in force. `folder` holds seeds that replace the workspace's."""
    return [_market(row) for row in seeds.rows(SEED, workspace, folder)]


def add(
    path: Path, wanted: Market, dbt_vars: Mapping[str, Any], folder: Path | None = None, replace: bool = False
) -> Market:
    """Check a market and save it in the workspace at `path`, which is made only if the market is good."""
    try:
        existing = Workspace.open(path)
    except InputError:
        existing = None
    _require_own_seed(folder)
    market = _checked(wanted, existing, folder)
    shortest, longest = (float(getattr(market.under(dbt_vars), end)) for end in LEAD_COLUMNS)
    if shortest > longest:
        raise InputError(f"The shortest lead time, {shortest:g} days, is more than the longest, {longest:g}.")
    workspace = Workspace.create(path)
    with workspace.lock():
        rows = _own_rows(workspace)
        same = [row for row in rows if row["market"].upper() == market.market]
        if same and not replace:
            if _market(same[0]).under(dbt_vars) == market.under(dbt_vars):
                return _market(same[0])
            raise InputError(
                f"There is already a market {market.market}. Choose another code, or give --replace."
            )
        others = [row for row in rows if row not in same]
        _write(workspace, [*others, (same[0] if same else {}) | asdict(market)])
    return market


def remove(workspace: Workspace, code: str, folder: Path | None = None) -> Market:
    _require_own_seed(folder)
    with workspace.lock():
        rows = _own_rows(workspace)
        same = [row for row in rows if row["market"].upper() == code.strip().upper()]
        if not same:
            codes = ", ".join(row["market"] for row in rows) or "none"
            raise InputError(f"There is no market {code!r}. This workspace's markets are: {codes}.")
        _write(workspace, [row for row in rows if row not in same])
    return _market(same[0])


def is_weighted(workspace: Workspace, code: str) -> bool:
    return any(row["market"].upper() == code.upper() for row in seeds.rows("market_weights", workspace))


def has_built_in_rates(currency: str) -> bool:
    """Whether the ECB's history, which every workspace holds, has the currency."""
    with zipfile.ZipFile(CURRENCY_FILE) as archive, archive.open(archive.namelist()[0]) as history:
        return currency in ("EUR", *history.readline().decode().strip().split(","))


def _market(row: dict[str, str]) -> Market:
    market = Market(**{name: row[name] for name in COLUMNS if row[name] or name == "market"})
    return dataclasses.replace(market, one_direction=market.one_direction.lower())


def _require_own_seed(folder: Path | None) -> None:
    if path := seeds.supplied(folder=folder).get(SEED):
        raise InputError(
            f"{path} replaces the workspace's own markets, so this change would have no effect. "
            "Edit that file, or leave out --seeds and FAREINDEX_SEEDS."
        )


def _own_rows(workspace: Workspace) -> list[dict[str, str]]:
    """With any columns that the user has added, such as notes."""
    path = seeds.supplied(workspace).get(SEED)
    return [row for _, row in seeds.numbered_rows(path, COLUMNS, with_others=True)] if path else []


def _write(workspace: Workspace, rows: list[dict[str, str]]) -> None:
    path = seeds.supplied(workspace).get(SEED) or settings.own_seeds(workspace) / f"{SEED}.csv"
    columns = list(dict.fromkeys([*COLUMNS, *(name for row in rows for name in row)]))
    with replacing(path) as draft, draft.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, columns, lineterminator="\n")
        writer.writeheader()
        writer.writerows(rows)


def _checked(wanted: Market, workspace: Workspace | None, folder: Path | None) -> Market:
    """The market as the seed spells it."""
    code = _code(wanted.market, seeds.rows("series", workspace, folder))
    places = Places(workspace, folder)
    side_a = places.side(wanted.side_a)
    side_b = places.side(wanted.side_b) if wanted.side_b else side_a
    listed = {row["carrier_code"]: row["carrier_name"] for row in seeds.rows("carriers", workspace, folder)}
    icao = {row["icao_code"]: row["carrier_code"] for row in seeds.rows("icao_carriers", workspace, folder)}
    carriers = " ".join(_carrier(icao.get(word, word), listed) for word in _words(wanted.carriers))
    if not is_currency(currency := wanted.currency.strip().upper()):
        raise InputError(
            f"{wanted.currency!r} is not a currency. Give its ISO code, such as USD, EUR or INR."
        )
    described = f"Within {side_a}" if side_a == side_b else f"{side_a} to {side_b}"
    return Market(
        market=code,
        name=_name(wanted.name) or described.replace(ANYWHERE, "the world"),
        side_a=side_a,
        side_b=side_b,
        carriers=carriers,
        cabin=_cabin(wanted.cabin),
        min_lead_days=_lead_days(wanted.min_lead_days),
        max_lead_days=_lead_days(wanted.max_lead_days),
        currency=currency,
        one_direction=wanted.one_direction,
    )


class Places:
    """What a side may name."""

    def __init__(self, workspace: Workspace | None, folder: Path | None) -> None:
        countries = seeds.rows("country_regions", workspace, folder)
        cities = seeds.rows("cities", workspace, folder)
        self.regions = sorted({REGION + row["region"] for row in countries})
        self.codes = {
            ANYWHERE,
            *self.regions,
            *(row["country_code"] for row in countries),
            *(row["city_code"] for row in cities),
            *(row["airport_code"] for row in seeds.rows("airports", workspace, folder)),
        }
        self.named = [(row["city_code"], row["city_name"]) for row in cities] + [
            (row["airport_code"], row["city_name"]) for row in seeds.rows("airport_names", workspace, folder)
        ]

    def side(self, text: str) -> str:
        if not (words := _words(text)):
            raise InputError(f"A side needs a place. {self._kinds()}")
        places = [word.replace(REGION.upper(), REGION) for word in words]
        for place in places:
            if place not in self.codes:
                raise InputError(f"{place!r} is not a place.{self._hint(place, text)} {self._kinds()}")
        return " ".join(places)

    def _hint(self, place: str, text: str) -> str:
        meant = [code for code, name in self.named if name and name.upper() in (place, text.strip().upper())]
        if REGION + place in self.regions:
            meant = [REGION + place]
        elif place in ("UK", "USA"):
            meant = ["GB" if place == "UK" else "US"]
        return f" Did you mean {meant[0]}?" if meant else ""

    def _kinds(self) -> str:
        return (
            "Give countries (IN), airports (LHR), cities (LON), regions "
            f"({', '.join(self.regions)}), or '*' for anywhere."
        )


def _words(text: str) -> list[str]:
    return list(dict.fromkeys(text.upper().replace(",", " ").split()))


def _code(text: str, series: Iterable[dict[str, str]]) -> str:
    code = text.strip().upper()
    # dbt reads NULL in a seed as a blank.
    if not CODE.fullmatch(code) or code == "NULL":
        raise InputError(
            f"{text!r} cannot be a market's code. Use up to 24 of A-Z, 0-9, - and _, starting with a letter."
        )
    for row in series:
        if code in (row["series"], row["daily_code"], row["ma28_code"]):
            raise InputError(
                f"The code {code} belongs to the built-in series {row['series']}. Choose another."
            )
    return code


def _name(text: str) -> str:
    name = " ".join(text.split())
    if not name.isprintable() or name.startswith(tuple("=+-@")):
        raise InputError(
            f"{text!r} cannot be a market's name. It goes into CSV files, so it may not hold "
            "control characters, or start like a formula, with =, +, - or @."
        )
    return name


def _carrier(code: str, listed: dict[str, str]) -> str:
    if code not in listed:
        meant = [other for other, name in listed.items() if name.upper() == code]
        raise InputError(
            f"{code!r} is not in the carriers seed. Give two-character IATA codes, such as "
            f"{meant[0] if meant else 'BA'}, or add the carrier to the workspace's own carriers.csv."
        )
    return code


def _cabin(text: str) -> str:
    spelt = " ".join(re.split(r"[\s_-]+", text.strip().lower()))
    for cabin, spellings in CABINS.items():
        if spelt in (cabin.replace("_", " "), *spellings):
            return cabin
    raise InputError(f"{text!r} is not a cabin. The cabins are: {', '.join(CABINS)}.")


def _lead_days(text: str) -> str:
    if not text:
        return ""
    if not re.fullmatch(r"[0-9]{1,9}", text.strip()) or int(text) > MAX_LEAD_DAYS:
        raise InputError(f"A lead time is a whole number of days from 0 to {MAX_LEAD_DAYS}, not {text!r}.")
    return str(int(text))
