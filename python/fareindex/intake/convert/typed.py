"""Queries that turn a table's cells into the stored types."""

from collections.abc import Callable
from dataclasses import replace

import pyarrow as pa

from fareindex.intake.convert import fingerprint, forms, spellings
from fareindex.intake.meaning.match import FROM_PRICE, Cell, Match
from fareindex.intake.table import Source, Table
from fareindex.sql import identifier, literal
from fareindex.workspace.contract import CANCELLATIONS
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
    has_content = _has_content(match, lambda text: text)
    return f"""
        select {_stored(match, values, offsets)} from ({table.sql})
        where if(problem is null, {has_content}, {fail})
    """


def read_rows(source: Source, table: Table, match: Match) -> tuple[str, bool]:
    """The values of any table in their stored types, and whether some rows may be bad.

    Each row also has its `line`, its `raw` text, the `reason` why it is bad, and `has_bad_key`. A time that
    may be a date has `<name>_is_date`, and a row that needs an id has its `other_cells`.
    """
    cells = {
        name: cell if _is_typed(cell) else replace(cell, sql=table.trimmed(cell.sql))
        for name, cell in match.cells.items()
    }
    named = ", ".join(f"{cell.sql} as v_{name}" for name, cell in cells.items())

    def selected(more: str = "") -> str:
        return f"""
            select line, problem, {"raw" if table.has_lines else "null::varchar"} as raw, {named} {more}
            from ({table.sql}) where problem is not null or {_has_content(match, table.trimmed)}
        """

    readings, may_be_bad = _readings(source, table, cells, selected())
    values, offsets, reasons, joins, extras = {}, {}, {}, [], []
    for name, cell in cells.items():
        values[name] = forms.plain(cell.column, f"v_{name}", cell.type)
        offset = forms.plain_offset(f"v_{name}", cell.type)
        is_date = f"strlen(v_{name}::varchar) = 10"
        reasons[name] = f"if(v_{name} is null, '{name} is blank', null)" if cell.column.filled else "null"
        if readings[name]:
            source.connection.register(
                f"odd_{name}", pa.Table.from_pylist([vars(each) for each in readings[name]])
            )
            joins.append(f"left join odd_{name} on v_{name}::varchar = odd_{name}.text")
            values[name] = f"coalesce(odd_{name}.value::{STORED_TYPES[cell.column.form]}, {values[name]})"
            offset = f"if(odd_{name}.text is null, {offset}, odd_{name}.offset::integer)"
            is_date = f"coalesce(odd_{name}.is_date, {is_date})"
            label = cell.column.date_headers[0] if name == "return_local" else name
            reason = f"'{label} ''' || left(odd_{name}.text, 60) || ''' ' || odd_{name}.reason::varchar"
            reasons[name] = f"coalesce({reason}, {reasons[name]})"
        if cell.column.offset_column:
            offsets[cell.column.offset_column] = offset
        if cell.column.may_be_untimed:
            extras.append(f"{is_date} as {name}_is_date")
    has_claims = _settle_currency(source, cells, readings, values, reasons)
    if "transaction" in cells and "price" in cells:
        # Reports give a refund as a negative amount. Its price is never used, and it must still cancel.
        reasons["price"] = f"if({values['transaction']} in {CANCELLATIONS}, null, {reasons['price']})"
    day_first = source.used.get("day_first") == "True"
    rows = selected(
        f", {fingerprint.other_cells(table, match, day_first)} as other_cells" if match.needs_ids else ""
    )
    extras += ["other_cells"] if match.needs_ids else []
    key_reasons = [reasons[name] for name in match.kind.record_key if name in reasons]
    sql = f"""
        select
            {", ".join([_stored(match, values, offsets), *extras])}, line, raw,
            coalesce(problem, {", ".join(reasons.values())}) as reason,
            coalesce({", ".join(["problem", *key_reasons])}) is not null as has_bad_key
        from ({rows}) {" ".join(joins)}
    """
    return sql, may_be_bad or has_claims or any(
        each.reason for column in readings.values() for each in column
    )


def _settle_currency(
    source: Source,
    cells: dict[str, Cell],
    readings: dict[str, list[spellings.Reading]],
    values: dict[str, str],
    reasons: dict[str, str],
) -> bool:
    """Take a missing currency from a price's sign or header, and find the rows where they disagree.

    It amends `values` and `reasons`, and says whether it added a reason.
    """
    claims = []  # each: the amount, the currencies that something says it may be in, and what says so
    for name, cell in cells.items():
        if cell.column.currency_column and any(each.currencies for each in readings[name]):
            claims.append(
                (name, f"odd_{name}.currencies", f"'{name} ''' || left(v_{name}::varchar, 60) || ''''")
            )
        if cell.currencies:
            claims.append((name, str(list(cell.currencies)), literal(f"the header {cell.origin!r}")))
    if not claims or "currency" not in cells:
        return False
    settled = [f"if(len({codes}) = 1, ({codes})[1], null)" for _, codes, _ in claims]
    values["currency"] = currency = f"coalesce({values['currency']}, {', '.join(settled)})"
    faults = [
        f"if(v_{name} is not null and not list_contains({codes}, {currency}), "
        f"{what} || ' does not agree with the currency ' || {currency}, null)"
        for name, codes, what in claims
    ]
    if cells["currency"].origin == FROM_PRICE:
        found = [cells["price"].currencies, *(each.currencies or () for each in readings["price"])]
        source.assume("signed_prices", *(codes[0] for codes in found if len(codes) == 1))
        unsettled = (
            "'price ''' || left(v_price::varchar, 60) || ''' does not settle its currency; give --currency'"
        )
        faults.append(f"if({values['price']} is not null and {currency} is null, {unsettled}, null)")
    reasons["currency"] = f"coalesce({reasons['currency']}, {', '.join(faults)})"
    return True


def _readings(
    source: Source, table: Table, cells: dict[str, Cell], rows: str
) -> tuple[dict[str, list[spellings.Reading]], bool]:
    """Survey the table in one scan, and read its odd spellings. Also say if a row is bad regardless."""
    lists = []
    for name, cell in cells.items():
        value, text = f"v_{name}", f"v_{name}::varchar"
        is_odd = f"problem is null and {forms.plain(cell.column, value, cell.type)} is null"
        lists.append(f"if({is_odd}, {text}, null)")
    amounts = [name for name, cell in cells.items() if cell.column.form in forms.LARGEST]
    for text in (f"v_{name}::varchar" for name in amounts):
        lists.append(f"if(regexp_full_match({text}, '{MARKED}'), if(contains({text}, ','), ',', '.'), null)")
    faults = [
        "problem is not null",
        *(f"v_{name} is null" for name, cell in cells.items() if cell.column.filled),
    ]
    lists.append(f"if({' or '.join(faults)}, 'bad', null)")
    numbered = ", ".join(f"{each} as {identifier(str(index))}" for index, each in enumerate(lists))
    found: list[list[str]] = [[] for _ in lists]
    for index, text in source.connection.execute(f"""
        select distinct index, text
        from (select {numbered} from ({rows}))
        unpivot (text for index in (columns(*)))
    """).fetchall():
        found[int(index)].append(text)
    texts, plain_marks = (
        dict(zip(cells, found, strict=False)),
        dict(zip(amounts, found[len(cells) :], strict=False)),
    )
    has_faults = found[-1]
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


def _has_content(match: Match, trimmed: Callable[[str], str]) -> str:
    """An empty row is no row, whatever constants it is given. One cell is enough to tell for most rows."""
    first, *others = [cell.sql for cell in match.cells.values() if not cell.is_constant] or ["'all constant'"]
    rest = "concat(" + ", ".join([*others, "''"]) + ")"
    return f"({trimmed(first + '::varchar')} <> '' or {trimmed(rest)} <> '')"


def _stored(match: Match, values: dict[str, str], offsets: dict[str, str]) -> str:
    values = values | {
        name: f"coalesce({offset}, {values.get(name, 'null')})" for name, offset in offsets.items()
    }
    if match.received:
        values["received_date"] = match.received.format_map(values)
    return ", ".join(
        f"({values.get(name, 'null')})::{stored} as {identifier(name)}"
        for name, stored in match.kind.stored_columns.items()
    )
