"""Finding a contributor, carrier or country in the stored inputs."""

import datetime as dt

from fareindex import sql
from fareindex.workspace import Workspace
from fareindex.workspace.ledger.calculations import Calculation
from fareindex.workspace.ledger.decisions import Subject

DATE_COLUMNS = {"tickets": "issue_date", "offers": "search_date"}


def last_seen(workspace: Workspace, subject: Subject, calculation: Calculation) -> dt.date | None:
    """The last issue or search date on which the calculation's inputs have the subject."""
    if subject.kind == "country":
        airports = calculation.seed_rows("airports")
        columns = ["origin", "destination"]
        names = [row["airport_code"] for row in airports if row["country_code"] == subject.name]
    else:
        columns, names = [subject.kind], [subject.name]

    dates: list[dt.date] = []
    with sql.connect() as connection:
        for kind, date_column in DATE_COLUMNS.items():
            files = [
                sql.file_literal(d.stored_file(workspace)) for d in calculation.deliveries if d.kind == kind
            ]
            if not files or not names:
                continue
            rows = connection.sql(f"from read_parquet([{', '.join(files)}], union_by_name = true)")
            listed = ", ".join(map(sql.literal, names))
            # A stored file may lack an optional column.
            if tests := [f"{column} in ({listed})" for column in columns if column in rows.columns]:
                dates += rows.filter(" or ".join(tests)).max(date_column).fetchall()[0]
    return max(filter(None, dates), default=None)
