"""Write seeds/equity/xal_nyse_calendar.csv, the NYSE's closures and half days, from `exchange-calendars`."""

import click
import exchange_calendars
import pandas as pd

from scripts.seed_files import SEEDS, Row, write_rows

FIRST_YEAR = 1990
LAST_YEAR = 2035


def exceptions(last_year: int) -> list[Row]:
    """The weekdays that are not full trading days."""
    first, last = f"{FIRST_YEAR}-01-01", f"{last_year}-12-31"
    calendar = exchange_calendars.get_calendar("XNYS", start=first, end=last)
    hours = dict.fromkeys(pd.bdate_range(first, last).difference(calendar.sessions), "")
    for day in calendar.early_closes:
        close = calendar.session_close(day).tz_convert(calendar.tz)
        hours[day] = f"{close.hour + close.minute / 60:g}"
    return [{"date": day.date().isoformat(), "closing_hour": hour} for day, hour in sorted(hours.items())]


@click.command(help=__doc__)
@click.option("--last-year", type=click.IntRange(LAST_YEAR, 2099), default=LAST_YEAR, show_default=True)
def main(last_year: int) -> None:
    path = SEEDS / "equity" / "xal_nyse_calendar.csv"
    rows = exceptions(last_year)
    write_rows(path, ("date", "closing_hour"), rows)
    click.echo(f"{path}: {len(rows)} closures and half days, {FIRST_YEAR} to {last_year}")


if __name__ == "__main__":
    main()
