"""Tables that keep their fares folded: across their headers, or as JSON inside a cell."""

import json
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace

from fareindex.intake.formats import json_tree
from fareindex.intake.table import Source, Table
from fareindex.intake.values import limits, money, packed
from fareindex.sql import literal

LOOKED_AT = 50  # rows
MOST_FIELDS = limits.COLUMNS // 10  # of one column's JSON
Rows = list[tuple[str | None, ...]]


def unfolded(source: Source, table: Table) -> Table | None:
    """The table with more rows or more columns, or None if nothing in it is folded."""
    cells = ", ".join(f"c{place}::varchar" for place in range(len(table.headers)))
    query = f"select {cells} from ({table.sql}) where problem is null limit {LOOKED_AT}"
    rows: Rows = source.connection.execute(query).fetchall()
    return _melted(source, table, rows) or _opened(table, rows)


def _melted(source: Source, table: Table, rows: Rows) -> Table | None:
    """A column of prices for each date, route, place or airline becomes a row for each."""
    places = source.gazetteer
    sorts: list[Callable[[str], object]] = [
        lambda header: packed.dates_in(header) or packed.dates_in(header, False),
        lambda header: packed.route_in(places, header),
        lambda header: places.is_listed(header),
        lambda header: not header.isupper() and places.airline(money.split_header(header)[0]),
    ]
    priced = [n for n in range(len(table.headers)) if n not in table.outer and _holds_prices(rows, n)]
    groups = ([place for place in priced if is_of_sort(table.headers[place])] for is_of_sort in sorts)
    folded = next(
        (group for group in groups if len(group) > 1 and any(row[n] for row in rows for n in group)), None
    )
    if not folded or "price" in source.columns_named(table.headers) - _mapped(source):
        return None
    source.assume("unfolded", *(repr(table.headers[place]) for place in folded))
    width = len(table.headers)
    kept = ", ".join(f"{'null::varchar' if n in folded else f'c{n}'} as c{n}" for n in range(width))
    headers = ", ".join(literal(table.headers[place]) for place in folded)
    prices = ", ".join(table.trimmed(f"c{place}") for place in folded)
    melted = f"""
        select
            line, problem, raw, {kept}, unnest([{headers}]) as c{width}, unnest([{prices}]) as c{width + 1}
        from ({table.sql})
    """
    is_kept = f"if(problem is null, c{width + 1} is not null, c{width} = {literal(table.headers[folded[0]])})"
    return replace(
        table,
        headers=[*("" if n in folded else name for n, name in enumerate(table.headers)), "column", "price"],
        sql=f"from ({melted}) where {is_kept}",
        types={place: type for place, type in table.types.items() if place not in folded},
        parquet_file=None,
    )


def _mapped(source: Source) -> set[str]:
    """A saved reading names the `price` that melting makes."""
    return {"price"} if source.settings.mapping.columns.get("price") == "price" else set()


def _holds_prices(rows: Rows, place: int) -> bool:
    filled = [text for row in rows if (text := row[place])]
    texts = [text for text in filled if any(map(str.isdigit, text))]
    with suppress(ValueError):
        return bool(texts or not filled) and all(
            float(packed.amount_in(text.strip(), ".")) >= 0 for text in texts
        )
    return False


def _opened(table: Table, rows: Rows) -> Table | None:
    """A column of JSON objects gives a column for each of their values, named like `params.origin`."""
    cells: dict[str, str] = {}
    for place, header in enumerate(table.headers):
        paths: dict[str, None] = {}
        for text in (text for row in rows if (text := row[place]) and text.startswith('{"')):
            with suppress(ValueError, RecursionError, json_tree.TooDeepError):
                paths |= dict.fromkeys(json_tree.fields(json.loads(text))[0])
        for path in list(paths)[:MOST_FIELDS]:
            pointer = literal("/" + path.replace(".", "/"))
            cells[f"{header}.{path}"] = f"try(json_extract_string(c{place}::varchar, {pointer}))"
    if not cells or len(table.headers) + len(cells) > limits.COLUMNS:
        return None
    added = "".join(f", {cell} as c{place}" for place, cell in enumerate(cells.values(), len(table.headers)))
    sql = f"select *{added} from ({table.sql})"
    return replace(table, headers=[*table.headers, *cells], sql=sql, parquet_file=None)
