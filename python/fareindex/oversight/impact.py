"""Running the pipeline with and without a change, for the `impacts` model to judge (§4.2, §6.2)."""

import datetime as dt
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from fareindex.build.project import Project
from fareindex.errors import InputError, RefusedError
from fareindex.files import digest
from fareindex.oversight.events import require_possible
from fareindex.oversight.subjects import DATE_COLUMNS, last_seen
from fareindex.oversight.trial import Trial, open_trial
from fareindex.progress import Progress, silent
from fareindex.publishing.edition import last_flight_date
from fareindex.workspace import Workspace, deliveries
from fareindex.workspace import results as stored_results
from fareindex.workspace.contract import FARE_KINDS
from fareindex.workspace.deliveries import Delivery
from fareindex.workspace.ledger import store
from fareindex.workspace.ledger.calculations import Calculation
from fareindex.workspace.ledger.decisions import Decisions, Subject
from fareindex.workspace.ledger.store import Entry
from fareindex.workspace.results import METHOD_ARCHIVE, Results

# Overrides of vars, and a folder of seeds.
Method = tuple[dict[str, Any], Path | None]


def assess(
    workspace: Workspace,
    subject: Subject,
    *,
    is_insertion: bool,
    through: dt.date | None = None,
    include: Sequence[str] = (),
    target: str = "duckdb",
    progress: Progress = silent,
) -> Entry:
    """Test the insertion or loss of a subject's data, and file the evidence in the ledger."""
    entries = store.read(workspace)
    decisions = Decisions.of(entries)
    require_possible(decisions, subject, is_insertion)
    results = stored_results.require(workspace, "fares", target)
    base = _starting_point(workspace, results, decisions, include)

    # Earlier events apply to the whole period, to measure this one on the data that it joins or leaves.
    out = {other for other in decisions.switches if not decisions.counts(other)} - {subject}
    counted, withheld = (
        replace(base, withheld_data=[(*name, None, None) for name in sorted(names)])
        for names in (out, out | {subject})
    )
    sides = (withheld, counted) if is_insertion else (counted, withheld)
    complete_through = _last_complete_date(workspace, subject, base)
    through = through or min(complete_through, _last_flight_date(results))
    with open_trial(workspace, target, progress) as trial:
        evidence = _test(workspace, trial, results, *sides, through)
    facts = {"subject": subject, "is_insertion": is_insertion, "entries_seen": len(entries)}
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
    """Test a change of vars or seeds, and file the evidence. Both sides start from the last build's."""
    results = stored_results.require(workspace, "fares", target)
    base = _starting_point(workspace, results, Decisions.of(store.read(workspace)), ())
    with open_trial(workspace, target, progress) as trial:
        old, new = (
            _with_method(base, *method, trial.workspace.scratch / "method") for method in (before, after)
        )
        changed = [name for name, value in new.vars.items() if value != old.vars.get(name)]
        changed += [name for name, value in new.seed_hashes.items() if value != old.seed_hashes.get(name)]
        if not changed:
            raise InputError("Both sides have the same vars and seeds. Give others with --vars or --seeds.")
        evidence = _test(workspace, trial, results, old, new, through or _last_flight_date(results))
    return store.append(workspace, "comparison", {"changed": changed} | evidence)


def lines(entry: Entry) -> Iterator[str]:
    """An assessment's or a comparison's evidence, as a table."""
    impacts = entry.content["impacts"]
    yield f"Flight dates {impacts[0]['first_flight_date']} to {entry.content['through']}; RRPK in USD per km"
    yield "  series  days  mean before  mean after    change  higher  lower  divisor factor  verdict"
    for row in impacts:
        before, after, change, factor = (
            "-" if row[name] is None else format(row[name], spec)
            for name, spec in (
                ("mean_before", ".5f"),
                ("mean_after", ".5f"),
                ("mean_change", "+.3%"),
                ("divisor_factor", ".6f"),
            )
        )
        yield (
            f"  {row['series']:<6}  {row['days']:>4}  {before:>11}  {after:>10}  {change:>8}  "
            f"{row['days_higher']:>6}  {row['days_lower']:>5}  {factor:>14}  {row['verdict']}"
        )
    yield f"Filed as ledger entry {entry.number}."


def _starting_point(
    workspace: Workspace, results: Results, decisions: Decisions, include: Sequence[str]
) -> Calculation:
    """The last build's vars, seeds and as-of date, on what is loaded now, with no divisors."""
    log = [delivery for delivery in deliveries.read(workspace) if delivery.kind in FARE_KINDS]
    if unknown := set(include) - {delivery.delivery_id for delivery in log}:
        raise InputError(
            f"There is no delivery {min(unknown)!r}. `fareindex export deliveries` lists the ids."
        )
    return replace(
        Calculation.of(results, decisions),
        code_version=Project.built_in().code_version,
        deliveries=[replace(d, withdrawn_at=None) for d in log if d.is_active or d.delivery_id in include],
        divisor_changes=[],
    )


def _with_method(
    base: Calculation, dbt_vars: dict[str, Any], seeds: Path | None, folder: Path
) -> Calculation:
    project = Project.built_in()
    project.resolve_vars(dbt_vars)
    if "as_of" in dbt_vars:
        raise InputError("The var as_of is no part of the method. To end the period earlier, use --through.")
    changed = replace(base, vars=base.vars | dbt_vars)
    if seeds is None:
        return changed
    kept = base.seed_files()
    for path in seeds.rglob("*.csv"):
        kept.pop(path.name, None)
    for path in map(Path, project.with_seeds(seeds, folder).seed_hashes):
        if path.name in kept:
            (folder / path).write_bytes(kept[path.name])
    variant = Project(folder)
    variant.archive(folder / METHOD_ARCHIVE)
    return replace(changed, seed_hashes=variant.seed_hashes, method=(folder / METHOD_ARCHIVE).read_bytes())


def _test(
    workspace: Workspace,
    trial: Trial,
    results: Results,
    before: Calculation,
    after: Calculation,
    through: dt.date,
) -> dict[str, Any]:
    if through > _last_flight_date(results):
        raise InputError(f"The values end at flight date {_last_flight_date(results)}, before {through}.")
    if not _gave(before, results):
        trial.progress("Computing the indices without the change ...")
        results = trial.run(_for_period(before, through))
    with results.connect("index_values") as connection:
        baseline = connection.execute(
            "select series, flight_date, daily, ma28, "
            "$1 from index_values where flight_date <= $1 order by 1, 2",
            [through],
        ).fetchall()
    if not baseline:
        raise RefusedError(
            f"Without the change there are no values up to {through}, so nothing to compare with."
        )

    trial.progress("Computing the indices with the change ...")
    results = trial.run(_for_period(after, through), baseline)
    with results.connect("impacts") as connection:
        impacts = connection.sql(results.sorted_query("impacts")).to_arrow_table().to_pylist()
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
    )


def _for_period(calculation: Calculation, through: dt.date) -> Calculation:
    """Leave out deliveries from before the period, its first 28-day window and that window's sales."""
    lead = max(int(row["max_lead_days"]) for row in calculation.seed_rows("spot_windows"))
    days = int(calculation.vars["impact_days"]) + int(calculation.vars["average_days"]) + lead
    earliest = str(through - dt.timedelta(days=days))

    def matters(delivery: Delivery) -> bool:
        return delivery.kind not in DATE_COLUMNS or (delivery.last_date or earliest) >= earliest

    return replace(calculation, deliveries=list(filter(matters, calculation.deliveries)))


def _last_flight_date(results: Results) -> dt.date:
    last = last_flight_date(results)
    if last is None:
        raise RefusedError("The last build has no index values, so there is nothing to compare.")
    return last


def _last_complete_date(workspace: Workspace, subject: Subject, calculation: Calculation) -> dt.date:
    """The last flight date whose spot window had closed when the subject's data was last seen."""
    seen = last_seen(workspace, subject, calculation)
    if seen is None:
        raise InputError(
            f"No loaded ticket or offer has {subject.kind} {subject.name!r}. Check the spelling; "
            "if its files were "
            "unloaded, name them with --include."
        )
    lead = min(int(row["min_lead_days"]) for row in calculation.seed_rows("spot_windows"))
    return seen + dt.timedelta(days=lead)
