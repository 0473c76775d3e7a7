"""Recording a committee's decisions: data events (§5.3, §6.2), and suspending or ceasing a series (§4.5)."""

import datetime as dt
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from fareindex.errors import InputError, RefusedError
from fareindex.oversight.subjects import sales
from fareindex.publishing.edition import last_flight_date
from fareindex.workspace import Workspace
from fareindex.workspace.ledger import store
from fareindex.workspace.ledger.calculations import Calculation
from fareindex.workspace.ledger.decisions import (
    Decisions,
    Subject,
    effective_date,
    subject_of,
    without_cancelled,
)
from fareindex.workspace.ledger.publications import DAY, History
from fareindex.workspace.ledger.store import Entry
from fareindex.workspace.results import Results


def require_possible(decisions: Decisions, subject: Subject, is_insertion: bool) -> None:
    if decisions.counts(subject) == is_insertion:
        state = "already counts" if is_insertion else "is already withheld"
        raise RefusedError(f"The data of {subject} {state}. `fareindex ledger` lists the decisions.")


def hold(workspace: Workspace, subject: Subject, by: str, reason: str) -> Entry:
    """Keep a newcomer's data out of every flight date, until an event admits it."""
    with workspace.lock():
        if subject in Decisions.of(store.read(workspace)).switches:
            raise RefusedError(f"A decision on {subject} is already recorded. `fareindex ledger` lists it.")
        return store.append(workspace, "hold", {"subject": subject}, by, reason)


def apply(
    workspace: Workspace,
    number: int,
    *,
    by: str,
    reason: str,
    effective: dt.date | None = None,
    series: Sequence[str] | None = None,
    already_counted: bool = False,
) -> Entry:
    """Carry out an assessed event, and change the divisors of `series`, or else the material ones."""
    with workspace.lock():
        entries = store.read(workspace)
        assessment = numbered(entries, number, "assessment")
        require_current(workspace, entries, assessment)
        decisions, subject = Decisions.of(entries), subject_of(assessment)
        is_insertion = assessment.content["is_insertion"]
        require_possible(decisions, subject, is_insertion)
        if already_counted and (not is_insertion or subject in decisions.switches):
            raise InputError("--already-counted is for the insertion of data that was never withheld.")

        # An insertion keeps the data out of earlier days, which would restate any published with it.
        is_new = is_insertion and not already_counted and subject not in decisions.switches
        if is_new and (date := published_with(workspace, entries, subject)):
            raise RefusedError(
                f"The data of {subject} was already counted in the publication of {date}. To leave it in "
                "past days, give --already-counted. To take it out of them as an error, first do "
                "`fareindex event hold`."
            )

        through = dt.date.fromisoformat(assessment.content["through"])
        earliest = limits(entries) | {"the assessment runs to that day": through}
        day = effective_from(effective, earliest, default=through + DAY)
        if series is None:
            require_date_assessed(assessment, day)
        content = {
            "assessment": number,
            "subject": subject,
            "effective": day,
            "counted_before": already_counted or not is_insertion,
            "counted_after": is_insertion,
            "factors": _factors(assessment, series),
            "reversible_days": int(assessment.content["after"]["vars"]["divisor_reversion_days"]),
        }
        return record(workspace, entries, "event", content, list(content["factors"]), by, reason)


def set_state(
    workspace: Workspace,
    results: Results,
    series: str,
    state: str,
    *,
    by: str,
    reason: str,
    effective: dt.date | None = None,
) -> Entry:
    """Make a series suspended, live again, or ceased for good."""
    with workspace.lock():
        entries = store.read(workspace)
        decisions = Decisions.of(entries)
        if decisions.state(series) in (state, "ceased"):
            raise RefusedError(f"{series} is already {decisions.state(series)}.")
        published = History.of(entries).standing[series]
        # An index date is the flight date after the one that it publishes.
        earliest = {f"the days before it are published for {series}": max(published, default=dt.date.min)}
        earliest[f"{series} last changes then"] = max(decisions.states.get(series, [dt.date.min]))
        default = max(published) if published and state != "live" else next_flight_date(entries, results)
        content = {
            "series": series,
            "state": state,
            "effective": effective_from(effective, earliest, default),
        }
        return store.append(workspace, "series_state", content, by, reason)


def numbered(entries: list[Entry], number: int, *kinds: str) -> Entry:
    if 1 <= number <= len(entries) and entries[number - 1].kind in kinds:
        return entries[number - 1]
    raise InputError(
        f"Ledger entry {number} is no {' or '.join(kinds)}. `fareindex ledger` lists the entries."
    )


def require_current(workspace: Workspace, entries: list[Entry], assessment: Entry) -> None:
    """An assessment holds until another decision changes the data that it was measured on."""
    since = entries[assessment.content["entries_seen"] :]
    for later in reversed(store.of_kind(since, "event", "reversion", "hold", "release")):
        if later.kind in ("hold", "release"):
            if subject_of(later) == subject_of(assessment):
                continue
            measured = Calculation.from_record(workspace, assessment.content["before"])
            if not sales(workspace, subject_of(later), measured):
                continue
        raise RefusedError(
            f"Ledger entry {later.number} changed the data after entry {assessment.number} was assessed. "
            "Assess it again."
        )


def require_date_assessed(assessment: Entry, day: dt.date) -> None:
    if (only := assessment.content.get("holds_for")) and str(day) != only:
        raise RefusedError(
            f"Offers will stand in for the tickets of {', '.join(assessment.content['changes_basis'])}, and "
            "an earlier event is still moving their weight in World. So World's factor in ledger entry "
            f"{assessment.number} holds from flight date {only}, and not from {day}. Decide again after "
            f"`fareindex run --as-of {day}`."
        )


def published_with(workspace: Workspace, entries: list[Entry], subject: Subject) -> str | None:
    """The date of the last publication, if it counted data of the subject."""
    for entry in store.of_kind(entries, "publication")[-1:]:
        calculation = Calculation.from_record(workspace, entry.content["calculation"])
        is_withheld = any(Subject(*row[:2]) == subject for row in calculation.withheld_data)
        if not is_withheld and sales(workspace, subject, calculation):
            return entry.content["date"]
    return None


def inconclusive(assessment: Entry) -> list[str]:
    """The series that the test leaves open, but for those that the data is seen not to move."""
    impacts = assessment.content["impacts"]
    is_untried = all(row.get("days_covered") == 0 for row in impacts)
    return [
        row["series"]
        for row in impacts
        if row["verdict"] == "inconclusive" and (row["mean_change"] or is_untried)
    ]


def limits(entries: list[Entry]) -> dict[str, dt.date]:
    """Why a divisor cannot change before some flight date, and that date."""
    last = History.of(entries).last_flight_date
    found = {"the days before it are published": last + DAY} if last else {}
    for entry in store.of_kind(without_cancelled(entries), "event", "reversion")[-1:]:
        found[f"ledger entry {entry.number} takes effect then"] = effective_date(entry)
    return found


def effective_from(asked: dt.date | None, limits: dict[str, dt.date], default: dt.date) -> dt.date:
    why, earliest = max(limits.items(), key=lambda limit: limit[1], default=("", dt.date.min))
    if asked and asked < earliest:
        raise RefusedError(
            f"A decision never applies backwards. The earliest flight date is {earliest}: {why}."
        )
    return asked or max(default, earliest)


def next_flight_date(entries: list[Entry], results: Results | None) -> dt.date:
    """The first that is not published; or, where nothing ever was, the first that is not computed."""
    last = History.of(entries).last_flight_date or (results and last_flight_date(results))
    if not last:
        raise RefusedError("There are no index values yet. First do `fareindex run`.")
    return last + DAY


def _factors(assessment: Entry, series: Sequence[str] | None) -> dict[str, float]:
    impacts = {row["series"]: row for row in assessment.content["impacts"]}
    if series is None:
        if open_ := inconclusive(assessment):
            raise RefusedError(
                f"The test is inconclusive for {', '.join(open_)}. Say which divisors change, "
                "with --series or --no-divisor."
            )
        series = [name for name, row in impacts.items() if row["verdict"] == "material"]
    for name in series:
        if not impacts.get(name, {}).get("divisor_factor"):
            raise InputError(
                f"The assessment gives no divisor factor for {name!r}: the data covers too few of its days."
            )
    return {name: impacts[name]["divisor_factor"] for name in series}


def record(
    workspace: Workspace,
    entries: list[Entry],
    kind: str,
    content: dict[str, Any],
    series: list[str],
    by: str,
    reason: str,
) -> Entry:
    """Append an event or a reversion, stating each divisor before and after it."""
    day = content["effective"]
    draft = replace(
        entries[-1], number=len(entries) + 1, kind=kind, content=content | {"effective": str(day)}
    )
    sides = Decisions.of(entries), Decisions.of([*entries, draft])
    divisors = {name: [side.divisor(name, day) for side in sides] for name in series}
    return store.append(workspace, kind, content | {"divisors": divisors}, by, reason)
