"""What an administrator has to do, as `status` and `publish` judge it, in the order in which to do it."""

import datetime as dt
import shlex
from typing import Any

from fareindex.explain import overview
from fareindex.explain.layout import Row
from fareindex.explain.monitors import MONITORS, NEXT_STEPS, alert_text
from fareindex.oversight.status import Alert, Status
from fareindex.publishing import doubts, method, readiness
from fareindex.publishing.edition import Edition
from fareindex.publishing.state import State
from fareindex.workspace.ledger.publications import DAY

# What became of a published value that proved wrong, the most pressing first.
OUTCOMES = ("needs a correction", "needs a decision", "stands", "republished")
DOUBT_GROUPS = ("Not yet published", "Published, but holding back later averages", "Published")


def gather(state: State, status: Status) -> dict[str, Any]:
    edition = _correction(state)
    to_correct = sorted({file.series for file in edition.files if file.version > 1}) if edition else []
    on_errors = _on_errors(state, status, edition, to_correct)
    alerts = _alerts(status)
    query = """
        select series, first_flight_date, lag(divisor) over (partition by series order by first_flight_date)
            as before, divisor
        from divisors qualify before is not null order by first_flight_date desc, series
    """
    return {
        "tasks": [*_on_the_job(status), *on_errors, *_on_findings(status, alerts)],
        "on_errors": on_errors,
        "to_correct": to_correct,
        "last_publication": max(status.history.dates, default=None),
        "corrections": _corrections(state, status, edition),
        "doubts": _doubts(state, status),
        "looked_for_doubts": "doubts" in state.results.tables,
        "noticed": _noticed_moves(state),
        "alerts": alerts,
        "divisors": overview.rows(state.results, query, "divisors"),
    }


def _correction(state: State) -> Edition | None:
    """What `publish` would give out for the latest publication day, the only one that it still corrects."""
    last = max(state.history.dates, default=None)
    if last is None or last > state.as_of or state.schedule.publication_dates.get(last) != last:
        return None
    return state.edition(last)


def _command(state: State, words: str) -> str:
    target = state.results.inputs["target"]
    return f"`fareindex {words}{'' if target == 'duckdb' else f' --target {target}'}`"


def _decide(state: State, series: str) -> str:
    return _command(state, f"series decide {shlex.quote(series)} --by ... --reason ...")


def _publish(state: State, date: dt.date) -> str:
    return _command(state, f"publish --date {date}")


def _on_the_job(status: Status) -> list[Row]:
    texts = []
    if status.changes:
        changes = " and ".join(status.changes)
        texts.append(f"This page is out of date: since its build, {changes}. Do `fareindex run`.")
    if status.has_stopped:
        texts.append(
            f"The daily job has stopped: nothing was built after {status.results.inputs['as_of']}. Do "
            "`fareindex run`, or, if this workspace replays the past, fix its as_of in fareindex.yml."
        )
    if status.missed:
        texts.append(
            f"{len(status.missed):,} publication day(s) were missed, most recently {status.missed[-1]}. "
            "`fareindex status` drafts the notice, and `fareindex publish --date` gives a day out late."
        )
    texts += [
        f"This build leaves out {option}, so `publish` will refuse it. Run again with it."
        for option in status.left_out
    ]
    return [Row(text=text, place=None) for text in texts]


def _on_errors(state: State, status: Status, edition: Edition | None, to_correct: list[str]) -> list[Row]:
    texts = []
    if edition and to_correct:
        changes = method.changes(state.workspace, state.results, state.entries)
        is_held = readiness.objections(state, state.edition(edition.date, to_correct), changes)
        texts.append(
            f"The publication of {edition.date} needs a correction in {', '.join(to_correct)}, where a "
            f"value, an average or a label has changed. Before a later day goes out, do "
            f"{_publish(state, edition.date)}."
            + " It will first name what you must settle, or override with `--force`."
            * bool(is_held)
        )
    texts += [
        f"{series} has an error in {len(rows):,} published days, flight dates {rows[0].flight_date} to "
        f"{rows[-1].flight_date}, which needs a decision (§5.5). Record it with {_decide(state, series)}."
        for series, rows in status.undecided.items()
    ]
    return [Row(text=text, place="corrections") for text in texts]


def _on_findings(status: Status, alerts: list[Row]) -> list[Row]:
    tasks = []
    if status.doubts:
        names = {doubt.series for doubt in status.doubts}
        where = ", ".join(sorted(names)) if len(names) < 8 else f"{len(names)} series"
        text = f"{len(status.doubts):,} doubt(s) about the price per km hold back the publication of {where}."
        tasks.append(Row(text=text, place="doubts"))
    if pressing := sum(alert.needs_action for alert in alerts):
        tasks.append(Row(text=f"{pressing:,} alert(s) need action.", place="monitors"))
    return tasks


def _corrections(state: State, status: Status, edition: Edition | None) -> list[Row]:
    """The build's table, brought up to date with what the ledger has gained since."""
    moved = {(old.series, old.flight_date) for old, _ in edition.moved} if edition else set()
    undecided = {(row.series, row.flight_date) for rows in status.undecided.values() for row in rows}
    query = "from corrections order by flight_date desc, series, version desc"
    rows = []
    for row in overview.rows(state.results, query, "corrections"):
        day, standing = (row.series, row.flight_date), state.history.standing[row.series]
        now = standing.get(row.flight_date + DAY)
        if row.is_republished or (now and now.version > row.version):
            outcome, step = "republished", ""
        elif edition and day in moved:
            outcome, step = "needs a correction", _publish(state, edition.date)
        elif day in undecided:
            outcome, step = "needs a decision", _decide(state, row.series)
        else:
            outcome, step = "stands", ""
        kept = ("series", "flight_date", "version", "published_daily", "corrected_daily", "change")
        figures = {name: getattr(row, name, None) for name in (*kept, "published_ma28", "corrected_ma28")}
        rows.append(Row(**figures, outcome=outcome, next_step=step))
    return sorted(rows, key=lambda row: OUTCOMES.index(row.outcome))


def _doubts(state: State, status: Status) -> list[Row]:
    waiting, rows = set(status.doubts), []
    for doubt in doubts.read(state.results):
        is_published, holds_back = doubt.index_date in state.history.standing[doubt.series], doubt in waiting
        ending = " If the value is right, give `publish --force`." if holds_back else ""
        rows.append(
            Row(
                series=doubt.series,
                flight_date=doubt.flight_date,
                state=DOUBT_GROUPS[0 if not is_published else 1 if holds_back else 2],
                holds_back=holds_back,
                reason=doubt.reason,
                doubt=doubts.in_words(doubt),
                next_step=doubts.next_step(doubt) + ending,
            )
        )
    return sorted(rows, key=lambda row: (DOUBT_GROUPS.index(row.state), row.series, row.flight_date))


def _noticed_moves(state: State) -> list[Row]:
    query = """
        select series, noticed_move from second_opinions
        qualify flight_date = max(flight_date) over (partition by series) order by series
    """
    return overview.rows(state.results, query, "second_opinions")


def _alerts(status: Status) -> list[Row]:
    """The latest current alert on each matter. One that needs action is never hidden by one that does not."""
    groups: dict[tuple[object, ...], list[Alert]] = {}
    for alert in status.alerts:
        if alert.is_current or alert.needs_attention:
            key = (alert.needs_attention, alert.monitor, alert.series, alert.subject)
            groups.setdefault(key, []).append(alert)
    rows = [
        Row(
            needs_action=alert.needs_attention,
            monitor=alert.monitor,
            heading=MONITORS[alert.monitor][0],
            series=alert.series,
            subject=alert.subject,
            alert_date=alert.alert_date,
            finding=alert_text(alert),
            days=1 + len(earlier),
            next_step=NEXT_STEPS[alert.monitor] if alert.needs_attention else "",
        )
        for alert, *earlier in groups.values()
    ]
    return sorted(rows, key=lambda row: (not row.needs_action, list(MONITORS).index(row.monitor)))
