"""Today's airports and cities: those of `airportsdata`, corrected, and completed from a second source."""

from pathlib import Path

import airportsdata

from scripts import second_source
from scripts.seed_files import Row, read_rows

HERE = Path(__file__).parent
CORRECTIONS = HERE / "airport_corrections.csv"
# The codes of airportsdata 20261207 that the last release for Python 3.11 lacks.
ADDED = HERE / "added_airports.csv"
CLOSED = HERE / "closed_airports.csv"
RECODED = HERE / "recoded_airports.csv"
MORE_CITIES = HERE / "more_cities.csv"
# The second source's timetables are some years old, so a code that is newer than this may be in use too.
RECENT = "2015"


def airports() -> list[Row]:
    listed = {
        code: {
            "airport_code": code,
            "country_code": row["country"],
            "latitude": str(row["lat"]),
            "longitude": str(row["lon"]),
            "time_zone": row["tz"],
            "airport_name": row["name"],
            "city_name": row["city"],
        }
        for code, row in airportsdata.load("IATA").items()
    }
    listed = {row["airport_code"]: row for row in read_rows(ADDED)} | listed
    for correction in read_rows(CORRECTIONS):
        if row := listed.get(correction["airport_code"]):
            row |= {column: value for column in row if (value := correction[column])}
    for recoding in read_rows(RECODED):
        codes = recoding["old_code"], recoding["new_code"]
        for code, twin in (codes, codes[::-1]):
            if twin in listed:
                listed.setdefault(code, listed[twin] | {"airport_code": code})
    taken = {
        *listed,
        *(row["airport_code"] for row in read_rows(CLOSED)),
        *(row["city_code"] for row in cities()),
    }
    for code, airport in second_source.airports().items():
        if (
            code not in taken
            and airport.is_airfield
            and (airport.has_traffic or airport.listed_from >= RECENT)
        ):
            listed[code] = airport.row
    # No double quotes: DuckDB guesses a seed's escape character from its first lines.
    return [
        {column: text.replace('"', "").strip() for column, text in listed[code].items()}
        for code in sorted(listed)
    ]


def icao_codes(listed: list[Row]) -> list[Row]:
    """The package's ICAO code of each airport, and the second source's where that is another."""
    codes = {row["airport_code"] for row in listed}
    main = {row["icao"]: code for code, row in airportsdata.load("IATA").items() if code in codes}
    others = {
        place["icao_code"]: place["iata_code"]
        for place in second_source.places("A")
        if place["iata_code"] in codes
    }
    return [
        {"icao_code": icao, "airport_code": code, "is_main": str(icao in main).lower()}
        for icao, code in sorted((others | main).items())
        if len(icao) == 4
    ]


def cities() -> list[Row]:
    """A row for each airport of the package's cities, and of the further ones that fare searches use."""
    members = {
        (row["city_code"], row["city_name"]): row["airport_codes"].split() for row in read_rows(MORE_CITIES)
    }
    for code, city in airportsdata.load_iata_macs().items():
        members[code, city["name"]] = list(city["airports"])
    return [
        {"city_code": code, "city_name": name, "airport_code": airport}
        for (code, name), codes in sorted(members.items())
        for airport in sorted(codes)
    ]
