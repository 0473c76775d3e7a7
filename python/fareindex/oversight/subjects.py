"""Finding a contributor, carrier or country in the stored inputs, and the flight dates that it covers."""

import datetime as dt
import itertools
from dataclasses import dataclass

from fareindex import sql
from fareindex.intake.table import parquet_scan
from fareindex.workspace import Workspace, stored_inputs
from fareindex.workspace.ledger.calculations import Calculation
from fareindex.workspace.ledger.decisions import Subject

DATE_COLUMNS = {"tickets": "issue_date", "offers": "search_date"}


@dataclass(frozen=True)
class Sales:
    """The issue and search dates on which a subject appears, in order, and its range of lead times."""

    dates: list[dt.date]
    shortest_lead: int
    longest_lead: int

    def covered(self, spot_leads: range, longest_pause: int) -> list[tuple[dt.date, dt.date]]:
        """The first and last flight date of each stretch whose sales all fall in one run of deliveries."""
        shortest = dt.timedelta(days=min(max(self.shortest_lead, spot_leads[0]), spot_leads[-1]))
        longest = dt.timedelta(days=max(min(self.longest_lead, spot_leads[-1]), spot_leads[0]))
        pauses = [(a, b) for a, b in itertools.pairwise(self.dates) if (b - a).days > longest_pause]
        starts = [self.dates[0], *(after for _, after in pauses)]
        ends = [*(before for before, _ in pauses), self.dates[-1]]
        return [(start + longest, end + shortest) for start, end in zip(starts, ends, strict=True)]


def sales(workspace: Workspace, subject: Subject, calculation: Calculation) -> Sales | None:
    """None if the calculation's inputs do not have the subject."""
    if subject.kind == "country":
        airports = calculation.seed_rows("airports")
        columns = ["origin", "destination"]
        names = [row["airport_code"] for row in airports if row["country_code"] == subject.name]
    else:
        columns, names = [subject.kind], [subject.name]

    days = []
    with sql.connect() as connection:
        for kind, date in DATE_COLUMNS.items():
            files = stored_inputs.require(workspace, (d for d in calculation.deliveries if d.kind == kind))
            if not files or not names:
                continue
            rows = connection.sql(f"from {parquet_scan(*files)}")
            listed = ", ".join(map(sql.literal, names))
            # A stored file may lack an optional column.
            if tests := [f"{column} in ({listed})" for column in columns if column in rows.columns]:
                lead = f"departure_local::date - {date}"
                found = rows.filter(f"{date} is not null and ({' or '.join(tests)})")
                days += found.aggregate(f"{date}, min({lead}), max({lead})").fetchall()
    if not days:
        return None
    leads = [lead for _, *ends in days for lead in ends if lead is not None]
    return Sales(sorted({day for day, *_ in days}), min(leads, default=0), max(leads, default=0))
