"""The interface for notebooks. It reads the last complete build, so it works while another is running."""

import datetime as dt
from dataclasses import dataclass
from pathlib import Path

import duckdb
import pandas as pd

from fareindex import sidf
from fareindex.errors import InputError
from fareindex.explain import explain_day, explain_ticket, tables
from fareindex.report import write_report
from fareindex.workspace import Workspace, results


@dataclass(frozen=True)
class WorkspaceReader:
    """What `open_workspace` returns. Each call sees the newest complete build."""

    workspace: Workspace
    target: str = "duckdb"

    def tables(self) -> list[str]:
        """The names that `table` accepts."""
        return tables.names(self.workspace, self.target)

    def table(self, name: str, **equal_to: object) -> pd.DataFrame:
        """A public table, in the order of its key. Keywords keep the rows with those values.

        >>> workspace.table("yields", series="EUEUE", flight_date="2025-05-13", breakdown="carrier")
        """
        relation = tables.relation(self.workspace, name, self.target)
        try:
            for column, value in equal_to.items():
                if column not in relation.columns:
                    raise InputError(
                        f"{name} has no column {column!r}. It has: {', '.join(relation.columns)}."
                    )
                cell = duckdb.ColumnExpression(column)
                wanted = duckdb.ConstantExpression(str(value)).cast(
                    relation.types[relation.columns.index(column)]
                )
                relation = relation.filter(cell.isnull() if value is None else cell == wanted)
            return relation.df()
        except duckdb.ConversionException as error:
            raise InputError(f"{name} cannot be filtered by {equal_to}: {error}") from None

    def explain_ticket(self, ticket_id: str, issue_date: dt.date | str | None = None) -> str:
        """The text of `fareindex explain TICKET_ID`."""
        return explain_ticket(self.workspace, self._fares(), ticket_id, _date(issue_date))

    def explain_day(self, series: str, flight_date: dt.date | str | None = None) -> str:
        """The text of `fareindex explain --series`."""
        return explain_day(self.workspace, self._fares(), series, _date(flight_date))

    def report(self, path: str | Path | None = None) -> Path:
        """Write the HTML report, by default in the workspace, and return its path."""
        return write_report(self.workspace, Path(path) if path else None, self.target)

    def _fares(self) -> results.Results:
        return results.require(self.workspace, "fares", self.target)


def open_workspace(path: str | Path, target: str = "duckdb") -> WorkspaceReader:
    """Open a workspace to read. `target` is the engine that built its results: duckdb or spark."""
    return WorkspaceReader(Workspace.open(Path(path).expanduser()), target)


def read_sidf(path: str | Path) -> pd.DataFrame:
    """Anyone's SIDF file, as the columns index_date, daily and ma28. Its header is in the frame's `attrs`."""
    file = sidf.read(Path(path).expanduser())
    frame = pd.DataFrame(file.rows, columns=list(sidf.Row._fields))
    frame = frame.astype({"index_date": "datetime64[us]", "daily": float, "ma28": float})
    # As text, because pandas writes attrs to Parquet as JSON.
    published_at = f"{file.published_at:%Y-%m-%d %H:%M}"
    frame.attrs = file.labels._asdict() | {"published_at": published_at, "version": file.version}
    return frame


def _date(value: dt.date | str | None) -> dt.date | None:
    if isinstance(value, dt.datetime):
        return value.date()
    try:
        return dt.date.fromisoformat(value) if isinstance(value, str) else value
    except ValueError:
        raise InputError(f"{value!r} is not a date like 2021-04-09.") from None
