"""Warnings about values that can be read, but are probably not what the user meant."""

import duckdb

from fareindex.intake.readers.table import Source
from fareindex.intake.readers.text import ASSUMED
from fareindex.sql import identifier
from fareindex.workspace.kinds import Kind


def review(source: Source, kind: Kind, stored: duckdb.DuckDBPyRelation) -> None:
    # Each suspicion: a column, what is wrong with a value in it, and the warning.
    suspicions = [
        (
            column.name,
            f"length(v) <> {column.length}",
            "{name} has {count:,} values that are not IATA codes, such as {value!r}.",
        )
        for column in kind.columns
        if column.length
    ]
    suspicions += [
        (
            name,
            "v is null",
            "{count:,} rows have no {name}. If they continue the trip above them, fill it in, "
            "or that trip looks shorter than it is.",
        )
        for name in kind.record_key[:1]
    ]
    if source.used.pop(ASSUMED, None):
        guessed = (
            "it is not Unicode, so it was read as cp1252. If {name} {value!r} is wrong, give --encoding."
        )
        texts = [name for name, stored_type in kind.stored_columns.items() if stored_type == "varchar"]
        suspicions += [(name, "strlen(v) > length(v)", guessed) for name in texts]
    for name, condition, warning in suspicions:
        if name in stored.columns:
            values = stored.project(f"{identifier(name)} as v").filter(condition)
            count, value = values.aggregate("count(*), left(min(v), 60)").fetchall()[0]
            if count:
                source.warn(warning.format(name=name, count=count, value=value))
