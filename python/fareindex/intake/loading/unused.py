"""Looking over the columns that were not matched, for one that would change what a price means."""

import datetime as dt
import re
from contextlib import suppress

from fareindex.intake.loading import routes, shapes
from fareindex.intake.loading.match import Match
from fareindex.intake.readers import dates
from fareindex.intake.readers.table import SAMPLE_ROWS, Source, Table, header_key
from fareindex.sql import literal

WAY_BACK = re.compile(
    r"return(?!ed|s\b|code|url|status)|inbound|round ?trip|one ?way|\b(ret|back|home|nights?|stay|end date|"
    r"date to|date ?2)\b|r(ü|ue?)ck(flug|reise|kehr)|zurück|"
    r"retour|volta|vuelta|regreso|ritorno|powr[oó]t|dönüş"
)
PARTY = re.compile(r"passenger|\bpax\b|adult|travell?er|child|infant|\b(persons?|people|personen)\b")
NOT_A_RETURN = re.compile(r"arr|land|expir|valid|updat|modif|creat|load|export|invoice|due|paid|pay|post")
DATE = re.compile(r"\s*\w+[-/. ]+\w+[-/., ]+\d|\d\d?[A-Za-z]{3}\d\d|20\d{6}$")
LONGEST_JOURNEY = dt.timedelta(days=3)
STOPS = re.compile(r"\b(via|stops?|stop ?overs?|lay ?overs?|connect\w*|transfers?|transit|hub)\b")
# For each detail: the headers that hint at it, and the values that confirm it.
SIGNS = {
    "return_date": (WAY_BACK, r"(?i).*\d.*[-/. ].*\d.*|\d{5,8}|[1-9]\d?|true|yes|y"),
    "passengers": (PARTY, r"[2-9](\.0)?"),
    "route": (re.compile(""), r"\W*[A-Z]{3}([^\w]{1,4}[A-Z]{3}){2,}\W*"),
    "via": (STOPS, r"(.*\W)?[A-Z]{3}(\W.*)?"),
}
READ_AS = {"return_date": ("return_local", "nights"), "route": ("route", "via"), "via": ("route", "via")}
MEANINGS = {
    "return_date": "a flight back",
    "passengers": "several passengers",
    "route": "a route",
    "via": "airports on the way",
}


def review(source: Source, table: Table, match: Match) -> None:
    price = match.cells.get("price")
    if (
        price
        and header_key(price.origin) in ("fare", "fareamount")
        and table.cell("tax", "taxes", "tax amount")
    ):
        source.warn(
            f"the price is read from {price.origin!r}, and its taxes are not added. It should be the total."
        )
    departure = match.cells.get("departure_local")
    if departure and header_key(departure.origin.partition(" + ")[0]) == shapes.BARE_DATE:
        source.assume("bare_date", departure.origin.partition(" + ")[0])
    if match.is_by_trip or table.has_numbered_flights:
        _refuse_half_prices(source, table, match)
        _refuse_details(source, table, match)
    if match.is_by_trip:
        _refuse_later_dates(source, table, match)


def _words(header: str) -> str:
    return " ".join(re.findall(r"[^\W_]+", re.sub("(?<=[a-z])(?=[A-Z])", " ", header).casefold()))


def _refuse_half_prices(source: Source, table: Table, match: Match) -> None:
    """Beside a price for the way back, a plain `price` may be that of the way out."""
    price = match.cells.get("price")
    if (
        not price
        or "price" in source.settings.mapping.columns
        or re.search("total|summary", _words(price.origin))
    ):
        return
    for position, header in enumerate(table.headers):
        words = _words(header)
        is_price_back = WAY_BACK.search(words) and re.search(r"\b(price|fare|amount|cost)\b", words)
        if is_price_back and position not in match.taken and source.sample(table, f"c{position}"):
            raise source.error(
                f"beside {header!r}, its {price.origin!r} may be for one way only. Name the column that has "
                "the whole trip's price in a --mapping file, as in `columns: {price: ...}`."
            )


def _refuse_details(source: Source, table: Table, match: Match) -> None:
    mapped = source.settings.mapping.for_kind(match.kind.name).columns
    suspects = [
        (name, position, pattern)
        for name, (hint, pattern) in SIGNS.items()
        if name not in mapped and not match.cells.keys() & set(READ_AS.get(name, (name,)))
        if name == "passengers" or match.is_by_trip or name == "return_date"
        for position, header in enumerate(table.headers)
        if position not in match.taken and hint.search(_words(header))
    ]
    if not suspects:
        return
    cells = [(f"c{position}::varchar", literal(rf"\s*({pattern})\s*")) for _, position, pattern in suspects]
    examples = ", ".join(f"min({cell}) filter (regexp_full_match({cell}, {like}))" for cell, like in cells)
    found = source.connection.execute(
        f"select {examples} from ({table.sql}) where problem is null"
    ).fetchall()[0]
    for (name, position, _), value in zip(suspects, found, strict=True):
        fewest = {"route": 3, "via": 1}.get(name, 0)
        if value is not None and len(routes.listed_airports(value, source.gazetteer)) >= fewest:
            raise _refusal(source, table.headers[position], value, name)


def _refuse_later_dates(source: Source, table: Table, match: Match) -> None:
    """Under any header, dates that follow the departure by more than a journey are likely to be returns."""
    is_settled = "return_date" in source.settings.mapping.for_kind(match.kind.name).columns
    others = [
        position
        for position, header in enumerate(table.headers)
        if position not in match.taken and not NOT_A_RETURN.search(_words(header))
    ]
    if (
        is_settled
        or not others
        or "departure_local" not in match.cells
        or match.cells.keys() & READ_AS["return_date"]
    ):
        return
    cells = ", ".join(
        f"{cell}::varchar" for cell in (match.cells["departure_local"].sql, *(f"c{n}" for n in others))
    )
    query = f"select {cells} from ({table.sql}) where problem is null limit {SAMPLE_ROWS}"
    rows = source.connection.execute(query).fetchall()
    for place, position in enumerate(others, 1):
        pairs = [
            (row[0].strip(), row[place].strip()) for row in rows if row[0] and DATE.match(row[place] or "")
        ]
        for day_first in (True, False) if pairs else ():
            with suppress(ValueError):
                stays = [dates.read_date(b, day_first) - dates.read_date(a, day_first) for a, b in pairs]
                if min(stays).days >= 0 and max(stays) > LONGEST_JOURNEY:
                    raise _refusal(source, table.headers[position], pairs[0][1], "return_date")


def _refusal(source: Source, header: str, value: str, name: str) -> Exception:
    return source.error(
        f"its column {header!r} has values such as {value[:60]!r}, which may mean {MEANINGS[name]}, and so "
        f"change what a price is for. In a --mapping file, use it with `columns: {{{name}: {header}}}`, "
        f"or say that there is none with `columns: {{{name}: }}`."
    )
