"""Turning the table `typed`, whose rows may be whole trips, into a row for each flight."""

import functools
from typing import Any

import pyarrow as pa

from fareindex.intake.convert import fingerprint, records
from fareindex.intake.meaning.match import Match
from fareindex.intake.table import PART, Source, Table
from fareindex.intake.values import routes
from fareindex.intake.values.gazetteer import Gazetteer
from fareindex.sql import identifier, literal
from fareindex.workspace.contract import KINDS

HOP = pa.struct(
    [
        ("flight_seq", pa.int32()),
        ("origin", pa.string()),
        ("destination", pa.string()),
        ("is_back", pa.bool_()),
        ("is_first", pa.bool_()),  # of its direction
        ("is_turnaround", pa.bool_()),
    ]
)
PLANS = pa.schema([("trip", pa.string()), ("fault", pa.string()), ("hops", pa.list_(HOP))])
PARTY = ("passengers", "children", "infants")
COUNT = r"(?i)(?:^|[ ,;+])(\d{1,3})(?:[.,]0+)?(?:$|[ ,;+a-z])"  # as in `2 adults, 1 child`
APART = "\x1f"


def shape(source: Source, table: Table, match: Match, more: str) -> str:
    """Mark the rows of `typed` that cannot be used, and give a query for the flights of the others."""
    if match.is_guessed:
        records.mark_unusable(source, match)
    values = {name: identifier(name) for name in KINDS[match.kind.name].stored_columns}
    values |= dict.fromkeys(values.keys() - match.kind.stored_columns.keys(), "null")
    values |= _price_for_one(source, match)
    if "cabin" not in match.cells:
        values["cabin"] = "'economy'"
    untimed = {name: _untimed(source, match, name) for name in ("departure_local", "return_local")}
    rows = "from typed where reason is null"
    if match.needs_ids:
        values["offer_id"] = "made_id"
        rows = f"select *, {fingerprint.offer_id(match)} as made_id {rows}"
    if match.is_by_trip or _has_only_first_flights(source):
        values |= _hops(match, untimed)
        rows = f"select *, unnest(hops) as hop from ({rows}) left join plans on {_plan(source, match)} = trip"
    else:
        if table.has_numbered_flights and "return_local" in match.cells:
            _add_way_back(source)
        records.mark_unlisted_flights(source, match)
        values["is_untimed"] = f"nullif(departure_local is not null and {untimed['departure_local']}, false)"
    if match.is_by_trip:
        records.mark_split_trips(source, match)
    stored = KINDS[match.kind.name].stored_columns
    columns = ", ".join(f"({values[name]})::{stored[name]} as {identifier(name)}" for name in stored)
    return f"select {columns}{more} from ({rows})"


def _add_way_back(source: Source) -> None:
    """A record that has a return date and lists only its flights out comes back the same way."""
    (added,) = source.connection.execute("""
        insert into typed by name
        select * exclude (flights, last_day, last_stop, first_stop) replace (
            2 * flights + 1 - flight_seq as flight_seq, destination as origin, origin as destination,
            date_trunc('day', return_local) as departure_local, null as departure_offset_minutes,
            true as is_untimed
        )
        from (
            select
                *, count(*) over trip as flights, max(departure_local) over trip as last_day,
                arg_max(destination, flight_seq) over trip as last_stop,
                arg_min(origin, flight_seq) over trip as first_stop
            from typed window trip as (partition by line, offer_id)
        )
        where last_day::date + 1 < return_local::date and last_stop <> first_stop
        order by line, flight_seq
    """).fetchall()[0]
    if added:
        source.assume("same_way_back")


def _has_only_first_flights(source: Source) -> bool:
    """Rows that are all numbered 1 are trips, whatever their header says."""
    return not source.connection.execute("select 1 from typed where flight_seq <> 1 limit 1").fetchall()


def _untimed(source: Source, match: Match, name: str) -> str:
    """Spreadsheets and pandas give a date a midnight, so a column of nothing but midnights holds dates."""
    cell = match.cells.get(name)
    if cell is None:
        return "true"
    given = "coalesce(is_untimed, false)" if name == "departure_local" else "false"
    if not cell.column.may_be_untimed:
        return given
    if not cell.has_time_apart:
        part = f"coalesce(line, 0) // {PART}"
        timed = source.connection.execute(
            f"select list(distinct {part}) from typed where {name}::time <> time '00:00'"
        )
        given += f" or not list_contains({timed.fetchall()[0][0] or []}, {part})"
    return f"({given} or coalesce({name}_is_date, true))"


def _price_for_one(source: Source, match: Match) -> dict[str, str]:
    """A column of passengers may hold their names, which count as one."""
    counts = [
        f"list_sum(regexp_extract_all({n}, '{COUNT}', 1)::integer[])" for n in PARTY if n in match.cells
    ]
    price_per = match.mapping.price_per or source.settings.mapping.for_kind(match.kind.name).price_per
    if not counts or "price" not in match.cells or price_per == "passenger":
        return {}
    least = ["1" if name == "passengers" else "0" for name in PARTY if name in match.cells]
    sizes = [f"greatest({count}, {floor})" for count, floor in zip(counts, least, strict=True)]
    adults, *young = sizes if "passengers" in match.cells else ["1", *sizes]
    party = f"({' + '.join([adults, *young])})"
    origins = " and ".join(match.cells[name].origin[:60] for name in PARTY if name in match.cells)
    if price_per == "party":
        source.assume("shared_price")
        if young:
            records.mark(source, f"{party} > {adults}", "'its price covers children, whose share is unknown'")
        return {name: f"{name} / {adults}" for name in ("price", "package_price") if name in match.cells}
    advice = (
        "; say in a --mapping file whether its price is for one (`price_per: passenger`) or for all "
        f"(`price_per: party`). The count is from {origins}"
    )
    records.mark(source, f"{party} > 1", f"'is for ' || {party} || ' passengers' || {literal(advice)}")
    return {}


def _return(match: Match) -> str:
    """The time of the flight back, if the row gives it."""
    given = ["return_local"] if "return_local" in match.cells else []
    stay = (
        ["(departure_local::date + if(nights between -999 and 999, nights, null))::timestamp"]
        if "nights" in match.cells
        else []
    )
    return f"coalesce({', '.join([*given, *stay, 'null::timestamp'])})"


def _plan(source: Source, match: Match) -> str:
    """Work out each distinct trip once, in the table `plans`. Give the SQL for a row's key there."""
    parts = {name: name if name in match.cells else "null" for name in routes.Trip._fields}
    if "is_return" in match.cells:
        parts["trip_type"] = f"coalesce(if(is_return, 'return', null), {parts['trip_type']})"
    if "is_one_way" in match.cells:
        parts["trip_type"] = f"coalesce(if(not is_one_way, 'return', null), {parts['trip_type']})"
    if "nights" in match.cells:
        records.mark(source, "nights not between 0 and 999", "'stays for ' || nights || ' nights'")
    back = _return(match)
    parts["return_dated"] = f"if({back} is null, null, 'yes')"
    if "return_via" in match.cells:  # beside stops on other rows, a blank means that there are none
        any_stops = source.connection.execute("select count(return_via) > 0 from typed").fetchall()[0][0]
        parts["return_via"] = f"coalesce(return_via, if({any_stops} and {back} is not null, '0 stops', null))"
    trip = f" || '{APART}' || ".join(f"coalesce({part}, '')" for part in parts.values())
    found = source.connection.execute(f"""
        select {trip}, bool_or({back}::date < departure_local::date)
        from typed where reason is null group by 1
    """).fetchall()
    plans = [_planned(key, source.gazetteer) for key, _ in found]
    for topic in {topic for plan in plans for topic in plan["assumed"]}:
        source.assume(topic)
    if "trip_type" in match.cells and not match.cells.keys() & {"return_local", "nights", "route"}:
        _warn_of_unknown_trip_types(source, match)
    source.connection.register("plans", pa.Table.from_pylist(plans, PLANS))
    if any(plan["fault"] for plan in plans):
        source.connection.execute(
            f"update typed set reason = fault from plans where reason is null and {trip} = trip"
        )
    if any(is_backwards for _, is_backwards in found):
        records.mark(source, f"{back}::date < departure_local::date", "'returns before it departs'")
    return trip


def _warn_of_unknown_trip_types(source: Source, match: Match) -> None:
    cell = match.cells["trip_type"]
    query = f"select min(trip_type) from typed where trip_type not in {tuple(cell.column.vocabulary)}"
    if word := source.connection.execute(query).fetchall()[0][0]:
        source.warn(
            f"its column {cell.origin!r} has words such as {word[:60]!r}, which are taken as one way. A "
            "--mapping file can say what they mean, as in `values: {trip_type: {R: return, O: one_way}}`."
        )


@functools.lru_cache(maxsize=2**14)
def _planned(key: str, places: Gazetteer) -> dict[str, Any]:
    parts = [part or None for part in key.split(APART)]
    try:
        if len(parts) != len(routes.Trip._fields):
            raise ValueError("has a control character in a place or a route")
        trip = routes.Trip(*parts)
        plan = routes.plan(trip, places)
    except ValueError as error:
        return {"trip": key, "fault": str(error), "assumed": []}
    assumed = ["same_way_back"] if plan.is_mirrored else []
    assumed += ["undated_return"] if plan.back and not trip.return_dated else []
    turn = len(plan.outward)
    hops = [
        (index + 1, *hop, index >= turn, index in (0, turn), bool(plan.back) and index == turn - 1)
        for index, hop in enumerate(plan.outward + plan.back)
    ]
    return {"trip": key, "fault": None, "hops": hops, "assumed": assumed}


def _hops(match: Match, untimed: dict[str, str]) -> dict[str, str]:
    """Only the first flight each way can have a time. The others take the date of the flight before."""
    start = f"if(hop.is_back, coalesce({_return(match)}, departure_local), departure_local)"
    is_timed = (
        f"(hop.is_first and not if(hop.is_back, {untimed['return_local']}, {untimed['departure_local']}))"
    )
    return_offset = "return_offset_minutes" if "return_local" in match.cells else "null"
    return {
        **{name: f"hop.{name}" for name in ("flight_seq", "origin", "destination")},
        "departure_local": f"if({is_timed}, {start}, date_trunc('day', {start}))",
        "departure_offset_minutes": (
            f"if({is_timed}, if(hop.is_back, {return_offset}, departure_offset_minutes), null)"
        ),
        "is_untimed": f"if({is_timed} or {start} is null, null, true)",
        "is_turnaround": "nullif(hop.is_turnaround, false)",
    }
