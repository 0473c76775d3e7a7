"""Bring the seeds of airports, names, ICAO codes and cities up to the installed packages and our fixes."""

from datetime import date, datetime, timedelta
from pathlib import Path

import click

from fareindex.sql import connect
from scripts import airport_list
from scripts.seed_files import SEEDS, Row, read_rows, write_rows

FACTS = ("airport_code", "country_code", "latitude", "longitude", "time_zone")
COLUMNS = (*FACTS, "valid_from", "valid_to")
NAMES = ("airport_code", "airport_name", "city_name")
ICAO = ("icao_code", "airport_code", "is_main")


def first_edition(latest: list[Row]) -> list[Row]:
    """Today's airports, valid for all time, and the closed ones."""
    codes = {row["airport_code"] for row in latest}
    closed = [row for row in read_rows(airport_list.CLOSED) if row["airport_code"] not in codes]
    return [{"valid_from": "", "valid_to": "", **row} for row in latest + closed]


def next_edition(seed: list[Row], latest: list[Row], effective: date) -> list[Row]:
    """Close the open rows that changed or went, and open the new ones, from the effective date."""
    first_day = effective.isoformat()
    last_change = max(max(row["valid_from"], row["valid_to"]) for row in seed)
    if first_day <= last_change:
        raise click.UsageError(f"--effective must be after {last_change}, the latest date in the seed.")

    unlisted = {facts_of(row): row for row in latest}
    rows = []
    for row in seed:
        if row["valid_to"]:
            rows.append(row)
        elif facts_of(row) in unlisted:
            del unlisted[facts_of(row)]
            rows.append(row)
        else:
            rows.append({**row, "valid_to": (effective - timedelta(days=1)).isoformat()})
    return rows + [{**row, "valid_from": first_day, "valid_to": ""} for row in unlisted.values()]


def facts_of(row: Row) -> tuple[str, ...]:
    return tuple(row[column] for column in FACTS)


def refuse_unusable(rows: list[Row], seeds: Path) -> None:
    """Stop at a country with no region, or a time zone that DuckDB does not know."""
    countries = {row["country_code"] for row in read_rows(seeds / "country_regions.csv")}
    if missing := {row["country_code"] for row in rows} - countries:
        raise click.ClickException(f"Add {', '.join(sorted(missing))} to country_regions.csv first.")
    zones = {name for (name,) in connect().sql("select name from pg_timezone_names()").fetchall()}
    if missing := {row["time_zone"] for row in rows} - zones:
        raise click.ClickException(f"Upgrade DuckDB first: it does not know {', '.join(sorted(missing))}.")


@click.command(help=__doc__)
@click.option(
    "--effective",
    type=click.DateTime(["%Y-%m-%d"]),
    help="The first flight date that uses the new list. Choose one that has not been published.",
)
@click.option("--restate", is_flag=True, help="Apply it to all dates instead, which restates past values.")
@click.option("--seeds", type=click.Path(exists=True, file_okay=False, path_type=Path), default=SEEDS)
def main(effective: datetime | None, restate: bool, seeds: Path) -> None:
    latest = airport_list.airports()
    path = seeds / "airports.csv"
    seed = read_rows(path) if path.exists() else []
    if restate and effective:
        raise click.UsageError("Give --effective or --restate, not both.")
    if restate or not seed:
        rows = first_edition(latest)
    elif effective:
        rows = next_edition(seed, latest, effective.date())
    else:
        raise click.UsageError(f"{path} exists, so say from which flight date it changes with --effective.")
    refuse_unusable(rows, seeds)
    write_rows(path, COLUMNS, sorted(rows, key=lambda row: (row["airport_code"], row["valid_from"])))
    write_rows(seeds / "airport_names.csv", NAMES, latest)
    write_rows(seeds / "cities.csv", ("city_code", "city_name", "airport_code"), airport_list.cities())
    write_rows(seeds / "icao_airports.csv", ICAO, airport_list.icao_codes(latest))
    before, after = ({tuple(row[name] for name in COLUMNS) for row in each} for each in (seed, rows))
    click.echo(f"{path}: {len({row[0] for row in before ^ after}):,} airports added, changed or closed")


if __name__ == "__main__":
    main()
