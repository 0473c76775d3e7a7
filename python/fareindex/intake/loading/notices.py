"""Looking over the stored rows, for what was assumed, and what is probably not what the user meant."""

import duckdb

from fareindex.intake.loading.match import Match
from fareindex.intake.readers.table import Source
from fareindex.intake.readers.text import ASSUMED
from fareindex.sql import identifier
from fareindex.workspace.contract import CANCELLATIONS, KINDS, OFFERS, TICKETS
from fareindex.workspace.kinds import SET_ASIDE


def review(source: Source, match: Match, stored: duckdb.DuckDBPyRelation) -> None:
    kind = KINDS[match.kind.name]
    if SET_ASIDE in stored.columns:
        stored = stored.filter(f"{SET_ASIDE} is null")
    suspicions = _suspicions(source, match, stored.columns)
    if suspicions:
        figures = ", ".join(
            f"count(*) filter ({condition}), left(min({identifier(name)}::varchar) filter ({condition}), 60)"
            for name, condition, _ in suspicions
        )
        found = stored.aggregate(figures).fetchall()[0]
        for (name, _, warning), count, value in zip(suspicions, found[::2], found[1::2], strict=True):
            if count and warning:
                source.warn(warning.format(name=name, count=count, value=value))
            elif count:
                source.assume("untimed")
    if kind.record_key and {"origin", "destination"} <= set(stored.columns):
        _review_places(source, kind.name, stored)
        if "cabin" not in match.cells and not _are_all_cancellations(stored):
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
    if source.used.pop(ASSUMED, None):
        guessed = (
            "it is not Unicode, so it was read as cp1252. If {name} {value!r} is wrong, give --encoding."
        )
        texts = [name for name, stored_type in kind.stored_columns.items() if stored_type == "varchar"]
        suspicions += [(n, f"strlen({identifier(n)}) > length({identifier(n)})", guessed) for n in texts]
    return [suspicion for suspicion in suspicions if suspicion[0] in columns]


def _review_places(source: Source, kind: str, stored: duckdb.DuckDBPyRelation) -> None:
    places = stored.project("origin").distinct().union(stored.project("destination").distinct()).fetchall()
    for code in {code for (code,) in places if code}:
        if source.gazetteer.is_city(code):
            source.assume(f"cities_in_{kind}", code)
        elif not source.gazetteer.is_listed(code):
            meanings = source.gazetteer.places(code.title() if len(code) > 3 else "")
            source.assume(
                "unknown_places", code[:40] + (f" ({' or '.join(meanings[:6])})" if meanings else "")
            )


def _are_all_cancellations(stored: duckdb.DuckDBPyRelation) -> bool:
    if "transaction" not in stored.columns:
        return False
    return not stored.filter(f"coalesce(transaction, '') not in {CANCELLATIONS}").limit(1).fetchall()
