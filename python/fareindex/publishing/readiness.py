"""The checks that stand between a build's results and their publication."""

import datetime as dt
from dataclasses import dataclass, field

from fareindex.build.plan import family_deliveries
from fareindex.errors import RefusedError
from fareindex.files import digest
from fareindex.publishing import corrections, doubts, method
from fareindex.publishing.corrections import Restated
from fareindex.publishing.doubts import Doubt
from fareindex.publishing.edition import Edition, differs
from fareindex.publishing.schedule import is_future
from fareindex.publishing.state import State
from fareindex.workspace import Workspace, deliveries, settings, stored_inputs
from fareindex.workspace.integrity import Damage, DamagedError
from fareindex.workspace.ledger import store
from fareindex.workspace.ledger.decisions import Decisions, accepted_changes
from fareindex.workspace.ledger.publications import DAY, Value, overridden
from fareindex.workspace.results import Results

UNSOUND = ("insufficient", "carried_forward")


@dataclass
class Objections:
    """What stops a publication until it is mended, or a person forces it."""

    left_out: list[str] = field(default_factory=list)
    undecided: dict[str, list[Restated]] = field(default_factory=dict)
    # By series: the currency of its published values, and the one that it has now.
    currencies: dict[str, tuple[str, str]] = field(default_factory=dict)
    # The results come from a release that did not look for doubts.
    is_unexamined: bool = False
    # The day of publication, if it has not come yet.
    future_date: dt.date | None = None
    # Index dates that are due, and that the data does not reach.
    missing: list[dt.date] = field(default_factory=list)
    unsound: list[Value] = field(default_factory=list)
    doubts: list[Doubt] = field(default_factory=list)
    # The doubts of other days, which nobody has overridden, and which a row's 28-day average takes in.
    averaged: list[Doubt] = field(default_factory=list)

    def of_method(self) -> list[str]:
        """Each objection in a few words, as a refusal, the ledger and the notice give it."""
        faults = [f"this build leaves out {option}" for option in self.left_out]
        faults += [
            f"{series} has an undecided error in {len(rows)} published days, flight dates "
            f"{rows[0].flight_date} to {rows[-1].flight_date} (§5.5)"
            for series, rows in self.undecided.items()
        ]
        faults += [
            f"{series} was published in {old}, and is now in {new}"
            for series, (old, new) in self.currencies.items()
        ]
        faults += [f"{self.future_date} has not come yet, in London"] if self.future_date else []
        return faults + ["an earlier release made this build, and looked for no doubts"] * self.is_unexamined

    def of_rows(self) -> list[str]:
        """Likewise, by index date."""
        rows = [(value.index_date, value.series, f"is {value.status}") for value in self.unsound]
        rows += [
            (d.index_date, d.series, f"has a doubt, {d.reason}: {doubts.in_words(d)}") for d in self.doubts
        ]
        rows += [
            (
                d.index_date,
                d.series,
                f"is in a 28-day average, and has a doubt, {d.reason}: {doubts.in_words(d)}",
            )
            for d in self.averaged
        ]
        return [f"{series} {day} {fault}" for day, series, fault in sorted(rows)] + [
            f"no series has a value for {day}" for day in self.missing
        ]

    def __bool__(self) -> bool:
        return any(vars(self).values())


class ObjectedError(RefusedError):
    def __init__(self, date: dt.date, objections: Objections, results: Results) -> None:
        faults = "; ".join(objections.of_method() + objections.of_rows())
        super().__init__(f"Nothing was published on {date}: {faults}.")
        self.date, self.objections, self.results = date, objections, results


def changes_since(workspace: Workspace, results: Results, decisions: Decisions) -> list[str]:
    """What would make a new build give other values than `results`."""
    loaded, built = (
        [(delivery["delivery_id"], delivery["stored_sha256"]) for delivery in log]
        for log in (family_deliveries(deliveries.read(workspace), "fares"), results.inputs["deliveries"])
    )
    records = results.inputs["records"]
    changes = {
        "files were loaded or unloaded": loaded != built,
        "a divisor was changed": records["divisor_changes"] != digest(decisions.divisor_changes()),
        "data was withheld or admitted": records["withheld_data"] != digest(decisions.withheld_data()),
        "a ticket or offer was withheld or admitted": records.get("abusive_records", digest([]))
        != digest(decisions.abusive_records()),
        "the method was changed": any(
            change not in settings.changes_in(results.inputs["vars"])
            for change in settings.changes_in(settings.read(workspace).vars)
        ),
    }
    if accepted := accepted_changes(store.read(workspace)):
        changes["a change in a market was accepted"] = records.get("accepted_changes") != digest(accepted)
    return [change for change, happened in changes.items() if happened]


def require_current(state: State, date: dt.date) -> None:
    """Refuse what no --force can mend: results that are out of date, end before `date`, or lost an input."""
    target = state.results.inputs["target"]
    option = "" if target == "duckdb" else f" --target {target}"
    advice = (
        f"First do `fareindex run --as-of {max(state.as_of, date)}{option}`, with your usual vars and seeds."
    )
    if changes := changes_since(state.workspace, state.results, state.decisions):
        raise RefusedError(f"Since the last build, {' and '.join(changes)}. {advice}")
    if state.as_of < date:
        raise RefusedError(
            f"The last build is as of {state.as_of}, and does not price {date - DAY}. {advice}"
        )
    if damage := damaged_inputs(state):
        raise RefusedError(str(DamagedError(damage, stored_inputs.REMEDY)))


def damaged_inputs(state: State) -> list[Damage]:
    """Without its stored inputs, a calculation could never be verified (§4.4)."""
    used = (deliveries.Delivery(**delivery) for delivery in state.results.inputs["deliveries"])
    return stored_inputs.damage(state.workspace, used)


def require_values(state: State, edition: Edition) -> None:
    last = _last_index_date(state)
    if last < edition.due[0]:
        end = f"The values end at flight date {last - DAY}" if state.computed else "There are no values"
        raise RefusedError(
            f"{end}, so there is nothing to publish on {edition.date}. Load the missing data, and run again."
        )


def require_open(state: State, edition: Edition) -> None:
    if edition.moved and edition.date < (latest := max(state.history.dates)):
        raise RefusedError(
            f"Values of {edition.date} have moved, but {latest} has been published since, so they stay as "
            "published (§5.5). New 28-day averages use the corrected values; see `fareindex status`."
        )


def objections(state: State, edition: Edition, changes: method.Changes) -> Objections:
    """Every new row is judged, due or not, so that a refused row cannot leave inside a later file."""
    if not edition.files:
        return Objections()
    # A row that goes out again with its daily value unchanged was judged the first time.
    judged = {
        (value.series, value.index_date): value
        for value in edition.values
        for published in [state.history.standing[value.series].get(value.index_date)]
        if not published or edition.differs(published.value.daily, value.daily)
    }
    # A correction on the day is always made (§5.5), and needs no decision even if it covers a weekend.
    mended = {key for key in judged if key[1] in edition.due}
    found = doubts.read(state.results)
    averages = {(value.series, value.index_date) for value in edition.values if value.ma28 is not None}
    return Objections(
        left_out=changes.left_out,
        undecided={
            series: rows
            for series, rows in corrections.undecided(state).items()
            if series in edition.series and any((series, row.flight_date + DAY) not in mended for row in rows)
        },
        currencies={
            series: (last.currency, edition.labels[series].currency)
            for series in edition.series
            if (last := state.last_labels(series)) and last.currency != edition.labels[series].currency
        },
        is_unexamined=bool(judged) and "doubts" not in state.results.tables,
        future_date=edition.date if is_future(edition.date) else None,
        missing=[day for day in edition.due if day > _last_index_date(state)],
        unsound=[value for value in judged.values() if value.status in UNSOUND],
        doubts=[doubt for doubt in found if (doubt.series, doubt.index_date) in judged],
        averaged=[
            doubt
            for doubt in _not_overridden(state, found)
            if (doubt.series, doubt.index_date) not in judged
            and any((doubt.series, day) in averages for day in _averaged_on(state, doubt))
        ],
    )


def waiting_doubts(state: State) -> list[Doubt]:
    """The doubts that will hold back a row still to be published: its own, or those in its average."""
    return [
        doubt
        for doubt in _not_overridden(state, doubts.read(state.results))
        if any(
            day not in state.history.standing[doubt.series]
            and state.decisions.state(doubt.series, day - DAY) == "live"
            for day in _averaged_on(state, doubt)
        )
    ]


def _averaged_on(state: State, doubt: Doubt) -> list[dt.date]:
    """The index dates whose averages take in the doubted value."""
    return [
        doubt.index_date + DAY * later for later in range(int(state.results.inputs["vars"]["average_days"]))
    ]


def _not_overridden(state: State, found: list[Doubt]) -> list[Doubt]:
    """An override holds for the value that was overridden, and not for one that has moved since."""
    forced = overridden(state.entries)
    threshold = float(state.results.inputs["vars"]["correction_threshold"])
    return [
        doubt
        for doubt in found
        if (doubt.series, doubt.flight_date) not in forced
        or differs(
            forced[doubt.series, doubt.flight_date], state.daily(doubt.series, doubt.index_date), threshold
        )
    ]


def _last_index_date(state: State) -> dt.date:
    return max((max(values) for values in state.computed.values()), default=dt.date.min)
