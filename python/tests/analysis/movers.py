"""A market in which each series changes once, on STEP, for one reason. Every ticket costs its offered fare.

EUEUE   fares: BA's rise from 100 to 120 EUR
ASASE   currency: the yen rises by a quarter
NANAE   mix: tickets shift to a short, dear route
ASNAE   mix: tickets shift from one flight to two
EUNAE   divisor: it becomes 1.25
ASEUE   offers only, whose fares rise by a tenth, and nothing at all on the days in GAP
"""

import datetime as dt

from fareindex.workspace.ledger import store

DAY = dt.timedelta(days=1)
FIRST, STEP, AS_OF = dt.date(2021, 3, 1), dt.date(2021, 3, 10), dt.date(2021, 3, 19)
GAP = (dt.date(2021, 3, 4), dt.date(2021, 3, 5))
LEAD = 10 * DAY
MARKUP = "<b>x</b>"
OPTIONS = ("--as-of", AS_OF, "--vars", "{volume_threshold_scale: 0}")
FLIGHT = "flight_seq,origin,destination,departure_local,cabin,carrier,booking_class,price,currency"
TICKETS = f"ticket_id,issue_date,contributor,source,{FLIGHT}"


def trips(day):
    """Airports, carrier, fare, currency and number of tickets."""
    after = day >= STEP
    yield "LHR MAD", "BA", 120 if after else 100, "EUR", 3
    yield "LHR FCO", "AZ", 150, "EUR", 1
    yield "HND CTS", "NH", 20000, "JPY", 2
    yield "SIN BKK", "SQ", 150, "USD", 2
    yield "JFK LAX", "AA", 300, "USD", 2
    yield "JFK BOS", "DL", 120, "USD", 5 if after else 1
    yield "NRT SFO", "UA", 900, "USD", 1 if after else 3
    yield "NRT SEA SFO", "DL", 600, "USD", 3 if after else 1
    yield "LHR JFK", "BA", 500, "USD", 2
    if day not in GAP:
        yield "LHR SIN", "SQ", 660 if after else 600, "USD", 0


def flight_rows(day, airports, carrier, fare, currency):
    stops = airports.split()
    return [
        f"{n},{stops[n - 1]},{stops[n]},{day} {10 + 2 * n}:00,economy,{carrier},Y,{fare},{currency}"
        for n in range(1, len(stops))
    ]


def ticket_rows(ticket_id, day, *trip, contributor=MARKUP, source="settlement"):
    return [f"{ticket_id},{day - LEAD},{contributor},{source},{row}" for row in flight_rows(day, *trip)]


def write_input(folder):
    tickets, offers, rates = (
        [TICKETS],
        [f"offer_id,search_date,{FLIGHT}"],
        ["date,source,currency,usd_per_unit"],
    )
    for day in (FIRST + n * DAY for n in range((AS_OF - FIRST).days)):
        rates += [f"{day - LEAD},ecb,EUR,1.25", f"{day - LEAD},ecb,JPY,{0.01 if day >= STEP else 0.008}"]
        for *trip, count in trips(day):
            name = f"{trip[0].replace(' ', '')}-{day.day}"
            offers += [f"{name},{day - LEAD},{row}" for row in flight_rows(day, *trip)]
            tickets += [row for n in range(count) for row in ticket_rows(f"{name}-{n}", day, *trip)]
    tickets += ticket_rows(
        "LHRMAD-10-0", STEP, "LHR MAD", "BA", 119, "EUR", contributor="Air", source="direct"
    )
    tickets += ticket_rows("unlisted", STEP, "LHR MAD", "0Q", 120, "EUR")
    tickets += ticket_rows("unflown", AS_OF, "LHR MAD", "BA", 120, "EUR")
    tickets += ticket_rows("unflown", AS_OF + DAY, "LHR MAD", "BA", 120, "EUR")
    folder.mkdir()
    for name, lines in {"tickets": tickets, "offers": offers, "fx": rates}.items():
        (folder / f"{name}.csv").write_text("\n".join(lines) + "\n")
    return folder


def change_divisor(workspace, series, effective, factor):
    """Record an event that withholds nothing, so that only the divisor moves."""
    event = {
        "subject": ["contributor", f"Source for {series}"],
        "counted_before": True,
        "counted_after": True,
    }
    event |= {"effective": str(effective), "factors": {series: factor}, "divisors": {series: [1, factor]}}
    store.append(workspace, "event", event, "Oversight committee", "A test of the divisor")
