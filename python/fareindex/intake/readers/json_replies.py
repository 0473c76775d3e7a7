"""JSON and JSON Lines: vendors' offers, or flat records, wherever an envelope has put them."""

import itertools
from collections import Counter
from collections.abc import Callable, Iterator
from decimal import Decimal
from pathlib import Path
from typing import Any

from fareindex.intake.readers import amadeus, duffel, error_replies, json_documents, kiwi, limits
from fareindex.intake.readers.json_documents import Unreadable
from fareindex.intake.readers.numbers import number_text
from fareindex.intake.readers.offer import Envelope, Flight, NotPublicError
from fareindex.intake.readers.table import Row, Source, Table, header_key, table_of_rows

VENDORS = (kiwi, amadeus, duffel)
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
RECORD_HEADERS = 4  # an object with this many known names, and no object inside, is a row of a table
QUOTED = 5  # different errors, or kinds of private fare, in one file
Item = tuple[int, Any, Envelope]  # its line, or its number in the file


def read(source: Source, file: Path) -> Table:
    is_lines = json_documents.is_json_lines(source, file)
    container, unit = ("JSON Lines", "line") if is_lines else ("JSON", "item")
    loaded = [] if is_lines else json_documents.whole(source, file)
    errors: dict[str, set[int]] = {}  # where each error reply stands

    def items(wanted: Callable[[dict[str, Any]], Any]) -> Iterator[Item]:
        numbers = itertools.count(1)
        for line, document in json_documents.by_line(source, file) if is_lines else enumerate(loaded):
            found = list(_find(source, document, wanted, {}, 0))
            if not found and (said := error_replies.quote(document)):
                errors.setdefault(said, set()).add(line)
            elif not found and not _is_empty_reply(document):
                found = [(Unreadable("holds no offer that is recognised"), {})]
            for item, envelope in found:
                yield line if is_lines else next(numbers), item, envelope

    def first(wanted: Callable[[dict[str, Any]], Any]) -> Any:
        return next((item for _, item, _ in items(wanted) if isinstance(item, dict)), None)

    def is_record(item: dict[str, Any]) -> bool:
        return source.header_score(list(item)) >= RECORD_HEADERS and not any(
            isinstance(v, dict) for v in item.values()
        )

    # Offers come first: a flat object beside them is only a note of what was searched for.
    sample = first(_vendor)
    if errors and next(items(_vendor), None) is None:
        raise error_replies.passed_over(source, next(iter(errors)))
    sample = sample or first(is_record)
    if sample and _vendor(sample):
        format = f"{_vendor(sample).NAME} offers ({container})"
    elif sample:
        headers = list(
            dict.fromkeys(key for _, item, _ in items(is_record) if isinstance(item, dict) for key in item)
        )
        if len(headers) > limits.COLUMNS:
            raise source.error(
                f"its records have over {limits.COLUMNS:,} different names, which is the limit."
            )
        rows = (_record_row(line, item, headers) for line, item, _ in items(is_record))
        return table_of_rows(source, container, list(map(_valid, headers)), rows, unit=unit)
    elif next(items(_vendor), None) is None:
        format = f"a reply with no offers ({container})"
    else:
        raise source.error(
            "it is JSON, but holds no Kiwi.com, Amadeus or Duffel offers, and no rows with known names.",
        )
    private: Counter[str] = Counter()
    rows = (row for item in items(_vendor) for row in _offer_rows(source, *item, private))
    table = table_of_rows(source, format, OFFER_HEADERS, rows, unit=unit, kind="offers", decimal_mark=".")
    for why, count in private.most_common(QUOTED):
        source.warn(f"offers that are not public adult fares were left out: {count:,} with {why!r}.")
    for said, places in itertools.islice(errors.items(), QUOTED):
        where = f", first at line {min(places)}" if is_lines else ""
        source.warn(f'saved error replies were passed over ({len(places):,}{where}): "{said}"')
    return table


def _vendor(item: dict[str, Any]) -> Any:
    return next((vendor for vendor in VENDORS if vendor.recognises(item)), None)


def _find(
    source: Source, value: Any, wanted: Callable[[dict[str, Any]], Any], envelope: Envelope, depth: int
) -> Iterator[tuple[Any, Envelope]]:
    if depth > limits.NESTING:
        raise json_documents.too_deep(source)
    if isinstance(value, Unreadable) or (isinstance(value, dict) and wanted(value)):
        yield value, envelope
    elif isinstance(value, dict):
        inner = envelope | value
        for child in value.values():
            if isinstance(child, dict | list):
                yield from _find(source, child, wanted, inner, depth + 1)
    elif isinstance(value, list):
        is_listing = any(isinstance(child, dict) and wanted(child) for child in value)
        for child in value:
            found = list(_find(source, child, wanted, envelope, depth + 1))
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
        return [(line, _valid(reason), [None] * len(OFFER_HEADERS))]

    if isinstance(item, Unreadable):
        return bad(item.reason)
    vendor = _vendor(item)
    try:
        offer = vendor.read(source, item, envelope)
    except NotPublicError as why:
        private[_valid(str(why)[:60])] += 1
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
    return [(line, None, list(map(_text, (*whole, n, *flight)))) for n, flight in enumerate(offer.flights, 1)]


def _record_row(line: int, item: Any, headers: list[str]) -> Row:
    if isinstance(item, Unreadable):
        return line, item.reason, [None] * len(headers)
    return line, None, [_text(item.get(header)) for header in headers]


def _text(value: Any) -> str | None:
    if isinstance(value, list):  # the flights of an Expedia fare
        return _valid("||".join("" if part is None else str(part) for part in value))
    if isinstance(value, Decimal):
        return number_text(value)
    return None if value is None else _valid(str(value))


def _valid(text: str) -> str:
    """JSON can spell half of a character, which UTF-8 cannot."""
    return text if text.isascii() else text.encode(errors="replace").decode()
