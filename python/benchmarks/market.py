"""The benchmark's input: seeded synthetic tickets and offers, by day of sale or for one flight date.

Tickets   1.8 flights on average, from 1 to 6; a third are round trips. They are in no order of route or date,
          but their ids ascend. A third travel with another ticket. Half are received a day after their sale.
Lead time Of a day's sales, 60% are in the spot window, 6% are for the next few days, and the rest are for up
          to eleven months ahead. One flight date's tickets fill its spot window.
Network   Up to 450 real airports in the six series, with about 20 currencies and 10 booking classes. Tickets
          share the flights of one timetable, which has one itinerary for every four tickets.
Offers    Five a ticket, shuffled, from four contributors. Up to three are for the ticket's own trip; the rest
          are for any other trip of the day. 40% of round trips carry packages, and 15% of trips with
          several flights are offered only in two parts, so that they match through a cut.
Matching  About three quarters of tickets match: 15% of routes are never offered, and nobody searches 7% of
          trips. 13% of tickets have a blank or private class, and need the average or the cheapest price.
          1% of searches return six times the fare, for the cross-reference to discard.
Faults    About 4% of tickets are excluded, for every reason (0.1% have seven flights). 2% repeat rows, 2%
          are also reported by a second source, and 1% of offers repeat. 0.3% are voided within days,
          and 1% are refunded at any time up to a week after the flight.
"""

from datetime import date, timedelta
from pathlib import Path

import numpy as np

from fareindex.synthetic.records import Feed
from fareindex.synthetic.sales import LONGEST_LEAD_DAYS, SPOT_SHARE, draw_sales, flown_on, shuffled, sold_on
from fareindex.synthetic.schedule import Schedule
from fareindex.synthetic.timetable import make_timetable

TICKET_CONTRIBUTORS = [f"Synthetic Settlement {letter}" for letter in "ABCDEF"]
OFFER_CONTRIBUTORS = [f"Synthetic Search {letter}" for letter in "GHIJ"]
OFFERS_PER_TICKET = 5
UNSEARCHED = 0.07
MOST_TICKETS = 10**8
DAY = timedelta(days=1)


def write_sold_days(folder: Path, first_date: date, days: int, tickets: int, seed: int) -> None:
    """Write DATE/tickets/DATE.parquet and DATE/offers/DATE.parquet: what is received on each day.

    A longer feed begins with the same days as a shorter one.
    """
    feed = _feed(first_date, days + LONGEST_LEAD_DAYS, tickets, seed)
    for day in range(days):
        sale_date = first_date + day * DAY
        sales = draw_sales(feed.timetable, np.array([tickets]), UNSEARCHED, feed.rng, SPOT_SHARE)
        sales = shuffled(sold_on(sales, np.full(tickets, day), feed.schedule), _first_id(sale_date), feed.rng)
        feed.deliver(folder / sale_date.isoformat(), sale_date.isoformat(), sales, sale_date + DAY)


def write_day(folder: Path, flight_date: date, tickets: int, seed: int, *, one_way: bool = False) -> None:
    """Write one flight date as tickets/DATE.parquet and offers/DATE.parquet.

    Days of one seed and size share a timetable. With `one_way`, every flight takes off on the flight date,
    so no offer can price another date's ticket.
    """
    feed = _feed(flight_date, 1, tickets, seed, one_way=one_way)
    sales = draw_sales(feed.timetable, np.array([tickets]), UNSEARCHED, feed.rng)
    sales = shuffled(flown_on(sales, np.zeros(tickets, int), feed.schedule), _first_id(flight_date), feed.rng)
    feed.deliver(folder, flight_date.isoformat(), sales, flight_date + DAY)


def _feed(first_date: date, flight_dates: int, tickets: int, seed: int, *, one_way: bool = False) -> Feed:
    if not 0 < tickets <= MOST_TICKETS:
        raise ValueError(f"tickets must be from 1 to {MOST_TICKETS:,}")
    timetable = make_timetable(
        seed, itineraries=tickets // 4, airports_per_region=150, unoffered_routes=0.15, one_way=one_way
    )
    schedule = Schedule(timetable, first_date, flight_dates)
    rng = np.random.default_rng([seed, first_date.toordinal()])
    return Feed(schedule, TICKET_CONTRIBUTORS, OFFER_CONTRIBUTORS, OFFERS_PER_TICKET, rng)


def _first_id(day: date) -> int:
    """Thirteen digits, and never the same on two days."""
    return (day - date(1970, 1, 1)).days * MOST_TICKETS
