"""The five kinds of share data. One bad row refuses a file: no index can do without a member's price."""

from fareindex.workspace.kinds import Column, Kind

EXCHANGES = {
    "nyse": ("new york stock exchange", "xnys", "nyq"),
    "nyse_american": ("amex", "nyse amex", "nyse mkt", "american stock exchange", "xase", "ase"),
    "nasdaq": (
        *("xnas", "xngs", "xnms", "xncm", "nms", "ngm", "ncm", "nasdaq gs", "nasdaq gm", "nasdaq cm"),
        *("nasdaq global select", "nasdaq global select market", "nasdaq global market"),
        *("nasdaq capital market", "nasdaq stock market"),
    ),
}
ACTION_WORDS = {
    "split": ("stock split", "reverse split", "stock dividend"),
    "dividend": ("cash dividend",),
    "special_dividend": (),
    "spin_off": (),
    "rights": ("rights issue",),
    "removal": ("delisting",),
    "replacement": (),
    "rename": ("ticker change", "symbol change"),
}
TICKER = Column("ticker", "code", required=True, filled=True, aliases=("symbol", "ticker symbol"))

PRICES = Kind(
    "prices",
    (
        Column("date", "date", required=True, filled=True, aliases=("trade date", "price date")),
        TICKER,
        # A blank is a day without a close, as in Yahoo's rows of `null`. `Adj Close` is never read.
        Column("close", "positive", required=True, aliases=("close price", "closing price", "close/last")),
        Column("open", "positive", aliases=("open price", "opening price")),
        Column("volume", "number", aliases=("vol", "shares traded")),
        # What the closes may have been adjusted for. A download's layout tells, unless the user does.
        Column("adjusted_for", "choice", vocabulary={"nothing": (), "splits": (), "dividends": ()}),
    ),
    date_column="date",
    unique_key=("date", "ticker"),
    strict=True,
    label_columns=("ticker", "date"),
    file_name_column="ticker",
)
UNIVERSE = Kind(
    "universe",
    (
        TICKER,
        Column("exchange", "word", required=True, filled=True, vocabulary=EXCHANGES),
        Column("shares_outstanding", "number", required=True, filled=True, aliases=("outstanding shares",)),
        Column("is_adr", "boolean", aliases=("adr",)),
        Column("has_surveillance_agreement", "boolean", aliases=("surveillance agreement",)),
        Column("valid_from", "date"),
        Column("valid_to", "date"),
    ),
    strict=True,
    label_columns=("ticker", "valid_from"),
)
CONSTITUENTS = Kind(
    "constituents",
    (Column("reference_date", "date", required=True, filled=True, aliases=("rebalance date",)), TICKER),
    date_column="reference_date",
    strict=True,
    label_columns=("ticker", "reference_date"),
)
ACTIONS = Kind(
    "actions",
    (
        Column("ex_date", "date", required=True, filled=True),
        TICKER,
        Column("action", "choice", required=True, filled=True, vocabulary=ACTION_WORDS),
        Column("ratio", "positive"),
        Column("amount", "amount"),
        Column("other_ticker", "code", aliases=("new ticker",)),
    ),
    date_column="ex_date",
    strict=True,
    label_columns=("ticker", "ex_date"),
)
TRADES = Kind(
    "trades",
    (
        Column(
            "time",
            "instant",
            required=True,
            filled=True,
            aliases=("timestamp", "datetime", "trade time"),
            offset_column="time_offset_minutes",
        ),
        Column("time_offset_minutes", "integer"),
        TICKER,
        Column("price", "positive", required=True, filled=True, aliases=("trade price",)),
        Column("is_cancelled", "boolean", aliases=("is canceled", "cancelled", "canceled")),
    ),
    date_column="time",
    strict=True,
    label_columns=("ticker", "time"),
)

EQUITY_KINDS = {kind.name: kind for kind in (PRICES, UNIVERSE, CONSTITUENTS, ACTIONS, TRADES)}
