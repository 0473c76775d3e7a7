"""The closing levels that a build changed (§4.2)."""

import datetime as dt
from dataclasses import dataclass
from pathlib import Path

from fareindex import sql
from fareindex.csv_output import write_csv
from fareindex.files import replacing
from fareindex.workspace import Workspace
from fareindex.workspace.results import Results

FOLDER = "xal_restatements"
# Levels have ten decimal places, and another order of arithmetic can change the last.
TOLERANCE = 1e-9


@dataclass(frozen=True)
class Restatement:
    file: Path
    # Date, old level and new level. A level that was withdrawn has no new one.
    rows: list[tuple[dt.date, float, float | None]]


def record(workspace: Workspace, before: Results, after: Results) -> Restatement | None:
    """Write the levels that differ to the workspace's next numbered list. New days are no restatement."""
    changed = sql.connect().sql(f"""
        select date, earlier.level as old_level, later.level as new_level
        from ({before.query("xal_levels")}) as earlier
        left join ({after.query("xal_levels")}) as later using (date)
        where later.level is null or abs(later.level - earlier.level) > {TOLERANCE}
        order by date
    """)
    rows = changed.fetchall()
    if not rows:
        return None
    folder = workspace.root / FOLDER
    number = max((int(path.stem) for path in folder.glob("*.csv") if path.stem.isdecimal()), default=0) + 1
    file = folder / f"{number:04}.csv"
    with replacing(file) as draft, draft.open("wb") as output:
        write_csv(changed, output)
    return Restatement(file, rows)
