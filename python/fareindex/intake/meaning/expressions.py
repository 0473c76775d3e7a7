"""The SQL in a mapping. It may come from a stranger, so it is parsed, and only what is listed may run."""

import functools
import json
import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from typing import Any

import duckdb
import pyarrow as pa

from fareindex.intake.table import Source, Table, header_key
from fareindex.intake.values import packed
from fareindex.intake.values.gazetteer import BUILT_IN, Gazetteer
from fareindex.sql import literal

# None of these can reach a file, an address, a setting or the clock.
FUNCTIONS = """
+ - * / // % ** ^ || ~~ !~~ ~~* !~~* ^@ abs ceil floor round trunc pow power sign greatest least nullif
ifnull if lower upper trim ltrim rtrim length len left right substr substring replace translate concat
concat_ws contains starts_with ends_with prefix suffix strpos instr position split_part string_split
str_split split reverse strip_accents regexp_extract regexp_extract_all regexp_replace regexp_matches
regexp_full_match md5 url_decode list_value list_contains list_extract list_sum list_min list_max
array_length array_to_string json_extract json_extract_string json_array_length -> ->> strptime try_strptime
strftime make_date make_time make_timestamp to_timestamp epoch epoch_ms date_add date_diff datediff
date_part date_trunc last_day timezone year month day hour minute dayofweek to_years to_months to_weeks
to_days to_hours to_minutes to_seconds
"""
OF_QUERIES = (
    "count count_star sum min max avg median any_value arg_min arg_max first last string_agg row_number"
)
PLAIN = {"BETWEEN", "CASE", "CAST", "COLUMN_REF", "COMPARISON", "CONJUNCTION", "CONSTANT", "OPERATOR", "TYPE"}
SOURCES = {"BASE_TABLE", "JOIN", "SUBQUERY", "EMPTY", "EXPRESSION_LIST"}
HELPERS = set(packed.helpers(BUILT_IN))
KEEPS_BLANKS = re.compile("OPERATOR_(IS_NULL|IS_NOT_NULL|COALESCE|CAST)|ifnull|try_strptime")
TYPES = {
    "integer": r"-?(0|[1-9]\d{0,8})",
    "double": r"-?(0|[1-9]\d*)(\.\d+)?",
    "date": r"\d{4}-\d\d-\d\d",
    "timestamp": r"\d{4}-\d\d-\d\d([ T]\d\d:\d\d.*)?",
    "boolean": "(?i)true|false",
}
LONGEST = 10_000
Node = dict[str, Any]


class NoColumnError(ValueError):
    """The SQL may be sound, but it is for another table."""


def with_computed(source: Source, table: Table, texts: list[str]) -> Table:
    """Give the table a column for each of these expressions, headed by its text."""
    for text in dict.fromkeys(texts):
        table = _computed(source, table, text)
    return table


def is_expression(table: Table, text: str) -> bool:
    """A header wins. Only `price + tax` is a sum even beside a column `price_tax`."""
    own = (header_key(name) for place, name in enumerate(table.headers) if place not in table.computed)
    is_header = header_key(text) in own and not re.search(r"[+*|]", text)
    return text not in table.headers and not is_header and bool(re.search(r"[^\w .#]|^case ", text, re.I))


def filtered(source: Source, table: Table, condition: str) -> Table:
    """Only the rows that meet the condition, and the bad ones."""
    table = _computed(source, table, condition)
    if table.types[len(table.headers) - 1] != "boolean":
        raise ValueError("it is not true or false")
    is_kept = f"(problem is not null or coalesce(c{len(table.headers) - 1}, false))"
    (count,) = source.connection.execute(
        f"select count(*) from ({table.sql}) where not {is_kept}"
    ).fetchall()[0]
    if count:
        source.warn(f"the mapping's `where` left out {count:,} of the rows.")
    return replace(table, sql=f"from ({table.sql}) where {is_kept}", parquet_file=None)


def check_query(connection: duckdb.DuckDBPyConnection, query: str, tables: set[str]) -> None:
    """A query of a database may also join, group and nest, and reads only these tables."""
    tree = _parsed(connection, query)
    own = {
        entry["key"].lower() for node, _ in _nodes(tree) for entry in node.get("cte_map", {}).get("map", ())
    }
    allowed = {*FUNCTIONS.split(), *OF_QUERIES.split()}
    for node, _ in _nodes(tree):
        _check(node, allowed, PLAIN | {"STAR", "SUBQUERY"})
        for part in (
            node[side] for side in ("from_table", "left", "right") if "sample" in node.get(side, ())
        ):
            if "modifiers" not in part and part["type"] not in SOURCES:
                raise ValueError("it may read only the database's own tables")
        if "RECURSIVE" in str(node.get("type")):
            raise ValueError("it may not be recursive")
        # The catalog's own views, which hold settings, have names of these forms.
        name = node.get("table_name", "").lower() if node.get("type") == "BASE_TABLE" else None
        if name is not None and (name not in tables | own or re.match("pg_|duckdb_|pragma_|sqlite_", name)):
            raise ValueError(f"the database has no table {name!r}")


def _computed(source: Source, table: Table, text: str) -> Table:
    """A row for which the expression fails is a bad row."""
    run, place, cause = source.connection.execute, len(table.headers), ""
    for is_typed in (True, False):
        sql, inputs = _compiled(source, table, text, is_typed)
        rows = f"select *, {', '.join([*inputs, '0 as none'])} from ({table.sql})"
        try:
            type = run(f"describe select {sql} from ({rows})").fetchall()[0][1].lower()
        except (duckdb.BinderException, duckdb.CatalogException, duckdb.ConversionException) as error:
            cause = cause or str(error).partition("\n")[0].partition(": ")[2]
            continue
        failure = f"if(try(({sql}) is null) is null, {literal(f'{text[:80]} cannot be worked out')}, null)"
        cells = ", ".join([*(f"c{index}" for index in range(place)), f"try({sql}) as c{place}"])
        return replace(
            table,
            headers=[*table.headers, text],
            sql=f"select line, coalesce(problem, {failure}) as problem, raw, {cells} from ({rows})",
            types=table.types | {place: type},
            outer=table.outer | {place},
            computed=table.computed | {place},
        )
    raise ValueError(cause)


def _compiled(source: Source, table: Table, text: str, is_typed: bool) -> tuple[str, list[str]]:
    """The expression over names of our own, and what each of those is.

    A column of numbers or dates has that type. A blank text is '', except where the SQL asks about null.
    """
    tree = _parsed(source.connection, f"select ({text}\n)")
    query, inputs = tree["statements"][0]["node"], list[str]()
    if (
        query.get("from_table", {}).get("type") != "EMPTY"
        or len(query["select_list"]) > 1
        or query["modifiers"]
    ):
        raise ValueError("it is more than one expression")
    for node, parent in _nodes(query):
        _check(node, {*FUNCTIONS.split(), *HELPERS}, PLAIN)
        if node.get("function_name") in HELPERS:
            _register(source, node["function_name"])
        if node.get("class") == "COLUMN_REF":
            cell = f"c{_position(table, '.'.join(node['column_names']))}"
            value, caller = table.trimmed(cell), parent.get("function_name") or parent.get("type", "")
            if is_typed and caller not in HELPERS and (type := _type_of(source, table, cell)):
                value = f"try_cast({f'left({value}, 19)' if type == 'timestamp' else value} as {type})"
            elif caller not in HELPERS and not KEEPS_BLANKS.fullmatch(caller):
                value = f"coalesce({value}, '')"
            node["column_names"] = [f"input{len(inputs)}"]
            inputs.append(f"{value} as input{len(inputs)}")
    tree["statements"] = [{"node": _parsed(source.connection, "select 1")["statements"][0]["node"]}]
    tree["statements"][0]["node"]["select_list"] = query["select_list"]
    (sql,) = source.connection.execute("select json_deserialize_sql(?::json)", [json.dumps(tree)]).fetchall()[
        0
    ]
    return sql.removeprefix("SELECT "), inputs


def _parsed(connection: duckdb.DuckDBPyConnection, query: str) -> Node:
    if len(query) > LONGEST or query.count("(") > LONGEST // 100:
        raise ValueError(f"it may have {LONGEST:,} characters and {LONGEST // 100} brackets at most")
    try:
        tree: Node = json.loads(connection.execute("select json_serialize_sql(?)", [query]).fetchall()[0][0])
    except RecursionError:
        raise ValueError("it is nested too deeply") from None
    if tree["error"] or len(tree["statements"]) != 1:
        raise NoColumnError(tree.get("error_message", "it is more than one query").partition("\n")[0])
    return tree


def _nodes(tree: Node) -> Iterator[tuple[Node, Node]]:
    """Each part of a parsed query, with the expression that holds it."""
    waiting: list[tuple[Any, Node]] = [(tree, {})]
    while waiting:
        value, parent = waiting.pop()
        if isinstance(value, dict):
            yield value, parent
            waiting += [(child, value if "class" in value else parent) for child in value.values()]
        elif isinstance(value, list):
            waiting += [(child, parent) for child in value]


def _check(node: Node, functions: set[str], classes: set[str]) -> None:
    name, kind = node.get("function_name"), node.get("class")
    if name and (
        name.lower() not in functions or node.get("catalog") or node.get("schema") not in ("", "main")
    ):
        raise ValueError(f"a mapping may not call {name}")
    if kind and kind != "FUNCTION" and kind not in classes and not (kind == "WINDOW" and "STAR" in classes):
        raise ValueError(f"a mapping may not hold a {kind.lower().replace('_', ' ')}")


def _position(table: Table, name: str) -> int:
    for spelt in (str, header_key):
        if spelt(name) in (names := list(map(spelt, table.headers))):
            return names.index(spelt(name))
    raise NoColumnError(f"it has no column {name!r}")


def _type_of(source: Source, table: Table, cell: str) -> str | None:
    values = source.sample(table, cell)
    return next(
        (type for type, like in TYPES.items() if values and all(re.fullmatch(like, v) for v in values)), None
    )


def _register(source: Source, name: str) -> None:
    """The database keeps a function for all its connections, so it may have this one already."""
    create: Any = source.connection.create_function
    with suppress(duckdb.CatalogException, duckdb.NotImplementedException):
        create(
            name, _on_arrays(source.gazetteer, name), None, "varchar", type="arrow", null_handling="special"
        )


# The cache also keeps each function alive. DuckDB lets go of it when the connection that gave it closes, and
# would crash when another one calls it.
@functools.cache
def _on_arrays(places: Gazetteer, name: str) -> Callable[..., pa.Array]:
    helper = packed.helpers(places)[name]

    @functools.lru_cache(maxsize=2**16)
    def once(*texts: str | None) -> str | None:
        with suppress(ValueError, TypeError, IndexError, OverflowError):
            return None if None in texts else helper(*texts)
        return None

    def called(*arrays: pa.Array) -> pa.Array:
        return pa.array(map(once, *(array.cast(pa.string()).to_pylist() for array in arrays)), pa.string())

    return called
