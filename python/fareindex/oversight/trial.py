"""Running the real pipeline on chosen inputs, in a temporary workspace that leaves the real one alone."""

import contextlib
import shutil
import uuid
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from filelock import FileLock

from fareindex.build.project import Project
from fareindex.build.runner import build
from fareindex.errors import BusyError
from fareindex.progress import Progress
from fareindex.workspace import Workspace, deliveries, seeds
from fareindex.workspace.contract import FARE_KINDS
from fareindex.workspace.deliveries import Delivery
from fareindex.workspace.ledger import store
from fareindex.workspace.ledger.calculations import Calculation
from fareindex.workspace.results import Results


@dataclass(frozen=True)
class Trial:
    workspace: Workspace
    target: str
    progress: Progress

    def _use(self, active: list[Delivery]) -> None:
        """Count these deliveries only. Earlier ones stay listed, so that a build can undo their part."""
        wanted = {delivery.delivery_id for delivery in active}
        others = [d for d in deliveries.read(self.workspace) if d.delivery_id not in wanted]
        deliveries.write(self.workspace, [*active, *(d.withdrawn("not in this trial") for d in others)])

    def run(
        self,
        calculation: Calculation,
        *,
        baseline: Sequence[Any] = (),
        ticket_days: Sequence[Any] = (),
        full_refresh: bool = False,
    ) -> Results:
        """Make the calculation with today's code. The results last until the trial ends, or runs again."""
        self._use(calculation.deliveries)
        shutil.rmtree(self.workspace.ledger, ignore_errors=True)
        premise = {
            "divisor_changes": calculation.divisor_changes,
            "withheld_data": calculation.withheld_data,
            "abusive_records": calculation.abusive_records,
            "baseline_values": baseline,
            "ticket_days": ticket_days,
        }
        store.append(self.workspace, "premise", premise)
        known = Project.built_in().resolve_vars({})
        return build(
            self.workspace,
            as_of=calculation.as_of,
            dbt_vars={name: value for name, value in calculation.vars.items() if name in known},
            seeds=self._seeds(calculation),
            target=self.target,
            remembered=False,
            full_refresh=full_refresh,
            progress=self.progress,
        )

    def _seeds(self, calculation: Calculation) -> Path | None:
        """A folder of the calculation's seeds that differ from today's, if any do."""
        folder = self.workspace.root / "seeds"
        shutil.rmtree(folder, ignore_errors=True)
        todays = {path.name: path for path in seeds.built_in().values()}
        for name, content in calculation.seed_files().items():
            if name in todays and todays[name].read_bytes() != content:
                folder.mkdir(exist_ok=True)
                (folder / name).write_bytes(content)
        return folder if folder.exists() else None


@contextlib.contextmanager
def open_trial(workspace: Workspace, target: str, progress: Progress) -> Iterator[Trial]:
    """A trial needs no lock on the workspace, since stored inputs never change. The daily job can go on."""
    folder = workspace.scratch / "trials"
    folder.mkdir(parents=True, exist_ok=True)
    with contextlib.ExitStack() as stack:
        with FileLock(folder / ".lock"):
            _remove_abandoned(folder)
            temporary = Workspace.create(folder / uuid.uuid4().hex)
            stack.enter_context(temporary.lock())
        stack.callback(shutil.rmtree, temporary.root, ignore_errors=True)
        temporary.inputs.mkdir()
        for kind in FARE_KINDS:
            (temporary.inputs / kind).symlink_to(workspace.inputs / kind)
        yield Trial(temporary, target, progress)


def _remove_abandoned(folder: Path) -> None:
    for path in filter(Path.is_dir, folder.iterdir()):
        with contextlib.suppress(BusyError, FileNotFoundError), Workspace(path).lock():
            shutil.rmtree(path, ignore_errors=True)
