"""The state of the benchmark: the last build's monitors, and the ledger as it is now."""

import datetime as dt
from dataclasses import dataclass
from typing import NamedTuple

from fareindex import sidf
from fareindex.publishing import corrections, method
from fareindex.publishing.corrections import Restated
from fareindex.publishing.doubts import Doubt
from fareindex.publishing.readiness import changes_since, damaged_inputs, waiting_doubts
from fareindex.publishing.schedule import london_now
from fareindex.publishing.state import State
from fareindex.workspace import Workspace, settings
from fareindex.workspace.integrity import Damage
from fareindex.workspace.ledger import store
from fareindex.workspace.ledger.acknowledgements import Acknowledgements, Raised
from fareindex.workspace.ledger.decisions import Decisions
from fareindex.workspace.ledger.publications import DAY, History
from fareindex.workspace.results import Results

# A publication that is under way, or waits for a busy workspace, is not yet missed.
GRACE = dt.timedelta(minutes=30)
# A missed publication can be acknowledged like an alert, under this name.
MISSED = "missed_publication"


class Alert(NamedTuple):
    monitor: str
    alert_date: dt.date | None
    series: str | None
    subject: str | None
    observed: float
    expected: float
    is_current: bool
    is_within_sampling_error: bool
    needs_attention: bool
    # The ledger entry that acknowledged it. It then needs no attention.
    acknowledged_in: int | None = None

    @property
    def raised(self) -> Raised:
        date = str(self.alert_date) if self.alert_date else None
        return Raised(self.monitor, date, self.series, self.subject, self.observed, self.expected)


@dataclass(frozen=True)
class Status:
    results: Results
    history: History
    decisions: Decisions
    # The latest first, within each monitor.
    alerts: list[Alert]
    # Published values that this build gives otherwise, and those among them that await a decision.
    restated: list[Restated]
    undecided: dict[str, list[Restated]]
    # Doubts on rows still to be published, and the last publication's vars and seeds that this build lacks.
    doubts: list[Doubt]
    left_out: list[str]
    # The series whose latest publication can still be corrected, and must be.
    to_correct: list[str]
    # What would make a new build differ from this one.
    changes: list[str]
    # The business days with no publication.
    missed: list[dt.date]
    # Whether a build was due since the last one, and did not come.
    has_stopped: bool
    unacknowledged_missed: list[dt.date]
    # The stored files behind this build that are no longer whole.
    damaged_inputs: list[Damage]


def status(workspace: Workspace, results: Results, through: dt.date | None = None) -> Status:
    """Publications are expected up to `through`, or else up to now, or to a fixed as-of date's eve."""
    state = State(workspace, results, store.read(workspace))
    history, decisions, schedule, as_of = state.history, state.decisions, state.schedule, state.as_of
    through = through or (as_of - DAY if settings.read(workspace).as_of else _last_deadline())
    # A build of a day long past, that was never published, is a study and no daily job.
    is_job = bool(history.dates) or dt.datetime.fromisoformat(results.built_at).date() - as_of <= DAY
    published = {series for series, _ in history.file_versions}
    missed = [
        day
        for day in schedule.missed(history.dates, through)
        if any(decisions.state(series, day - DAY) == "live" for series in published)
    ]
    reviewed = Acknowledgements(state.entries)
    return Status(
        results,
        history,
        decisions,
        alerts=[
            alert._replace(needs_attention=False, acknowledged_in=entry) if entry else alert
            for alert in _alerts(results)
            for entry in [reviewed.entry_for(alert.raised, as_of)]
        ],
        restated=corrections.restated(results, history),
        undecided=corrections.undecided(state),
        doubts=waiting_doubts(state),
        left_out=method.changes(workspace, results, state.entries).left_out,
        to_correct=corrections.due_today(state),
        changes=changes_since(workspace, results, decisions),
        missed=missed,
        has_stopped=is_job and bool(schedule.missed({as_of}, through)),
        unacknowledged_missed=[day for day in missed if not reviewed.entry_for(missed_alert(day), as_of)],
        damaged_inputs=damaged_inputs(state),
    )


def missed_alert(day: dt.date) -> Raised:
    return Raised(MISSED, str(day), None, None, 0, 0)


def _last_deadline() -> dt.date:
    """The last day whose time of publication has passed."""
    now = london_now() - GRACE
    return now.date() if now.time() >= sidf.PUBLICATION_TIME else now.date() - DAY


def _alerts(results: Results) -> list[Alert]:
    # Results of the first release lack the last two columns.
    older = {"is_within_sampling_error": "false", "needs_attention": "is_current"}
    saved = results.tables["alerts"]["columns"]
    columns = [name if name in saved else older[name] for name in (*Raised._fields, "is_current", *older)]
    with results.connect("alerts") as connection:
        query = f"select {', '.join(columns)} from alerts order by monitor, alert_date desc, series, subject"
        return [Alert(*row) for row in connection.sql(query).fetchall()]
