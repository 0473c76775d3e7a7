"""Whom a price is for, and in which cabin. What could change its meaning is used or refused."""

import functools
import re

from fareindex.intake.meaning.survey import OWN, Field, Part, Survey, share, suspicion, use_or_deny
from fareindex.intake.table import header_key
from fareindex.intake.values import fares, words
from fareindex.sql import literal
from fareindex.workspace.contract import CABINS, TICKETS

PARTIES = (
    r"(?i)(?:^|[^0-9])([1-9]) ?(?:adult|pax|passenger|travell?er)",
    r"(?i)adul?ts?(?:v2)?['\"]?[=:] ?([1-9])",
)
LARGEST_PARTY = 20
SHORT = 60  # characters of a value that may be a label, and not a sentence
LABELS = ("sheet", "list", "key", "file_name", "folder")
CABIN = re.compile(r"(?i)(.+[\s(])?(business(.class)?|first.class|premium.?economy)\)?")
CABIN_WORDS = {header_key(word) for name, more in CABINS.items() for word in (name, *more)}
NO_SALE = re.compile(r"(?i)void(ed)?|refund(ed)?|rfnd|canx|cancell?ed|exchanged?|reissued?")


def take(survey: Survey) -> None:
    _party(survey, "children", "young", 1)
    _party(survey, "passengers", "party", 2)
    _total_for_adults(survey)
    _cabin(survey)
    warn(survey)


def warn(survey: Survey) -> None:
    """What cannot be told for certain, and is no reason to refuse."""
    source, carrier = survey.source, survey.named.get("carrier")
    for field in filter(None, [carrier, *survey.unused]) if survey.is_open("cabin") else ():
        # Beside an airline's name, the words are a cabin. Anywhere else they must stand alone.
        found = filter(None, (CABIN.fullmatch(text) for text in field.distinct if len(text) < SHORT))
        if value := next((each[0] for each in found if bool(each[1]) == field.says("carrier")), None):
            economy = "Those rows are taken as economy, unless you add a cabin column."
            remedy = economy if field is carrier else use_or_deny("cabin", field.header)
            source.warn(suspicion(field, "a cabin above economy", remedy, value))
    if survey.match.kind.name == TICKETS.name and survey.is_open("transaction"):
        for field in (each for each in survey.unused if each.says("status")):
            if value := next(filter(NO_SALE.fullmatch, field.distinct), None):
                remedy = use_or_deny("transaction", field.header)
                source.warn(suspicion(field, "a ticket that is no sale", remedy, value))
    price = survey.chosen["price"].field if "price" in survey.chosen else survey.named.get("price")
    is_net = price and (price.says("second_best") or header_key(price.header) in ("fare", "fareamount"))
    if price and is_net and any(each.says("tax") and each is not price for each in survey.unused):
        source.warn(
            f"the price is read from {price.header!r}, and its taxes are not added. It should be the total."
        )


def drop_misnamed(survey: Survey) -> None:
    """In a table that was guessed, a known header may be used for something else, as `class` is."""
    letters = survey.named.get("booking_class")
    if letters and share(re.compile("[A-Za-z]").fullmatch, letters.values) < 0.5:
        survey.drop("booking_class")
    cabin = survey.named.get("cabin") if "cabin" not in survey.given else None
    is_odd = cabin and not CABIN_WORDS.issuperset(map(header_key, cabin.distinct))
    if cabin and is_odd and all(len(_cabins_in(text)) == 1 for text in cabin.distinct):
        survey.take("cabin", Part(cabin, cabin.values, f"cabin_in({cabin.sql})"))


def _party(survey: Survey, role: str, sense: str, least: int) -> None:
    """A column of counts, or a count inside a text or a link, that shows more than one adult."""
    named = survey.named.get(role)
    if role in survey.given or (named and any(re.search(f"[{least}-9]", text) for text in named.distinct)):
        return
    for field in survey.unused:
        is_count = not field.says("price", "other_date") or field.header.endswith(".count")
        is_ours = field.says(sense) and not (sense == "party" and field.says("young"))
        counts = field.read(lambda text: float(text.split()[0])) if is_count and is_ours else []
        found = [Part(field, counts)]
        for like in PARTIES if sense == "party" and not counts else ():
            counts = field.read(functools.partial(_count_in, like), 0)
            found.append(Part(field, counts, f"regexp_extract({field.sql}, {literal(like)}, 1)"))
        for part in found:
            if least <= max(filter(None, part.values), default=0) <= LARGEST_PARTY:
                survey.take(role, part)


def _total_for_adults(survey: Survey) -> None:
    """Beside a column of adults, a price that is headed as a total is for all of them."""
    price, party = survey.chosen.get("price"), survey.chosen.get("passengers")
    counts = party.field if party and not party.expression else survey.named.get("passengers")
    is_counted = (
        counts
        and not counts.header.endswith(".count")
        and any(map(re.compile("[2-9]").fullmatch, counts.distinct))
    )
    if price and is_counted and price.says("total") and "price" not in survey.given and not survey.price_per:
        survey.price_per = "party"


def _count_in(like: str, text: str) -> int | None:
    return int(found[1]) if (found := re.search(like, text)) else None


def _cabin(survey: Survey) -> None:
    """A column in other words may give the cabin, and so may the name of a file, a sheet or a list."""
    for field in filter(_may_name_cabins, survey.unused) if survey.is_open("cabin") else ():
        cabins = [_cabins_in(text) for text in field.distinct if len(text) < SHORT]
        is_whole = field.level > OWN or all(cabins)
        if is_whole and any(each - {"economy"} for each in cabins) and all(len(each) <= 1 for each in cabins):
            survey.take("cabin", Part(field, field.values, f"cabin_in({field.sql})"))
            return


def _may_name_cabins(field: Field) -> bool:
    return field.says("cabin") or (field.level > OWN and field.header.strip("_0123456789") in LABELS)


def _cabins_in(text: str) -> set[str]:
    found = words.mentions(text, "economy", *fares.DEARER)
    return found - {"economy"} if "premium_economy" in found else found
