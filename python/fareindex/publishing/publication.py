"""One run of `publish`, from the results to the ledger and the files."""

import datetime as dt
import getpass
import os
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from fareindex.errors import RefusedError
from fareindex.publishing import corrections, method, notices, outbox, readiness
from fareindex.publishing.corrections import Restated
from fareindex.publishing.edition import Edition
from fareindex.publishing.labels import require_series
from fareindex.publishing.readiness import ObjectedError, Objections
from fareindex.publishing.schedule import is_future
from fareindex.publishing.state import State
from fareindex.workspace import Workspace
from fareindex.workspace import results as stored_results
from fareindex.workspace.integrity import DamagedError
from fareindex.workspace.ledger import prices, stages, store
from fareindex.workspace.ledger.calculations import Calculation, put_fingerprints
from fareindex.workspace.ledger.publications import DAY


@dataclass
class Publication:
    date: dt.date
    files: list[Path] = field(default_factory=list)
    # Files of earlier runs that were missing, and were written again from the ledger.
    restored: list[Path] = field(default_factory=list)
    notices: list[Path] = field(default_factory=list)
    # If the day was already published and nothing calls for a correction: the threshold that was applied.
    unmoved_within: float | None = None
    # Why a series got no file: it is suspended or ceased, or has no values.
    absent: dict[str, str] = field(default_factory=dict)
    method_changes: list[str] = field(default_factory=list)
    forced: Objections = field(default_factory=Objections)
    undecided: dict[str, list[Restated]] = field(default_factory=dict)


def publish(
    workspace: Workspace,
    date: dt.date,
    *,
    force: bool = False,
    series: Sequence[str] = (),
    target: str = "duckdb",
    by: str | None = None,
    reason: str | None = None,
) -> Publication:
    """Write the files due on `date`, or their corrections, for the named series or for all."""
    with workspace.lock():
        entries = store.read(workspace)
        publication = Publication(date, restored=outbox.restore(workspace, entries))
        try:
            state = State(workspace, stored_results.require(workspace, "fares", target), entries)
        except DamagedError as error:
            raise RefusedError(f"Nothing was published on {date}: {error}") from None
        require_series(series, state.labels)
        edition = state.edition(date, series)
        try:
            readiness.require_current(state, date)
            readiness.require_values(state, edition)
            readiness.require_open(state, edition)
            if edition.files:
                issue(state, edition, publication, force=force, by=by, reason=reason)
        except RefusedError as refusal:
            if date > max(state.history.dates, default=dt.date.max) and not is_future(date):
                for path in notices.draft_missed(workspace, [date]):
                    refusal.add_note(str(path))
            raise

        if not edition.files and date in state.history.dates:
            publication.unmoved_within = edition.threshold
        publication.absent = _absent(state, date, series or list(state.labels))
        publication.undecided = corrections.undecided(state)
        publication.notices = notices.draft(workspace, entries)
        missed = state.schedule.missed(state.history.dates, date - DAY)
        publication.notices += notices.draft_missed(workspace, missed)
        if held_back := _held_back(state, date):
            publication.notices += notices.draft_missed(workspace, [date], held_back)
        return publication


def issue(
    state: State,
    edition: Edition,
    publication: Publication,
    *,
    force: bool,
    by: str | None,
    reason: str | None,
    abused: Sequence[dt.date] = (),
) -> None:
    """Check the edition, record it, and put its files in view. `abused` marks a republication."""
    workspace, history = state.workspace, state.history
    changes = method.changes(workspace, state.results, state.entries)
    objections = readiness.objections(state, edition, changes)
    if objections and not force:
        raise ObjectedError(edition.date, objections, state.results)

    # The history must give the new files before their entry can be written, since it holds their hashes.
    history.add(edition.date, edition.values, edition.files, is_republication=bool(abused))
    contents = {
        file.name: history.render(file, edition.date, edition.labels[file.series]) for file in edition.files
    }
    drafts = outbox.prepare(workspace, contents)
    content = _content(state, edition, contents) | {
        "market_abuse": abused,
        "method_changes": changes.left_out + changes.others,
        "forced": objections.of_method() + objections.of_rows(),
        "doubts": [
            doubt._asdict() | {"daily": state.daily(doubt.series, doubt.index_date)}
            for doubt in objections.doubts + objections.averaged
        ],
    }
    by = by or (_login() if objections else None)
    state.entries.append(store.append(workspace, "publication", content, by, reason))
    publication.files = outbox.release(workspace, drafts)
    publication.method_changes, publication.forced = changes.others, objections


def _content(state: State, edition: Edition, contents: dict[str, bytes]) -> dict[str, Any]:
    workspace, results = state.workspace, state.results
    used = method.Method.of_build(results)
    return {
        "date": edition.date,
        "files": [
            {"name": file.name, "sha256": outbox.checksum(contents[file.name]), **file._asdict()}
            for file in edition.files
        ],
        "values": edition.values,
        "corrected": edition.moved,
        "relabelled": edition.relabelled,
        "restated": [row[:4] for row in corrections.newly_restated(results, state.history, edition.date)],
        "labels": store.put(workspace, edition.labels),
        "calculation": Calculation.of(results, state.decisions).record(workspace),
        "own_vars": used.own_vars,
        "own_seeds": used.own_seeds,
        "stages": put_fingerprints(workspace, stages.fingerprints(results)),
        "prices": prices.keep(workspace, results, state.entries, max(state.history.dates) - DAY),
    }


def _login() -> str:
    """Who forced a publication, if they did not say."""
    try:
        return f"login {getpass.getuser()}"
    except (KeyError, OSError):
        return f"user id {os.getuid()}"


def _absent(state: State, date: dt.date, names: Sequence[str]) -> dict[str, str]:
    found = {}
    for name in sorted(set(names)):
        last = max((day for day in state.computed.get(name, {}) if day <= date), default=None)
        found[name] = state.decisions.state(name, last - DAY) if last else "no values"
    return {name: why for name, why in found.items() if why != "live"}


def _held_back(state: State, date: dt.date) -> list[str]:
    """The live series that were published before `date`, and have no file for it."""
    filed = state.history.file_versions
    return [
        series
        for series in sorted({series for series, day in filed if day < date} & state.labels.keys())
        if (series, date) not in filed and state.decisions.state(series, date - DAY) == "live"
    ]
