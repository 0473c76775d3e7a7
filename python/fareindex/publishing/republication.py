"""Publishing past days again, which §5.5 allows only for values that rest on suspected market abuse."""

import datetime as dt
from collections.abc import Sequence

from fareindex.errors import InputError, RefusedError
from fareindex.publishing import corrections, notices, outbox, readiness
from fareindex.publishing.edition import Edition
from fareindex.publishing.labels import require_series
from fareindex.publishing.publication import Publication, issue
from fareindex.publishing.state import State
from fareindex.workspace import Workspace, results
from fareindex.workspace.ledger import store
from fareindex.workspace.ledger.publications import File


def republish(
    workspace: Workspace,
    date: dt.date,
    abused: Sequence[dt.date],
    *,
    by: str,
    reason: str,
    force: bool = False,
    series: Sequence[str] = (),
    target: str = "duckdb",
) -> Publication:
    """On `date`, replace the values of the `abused` index dates, and the averages that hold them."""
    with workspace.lock():
        entries = store.read(workspace)
        publication = Publication(date, restored=outbox.restore(workspace, entries))
        state = State(workspace, results.require(workspace, "fares", target), entries)
        require_series(series, state.labels)
        names, abused = sorted(set(series or state.labels)), sorted(set(abused))
        for day in abused:
            if not any(day in state.history.standing[name] for name in names):
                raise InputError(f"No value of index date {day} has been published.")
        if date < (latest := max(state.history.dates)):
            raise InputError(f"A republication cannot be dated {date}, before the publication of {latest}.")
        readiness.require_current(state, latest)

        edition = Edition.of(state.results, date, abused, state.labels)
        for name in names:
            _add_series(edition, state, name)
        if not edition.files:
            raise RefusedError(
                f"No daily value of those days has moved by more than {edition.threshold * 100:g}%, so "
                "there is nothing to republish (§5.5). First remove the abusive data, and do `fareindex run`."
            )
        issue(state, edition, publication, force=force, by=by, reason=reason, abused=abused)
        publication.undecided = corrections.undecided(state)
        publication.notices = notices.draft(workspace, entries)
        return publication


def _add_series(edition: Edition, state: State, series: str) -> None:
    standing, computed = state.history.standing[series], state.computed.get(series, {})
    pairs = {day: (row.value, computed[day]) for day, row in sorted(standing.items()) if day in computed}
    abused = [day for day in edition.due if day in pairs and edition.differs(*(v.daily for v in pairs[day]))]
    average_days = int(state.results.inputs["vars"]["average_days"])
    moved = {
        day: pair
        for day, pair in pairs.items()
        if any(0 <= (day - first).days < average_days for first in abused) and edition.has_moved(*pair)
    }
    edition.moved += moved.values()
    edition.values += [new for _, new in moved.values()]
    # The files of the changed days go out again, and so does the latest, which users take their history from.
    filed = {day: version for (name, day), version in state.history.file_versions.items() if name == series}
    edition.files += [
        File(series, day, version + 1)
        for day, version in sorted(filed.items())
        if moved and (day in moved or day == max(filed))
    ]
