"""The shapes in which tickets and offers arrive: a row for each flight, or a row for each trip.

Each is the stored kind with more columns and headers. `trips` turns the rows into the stored ones.
"""

import functools
from dataclasses import replace
from typing import Any

from fareindex.intake.values.words import listed
from fareindex.workspace.contract import OFFERS, TICKETS, names
from fareindex.workspace.kinds import Column, Kind

FLIGHT_KINDS = (TICKETS.name, OFFERS.name)
NO_RETURN = names("one way, one-way, oneway, ow, no, false, 0, nan")
NO_ROUTE = names("direct, nonstop, non-stop, non stop, none, n/a, -, nan, []")


def _detail(name: str, form: str, **more: Any) -> Column:
    return Column(name, form, aliases=listed("names", name), **more)


# What changes the meaning of a price, and so is never ignored.
DETAILS = (
    _detail("route", "text", blanks=NO_ROUTE),
    _detail("via", "text", blanks=NO_ROUTE),
    _detail(
        "return_local",
        "clock",
        blanks=NO_RETURN,
        offset_column="return_offset_minutes",
        date_headers=("return_date", *listed("names", "return_date")),
        time_headers=("return_time", *listed("names", "return_time")),
        may_be_untimed=True,
    ),
    _detail("return_offset_minutes", "integer"),
    _detail("passengers", "text"),
)
TRIP_TYPES = {
    "return": ("round", "return trip", "round trip", *listed("senses", "both_ways")),
    "one_way": ("single", "ida", *listed("senses", "one_way")),
    "multi_city": names("open jaw, multi stop"),
}
TRIP_DETAILS = (
    *(_detail(name, "text") for name in ("children", "infants")),
    *(_detail(name, "place") for name in ("return_origin", "return_destination")),
    *(_detail(name, "text", blanks=NO_ROUTE) for name in ("return_route", "return_via")),
    _detail("nights", "integer"),
    _detail("trip_type", "word", vocabulary=TRIP_TYPES),
    *(_detail(name, "boolean") for name in ("is_return", "is_one_way")),
)
# It may be the flight's day or the search's.
BARE_DATE = "date"
# Headers whose values are a vendor's own: these are Travelpayouts'.
HEADER_VALUES = {"tripclass": {"0": "economy", "1": "business", "2": "first"}}
# Lists of airports, which a file may spread over numbered columns.
STOP_LISTS = ("via", "return_via")
# Those that only a row for each flight has.
PER_FLIGHT = ("flight_seq", "package_id", "package_price", "is_turnaround")


@functools.cache
def by_flight(name: str) -> Kind:
    kind = TICKETS if name == TICKETS.name else OFFERS
    return replace(kind, columns=(*kind.columns, *DETAILS))


@functools.cache
def by_trip(name: str, numbered: bool = False) -> Kind:
    """`numbered` is for the flights of a JSON record: a row each, but with the headers of a trip."""
    kind = by_flight(name)
    columns = [each for each in (*kind.columns, *TRIP_DETAILS) if numbered or each.name not in PER_FLIGHT]
    return replace(kind, columns=tuple(_loosened(column, name == OFFERS.name) for column in columns))


def _loosened(column: Column, is_offer: bool) -> Column:
    def more(name: str) -> tuple[str, ...]:
        return listed("names_of_trips", name) + (listed("names_of_offers", name) if is_offer else ())

    column = replace(column, aliases=column.aliases + more(column.name))
    match column.name:
        case "offer_id" | "cabin":
            return replace(column, required=False)
        case "search_date":  # its time of day tells two searches apart
            return replace(column, form="instant", may_be_untimed=True)
        case "departure_local":
            dates, times = more("departure_date"), more("departure_time")
            return replace(
                column,
                date_headers=column.date_headers + dates,
                time_headers=column.time_headers + times,
                may_be_untimed=True,
            )
    return column
