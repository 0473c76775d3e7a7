"""Running the pipeline with and without a change, for the `impacts` model to judge (§4.2, §6.2)."""

import datetime as dt
import math
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from fareindex.errors import InputError, RefusedError
from fareindex.files import digest
from fareindex.oversight import premises, subjects
from fareindex.oversight.events import require_possible
from fareindex.oversight.premises import TicketDay
from fareindex.oversight.trial import Trial, open_trial
from fareindex.progress import Progress, silent
from fareindex.publishing.edition import last_flight_date
from fareindex.workspace import Workspace, seeds
from fareindex.workspace import results as stored_results
from fareindex.workspace.ledger import store
from fareindex.workspace.ledger.calculations import Calculation
from fareindex.workspace.ledger.decisions import Decisions, Subject
from fareindex.workspace.ledger.publications import DAY, History
from fareindex.workspace.ledger.store import Entry
from fareindex.workspace.results import Results

# Overrides of vars, and a folder of seeds.
Method = tuple[dict[str, Any], Path | None]


class Day(NamedTuple):
    """A series' RRPK on one flight date, without the change."""

    series: str
    flight_date: dt.date
    daily: float
    ma28: float | None
    is_priced: bool
    is_covered: bool = True


def assess(
    workspace: Workspace,
    subject: Subject,
    *,
    is_insertion: bool,
    through: dt.date | None = None,
    effective: dt.date | None = None,
    include: Sequence[str] = (),
    target: str = "duckdb",
    progress: Progress = silent,
) -> Entry:
    """Test the insertion or loss of a subject's data, and file the evidence in the ledger.

    `effective` is the flight date from which the event is to apply, if that is known.
    """
    entries = store.read(workspace)
    decisions = Decisions.of(entries)
    require_possible(decisions, subject, is_insertion)
    results = stored_results.require(workspace, "fares", target)
    base = premises.starting_point(workspace, results, decisions, include)
    sales = subjects.sales(workspace, subject, base)
    if sales is None:
        raise InputError(
            f"No loaded ticket or offer has {subject.kind} {subject.name!r}. Check the spelling; "
            "if its files were unloaded, name them with `fareindex event assess --include`."
        )

    built = _last_flight_date(results)
    last = min(built, effective - DAY) if effective else built
    # By default, the last flight date whose spot window had closed when the subject was last seen.
    closed = sales.dates[-1] + premises.spot_leads(base)[0].start * DAY
    through = _through(through or min(last, closed), results)
    # The last flight date before the event is likely to apply.
    eve = last if effective else min(built, max(through, History.of(entries).last_flight_date or through))
    window = int(base.vars["average_days"])
    remembered = premises.ticket_days(results, eve, window)

    # Earlier events apply to the whole period, to measure this one on the data that it joins or leaves.
    out = {other for other in decisions.switches if not decisions.counts(other)} - {subject}
    counted, withheld = (
        replace(base, withheld_data=[(*name, None, None) for name in sorted(names)])
        for names in (out, out | {subject})
    )
    before, after = (withheld, counted) if is_insertion else (counted, withheld)
    recent = through - (window - 1) * DAY

    with open_trial(workspace, target, progress) as trial:
        old = results
        if not _gave(before, results) or _scales_stand_ins(results, base, through):
            progress("Computing the indices without the change ...")
            old = trial.run(premises.for_period(before, through), ticket_days=remembered)
        baseline = _relinked(_values(old, through), _values(results, through), decisions, recent)
        baseline = _with_coverage(baseline, sales, base)
        stood_in = premises.stand_in_days(old, base, recent, through)
        settled = premises.ticket_days(old, through, window)

        new = _with_change(trial, premises.for_period(after, through), through, baseline, remembered)
        stands_in = premises.stand_in_days(new, base, recent, through)
        evidence = _evidence(workspace, new, before, after, through)

    # While an earlier event is still moving the km that stand-ins are scaled to, World's factor moves too.
    tolerance = float(base.vars["impact_threshold"])
    is_moving = any(recent < day for switches in decisions.switches.values() for day in switches) and any(
        _differ(series, remembered, settled, tolerance) for series, _ in stands_in - stood_in
    )
    facts = {
        "subject": subject,
        "is_insertion": is_insertion,
        "entries_seen": len(entries),
        # The series that go from tickets to stand-ins, or back.
        "changes_basis": sorted({series for series, _ in stood_in ^ stands_in}),
        # The only effective date that the factors fit, if there is just one.
        "holds_for": eve + DAY if is_moving else None,
    }
    return store.append(workspace, "assessment", facts | evidence)


def compare(
    workspace: Workspace,
    before: Method,
    after: Method,
    *,
    through: dt.date | None = None,
    target: str = "duckdb",
    progress: Progress = silent,
) -> Entry:
    """Test a change of vars or seeds, and file the evidence. Both sides start from the method in force."""
    results = stored_results.require(workspace, "fares", target)
    base = premises.starting_point(workspace, results, Decisions.of(store.read(workspace)))
    old, new = (
        premises.with_method(base, dbt_vars, seeds.supplied(folder=folder))
        for dbt_vars, folder in (before, after)
    )
    changed = [name for name, value in new.vars.items() if value != old.vars.get(name)]
    changed += [name for name, value in new.seed_hashes.items() if value != old.seed_hashes.get(name)]
    if not changed:
        raise InputError("Both sides have the same vars and seeds. Give others with --vars or --seeds.")
    through = _through(through or _last_flight_date(results), results)

    def needed(side: Calculation) -> Calculation:
        return side if _scales_stand_ins(results, side, through) else premises.for_period(side, through)

    with open_trial(workspace, target, progress) as trial:
        unchanged = results
        if not _gave(old, results):
            progress("Computing the indices without the change ...")
            unchanged = trial.run(needed(old))
        tried = _with_change(trial, needed(new), through, _values(unchanged, through))
        evidence = _evidence(workspace, tried, old, new, through)
    return store.append(workspace, "comparison", {"changed": changed} | evidence)


def _values(results: Results, through: dt.date) -> list[Day]:
    with results.connect("index_values") as connection:
        rows = connection.execute(
            """
            select series, flight_date, daily, ma28, status <> 'carried_forward'
            from index_values where flight_date <= $1 order by series, flight_date
            """,
            [through],
        ).fetchall()
    return [Day(*row) for row in rows]


def _relinked(tried: list[Day], actual: list[Day], decisions: Decisions, recent: dt.date) -> list[Day]:
    """A series that has lost all its data repeats its last value, so new data is linked to its own past."""
    live = {day.series for day in tried if day.is_priced and day.flight_date >= recent}
    return [day for day in tried if day.series in live] + [
        day._replace(daily=day.daily * decisions.divisor(day.series, dt.date.max), ma28=None)
        for day in actual
        if day.series not in live and day.is_priced
    ]


def _with_coverage(days: list[Day], sales: subjects.Sales, calculation: Calculation) -> list[Day]:
    regional, markets = premises.spot_leads(calculation)
    covered = {
        series: sales.covered(markets.get(series.upper(), regional), int(calculation.vars["recent_days"]))
        for series in {day.series for day in days}
    }
    return [
        day._replace(is_covered=any(first <= day.flight_date <= last for first, last in covered[day.series]))
        for day in days
    ]


def _with_change(
    trial: Trial,
    calculation: Calculation,
    through: dt.date,
    baseline: list[Day],
    ticket_days: Sequence[TicketDay] = (),
) -> Results:
    if not baseline:
        raise RefusedError(
            f"Without the change there are no values up to {through}, so nothing to compare with."
        )
    trial.progress("Computing the indices with the change ...")
    return trial.run(calculation, baseline=[(*day, through) for day in baseline], ticket_days=ticket_days)


def _evidence(
    workspace: Workspace, tried: Results, before: Calculation, after: Calculation, through: dt.date
) -> dict[str, Any]:
    with tried.connect("impacts") as connection:
        impacts = connection.sql(tried.sorted_query("impacts")).to_arrow_table().to_pylist()
    if not impacts:
        raise RefusedError(f"Neither side has a value in the period that ends on {through}.")
    sides = {"before": before.record(workspace), "after": after.record(workspace)}
    return {"through": through, "impacts": impacts} | sides


def _gave(calculation: Calculation, results: Results) -> bool:
    """Whether `results` already are those of the calculation."""
    inputs = results.inputs
    return (
        [delivery.delivery_id for delivery in calculation.deliveries]
        == [delivery["delivery_id"] for delivery in inputs["deliveries"]]
        and (calculation.code_version, calculation.vars, calculation.seed_hashes)
        == (inputs["code_version"], inputs["vars"], inputs["seeds"])
        and digest(calculation.divisor_changes) == inputs["records"]["divisor_changes"]
        and digest(calculation.withheld_data) == inputs["records"]["withheld_data"]
        and digest(calculation.abusive_records) == inputs["records"].get("abusive_records", digest([]))
    )


def _scales_stand_ins(results: Results, calculation: Calculation, through: dt.date) -> bool:
    """Whether World's values in the period depend on tickets that may lie long before it."""
    days = premises.stand_in_days(
        results, calculation, premises.first_flight_date(calculation, through), through
    )
    return bool(
        {series for series, _ in days} & {day[0] for day in premises.ticket_days(results, through, 1)}
    )


def _differ(series: str, one: list[TicketDay], other: list[TicketDay], tolerance: float) -> bool:
    totals = (sum(km for name, _, km in days if name == series) for days in (one, other))
    return not math.isclose(*totals, rel_tol=tolerance)


def _through(asked: dt.date, results: Results) -> dt.date:
    if asked > _last_flight_date(results):
        raise InputError(f"The values end at flight date {_last_flight_date(results)}, before {asked}.")
    return asked


def _last_flight_date(results: Results) -> dt.date:
    last = last_flight_date(results)
    if last is None:
        raise RefusedError("The last build has no index values, so there is nothing to compare.")
    return last
