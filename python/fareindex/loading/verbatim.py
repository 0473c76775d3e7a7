"""The fast way in: a Parquet file that already is what would be stored is copied as it is."""

import hashlib
from pathlib import Path

import pyarrow as pa
import pyarrow.parquet as pq

from fareindex.kinds import STORED_TYPES
from fareindex.loading import forms
from fareindex.loading.columns import Match
from fareindex.readers.limits import MIB
from fareindex.readers.table import Source, Table

# Every engine reads these.
CODECS = {"UNCOMPRESSED", "SNAPPY", "GZIP", "ZSTD"}


def has_stored_layout(table: Table, match: Match) -> bool:
    """Whether the file has the contract's names and types, and no other column."""
    if table.parquet_file is None or match.kind.unique_key or len(match.cells) != len(table.headers):
        return False
    for position, header in enumerate(table.headers):
        cell = match.cells.get(header)
        if not cell or cell.sql != f"c{position}" or cell.type != STORED_TYPES[cell.column.form]:
            return False
    try:
        metadata = pq.read_metadata(table.parquet_file)
        units = {
            each.type.unit for each in metadata.schema.to_arrow_schema() if pa.types.is_timestamp(each.type)
        }
    except (pa.ArrowException, OSError, ValueError):
        return False
    return (
        units <= {"us"}
        and metadata.num_row_groups > 0
        and metadata.row_group(0).column(0).compression in CODECS
    )


def is_clean(source: Source, table: Table, match: Match) -> bool:
    """Whether every value can be stored as it is."""
    faults = [f"not {forms.is_valid(cell.column, cell.sql)}" for cell in match.cells.values()]
    faults += [f"{cell.sql} is null" for cell in match.cells.values() if cell.column.filled]
    counts = ", ".join(f"bool_or({fault})" for fault in faults)
    return not any(source.connection.execute(f"select {counts} from ({table.sql})").fetchall()[0])


def copy(file: Path, target: Path) -> str:
    """Copy a file, and give the SHA-256 of what was written."""
    digest = hashlib.sha256()
    with file.open("rb") as stream, target.open("wb") as output:
        while chunk := stream.read(4 * MIB):
            digest.update(chunk)
            output.write(chunk)
    return digest.hexdigest()
