"""The codes that the seeds give for the names of places and airlines. A seed is read when first needed."""

import math
import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable
from functools import cache, cached_property
from pathlib import Path

from fareindex.workspace import Workspace, seeds

SEEDS = {"airports", "airport_names", "carriers", "cities"}
TRANSLATIONS = Path(__file__).with_name("city_names.csv")
EARTH_KM = 6371
SAME_PLACE_KM = 150
CODE_IN_NAME = re.compile(r".*\(([A-Z]{3})\).*|([A-Z]{3}) ?[-(,:] ?.*[a-z].*|.*[a-z],? ([A-Z]{3})")
FLIGHT_NUMBER = re.compile(r"([A-Z][A-Z0-9]|\d[A-Z])[ -]?\d{1,4}[A-Z]?")
AIRPORT_WORDS = re.compile(r"\b(international|intl|airport)\b")
AIRLINE_WORDS = re.compile(r"\b(air ?lines?|airways)$")
Index = dict[str, set[str]]


class Gazetteer:
    def __init__(self, workspace: Workspace | None = None, seeds_folder: Path | None = None) -> None:
        self._workspace, self._folder = workspace, seeds_folder

    @staticmethod
    def in_force(workspace: Workspace | None, seeds_folder: Path | None) -> "Gazetteer":
        is_own = seeds.supplied(workspace, seeds_folder).keys() & SEEDS
        return Gazetteer(workspace, seeds_folder) if is_own else BUILT_IN

    def is_listed(self, code: str) -> bool:
        return code in self._airports or code in self._cities

    def is_city(self, code: str) -> bool:
        """Whether it is a city's code and no airport's."""
        return code in self._cities and code not in self._airports

    def km(self, one: str, other: str) -> float | None:
        """Roughly how far apart two listed places are: enough to tell where a trip turns."""
        ends = [self._position(code) for code in (one, other)]
        if ends[0] is None or ends[1] is None:
            return None
        return 2 * EARTH_KM * math.asin(min(1, math.dist(ends[0], ends[1]) / 2))

    def are_near(self, one: str, other: str) -> bool:
        km = self.km(one, other)
        return one == other or (km is not None and km <= SAME_PLACE_KM)

    def places(self, name: str, is_among_names: bool = False) -> list[str]:
        """Every code that a place's name can mean. Among other names, Goa is a name, and not Genoa's code."""
        if re.fullmatch("[A-Za-z]{3}", name) and not (is_among_names and name.istitle()):
            return [name.upper()]
        found = CODE_IN_NAME.fullmatch(name)
        if found and self.is_listed(code := found[found.lastindex or 0]) and code != "USA":
            # In `Mumbai, IND` the letters are a country's, and only by chance those of Indianapolis.
            named = self._named(name.replace(code, ""))
            if not named or any(self.are_near(code, other) for other in named):
                return [code]
        return sorted(self._named(name))

    def airline(self, name: str) -> str | None:
        """The one code for an airline's name or a flight number."""
        if found := FLIGHT_NUMBER.fullmatch(name.upper()):
            return found[1]
        words = words_of(name)
        whole, short = self._airlines
        codes = whole.get(key_of(words)) or short.get(key_of(AIRLINE_WORDS.sub("", words))) or set()
        return min(codes) if len(codes) == 1 else None

    def _named(self, name: str) -> set[str]:
        """A city of several airports wins over its namesakes abroad, so London is LON and Roma is ROM."""
        words = words_of(name)
        cities, towns, airports = self._place_names
        namesakes = towns.get(key_of(words), set())
        translated = set(filter(self.is_listed, _translations().get(key_of(words), ())))
        if codes := cities.get(key_of(words)) or translated & self._cities.keys():
            return codes | {
                other
                for code in codes
                for other in namesakes
                if self._country(other) == self._country(code) and not self.are_near(code, other)
            }
        codes = namesakes or airports.get(key_of(AIRPORT_WORDS.sub("", words)), set())
        return codes | {code for code in translated if not any(self.are_near(code, each) for each in codes)}

    def _rows(self, name: str) -> list[dict[str, str]]:
        return seeds.rows(name, self._workspace, self._folder)

    def _airport(self, code: str) -> dict[str, str]:
        """An airport's row, or that of one of a city's airports."""
        return self._airports.get(code) or self._airports.get(self._cities.get(code, ""), {})

    def _country(self, code: str) -> str | None:
        return self._airport(code).get("country_code")

    def _position(self, code: str) -> tuple[float, float, float] | None:
        try:
            north, east = (math.radians(float(self._airport(code)[c])) for c in ("latitude", "longitude"))
            return math.cos(north) * math.cos(east), math.cos(north) * math.sin(east), math.sin(north)
        except (KeyError, ValueError):
            return None

    @cached_property
    def _airports(self) -> dict[str, dict[str, str]]:
        return {row["airport_code"].upper(): row for row in self._rows("airports")}

    @cached_property
    def _cities(self) -> dict[str, str]:
        return {row["city_code"].upper(): row["airport_code"].upper() for row in self._rows("cities")}

    @cached_property
    def _place_names(self) -> tuple[Index, Index, Index]:
        named = [
            (
                row["airport_code"],
                words_of(row["city_name"]),
                AIRPORT_WORDS.sub("", words_of(row["airport_name"])),
            )
            for row in self._rows("airport_names")
        ]
        return (
            _index((words_of(row["city_name"]), row["city_code"]) for row in self._rows("cities")),
            _index((town, code) for code, town, _ in named),
            # London Heathrow and Heathrow; Paris Charles de Gaulle and Charles de Gaulle.
            _index(
                (spelling, code)
                for code, town, name in named
                for spelling in (name, name.removeprefix(f"{town} "), f"{town} {name}")
            ),
        )

    @cached_property
    def _airlines(self) -> tuple[Index, Index]:
        named = [(words_of(row["carrier_name"]), row["carrier_code"]) for row in self._rows("carriers")]
        return _index(named), _index((AIRLINE_WORDS.sub("", name), code) for name, code in named)


BUILT_IN = Gazetteer()


@cache
def _translations() -> Index:
    """Cities' names in other languages, each of one place. `scripts.update_city_names` makes the file."""
    rows = (row for _, row in seeds.numbered_rows(TRANSLATIONS, ["code", "names"]))
    return _index((words_of(name), row["code"]) for row in rows for name in row["names"].split("|"))


def words_of(name: str) -> str:
    """A name in lower case, without accents or punctuation."""
    bare = re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFKD", name))
    return " ".join(re.findall(r"[^\W_]+", bare.casefold()))


def key_of(words: str) -> str:
    return words.replace(" ", "")


def _index(named: Iterable[tuple[str, str]]) -> Index:
    index = defaultdict(set)
    for words, code in named:
        if key_of(words):
            index[key_of(words)].add(code.upper())
    return dict(index)
