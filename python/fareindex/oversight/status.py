"""The state of the benchmark in words: the last build's monitors, and the ledger as it is now."""

import datetime as dt
import itertools
from dataclasses import dataclass, field

from fareindex.publishing import corrections
from fareindex.publishing.readiness import changes_since
from fareindex.publishing.schedule import Schedule
from fareindex.workspace import Workspace
from fareindex.workspace.ledger import store
from fareindex.workspace.ledger.decisions import Decisions
from fareindex.workspace.ledger.publications import DAY, History
from fareindex.workspace.results import Results

LINES_PER_MONITOR = 12
# For each monitor: a heading, and how one alert reads.
MONITORS = {
    "index_trend": ("Index off trend (§4.3)", "{observed:.5f} against {expected:.5f} ({change:+.1%})"),
    "ticket_trend": ("Tickets off trend (§4.3)", "{observed:,.0f} against {expected:,.0f} ({change:+.1%})"),
    "offer_trend": ("Offers off trend (§4.3)", "{observed:,.0f} against {expected:,.0f} ({change:+.1%})"),
    "quality_share": ("Low share of quality data (§4.6)", "{observed:.1%}, under {expected:.0%}"),
    "ticket_minimum": (
        "Tickets heading under the minimum (§4.6)",
        "{observed:,.0f} of {expected:,.0f} in 28 days",
    ),
    "priced_minimum": (
        "Priced share heading under the minimum (§4.6)",
        "{observed:.1%}, under {expected:.0%}",
    ),
    "spot_window": ("Spot window partly covered", "data for {observed:.0f} of {expected:.0f} days"),
    "stale_rate": ("Old exchange rates", "{observed:.0f} days old"),
    "missing_rate": ("Currencies with no rate", "{observed:,.0f} prices count as missing"),
    "unlisted_airport": ("Airports seen but not listed (§6.1.4)", "{observed:,.0f} tickets excluded"),
    "unlisted_carrier": ("Carriers seen but not listed (§6.1.4)", "{observed:,.0f} tickets excluded"),
}


@dataclass
class Status:
    facts: list[str] = field(default_factory=list)
    # What needs a person's attention.
    concerns: list[str] = field(default_factory=list)
    missed: list[dt.date] = field(default_factory=list)


def status(
    workspace: Workspace, results: Results, through: dt.date | None = None, every: bool = False
) -> Status:
    """Publications are expected up to `through`, or else up to the day before the build's as-of date."""
    entries = store.read(workspace)
    history, decisions = History.of(entries), Decisions.of(entries)
    as_of = dt.date.fromisoformat(results.inputs["as_of"])
    found = Status(missed=Schedule.of(results).missed(history.dates, through or as_of - DAY))

    found.facts.append(f"Last build: as of {as_of}, finished {results.built_at}")
    found.facts.append(f"Last publication: {max(history.dates, default='none')}")
    found.facts += _decisions_in_force(decisions)
    if republished := sum(version > 1 for version in history.file_versions.values()):
        found.facts.append(f"Files corrected on their day of publication: {republished}")
    for series, rows in itertools.groupby(corrections.restated(results, history), key=lambda row: row.series):
        restated = list(rows)
        found.facts.append(
            f"{series}: {len(restated)} published day(s) differ from this build, the last on flight date "
            f"{restated[-1].flight_date}; see `fareindex export corrections`"
        )
        if restated[-1].publication_date == max(history.dates) == as_of:
            found.concerns.append(
                f"{series} has moved since it was published. Correct it today, with "
                f"`fareindex publish --date {max(history.dates)}`."
            )

    if changes := changes_since(workspace, results, decisions):
        found.concerns.append(f"Since the last build, {' and '.join(changes)}. Do `fareindex run`.")
    if found.missed:
        days = ", ".join(map(str, found.missed[-LINES_PER_MONITOR:]))
        found.concerns.append(f"Missed publications (§8.3): {len(found.missed)}, most recently {days}")
    found.concerns += corrections.undecided_lines(results, history, entries)
    _add_alerts(found, results, every)
    return found


def _decisions_in_force(decisions: Decisions) -> list[str]:
    lines = [
        f"{series} is {decisions.state(series)} from flight date {max(states)}"
        for series, states in sorted(decisions.states.items())
        if decisions.state(series) != "live"
    ]
    latest = {series: (day, divisor) for series, day, divisor in decisions.divisor_changes()}
    lines += [
        f"{series} has divisor {value:.8f} from flight date {day}" for series, (day, value) in latest.items()
    ]
    for kind, name, first, last in decisions.withheld_data():
        if last is None:
            lines.append(f"Withheld: {kind} {name}, {f'from flight date {first}' if first else 'on hold'}")
    return lines


def _add_alerts(found: Status, results: Results, every: bool) -> None:
    """List the latest alert on each series or subject, or with `every` all that were ever raised."""
    with results.connect("alerts") as connection:
        rows = connection.execute(
            """
            select
                monitor, concat_ws(' ', series, subject) as name, alert_date, observed, expected,
                count(*) over (partition by monitor, name) - 1 as earlier,
            from alerts
            where is_current or $1
            qualify $1 or row_number() over (partition by monitor, name order by alert_date desc) = 1
            order by monitor, alert_date desc, name
            """,
            [every],
        ).fetchall()
        (past,) = connection.sql("select count(*) from alerts where not is_current").fetchall()[0]
    if past and not every:
        found.facts.append(f"Alerts that are no longer current: {past:,}; --all lists them")

    for monitor, (heading, wording) in MONITORS.items():
        lines = []
        for _, name, day, observed, expected, earlier in (row for row in rows if row[0] == monitor):
            text = wording.format(observed=observed, expected=expected, change=observed / (expected or 1) - 1)
            more = f"; also on {earlier} earlier day(s)" if earlier and not every else ""
            when = str(day or "no date")
            lines.append(f"  {when:<10}  {name + ': ' if name else ''}{text}{more}".replace("\n", " "))
        if len(lines) > LINES_PER_MONITOR and not every:
            lines[LINES_PER_MONITOR:] = [f"  and {len(lines) - LINES_PER_MONITOR} more"]
        found.concerns += [heading, *lines] if lines else []
