"""Write the names of cities in the main languages of air travel, from OpenTravelData (CC BY 4.0)."""

from collections import defaultdict

import click

from fareindex.intake.values.gazetteer import TRANSLATIONS, key_of, words_of
from scripts import second_source
from scripts.seed_files import SEEDS, Row, read_rows, write_rows

LANGUAGES = {"ar", "de", "en", "es", "fr", "id", "it", "ja", "ko", "nl", "pl", "pt", "ru", "sv", "tr", "zh"}
OUT_OF_USE = set("hc")  # GeoNames' marks for historic and colloquial names


def names_of(city: Row) -> set[str]:
    entries = (each.split("|") for each in city["alt_name_section"].split("=") if each.count("|") == 2)
    return {city["name"]} | {
        name
        for language, name, marks in entries
        if language[:3].rstrip("-") in LANGUAGES and not OUT_OF_USE & set(marks)
    }


def code_of(city: Row, several: set[str], served: set[str]) -> str | None:
    """The city's own code if the seed `cities` has it, or else its one airport with scheduled flights."""
    if city["iata_code"] in several:
        return city["iata_code"]
    airports = served & set(city["tvl_por_list"].split(",") if city["tvl_por_list"] else [city["iata_code"]])
    return (
        min(airports) if len(airports) == 1 else city["iata_code"] if city["iata_code"] in airports else None
    )


def rows() -> list[Row]:
    """A name that two cities with flights share is left out, unless just one of them has several airports."""
    several = {row["city_code"] for row in read_rows(SEEDS / "cities.csv")}
    listed = {row["airport_code"] for row in read_rows(SEEDS / "airports.csv")}
    served = {code for code, airport in second_source.airports().items() if airport.has_traffic} & listed
    meanings, spellings = defaultdict[str, set[str | None]](set), dict[str, str]()
    for city in second_source.places("C"):
        # An airport that is its own city has an airport's names.
        if city["page_rank"] and city["location_type"] == "C":
            for name in sorted(names_of(city)):
                meanings[key := key_of(words_of(name))].add(code_of(city, several, served))
                spellings.setdefault(key, name)
    names = defaultdict[str, list[str]](list)
    for key, codes in meanings.items():
        code, *others = codes & several or codes
        if code and not others and len(key) > (3 if key.isascii() else 1):  # shorter ones pass for codes
            names[code].append(spellings[key])
    return [{"code": code, "names": "|".join(sorted(names[code]))} for code in sorted(names)]


@click.command(help=__doc__)
def main() -> None:
    write_rows(TRANSLATIONS, ("code", "names"), rows())


if __name__ == "__main__":
    main()
