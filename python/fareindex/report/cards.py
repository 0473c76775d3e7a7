"""Each series' card: its latest value, what stops that from being current, or why it has none."""

import datetime as dt
from collections.abc import Collection, Iterator

from fareindex.build.project import Project
from fareindex.explain import fares, overview, sales
from fareindex.explain.layout import Row
from fareindex.oversight.status import Status
from fareindex.workspace import Workspace, markets
from fareindex.workspace.ledger.publications import DAY
from fareindex.workspace.results import Results

# A scraper may run only once a week, and an exchange may shut for a long weekend.
QUIET_DAYS = 7


def series(status: Status, doubts: list[Row], to_correct: Collection[str]) -> list[Row]:
    """Each series that has something to draw, with its latest value and price index, in the page's order."""
    results = status.results
    latest, indices = _latest(results), overview.leading_price_indices(results)
    doubted = {(row.series, row.flight_date) for row in doubts}
    alerted = {alert.series for alert in status.alerts if alert.needs_attention}
    query = "select distinct series from offered_prices"
    offered = {row.series for row in overview.rows(results, query, "offered_prices")}
    query = "select series, max(last_day) as day from fare_counts where dated_by = 'search' group by series"
    searched = {row.series: row.day for row in overview.rows(results, query, "fare_counts")}

    shown = [row for code, row in overview.series(results).items() if code in {*latest, *indices, *offered}]
    for row in shown:
        if value := latest.get(row.series):
            value.is_doubted = (row.series, value.flight_date) in doubted
            value.has_alert = row.series in alerted
        periods = indices.get(row.series, [])
        settled = [period for period in periods if not period.is_provisional]
        row.title, row.has_offers = _title(row), row.series in offered
        row.latest, row.price = value, next(iter(settled[-1:] or periods), None)
        row.notices = [
            *_decided(status, row.series),
            *["Its latest publication needs a correction."] * (row.series in to_correct),
            *_stopped(status, row, searched.get(row.series)),
        ]

    if overview.has_only_fares(results):
        places = {code: place for place, code in enumerate(indices)}
        return sorted(shown, key=lambda row: (row.kind != "market", places.get(row.series, len(places))))
    return sorted(shown, key=lambda row: ("world", "regional", "market").index(row.kind))


def without_value(workspace: Workspace, status: Status, shown: list[Row]) -> list[Row]:
    """The markets with neither a price per km nor sales, and with tickets the built-in series too."""
    results, labels = status.results, overview.series(status.results)
    defined = {market.market.upper(): market for market in markets.read(workspace)}
    valued = {row.series for row in shown if row.latest} | sales.months(results).keys()
    query = "select series, sum(eligible) as tickets from series_days group by series"
    tickets = {row.series: row.tickets for row in overview.rows(results, query, "series_days")}
    has_tickets = any(delivery["kind"] == "tickets" for delivery in results.inputs["deliveries"])
    drawn = {row.series for row in shown}

    rows = []
    for code, label in labels.items():
        if code in valued or not (label.kind == "market" or has_tickets):
            continue
        if tickets.get(code):
            reason = f"None of its {tickets[code]:,} flown tickets has a price that can be used."
        elif code in drawn:
            reason = "It has offered fares, but none yet for a flight before the as-of date."
        else:
            reason = _why_empty(results, defined.get(code))
        label.title, label.notices = _title(label), list(_decided(status, code))
        rows.append(Row(**vars(label), is_drawn=code in drawn, reason=reason))
    reason = "The last build did not have this market. Do `fareindex run`."
    return rows + [
        Row(series=code, title=market.name or code, kind="market", is_drawn=False, notices=[], reason=reason)
        for code, market in defined.items()
        if code not in labels
    ]


def since(what: str, day: dt.date, results: Results) -> str:
    days = (dt.date.fromisoformat(results.inputs["as_of"]) - day).days
    return f"{what} {day}, {days:,} days before the as-of date."


def is_old(day: dt.date, results: Results, days: int = QUIET_DAYS) -> bool:
    return day < dt.date.fromisoformat(results.inputs["as_of"]) - days * DAY


def _title(label: Row) -> str:
    """ "Publisher - Europe/Europe - economy class" is too long for a card."""
    words = (label.series_name or label.series).split(" - ")
    return words[1] if len(words) > 2 and label.kind != "market" else " - ".join(words)


def _latest(results: Results) -> dict[str, Row]:
    latest = {row.series: row for row in overview.latest_values(results)}
    query = """
        select series, max(flight_date) filter (status <> 'carried_forward') as priced,
            max(flight_date) filter (series_days.eligible > 0) as ticketed
        from index_values inner join series_days using (series, flight_date) group by series
    """
    for row in overview.rows(results, query, "index_values", "series_days"):
        vars(latest[row.series]).update(last_priced=row.priced, last_ticketed=row.ticketed, on_the_week=None)
    query = """
        select series, flight_date, change / nullif(base_daily, 0) as share from attribution
        where period = 'week' qualify flight_date = max(flight_date) over (partition by series)
    """
    for row in overview.rows(results, query, "attribution"):
        # A value that is only repeated has not held steady.
        if (value := latest[row.series]).flight_date == row.flight_date == value.last_priced:
            value.on_the_week = row.share
    return latest


def _decided(status: Status, code: str) -> Iterator[str]:
    """A suspension or cessation that is in force, or is still to come."""
    eve = dt.date.fromisoformat(status.results.inputs["as_of"]) - DAY
    states = status.decisions.states.get(code, {})
    if (state := status.decisions.state(code)) != "live":
        yield f"{state.capitalize()} from flight date {max(states)}: those days are not published."
    elif status.decisions.state(code, eve) != "live":
        yield f"Suspended. It is published again from flight date {max(states)}."


def _stopped(status: Status, row: Row, searched: dt.date | None) -> Iterator[str]:
    """The plainest sign, if there is one, that the series' data has stopped."""
    results, value = status.results, row.latest
    if value and value.last_priced < value.flight_date:
        yield f"Nothing has been priced since flight date {value.last_priced}, whose value is repeated."
    elif value and is_old(value.flight_date, results, 1):
        yield since("Not current: its data ends at flight date", value.flight_date, results)
    elif value and value.last_ticketed and value.last_ticketed < value.flight_date:
        yield f"It has had no tickets since flight date {value.last_ticketed}. Offers stand in."
    elif value and (feeds := _stopped_feeds(status, row)):
        kind = min(feeds, key=feeds.__getitem__)
        yield since(f"The feed of {kind} stops at", feeds[kind], results)
    elif searched and is_old(searched, results):
        yield since("Its fares were last searched on", searched, results)


def _stopped_feeds(status: Status, row: Row) -> dict[str, dt.date]:
    """The last day of each feed that ends too early for the latest value.

    Tickets that were sold before a feed stopped go on flying for weeks, so the values look whole.
    """
    day, deliveries = row.latest.flight_date, status.results.inputs["deliveries"]
    short = {
        alert.subject
        for alert in status.alerts
        if (alert.monitor, alert.alert_date) == ("spot_window", day)
        and (alert.series == row.series or row.kind == "world")
    }
    ends = sorted(
        (dt.date.fromisoformat(each["last_date"][:10]), each["kind"])
        for each in deliveries
        if each["kind"] in short and each["last_date"]
    )
    last = {kind: end for end, kind in ends}
    return {kind: end for kind, end in last.items() if end < day - DAY}


def _why_empty(results: Results, market: markets.Market | None) -> str:
    if sales.are_alone(results):
        reason, terms = "No sale that could be counted falls in it.", ""
    else:
        reason = "No ticket or offer that could be counted by the as-of date falls in it."
        leads = market and market.under(Project.built_in().defaults | results.inputs["vars"])
        terms = (
            f", in {leads.cabin.replace('_', ' ')}, {leads.min_lead_days} to {leads.max_lead_days} days ahead"
            if leads
            else ""
        )
    if market:
        ends = "from {} to {}" if market.one_direction == "true" else "between {} and {}"
        carriers = f" on {market.carriers}" if market.carriers else ""
        reason += f" It takes trips {ends.format(market.side_a, market.side_b)}{carriers}{terms}."
    if waiting := fares.not_yet_searched(results):
        reason += f" The workspace's latest offers will count from `--as-of {waiting.as_of}`."
    return reason
