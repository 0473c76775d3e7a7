"""Write seeds/bank_holidays.csv, England's bank holidays, from the installed `holidays`."""

import click
import holidays

from scripts.seed_files import SEEDS, Row, write_rows

FIRST_YEAR = 2018
LAST_YEAR = 2035


def bank_holidays(last_year: int) -> list[Row]:
    """The weekdays on which banks close. A holiday at a weekend appears as its substitute day."""
    years = range(FIRST_YEAR, last_year + 1)
    calendar = holidays.country_holidays("GB", subdiv="ENG", years=years, language="en_GB")
    return [
        {"holiday_date": day.isoformat(), "holiday_name": name}
        for day, name in sorted(calendar.items())
        if day.isoweekday() <= 5
    ]


@click.command(help=__doc__)
@click.option("--last-year", type=click.IntRange(LAST_YEAR, 2100), default=LAST_YEAR, show_default=True)
def main(last_year: int) -> None:
    path = SEEDS / "bank_holidays.csv"
    rows = bank_holidays(last_year)
    write_rows(path, ("holiday_date", "holiday_name"), rows)
    click.echo(f"{path}: {len(rows)} holidays, {FIRST_YEAR} to {last_year}")


if __name__ == "__main__":
    main()
