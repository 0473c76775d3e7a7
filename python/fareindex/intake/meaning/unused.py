"""Looking over the columns that were not matched, for one that would change what a price means."""

import datetime as dt
import re
from contextlib import suppress
from statistics import median_low
from typing import NamedTuple

from fareindex.intake.meaning import shapes
from fareindex.intake.meaning.match import Match
from fareindex.intake.table import SAMPLE_ROWS, Source, Table, header_key
from fareindex.intake.values import dates, routes
from fareindex.sql import literal
from fareindex.workspace.contract import TICKETS

WAY_BACK = re.compile(
    r"return(?!ed|s\b|code|url|status)|inbound|round ?trip|one ?way|\b(ret|back|home|nights?|stay|end date|"
    r"date to|date ?2)\b|r(ü|ue?)ck(flug|reise|kehr)|zurück|"
    r"retour|volta|vuelta|regreso|ritorno|powr[oó]t|dönüş"
)
PARTY = re.compile(r"passenger|\bpax\b|adult|travell?er|child|infant|\b(persons?|people|personen)\b")
BOTH_WAYS = re.compile(r"round ?trip|\b(return|rt)\b")
WAY_OUT = re.compile(r"\b(outbound|outward|out)\b")
STAY = re.compile(r"\b(nights?|stay|trip length|(trip|duration|length) (in )?days)\b")
ARRIVAL = re.compile(r"arr|land")
NOT_A_RETURN = re.compile(r"expir|valid|updat|modif|creat|load|export|invoice|due|paid|pay|post")
DATE = re.compile(r"\s*\w+[-/. ]+\w+[-/., ]+\d|\d\d?[A-Za-z]{3}\d\d|20\d{6}$")
LONGEST_JOURNEY = dt.timedelta(days=3)
STOPS = re.compile(r"\b(via|stops?|stop ?overs?|lay ?overs?|connect\w*|transfers?|transit|hub)\b")
STATUS = re.compile(r"status|\b(state|type|action)\b")
ANY = re.compile("")
RETURNS = ("return_local", "nights")
SAY_WHICH = (
    "Say which it is in a --mapping file, with `constants: {trip_type: return}` or "
    "`constants: {trip_type: one_way}`."
)
# A search's address with two dates in a row, or with a parameter for the date back.
LINK_BOTH_WAYS = (
    r"(?i)\S*(/\d{4}-\d\d-\d\d[a-z-]*/\d{4}-\d\d-\d\d|/\d{6}/\d{6}/|"
    r"[?&](ret(urn)?|inbound)[a-z_]*=\d+[-/%\d]{5}|[?&]datein=\d)\S*"
)
TRIP_TYPES = ("trip_type", "is_return", "is_one_way")


class Sign(NamedTuple):
    """What shows that an unused column holds one of ours."""

    name: str  # as a mapping has it
    meaning: str
    hint: re.Pattern[str]  # in the header
    values: str  # a pattern that confirms it
    read_as: tuple[str, ...]  # the file already gives it if it has one of these
    airports: int = 0  # how many listed ones a value must name
    remedy: str = ""  # where a mapping cannot simply take the column
    is_in_used_columns: bool = False


RETURN_DATE = Sign(
    "return_date", "a flight back", WAY_BACK, r"(?i).*\d.*[-/. ].*\d.*|\d{5,8}|[1-9]\d?|true|yes|y", RETURNS
)
NIGHTS = Sign("nights", "a flight back", STAY, r"[1-9]\d?(\.0)?", RETURNS)
PASSENGERS = Sign("passengers", "several passengers", PARTY, r"[2-9](\.0)?", ("passengers",))
ADULTS = PASSENGERS._replace(hint=ANY, values=r"(?i)(.*\W)?[2-9] ?adults(\W.*)?")
TRIP_TYPE = Sign("trip_type", "a flight back", ANY, r"(?i)round.?trip", (*RETURNS, *TRIP_TYPES))
LINK = TRIP_TYPE._replace(hint=re.compile("url|link|href"), values=LINK_BOTH_WAYS, remedy=SAY_WHICH)
ROUTE = Sign("route", "a route", ANY, r"\W*[A-Z]{3}([^\w]{1,4}[A-Z]{3}){2,}\W*", ("route", "via"), 3)
VIA = Sign("via", "airports on the way", STOPS, r"(.*\W)?[A-Z]{3}(\W.*)?", ("route", "via"), 1)
CABIN = Sign(
    "cabin", "a cabin above economy", ANY, r"(?i)business(.class)?|first.class|premium.?economy", ("cabin",)
)
CABIN_IN_NAME = CABIN._replace(
    hint=re.compile("airline|carrier"),
    values=rf".+[\s(]({CABIN.values})\)?",
    remedy="Those rows are taken as economy, unless you add a cabin column.",
    is_in_used_columns=True,
)
TRANSACTION = Sign(
    "transaction",
    "a ticket that is no sale",
    STATUS,
    r"(?i)void(ed)?|refund(ed)?|rfnd|canx|cancell?ed|exchanged?|reissued?",
    ("transaction",),
)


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
    refused: list[Sign] = []
    warned = [CABIN, CABIN_IN_NAME] + [TRANSACTION] * (match.kind.name == TICKETS.name)
    if match.is_by_trip or table.has_numbered_flights:
        _refuse_half_prices(source, table, match)
        refused = [NIGHTS, RETURN_DATE, PASSENGERS, ADULTS]
    if match.is_by_trip:
        _refuse_return_prices(source, match)
        _refuse_stops_of_either_way(source, match)
        refused += [TRIP_TYPE, LINK, ROUTE, VIA]
    for sign, header, value in _found(source, table, match, refused + warned):
        if sign in refused:
            raise source.error(_advice(sign, header, value))
        source.warn(_advice(sign, header, value))
    if match.is_by_trip:
        _refuse_later_dates(source, table, match)


def _words(header: str) -> str:
    return " ".join(re.findall(r"[^\W\d_]+|\d+", re.sub("(?<=[a-z])(?=[A-Z])", " ", header).casefold()))


def _refuse_half_prices(source: Source, table: Table, match: Match) -> None:
    """Beside a price for the way back, a plain `price` may be that of the way out."""
    price = match.cells.get("price")
    if not price or re.search("total|summary", _words(price.origin)):
        return
    is_half = WAY_OUT.search(_words(price.origin)) and match.cells.keys() & RETURNS
    if "price" in source.settings.mapping.columns and not is_half:
        return
    for position, header in enumerate(table.headers):
        words = _words(header)
        is_price_back = WAY_BACK.search(words) and re.search(r"\b(price|fare|amount|cost)\b", words)
        if is_price_back and position not in match.taken and source.sample(table, f"c{position}"):
            raise source.error(
                f"beside {header!r}, its {price.origin!r} may be for one way only. Name the column that has "
                "the whole trip's price in a --mapping file, as in `columns: {price: ...}`. If it has none, "
                "name this one and add `return_date:` with no value, to load only the way out."
            )


def _refuse_return_prices(source: Source, match: Match) -> None:
    """Only the price's own header may tell that it is for both ways."""
    price = match.cells.get("price")
    is_settled = not _is_open(TRIP_TYPE, source, match) or not _is_open(RETURN_DATE, source, match)
    if price and BOTH_WAYS.search(_words(price.origin)) and not is_settled and "route" not in match.cells:
        raise source.error(
            f"its {price.origin!r} may be for both ways, but it gives no flight back. {SAY_WHICH}"
        )


def _refuse_stops_of_either_way(source: Source, match: Match) -> None:
    """In a file with return trips, `stops_2` may be the way back."""
    headers = match.cells["via"].origin.split(" + ") if "via" in match.cells else []
    named = match.cells.keys() | source.settings.mapping.for_kind(match.kind.name).columns.keys()
    if len(headers) > 1 and match.cells.keys() & TRIP_TYPE.read_as and "return_via" not in named:
        raise source.error(
            f"its column {headers[1]!r} may have more stops on the way out, or those of the way back. In a "
            f"--mapping file, say the first with `columns: {{return_via: }}`, or the second with "
            f"`columns: {{return_via: {headers[1]}}}`."
        )


def _is_open(sign: Sign, source: Source, match: Match) -> bool:
    """Whether neither the file's known columns nor the mapping have settled it."""
    mapped = source.settings.mapping.for_kind(match.kind.name).columns
    names = (RETURN_DATE.name, NIGHTS.name) if sign.read_as == RETURNS else (sign.name,)
    return not (mapped.keys() & names or match.cells.keys() & sign.read_as)


def _found(source: Source, table: Table, match: Match, signs: list[Sign]) -> list[tuple[Sign, str, str]]:
    """Each sign that an unused column shows, with the header and a value."""
    suspects = [
        (sign, position)
        for sign in signs
        if _is_open(sign, source, match)
        for position, header in enumerate(table.headers)
        if (sign.is_in_used_columns or position not in match.taken) and sign.hint.search(_words(header))
    ]
    if not suspects:
        return []
    cells = [(f"c{position}::varchar", literal(rf"\s*({sign.values})\s*")) for sign, position in suspects]
    examples = ", ".join(f"min({cell}) filter (regexp_full_match({cell}, {like}))" for cell, like in cells)
    values = source.connection.execute(f"select {examples} from ({table.sql}) where problem is null")
    return [
        (sign, table.headers[position], value)
        for (sign, position), value in zip(suspects, values.fetchall()[0], strict=True)
        if value is not None and len(routes.listed_airports(value, source.gazetteer)) >= sign.airports
    ]


def _refuse_later_dates(source: Source, table: Table, match: Match) -> None:
    """Under any header, dates that follow the departure by more than a journey are likely to be returns."""
    others = [
        position
        for position, header in enumerate(table.headers)
        if position not in match.taken and not NOT_A_RETURN.search(_words(header))
    ]
    if not others or "departure_local" not in match.cells or not _is_open(RETURN_DATE, source, match):
        return
    cells = ", ".join(
        f"{cell}::varchar" for cell in (match.cells["departure_local"].sql, *(f"c{n}" for n in others))
    )
    query = f"select {cells} from ({table.sql}) where problem is null limit {SAMPLE_ROWS}"
    rows = source.connection.execute(query).fetchall()
    for place, position in enumerate(others, 1):
        header = table.headers[position]
        pairs = [
            (row[0].strip(), row[place].strip()) for row in rows if row[0] and DATE.match(row[place] or "")
        ]
        if pairs and _are_returns(pairs, is_arrival=bool(ARRIVAL.search(_words(header)))):
            raise source.error(_advice(RETURN_DATE, header, pairs[0][1]))


def _are_returns(pairs: list[tuple[str, str]], is_arrival: bool) -> bool:
    """What is called an arrival is believed unless most are too late, whichever of day and month is first."""
    readings = []
    for day_first in (True, False):
        with suppress(ValueError):
            readings.append([dates.read_date(b, day_first) - dates.read_date(a, day_first) for a, b in pairs])
    if is_arrival:
        return bool(readings) and all(median_low(stays) > LONGEST_JOURNEY for stays in readings)
    return any(min(stays).days >= 0 and max(stays) > LONGEST_JOURNEY for stays in readings)


def _advice(sign: Sign, header: str, value: str) -> str:
    remedy = sign.remedy or (
        f"In a --mapping file, use it with `columns: {{{sign.name}: {header}}}`, "
        f"or say that there is none with `columns: {{{sign.name}: }}`."
    )
    return (
        f"its column {header!r} has values such as {value[:60]!r}, which may mean {sign.meaning}, and so "
        f"change what a price is for. {remedy}"
    )
