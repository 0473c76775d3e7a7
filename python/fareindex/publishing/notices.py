"""Drafts of the notices that users of the indices are owed (§5.5, §6.2, §8.3).

They are plain text in `notices/`, for a person to finish and send. A draft that was edited is never
written again.
"""

import bisect
import datetime as dt
import itertools
import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from fareindex.files import replacing
from fareindex.sidf import rounded
from fareindex.workspace import Workspace
from fareindex.workspace.ledger import store
from fareindex.workspace.ledger.decisions import effective_date, subject_of
from fareindex.workspace.ledger.publications import DAY, History, Value
from fareindex.workspace.ledger.store import Entry

BLANK = "[to be completed]"

Notice = tuple[str, list[str]]  # a topic, and the lines of its text


def draft(workspace: Workspace, entries: list[Entry]) -> list[Path]:
    """Draft what the entries call for, and return the drafts that are new."""
    texts = {}
    for entry in entries:
        for topic, body in _notices(entry):
            date = entry.content.get("date") or entry.content["effective"]
            who = [f"Decided by: {entry.by}"] if entry.by else []
            footer = [
                "",
                f"Reason: {entry.reason or BLANK}",
                *who,
                f"Ledger entry: {entry.number}",
            ]
            texts[f"{date}_{topic.replace(' ', '_')}_{entry.number}.txt"] = (topic, body + footer)
    return _write(workspace, texts)


def draft_missed(workspace: Workspace, dates: list[dt.date], series: Sequence[str] = ()) -> list[Path]:
    """For publication days on which the named series, or all, did not go out.

    Days with no publication of those series between them share a notice, which grows until it is edited.
    """
    history = History.of(store.read(workspace))
    published = sorted({str(day) for name, day in history.file_versions if name in series or not series})
    folder, suffix = workspace.root / "notices", "_".join(["_missed_publication", *series]) + ".txt"
    # By each draft's first day: its text, and its last day.
    drafts = {}
    for path in folder.glob(f"????-??-??{suffix}"):
        text, first = path.read_text(encoding="utf-8", errors="replace"), path.name[:10]
        drafts[first] = text, max([first, *re.findall(r"to (\d{4}-\d\d-\d\d) were not", text)])
    new = [d for d in sorted(map(str, dates)) if not any(a <= d <= b for a, (_, b) in drafts.items())]

    written = []
    for run, days in itertools.groupby(new, key=lambda day: bisect.bisect_left(published, day)):
        missed = list(days)
        begun = (day for day in drafts if day < missed[0] and bisect.bisect_left(published, day) == run)
        first = max(begun, default=missed[0])
        if first not in drafts or drafts[first][0] == _text(*_missed(first, drafts[first][1], series)):
            with replacing(path := folder / f"{first}{suffix}") as hidden:
                hidden.write_text(_text(*_missed(first, missed[-1], series)), encoding="utf-8")
            written.append(path)
    return written


def _missed(first: str, last: str, series: Sequence[str]) -> Notice:
    what = f"The values of {', '.join(series)}" if series else "The index values"
    when = first if first == last else f"each business day from {first} to {last}"
    return "missed publication", [
        f"{what} due at 14:00 London time on {when} were not published as planned (§8.3).",
        "",
        f"Reason: {BLANK}",
        f"They will be published on: {BLANK}",
    ]


def _text(topic: str, body: list[str]) -> str:
    return "\n".join([f"DRAFT NOTICE: {topic}", "", *body, ""])


def _write(workspace: Workspace, texts: dict[str, Notice]) -> list[Path]:
    written = []
    for name, (topic, body) in texts.items():
        path = workspace.root / "notices" / name
        if not path.exists():
            with replacing(path) as hidden:
                hidden.write_text(_text(topic, body), encoding="utf-8")
            written.append(path)
    return written


def _notices(entry: Entry) -> Iterator[Notice]:
    content = entry.content
    if entry.kind == "publication":
        if content.get("market_abuse"):
            yield "republication", list(_correction(entry))
        elif content["corrected"] or content.get("relabelled"):
            yield "correction", list(_correction(entry))
        if content["restated"]:
            yield "past error", list(_past_error(entry))
        if content["forced"]:
            opening = f"The publication of {content['date']} went ahead despite these faults. By index date:"
            yield "forced publication", [opening, *(f"  {fault}" for fault in content["forced"])]
    elif entry.kind in ("event", "reversion"):
        yield "divisor change" if content["divisors"] else "data event", list(_event(entry))
    elif entry.kind == "method_change":
        lines = [f"  The var {name} becomes {value}." for name, value in content["vars"].items()]
        lines += [f"  The seed {name} changes." for name in content["seeds"]]
        opening = f"The method changes {_from(entry)} (§4.2). Earlier values stay as they were."
        yield "change of method", [opening, *lines]
    elif entry.kind == "series_state":
        state = "published again" if content["state"] == "live" else content["state"]
        yield f"series {state}", [f"{content['series']} is {state} {_from(entry)}."]


def _correction(entry: Entry) -> Iterator[str]:
    date = entry.content["date"]
    if relabelled := entry.content.get("relabelled"):
        yield f"The files of {', '.join(relabelled)} that were published on {date} had wrong labels."
    if abused := entry.content.get("market_abuse"):
        yield f"The values of index date {', '.join(abused)} rested on suspected market abuse."
        yield f"They are republished on {date}, with the averages that hold them (§5.5). By index date:"
    elif entry.content["corrected"]:
        yield f"Values published on {date} were wrong, and are republished (§5.5). By index date:"
    for old, new in ((Value(*old), Value(*new)) for old, new in entry.content["corrected"]):
        yield (
            f"  {new.series} {new.index_date}: daily {_change(old.daily, new.daily)}, "
            f"28-day average {_change(old.ma28, new.ma28)}"
        )
    yield "Use these files in place of the earlier ones:"
    yield from (f"  {file['name']}" for file in entry.content["files"] if file["version"] > 1)


def _past_error(entry: Entry) -> Iterator[str]:
    yield "These daily values were found wrong after their day of publication. By index date:"
    for series, flight_date, published, corrected in entry.content["restated"]:
        yield f"  {series} {dt.date.fromisoformat(flight_date) + DAY}: {_change(published, corrected)}"
    yield (
        f"They are not republished. From {entry.content['date']}, "
        "28-day averages use the corrected values (§5.5)."
    )


def _event(entry: Entry) -> Iterator[str]:
    verb = "counts in" if entry.content["counted_after"] else "is left out of"
    yield f"The data of {subject_of(entry)} {verb} the indices {_from(entry)} (§6.2)."
    if entry.kind == "reversion":
        yield f"This reverses the event of ledger entry {entry.content['event']}."
    yield (
        "These divisors change from that date (§5.3):" if entry.content["divisors"] else "No divisor changes."
    )
    yield from (
        f"  {series}: {old:.8f} to {new:.8f}" for series, (old, new) in entry.content["divisors"].items()
    )


def _from(entry: Entry) -> str:
    return f"from index date {effective_date(entry) + DAY} (flight date {effective_date(entry)})"


def _change(old: float | None, new: float | None) -> str:
    return f"{rounded(old) or 'none'} to {rounded(new) or 'none'}"
