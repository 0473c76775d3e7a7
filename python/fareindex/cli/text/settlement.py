"""What `settle` prints."""

import textwrap
from collections import Counter
from collections.abc import Iterator
from decimal import Decimal

from fareindex.explain.layout import table
from fareindex.settlement.days import Day
from fareindex.settlement.periods import listed
from fareindex.settlement.prices import CONVENTION, Settlement

WIDTH = 100


def lines(settled: Settlement) -> Iterator[str]:
    first, last = settled.period
    standing = f"as known on {settled.known_on}" if settled.known_on else "final"
    yield f"{settled.series}, flight dates {first} to {last} ({len(settled.days)} day(s))"
    yield (
        f"Settlement price: {settled.price} {settled.currency} per passenger-km "
        f"({'provisional' if settled.provisional else standing})"
    )
    yield from _payoff(settled)
    for paragraph in _standing(settled):
        yield from textwrap.wrap(paragraph, WIDTH, break_on_hyphens=False)
    yield ""
    rows = [(day.flight_date, day.index_date, day.daily, "; ".join(_marks(day))) for day in settled.days]
    yield from table({"Flight date": "", "Index date": "", "Daily": "f", "Marks": ""}, rows)
    yield ""
    yield from textwrap.wrap(f"{CONVENTION} A SIDF file lists each value under its index date.", WIDTH)


def _payoff(settled: Settlement) -> Iterator[str]:
    if settled.payoff is None or settled.agreed_price is None or settled.quantity is None:
        return
    payer, payee = ("seller", "buyer") if settled.payoff > 0 else ("buyer", "seller")
    agreed, km = _exact(settled.agreed_price, 5), _exact(settled.quantity, 0)
    who = f", so the {payer} pays the {payee}" if settled.payoff else ""
    yield f"Buyer's payoff: {_exact(settled.payoff, 2)} {settled.currency}{who}"
    yield f"  That is ({settled.price} - {agreed}) x {km} passenger-km."


def _standing(settled: Settlement) -> Iterator[str]:
    if settled.provisional:
        yield (
            f"It is provisional: {len(settled.unpublished)} day(s) are not published, and have the values of "
            f"the last build, as of {settled.as_of}."
        )
    if settled.stopped:
        yield f"It cannot become final: the series is suspended or ceased on {listed(settled.stopped)}."
    if settled.replayed:
        yield "The publications were recorded after that day, so each counts from its own date."
    if settled.corrected_since:
        yield f"These flight dates have been corrected since: {listed(settled.corrected_since)}."
    if counts := Counter(mark for day in settled.days for mark in day.marks):
        yield f"Marked days: {', '.join(f'{count} {mark}' for mark, count in counts.items())}."


def _marks(day: Day) -> Iterator[str]:
    details = {
        "corrected": f"from {' and then '.join(map(str, day.corrected_from))}",
        "forced": f"({'; '.join(day.forced)})",
        "restated": "(a notice called it wrong, but it stands)",
        "doubted": f"({'; '.join(day.doubts)})",
    }
    if day.forced == (f"it is {day.status}",):
        del details["forced"]
    return (f"{mark} {details.get(mark, '')}".strip() for mark in day.marks)


def _exact(amount: Decimal, places: int) -> str:
    """With all of its digits, and at least this many places."""
    return f"{amount:,.{max(places, len(f'{amount:f}'.partition('.')[2].rstrip('0')))}f}"
