"""Fetching the ECB's recent rates, and storing those that a workspace lacks."""

import datetime as dt
import hashlib
import tempfile
from dataclasses import dataclass, replace
from pathlib import Path

import duckdb

from fareindex import files, sql
from fareindex.errors import FareindexError, InputError
from fareindex.intake import download
from fareindex.intake.convert.conversion import DATA, Converted, OtherKindError, convert, opened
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
            raise type(error)(f"{error}\nNothing was loaded, and the rates already stored stand.") from None
        with staging(Workspace.create(workspace_path)) as stage, sql.connect() as connection:
            ecb_history.stage(stage)
            _judge(connection, stage, folder / DATA, restore)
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
    return fetched, source.warnings


def _judge(connection: duckdb.DuckDBPyConnection, stage: Staging, fetched: Path, restore: bool) -> None:
    """Make the table `judged`: each fetched rate, with its outcome against the rate that is in force."""
    connection.execute("""
        create table stored (
            date date, source varchar, currency varchar, usd_per_unit double,
            origin varchar, is_active boolean, place integer
        )
    """)
    for place, each in enumerate(stage.log):
        if each.kind in (FX.name, ECB_HISTORY):
            staged = stage.added.get(each.delivery_id)
            rates = parquet_scan(staged / DATA if staged else each.stored_file(stage.workspace))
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
        group by date, source, currency, usd_per_unit
    """)


def _write(connection: duckdb.DuckDBPyConnection, fetched: Converted, folder: Path) -> Converted:
    folder.mkdir()
    rates = connection.sql("select * exclude (outcome) from judged where outcome in ('new', 'revised')")
    rates.order("date, source, currency").write_parquet(str(folder / DATA))
    rows, first, last = rates.aggregate("count(*), min(date)::varchar, max(date)::varchar").fetchall()[0]
    return replace(
        fetched, stored_sha256=files.sha256(folder / DATA), rows=rows, first_date=first, last_date=last
    )
