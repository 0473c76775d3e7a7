"""The public Expedia fares layout: a row per fare in US dollars, with its flights joined by `||`."""

from dataclasses import replace

from fareindex.intake.table import Source, Table, header_key, trimmed

FARE = {"offer_id": "legId", "search_date": "searchDate", "price": "totalFare"}
FLIGHTS = {
    "origin": "segmentsDepartureAirportCode",
    "destination": "segmentsArrivalAirportCode",
    "departure_local": "segmentsDepartureTimeRaw",
    "cabin": "segmentsCabinCode",
    "carrier": "segmentsAirlineCode",
}
# The time is the origin's own clock. Its offset adds nothing, and can be an hour out near a clock change.
US_OFFSET = r"(\.0+)?-(0[4-9]|10):?00$"
HEADERS = (*FARE.values(), *FLIGHTS.values())


def is_header(cell: str) -> bool:
    return header_key(cell) in map(header_key, HEADERS)


def recognises(table: Table) -> bool:
    return any(table.cell(header) for header in FLIGHTS.values())


def read(source: Source, table: Table) -> Table:
    optional = ("searchDate", "segmentsAirlineCode")
    if missing := [header for header in HEADERS if not table.cell(header) and header not in optional]:
        raise source.error(f"it looks like Expedia fares, but lacks {', '.join(missing)}.")
    joined = {name: cell for name, header in FLIGHTS.items() if (cell := table.cell(header))}
    lists = ", ".join(f"string_split({cell}, '||') as {name}" for name, cell in joined.items())
    lengths = ", ".join(f"len({name})" for name in joined)
    flights = ", ".join(f"unnest({name}) as each_{name}" for name in joined)
    sql = f"""
        select
            *, {flights}, unnest(range(1, greatest(1, {lengths}) + 1)) as flight_seq,
            least({lengths}) < greatest({lengths}) as is_uneven
        from (select *, {lists} from ({table.sql}))
    """
    cells = {name: cell for name, header in FARE.items() if (cell := table.cell(header))}
    cells |= {name: f"each_{name}" for name in joined}
    cells |= {
        "flight_seq": "flight_seq",
        "currency": "'USD'",
        "contributor": "'expedia'",
        "departure_local": f"regexp_replace({trimmed('each_departure_local')}, '{US_OFFSET}', '')",
    }
    if equipment := table.cell("segmentsEquipmentDescription"):
        vehicle = f"lower(string_split({equipment}, '||')[flight_seq])"
        cells["mode"] = rf"""
            case when regexp_matches({vehicle}, '\bbus\b') then 'bus'
            when regexp_matches({vehicle}, '\btrain\b') then 'rail' else 'air' end
        """
    problem = "if(is_uneven, 'its segments columns list different numbers of flights', null)"
    return replace(table, sql=sql).reshaped(f"Expedia fares ({table.format})", "offers", cells, problem)
