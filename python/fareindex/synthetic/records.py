"""Synthetic sales, written out as the input contract's tickets and offers."""

from collections.abc import Iterator, Sequence
from datetime import date
from itertools import chain
from pathlib import Path

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq

from fareindex.files import replacing
from fareindex.synthetic import reference
from fareindex.synthetic.sales import CLASS_FARES, OUTLIER_FACTOR
from fareindex.synthetic.timetable import DAY, MOST_FLIGHTS, Timetable
from fareindex.workspace.contract import STORED_COLUMNS

CLASSES = [*CLASS_FARES, "G", None]
PRIVATE_CLASS, NO_CLASS = len(CLASS_FARES), len(CLASS_FARES) + 1
# No trip lasts longer.
TRIP_DAYS = 21
SALES_PER_BATCH = 100_000
ROW_GROUP_SIZE = 122_880

Columns = dict[str, pa.Array]


def words(choices: Sequence[str | None], index: np.ndarray) -> pa.Array:
    return pa.array(choices, pa.string()).take(index.astype(np.int32))


def flight_rows(first: np.ndarray, end: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The record and the flight number of each row, for records that hold flights first..end-1."""
    flights = np.arange(MOST_FLIGHTS)
    record, flight = np.nonzero((flights >= first[:, None]) & (flights < end[:, None]))
    return record, flight


def write_parquet(folder: Path, kind: str, name: str, batches: Iterator[Columns]) -> None:
    tables = (
        pa.table({key: batch[key] for key in STORED_COLUMNS[kind] if key in batch}) for batch in batches
    )
    first = next(tables)
    with (
        replacing(folder / kind / f"{name}.parquet") as draft,
        pq.ParquetWriter(draft, first.schema) as writer,
    ):
        for table in chain([first], tables):
            writer.write_table(table, ROW_GROUP_SIZE)


class Feed:
    """Turns sales into rows. Fares are fixed in the origin's currency, at the first flight date's rate."""

    def __init__(
        self,
        timetable: Timetable,
        first_flight_date: date,
        days: int,
        ticket_contributors: Sequence[str],
        offer_contributors: Sequence[str],
        rng: np.random.Generator,
    ) -> None:
        self.timetable = timetable
        self.ticket_contributors = ticket_contributors
        self.offer_contributors = offer_contributors
        self.rng = rng
        self.first_date = np.datetime64(first_flight_date, "D")
        self.offsets = reference.utc_offsets(
            timetable.airports.time_zone, first_flight_date, days + TRIP_DAYS
        )
        self.usd_per_unit = reference.usd_per_unit(timetable.airports.currency, first_flight_date)

    def write(
        self, folder: Path, name: str, sales: pd.DataFrame, first_id: int, offers_per_ticket: int
    ) -> None:
        """Write tickets/NAME.parquet and offers/NAME.parquet, in batches so that memory stays flat."""
        sales = sales.assign(id=first_id + sales.index)
        batches = [sales.iloc[at : at + SALES_PER_BATCH] for at in range(0, len(sales), SALES_PER_BATCH)]
        write_parquet(folder, "tickets", name, (self.tickets(batch) for batch in batches))
        write_parquet(folder, "offers", name, (self.offers(batch, offers_per_ticket) for batch in batches))

    def tickets(self, sales: pd.DataFrame) -> Columns:
        sales = sales.assign(
            paid=self.rng.lognormal(0, 0.04, len(sales))
            * np.where(sales.quirk == "negotiated_price", 0.7, 1),
            contributor=self.rng.integers(len(self.ticket_contributors), size=len(sales)),
            delay_days=self.rng.integers(2, size=len(sales)),
        )
        again = sales[sales.quirk.isin(["repeated_rows", "reported_twice", "voided"])]
        records = pd.concat([sales, again])
        itinerary = records.itinerary.to_numpy()
        record, flight = flight_rows(np.zeros(len(records)), self.timetable.flights[itinerary])
        is_second_record = record >= len(sales)

        def has(quirk: str) -> np.ndarray:
            return (records.quirk == quirk).to_numpy()[record]

        booking_class = np.select(
            [has("no_class"), has("private_class")],
            [NO_CLASS, PRIVATE_CLASS],
            self.classes(records)[record, flight],
        )
        price = np.round(self.fares(records).sum(axis=1) * records.paid.to_numpy(), 2)[record]
        issue_date = self.issue_dates(records)[record]
        flight_date = self.first_date + records.day.to_numpy()[record]
        received_date = np.where(has("late"), flight_date, issue_date + records.delay_days.to_numpy()[record])
        is_direct = has("reported_twice") & is_second_record
        transaction = has("exchange") + 2 * (has("voided") & is_second_record)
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
            "transaction": words(["sale", "exchange", "void"], transaction),
            "service": words(["scheduled", "charter"], has("charter")),
            "is_award": pa.array(has("award")),
        }

    def offers(self, sales: pd.DataFrame, per_ticket: int) -> Columns:
        offers = self.searches(sales, per_ticket)
        first, end = offers.first_flight.to_numpy(), offers.end_flight.to_numpy()
        record, flight = flight_rows(first, end)
        flights_out = self.timetable.flights_out[offers.itinerary.to_numpy()][record]
        fares = self.fares(offers)[record, flight] * offers.markup.to_numpy()[record]
        direction = 2 * record + (flight >= flights_out)
        is_packaged = offers.has_packages.to_numpy()[record]
        is_never = np.zeros(len(record), dtype=bool)
        return self.flights(offers, record, flight, is_never, is_never) | {
            "offer_id": pa.array(offers.id.to_numpy()).cast(pa.string()).take(record),
            "search_date": pa.array(self.issue_dates(offers)[record]),
            "contributor": words(self.offer_contributors, offers.contributor.to_numpy()[record]),
            "flight_seq": pa.array(flight - first[record] + 1, pa.int32()),
            "cabin": words(["economy", "business"], offers.is_business.to_numpy()[record]),
            "booking_class": words(CLASSES, self.classes(offers)[record, flight]),
            "mode": words(["air"], is_never),
            "price": pa.array(np.round(np.bincount(record, fares), 2)[record]),
            "package_id": words([None, "out", "back"], is_packaged * (1 + direction % 2)),
            "package_price": pa.array(
                np.round(1.04 * np.bincount(direction, fares), 2)[direction], mask=~is_packaged
            ),
        }

    def searches(self, sales: pd.DataFrame, per_ticket: int) -> pd.DataFrame:
        """One row per offer. A searched ticket has two in its own classes and one in others.

        The rest, and all those of a ticket that nobody searched for, are for other trips on that flight date.
        """
        rng, timetable = self.rng, self.timetable
        sale, slot = np.divmod(np.arange(len(sales) * per_ticket), per_ticket)
        offers, count = sales.iloc[sale].reset_index(drop=True), len(sale)
        is_own = (slot < 3) & offers.is_searched.to_numpy()
        itinerary = np.where(is_own, offers.itinerary, self.other_trips(offers.series.cat.codes.to_numpy()))
        flights, flights_out = timetable.flights[itinerary], timetable.flights_out[itinerary]

        # Some trips are offered only in two parts, so that their tickets match through a cut.
        is_split = is_own & (flights > 1) & (rng.random(len(sales)) < 0.15)[sale]
        cut = np.where(flights_out < flights, flights_out, 1)
        is_reclassed = ~is_own | (slot == 2)
        is_business = ~is_own & (rng.random(count) < 0.05)
        outlier = np.where(is_own & offers.is_outlier, OUTLIER_FACTOR, 1)
        offers = offers.assign(
            id=offers.id * per_ticket + slot,
            itinerary=itinerary,
            class_out=np.where(is_reclassed, rng.integers(len(CLASS_FARES), size=count), offers.class_out),
            class_back=np.where(is_reclassed, rng.integers(len(CLASS_FARES), size=count), offers.class_back),
            first_flight=np.where(is_split & (slot == 1), cut, 0),
            end_flight=np.where(is_split & (slot != 1), cut, flights),
            has_packages=~is_split & (flights_out < flights) & (rng.random(count) < 0.4),
            is_business=is_business,
            markup=rng.lognormal(0, 0.03, count) * outlier * np.where(is_business, 4, 1),
            contributor=rng.integers(len(self.offer_contributors), size=count),
        )
        repeated = np.flatnonzero(rng.random(count) < 0.01)
        return offers.iloc[rng.permutation(np.concatenate([np.arange(count), repeated]))]

    def other_trips(self, series: np.ndarray) -> np.ndarray:
        """For each series given, any offered itinerary of it."""
        trips = np.zeros(len(series), dtype=int)
        for each in np.unique(series):
            offered = np.flatnonzero(self.timetable.is_offered & (self.timetable.series == each))
            trips[series == each] = self.rng.choice(offered, np.count_nonzero(series == each))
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
        is_lost = has_unknown_airport & (flight + 1 == timetable.flights[itinerary])
        return {
            "origin": words(airports, timetable.stops[itinerary, flight] + 1),
            "destination": words(airports, (timetable.stops[itinerary, flight + 1] + 1) * ~is_lost),
            "departure_local": pa.array(self.clock_times(itinerary, day, flight).astype("datetime64[us]")),
            "carrier": words(carriers, (timetable.carrier[itinerary, flight] + 1) * ~has_unknown_carrier),
            "currency": words(list(timetable.airports.currency), timetable.stops[itinerary, 0]),
        }

    def clock_times(self, itinerary: np.ndarray, day: np.ndarray, flight: np.ndarray | int) -> np.ndarray:
        minutes = DAY * day + self.timetable.take_off[itinerary, flight]
        east = self.offsets[self.timetable.stops[itinerary, flight], minutes // 60]
        return self.first_date + (minutes + east).astype("timedelta64[m]")

    def issue_dates(self, records: pd.DataFrame) -> np.ndarray:
        take_off = self.clock_times(records.itinerary.to_numpy(), records.day.to_numpy(), 0)
        return take_off.astype("datetime64[D]") - records.lead_days.to_numpy()

    def classes(self, records: pd.DataFrame) -> np.ndarray:
        """By record and flight."""
        is_out = np.arange(MOST_FLIGHTS) < self.timetable.flights_out[records.itinerary.to_numpy(), None]
        return np.where(is_out, records[["class_out"]].to_numpy(), records[["class_back"]].to_numpy())

    def fares(self, records: pd.DataFrame) -> np.ndarray:
        """By record and flight, in the currency of the trip's first airport."""
        itinerary = records.itinerary.to_numpy()
        level = records.fare_level.to_numpy() / self.usd_per_unit[self.timetable.stops[itinerary, 0]]
        by_class = np.array(list(CLASS_FARES.values()))[self.classes(records)]
        return self.timetable.fare_usd[itinerary] * by_class * level[:, None]
