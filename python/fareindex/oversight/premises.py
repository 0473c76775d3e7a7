"""What a trial is given: the method, the deliveries that matter, and what the daily job remembers."""

import datetime as dt
import hashlib
import io
import zipfile
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path, PurePosixPath
from typing import Any

from fareindex.build.project import Project
from fareindex.errors import InputError
from fareindex.oversight.subjects import DATE_COLUMNS
from fareindex.workspace import Workspace, deliveries, seeds, settings
from fareindex.workspace.contract import FARE_KINDS
from fareindex.workspace.deliveries import Delivery
from fareindex.workspace.ledger.calculations import Calculation
from fareindex.workspace.ledger.decisions import Decisions
from fareindex.workspace.markets import LEAD_COLUMNS
from fareindex.workspace.results import Results

# A series, a flight date, and the km of its eligible tickets.
TicketDay = tuple[str, dt.date, float]


def starting_point(
    workspace: Workspace, results: Results, decisions: Decisions, include: Sequence[str] = ()
) -> Calculation:
    """The last build under the workspace's remembered method, on what is loaded now, with no divisors."""
    log = [delivery for delivery in deliveries.read(workspace) if delivery.kind in FARE_KINDS]
    if unknown := set(include) - {delivery.delivery_id for delivery in log}:
        raise InputError(
            f"There is no delivery {min(unknown)!r}. `fareindex export deliveries` lists the ids."
        )
    base = replace(
        Calculation.of(results, decisions),
        code_version=Project.built_in().code_version(results.inputs["target"]),
        deliveries=[replace(d, withdrawn_at=None) for d in log if d.is_active or d.delivery_id in include],
        divisor_changes=[],
    )
    remembered = {name: value for name, value in settings.read(workspace).vars.items() if name != "as_of"}
    return with_method(base, remembered, seeds.supplied(workspace))


def with_method(base: Calculation, dbt_vars: dict[str, Any], own_seeds: dict[str, Path]) -> Calculation:
    """The calculation with these vars, and with these files in place of the seeds of their names."""
    Project.built_in().resolve_vars(dbt_vars)
    if "as_of" in dbt_vars:
        raise InputError("The var as_of is no part of the method. To end the period earlier, use --through.")
    # A var that is given applies to the whole period, whatever changes it has had.
    changes = [
        {name: value for name, value in change.items() if name not in dbt_vars}
        for change in settings.changes_in(base.vars)
    ]
    values = base.vars | {settings.CHANGES: changes} | dbt_vars
    changed = replace(base, vars=values | {settings.CHANGES: settings.changes_in(values)})
    if not own_seeds:
        return changed

    places = {name: path.relative_to(seeds.PROJECT).as_posix() for name, path in seeds.built_in().items()}
    places |= {PurePosixPath(place).stem: place for place in base.seed_hashes}
    for name, path in own_seeds.items():
        # A fault is reported against the user's file, and not against the trial's copy of it.
        list(seeds.numbered_rows(path, seeds.columns(seeds.built_in()[name])))
    given = {places[name]: path.read_bytes() for name, path in own_seeds.items()}
    with (
        zipfile.ZipFile(io.BytesIO(base.method)) as old,
        zipfile.ZipFile(new := io.BytesIO(), "w") as archive,
    ):
        for place, content in ({place: old.read(place) for place in old.namelist()} | given).items():
            archive.writestr(zipfile.ZipInfo(place), content, zipfile.ZIP_DEFLATED)
    hashes = {place: hashlib.sha256(content).hexdigest() for place, content in given.items()}
    return replace(changed, seed_hashes=base.seed_hashes | hashes, method=new.getvalue())


def spot_leads(calculation: Calculation) -> tuple[range, dict[str, range]]:
    """The lead times that the seven series take in, and those of each market."""
    dbt_vars = Project.built_in().defaults | calculation.vars

    def span(rows: list[dict[str, str]]) -> range:
        leads = [int(row[end] or dbt_vars[f"market_{end}"]) for row in rows for end in LEAD_COLUMNS]
        return range(min(leads), max(leads) + 1)

    markets = calculation.seed_rows("markets") if "markets.csv" in calculation.seed_files() else []
    return span(calculation.seed_rows("spot_windows")), {
        row["market"].upper(): span([row]) for row in markets
    }


def first_flight_date(calculation: Calculation, through: dt.date) -> dt.date:
    """The start of the period's first 28-day window."""
    days = int(calculation.vars["impact_days"]) + int(calculation.vars["average_days"])
    return through - dt.timedelta(days=days)


def for_period(calculation: Calculation, through: dt.date) -> Calculation:
    """Leave out the deliveries that end before the first sale that can count."""
    regional, markets = spot_leads(calculation)
    longest = max(leads[-1] for leads in (regional, *markets.values()))
    earliest = str(first_flight_date(calculation, through) - dt.timedelta(days=longest))

    def matters(delivery: Delivery) -> bool:
        return delivery.kind not in DATE_COLUMNS or (delivery.last_date or earliest) >= earliest

    return replace(calculation, deliveries=list(filter(matters, calculation.deliveries)))


def ticket_days(results: Results, through: dt.date, latest: int) -> list[TicketDay]:
    """Each series' latest days that had tickets. World scales a series' stand-ins to their km."""
    with results.connect("series_days", "rrpk_by_leg_count") as connection:
        return connection.execute(
            """
            select series, flight_date, sum(total_km order by flights)
            from rrpk_by_leg_count inner join series_days using (series, flight_date)
            where eligible > 0 and flight_date <= $1
            group by series, flight_date
            qualify row_number() over (partition by series order by flight_date desc) <= $2
            order by series, flight_date
            """,
            [through, latest],
        ).fetchall()


def stand_in_days(
    results: Results, calculation: Calculation, first: dt.date, last: dt.date
) -> set[tuple[str, dt.date]]:
    """The days on which a series, other than a market, had offers in place of tickets."""
    markets = spot_leads(calculation)[1]
    with results.connect("series_days") as connection:
        query = "select series, flight_date from series_days where eligible = 0 and stand_ins > 0"
        days = connection.execute(f"{query} and flight_date between $1 and $2", [first, last]).fetchall()
    return {day for day in days if day[0].upper() not in markets}
