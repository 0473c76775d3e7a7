"""Looking over the stored rows, for what was assumed, and what is probably not what the user meant."""

from pathlib import Path

from fareindex.intake.convert.rate_jumps import first_jump
from fareindex.intake.formats.text import ASSUMED
from fareindex.intake.meaning.match import Match
from fareindex.intake.table import Source, parquet_scan
from fareindex.sql import identifier
from fareindex.workspace.contract import CANCELLATIONS, FX, KINDS, OFFERS, TICKETS
from fareindex.workspace.kinds import SET_ASIDE

# Only these currencies have been worth more than this many dollars.
DEAREST_USD, DEARER = 3, ("KWD", "MTL")


def review(source: Source, match: Match, file: Path, columns: list[str], may_repeat: bool) -> None:
    """`may_repeat` asks for the one check that takes a large file long."""
    kind = KINDS[match.kind.name]
    stored = f"from {parquet_scan(file)}" + f" where {SET_ASIDE if SET_ASIDE in columns else 'null'} is null"
    if suspicions := _suspicions(source, match, columns):
        figures = ", ".join(
            f"count(*) filter ({condition}), "
            + (f"left(min({identifier(name)}) filter ({condition}), 60)" if "{value" in warning else "null")
            for name, condition, warning in suspicions
        )
        found = source.connection.execute(f"select {figures} {stored}").fetchall()[0]
        for (name, _, warning), count, value in zip(suspicions, found[::2], found[1::2], strict=True):
            if count and warning:
                source.warn(warning.format(name=name, count=count, value=value))
            elif count:
                source.assume("untimed")
    if kind is OFFERS and may_repeat and (count := _contradicted_offers(source, stored)):
        source.warn(
            f"{count:,} offers have different flights under one flight_seq, so they will not count. If each "
            "row is a whole trip, leave `flight_seq:` blank under `columns:` in a --mapping file."
        )
    if kind is FX and (jump := first_jump(source.connection, f"select *, true as is_new {stored}")):
        source.warn(f"{jump}.")
    if kind.record_key and {"origin", "destination"} <= set(columns):
        has_places = _review_places(source, kind.name, stored)
        if has_places and "cabin" not in match.cells:
            source.assume("economy")


def _suspicions(source: Source, match: Match, columns: list[str]) -> list[tuple[str, str, str]]:
    """For each: a column, what is wrong with a row, and the warning."""
    kind = KINDS[match.kind.name]
    suspicions = [
        (
            column.name,
            f"length({identifier(column.name)}) <> {column.length}",
            "{name} has {count:,} values that are not IATA codes, such as {value!r}.",
        )
        for column in kind.columns
        if column.length
    ]
    suspicions += [
        (
            name,
            f"{name} is null",
            "{count:,} rows have no {name}. If they continue the trip above them, fill it in, "
            "or that trip looks shorter than it is.",
        )
        for name in kind.record_key[:1]
    ]
    suspicions.append(("is_untimed", "is_untimed", ""))
    if kind is OFFERS:
        spoiled = "" if match.is_by_trip else " An offer needs both on every row."
        suspicions.append(
            (
                "price",
                "price is null or currency is null",
                "{count:,} rows have no price or no currency, so their offers will not count." + spoiled,
            )
        )
    if kind is TICKETS:
        received = "received_date" if "received_date" in columns else "null"
        suspicions += [
            (
                "transaction",
                f"transaction = 'refund' and {received} is null",
                "{count:,} rows of refunds have no received_date, so they count as received on their "
                "issue_date. A refund made after the flight then cancels a ticket that should stay, and "
                "changes past days.",
            ),
            (
                "transaction",
                f"transaction in {CANCELLATIONS} and {received} is null and issue_date is null",
                "{count:,} rows of voids or refunds have no issue_date or received_date, and cancel nothing.",
            ),
        ][: 1 + ("issue_date" in columns)]
    if kind is FX:
        suspicions.append(
            (
                "currency",
                f"source = 'other' and usd_per_unit > {DEAREST_USD} and currency not in {DEARER}",
                "{count:,} rates look upside down, as for {value!r}. usd_per_unit is the dollars that one "
                "unit buys, so 25,000 to the dollar is 0.00004.",
            )
        )
    if source.used.pop(ASSUMED, None):
        guessed = (
            "it is not Unicode, so it was read as cp1252. If {name} {value!r} is wrong, give --encoding."
        )
        texts = [name for name, stored_type in kind.stored_columns.items() if stored_type == "varchar"]
        suspicions += [(n, f"strlen({identifier(n)}) > length({identifier(n)})", guessed) for n in texts]
    return [suspicion for suspicion in suspicions if suspicion[0] in columns]


def _contradicted_offers(source: Source, stored: str) -> int:
    flight = "hash(origin, destination, departure_local)"
    (count,) = source.connection.execute(f"""
        select count(distinct offer) from (
            select hash(offer_id, search_date, contributor, price, currency) as offer {stored}
                and offer_id is not null
            group by offer, flight_seq having min({flight}) <> max({flight})
        )
    """).fetchall()[0]
    return int(count)


def _review_places(source: Source, kind: str, stored: str) -> bool:
    """Note the city codes and the unlisted places, and say whether there is any place at all."""
    query = f"select distinct origin {stored} union select distinct destination {stored}"
    places = {code for (code,) in source.connection.execute(query).fetchall() if code}
    for code in places:
        if source.gazetteer.is_city(code):
            source.assume(f"cities_in_{kind}", code)
        elif not source.gazetteer.is_listed(code):
            meanings = source.gazetteer.places(code.title().rstrip("?"), True) if len(code) > 3 else []
            source.assume(
                "unknown_places", code[:40] + (f" ({' or '.join(meanings[:6])})" if meanings else "")
            )
    return bool(places)
