"""What the words of a header, a key or a title suggest, by the lists in `words.toml`."""

import functools
import re
import tomllib
import unicodedata
from pathlib import Path

LISTS = tomllib.loads(Path(__file__).with_name("words.toml").read_text(encoding="utf-8"))
UNSPACED = re.compile("[\u0e00-\u0e7f\u1100-\u11ff\u3040-\u9fff]")
LONGEST = 200
KEYS = ("id", "key", "uuid", "fk")
MONTHS = {"sept": 9} | {
    name: number for names in LISTS["months"].values() for number, name in enumerate(names.split(), 1)
}


def listed(section: str, name: str) -> tuple[str, ...]:
    return tuple(" ".join(each.split()) for each in LISTS[section].get(name, "").split(",") if each.strip())


def plain(text: str) -> str:
    """In lower case, and without accents."""
    return re.sub("[\u0300-\u036f\u3099\u309a]", "", unicodedata.normalize("NFKD", text)).casefold()


def words(text: str) -> list[str]:
    """`returnDate_2` has the words return, date and 2."""
    parted = re.sub("(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})", " ", text[:LONGEST])
    return re.findall(r"[^\W\d_]+|\d+", plain(parted).replace("\u0131", "i"))


@functools.lru_cache(maxsize=2**14)
def senses(text: str) -> frozenset[str]:
    return frozenset(mentions(text, *LISTS["senses"]))


def mentions(text: str, *among: str) -> set[str]:
    """Which of these senses the text has."""
    spaced = f" {' '.join(words(text))} "
    return {sense for sense in among if _pattern(sense).search(spaced)}


def refers_to(column: str, table: str) -> bool:
    """Whether a column's name makes it a table's key: `sub_id` of `subscriptions`, `watchId` of `watches`."""
    own = words(column)
    stems = [word for word in own if word not in KEYS]
    if not stems or len(stems) == len(own):
        return False
    stem = stems[-1].removesuffix("y")
    return len(stem) > 2 and any(word.startswith(stem) for word in words(table)[-1:])


@functools.cache
def _pattern(sense: str) -> re.Pattern[str]:
    def spelt(entry: str) -> str:
        bare = " ".join(words(entry))
        if UNSPACED.search(bare):
            return bare
        return ("" if entry.startswith("*") else " ") + bare + ("" if entry.endswith("*") else " ")

    return re.compile("|".join(map(spelt, listed("senses", sense))))
