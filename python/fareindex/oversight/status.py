"""The state of the benchmark: the last build's monitors, and the ledger as it is now."""

import datetime as dt
from dataclasses import dataclass
from typing import NamedTuple

from fareindex import sidf
from fareindex.publishing import corrections
from fareindex.publishing.corrections import Restated
from fareindex.publishing.readiness import changes_since
from fareindex.publishing.schedule import Schedule, london_now
from fareindex.workspace import Workspace, settings
from fareindex.workspace.ledger import store
from fareindex.workspace.ledger.decisions import Decisions
from fareindex.workspace.ledger.publications import DAY, History
from fareindex.workspace.results import Results

# A publication that is under way, or waits for a busy workspace, is not yet missed.
GRACE = dt.timedelta(minutes=30)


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


@dataclass(frozen=True)
class Status:
    results: Results
    history: History
    decisions: Decisions
    # The latest first, within each monitor.
    alerts: list[Alert]
    # Published values that this build gives otherwise, and those among them that await a decision.
    restated: list[Restated]
    undecided: list[Restated]
    # The series whose latest publication can still be corrected, and must be.
    to_correct: list[str]
    # What would make a new build differ from this one.
    changes: list[str]
    # The business days with no publication.
    missed: list[dt.date]
    # Whether a build was due since the last one, and did not come.
    has_stopped: bool


def status(workspace: Workspace, results: Results, through: dt.date | None = None) -> Status:
    """Publications are expected up to `through`, or else up to now, or to a fixed as-of date's eve."""
    entries = store.read(workspace)
    history, decisions, schedule = History.of(entries), Decisions.of(entries), Schedule.of(results)
    as_of = dt.date.fromisoformat(results.inputs["as_of"])
    through = through or (as_of - DAY if settings.read(workspace).as_of else _last_deadline())
    # A build of a day long past, that was never published, is a study and no daily job.
    is_job = bool(history.dates) or dt.datetime.fromisoformat(results.built_at).date() - as_of <= DAY
    published = {series for series, _ in history.file_versions}
    restated = corrections.restated(results, history)
    latest = max(history.dates, default=None)
    return Status(
        results,
        history,
        decisions,
        alerts=_alerts(results),
        restated=restated,
        undecided=corrections.undecided(results, history, entries),
        to_correct=sorted({row.series for row in restated if row.publication_date == latest == as_of}),
        changes=changes_since(workspace, results, decisions),
        missed=[
            day
            for day in schedule.missed(history.dates, through)
            if any(decisions.state(series, day - DAY) == "live" for series in published)
        ],
        has_stopped=is_job and bool(schedule.missed({as_of}, through)),
    )


def _last_deadline() -> dt.date:
    """The last day whose time of publication has passed."""
    now = london_now() - GRACE
    return now.date() if now.time() >= sidf.PUBLICATION_TIME else now.date() - DAY


def _alerts(results: Results) -> list[Alert]:
    # Results of the first release lack the last two columns.
    older = {"is_within_sampling_error": "false", "needs_attention": "is_current"}
    columns = [name if name in results.tables["alerts"]["columns"] else older[name] for name in Alert._fields]
    with results.connect("alerts") as connection:
        query = f"select {', '.join(columns)} from alerts order by monitor, alert_date desc, series, subject"
        return [Alert(*row) for row in connection.sql(query).fetchall()]
