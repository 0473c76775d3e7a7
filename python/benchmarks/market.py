"""The benchmark's input: one flight date of synthetic tickets and offers, seeded.

Tickets   1.8 flights on average, from 1 to 6; a third are round trips. They are in no order of route or date,
          but their ids ascend. Issue dates fill the spot window, and a third travel with another ticket.
Network   Up to 450 real airports in the six series, with about 20 currencies and 10 booking classes. Tickets
          share the flights of one timetable, which has one itinerary for every four tickets.
Offers    Five a ticket, shuffled, from four contributors. Up to three are for the ticket's own trip; the rest
          are for any other trip of the day. 40% of round trips carry packages, and 15% of trips with
          several flights are offered only in two parts, so that they match through a cut.
Matching  About three quarters of tickets match: 15% of routes are never offered, and nobody searches 7% of
          trips. 13% of tickets have a blank or private class, and need the average or the cheapest price.
          1% of searches return six times the fare, for the cross-reference to discard.
Faults    About 4% of tickets are excluded, for every reason (0.1% have seven flights). 2% repeat rows, 2%
          are also reported by a second source, and 1% of offers repeat.
"""

from datetime import date
from pathlib import Path

import numpy as np

from fareindex.synthetic.records import Feed
from fareindex.synthetic.sales import draw_sales
from fareindex.synthetic.timetable import make_timetable

TICKET_CONTRIBUTORS = [f"Synthetic Settlement {letter}" for letter in "ABCDEF"]
OFFER_CONTRIBUTORS = [f"Synthetic Search {letter}" for letter in "GHIJ"]
OFFERS_PER_TICKET = 5
MOST_TICKETS = 10**8


def write_day(folder: Path, flight_date: date, tickets: int, seed: int, *, one_way: bool = False) -> None:
    """Write tickets/DATE.parquet and offers/DATE.parquet. Days of one seed and size share a timetable.

    With `one_way`, every flight takes off on the flight date, so no offer can price another date's ticket.
    """
    if not 0 < tickets <= MOST_TICKETS:
        raise ValueError(f"tickets must be from 1 to {MOST_TICKETS:,}")
    timetable = make_timetable(
        seed, itineraries=tickets // 4, airports_per_region=150, unoffered_routes=0.15, one_way=one_way
    )
    rng = np.random.default_rng([seed, flight_date.toordinal()])
    sales = draw_sales(timetable, 1, tickets, unsearched=0.07, rng=rng)
    feed = Feed(timetable, flight_date, 1, TICKET_CONTRIBUTORS, OFFER_CONTRIBUTORS, rng)
    # Thirteen digits, and never the same on two flight dates.
    first_id = (flight_date - date(1970, 1, 1)).days * MOST_TICKETS
    feed.write(folder, flight_date.isoformat(), sales, first_id, OFFERS_PER_TICKET)
