"""One run of `publish`, from the results to the ledger and the files."""

import datetime as dt
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from fareindex.errors import InputError, RefusedError
from fareindex.publishing import corrections, notices, outbox, readiness
from fareindex.publishing.edition import Edition, computed_values
from fareindex.publishing.schedule import Schedule
from fareindex.sidf import Labels
from fareindex.workspace import Workspace
from fareindex.workspace import results as stored_results
from fareindex.workspace.ledger import stages, store
from fareindex.workspace.ledger.calculations import Calculation, put_fingerprints
from fareindex.workspace.ledger.decisions import Decisions
from fareindex.workspace.ledger.publications import DAY, History
from fareindex.workspace.results import Results


@dataclass
class Publication:
    date: dt.date
    files: list[Path] = field(default_factory=list)
    # Files of earlier runs that were missing, and were written again from the ledger.
    restored: list[Path] = field(default_factory=list)
    notices: list[Path] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)

    def lines(self) -> Iterator[str]:
        for verb, paths in (("Restored", self.restored), ("Published", self.files)):
            if paths:
                yield f"{verb} {len(paths)} file{'s' if len(paths) > 1 else ''} in {paths[0].parent}:"
                yield from (f"  {path.name}" for path in paths)
        yield from self.remarks
        yield from notices.lines(self.notices)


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
        results = stored_results.require(workspace, "fares", target)
        history, decisions, schedule = History.of(entries), Decisions.of(entries), Schedule.of(results)
        labels = series_labels(results)
        require_series(series, labels)

        edition = Edition(
            date, schedule.index_dates(date), float(results.inputs["vars"]["correction_threshold"])
        )
        try:
            readiness.require_current(workspace, results, decisions, date)
            last_index_date = _fill(edition, results, history, decisions, series or list(labels), publication)
            _require_open(edition, history)
            forced = readiness.require_sound(edition, last_index_date, force)
        except RefusedError as refusal:
            if not history.dates or date <= max(history.dates):
                raise
            drafted = notices.draft_missed(workspace, [date])
            raise RefusedError("\n".join([str(refusal), *notices.lines(drafted)])) from None

        if edition.files:
            history.add(date, edition.values, edition.files)
            contents = {file.name: history.render(file, date, labels[file.series]) for file in edition.files}
            drafts = outbox.prepare(workspace, contents)
            content = _content(workspace, edition, contents, results, decisions) | {
                "labels": store.put(workspace, labels),
                "forced": forced,
                "restated": corrections.newly_restated(results, history, entries, date),
            }
            entries.append(store.append(workspace, "publication", content, by, reason))
            publication.files = outbox.release(workspace, drafts)
        elif date in history.dates:
            publication.remarks.append(
                f"{date} is already published, and no value of that day moved by more than "
                f"{edition.threshold * 100:g}%. There is nothing to correct."
            )
        else:
            publication.remarks.append(f"No series has a file due on {date}.")

        publication.remarks += corrections.undecided_lines(results, history, entries)
        publication.notices = notices.draft(workspace, entries)
        publication.notices += notices.draft_missed(workspace, schedule.missed(history.dates, date - DAY))
        if held_back := _held_back(date, history, decisions):
            publication.notices += notices.draft_missed(workspace, [date], held_back)
        return publication


def series_labels(results: Results) -> dict[str, Labels]:
    with results.connect("series_labels") as connection:
        rows = connection.sql(
            f"select series, {', '.join(Labels._fields)} from series_labels order by 1"
        ).fetchall()
    for name, *_ in rows:
        if not name.isalnum():
            raise InputError(
                f"The series seed names a series {name!r}. A file's name needs letters and digits."
            )
    return {name: Labels(*(text or "" for text in texts)) for name, *texts in rows}


def require_series(names: Sequence[str], labels: dict[str, Labels]) -> None:
    for name in names:
        if name not in labels:
            raise InputError(f"There is no series named {name!r}. The series are: {', '.join(labels)}.")


def _fill(
    edition: Edition,
    results: Results,
    history: History,
    decisions: Decisions,
    names: Sequence[str],
    publication: Publication,
) -> dt.date | None:
    """Add each live series to the edition, and return the last index date that the build reaches."""
    computed = computed_values(results)
    left_out: dict[str, list[str]] = {}
    for name in sorted(set(names)):
        values = [value for day, value in computed.get(name, {}).items() if day <= edition.date]
        live = {v.index_date: v for v in values if decisions.state(name, v.flight_date) == "live"}
        edition.add_series(name, live, history)
        if not values:
            left_out.setdefault("No values", []).append(name)
        elif values[-1].index_date not in live:
            left_out.setdefault(decisions.state(name, values[-1].flight_date).capitalize(), []).append(name)
    publication.remarks += [f"{why}: {', '.join(series)}." for why, series in left_out.items()]
    return max((max(values) for values in computed.values()), default=None)


def _held_back(date: dt.date, history: History, decisions: Decisions) -> list[str]:
    """The live series that were published before `date`, and have no file for it."""
    started = {series for series, day in history.file_versions if day < date}
    return [
        series
        for series in sorted(started)
        if (series, date) not in history.file_versions and decisions.state(series, date - DAY) == "live"
    ]


def _require_open(edition: Edition, history: History) -> None:
    if edition.moved and edition.date < max(history.dates):
        raise RefusedError(
            f"Values of {edition.date} have moved, but {max(history.dates)} has been published since, "
            "so they "
            "stay as published (§5.5). New 28-day averages use the corrected values; see `fareindex status`."
        )


def _content(
    workspace: Workspace, edition: Edition, contents: dict[str, bytes], results: Results, decisions: Decisions
) -> dict[str, Any]:
    return {
        "date": edition.date,
        "files": [
            {"name": file.name, "sha256": outbox.checksum(contents[file.name]), **file._asdict()}
            for file in edition.files
        ],
        "values": edition.values,
        "corrected": edition.moved,
        "calculation": Calculation.of(results, decisions).record(workspace),
        "stages": put_fingerprints(workspace, stages.fingerprints(results)),
    }
