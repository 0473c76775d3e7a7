"""From a table of trips to a mapping: each role goes to the column with the best evidence for it."""

import json
from dataclasses import replace

from fareindex import files
from fareindex.intake.meaning import days, details, expressions, flights, places, prices, ways
from fareindex.intake.meaning.match import Match, Matcher
from fareindex.intake.meaning.survey import PATH, Survey
from fareindex.intake.settings import Mapping
from fareindex.intake.table import Source, Table, header_key
from fareindex.intake.values import packed
from fareindex.workspace.contract import OFFERS

NEEDED = {"search_date", "origin", "destination", "route", "departure_date", "departure_local", "price"}


def read(source: Source, table: Table, named: Match) -> tuple[Table, Match]:
    """Complete the match that known headers and the user's mapping gave. The table may gain columns."""
    is_fares = named.kind.name == OFFERS.name
    table, match = _as_before(source, table, named) if is_fares else (table, named)
    survey = Survey.of(source, table, match)
    if not is_fares:  # a ticket's own columns are never guessed, but its ends may be in a route
        survey.given |= {*NEEDED, "currency"} - {"route", *(places.ENDS if match.missing else ())}
    places.choose(survey)
    days.choose(survey)
    prices.choose(survey)
    is_guessed = is_fares and _is_guessed(survey)
    if is_guessed:
        details.drop_misnamed(survey)
    ways.take(survey)
    details.take(survey)
    flights.take(survey, is_guessed)
    if survey.decimal_mark:
        source.settings = replace(source.settings, decimal_mark=survey.decimal_mark)
    mapping = replace(
        match.mapping,
        kind=named.kind.name,
        columns=match.mapping.columns | survey.columns,
        constants=survey.constants | match.mapping.constants,
        price_per=match.mapping.price_per or survey.price_per,
    )
    table, result = _matched(source, table, named, mapping)
    result.faults += survey.faults
    result.is_guessed, result.is_surveyed = is_guessed or match.is_guessed, True
    price = survey.chosen.get("price") if "price" not in survey.given else None
    result.has_weak_price = bool(price and not price.says("price") and not survey.is_named("price", price))
    found = {name: table.headers[place] for name, place in result.found.items()}
    result.mapping = replace(mapping, columns=found | mapping.columns)
    if is_fares:
        _remember(source, table, result, named.mapping)
    return table, result


def _is_guessed(survey: Survey) -> bool:
    """Known headers and the date in a file's name give what they always did, and so the same ids."""
    search, option = survey.chosen.get("search_date"), survey.source.settings.search_date
    changed = {role for role in NEEDED if survey.columns.get(role)}
    if search is None or changed != {"search_date"}:
        return bool(changed)
    if search.field.level == PATH:
        return search.field.header != "file_name"
    # A column that only repeats the option, or the date in the file's name.
    name = next((each for each in survey.fields if each.header == "file_name" and not option), None)
    stated = name.read(packed.date_in) if name else [str(option)] * len(search.values)
    if stated != [str(day) for day in search.values]:
        return True
    survey.columns["search_date"] = f"date_in({name.sql})" if name else ""
    return False


def _matched(source: Source, table: Table, named: Match, mapping: Mapping) -> tuple[Table, Match]:
    texts = [text for text in mapping.columns.values() if expressions.is_expression(table, text)]
    table = expressions.with_computed(source, table, texts)
    mapping = replace(mapping, kind=named.kind.name)
    return table, Matcher(source, table, mapping, Match(named.kind, named.is_by_trip)).run()


def _layout(table: Table, own: Mapping) -> dict[str, str]:
    headers = sorted(header_key(name) for place, name in enumerate(table.headers) if place not in table.outer)
    return {"layout": files.digest(headers)[:16], "read_with": own.digest or ""}


def _remember(source: Source, table: Table, match: Match, own: Mapping) -> None:
    """A search date that is not in the rows is not kept, since tomorrow's may be."""
    columns = {name: text for name, text in match.mapping.columns.items() if text or name in NEEDED}
    if not columns.get("search_date") or "file_name" in columns["search_date"]:
        columns.pop("search_date", None)
    reading = {"columns": columns, "price_per": match.mapping.price_per, "is_guessed": match.is_guessed}
    source.used |= _layout(table, own) | {"reading": json.dumps(reading, sort_keys=True)}


def _as_before(source: Source, table: Table, named: Match) -> tuple[Table, Match]:
    """Take the roles that this file had last time, or that a neighbour with the same headers had."""
    own = named.mapping
    layout = _layout(table, own)
    for before in source.earlier:
        is_same_file = before.get("is_same_file") and before.get("read_with") == layout["read_with"]
        if "reading" not in before or not (is_same_file or layout.items() <= before.items()):
            continue
        reading = json.loads(before["reading"])
        columns = reading["columns"] | own.columns
        mapping = replace(own, columns=columns, price_per=own.price_per or reading["price_per"])
        try:
            wider, match = _matched(source, table, named, mapping)
        except ValueError:
            match = None
        if match and not match.faults:
            source.assume("as_before")
            return wider, replace(match, is_guessed=reading["is_guessed"])
        if is_same_file:
            source.warn(
                "it lacks columns that were read last time, so it was read afresh. Check the reading."
            )
            break
    return table, named
