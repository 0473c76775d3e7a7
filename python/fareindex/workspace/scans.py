"""Reading the workspace's own Parquet files, whatever the folders above it are named."""

from collections.abc import Iterable
from pathlib import Path

from fareindex import sql


def scan(files: Iterable[Path], partition_by: str | None = None, kind: str = "varchar") -> str:
    """A DuckDB query of the files. With `partition_by`, each one's own folder, `column=value`, adds a column.

    DuckDB's hive_partitioning would take a column from every such folder in the path. A filter on the
    added column passes over files just the same, as long as it is a `try_cast` of an explicit `filename`.
    """
    read = f"read_parquet([{', '.join(map(sql.file_literal, files))}], hive_partitioning = false"
    if not partition_by:
        return f"select * from {read})"
    value = f"try_cast(regexp_extract(filename, '=([^/]*)/[^/]*$', 1) as {kind})"
    added = f"{value} as {sql.identifier(partition_by)}"
    return f"select * exclude (filename), {added} from {read}, filename = true)"
