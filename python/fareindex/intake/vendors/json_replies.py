"""JSON and JSON Lines: vendors' offers, or other records, wherever an envelope has put them."""

import itertools
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from fareindex.intake.formats import json_documents, json_records
from fareindex.intake.formats.json_documents import Unreadable, cell_text, valid_text
from fareindex.intake.table import Row, Source, Table, header_key, table_of_rows
from fareindex.intake.values import limits
from fareindex.intake.vendors import amadeus, duffel, error_replies, kiwi, serpapi
from fareindex.intake.vendors.offer import Envelope, Flight, NotPublicError

VENDORS = (kiwi, amadeus, duffel, serpapi)
OFFER_HEADERS = ["offer_id", "search_date", "contributor", "price", "currency", "flight_seq", *Flight._fields]
# Where a user's own envelope says when it was fetched.
SEARCH_DATE_KEYS = {
    "searchdate",
    "searchedat",
    "searchedon",
    "datesearched",
    "fetchedat",
    "scrapedat",
    "retrievedat",
}
QUOTED = 5  # different errors, or kinds of private fare, in one file
Item = tuple[int, Any, Envelope]  # its line, or its number in the file


def read(source: Source, file: Path) -> Table:
    is_lines = json_documents.is_json_lines(source, file)
    container, unit = ("JSON Lines", "line") if is_lines else ("JSON", "item")
    loaded = [] if is_lines else json_documents.whole(source, file)
    errors: dict[str, set[int]] = {}  # where each error reply stands

    def documents() -> Iterator[tuple[int, Any]]:
        return json_documents.by_line(source, file) if is_lines else enumerate(loaded)

    def is_passed_over(line: int, document: Any) -> bool:
        if said := error_replies.quote(document):
            errors.setdefault(said, set()).add(line)
        return bool(said) or _is_empty_reply(document)

    def items() -> Iterator[Item]:
        numbers = itertools.count(1)
        for line, document in documents():
            found = list(_find(source, document, {}, 0))
            if not found and not is_passed_over(line, document):
                found = [(Unreadable("holds no offer that is recognised"), {})]
            for item, envelope in found:
                yield line if is_lines else next(numbers), item, envelope

    # Offers come first: an object beside them is only a note of what was searched for.
    is_mapped = source.settings.mapping.records is not None
    sample = next((item for _, item, _ in items() if isinstance(item, dict)), None)
    if sample:
        table = _offers(source, items(), f"{_vendor(sample).NAME} offers ({container})", unit)
    elif next(items(), None) is None:
        if errors:
            raise error_replies.passed_over(source, next(iter(errors)))
        table = _offers(source, items(), f"a reply with no offers ({container})", unit)
    elif records := json_records.read(source, documents, is_passed_over, container, unit):
        table = records
    elif all(json_records.has_empty_list(document) for _, document in documents()):
        table = _offers(source, iter(()), f"a reply with no offers ({container})", unit)
    elif is_mapped:
        raise source.error(f"it has nothing at the mapping's records path, {source.settings.mapping.records}")
    else:
        raise source.error(
            "it is JSON, but holds no Kiwi.com, Amadeus, Duffel or SerpApi offers, and no rows with known "
            "names. Give the path to its records in a --mapping file, as in `records: data.fares`.",
        )
    for said, places in itertools.islice(errors.items(), QUOTED):
        where = f", first at line {min(places)}" if is_lines else ""
        source.warn(f'saved error replies were passed over ({len(places):,}{where}): "{said}"')
    return table


def _offers(source: Source, items: Iterator[Item], format: str, unit: str) -> Table:
    private: Counter[str] = Counter()
    rows = (row for item in items for row in _offer_rows(source, *item, private))
    table = table_of_rows(source, format, OFFER_HEADERS, rows, unit=unit, kind="offers", decimal_mark=".")
    for why, count in private.most_common(QUOTED):
        source.warn(f"offers that are not public adult fares were left out: {count:,} with {why!r}.")
    return table


def _vendor(item: dict[str, Any]) -> Any:
    return next((vendor for vendor in VENDORS if vendor.recognises(item)), None)


def _find(source: Source, value: Any, envelope: Envelope, depth: int) -> Iterator[tuple[Any, Envelope]]:
    if depth > limits.NESTING:
        raise json_documents.too_deep(source)
    if isinstance(value, Unreadable) or (isinstance(value, dict) and _vendor(value)):
        yield value, envelope
    elif isinstance(value, dict):
        inner = envelope | value
        for child in value.values():
            if isinstance(child, dict | list):
                yield from _find(source, child, inner, depth + 1)
    elif isinstance(value, list):
        is_listing = any(isinstance(child, dict) and _vendor(child) for child in value)
        for child in value:
            found = list(_find(source, child, envelope, depth + 1))
            yield from found or (
                [(Unreadable("is not like the others in its list"), {})] if is_listing else []
            )


def _is_empty_reply(value: Any, depth: int = 0) -> bool:
    """A search that found nothing."""
    if not isinstance(value, dict):
        return bool(value == []) and depth == 0
    if value.get("data") == [] or value.get("offers") == [] or duffel.is_request(value):
        return True
    return depth < 3 and any(_is_empty_reply(child, depth + 1) for child in value.values())


def _offer_rows(source: Source, line: int, item: Any, envelope: Envelope, private: Counter[str]) -> list[Row]:
    def bad(reason: str) -> list[Row]:
        return [(line, valid_text(reason), [None] * len(OFFER_HEADERS))]

    if isinstance(item, Unreadable):
        return bad(item.reason)
    vendor = _vendor(item)
    try:
        offer = vendor.read(source, item, envelope)
    except NotPublicError as why:
        private[valid_text(str(why)[:60])] += 1
        return []
    except KeyError as error:
        return bad(f"the offer lacks {error}")
    except (TypeError, AttributeError, IndexError, ArithmeticError):
        return bad(f"the offer does not have the shape of one from {vendor.NAME}")
    except ValueError as error:
        return bad(str(error)[:200])
    if not offer.flights:
        return bad("the offer has no flights")
    noted = [
        value for key, value in (envelope | item).items() if header_key(key) in SEARCH_DATE_KEYS and value
    ]
    facts = {"search_date": offer.search_date or (noted[-1] if noted else None), "currency": offer.currency}
    facts = {name: value or source.setting(name) for name, value in facts.items()}
    if missing := [name for name, value in facts.items() if not value]:
        raise source.lacking(missing)
    whole = [offer.offer_id, facts["search_date"], vendor.CONTRIBUTOR, offer.price, facts["currency"]]
    return [
        (line, None, list(map(cell_text, (*whole, n, *flight)))) for n, flight in enumerate(offer.flights, 1)
    ]
