"""Checking that what was published is intact, and that its recorded inputs still give it (§4.3, §4.4)."""

import datetime as dt
import itertools
from collections.abc import Iterator
from typing import NamedTuple

from fareindex.build.project import Project
from fareindex.errors import FareindexError
from fareindex.files import sha256
from fareindex.oversight.trial import open_trial
from fareindex.progress import Progress, silent
from fareindex.publishing.edition import computed_values
from fareindex.workspace import Workspace, deliveries
from fareindex.workspace.ledger import stages, store
from fareindex.workspace.ledger.calculations import Calculation, get_fingerprints
from fareindex.workspace.ledger.publications import date_of, files_of, values_of
from fareindex.workspace.ledger.store import Entry
from fareindex.workspace.results import Results


class Finding(NamedTuple):
    is_sound: bool
    text: str


def verify(
    workspace: Workspace,
    *,
    first: dt.date | None = None,
    last: dt.date | None = None,
    recompute: bool = True,
    target: str = "duckdb",
    progress: Progress = silent,
) -> Iterator[Finding]:
    """Check every file, and then recompute the publications from `first` to `last`."""
    # Listed before the ledger is read, so that a publication made meanwhile cannot look unrecorded.
    present = {path.name for path in workspace.published.glob("SIDF_*")}
    entries = store.read(workspace)
    publications = store.of_kind(entries, "publication")
    chosen = [e for e in publications if (first or dt.date.min) <= date_of(e) <= (last or dt.date.max)]
    if (first or last) and not chosen:
        raise FareindexError("The ledger has no publication on those dates. `fareindex ledger` lists them.")
    head = f"; the last is sealed {entries[-1].seal}" if entries else ""
    yield Finding(True, f"ledger: {len(entries)} entries, {len(publications)} publications{head}")

    progress("Hashing the published files and the stored inputs ...")
    findings = [*_published_files(workspace, publications, present), *_stored_inputs(workspace, entries)]
    yield from findings
    if recompute and chosen and all(finding.is_sound for finding in findings):
        yield from _recomputed(workspace, chosen, target, progress)


def _published_files(workspace: Workspace, publications: list[Entry], present: set[str]) -> list[Finding]:
    recorded = {file.name: checksum for entry in publications for file, checksum in files_of(entry).items()}
    faults = [f"published/{name} is not in the ledger" for name in sorted(present - recorded.keys())]
    for name, checksum in recorded.items():
        path = workspace.published / name
        if not path.is_file():
            faults.append(f"published/{name} is missing; the next `fareindex publish` restores it")
        elif sha256(path) != checksum:
            faults.append(f"published/{name} was edited; move it away, and `fareindex publish` restores it")
    return _findings(faults, f"published files: {len(recorded)} match their hashes")


def _stored_inputs(workspace: Workspace, entries: list[Entry]) -> list[Finding]:
    """Reading the recorded calculations checks the ledger's objects on the way."""
    stored = {(d.stored_file(workspace), d.stored_sha256): d for d in deliveries.read(workspace)}
    for entry in entries:
        for side in entry.content.keys() & {"calculation", "before", "after"}:
            used = Calculation.from_record(workspace, entry.content[side]).deliveries
            stored |= {(d.stored_file(workspace), d.stored_sha256): d for d in used}
        if entry.kind == "publication":
            get_fingerprints(workspace, entry.content["stages"])
            store.get(workspace, entry.content["labels"])
    faults = [
        f"{path.relative_to(workspace.root)}, the stored copy of {delivery.path}, "
        + ("was edited" if path.is_file() else "is missing")
        for (path, checksum), delivery in stored.items()
        if not path.is_file() or sha256(path) != checksum
    ]
    return _findings(faults, f"stored inputs: {len(stored)} match their hashes")


def _findings(faults: list[str], otherwise: str) -> list[Finding]:
    return [Finding(False, fault) for fault in faults] or [Finding(True, otherwise)]


def _recomputed(
    workspace: Workspace, chosen: list[Entry], target: str, progress: Progress
) -> Iterator[Finding]:
    groups = [
        list(group) for _, group in itertools.groupby(chosen, lambda entry: entry.content["calculation"])
    ]
    with open_trial(workspace, target, progress) as trial:
        for number, group in enumerate(groups, start=1):
            progress(f"Recomputing {date_of(group[0])} (calculation {number} of {len(groups)}) ...")
            calculation = Calculation.from_record(workspace, group[0].content["calculation"])
            # The last starts from nothing, so that a fault in catching up cannot repeat itself unseen.
            results = trial.run(calculation, full_refresh=number == len(groups))
            recomputed = stages.fingerprints(results)
            for entry in group:
                difference = _difference(workspace, entry, results, recomputed)
                text = (
                    f"{date_of(entry)} (entry {entry.number}): {difference or 'every stage and value agrees'}"
                )
                if calculation.code_version != (today := Project.built_in().code_version):
                    text += f"; published with code {calculation.code_version}, recomputed with {today}"
                yield Finding(not difference, text)


def _difference(
    workspace: Workspace, entry: Entry, results: Results, recomputed: stages.Fingerprints
) -> str | None:
    if found := stages.first_difference(get_fingerprints(workspace, entry.content["stages"]), recomputed):
        name, dates = found
        return (
            f"the first stage that differs is {name} (table {stages.STAGES[name].table}), "
            f"on {len(dates)} date(s) from {dates[0]}"
        )
    computed = computed_values(results)
    for value in values_of(entry):
        again = computed.get(value.series, {}).get(value.index_date)
        if not again or not all(
            map(stages.is_same_amount, (value.daily, value.ma28), (again.daily, again.ma28))
        ):
            return (
                "the first stage that differs is publication: "
                f"{value.series} {value.index_date} is not as computed"
            )
    return None
