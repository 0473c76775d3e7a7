"""The settlement price of a series for a period of flight dates, and a contract's payoff."""

import datetime as dt
from collections import defaultdict
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from fareindex.errors import InputError, RefusedError
from fareindex.intake.values import dates, numbers
from fareindex.intake.values.limits import FIRST_YEAR, LAST_YEAR
from fareindex.settlement import periods
from fareindex.settlement.arithmetic import Question
from fareindex.settlement.days import Day, Series, is_replayed, recorded_on
from fareindex.settlement.periods import Period
from fareindex.workspace import Workspace
from fareindex.workspace.ledger.decisions import Decisions

CONVENTION = (
    "The price is the plain mean of the daily values over the period's flight dates, each to five places as "
    "published, rounded half up. This convention is fareindex's own: the rule book defines no contract."
)
Amount = Decimal | float | str | None


class UnsettledError(RefusedError):
    """The period lacks values. `days` are their flight dates."""

    def __init__(self, message: str, days: list[dt.date]) -> None:
        super().__init__(message)
        self.days = days


@dataclass(frozen=True)
class Settlement:
    series: str
    period: Period
    currency: str
    price: Decimal
    days: list[Day]
    known_on: dt.date | None
    # Whether `known_on` went by the publications' own dates, since they were recorded later.
    replayed: bool
    # The flight dates whose values were corrected after `known_on`.
    corrected_since: list[dt.date]
    # The as-of date of the build that gave the unpublished days.
    as_of: dt.date | None
    # The unpublished days on which the series is suspended or has ceased.
    stopped: list[dt.date]
    agreed_price: Decimal | None
    quantity: Decimal | None
    payoff: Decimal | None

    @property
    def unpublished(self) -> list[dt.date]:
        return [day.flight_date for day in self.days if not day.published]

    @property
    def provisional(self) -> bool:
        return bool(self.unpublished)

    def as_dict(self) -> dict[str, Any]:
        """What `--json` prints."""
        of_day = ("flight_date", "index_date", "daily", "status", "published", "marks")
        reasons = ("corrected_from", "forced", "doubts")
        own = ("currency", "price", "provisional", "unpublished", "stopped", "as_of")
        asked = ("known_on", "corrected_since", "agreed_price", "quantity", "payoff")
        return {
            "series": self.series,
            "from": self.period.first,
            "to": self.period.last,
            **{name: getattr(self, name) for name in own + asked},
            "convention": CONVENTION,
            "days": [{name: getattr(day, name) for name in of_day + reasons} for day in self.days],
        }


def settle(
    workspace: Workspace,
    code: str,
    period: Period,
    *,
    provisional: bool = False,
    known_on: dt.date | None = None,
    agreed_price: Amount = None,
    quantity: Amount = None,
    target: str = "duckdb",
) -> Settlement:
    """With `provisional`, the last build's values stand in for the days that are not published."""
    if provisional and known_on:
        raise InputError(
            "Give --provisional or --known-on, not both: the ledger keeps no unpublished values."
        )
    if (agreed_price is None) != (quantity is None):
        raise InputError("A payoff needs both --agreed-price and --quantity.")
    agreed = _amount("The agreed price", agreed_price, digits=8, places=10)
    km = _amount("The quantity", quantity, digits=15, places=3)

    series = Series.find(workspace, code, target)
    published = series.published(known_on)
    values = series.built() | published if provisional else published
    unpublished = _by_state(series, [date for date in period.days if date not in published], known_on)
    if missing := [date for date in period.days if date not in values]:
        raise UnsettledError(_refusal(series, period, missing, unpublished, provisional, known_on), missing)
    days = [values[date] for date in period.days]
    currency = series.currency(days)

    asked = {"first_flight_date": period.first, "last_flight_date": period.last}
    asked_days = {day.flight_date: day.daily for day in days}
    question = Question([asked | {"agreed_price": agreed, "quantity_km": km}], asked_days)
    (answer,) = question.rows("settlement_prices")
    latest = series.published() if known_on else values
    return Settlement(
        series=series.code,
        period=period,
        currency=currency,
        price=answer["price"],
        days=days,
        known_on=known_on,
        replayed=bool(known_on and is_replayed(series.entries, known_on)),
        corrected_since=[day.flight_date for day in days if latest[day.flight_date].daily != day.daily],
        as_of=series.as_of if any(not day.published for day in days) else None,
        stopped=sorted(unpublished["suspended"] + unpublished["ceased"]),
        agreed_price=agreed,
        quantity=km,
        payoff=answer["payoff"],
    )


def period_of(start: dt.date | None, end: dt.date | None, month: dt.date | str | None) -> Period:
    """Two flight dates, or a month: 2025-05, or any day in it."""
    if month is not None and not (start or end):
        try:
            return periods.named_month(str(month)) or periods.month_of(dates.read_date(str(month), None))
        except ValueError:
            raise InputError(f"{month!r} is not a month like 2025-05.") from None
    if month is not None or not (start and end):
        raise InputError("Give either --month, or both --from and --to.")
    if start > end:
        raise InputError(f"A period runs from an earlier date to a later one, not from {start} to {end}.")
    if start.year < FIRST_YEAR or end.year > LAST_YEAR:
        raise InputError(f"A period must lie between {FIRST_YEAR} and {LAST_YEAR}.")
    return Period(start, end)


def _amount(name: str, given: Amount, digits: int, places: int) -> Decimal | None:
    """Exactly the number given, or an error: the limits are those of the columns of `asked_periods`."""
    if given is None:
        return None
    text = f"{given:.15g}" if isinstance(given, float) else str(given).strip()
    try:
        amount = Decimal(text)
    except ArithmeticError:
        try:
            amount = Decimal(str(numbers.read_number(text, None)))
        except ValueError:
            raise InputError(f"{name} must be a plain number, like 0.145 or 2500000, not {text!r}.") from None
    if not (amount.is_finite() and 0 <= amount < 10**digits):
        raise InputError(
            f"{name} must be zero or more, and have at most {digits} whole digits, not {text!r}."
        )
    if amount != round(amount, places):
        raise InputError(f"{name} may have at most {places} decimal places, not {text!r}.")
    return round(amount, places)


def _by_state(series: Series, days: list[dt.date], known_on: dt.date | None) -> dict[str, list[dt.date]]:
    """The days on which the series is live, suspended and ceased."""
    entries = series.entries
    if known_on and not is_replayed(entries, known_on):
        entries = [entry for entry in entries if recorded_on(entry) <= known_on]
    decisions, found = Decisions.of(entries), defaultdict(list)
    for day in days:
        found[decisions.state(series.code, day)].append(day)
    return found


def _refusal(
    series: Series,
    period: Period,
    missing: list[dt.date],
    unpublished: dict[str, list[dt.date]],
    provisional: bool,
    known_on: dt.date | None,
) -> str:
    lack = "have no value, published or built" if provisional else "are not published"
    lack = f"were not published by {known_on}" if known_on else lack
    lines = [
        f"{series.code} cannot be settled for {period}: {len(missing)} of its {len(period.days)} flight "
        f"dates {lack}: {periods.listed(missing)}."
    ]
    for state, verb in {"suspended": "is suspended", "ceased": "has ceased"}.items():
        if days := unpublished[state]:
            lines.append(f"The series {verb} on {periods.listed(days)}, and its files leave those days out.")
    if known_on:
        return "\n".join(
            [*lines, "A flight date's value is published on the next business day at the earliest."]
        )
    built = series.built()
    if built.keys() >= set(missing):
        lines.append("--provisional gives a price from the last build's values, which is not final.")
    elif built:
        lines.append(f"The last build has values for flight dates {min(built)} to {max(built)}.")
    else:
        lines.append("The last build has no daily value of this series.")
    return "\n".join(lines)
