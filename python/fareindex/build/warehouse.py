"""The DuckDB database after a failed build: what a guard found in it, or whether it is itself at fault."""

import re
from contextlib import suppress

import duckdb

from fareindex.build.plan import Plan
from fareindex.errors import printable

# DuckDB checks each block as it reads it, so damage shows at any step of a build, and only in these words.
DAMAGE = re.compile(
    r"Corrupt database file|not a valid DuckDB database|Failure while replaying WAL|Corrupt WAL"
    r"|Could not read enough bytes from file \"[^\n]*warehouse\.duckdb"
)
LISTED_FAULTS = 5


def is_damage(failure: str) -> bool:
    return bool(DAMAGE.search(failure))


def remove(plan: Plan) -> None:
    """It holds nothing that the stored inputs and the ledger do not give."""
    database = plan.workspace.database
    for path in (database.with_name(f"{database.name}.wal"), database):
        path.unlink(missing_ok=True)


def faults(plan: Plan, test: str) -> list[str]:
    """The first rows of a failed data test, if it words them in a column `fault`."""
    with suppress(duckdb.Error), duckdb.connect(plan.workspace.database, read_only=True) as connection:
        if (rows := connection.sql(test)).columns == ["fault"]:
            return [printable(str(fault)) for (fault,) in rows.order("fault").limit(LISTED_FAULTS).fetchall()]
    return []
