"""Keeping single tickets and offers out of every index, as abusive (§4.1)."""

import datetime as dt
from collections.abc import Sequence

from fareindex import sql
from fareindex.errors import InputError, RefusedError, printable
from fareindex.intake.store import loaded_relation
from fareindex.workspace import Workspace
from fareindex.workspace.ledger import store
from fareindex.workspace.ledger.decisions import AbusiveRecord, Decisions
from fareindex.workspace.ledger.store import Entry

# What makes one record of each kind. The first is its id, and the second its date.
KEYS = {
    "tickets": ("ticket_id", "issue_date::varchar"),
    "offers": ("offer_id", "search_date::varchar", "coalesce(contributor, '')", "price"),
}
LISTED = 10


def withhold(
    workspace: Workspace,
    ids: Sequence[tuple[str, str]],
    *,
    date: dt.date | None = None,
    contributor: str | None = None,
    price: float | None = None,
    lift: bool = False,
    by: str,
    reason: str,
) -> Entry:
    """Each kind and id must name exactly one record. The date, contributor and price narrow the choice."""
    with workspace.lock():
        withheld = Decisions.of(store.read(workspace)).abusive
        known = [
            record
            for record in (withheld if lift else _loaded(workspace, ids))
            if (not date or record.price_date == str(date))
            and (record.kind == "tickets" or contributor in (None, record.contributor))
            and (record.kind == "tickets" or price in (None, record.price))
        ]
        records = {_only(known, *each, "withheld" if lift else "loaded") for each in ids}
        if not lift and (again := records & withheld):
            raise RefusedError(f"The {printable(str(min(again)))} is already withheld.")
        return store.append(
            workspace, "withholding", {"records": sorted(records), "is_lifted": lift}, by, reason
        )


def _loaded(workspace: Workspace, ids: Sequence[tuple[str, str]]) -> list[AbusiveRecord]:
    found = []
    with sql.connect() as connection:
        for kind, key in KEYS.items():
            if names := [name for wanted, name in ids if wanted == kind]:
                loaded_relation(connection, workspace, kind).create_view("loaded")
                rows = connection.execute(
                    f"select distinct {', '.join(key)} from loaded where {key[0]} in (select unnest(?))",
                    [names],
                )
                found += [AbusiveRecord(kind, *row) for row in rows.fetchall() if None not in row]
    return found


def _only(known: list[AbusiveRecord], kind: str, name: str, state: str) -> AbusiveRecord:
    found = sorted(record for record in known if (record.kind, record.record_id) == (kind, name))
    if not found:
        where = "ledger" if state == "withheld" else f"export {kind}"
        raise InputError(f"No {state} {kind[:-1]} fits the id {name!r}. `fareindex {where}` lists them.")
    if len(found) > 1:
        options = "--date" if kind == "tickets" else "--date, --contributor or --price"
        lines = [f"  {printable(str(record))}" for record in found[:LISTED]] + ["  ..."] * (
            len(found) > LISTED
        )
        raise InputError(
            "\n".join([f"{len(found):,} {kind} have that id. Choose one with {options}.", *lines])
        )
    return found[0]
