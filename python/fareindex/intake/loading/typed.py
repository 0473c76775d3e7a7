"""Queries that turn a table's cells into the stored types."""

import pyarrow as pa

from fareindex.intake.loading import forms, spellings
from fareindex.intake.loading.columns import Cell, Match
from fareindex.intake.readers.table import Source, Table, trimmed
from fareindex.sql import identifier, literal
from fareindex.workspace.kinds import STORED_TYPES

NOT_PLAIN = "not plainly written"
MARKED = r"\d+[.,](\d\d?|\d{4,})"  # a number whose point or comma can only be a decimal mark


class LinesNeededError(Exception):
    """Something is wrong in a natively read CSV, and saying where takes reading it row by row."""


def plain_rows(table: Table, match: Match) -> str:
    """The stored rows of a clean table, in one scan. The query fails at the first value that is not plain."""
    fail = f"error({literal(NOT_PLAIN)})"
    values, offsets = {}, {}
    for name, cell in match.cells.items():
        blank = fail if cell.column.filled else f"if(coalesce({cell.sql}::varchar, '') = '', null, {fail})"
        values[name] = f"coalesce({forms.plain(cell.column, cell.sql, cell.type)}, {blank})"
        if cell.column.offset_column:
            offsets[cell.column.offset_column] = forms.plain_offset(cell.sql, cell.type)
    return f"""
        select {_stored(match, values, offsets)} from ({table.sql})
        where if(problem is null, {_has_content(match, trim=False)}, {fail})
    """


def read_rows(source: Source, table: Table, match: Match) -> tuple[str, bool]:
    """The stored rows of any table, and whether some may be bad.

    Each row also has its `line`, its `raw` text, the `reason` why it is bad, and `has_bad_key`.
    """
    cells = {
        name: Cell(cell.column, cell.sql if _is_typed(cell) else trimmed(cell.sql), cell.origin, cell.type)
        for name, cell in match.cells.items()
    }
    named = ", ".join(f"{cell.sql} as v_{name}" for name, cell in cells.items())
    rows = f"""
        select line, problem, raw, {named} from ({table.sql})
        where problem is not null or {_has_content(match, trim=True)}
    """
    readings, may_be_bad = _readings(source, table, cells, rows)
    values, offsets, reasons, joins = {}, {}, {}, []
    for name, cell in cells.items():
        values[name] = forms.plain(cell.column, f"v_{name}", cell.type)
        offset = forms.plain_offset(f"v_{name}", cell.type)
        reasons[name] = f"if(v_{name} is null, '{name} is blank', null)" if cell.column.filled else "null"
        if readings[name]:
            source.connection.register(
                f"odd_{name}", pa.Table.from_pylist([vars(each) for each in readings[name]])
            )
            joins.append(f"left join odd_{name} on v_{name}::varchar = odd_{name}.text")
            values[name] = f"coalesce(odd_{name}.value::{STORED_TYPES[cell.column.form]}, {values[name]})"
            offset = f"if(odd_{name}.text is null, {offset}, odd_{name}.offset::integer)"
            reason = f"'{name} ''' || left(odd_{name}.text, 60) || ''' ' || odd_{name}.reason::varchar"
            reasons[name] = f"coalesce({reason}, {reasons[name]})"
        if cell.column.offset_column:
            offsets[cell.column.offset_column] = offset
    key_reasons = [reasons[name] for name in match.kind.record_key if name in reasons]
    sql = f"""
        select
            {_stored(match, values, offsets)}, line, raw,
            coalesce(problem, {", ".join(reasons.values())}) as reason,
            coalesce({", ".join(["problem", *key_reasons])}) is not null as has_bad_key
        from ({rows}) {" ".join(joins)}
    """
    return sql, may_be_bad or any(each.reason for column in readings.values() for each in column)


def _readings(
    source: Source, table: Table, cells: dict[str, Cell], rows: str
) -> tuple[dict[str, list[spellings.Reading]], bool]:
    """Survey the table in one scan, and read its odd spellings. Also say if a row is bad regardless."""
    odd, marks = [], []
    for name, cell in cells.items():
        value, text = f"v_{name}", f"v_{name}::varchar"
        plain = forms.plain(cell.column, value, cell.type)
        is_odd = f"problem is null and {value} is not null and {plain} is null"
        odd.append(f"{identifier(name)}: coalesce(list(distinct {text}) filter ({is_odd}), [])")
        mark = f"if(contains({text}, ','), ',', '.')"
        is_marked = f"regexp_full_match({text}, '{MARKED}')" if cell.column.form in forms.LARGEST else "false"
        marks.append(f"{identifier(name)}: coalesce(list(distinct {mark}) filter ({is_marked}), [])")
    faults = [
        "problem is not null",
        *(f"v_{name} is null" for name, cell in cells.items() if cell.column.filled),
    ]
    texts, plain_marks, has_faults = source.connection.execute(
        f"select {{{', '.join(odd)}}}, {{{', '.join(marks)}}}, bool_or({' or '.join(faults)}) from ({rows})"
    ).fetchall()[0]
    try:
        columns = [cell.column for cell in cells.values()]
        return spellings.read_all(source, table, columns, texts, plain_marks), bool(has_faults)
    except spellings.RefusalError as refusal:
        if not table.has_lines:
            raise LinesNeededError from None
        query = f"select min(line) from ({rows}) where v_{refusal.column}::varchar = ?"
        line = source.connection.execute(query, [refusal.text]).fetchall()[0][0]
        raise source.error(f"{table.unit} {line}: {refusal}") from None


def _is_typed(cell: Cell) -> bool:
    return cell.type != "varchar" and forms.is_castable(cell.column, cell.type)


def _has_content(match: Match, trim: bool) -> str:
    """An empty row is no row, whatever constants it is given."""
    cells = [cell.sql for cell in match.cells.values() if not cell.sql.startswith("'")]
    return "(" + " or ".join(f"{trimmed(cell) if trim else cell + '::varchar'} <> ''" for cell in cells) + ")"


def _stored(match: Match, values: dict[str, str], offsets: dict[str, str]) -> str:
    values = values | {
        name: f"coalesce({offset}, {values.get(name, 'null')})" for name, offset in offsets.items()
    }
    return ", ".join(
        f"({values.get(name, 'null')})::{stored} as {identifier(name)}"
        for name, stored in match.kind.stored_columns.items()
    )
