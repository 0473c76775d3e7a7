"""The real data under a synthetic market: airports, carriers, spot windows, clocks and ECB rates."""

import hashlib
from datetime import date
from functools import cache

import numpy as np
import pandas as pd
from currency_converter import CURRENCY_FILE

from fareindex.build.project import Project
from fareindex.errors import InputError

SEEDS = Project.built_in().root / "seeds"

# Busiest first.
HUBS = {
    "AS": "HND SIN PVG ICN BKK HKG DEL SYD PEK KUL BOM MEL CGK MNL AKL",
    "EU": "LHR CDG AMS FRA MAD FCO BCN MUC ZRH DUB CPH ARN OSL WAW LIS",
    "NA": "JFK LAX ORD ATL DFW YYZ SFO DEN SEA MIA BOS YVR LAS MCO YUL",
    "ME": "DXB DOH RUH",
    "LA": "MEX GRU BOG",
}
CARRIERS = {
    "AS": "SQ NH JL CX QF MU CA KE TG 6E",
    "EU": "BA AF KL LH IB FR U2 SK LX W6",
    "NA": "AA DL UA AC WN B6 AS WS F9 G4",
    "ME": "EK QR EY SV GF FZ G9 WY RJ KU",
    "LA": "AM LA AV CM G3 AD Y4 VB AR JA",
}
# Fares from any other country are in euros in Europe, and in US dollars elsewhere.
CURRENCIES = {
    **{"AU": "AUD", "CN": "CNY", "HK": "HKD", "ID": "IDR", "IN": "INR", "JP": "JPY", "KR": "KRW"},
    **{"MY": "MYR", "NZ": "NZD", "PH": "PHP", "SG": "SGD", "TH": "THB", "CA": "CAD", "CH": "CHF"},
    **{"DK": "DKK", "GB": "GBP", "NO": "NOK", "PL": "PLN", "SE": "SEK"},
}


@cache
def seed_table(name: str) -> pd.DataFrame:
    return pd.read_csv(SEEDS / f"{name}.csv", keep_default_na=False)


def choose_airports(per_region: int, rng: np.random.Generator) -> pd.DataFrame:
    """Each region's hubs, then others at random. Traffic falls with rank, as it does among real airports."""
    listed = seed_table("airports").query("valid_to == ''").merge(seed_table("country_regions"))
    listed = listed.set_index("airport_code")
    # Each airport draws its own lot, so that a new edition of the seed leaves the market as it was.
    salt = rng.bytes(8)

    def lot(code: str) -> bytes:
        return hashlib.sha256(salt + code.encode()).digest()

    regions = []
    for region, names in HUBS.items():
        hubs = names.split()
        others = listed[(listed.region == region) & (listed.valid_from == "")].index.difference(hubs)
        chosen = listed.loc[[*hubs, *sorted(others, key=lot)][:per_region]]
        rank = np.arange(len(chosen))
        regions.append(
            chosen.assign(
                traffic=1 / (rank + 6),
                is_hub=rank < len(hubs),
                currency=chosen.country_code.map(CURRENCIES).fillna("EUR" if region == "EU" else "USD"),
            )
        )
    return pd.concat(regions).reset_index()


def distances_km(airports: pd.DataFrame) -> np.ndarray:
    """Between every two airports. They set fares and flying times; the models measure their own."""
    north, east = np.radians(airports[["latitude", "longitude"]].to_numpy().T)
    points = np.column_stack([np.cos(north) * np.cos(east), np.cos(north) * np.sin(east), np.sin(north)])
    return 6371 * np.arccos(np.clip(points @ points.T, -1, 1))


def utc_offsets(zones: pd.Series, first_date: date, days: int) -> np.ndarray:
    """Minutes east of UTC, by airport and by hour from the start of `first_date`."""
    hours = pd.date_range(first_date, periods=24 * days, freq="h")
    clocks = {zone: hours.tz_localize("UTC").tz_convert(zone).tz_localize(None) for zone in set(zones)}
    minutes = {zone: (clock - hours) // pd.Timedelta(minutes=1) for zone, clock in clocks.items()}
    return np.array([minutes[zone] for zone in zones], dtype=np.int16)


def usd_per_unit(currencies: pd.Series, day: date) -> np.ndarray:
    """The ECB's latest rate on or before `day`, for each currency."""
    history = pd.read_csv(CURRENCY_FILE, index_col="Date").sort_index().assign(EUR=1.0)
    per_euro = history.loc[history.index <= day.isoformat(), sorted({"USD", *currencies})].dropna()
    if per_euro.empty:
        raise InputError(f"The ECB's history does not cover the market's currencies on {day}.")
    return (per_euro.USD.iloc[-1] / per_euro.iloc[-1])[list(currencies)].to_numpy()


@cache
def spot_window(series: str) -> tuple[int, int]:
    """The lead times that count on every weekday."""
    windows = seed_table("spot_windows")
    windows = windows[windows.series == series]
    return int(windows.min_lead_days.max()), int(windows.max_lead_days.min())
