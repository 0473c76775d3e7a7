"""What `fareindex run` says of the published days that now have another value."""

import itertools
from collections.abc import Iterator

from fareindex.publishing.corrections import Restated

LISTED_DAYS = 5


def lines(restated: list[Restated]) -> Iterator[str]:
    if not restated:
        return
    yield f"\nWarning: {len(restated):,} published daily value(s) are restated (§5.5). By flight date:"
    for series, group in itertools.groupby(restated, lambda row: row.series):
        rows = sorted(group, key=lambda row: -abs(row.change))
        yield from map(_line, sorted(rows[:LISTED_DAYS]))
        if rest := rows[LISTED_DAYS:]:
            yield f"  {series}: {len(rest):,} more day(s), by up to {abs(rest[0].change):.2%}"
    yield "  `fareindex export corrections` lists them, and `fareindex status` says what each one needs."


def _line(row: Restated) -> str:
    now = (
        "has no value" if row.corrected_daily is None else f"is {row.corrected_daily:.5f} ({row.change:+.2%})"
    )
    return f"  {row.series} {row.flight_date}: published as {row.published_daily:.5f}, and now {now}"
