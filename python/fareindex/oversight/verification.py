"""Checking that what was published is intact, and that its recorded inputs still give it (§4.3, §4.4)."""

import datetime as dt
import itertools
from collections.abc import Iterator
from typing import Literal, NamedTuple

from fareindex.build.project import Project
from fareindex.errors import FareindexError
from fareindex.files import sha256
from fareindex.oversight.trial import open_trial
from fareindex.progress import Progress, silent
from fareindex.publishing.edition import computed_values
from fareindex.workspace import Workspace, deliveries
from fareindex.workspace import results as stored_results
from fareindex.workspace.integrity import DamagedError
from fareindex.workspace.ledger import prices, stages, store
from fareindex.workspace.ledger.calculations import Calculation, get_fingerprints
from fareindex.workspace.ledger.publications import Value, date_of, files_of, values_of
from fareindex.workspace.ledger.store import Entry
from fareindex.workspace.results import Results

COUNTS = "eligibility"


class Ledger(NamedTuple):
    entries: int
    publications: int
    seal: str | None
    is_sound: bool = True


class Hashes(NamedTuple):
    """A group of files that all match their hashes."""

    what: str
    files: int
    is_sound: bool = True


class Fault(NamedTuple):
    kind: Literal[
        "unrecorded", "lost file", "edited file", "lost input", "edited input", "lost prices", "edited prices"
    ]
    path: str  # within the workspace
    source: str | None = None  # where a stored input was loaded from
    is_sound: bool = False


class DamagedResults(NamedTuple):
    error: DamagedError
    is_sound: bool = False


class Recomputed(NamedTuple):
    date: dt.date
    entry: int
    # The first stage that differs, with its dates; and the first published value that does.
    stage: tuple[str, list[str]] | None
    value: Value | None
    published_with: str
    recomputed_with: str
    # Whether the counts of tickets by outcome differ, and nothing that is computed from the tickets does.
    differs_only_in_counts: bool = False
    # The time zones that it was published with, and those of today.
    time_zones: tuple[str, str] = ("", "")

    @property
    def is_sound(self) -> bool:
        """Another release may file a ticket that enters no value under another heading."""
        is_refiled = self.differs_only_in_counts and self.published_with != self.recomputed_with
        return not self.value and (not self.stage or is_refiled)


Finding = Ledger | Hashes | Fault | DamagedResults | Recomputed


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
    yield Ledger(len(entries), len(publications), entries[-1].seal if entries else None)

    progress("Hashing the published files, the stored inputs and the results ...")
    findings = [*_published_files(workspace, publications, present), *_stored_inputs(workspace, entries)]
    findings += [
        Fault("edited prices" if path.is_file() else "lost prices", str(path.relative_to(workspace.root)))
        for path in prices.damaged(workspace, entries)
    ]
    findings += _results(workspace)
    yield from findings
    if recompute and chosen and all(finding.is_sound for finding in findings):
        yield from _recomputed(workspace, chosen, target, progress)


def _published_files(workspace: Workspace, publications: list[Entry], present: set[str]) -> list[Finding]:
    recorded = {file.name: checksum for entry in publications for file, checksum in files_of(entry).items()}
    faults = [Fault("unrecorded", f"published/{name}") for name in sorted(present - recorded.keys())]
    for name, checksum in recorded.items():
        path = workspace.published / name
        if not path.is_file():
            faults.append(Fault("lost file", f"published/{name}"))
        elif sha256(path) != checksum:
            faults.append(Fault("edited file", f"published/{name}"))
    return [*faults] or [Hashes("published files", len(recorded))]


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
        Fault(
            "edited input" if path.is_file() else "lost input",
            str(path.relative_to(workspace.root)),
            delivery.path,
        )
        for (path, checksum), delivery in stored.items()
        if not path.is_file() or sha256(path) != checksum
    ]
    return [*faults] or [Hashes("stored inputs", len(stored))]


def _results(workspace: Workspace) -> Iterator[Finding]:
    for family, target in itertools.product(stored_results.FAMILIES, stored_results.TARGETS):
        try:
            built = stored_results.current(workspace, family, target, trust_stamps=False)
        except DamagedError as error:
            yield DamagedResults(error)
        else:
            if built and built.files:
                yield Hashes(f"files of results/{target}/{family}", len(built.files))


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
                recorded = get_fingerprints(workspace, entry.content["stages"])
                difference = stages.first_difference(recorded, recomputed)
                others = {
                    day: {k: v for k, v in found.items() if k != COUNTS} for day, found in recorded.items()
                }
                yield Recomputed(
                    date_of(entry),
                    entry.number,
                    difference,
                    _first_wrong_value(entry, results),
                    calculation.code_version,
                    Project.built_in().code_version(calculation.target),
                    bool(difference) and not stages.first_difference(others, recomputed),
                    (calculation.time_zones, results.time_zones),
                )


def _first_wrong_value(entry: Entry, results: Results) -> Value | None:
    computed = computed_values(results)
    for value in values_of(entry):
        again = computed.get(value.series, {}).get(value.index_date)
        if not again or not all(
            map(stages.is_same_amount, (value.daily, value.ma28), (again.daily, again.ma28))
        ):
            return value
    return None
