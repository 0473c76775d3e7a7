"""The input contract: each kind of input, and the columns and DuckDB types in which it is stored.

Stored text is trimmed, and a blank is null. Codes are upper case and vocabulary words lower case. Defaults
are left to the staging models. A stored file may lack an optional column.

A ticket record or an offer with a bad row is stored as one marker row, which has only its key columns and
`is_set_aside`. The models drop every row that shares a marker's key, whichever file it came in.
"""

from dataclasses import replace

from fareindex.workspace.equity_contract import EQUITY_KINDS
from fareindex.workspace.kinds import Column, Kind


def names(text: str) -> tuple[str, ...]:
    return tuple(name.strip() for name in text.split(","))


CABINS = {
    "economy": names("coach, eco, econ, economy class, basic economy, main cabin, y, m"),
    "premium_economy": names("premium coach, premium, premium economy class, economy premium, w"),
    "business": names("business class, biz, c, j"),
    "first": names("first class, f"),
}
TRANSACTIONS = {
    "sale": names("sold, issue, issued, ticketed, tktt"),
    "booking": names("booked, reservation"),
    "void": names("voided, canx"),
    "refund": names("refunded, rfnd"),
    "exchange": names("exchanged, exch, reissue, reissued"),
    "fee": names("fees, service fee"),
}
CANCELLATIONS = ("void", "refund")
MODES = {
    "air": names("aircraft, airplane, aeroplane, plane, flight"),
    "rail": names("train, railway"),
    "bus": names("coach"),
}

FLIGHT = (
    Column(
        "flight_seq",
        "integer",
        required=True,
        aliases=names(
            "flight sequence, coupon, coupon number, cpn, cpn number, segment, segment number, "
            "segment sequence, seg, seg number, leg, leg number, sequence, sequence number, seq"
        ),
    ),
    Column(
        "origin",
        "place",
        required=True,
        aliases=names(
            "origin airport, origin code, departure airport, dep airport, from airport, orig, from"
        ),
    ),
    Column(
        "destination",
        "place",
        required=True,
        aliases=names(
            "destination airport, destination code, arrival airport, arr airport, to airport, dest, to"
        ),
    ),
    # The clock time as written. If it was written with an offset or Z, the next column holds the minutes east
    # of UTC, and staging converts it to the clock at the origin.
    Column(
        "departure_local",
        "clock",
        required=True,
        aliases=names("local departure, departure datetime, dep datetime, departure at, departure, departs"),
        offset_column="departure_offset_minutes",
        date_headers=names("departure_date, dep date, depart date, flight date, travel date, date of travel"),
        time_headers=names("departure_time, dep time, depart time, std"),
    ),
    Column("departure_offset_minutes", "integer"),
    Column(
        "cabin",
        "choice",
        required=True,
        aliases=names("cabin class, cabin code, travel class, class"),
        vocabulary=CABINS,
    ),
)
# What is left to say of the flights of a trip that was given as one row.
TRIP_MARKS = (
    # A flight with a date and no time of day. Its departure_local is that date at midnight.
    Column("is_untimed", "boolean"),
    # The last outward flight of a return trip that was given as one row: its destination is a trip point.
    Column("is_turnaround", "boolean"),
)
CARRIER_HEADERS = names(
    "operating carrier, operating carrier code, operating airline, op carrier, operated by, carrier code, "
    "airline code, airline, marketing carrier, marketing airline"
)
BOOKING_CLASS = Column(
    "booking_class", "letter", aliases=names("rbd, booking code, bkg class, fare class, class")
)
MODE = Column("mode", "word", aliases=names("transport mode, vehicle type"), vocabulary=MODES)
PRICE_HEADERS = names(
    "total price, total fare, total amount, ticket total, grand total, total paid, amount paid, gross fare, "
    "total, ticket price, ticket amount, amount, fare amount, fare"
)
CURRENCY_HEADERS = names("currency code, ccy, curr, cur")

TICKETS = Kind(
    "tickets",
    (
        Column(
            "ticket_id",
            "id",
            required=True,
            aliases=names(
                "ticket number, tkt number, e-ticket number, document number, doc number, ticket, tkt"
            ),
        ),
        Column(
            "issue_date",
            "date",
            required=True,
            aliases=names(
                "date of issue, date issued, issued date, issued on, issued, ticket issue date, "
                "ticketing date, ticket date, sale date"
            ),
        ),
        *FLIGHT,
        Column("carrier", "airline", required=True, length=2, aliases=CARRIER_HEADERS),
        BOOKING_CLASS,
        MODE,
        Column("price", "amount", aliases=PRICE_HEADERS, currency_column="currency"),
        Column("currency", "currency", aliases=CURRENCY_HEADERS),
        Column("source", "choice", vocabulary={"settlement": names("bsp, arc"), "direct": ()}),
        Column("contributor", "text"),
        Column("received_date", "date", aliases=names("date received, received on, received")),
        Column(
            "transaction",
            "choice",
            aliases=names("transaction type, trans type, txn type, transaction code, trnc"),
            vocabulary=TRANSACTIONS,
        ),
        Column(
            "service",
            "choice",
            aliases=names("service type"),
            vocabulary={"scheduled": names("sched"), "charter": names("chartered"), "private": ()},
        ),
        Column("is_award", "boolean", aliases=names("award, award ticket")),
        *TRIP_MARKS,
    ),
    date_column="issue_date",
    record_key=("ticket_id", "issue_date", "source", "contributor", "received_date", "transaction"),
)
OFFERS = Kind(
    "offers",
    (
        Column("offer_id", "id", required=True, aliases=names("offer number, offer, itinerary id")),
        Column(
            "search_date", "date", required=True, aliases=names("date searched, searched on, searched at")
        ),
        Column("contributor", "text"),
        *FLIGHT,
        Column("carrier", "airline", aliases=CARRIER_HEADERS),
        BOOKING_CLASS,
        MODE,
        Column("price", "amount", required=True, aliases=PRICE_HEADERS, currency_column="currency"),
        Column("currency", "currency", required=True, aliases=CURRENCY_HEADERS),
        Column("package_id", "id"),
        Column("package_price", "amount", currency_column="currency"),
        *TRIP_MARKS,
    ),
    date_column="search_date",
    record_key=("offer_id", "search_date", "contributor"),
)
SALES = Kind(
    "sales",
    (
        Column(
            "month",
            "date",
            required=True,
            filled=True,
            may_be_month=True,
            aliases=names("month of sale, sale month"),
        ),
        # IATA's or ICAO's codes. The models find what each stands for.
        *(replace(end, form="code", filled=True) for end in FLIGHT if end.form == "place"),
        Column("carrier", "code", aliases=CARRIER_HEADERS),
        # Not "total" or "amount", which in a summary are what all its passengers paid.
        Column(
            "price",
            "amount",
            required=True,
            filled=True,
            aliases=names("fare, average fare"),
            currency_column="currency",
        ),
        Column("currency", "currency", required=True, aliases=CURRENCY_HEADERS),
        Column("passengers", "number", required=True, filled=True, aliases=names("pax, seats sold")),
        # The country of both ends, which places an airfield that the seeds lack.
        Column("domestic_in", "code"),
    ),
    date_column="month",
    adds_up=True,
)
FX = Kind(
    "fx",
    (
        Column("date", "date", required=True, filled=True, aliases=names("rate date")),
        Column(
            "source",
            "choice",
            required=True,
            filled=True,
            vocabulary={"ecb": names("european central bank"), "boe": names("bank of england"), "other": ()},
        ),
        Column("currency", "currency", required=True, filled=True, aliases=CURRENCY_HEADERS),
        Column("usd_per_unit", "positive", required=True, filled=True),
    ),
    date_column="date",
    unique_key=("date", "source", "currency"),
)

KINDS: dict[str, Kind] = {kind.name: kind for kind in (TICKETS, OFFERS, SALES, FX)} | EQUITY_KINDS

# The ECB history that ships with fareindex, stored like any delivery so that the ledger can name it.
ECB_HISTORY = "ecb_history"
# What the airfare indices read. Every other kind belongs to the stock index.
FARE_KINDS = (TICKETS.name, OFFERS.name, SALES.name, FX.name, ECB_HISTORY)
STORED_COLUMNS: dict[str, dict[str, str]] = {
    **{name: kind.stored_columns for name, kind in KINDS.items()},
    ECB_HISTORY: FX.stored_columns,
}
