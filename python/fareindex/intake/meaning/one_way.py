"""A sale is one way, so a table of sales that shows a way back is refused: its yield would be doubled."""

from fareindex.intake.meaning.match import Match
from fareindex.intake.table import Source, Table, header_key
from fareindex.sql import literal

WAY_BACK = ("return", "inbound", "roundtrip", "retorno", "volta", "vuelta", "retour")
# Under such a header, a date or a yes.
GOES_BACK = r"(?i).*\d[-/. ]\w+[-/. ]\d.*|\d{4}-\d\d|\d{8}|1|true|yes|y"
# Under any header.
BOTH_WAYS = r"(?i)round.?trip|return|ida [ey] v[ou]e?lta"


def require(source: Source, table: Table, match: Match) -> None:
    for position, header in enumerate(table.headers):
        if position in match.taken | table.of_path:
            continue
        is_named = any(word in header_key(header) for word in WAY_BACK)
        like = f"{BOTH_WAYS}|{GOES_BACK}" if is_named else BOTH_WAYS
        text = table.trimmed(f"c{position}")
        query = f"select min({text}) from ({table.sql}) where regexp_full_match({text}, {literal(like)})"
        if value := source.connection.execute(query).fetchall()[0][0]:
            raise source.error(
                f"its column {header!r} has values such as {value[:60]!r}, which may mean a flight back, but "
                "a sale's price is for one way. Give each way its own row and price, and remove that column."
            )
