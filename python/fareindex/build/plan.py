"""Everything that decides the result of one build."""

import datetime as dt
from dataclasses import asdict, dataclass
from typing import Any

from fareindex.build.project import Project
from fareindex.build.records import Records, read_records
from fareindex.errors import InputError
from fareindex.files import digest
from fareindex.workspace import Workspace, deliveries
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

    @classmethod
    def make(cls, workspace: Workspace, project: Project, target: str, overrides: dict[str, Any]) -> "Plan":
        values = project.resolve_vars(overrides)
        as_of = values.pop("as_of") or dt.datetime.now(dt.UTC).date()
        try:
            as_of = dt.date.fromisoformat(str(as_of))
        except ValueError:
            raise InputError(f"The var as_of must be a date like 2021-04-09, not {as_of!r}.") from None
        return cls(
            workspace, project, target, as_of, values, deliveries.read(workspace), read_records(workspace)
        )

    def family_vars(self, family: str) -> dict[str, Any]:
        return {k: v for k, v in self.vars.items() if k.startswith(EQUITY_VAR_PREFIX) == (family == "equity")}

    @property
    def method(self) -> str:
        """A hash of what applies to every flight date. When it changes, no earlier result is kept."""
        withheld = self.records["withheld_data"].rows
        return digest(
            [self.project.code_version, self.project.seed_hashes, self.family_vars("fares"), withheld]
        )

    def describe(self, family: str) -> dict[str, Any]:
        """What is saved beside a family's results. Two builds with equal descriptions give equal results."""
        return {
            "family": family,
            "target": self.target,
            "as_of": str(self.as_of) if family == "fares" else None,
            "code_version": self.project.code_version,
            "vars": {name: _plain(value) for name, value in self.family_vars(family).items()},
            "seeds": self.project.seed_hashes,
            "deliveries": family_deliveries(self.deliveries, family),
            "records": {name: digest(r.rows) for name, r in self.records.items() if r.family == family},
        }


def _plain(value: Any) -> Any:
    return str(value) if isinstance(value, dt.date) else value
