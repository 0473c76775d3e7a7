"""Running the dbt models of models/additions/settlement on one question, in memory and without dbt."""

import datetime as dt
from collections.abc import Iterable, Mapping
from decimal import Decimal
from typing import Any

import jinja2

from fareindex import sql
from fareindex.build.project import Project
from fareindex.errors import InputError
from fareindex.workspace import Workspace, settings
from fareindex.workspace.results import Results
from fareindex.workspace.seeds import PROJECT

MODELS = PROJECT / "models/additions/settlement"
Record = dict[str, Any]


class Question:
    """The rows of `asked_periods` and `asked_days`, and what the models make of them."""

    def __init__(
        self,
        periods: Iterable[Record],
        days: Mapping[dt.date, Decimal],
        dbt_vars: Mapping[str, float] | None = None,
    ) -> None:
        self._vars = dbt_vars or {}
        self._connection = sql.connect()
        self._made: set[str] = set()
        self._fill("asked_periods", list(periods))
        self._fill("asked_days", [{"flight_date": day, "daily": daily} for day, daily in days.items()])

    def rows(self, model: str) -> list[Record]:
        found = self._connection.sql(f"from {self._ref(model)} order by all")
        return [dict(zip(found.columns, row, strict=True)) for row in found.fetchall()]

    def _ref(self, model: str) -> str:
        if model not in self._made:
            source = (MODELS / f"{model}.sql").read_text(encoding="utf-8")
            template = jinja2.Template(source, undefined=jinja2.StrictUndefined)
            query = template.render(ref=self._ref, var=self._vars.__getitem__)
            self._connection.execute(f"create table {model} as {query}")
            self._made.add(model)
        return model

    def _fill(self, model: str, records: list[Record]) -> None:
        """Values go in as text, which the model's own columns give their types."""
        table = self._ref(model)
        if records:
            cells = ", ".join(
                "(" + ", ".join("null" if cell is None else sql.literal(cell) for cell in each.values()) + ")"
                for each in records
            )
            self._connection.execute(f"insert into {table} ({', '.join(records[0])}) values {cells}")


def vars_in_force(workspace: Workspace, built: Results | None, *names: str) -> dict[str, float]:
    """Those that the last build was given, or else the workspace's own, or else the shipped ones."""
    given = {name: built.inputs["vars"][name] for name in built.inputs.get("own_vars", ())} if built else {}
    values = Project.built_in().defaults | settings.read(workspace).vars | given
    try:
        return {name: float(values[name]) for name in names}
    except (TypeError, ValueError):
        raise InputError(f"The vars {' and '.join(names)} must be numbers.") from None
