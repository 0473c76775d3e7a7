"""The input contract as it is stored: the columns and DuckDB types of each kind of input.

Stored text is trimmed, and a blank is null. Codes are upper case and vocabulary words lower case. Defaults are
left to the staging models. A stored file may lack an optional column.
"""

FLIGHT = {
    "flight_seq": "integer",
    "origin": "varchar",
    "destination": "varchar",
    # The clock time as written, in whole seconds. If it was written with an offset or Z, the next column holds
    # the minutes east of UTC, and staging converts it to the clock at the origin.
    "departure_local": "timestamp",
    "departure_offset_minutes": "integer",
    "cabin": "varchar",
    "carrier": "varchar",
    "booking_class": "varchar",
    "mode": "varchar",
}

STORED_COLUMNS: dict[str, dict[str, str]] = {
    "tickets": {
        "ticket_id": "varchar",
        "issue_date": "date",
        **FLIGHT,
        "price": "double",
        "currency": "varchar",
        "source": "varchar",
        "contributor": "varchar",
        "received_date": "date",
        "transaction": "varchar",
        "service": "varchar",
        "is_award": "boolean",
    },
    "offers": {
        "offer_id": "varchar",
        "search_date": "date",
        "contributor": "varchar",
        **FLIGHT,
        "price": "double",
        "currency": "varchar",
        "package_id": "varchar",
        "package_price": "double",
    },
    "fx": {"date": "date", "source": "varchar", "currency": "varchar", "usd_per_unit": "double"},
    # The ECB history that ships with fareindex, stored like any delivery so that the ledger can name it.
    "ecb_history": {"date": "date", "source": "varchar", "currency": "varchar", "usd_per_unit": "double"},
}
