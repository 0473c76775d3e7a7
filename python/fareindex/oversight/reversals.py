"""Undoing an event, or lifting a hold, with no step in the index and no change to its past (§5.3, §6.2)."""

import datetime as dt
from typing import Any

from fareindex.errors import RefusedError
from fareindex.oversight import events, impact, premises, subjects
from fareindex.progress import Progress, silent
from fareindex.workspace import Workspace
from fareindex.workspace import results as stored_results
from fareindex.workspace.ledger import store
from fareindex.workspace.ledger.calculations import Calculation
from fareindex.workspace.ledger.decisions import (
    Decisions,
    Subject,
    effective_date,
    subject_of,
    without_cancelled,
)
from fareindex.workspace.ledger.store import Entry


def revert(
    workspace: Workspace,
    number: int,
    *,
    by: str,
    reason: str,
    effective: dt.date | None = None,
    target: str = "duckdb",
    progress: Progress = silent,
) -> tuple[Entry, Entry | None]:
    """Record the reversal, and return it with the assessment that it needed, if any."""
    with workspace.lock():
        entries = store.read(workspace)
        entry = _standing(entries, number)
        subject, is_hold = subject_of(entry), entry.kind == "hold"
        if is_hold and not effective and _changes_nothing_published(workspace, entries, subject):
            return store.append(workspace, "release", {"hold": number, "subject": subject}, by, reason), None
        day = _effective(workspace, entries, entry, effective, target)
        if not (_has_data(workspace, subject, target) if is_hold else _is_outdated(entries, entry, day)):
            return _record(workspace, entries, entry, day, None, by, reason, target), None

    # The trial runs without the lock, so the ledger is read again after it.
    is_insertion = is_hold or not entry.content["counted_after"]
    assessment = impact.assess(
        workspace, subject, is_insertion=is_insertion, effective=day, target=target, progress=progress
    )
    with workspace.lock():
        entries = store.read(workspace)
        day = _effective(workspace, entries, _standing(entries, number), effective, target)
        events.require_current(workspace, entries, assessment)
        events.require_date_assessed(assessment, day)
        return _record(workspace, entries, entry, day, assessment, by, reason, target), assessment


def _standing(entries: list[Entry], number: int) -> Entry:
    entry = events.numbered(entries, number, "event", "hold")
    subject = subject_of(entry)
    for later in store.of_kind(entries[number:], "event", "reversion", "release"):
        undoes_it = later.content.get("event") == number
        if undoes_it or (subject_of(later) == subject and later in without_cancelled(entries)):
            raise RefusedError(f"Ledger entry {later.number} has since decided on {subject}.")
    return entry


def _changes_nothing_published(workspace: Workspace, entries: list[Entry], subject: Subject) -> bool:
    """True before the first publication, and for a hold on data that the last one still counted."""
    return not store.of_kind(entries, "publication") or bool(
        events.published_with(workspace, entries, subject)
    )


def _effective(
    workspace: Workspace, entries: list[Entry], entry: Entry, asked: dt.date | None, target: str
) -> dt.date:
    default = events.next_flight_date(entries, stored_results.current(workspace, "fares", target))
    day = events.effective_from(asked, events.limits(entries), default)
    if entry.kind == "event":
        deadline = effective_date(entry) + dt.timedelta(days=entry.content["reversible_days"])
        if day > deadline:
            raise RefusedError(
                f"Event {entry.number} could be reverted up to flight date {deadline} (§5.3), "
                f"not from {day}. Assess the change as a new event."
            )
    return day


def _in_force(workspace: Workspace, target: str) -> Calculation:
    return premises.starting_point(workspace, stored_results.require(workspace, "fares", target), Decisions())


def _has_data(workspace: Workspace, subject: Subject, target: str) -> bool:
    return subjects.sales(workspace, subject, _in_force(workspace, target)) is not None


def _is_outdated(entries: list[Entry], event: Entry, day: dt.date) -> bool:
    """Whether taking the event's factors back would leave a step, since they were measured on other data."""
    since = [
        later
        for later in store.of_kind(without_cancelled(entries), "event", "reversion")
        if later.number > event.number
    ]
    decisions = Decisions.of(entries)
    counted_then = {subject_of(later): not later.content["counted_after"] for later in reversed(since)}
    if any(decisions.counts(subject) != counted for subject, counted in counted_then.items()):
        return True
    if day == effective_date(event):
        return False
    return event.content["assessment"] is None or any(_rescaled(entries, one) for one in (event, *since))


def _rescaled(entries: list[Entry], event: Entry) -> bool:
    """Tickets that took the place of stand-ins set their weight in World from then on."""
    number = event.content.get("assessment")
    return bool(
        number and event.content["counted_after"] and entries[number - 1].content.get("changes_basis")
    )


def _record(
    workspace: Workspace,
    entries: list[Entry],
    entry: Entry,
    day: dt.date,
    assessment: Entry | None,
    by: str,
    reason: str,
    target: str,
) -> Entry:
    undone = entry.content.get("factors", {})
    factors = _remainders(assessment, undone) if assessment else {}
    content: dict[str, Any] = {
        "assessment": assessment and assessment.number,
        "subject": subject_of(entry),
        "effective": day,
        "counted_before": entry.kind == "event" and entry.content["counted_after"],
        "counted_after": entry.kind == "hold" or not entry.content["counted_after"],
        "factors": factors,
    }
    if entry.kind == "hold":
        days = int(_in_force(workspace, target).vars["divisor_reversion_days"])
        kind, content = "event", content | {"hold": entry.number, "reversible_days": days}
    else:
        kind, content = "reversion", content | {"event": entry.number}
    return events.record(workspace, entries, kind, content, sorted(undone | factors), by, reason)


def _remainders(assessment: Entry, undone: dict[str, float]) -> dict[str, float]:
    """What each divisor still needs once the factors `undone` are taken out of it, where that matters."""
    impacts = {row["series"]: row for row in assessment.content["impacts"]}
    moved = [
        *events.inconclusive(assessment),
        *(n for n, row in impacts.items() if row["verdict"] == "material"),
    ]
    if unmeasured := sorted(name for name in moved if not impacts[name]["divisor_factor"]):
        raise RefusedError(
            f"The data covers too few days to measure the step in {', '.join(unmeasured)} (ledger entry "
            f"{assessment.number}). Wait for more, or accept the step with `fareindex event apply "
            f"{assessment.number} --no-divisor`."
        )
    threshold = float(assessment.content["after"]["vars"]["impact_threshold"])
    remainders = {
        name: row["divisor_factor"] * undone.get(name, 1.0)
        for name, row in impacts.items()
        if row["divisor_factor"] and (name in moved or name in undone)
    }
    return {name: factor for name, factor in remainders.items() if abs(factor - 1) > threshold}
