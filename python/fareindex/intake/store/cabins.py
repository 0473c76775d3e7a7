"""A cabin is settled when its ticket file is loaded, so booking letters given later do not reach it."""

from pathlib import Path

from fareindex import sql
from fareindex.intake.table import parquet_scan
from fareindex.intake.values.booking_letters import SEED, BookingLetters
from fareindex.workspace import Workspace, deliveries, stored_inputs


def stale_cabins(workspace: Workspace, seeds: Path | None) -> int:
    """How many flights were stored under other letters, with another cabin than the user's own now give."""
    letters = BookingLetters.in_force(workspace, seeds)
    earlier = [
        each
        for each in (deliveries.read(workspace) if letters.own else ())
        if each.is_active and each.settings.get(SEED, letters.digest) != letters.digest
    ]
    if not earlier:
        return 0
    files = stored_inputs.require(workspace, earlier)
    with sql.connect() as connection:
        stored = connection.execute(f"""
            select carrier, booking_class, cabin, count(*) from {parquet_scan(*files)}
            where booking_class is not null group by all
        """).fetchall()
    now = ((letters.cabin(carrier, letter), cabin, count) for carrier, letter, cabin, count in stored)
    return sum(count for (new, is_own), cabin, count in now if is_own and new != cabin)
