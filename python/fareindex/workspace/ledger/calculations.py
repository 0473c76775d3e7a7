"""What a calculation was made from, kept so that it can be made again (§4.4).

The lists that grow with the years are kept in pages. A page is stored once, so a day's record costs little
more than what was new that day.
"""

import datetime as dt
import io
import itertools
import tempfile
import zipfile
from dataclasses import asdict, dataclass, field
from pathlib import Path, PurePosixPath
from typing import Any

from fareindex.workspace import seeds
from fareindex.workspace.deliveries import Delivery
from fareindex.workspace.layout import Workspace
from fareindex.workspace.ledger import store
from fareindex.workspace.ledger.decisions import Decisions
from fareindex.workspace.ledger.stages import Fingerprints
from fareindex.workspace.results import METHOD_ARCHIVE, Results

DELIVERIES_PER_PAGE = 32


@dataclass(frozen=True)
class Calculation:
    as_of: dt.date
    target: str
    code_version: str
    vars: dict[str, Any]
    seed_hashes: dict[str, str]
    method: bytes  # a zip of the code and the seeds
    deliveries: list[Delivery]
    divisor_changes: list[Any]
    withheld_data: list[Any]
    time_zones: str = ""
    abusive_records: list[Any] = field(default_factory=list)

    @classmethod
    def of(cls, results: Results, decisions: Decisions) -> "Calculation":
        inputs = results.inputs
        return cls(
            dt.date.fromisoformat(inputs["as_of"]),
            inputs["target"],
            inputs["code_version"],
            inputs["vars"],
            inputs["seeds"],
            _without_profiles((results.folder / METHOD_ARCHIVE).read_bytes()),
            [Delivery(**delivery) for delivery in inputs["deliveries"]],
            decisions.divisor_changes(),
            decisions.withheld_data(),
            results.time_zones,
            decisions.abusive_records(),
        )

    @classmethod
    def from_record(cls, workspace: Workspace, record: dict[str, Any]) -> "Calculation":
        pages = store.get(workspace, record["deliveries"])
        read = {
            "as_of": dt.date.fromisoformat(record["as_of"]),
            "method": store.get_bytes(workspace, record["method"]),
            "deliveries": [Delivery(**item) for page in pages for item in store.get(workspace, page)],
        }
        return cls(**record | read)

    def record(self, workspace: Workspace) -> dict[str, Any]:
        """Store the large parts as objects, and return what an entry needs to find them."""
        pages = [
            store.put(
                workspace, [asdict(item) for item in self.deliveries[start : start + DELIVERIES_PER_PAGE]]
            )
            for start in range(0, len(self.deliveries), DELIVERIES_PER_PAGE)
        ]
        return vars(self) | {
            "method": store.put_bytes(workspace, self.method, ".zip"),
            "deliveries": store.put(workspace, pages),
        }

    def seed_files(self) -> dict[str, bytes]:
        """Each seed's content, by its file's name."""
        with zipfile.ZipFile(io.BytesIO(self.method)) as archive:
            return {PurePosixPath(name).name: archive.read(name) for name in self.seed_hashes}

    def seed_rows(self, name: str) -> list[dict[str, str]]:
        with tempfile.TemporaryDirectory() as folder:
            (Path(folder) / f"{name}.csv").write_bytes(self.seed_files()[f"{name}.csv"])
            return seeds.rows(name, folder=Path(folder))


def _without_profiles(method: bytes) -> bytes:
    """The results of an earlier release hold dbt's profiles, which may hold a password."""
    with zipfile.ZipFile(io.BytesIO(method)) as old:
        members = [member for member in old.infolist() if not member.filename.startswith("profiles/")]
        if len(members) == len(old.infolist()):
            return method
        with zipfile.ZipFile(new := io.BytesIO(), "w") as archive:
            for member in members:
                archive.writestr(member, old.read(member))
    return new.getvalue()


def put_fingerprints(workspace: Workspace, fingerprints: Fingerprints) -> str:
    months = itertools.groupby(fingerprints.items(), key=lambda item: item[0][:7])
    return store.put(workspace, [store.put(workspace, dict(days)) for _, days in months])


def get_fingerprints(workspace: Workspace, name: str) -> Fingerprints:
    pages = (store.get(workspace, page) for page in store.get(workspace, name))
    return {date: stages for page in pages for date, stages in page.items()}
