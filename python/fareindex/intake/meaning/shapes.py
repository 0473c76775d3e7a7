"""The shapes in which tickets and offers arrive: a row for each flight, or a row for each trip.

Each is the stored kind with more columns and headers. `trips` turns the rows into the stored ones.
"""

import functools
from dataclasses import replace

from fareindex.workspace.contract import OFFERS, TICKETS, names
from fareindex.workspace.kinds import Column, Kind

FLIGHT_KINDS = (TICKETS.name, OFFERS.name)
NO_RETURN = names("one way, one-way, oneway, ow, no, false, 0, nan")
NO_ROUTE = names("direct, nonstop, non-stop, non stop, none, n/a, -, nan, []")

# What changes the meaning of a price, and so is never ignored.
DETAILS = (
    Column(
        "route",
        "text",
        aliases=names("routing, itinerary, flight route, airports, outbound route"),
        blanks=NO_ROUTE,
    ),
    Column(
        "via",
        "text",
        aliases=names(
            "via airports, via airport, layover airports, layover airport, stopover airports, stop airports, "
            "stopover airport, connection airports, connecting airports, connecting airport, outbound via"
        ),
        blanks=NO_ROUTE,
    ),
    Column(
        "return_local",
        "clock",
        aliases=names(
            "return at, return datetime, return departure, return departure at, inbound departure, returning"
        ),
        blanks=NO_RETURN,
        offset_column="return_offset_minutes",
        date_headers=names(
            "return_date, ret date, date of return, date return, return flight date, return departure date, "
            "inbound date, inbound departure date, return day, back date"
        ),
        time_headers=names(
            "return_time, ret time, return dep time, return departure time, inbound time, "
            "inbound departure time"
        ),
        may_be_untimed=True,
    ),
    Column("return_offset_minutes", "integer"),
    Column(
        "passengers",
        "text",
        aliases=names(
            "pax, adults, travellers, travelers, number of passengers, no of passengers, num passengers, "
            "passenger count, pax count, no of pax, number of adults, num adults, adult count, party size"
        ),
    ),
)
TRIP_DETAILS = (
    Column("children", "text", aliases=names("number of children, num children, child count")),
    Column("infants", "text", aliases=names("number of infants, num infants, infant count")),
    Column(
        "return_origin",
        "place",
        aliases=names("return from, inbound origin, inbound from, inbound departure airport iata code"),
    ),
    Column(
        "return_destination",
        "place",
        aliases=names("return to, inbound destination, inbound to, inbound arrival airport iata code"),
    ),
    Column("return_route", "text", aliases=names("return routing, inbound route"), blanks=NO_ROUTE),
    Column("return_via", "text", aliases=names("inbound via"), blanks=NO_ROUTE),
    Column("nights", "integer", aliases=names("nights in dest, stay days, stay nights, length of stay")),
    Column(
        "trip_type",
        "word",
        aliases=names("journey type, flight type, itinerary type, trip, ow/rt"),
        vocabulary={
            "return": names(
                "round trip, rt, round, return trip, two way, aller-retour, ida y vuelta, ida e volta, "
                "andata e ritorno, hin und zurück"
            ),
            "one_way": names("ow, single, aller simple, solo ida, somente ida, ida, sola andata"),
            "multi_city": names("open jaw, multi stop"),
        },
    ),
    Column("is_return", "boolean", aliases=names("round trip, is round trip")),
    Column("is_one_way", "boolean", aliases=names("one way")),
)
# More headers for the stored columns, after the contract's own.
TRIP_HEADERS = {
    "origin": "origin iata, from iata, from code, dep iata, departure iata, departure airport code, "
    "fly from, origin iata code, departure iata code, departure airport id, "
    "origin airport code, source airport, starting airport, departure airport iata code, departure id, "
    "outbound departure airport iata code, origin city, from city, departure city, source city, city from",
    "destination": "destination iata, to iata, to code, dest iata, arr iata, arrival iata, dest airport, "
    "destination iata code, arrival iata code, arrival airport id, "
    "arrival airport code, fly to, destination airport code, arrival airport iata code, arrival id, "
    "outbound arrival airport iata code, destination city, to city, arrival city, city to",
    "departure_local": "depart at, departing at, departing, depart, outbound departure, flight datetime",
    "cabin": "seat class, flight class, class of service, trip class",
    "carrier": "airline name, carrier name, airlines, airline iata",
    "return_local": "return, inbound",
    "via": "layovers, layover, stopovers, stopover, connections",
}
OFFER_HEADERS = {
    "offer_id": "trip id, id",
    "search_date": "search datetime, search timestamp, search time, scraped at, scrape date, scraped date, "
    "date scraped, scraped on, scraped, scrape time, scrape timestamp, fetched at, fetch date, retrieved at, "
    "collected at, collection date, date collected, observed at, observation date, checked at, check date, "
    "date checked, captured at, capture date, crawled at, crawl date, query date, queried at, found at, "
    "snapshot date, recorded at, run timestamp, run date, run at, timestamp utc, timestamp, created at",
    "origin": "source, src",
    "destination": "dst",
    "carrier": "flight number, flight code, outbound flight number, flight",
    "price": "price total, summary price value, price value, price amount, outbound price value, "
    "lowest price, cheapest price, best price, flight price, airfare, cost, value",
    "currency": "price currency, summary price currency code, price currency code, "
    "outbound price currency code",
    "trip_type": "type",
}
TRIP_DATES = names("outbound date, outbound departure date, date of journey, journey date, date of departure")
# In a file of fares it is more often the flight's day than the search's, and the summary says which it took.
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
    more = [
        table[column.name] for table in (TRIP_HEADERS, OFFER_HEADERS)[: 1 + is_offer] if column.name in table
    ]
    column = replace(column, aliases=column.aliases + (names(", ".join(more)) if more else ()))
    match column.name:
        case "offer_id" | "cabin":
            return replace(column, required=False)
        case "search_date":  # its time of day tells two searches apart
            return replace(column, form="instant", may_be_untimed=True)
        case "departure_local":
            dates = (*column.date_headers, *TRIP_DATES, *([BARE_DATE] if is_offer else []))
            times = (*column.time_headers, "outbound time", "outbound departure time")
            return replace(column, date_headers=dates, time_headers=times, may_be_untimed=True)
    return column
