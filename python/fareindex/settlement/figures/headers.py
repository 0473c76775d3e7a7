"""What a header says of its column: its role, its unit and its currency."""

import functools
import re
from collections.abc import Sequence
from typing import NamedTuple

from fareindex.intake.values import money, words

KM_PER_MILE = 1.609344
WEEK = "week|wk|weekly|kw|woche|kalenderwoche|semana|semaine|settimana"
DATE = "date|period|datum|data|fecha|periodo|periode"
STARTING, ENDING = "start|starting|starts|commencing|beginning|begin|of", "end|ending|ends|ended"
SEATS = "ask|asks|asm|asms|rask|rasm|prask|prasm|seat|seats|available"
TRAFFIC = (
    "rpks?|rpkms?|rpms?|pkms?|paxkms?|passengerkms?|"
    "(?:revenue |rev )?(?:passengers?|pax|pass|psgr) (?:kms?|kilomet(?:re|er)s?|miles?)|"
    "kms?|kilomet(?:re|er)s?"
)
REVENUE = "revenues?|rev|turnover|umsatz|erlose?|receita|ingresos|recettes?"
# A header has the first role whose words it holds.
ROLES = {
    "yield": rf"yields?|rrpk|(?:{REVENUE}) (?:\w+ )?per (?:\d+ )?(?:{TRAFFIC})",
    "km": TRAFFIC,
    "revenue": REVENUE,
    "week_start": rf"(?:{WEEK}) (?:{STARTING})(?! year)|(?:start|beginning) of week|w per c|wc",
    "week_end": rf"(?:{WEEK}) (?:{ENDING})|end of week|w per e",
    "week": WEEK,
    "month": "month|mth|monthly|yearmonth|monat|mes|mois|mese|maand",
    "date_start": f"(?:{DATE}) (?:start|starting|from)|(?:start|from) (?:{DATE})",
    "date_end": f"(?:{DATE}) (?:{ENDING}|to)|(?:end|to) (?:{DATE})",
    "date": DATE,
    "year": "year|yr|jahr|ano|annee|anno|jaar",
    "currency": "currency|ccy",
}
FIGURES = ("yield", "revenue", "km")
# In the order in which they are preferred.
PERIODS = ("week_start", "week_end", "week", "month", "date_start", "date_end", "date")
SCALES = {
    1e9: "bn|billions?",
    1e6: "m|mn|mm|mio|mill|mln|millions?|000 000s?",
    1e3: "k|thousands?|tsd|1? ?000(?: s)?",
}
CENTS = "cents?|c|ct|cts|usc|usct|pence|centavos"
# Words that leave a column what its role says.
FILLER = (
    f"{TRAFFIC}|{CENTS}|{'|'.join(SCALES.values())}|{STARTING}|{ENDING}|miles?|per|in|own|our|my|total|avg|average|"
    "mean|passenger|pax|net|flown|flight|travel|iso|calendar|number|no|date|year|us|dollars?|actual|weekly|monthly"
)
# Words that make it something else.
OTHER = (
    f"{SEATS}|change|growth|yoy|mom|wow|pct|percent|vs|var|variance|delta|diff|prior|previous|prev|last|ly|py|"
    "budget|forecast|plan|target|index|ytd|cumulative|cargo|freight|fiscal|fy"
)


class Header(NamedTuple):
    role: str
    is_plain: bool  # it has no word but those of its role and its unit
    factor: float = 1  # takes a figure to whole currency units and km
    units: tuple[str, ...] = ()  # what the factor allows for
    currencies: tuple[str, ...] = ()


@functools.lru_cache(maxsize=4096)
def read(text: str) -> Header | None:
    # As in USDm and RPKs.
    text = re.sub(r"(?<=[A-Z]{3})(s|(m|mn|k|bn))\b", r" \2", text[: words.LONGEST])
    spelt = text.replace("/", " per ").replace("%", " pct ").replace("¢", " cents ")
    signs = re.findall(r"[A-Z]{0,2}[$€£¥₹]|(?<![A-Za-z])[A-Za-z]{3}(?![a-z])", text)
    signs = [each for each in signs if money.currencies_of(each)]
    codes = {each.lower() for each in signs}
    spaced = " ".join(word for word in words.words(spelt) if word not in codes)
    role = next((role for role, pattern in ROLES.items() if _has(pattern, spaced)), None)
    if role is None or _has(OTHER, spaced):
        return None
    rest = re.sub(rf"\b(?:{ROLES[role]}|{FILLER})\b", "", spaced).strip()
    if role not in FIGURES:
        return Header(role, not rest)
    if role != "yield" and _has("per(?! (?:week|month))", spaced):
        return None  # revenue per passenger, or km per flight
    if role == "yield" and re.search(r"\bper (passenger|pax|ticket|flight)$", spaced):
        return None
    units = _units(role, spaced)
    factor = functools.reduce(float.__mul__, units.values(), 1.0)
    return Header(role, not rest, factor, tuple(units), money.currencies_of(signs[0]) if signs else ())


def roles(headers: Sequence[str]) -> set[str]:
    return {header.role for header in map(read, headers) if header}


def plain_roles(headers: Sequence[str]) -> set[str]:
    """These tell the header from a title, which may speak of months and yields too."""
    return {header.role for header in map(read, headers) if header and header.is_plain}


def lacking(found: set[str]) -> list[str]:
    """What a table with these roles is short of."""
    has = {
        "`week` or `month`": not found.isdisjoint(PERIODS),
        "`yield`, or both `revenue` and `passenger_km`": "yield" in found or {"revenue", "km"} <= found,
    }
    return [name for name, is_there in has.items() if not is_there]


def _units(role: str, spaced: str) -> dict[str, float]:
    units = {}
    is_miles = _has("miles?|rpms?", spaced)
    if role != "km" and _has(CENTS, spaced):
        units["in cents"] = 0.01
    if role == "yield":
        if per := re.search(r"\bper (1 ?00+)\b", spaced):
            units[f"per {per[1].replace(' ', '')}"] = 1 / int(per[1].replace(" ", ""))
        return units | ({"per mile": 1 / KM_PER_MILE} if is_miles else {})
    for name, (scale, pattern) in zip(("billions", "millions", "thousands"), SCALES.items(), strict=True):
        if _has(pattern, spaced):
            units[f"in {name}"] = scale
            break
    return units | ({"in miles": KM_PER_MILE} if is_miles else {})


def _has(pattern: str, spaced: str) -> bool:
    return bool(re.search(rf"\b(?:{pattern})\b", spaced))
