"""Setting bad rows aside, each with the rest of its record."""

from dataclasses import dataclass, field
from pathlib import Path

from fareindex.errors import printable
from fareindex.intake.convert.judge import PartsError
from fareindex.intake.convert.spellings import NO_FARE
from fareindex.intake.convert.typed import LinesNeededError
from fareindex.intake.table import PART, Source, Table
from fareindex.sql import identifier, literal
from fareindex.workspace.contract import KINDS
from fareindex.workspace.kinds import SET_ASIDE, Kind

EXAMPLES = 5


@dataclass(frozen=True)
class SetAside:
    rows: int = 0  # bad rows, and the other rows of their records
    examples: list[str] = field(default_factory=list)


def separate(
    source: Source, table: Table, kind: Kind, rejected: Path, percent: float
) -> tuple[str | None, SetAside]:
    """Write the bad records of the table `typed` to `rejected`, and give a query for their markers.

    A file with too many is refused.
    """
    run = source.connection.execute
    if kind.unique_key:
        _mark_conflicts(source, table, kind)
    # A search that found no fare is set aside too, but is no fault of the file's.
    total, marked, bad = run(f"""
        select
            count(*) filter (reason is distinct from ''), count(*) filter (reason <> ''),
            count(*) filter (reason <> '' and not ends_with(reason, '{NO_FARE}'))
        from typed
    """).fetchall()[0]
    if not marked:
        return None, SetAside()
    if table.has_parts:
        parts = run(f"select distinct line // {PART} from typed where reason <> ''").fetchall()
        raise PartsError({part for (part,) in parts})
    if not table.has_lines:
        raise LinesNeededError
    examples = _examples(source, table, kind)
    if kind.strict or 100 * bad > percent * total:
        limit = "" if kind.strict else f", above the limit of {percent:g}% (--max-bad-percent)"
        raise source.error(
            f"{bad:,} of {total:,} rows are bad{limit}:\n" + "\n".join(f"    {e}" for e in examples)
        )
    if kind.record_key:
        _mark_records(source, table, kind)
    (count,) = run(f"""
        copy (
            select distinct line, reason, left(raw, 2000) as raw from typed where reason <> '' order by all
        ) to {literal(rejected)} (format parquet)
    """).fetchall()[0]
    if not kind.record_key:
        return None, SetAside(count, examples)
    key = [identifier(name) for name in kind.record_key]
    stored = KINDS[kind.name].stored_columns
    values = [f"{identifier(name)}::{stored[name]} as {identifier(name)}" for name in kind.record_key]
    markers = f"""
        select distinct {", ".join(values)}, true as {SET_ASIDE} from typed
        where reason <> '' and {key[0]} is not null order by all
    """
    return markers, SetAside(count, examples)


def _mark_conflicts(source: Source, table: Table, kind: Kind) -> None:
    key = ", ".join(map(identifier, kind.unique_key))
    others = [name for name in kind.stored_columns if name not in kind.unique_key]
    source.connection.execute(f"""
        update typed
        set reason = 'differs from another row for the same {", ".join(kind.unique_key)} ({table.unit}s '
            || coalesce(first_line || ' and ' || last_line, '') || ')'
        from (
            select row({key}) as shared_key, min(line) as first_line, max(line) as last_line
            from typed where reason is null
            group by {key} having count(distinct row({", ".join(map(identifier, others))})) > 1
        )
        where reason is null and row({key}) is not distinct from shared_key
    """)


def _mark_records(source: Source, table: Table, kind: Kind) -> None:
    """Where part of a bad row's key cannot be trusted, every row with its id goes."""
    id_column, *rest = map(identifier, kind.record_key)
    source.connection.execute(f"""
        update typed set reason = 'belongs with the bad row at {table.unit} ' || bad_line
        from (
            select other.rowid as row_id, min(bad.line) as bad_line
            from typed as other
            join (
                select {id_column}, {", ".join(rest)}, has_bad_key, min(line) as line
                from typed where reason is not null group by all
            ) as bad using ({id_column})
            where other.reason is null and (
                bad.has_bad_key or ({" and ".join(f"other.{c} is not distinct from bad.{c}" for c in rest)})
            )
            group by all
        )
        where typed.rowid = row_id
    """)


def _examples(source: Source, table: Table, kind: Kind) -> list[str]:
    label = ", ".join(["null", *(f"{identifier(name)}::varchar" for name in kind.label_columns)])
    found = source.connection.execute(f"""
        select min(line), reason, arg_min(concat_ws(' ', {label}), line), count(distinct line)
        from typed where reason <> '' group by reason order by 1, 2 limit {EXAMPLES}
    """).fetchall()
    return [
        f"{table.unit} {line}{f' ({name})' if name else ''}: "
        + printable(reason)
        + (f" (and {count - 1:,} more like it)" if count > 1 else "")
        for line, reason, name, count in found
    ]
