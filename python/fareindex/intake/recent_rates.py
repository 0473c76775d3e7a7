"""Fetching the ECB's recent rates, and storing those that a workspace lacks."""

import datetime as dt
import hashlib
import re
import tempfile
from dataclasses import dataclass, replace
from pathlib import Path

import duckdb

from fareindex import files, sql
from fareindex.errors import FareindexError, InputError
from fareindex.intake import download
from fareindex.intake.convert.conversion import DATA, Converted, OtherKindError, convert, opened
from fareindex.intake.convert.rate_jumps import first_jump
from fareindex.intake.settings import Settings
from fareindex.intake.store import ecb_history
from fareindex.intake.store.staging import Staging, staging
from fareindex.intake.table import parquet_scan
from fareindex.progress import Progress, silent
from fareindex.workspace import Workspace
from fareindex.workspace.contract import ECB_HISTORY, FX
from fareindex.workspace.deliveries import Delivery

ECB_URL = "https://www.ecb.europa.eu/stats/eurofxref/eurofxref-hist-90d.xml"
SAME_RATE = 1e-9  # two ways of crossing one quote differ by less than this share
LONGEST_PAUSE_DAYS = 7  # between two days with rates; Easter makes five
ENDS_IN_A_NUMBER = re.compile(rb'[,;\t] ?"?[\d.]+\Z')
NOTHING_LOADED = "Nothing was loaded, and the rates already stored stand."


@dataclass(frozen=True)
class Rates:
    count: int
    first_date: dt.date
    last_date: dt.date


@dataclass(frozen=True)
class Update:
    address: str
    # The fetched rates by outcome. Stored: `new`, `revised`. Not stored: `known`, `overridden`, `withdrawn`.
    outcomes: dict[str, Rates]
    delivery: Delivery | None
    warnings: list[str]


def update(
    workspace_path: Path,
    url: str = ECB_URL,
    *,
    timeout: float = download.TIMEOUT_SECONDS,
    restore: bool = False,
    progress: Progress = silent,
) -> Update:
    """The workspace is neither made nor locked until the whole reply has been read without a fault."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        try:
            body = download.download(url, timeout, progress)
            address = download.shown(url)
            fetched, warnings = _read(body, address, folder)
        except FareindexError as error:
            raise type(error)(f"{error}\n{NOTHING_LOADED}") from None
        with staging(Workspace.create(workspace_path)) as stage, sql.connect() as connection:
            ecb_history.stage(stage)
            _judge(connection, stage, folder / DATA, restore)
            if jump := first_jump(connection, "from in_force"):
                raise InputError(f"{address}: {jump}.\n{NOTHING_LOADED}")
            warnings += _odd_dates(connection)
            found = connection.sql("select outcome, count(*), min(date), max(date) from judged group by all")
            outcomes = {outcome: Rates(*rates) for outcome, *rates in found.fetchall()}
            delivery = None
            if outcomes.keys() & {"new", "revised"}:
                stored = _write(connection, fetched, stage.folder / FX.name)
                delivery = stage.delivery(address, hashlib.sha256(body).hexdigest(), stored)
                stage.add(delivery, stage.folder / FX.name)
            stage.commit()
    return Update(address, outcomes, delivery, warnings)


def _read(body: bytes, address: str, folder: Path) -> tuple[Converted, list[str]]:
    reply = folder / "reply"
    reply.write_bytes(body)
    try:
        with opened(reply, Settings(), folder) as source:
            fetched = convert(source, FX.name, [FX.name], percent=0)
    except OtherKindError as kind:
        raise InputError(f"{address} holds {kind}, not exchange rates.") from None
    except InputError as error:
        raise InputError(str(error).replace(str(reply), address)) from None
    if not fetched.rows:
        raise InputError(f"{address} holds no rates.")
    with sql.connect() as connection:
        if jump := first_jump(connection, f"select *, true as is_new from {parquet_scan(folder / DATA)}"):
            raise InputError(f"{address}: {jump}.")
    if ENDS_IN_A_NUMBER.search(body[-100:]):
        source.warn("its last line has no end, so its last rate may be cut short.")
    return fetched, source.warnings


def _odd_dates(connection: duckdb.DuckDBPyConnection) -> list[str]:
    gaps = connection.execute(f"""
        select lag(date) over days as before, date
        from (select source, date, bool_or(is_new) as is_new from in_force group by all)
        window days as (partition by source order by date)
        qualify is_new and date - before > {LONGEST_PAUSE_DAYS}
        order by date
    """).fetchall()
    warnings = [
        f"there is a gap of {(after - before).days:,} days with no rates, from {before} to {after}. Prices "
        "of those days take the earlier rate until you load the ECB's whole history."
        for before, after in gaps
    ]
    # It is already tomorrow somewhere.
    latest = dt.datetime.now(dt.UTC).date() + dt.timedelta(days=1)
    query = "select count(*), min(date) from in_force where is_new and date > ?"
    count, first = connection.execute(query, [latest]).fetchall()[0]
    future = f"{count:,} of the rates are dated in the future, from {first}. If that is wrong, `unload` them."
    return warnings + [future] * bool(count)


def _judge(connection: duckdb.DuckDBPyConnection, stage: Staging, fetched: Path, restore: bool) -> None:
    """Make the table `judged`: each fetched rate, with its outcome against the rate that is in force.

    The view `in_force` has the rates as they would then stand.
    """
    connection.execute("""
        create table stored (
            date date, source varchar, currency varchar, usd_per_unit double,
            origin varchar, is_active boolean, place integer
        )
    """)
    log = [each for each in stage.log if each.kind in (FX.name, ECB_HISTORY)]
    for place, (each, folder) in enumerate(zip(log, stage.folders_of(log), strict=True)):
        rates = parquet_scan(folder / DATA)
        origin = "built_in" if each.kind == ECB_HISTORY else "fetched" if "://" in each.path else "file"
        connection.execute(
            f"insert into stored select date, source, currency, usd_per_unit, ?, ?, ? from {rates}",
            [origin, each.is_active, place],
        )
    connection.execute(f"""
        create table judged as
        with compared as (
            select
                fetched.*,
                stored.origin,
                stored.is_active,
                abs(stored.usd_per_unit / fetched.usd_per_unit - 1) < {SAME_RATE} as is_same,
                (stored.origin <> 'built_in', stored.place) as precedence
            from {parquet_scan(fetched)} as fetched
            left join stored using (date, source, currency)
        )
        select date, source, currency, usd_per_unit, case
            when arg_max(is_same, precedence) filter (is_active) then 'known'
            when arg_max(origin, precedence) filter (is_active) = 'file' then 'overridden'
            when {not restore} and bool_or(is_same and not is_active and origin = 'fetched') then 'withdrawn'
            when bool_or(is_active) then 'revised'
            else 'new'
        end as outcome
        from compared
        group by date, source, currency, usd_per_unit;

        create view in_force as
        select date, source, currency, bool_or(is_new) as is_new,
            arg_max(usd_per_unit, (is_new, origin <> 'built_in', place)) as usd_per_unit
        from (
            select *, false as is_new from stored where is_active
            union all by name
            select *, true as is_new from judged where outcome in ('new', 'revised')
        )
        group by date, source, currency
    """)


def _write(connection: duckdb.DuckDBPyConnection, fetched: Converted, folder: Path) -> Converted:
    folder.mkdir()
    rates = connection.sql("select * exclude (outcome) from judged where outcome in ('new', 'revised')")
    rates.order("date, source, currency").write_parquet(str(folder / DATA))
    rows, first, last = rates.aggregate("count(*), min(date)::varchar, max(date)::varchar").fetchall()[0]
    return replace(
        fetched, stored_sha256=files.sha256(folder / DATA), rows=rows, first_date=first, last_date=last
    )
