"""What `load` and `check` print."""

import json
import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence

from fareindex.intake.meaning.advice import UnplacedError
from fareindex.intake.store import LoadReport
from fareindex.intake.store.report import FileReport

LISTED_FILES = 12
NOTED_FILES = 40
LISTED_VALUES = 12
# Each thing that a load can assume, in the order in which it is said.
ASSUMPTIONS = {
    "date_in_name": "The search date is the date in the file's name.",
    "bare_date": "The column {values} is taken as the day of the flight.",
    "constant_time": "The mapping gives every flight the time {values}.",
    "economy": "No cabin is given, so economy is assumed.",
    "untimed": "Flights with no time of day are untimed: they count on their local date, and no ticket is "
    "matched to an offer by them.",
    "same_way_back": "A return trip comes back through the same airports, and its price is for both ways.",
    "undated_return": "A return trip with no return date is stored as coming back on the day that it leaves.",
    "shared_price": "Each price is divided by its number of passengers.",
    "signed_prices": "The currency is the one written with the price: {values}.",
    "named_places": "Names of places are read as codes: {values}.",
    "named_airlines": "Names of airlines are read as codes: {values}.",
    "unknown_airlines": "The carrier is left blank where the seeds have no single code for it: {values}.",
    "cities_in_offers": "City codes stand for the middle of their airports: {values}.",
    "cities_in_tickets": "Warning: tickets with a city code in place of an airport will not count: {values}.",
    "unknown_places": "Warning: trips will not count where the seeds have no single code for a place: "
    "{values}. A mapping can give each one, as in `values: {{origin: {{Delhi: DEL}}}}`.",
}
HINTS = {
    "search_date": "or give --search-date, or take it from the file's name with file_name",
    "currency": "or give --currency",
    "origin": "or name a `route` column, which gives both ends",
    "offer_id": "or leave `flight_seq:` blank, if each row is a whole trip",
}


def lines(report: LoadReport) -> list[str]:
    """The summary of a load."""
    text = files(report.files)
    if any(delivery.rejected_rows for delivery in report.added):
        text.append("`fareindex export rejected_rows` lists every row that was set aside.")
    return text


def files(reports: Sequence[FileReport], with_columns: bool = False) -> list[str]:
    """Of many files, only those with something of their own to report are listed."""
    if len(reports) <= LISTED_FILES:
        return [line for file in reports for line in (*_file(file), *_reading([file], with_columns))]
    results = [file.converted for file in reports if file.converted]
    counts = ", ".join(f"{n:,} {outcome}" for outcome, n in Counter(file.outcome for file in reports).items())
    notable = [file for file in reports if file.notes or (file.converted and file.converted.aside.rows)]
    more = [f"And {len(notable) - NOTED_FILES:,} more files with notes."] if notable[NOTED_FILES:] else []
    notable.sort(key=lambda file: not (file.converted and file.converted.aside.rows))
    return [
        *(line for file in notable[:NOTED_FILES] for line in _file(file)),
        *more,
        f"{len(reports):,} files: {counts}; {sum(result.rows for result in results):,} new rows.",
        *_reading(reports, with_columns),
    ]


def _file(file: FileReport) -> list[str]:
    result = file.converted
    if result is None:
        return [f"{file.path}: {'; '.join(file.notes) or 'already loaded'}"]
    dates = f", {result.first_date} to {result.last_date}" if result.first_date else ""
    text = [f"{file.path}: {result.rows:,} rows of {result.kind}{dates} ({result.format})"]
    if result.aside.rows:
        text.append(f"  {result.aside.rows:,} rows set aside, with their records:")
        text += [f"    {example}" for example in result.aside.examples]
    return text + [f"  {note}" for note in file.notes]


def _reading(reports: Sequence[FileReport], with_columns: bool) -> list[str]:
    """How these files were read: each thing once, however many of them it applies to."""
    results = [file.converted for file in reports if file.converted]
    text = []
    if with_columns:
        origins: dict[str, dict[str, None]] = defaultdict(dict)
        for name, origin in (pair for each in results for pair in each.origins.items() if pair[0] != pair[1]):
            origins[name][origin] = None
        text += [f"{name} <- {_listed(found, 3)}" for name, found in origins.items()]
    if ignored := dict.fromkeys(repr(name[:40]) for each in results for name in each.ignored):
        text.append(f"Columns not used: {_listed(ignored, 60)}")
    for topic, sentence in ASSUMPTIONS.items():
        if found := [each.assumed[topic] for each in results if topic in each.assumed]:
            text.append(sentence.format(values=_listed(sorted(set().union(*found)), LISTED_VALUES)))
    return ["  " + "".join(letter if letter.isprintable() else "?" for letter in line) for line in text]


def _listed(values: Iterable[str], most: int) -> str:
    every = list(values)
    return ", ".join(every[:most]) + (f" and {len(every) - most:,} more" if len(every) > most else "")


def advice(error: UnplacedError) -> list[str]:
    """What the file would need as each kind, and a mapping for the likeliest."""
    need = error.needs[0]
    text = [f"  As {each.kind}, it needs {', '.join(each.missing)}." for each in error.needs if each.missing]
    text += [
        "  A mapping to start from, to save and give with --mapping:",
        "",
        f"kind: {need.kind}",
        "columns:",
    ]
    for name in dict.fromkeys([*need.missing, *need.guesses]):
        if name in need.guesses:
            text.append(f"  {name}: {_yaml_text(need.guesses[name])}  # a guess from its values: check it")
        else:
            text.append(f"  # {name}: YOUR HEADER" + (f"  ({HINTS[name]})" if name in HINTS else ""))
    text.append("constants:  # for what is the same on every row, and in no column")
    text += [
        f"  # {name}: VALUE" for name in need.missing if name not in (*need.guesses, "offer_id", "ticket_id")
    ]
    return [*text, ""]


def _yaml_text(header: str) -> str:
    return header if re.fullmatch(r"\w([\w .]*\w)?", header) else json.dumps(header, ensure_ascii=False)
