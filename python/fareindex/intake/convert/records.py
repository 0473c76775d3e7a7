"""Faults that show only between the rows of a record. Each marks rows of the table `typed` as bad."""

from pathlib import Path

import pyarrow as pa

from fareindex.intake.meaning.match import Match
from fareindex.intake.table import Source, parquet_scan
from fareindex.intake.values import routes
from fareindex.sql import identifier
from fareindex.workspace.contract import CANCELLATIONS, TICKETS

IS_CANCELLATION = f"coalesce(transaction in {CANCELLATIONS}, false)"


def mark(source: Source, condition: str, reason: str) -> None:
    source.connection.execute(f"update typed set reason = {reason} where reason is null and {condition}")


def mark_unusable(source: Source, match: Match) -> None:
    """Where the reading is a guess, a priced row that it makes no trip of is bad, and not only incomplete."""
    for name in match.cells.keys() & {"search_date", "departure_local", "route", "origin", "destination"}:
        if name not in ("origin", "destination") or "route" not in match.cells:
            is_spare = name == "route" and "origin" in match.cells
            mark(source, f"price > 0 and {name} is null and not {is_spare}", f"'has no {name}'")
        if name in ("origin", "destination") and "route" not in match.cells:
            advice = "is no single place; give its code under `values` in a mapping"
            mark(source, f"strlen({name}) <> 3", f"'{name} ' || left({name}, 60) || ' {advice}'")


def has_different_prices(source: Source, match: Match, stored: Path) -> bool:
    """Whether some ticket record in a Parquet file may give two prices. It is quick, and needs no lines."""
    if not _has_ticket_prices(match):
        return False
    key = ", ".join(identifier(name) for name in TICKETS.record_key if name in match.cells)
    return bool(
        source.connection.execute(f"""
            select 1 from {parquet_scan(stored)} where ticket_id is not null and price is not null
            group by hash({key}) having min(hash(price, currency)) <> max(hash(price, currency)) limit 1
        """).fetchall()
    )


def mark_different_prices(source: Source, match: Match) -> None:
    if _has_ticket_prices(match):
        _mark_records(
            source,
            TICKETS.record_key,
            "min(price) <> max(price) or count(distinct currency) filter (price is not null) > 1",
            "'its record gives different prices; each row takes the price of the whole ticket, or none'",
        )


def mark_split_trips(source: Source, match: Match) -> None:
    """Rows that look like the flights of one trip must not each get its whole price."""
    reason = "'shares its {} with other flights, and no flight_seq column puts them in order{}'"
    if match.kind.name == TICKETS.name:
        several = "count(distinct (origin, destination, departure_local)) > 1"
        several += " or count(distinct route) > 1" if "route" in match.cells else ""
        having = f"({several}) and not bool_or({IS_CANCELLATION})"
        _mark_records(source, TICKETS.record_key, having, reason.format("ticket_id", ""))
    elif "offer_id" in match.cells and not match.cells["offer_id"].is_constant:
        remedy = "; if each row is a whole trip, leave `offer_id:` blank in a --mapping file"
        _mark_records(
            source,
            (*match.kind.record_key, "price", "currency"),
            "list_has_any(list(distinct origin), list(distinct destination)) and count(*) > 1"
            " and not bool_or(coalesce(origin = destination, false))",
            reason.format("id and price", remedy),
        )


def mark_unlisted_flights(source: Source, match: Match) -> None:
    """Beside a row for each flight, a route or a return date must tell of no other flights."""
    key = match.kind.record_key
    is_sale = f"not bool_or({IS_CANCELLATION})" if match.kind.name == TICKETS.name else "true"
    if "return_local" in match.cells:
        _mark_records(
            source,
            key,
            f"{is_sale} and (max(return_local)::date > max(departure_local)::date + 1"
            " or (count(return_local) > 0 and max(flight_seq) = 1))",
            "'has a return date, but its rows list no flight back'",
        )
    for name in match.cells.keys() & {"route", "via"}:
        texts = source.connection.execute(f"select distinct {name} from typed where {name} <> ''").fetchall()
        named = [{"text": text, "codes": routes.listed_airports(text, source.gazetteer)} for (text,) in texts]
        schema = pa.schema([("text", pa.string()), ("codes", pa.list_(pa.string()))])
        airports = [
            row | {"codes": [code for code in row["codes"] if not source.gazetteer.is_city(code)]}
            for row in named
        ]
        source.connection.register("named_airports", pa.Table.from_pylist(airports, schema))
        _mark_records(
            source,
            key,
            f"{is_sale} and not list_has_all(list(origin) || list(destination), flatten(list(codes)))",
            f"'its {name} names an airport that none of its flights has'",
            rows=f"typed left join named_airports on {name} = text",
        )


def _has_ticket_prices(match: Match) -> bool:
    return match.kind.name == TICKETS.name and "price" in match.cells


def _mark_records(
    source: Source, key: tuple[str, ...], having: str, reason: str, rows: str = "typed"
) -> None:
    columns = ", ".join(map(identifier, key))
    source.connection.execute(f"""
        update typed set reason = {reason}
        from (
            select row({columns}) as shared_key from {rows}
            where reason is null and {identifier(key[0])} is not null
            group by {columns} having {having}
        )
        where reason is null and row({columns}) is not distinct from shared_key
    """)
