"""The interface for notebooks. It reads the last complete build, so it works while another is running."""

import datetime as dt
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

import pandas as pd

from fareindex import sidf
from fareindex.errors import InputError
from fareindex.explain import changes, explain_change, explain_day, explain_ticket, movement, tables
from fareindex.explain.filters import Filter
from fareindex.explain.series import find
from fareindex.report import write_report
from fareindex.settlement import hedging, page, prices
from fareindex.settlement.figures import rows
from fareindex.workspace import Workspace, results

Day = dt.date | str | None
Period = Day | int


@dataclass(frozen=True)
class WorkspaceReader:
    """What `open_workspace` returns. Each call sees the newest complete build."""

    workspace: Workspace
    target: str = "duckdb"

    def tables(self) -> list[str]:
        """The names that `table` accepts."""
        return tables.names(self.workspace, self.target)

    def table(
        self,
        name: str,
        *,
        start: Day = None,
        end: Day = None,
        date_column: str | None = None,
        base: Period = None,
        **equal_to: object,
    ) -> pd.DataFrame:
        """A public table, in the order of its key.

        A keyword keeps the rows with that value, or with any in a list. `start` and `end` keep a range of
        flight dates, both included, unless the table has none or `date_column` names another column.
        `base` sets price_indices to 100 in a period, such as 2025, "2025-03" or "2025-03..2025-05".

        >>> workspace.table("yields", series=["EUEUE", "NANAE"], start="2025-05-01", breakdown="carrier")
        """
        wanted = Filter(equal_to, _date(start), _date(end), date_column)
        return tables.filtered(self.workspace, name, wanted, self.target, _period(base)).df()

    def attribution(
        self,
        series: str | Iterable[str] | None = None,
        start: Day = None,
        end: Day = None,
        *,
        month: Day = None,
    ) -> pd.DataFrame:
        """Each series' change between two flight dates, or a month's mean against the month before's.

        It has the columns of the table `attribution`. Without `series`, all that have both values are given.
        """
        return self._compared("attribution", series, _comparison(start, end, month))

    def attribution_drivers(
        self,
        series: str | Iterable[str] | None = None,
        start: Day = None,
        end: Day = None,
        *,
        month: Day = None,
    ) -> pd.DataFrame:
        """The routes and carriers that did most to the same change."""
        return self._compared("attribution_drivers", series, _comparison(start, end, month))

    def explain_ticket(self, ticket_id: str, issue_date: Day = None) -> str:
        """The text of `fareindex explain TICKET_ID`."""
        return explain_ticket(self.workspace, self._fares(), ticket_id, _date(issue_date))

    def explain_day(self, series: str, flight_date: Day = None) -> str:
        """The text of `fareindex explain --series`."""
        return explain_day(self.workspace, self._fares(), series, _date(flight_date))

    def explain_change(self, series: str, start: Day = None, end: Day = None, *, month: Day = None) -> str:
        """The text of `fareindex explain --series` with `--from` and `--to`, or with `--month`."""
        return explain_change(self._fares(), series, _comparison(start, end, month))

    def report(self, path: str | Path | None = None, *, base: Period = None) -> Path:
        """Write the HTML report, by default in the workspace, and return its path. See `table` for `base`."""
        return write_report(self.workspace, Path(path) if path else None, self.target, base=_period(base))

    def settle(
        self,
        series: str,
        start: Day = None,
        end: Day = None,
        *,
        month: Day = None,
        provisional: bool = False,
        known_on: Day = None,
        agreed_price: prices.Amount = None,
        quantity: prices.Amount = None,
    ) -> prices.Settlement:
        """The answer of `fareindex settle`, for the flight dates from `start` to `end`, or for a month.

        >>> workspace.settle("EUEUE", month="2025-05", agreed_price="0.14", quantity=5_000_000).payoff
        """
        return prices.settle(
            self.workspace,
            series,
            prices.period_of(_date(start), _date(end), month),
            provisional=provisional,
            known_on=_date(known_on),
            agreed_price=agreed_price,
            quantity=quantity,
            target=self.target,
        )

    def hedge(
        self,
        series: str,
        figures: str | Path | pd.DataFrame,
        *,
        built: bool = False,
        output: str | Path | None = None,
        week_ending: bool | None = None,
        day_first: bool | None = None,
        decimal_mark: str | None = None,
        encoding: str | None = None,
        sheet: str | None = None,
    ) -> hedging.HedgeTest:
        """The answer of `fareindex hedge`, for a file or a frame of your own figures. `output` draws it."""
        if decimal_mark not in (None, ".", ","):
            raise InputError(f"decimal_mark is '.' or ',', not {decimal_mark!r}.")
        if isinstance(figures, pd.DataFrame):
            path, content = Path("the frame"), figures.to_csv(index=any(figures.index.names))
        else:
            path, content = Path(figures).expanduser(), None
        own = rows.read(
            path,
            content,
            week_ending=week_ending,
            day_first=day_first,
            decimal_mark=decimal_mark,
            encoding=encoding,
            sheet=sheet,
        )
        test = hedging.hedge(self.workspace, series, own, built=built, target=self.target)
        if output:
            page.write_page(self.workspace, test, Path(output))
        return test

    def _compared(
        self, name: str, series: str | Iterable[str] | None, comparison: changes.Comparison
    ) -> pd.DataFrame:
        built = self._fares()
        if series is None:
            connection = changes.connect(built, [comparison])
        else:
            codes = [series] if isinstance(series, str) else series
            connection = movement.attribute(built, [find(built, code) for code in codes], comparison)
        with connection:
            if not connection.sql("from attribution").fetchall():
                raise InputError(f"No series has a value on both sides of {comparison.period}.")
            return connection.sql(f"from {name} order by all").df()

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


def _comparison(start: Day, end: Day, month: Day) -> changes.Comparison:
    first, last = _date(start), _date(end)
    if first and last and not month:
        return changes.between(first, last)
    if month and not (first or last):
        return changes.month(month)
    raise InputError("Give either start and end, or month.")


def _period(value: Period) -> str | None:
    return None if value is None else str(_date(value) if isinstance(value, dt.date) else value)


def _date(value: Day) -> dt.date | None:
    if isinstance(value, dt.datetime):
        return value.date()
    try:
        return dt.date.fromisoformat(value) if isinstance(value, str) else value
    except ValueError:
        raise InputError(f"{value!r} is not a date like 2021-04-09.") from None
