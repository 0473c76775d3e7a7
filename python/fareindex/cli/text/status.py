"""What `fareindex status` prints."""

import itertools
from collections.abc import Iterator

from fareindex.cli.text import publication
from fareindex.explain.layout import shown
from fareindex.explain.monitors import MONITORS, alert_text
from fareindex.explain.overview import scale_note
from fareindex.oversight.status import MISSED, Alert, Status
from fareindex.publishing import doubts
from fareindex.workspace import stored_inputs
from fareindex.workspace.integrity import DamagedError
from fareindex.workspace.ledger.decisions import Decisions

LINES_PER_MONITOR = 12


def facts(status: Status, every: bool) -> Iterator[str]:
    """What is worth knowing, and asks nothing of anyone. `every` lists each alert ever raised."""
    results, history = status.results, status.history
    yield f"Last build: as of {results.inputs['as_of']}, finished {results.built_at}"
    yield f"Last publication: {max(history.dates, default='none')}"
    yield from filter(None, [scale_note(results)])
    yield from _decisions_in_force(status.decisions)
    if republished := sum(version > 1 for version in history.file_versions.values()):
        yield f"Correction files: {republished}"
    for series, rows in itertools.groupby(status.restated, key=lambda row: row.series):
        days = [row.flight_date for row in rows]
        yield (
            f"{series}: {len(days)} published day(s) differ from this build, the last on flight date "
            f"{days[-1]}; see `fareindex export corrections`"
        )
    if not every and (past := sum(not alert.is_current for alert in status.alerts)):
        yield f"Alerts that are no longer current: {past:,}; --all lists them"
    if noted := [a for a in status.alerts if not a.needs_attention and (a.is_current or every)]:
        yield "\nFor the record only:"
        yield from _alerts(noted, every)


def concerns(status: Status, every: bool) -> Iterator[str]:
    """What needs a person's attention."""
    for series in status.to_correct:
        yield (
            f"{series} has moved since it was published, in a value or a label. Correct it today, with "
            f"`fareindex publish --date {max(status.history.dates)}`."
        )
    if status.has_stopped:
        yield (
            f"The daily job has stopped: nothing was built after {status.results.inputs['as_of']}. "
            "If this workspace replays the past, fix its as_of in fareindex.yml."
        )
    if status.changes:
        yield f"Since the last build, {' and '.join(status.changes)}. Do `fareindex run`."
    if status.damaged_inputs:
        yield str(DamagedError(status.damaged_inputs, stored_inputs.REMEDY))
    if missed := status.unacknowledged_missed:
        days = ", ".join(map(str, missed[-LINES_PER_MONITOR:]))
        yield f"Missed publications (§8.3): {len(missed)}, most recently {days} [{MISSED}]"
    yield from (f"This build leaves out {option}. `publish` will refuse it." for option in status.left_out)
    yield from publication.undecided(status.undecided)
    if status.doubts:
        yield "Doubts that hold back rows still to be published, by flight date"
        listed = status.doubts if every else status.doubts[-LINES_PER_MONITOR:]
        yield from (f"  {d.flight_date}  {d.series}: {doubts.in_words(d)}" for d in reversed(listed))
        if earlier := len(status.doubts) - len(listed):
            yield f"  and {earlier} more"
        yield f"  {doubts.next_step(doubts.foremost(status.doubts))}"
    if waiting := [alert for alert in status.alerts if alert.needs_attention]:
        yield from _alerts(waiting, every)
        yield "Once an alert is reviewed, record that with `fareindex acknowledge` and the name in brackets."


def _decisions_in_force(decisions: Decisions) -> Iterator[str]:
    for series, states in sorted(decisions.states.items()):
        if decisions.state(series) != "live":
            yield f"{series} is {decisions.state(series)} from flight date {max(states)}"
    latest = {series: (day, divisor) for series, day, divisor in decisions.divisor_changes()}
    for series, (day, divisor) in latest.items():
        yield f"{series} has divisor {divisor:.8f} from flight date {day}"
    for kind, name, first, last in decisions.withheld_data():
        if last is None:
            yield f"Withheld: {kind} {shown(name)}, {f'from flight date {first}' if first else 'on hold'}"


def _alerts(alerts: list[Alert], every: bool) -> Iterator[str]:
    """Under each monitor's heading, the latest alert on each series or subject, or with `every` all."""
    for monitor, (heading, _) in MONITORS.items():
        groups: dict[object, list[Alert]] = {}
        for alert in (alert for alert in alerts if alert.monitor == monitor):
            groups.setdefault(alert if every else (alert.series, alert.subject), []).append(alert)
        lines = [_line(*group) for group in groups.values()]
        if len(lines) > LINES_PER_MONITOR and not every:
            lines[LINES_PER_MONITOR:] = [f"  and {len(lines) - LINES_PER_MONITOR} more"]
        yield from [f"{heading} [{monitor}]", *lines] if lines else []


def _line(alert: Alert, *earlier: Alert) -> str:
    name = shown(" ".join(filter(None, (alert.series, alert.subject))))
    more = f"; also on {len(earlier)} earlier day(s)" if earlier else ""
    more += f"; acknowledged in ledger entry {alert.acknowledged_in}" if alert.acknowledged_in else ""
    return f"  {alert.alert_date or 'no date'!s:<10}  {name + ': ' if name else ''}{alert_text(alert)}{more}"
