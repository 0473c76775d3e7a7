"""From a table of trips to a mapping: each role goes to the column with the best evidence for it."""

import json
from dataclasses import replace

from fareindex import files
from fareindex.intake.meaning import days, details, expressions, places, prices
from fareindex.intake.meaning.match import Match, Matcher
from fareindex.intake.meaning.survey import PATH, Survey
from fareindex.intake.settings import Mapping
from fareindex.intake.table import Source, Table, header_key
from fareindex.workspace.contract import OFFERS

NEEDED = ("search_date", "origin", "destination", "route", "departure_date", "departure_local", "price")


def read(source: Source, table: Table, named: Match) -> tuple[Table, Match]:
    """Complete the match that known headers and the user's mapping gave. The table may gain columns."""
    own = named.mapping
    table, match, was_guessed = _as_before(source, table, named)
    survey = Survey.of(source, table, match)
    if named.kind.name != OFFERS.name:  # a ticket's own columns are never guessed
        survey.given |= (
            {*NEEDED, "currency"} - {"route"} - ({"origin", "destination"} if match.missing else set())
        )
    places.choose(survey)
    days.choose(survey)
    prices.choose(survey)
    is_guessed = named.kind.name == OFFERS.name and _is_guessed(survey)
    details.take(survey)
    details.times(survey, is_guessed)
    if survey.decimal_mark:
        source.settings = replace(source.settings, decimal_mark=survey.decimal_mark)
    mapping = replace(
        match.mapping,
        columns=match.mapping.columns | survey.columns,
        constants=survey.constants | match.mapping.constants,
        price_per=own.price_per or survey.price_per,
    )
    table, match = _matched(source, table, named, mapping)
    match.faults += survey.faults
    match.is_guessed = is_guessed or was_guessed
    found = {name: table.headers[place] for name, place in match.found.items()}
    match.mapping = replace(mapping, kind=named.kind.name, columns=found | mapping.columns)
    if named.kind.name == OFFERS.name:
        _remember(source, table, match, own)
    return table, match


def _is_guessed(survey: Survey) -> bool:
    """Known headers and the date in a file's name give what they always did, and so the same ids."""
    search, source = survey.chosen.get("search_date"), survey.source
    changed = survey.columns.keys() & NEEDED
    if changed == {"search_date"} and search and search.field.level < PATH:
        names = [each for each in survey.fields if each.header == "file_name"]
        stated = names[0].read(days.packed.date_in) if names and not source.settings.search_date else []
        if [str(day) for day in search.values] == (
            stated or [str(source.settings.search_date)] * len(search.values)
        ):
            survey.columns["search_date"] = f"date_in({names[0].sql})" if stated else ""
            return False
    return bool(changed - ({"search_date"} if search and search.field.header == "file_name" else set()))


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
    if "file_name" in columns.get("search_date", "file_name") or not columns["search_date"]:
        columns.pop("search_date", None)
    reading = {"columns": columns, "is_guessed": match.is_guessed}
    source.used |= _layout(table, own) | {"reading": json.dumps(reading, sort_keys=True)}


def _as_before(source: Source, table: Table, named: Match) -> tuple[Table, Match, bool]:
    """Take the roles that this file had last time, or that a neighbour with the same headers had."""
    layout = _layout(table, named.mapping)
    for before in source.earlier if named.kind.name == OFFERS.name else ():
        is_same_file = before.get("is_same_file") and before.get("read_with") == layout["read_with"]
        if "reading" not in before or not (is_same_file or layout.items() <= before.items()):
            continue
        reading = json.loads(before["reading"])
        try:
            mapping = replace(named.mapping, columns=reading["columns"] | named.mapping.columns)
            wider, match = _matched(source, table, named, mapping)
        except ValueError:
            match = None
        if match and not match.faults:
            source.assume("as_before")
            return wider, match, reading["is_guessed"]
        if is_same_file:
            source.warn(
                "it lacks columns that were read last time, so it was read afresh. Check the reading."
            )
            break
    return table, named, False
