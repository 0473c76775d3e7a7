"""Parquet."""

from pathlib import Path
from urllib.parse import unquote

import pyarrow.parquet as pq

from fareindex.intake.table import Source, Table, parquet_scan, raw_text
from fareindex.sql import literal


def read(source: Source, file: Path) -> Table:
    scan = parquet_scan(file)
    described = source.connection.execute(f"describe from {scan}").fetchall()
    headers = [name for name, *_ in described]
    types = {index: row[1].lower() for index, row in enumerate(described) if row[1] != "VARCHAR"}
    zoned = _in_own_zones(file) if "timestamp with time zone" in types.values() else {}
    types = {index: type for index, type in types.items() if index not in zoned}
    cells = [f"{zoned.get(index, f'#{index + 1}')} as c{index}" for index in range(len(headers))]
    partitions = {name: value for name, value in _partitions(source.path).items() if name not in headers}
    for name, value in partitions.items():
        cells.append(f"{literal(value)} as c{len(headers)}")
        headers.append(name)
    sql = f"""
        select *, {raw_text(len(headers))} as raw
        from (select file_row_number + 1 as line, null::varchar as problem, {", ".join(cells)} from {scan})
    """
    verbatim = None if partitions or zoned else file
    return Table("Parquet", headers, sql, unit="row", types=types, decimal_mark=".", parquet_file=verbatim)


def _in_own_zones(file: Path) -> dict[int, str]:
    """Times as their writer saw them, with their offset. DuckDB gives UTC, which can be the day before."""
    cells = {}
    for index, column in enumerate(pq.read_schema(file)):
        if (zone := getattr(column.type, "tz", None) or "UTC") != "UTC":
            utc, local = (f"timezone({literal(each)}, #{index + 1})" for each in ("UTC", zone))
            local = f"({utc} + {literal(zone.lstrip('+'))}::interval)" if zone[0] in "+-" else local
            east = f"date_diff('minute', {utc}, {local})"
            offset = f"printf('%s%02d:%02d', if({east} < 0, '-', '+'), abs({east}) // 60, abs({east}) % 60)"
            cells[index] = f"{local}::varchar || {offset}"
    return cells


def _partitions(path: Path) -> dict[str, str]:
    """The columns that Spark and pandas write as folders, such as `search_date=2021-03-01/`."""
    found = {}
    for folder in path.resolve().parents:
        name, separator, value = folder.name.partition("=")
        if not separator:
            break
        found[unquote(name)] = "" if value == "__HIVE_DEFAULT_PARTITION__" else unquote(value)
    return found
