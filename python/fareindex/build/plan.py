"""Everything that decides the result of one build."""

import datetime as dt
from dataclasses import asdict, dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from fareindex.build.project import Project
from fareindex.build.records import Records, read_records
from fareindex.errors import InputError
from fareindex.files import digest
from fareindex.workspace import Workspace, deliveries, seeds, settings
from fareindex.workspace.contract import FARE_KINDS
from fareindex.workspace.deliveries import Delivery

EQUITY_VAR_PREFIX = "xal_"


def family_deliveries(log: list[Delivery], family: str) -> list[dict[str, Any]]:
    """The active deliveries that a family (`fares` or `equity`) reads, as a build records them."""
    return [asdict(d) for d in log if d.is_active and (d.kind in FARE_KINDS) == (family == "fares")]


@dataclass(frozen=True)
class Plan:
    workspace: Workspace
    project: Project
    target: str
    as_of: dt.date
    vars: dict[str, Any]
    deliveries: list[Delivery]
    records: dict[str, Records]
    # If so, the caller builds again until the work is done, so a build may stop at the end of a batch.
    is_batched: bool = False

    @classmethod
    def make(
        cls,
        workspace: Workspace,
        target: str = "duckdb",
        overrides: dict[str, Any] | None = None,
        seeds_folder: Path | None = None,
        *,
        root: Path = seeds.PROJECT,
        remembered: bool = True,
        allow_other_vars: bool = False,
    ) -> "Plan":
        """The overrides lie over the workspace's remembered method. Call this while holding its lock."""
        own_seeds = seeds.supplied(workspace if remembered else None, seeds_folder, root)
        project = Project(root, own_seeds, workspace.scratch)
        method = settings.read(workspace) if remembered else settings.Method()
        try:
            values = project.resolve_vars(method.vars)
        except InputError as error:
            raise InputError(f"{workspace.root / settings.FILE}: {error}") from None
        given = overrides or {}
        project.resolve_vars(given, allow_others=allow_other_vars)
        as_of = given.get("as_of") or method.as_of or values["as_of"] or dt.datetime.now(dt.UTC).date()
        try:
            as_of = dt.date.fromisoformat(str(as_of))
        except ValueError:
            raise InputError(f"The var as_of must be a date like 2021-04-09, not {as_of!r}.") from None
        values = {name: value for name, value in (values | given).items() if name != "as_of"}
        if settings.CHANGES in values:
            values[settings.CHANGES] = settings.changes_in(values)
        return cls(
            workspace, project, target, as_of, values, deliveries.read(workspace), read_records(workspace)
        )

    def family_vars(self, family: str) -> dict[str, Any]:
        return {
            name: str(value) if isinstance(value, dt.date) else value
            for name, value in self.vars.items()
            if name in self.project.method_vars and name.startswith(EQUITY_VAR_PREFIX) == (family == "equity")
        }

    @property
    def changed_vars(self) -> dict[str, Any]:
        defaults = self.project.defaults
        return {name: value for name, value in self.vars.items() if defaults.get(name, ...) != value}

    @cached_property
    def pricing_hash(self) -> str:
        return self.project.pricing_hash(self.vars, self.target)

    @property
    def analysis_hash(self) -> str:
        return digest([self.project.analysis_hash(self.vars, self.target), self.records["ticket_days"].rows])

    @property
    def unfinished_file(self) -> Path:
        """It exists while a build has done some of its batches, and holds how many rows are left."""
        return self.workspace.scratch / self.target / "unfinished.json"

    def describe(self, family: str) -> dict[str, Any]:
        """What is saved beside a family's results. Two builds with equal descriptions give equal results."""
        return {
            "family": family,
            "target": self.target,
            "as_of": str(self.as_of) if family == "fares" else None,
            "code_version": self.project.code_version(self.target),
            "vars": self.family_vars(family),
            "own_vars": sorted(self.family_vars(family).keys() & self.changed_vars.keys()),
            "seeds": self.project.seed_hashes,
            "own_seeds": sorted(f"{name}.csv" for name in self.project.own_seeds),
            "deliveries": family_deliveries(self.deliveries, family),
            "records": {name: digest(r.rows) for name, r in self.records.items() if r.family == family},
        }
