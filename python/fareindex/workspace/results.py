"""Reading the public tables of the last complete build. This needs neither dbt nor the lock."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from duckdb import DuckDBPyConnection

from fareindex import sql
from fareindex.errors import InputError
from fareindex.workspace import result_files
from fareindex.workspace.integrity import Damage, DamagedError
from fareindex.workspace.layout import Workspace
from fareindex.workspace.scans import scan

FAMILIES = {"fares": "fareindex run", "equity": "fareindex xal"}
TARGETS = ("duckdb", "spark")
BUILD_FILE, METHOD_ARCHIVE = result_files.BUILD_FILE, result_files.METHOD_ARCHIVE
# A large feed's day adds a few tickets to each of hundreds of flight dates. Those are saved as one patch: the
# touched tickets' new rows, and the keys and whole issue dates whose earlier rows they replace.
PATCHED_TABLE = "ticket_outcomes"


@dataclass(frozen=True)
class Results:
    """One build's tables. They stay the same while a later build runs, and when it ends."""

    folder: Path
    # What they were computed from: see Plan.describe.
    inputs: dict[str, Any]
    built_at: str
    # By name: columns (name to type), grain (the key columns) and partition_by. A partitioned table also has
    # partitions (each date's stamp when it was last written), and may have patches.
    tables: dict[str, dict[str, Any]]
    # The warehouse knows these results by this name.
    saved_as: str = ""
    # Higher for each later build.
    stamp: int = 0
    # The version of the time zones that gave the flight dates. Earlier releases did not record it.
    time_zones: str = ""
    # Each file's hash and stamp, by its path in the folder. Earlier releases did not record them.
    files: dict[str, list[str]] = field(default_factory=dict, compare=False, repr=False)

    def query(self, name: str) -> str:
        """A DuckDB query for the table's rows, in no order."""
        table = self.tables[name]
        rows = _scan(partitions_folder(self.folder, name, table), table["columns"], table["partition_by"])
        return self._patched(rows, table) if table.get("patches") else rows

    def sorted_query(self, name: str) -> str:
        return f"{self.query(name)} order by {', '.join(map(sql.identifier, self.tables[name]['grain']))}"

    def connect(self, *names: str) -> DuckDBPyConnection:
        """A new in-memory connection with a view for each named table, or for all of them."""
        connection = sql.connect()
        for name in names or self.tables:
            connection.execute(f"create view {sql.identifier(name)} as {self.query(name)}")
        return connection

    def _patched(self, partitions: str, table: dict[str, Any]) -> str:
        """A row holds unless its day was written whole, or its ticket was replaced, at a later stamp."""
        rows, tickets = [f"select *, null::bigint as stamp from ({partitions})"], []
        issue_dates = ["(null::date, 0::bigint)"]
        for patch in table["patches"]:
            stamp, folder = patch["stamp"], patch_folder(self.folder, patch["stamp"])
            keys = _scan(folder / "tickets", {"ticket_id": "varchar", "issue_date": "date"})
            rows.append(f"select *, {stamp} from ({_scan(folder / 'rows', table['columns'])})")
            tickets.append(f"select *, {stamp} as stamp from ({keys})")
            issue_dates += [f"(date '{day}', {stamp})" for day in patch["issue_dates"]]
        days = ["(null::date, 0::bigint)", *(f"(date '{d}', {n})" for d, n in table["partitions"].items())]
        stamp, issued = "coalesce(saved.stamp, days.stamp)", "coalesce(saved.issue_date, date '1900-01-01')"
        return f"""select * from (
            select saved.* exclude (stamp)
            from ({" union all ".join(rows)}) as saved
            left join (values {", ".join(days)}) as days (day, stamp) on saved.filed_under = days.day
            anti join (values {", ".join(issue_dates)}) as whole (day, stamp)
                on {issued} = whole.day and {stamp} < whole.stamp
            anti join ({" union all ".join(tickets)}) as replaced
                on coalesce(saved.ticket_id, '') = replaced.ticket_id and {issued} = replaced.issue_date
                and {stamp} < replaced.stamp
            where {stamp} >= coalesce(days.stamp, 0)
        )"""


def partitions_folder(folder: Path, name: str, table: dict[str, Any]) -> Path:
    """With patches it has another name, so that whoever reads the files alone cannot miss them unawares."""
    return folder / (f"{name}.before_patches" if table.get("patches") else name)


def patch_folder(folder: Path, stamp: int) -> Path:
    return folder / f"{PATCHED_TABLE}.patches" / str(stamp)


def _scan(folder: Path, columns: dict[str, str], partition_by: str | None = None) -> str:
    files = sorted(folder.rglob("*.parquet"))
    typed = {sql.identifier(column): kind for column, kind in columns.items()}
    if not files:
        return f"select {', '.join(f'null::{kind} as {c}' for c, kind in typed.items())} where false"
    rows = scan(files, partition_by, "date")
    return f"select {', '.join(f'{c}::{kind} as {c}' for c, kind in typed.items())} from ({rows})"


def location(workspace: Workspace, family: str, target: str) -> Path:
    """A symbolic link to the current results."""
    return workspace.results / target / family


def current(
    workspace: Workspace, family: str = "fares", target: str = "duckdb", trust_stamps: bool = True
) -> Results | None:
    """None if there are no results. If any of their files is not as the build left it, a DamagedError."""
    link = location(workspace, family, target)
    folders = [link.resolve()]
    if not link.is_symlink() and not link.is_dir():
        # A copy that skipped the link, as `rsync -r` does, still has the folders that it pointed to.
        folders = [path.parent for path in link.parent.glob(f".{family}-*/{BUILD_FILE}")]
    remedy = f"`{_command(family, target)}` makes the results again."
    records = {}
    for folder in folders:
        if isinstance(record := result_files.read(folder), Damage):
            raise DamagedError([record], remedy)
        records[folder] = record
    if not records:
        return None
    folder = max(records, key=lambda each: (records[each].get("stamp", 0), records[each].get("built_at")))
    if damage := result_files.damage(folder, records[folder], trust_stamps):
        raise DamagedError(damage, remedy)
    return Results(folder, **records[folder])


def if_whole(workspace: Workspace, family: str = "fares", target: str = "duckdb") -> Results | None:
    """For a build, to which damaged results are as good as none."""
    try:
        return current(workspace, family, target)
    except DamagedError:
        return None


def require(workspace: Workspace, family: str = "fares", target: str = "duckdb") -> Results:
    found = current(workspace, family, target)
    if found is None:
        raise InputError(
            f"{workspace.root} has no results yet. Build them with `{_command(family, target)}`."
        )
    return found


def _command(family: str, target: str) -> str:
    return FAMILIES[family] + ("" if target == "duckdb" else f" --target {target}")
