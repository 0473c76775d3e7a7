"""What the monitors' alerts say, wherever they are shown."""

from typing import Any

SILENCE = "nothing since, for {observed:,.0f} days; its usual gap is {expected:,.0f}"
# For each monitor: a heading, and how one alert reads.
MONITORS = {
    "silent_tickets": ("Tickets have stopped coming (§6.2.2)", SILENCE),
    "silent_offers": ("Offers have stopped coming (§6.2.2)", SILENCE),
    "stray_flights": ("Flight dates far from all others", "{observed:,.0f} itinerary(ies) set aside"),
    "future_prices": ("Prices dated far in the future", "{observed:,.0f} set aside"),
    "market_rate": ("Markets whose currency has no rate", "no values until a rate is loaded"),
    "index_trend": ("Index off trend (§4.3)", "{observed:.5f} against {expected:.5f} ({change:+.1%})"),
    "ticket_trend": ("Tickets off trend (§4.3)", "{observed:,.0f} against {expected:,.0f} ({change:+.1%})"),
    "offer_trend": ("Offers off trend (§4.3)", "{observed:,.0f} against {expected:,.0f} ({change:+.1%})"),
    "quality_share": ("Low share of quality data (§4.6)", "{observed:.1%}, under {expected:.0%}"),
    "ticket_minimum": ("Tickets under the minimum (§4.6)", "{observed:,.0f} of {expected:,.0f} in 28 days"),
    "priced_minimum": ("Priced share under the minimum (§4.6)", "{observed:.1%}, under {expected:.0%}"),
    "spot_window": ("Spot window partly covered", "data for {observed:.0f} of {expected:.0f} days"),
    "stale_rate": ("Old exchange rates", "{observed:.0f} days old"),
    "missing_rate": ("Currencies with no rate", "{observed:,.0f} prices count as missing"),
    "unlisted_airport": ("Airports seen but not listed (§6.1.4)", "{observed:,.0f} ticket(s) excluded"),
    "unlisted_carrier": ("Carriers seen but not listed (§6.1.4)", "{observed:,.0f} ticket(s) excluded"),
}
_LOOK = "See the day with `fareindex explain --series ... --date ...`."
_FEED = "Check that the feed is whole. Load what is missing, and run again."
_THIN = "If the shortfall will last, find another source, or use `fareindex series suspend`."
_SILENT = "Ask the contributor. If it has left for good, see `fareindex event assess loss`."
_STRAY = "Find the rows with `fareindex export`. Mend their dates, or use `fareindex acknowledge`."
_LIST = "If the code is real, add it to your own copy of the seed `{}`, and run again."
# For each monitor: what to do about an alert that needs attention.
NEXT_STEPS = {
    "silent_tickets": _SILENT,
    "silent_offers": _SILENT,
    "stray_flights": _STRAY,
    "future_prices": _STRAY,
    "market_rate": "Load rates for the market's currency in a file fx.csv, and run again.",
    "index_trend": f"{_LOOK} A real move needs only your review.",
    "ticket_trend": _FEED,
    "offer_trend": _FEED,
    "quality_share": "See its faults with `fareindex export ticket_counts`, and tell the contributor.",
    "ticket_minimum": f"{_FEED} {_THIN}",
    "priced_minimum": f"Check that the offers cover the tickets' flights and days of sale. {_THIN}",
    "spot_window": _FEED,
    "stale_rate": "Fetch the ECB's rates with `fareindex rates`, or load your own, and run again.",
    "missing_rate": "Load rates for the currency in a file fx.csv, and run again.",
    "unlisted_airport": _LIST.format("airports"),
    "unlisted_carrier": _LIST.format("carriers"),
}


def alert_text(alert: Any) -> str:
    """The figures of a row of `alerts`, whose columns are its attributes."""
    text = MONITORS[alert.monitor][1].format(
        observed=alert.observed, expected=alert.expected, change=alert.observed / (alert.expected or 1) - 1
    )
    return f"{text}, within sampling error" if getattr(alert, "is_within_sampling_error", False) else text
