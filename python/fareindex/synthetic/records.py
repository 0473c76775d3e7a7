"""Synthetic sales, written out as the input contract's tickets and offers."""

from collections.abc import Iterator, Sequence
from datetime import date
from itertools import chain
from pathlib import Path

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet as pq

from fareindex.files import replacing
from fareindex.synthetic import reference
from fareindex.synthetic.sales import CLASS_FARES, OUTLIER_FACTOR
from fareindex.synthetic.schedule import Schedule
from fareindex.workspace.contract import STORED_COLUMNS

CLASSES = [*CLASS_FARES, "G", None]
PRIVATE_CLASS, NO_CLASS = len(CLASS_FARES), len(CLASS_FARES) + 1
SALES_PER_BATCH = 100_000
ROW_GROUP_SIZE = 122_880

Columns = dict[str, pa.Array]


def words(choices: Sequence[str | None], index: np.ndarray) -> pa.Array:
    """Text, kept as positions in a list of distinct words, which is much quicker to write."""
    listed = pa.array(choices, pa.string()).dictionary_encode()
    return listed.take(index.astype(np.int32))


def flight_rows(first: np.ndarray, end: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The record and the flight number of each row, for records that hold flights first..end-1."""
    counts = end - first
    record = np.repeat(np.arange(len(counts)), counts)
    return record, np.arange(len(record)) - (counts.cumsum() - end)[record]


def as_table(kind: str, columns: Columns) -> pa.Table:
    return pa.table({name: columns[name] for name in STORED_COLUMNS[kind] if name in columns})


def write_parquet(path: Path, tables: Iterator[pa.Table]) -> None:
    first = next(tables)
    repetitive = [
        name for name in first.column_names if not name.endswith(("ticket_id", "offer_id", "price"))
    ]
    with (
        replacing(path) as draft,
        pq.ParquetWriter(draft, first.schema, use_dictionary=repetitive, store_schema=False) as writer,
    ):
        for table in chain([first], tables):
            writer.write_table(table, ROW_GROUP_SIZE)


class Feed:
    """Turns sales into rows. Fares are fixed in the origin's currency, at the rate of day 0."""

    def __init__(
        self,
        schedule: Schedule,
        ticket_contributors: Sequence[str],
        offer_contributors: Sequence[str],
        offers_per_ticket: int,
        rng: np.random.Generator,
    ) -> None:
        self.schedule = schedule
        self.timetable = schedule.timetable
        self.ticket_contributors = ticket_contributors
        self.offer_contributors = offer_contributors
        self.offers_per_ticket = offers_per_ticket
        self.rng = rng
        self.first_date = np.datetime64(schedule.first_date, "D")
        self.usd_per_unit = reference.usd_per_unit(self.timetable.airports.currency, schedule.first_date)
        self.undelivered: list[pa.Table] = []

    def deliver(self, folder: Path, name: str, sales: pd.DataFrame, before: date) -> None:
        """Write tickets/NAME.parquet and offers/NAME.parquet, in batches so that memory stays flat.

        A ticket record that is received on or after `before`, such as a late void, waits for a later one.
        """
        batches = [sales.iloc[at : at + SALES_PER_BATCH] for at in range(0, len(sales), SALES_PER_BATCH)]
        waiting = [pa.concat_tables(self.undelivered).combine_chunks()] if self.undelivered else []
        self.undelivered = []

        def received(tickets: pa.Table) -> pa.Table:
            is_received = pc.field("received_date") < before
            self.undelivered.append(tickets.filter(~is_received))
            return tickets.filter(is_received)

        tickets = chain(waiting, (as_table("tickets", self.tickets(batch)) for batch in batches))
        write_parquet(folder / "tickets" / f"{name}.parquet", map(received, tickets))
        offers = (as_table("offers", self.offers(batch)) for batch in batches)
        write_parquet(folder / "offers" / f"{name}.parquet", offers)

    def tickets(self, sales: pd.DataFrame) -> Columns:
        sales = sales.assign(
            paid=self.rng.lognormal(0, 0.04, len(sales))
            * np.where(sales.quirk == "negotiated_price", 0.7, 1),
            contributor=self.rng.integers(len(self.ticket_contributors), size=len(sales)),
            delay_days=self.rng.integers(2, size=len(sales)),
        )
        again = sales[sales.quirk.isin(["repeated_rows", "reported_twice", "voided", "refunded"])]
        records = pd.concat([sales, again])
        itinerary = records.itinerary.to_numpy()
        record, flight = flight_rows(np.zeros_like(itinerary), self.timetable.flights[itinerary])
        is_second_record = record >= len(sales)

        def has(quirk: str) -> np.ndarray:
            return (records.quirk == quirk).to_numpy()[record]

        booking_class = np.select(
            [has("no_class"), has("private_class")],
            [NO_CLASS, PRIVATE_CLASS],
            self.classes(records, record, flight),
        )
        fares = self.fares(records, record, flight)
        price = np.round(np.bincount(record, fares) * records.paid.to_numpy(), 2)[record]
        issue_date = self.first_date + records.sold.to_numpy()[record]
        flight_date = self.first_date + records.day.to_numpy()[record]
        undoing = is_second_record * (2 * has("voided") + 3 * has("refunded"))
        delay_days = records.delay_days.to_numpy()[record]
        delay_days += (undoing > 0) * records.undone_after_days.to_numpy()[record]
        received_date = np.where(has("late"), np.maximum(flight_date, issue_date), issue_date + delay_days)
        is_direct = has("reported_twice") & is_second_record
        return self.flights(records, record, flight, has("unknown_airport"), has("unknown_carrier")) | {
            "ticket_id": pa.array(records.id.to_numpy()).cast(pa.string()).take(record),
            "issue_date": pa.array(issue_date),
            "flight_seq": pa.array(flight + 1, pa.int32()),
            "cabin": words(["economy", "business", None], has("business") + 2 * has("no_cabin")),
            "booking_class": words(CLASSES, booking_class),
            "mode": words(["air", "rail"], has("rail") & (flight == 0)),
            "price": pa.array(price, mask=has("no_price")),
            "source": words(["settlement", "direct"], is_direct),
            "contributor": words(self.ticket_contributors, records.contributor.to_numpy()[record]),
            "received_date": pa.array(received_date),
            "transaction": words(["sale", "exchange", "void", "refund"], has("exchange") + undoing),
            "service": words(["scheduled", "charter"], has("charter")),
            "is_award": pa.array(has("award")),
        }

    def offers(self, sales: pd.DataFrame) -> Columns:
        offers = self.searches(sales)
        first, end = offers.first_flight.to_numpy(), offers.end_flight.to_numpy()
        record, flight = flight_rows(first, end)
        flights_out = self.timetable.flights_out[offers.itinerary.to_numpy()][record]
        fares = self.fares(offers, record, flight) * offers.markup.to_numpy()[record]
        direction = 2 * record + (flight >= flights_out)
        is_packaged = offers.has_packages.to_numpy()[record]
        is_never = np.zeros(len(record), dtype=bool)
        return self.flights(offers, record, flight, is_never, is_never) | {
            "offer_id": pa.array(offers.id.to_numpy()).cast(pa.string()).take(record),
            "search_date": pa.array(self.first_date + offers.sold.to_numpy()[record]),
            "contributor": words(self.offer_contributors, offers.contributor.to_numpy()[record]),
            "flight_seq": pa.array(flight - first[record] + 1, pa.int32()),
            "cabin": words(["economy", "business"], offers.is_business.to_numpy()[record]),
            "booking_class": words(CLASSES, self.classes(offers, record, flight)),
            "mode": words(["air"], is_never),
            "price": pa.array(np.round(np.bincount(record, fares), 2)[record]),
            "package_id": words([None, "out", "back"], is_packaged * (1 + direction % 2)),
            "package_price": pa.array(
                np.round(1.04 * np.bincount(direction, fares), 2)[direction], mask=~is_packaged
            ),
        }

    def searches(self, sales: pd.DataFrame) -> pd.DataFrame:
        """One row per offer. A searched ticket has two in its own classes and one in the next ones.

        The rest, and all those of a ticket that nobody searched for, are for other trips on that flight date.
        """
        rng, timetable, per_ticket = self.rng, self.timetable, self.offers_per_ticket
        sale, slot = np.divmod(np.arange(len(sales) * per_ticket), per_ticket)
        count = len(sale)

        def sold(column: str) -> np.ndarray:
            return sales[column].to_numpy()[sale]

        is_own = (slot < 3) & sold("is_searched")
        itinerary = sold("itinerary")
        itinerary[~is_own] = self.other_trips(itinerary[~is_own], (sold("whim") // (slot + 1))[~is_own])
        flights, flights_out = timetable.flights[itinerary], timetable.flights_out[itinerary]

        # Some trips are offered only in two parts, so that their tickets match through a cut.
        is_split = is_own & (flights > 1) & (rng.random(len(sales)) < 0.15)[sale]
        cut = np.where(flights_out < flights, flights_out, 1)
        is_business = ~is_own & (rng.random(count) < 0.05)
        outlier = np.where(is_own & sold("is_outlier"), OUTLIER_FACTOR, 1)
        offers = {
            **{column: sold(column) for column in ("sold", "day", "fare_level")},
            "id": sold("id") * per_ticket + slot,
            "itinerary": itinerary,
            "class_out": (sold("class_out") + (slot == 2)) % len(CLASS_FARES),
            "class_back": (sold("class_back") + (slot == 2)) % len(CLASS_FARES),
            "first_flight": np.where(is_split & (slot == 1), cut, 0),
            "end_flight": np.where(is_split & (slot != 1), cut, flights),
            "has_packages": ~is_split & (flights_out < flights) & (rng.random(count) < 0.4),
            "is_business": is_business,
            "markup": rng.lognormal(0, 0.02, count) * outlier * np.where(is_business, 4, 1),
            "contributor": rng.integers(len(self.offer_contributors), size=count, dtype=np.int8),
        }
        repeated = np.flatnonzero(rng.random(count) < 0.01)
        order = rng.permutation(np.concatenate([np.arange(count), repeated]))
        return pd.DataFrame({column: values[order] for column, values in offers.items()}, copy=False)

    def other_trips(self, itinerary: np.ndarray, pick: np.ndarray) -> np.ndarray:
        """For each itinerary, the offered one of the same series that a large random number picks."""
        series, trips = self.timetable.series[itinerary], np.zeros_like(itinerary)
        for each in np.unique(self.timetable.series):
            offered = np.flatnonzero(self.timetable.is_offered & (self.timetable.series == each))
            trips[series == each] = offered[pick[series == each] % len(offered)]
        return trips

    def flights(
        self,
        records: pd.DataFrame,
        record: np.ndarray,
        flight: np.ndarray,
        has_unknown_airport: np.ndarray,
        has_unknown_carrier: np.ndarray,
    ) -> Columns:
        """The columns that tickets and offers share."""
        timetable = self.timetable
        itinerary, day = records.itinerary.to_numpy()[record], records.day.to_numpy()[record]
        airports, carriers = ["QQQ", *timetable.airports.airport_code], ["0Q", *timetable.carrier_codes]
        minutes = self.schedule.local_minutes(itinerary, day, flight)
        is_lost = has_unknown_airport & (flight + 1 == timetable.flights[itinerary])
        return {
            "origin": words(airports, timetable.stops[itinerary, flight] + 1),
            "destination": words(airports, (timetable.stops[itinerary, flight + 1] + 1) * ~is_lost),
            "departure_local": pa.array(self.first_date.astype("datetime64[us]") + minutes * 60_000_000),
            "carrier": words(carriers, (timetable.carrier[itinerary, flight] + 1) * ~has_unknown_carrier),
            "currency": words(list(timetable.airports.currency), timetable.stops[itinerary, 0]),
        }

    def classes(self, records: pd.DataFrame, record: np.ndarray, flight: np.ndarray) -> np.ndarray:
        is_out = flight < self.timetable.flights_out[records.itinerary.to_numpy()][record]
        return np.where(is_out, records.class_out.to_numpy()[record], records.class_back.to_numpy()[record])

    def fares(self, records: pd.DataFrame, record: np.ndarray, flight: np.ndarray) -> np.ndarray:
        """Each flight's part of the fare, in the currency of the trip's first airport."""
        itinerary = records.itinerary.to_numpy()
        level = records.fare_level.to_numpy() / self.usd_per_unit[self.timetable.stops[itinerary, 0]]
        by_class = np.array(list(CLASS_FARES.values()))[self.classes(records, record, flight)]
        return self.timetable.fare_usd[itinerary[record], flight] * by_class * level[record]
