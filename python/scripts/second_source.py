"""OpenTravelData's airports (CC BY 4.0), as the `neobase` package ships them. Run it to compare the seed."""

import csv
import functools
import math
from collections import Counter
from dataclasses import dataclass
from importlib.resources import files

import click

from scripts.seed_files import SEEDS, Row, read_rows

EARTH_RADIUS_KM = 6371.0088
FAR_KM = 5
# The source gives many small airfields to a tenth of a degree, so a smaller gap shows no fault of ours.
ROUGH_KM = 10
AIRFIELDS = ("AIRP", "AIRF", "AIRS")  # GeoNames' airports, airstrips and seaplane bases
# Xinjiang's timetables keep Beijing time, whatever its people's clocks say.
TIMETABLE_ZONES = {"Asia/Urumqi": "Asia/Shanghai"}

Place = tuple[float, float]


@dataclass(frozen=True)
class Airport:
    row: Row  # under the seeds' column names
    has_traffic: bool  # it has scheduled flights in the source's timetables
    listed_from: str
    is_airfield: bool


@functools.cache
def places(kind: str) -> list[Row]:
    """The current airports (A) or cities (C)."""
    with (files("neobase") / "optd_por_public.csv").open(encoding="utf-8") as file:
        return [
            each
            for each in csv.DictReader(file, delimiter="^", quoting=csv.QUOTE_NONE)
            if each["iata_code"]
            and each["latitude"]
            and kind in each["location_type"]
            and not each["envelope_id"]
        ]


@functools.cache
def airports() -> dict[str, Airport]:
    """The current airport of each code. Where two share a code, it is the later one."""
    current = sorted(places("A"), key=lambda each: each["date_from"])
    return {each["iata_code"]: _airport(each) for each in current}


def _airport(place: Row) -> Airport:
    row = {
        "airport_code": place["iata_code"],
        "country_code": place["country_code"],
        "latitude": str(round(float(place["latitude"]), 5)),
        "longitude": str(round(float(place["longitude"]), 5)),
        "time_zone": TIMETABLE_ZONES.get(place["timezone"], place["timezone"]),
        "airport_name": place["asciiname"],
        "city_name": place["city_name_list"].split("=")[0],
    }
    return Airport(row, bool(place["page_rank"]), place["date_from"], place["fcode"] in AIRFIELDS)


def place_of(row: Row) -> Place:
    return float(row["latitude"]), float(row["longitude"])


def distance_km(one: Place, other: Place) -> float:
    north, east, other_north, other_east = map(math.radians, (*one, *other))
    haversine = (
        math.sin((other_north - north) / 2) ** 2
        + math.cos(north) * math.cos(other_north) * math.sin((other_east - east) / 2) ** 2
    )
    return 2 * EARTH_RADIUS_KM * math.asin(math.sqrt(haversine))


def pairs(seed: list[Row]) -> list[tuple[Row, Airport]]:
    """Each open row of the seed that the second source has too."""
    theirs = airports()
    return [
        (row, theirs[row["airport_code"]])
        for row in seed
        if not row["valid_to"] and row["airport_code"] in theirs
    ]


@click.command(help=__doc__)
def main() -> None:
    compared = pairs(read_rows(SEEDS / "airports.csv"))
    gaps = Counter(
        ("with" if other.has_traffic else "without", "over" if km > ROUGH_KM else "up to")
        for row, other in compared
        if (km := distance_km(place_of(row), place_of(other.row))) > FAR_KM
    )
    click.echo(f"{gaps.total():,} of {len(compared):,} airports differ by over {FAR_KM} km:")
    for (traffic, size), count in sorted(gaps.items()):
        click.echo(f"  {count:,} {traffic} scheduled flights, by {size} {ROUGH_KM} km")


if __name__ == "__main__":
    main()
