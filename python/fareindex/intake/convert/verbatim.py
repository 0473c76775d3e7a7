"""The fast way in: a Parquet file that already is what would be stored is copied as it is."""

import hashlib
import string
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.parquet as pq

from fareindex.intake.convert import forms
from fareindex.intake.meaning.match import Match
from fareindex.intake.table import Source, Table
from fareindex.intake.values.limits import MIB
from fareindex.workspace.kinds import STORED_TYPES

# Every engine reads these.
CODECS = {"UNCOMPRESSED", "SNAPPY", "GZIP", "ZSTD"}
SIMPLE = f"{string.ascii_letters}{string.digits}-_:/|".encode()
BATCH_ROWS = 2**17


def has_stored_layout(table: Table, match: Match) -> bool:
    """Whether the file has the contract's names and types, and no other column."""
    own = [header for place, header in enumerate(table.headers) if place not in table.of_path]
    if table.parquet_file is None or match.kind.unique_key or len(match.cells) != len(own):
        return False
    if match.needs_shaping or match.received:
        return False
    for position, header in enumerate(own):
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
    """Whether every value can be stored as it is. Most text is checked once for each distinct value."""
    checks = []
    for cell in match.cells.values():
        is_id = cell.column.name in match.kind.record_key[:1]
        if is_id and table.parquet_file and _has_simple_ids(table.parquet_file, cell.column.name):
            continue
        is_repetitive = cell.type == "varchar" and not is_id
        values = f"select {'distinct' if is_repetitive else ''} {cell.sql} as v from ({table.sql})"
        fault = f"not {forms.is_valid(cell.column, 'v')}" + (" or v is null" if cell.column.filled else "")
        checks.append(f"select bool_or({fault}) from ({values})")
    return not any(source.connection.execute(check).fetchall()[0][0] for check in checks)


def _has_simple_ids(file: Path, name: str) -> bool:
    """A quick proof for the one column that does not repeat: its bytes leave nothing to trim or undo."""
    try:
        with pq.ParquetFile(file) as parquet:
            for batch in parquet.iter_batches(BATCH_ROWS, columns=[name]):
                ids = batch.column(0).cast(pa.string())
                _, ends, content = ids.buffers()
                lengths = np.diff(np.frombuffer(ends, np.int32, len(ids) + 1))
                odd = content.to_pybytes().translate(None, SIMPLE) if content else b""
                if odd or lengths.min() <= len("null"):
                    return False
    except (pa.ArrowException, OSError, ValueError):
        return False
    return True


def copy(file: Path, target: Path) -> str:
    """Copy a file, and give the SHA-256 of what was written."""
    digest = hashlib.sha256()
    with file.open("rb") as stream, target.open("wb") as output:
        while chunk := stream.read(4 * MIB):
            digest.update(chunk)
            output.write(chunk)
    return digest.hexdigest()
