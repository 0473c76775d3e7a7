"""Parquet."""

from pathlib import Path
from urllib.parse import unquote

from fareindex.intake.table import Source, Table, parquet_scan, raw_text
from fareindex.sql import literal


def read(source: Source, file: Path) -> Table:
    scan = parquet_scan(file)
    described = source.connection.execute(f"describe from {scan}").fetchall()
    headers = [name for name, *_ in described]
    cells = [f"#{index + 1} as c{index}" for index in range(len(headers))]
    types = {index: row[1].lower() for index, row in enumerate(described) if row[1] != "VARCHAR"}
    partitions = {name: value for name, value in _partitions(source.path).items() if name not in headers}
    for name, value in partitions.items():
        cells.append(f"{literal(value)} as c{len(headers)}")
        headers.append(name)
    sql = f"""
        select *, {raw_text(len(headers))} as raw
        from (select file_row_number + 1 as line, null::varchar as problem, {", ".join(cells)} from {scan})
    """
    verbatim = None if partitions else file
    return Table("Parquet", headers, sql, unit="row", types=types, decimal_mark=".", parquet_file=verbatim)


def _partitions(path: Path) -> dict[str, str]:
    """The columns that Spark and pandas write as folders, such as `search_date=2021-03-01/`."""
    found = {}
    for folder in path.resolve().parents:
        name, separator, value = folder.name.partition("=")
        if not separator:
            break
        found[unquote(name)] = "" if value == "__HIVE_DEFAULT_PARTITION__" else unquote(value)
    return found
