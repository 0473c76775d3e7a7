"""What heads each series' SIDF files."""

import re
from collections.abc import Collection, Sequence

from fareindex import sidf
from fareindex.errors import InputError
from fareindex.sidf import Labels
from fareindex.workspace.results import Results

MARKET_TITLE = "Index Data"


def series_labels(results: Results) -> dict[str, Labels]:
    with results.connect("series_labels") as connection:
        table = connection.sql("from series_labels order by series")
        rows = [dict(zip(table.columns, row, strict=True)) for row in table.fetchall()]
    own_title = " ".join(str(results.inputs["vars"].get("sidf_title") or "").split())
    labels = {}
    for row in rows:
        if not re.fullmatch(r"[^\W_][\w-]*", row["series"]):
            raise InputError(
                f"A series is named {row['series']!r}. A file's name takes letters, digits, - and _."
            )
        title = own_title or (MARKET_TITLE if row.get("kind") == "market" else sidf.TITLE)
        # Results of the first release give no currency.
        texts = {name: row[name] or "" for name in Labels._fields if name in row}
        labels[row["series"]] = Labels(**texts | {"title": title})
    return labels


def require_series(names: Sequence[str], known: Collection[str]) -> None:
    for name in names:
        if name not in known:
            raise InputError(f"There is no series named {name!r}. The series are: {', '.join(known)}.")
