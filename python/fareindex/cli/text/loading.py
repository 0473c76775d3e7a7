"""What `load` and `check` print."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence

from fareindex.errors import printable
from fareindex.intake.meaning.columns import UnplacedError
from fareindex.intake.store import LoadReport
from fareindex.intake.store.report import FileReport

LISTED_FILES = 12
NOTED_FILES = 40
LISTED_VALUES = 12
# Each thing that a load can assume, in the order in which it is said.
ASSUMPTIONS = {
    "as_before": "Columns keep the roles that they had when this workspace last read such a file.",
    "records": "The records are those at {values}.",
    "unfolded": "Each price in the columns {values} is a row of its own, with its header in `column`.",
    "date_in_name": "The search date is the date in the name of the file or its folder.",
    "received": "The tickets count as received on {values}, and are late if they fly by then.",
    "received_after_made": "The records count as received on {values}, in place of the day that they were "
    "made, unless that is later.",
    "own_received": "Warning: the received dates in {values} stand. --received-date fills only their blanks.",
    "not_received": "--received-date does not apply to {values}: only tickets have one.",
    "bare_date": "The column {values} is taken as the day of the flight.",
    "constant_time": "The mapping gives every flight the time {values}.",
    "economy": "No cabin is given, so economy is assumed.",
    "untimed": "Flights with no time of day are untimed: they count on their local date, and no ticket is "
    "matched to an offer by them.",
    "same_way_back": "A return trip comes back through the same airports, and its price is for both ways.",
    "undated_return": "A return trip with no return date is stored as coming back on the day that it leaves.",
    "shared_price": "Each price is divided by its number of passengers.",
    "signed_prices": "The currency is the one written with the price: {values}.",
    "local_currency": "Warning: several currencies have the prices' sign. It is taken as {values}, which is "
    "that of a country on these routes. Give --currency if it is another.",
    "named_places": "Names of places are read as codes: {values}.",
    "named_airlines": "Names of airlines are read as codes: {values}.",
    "unknown_airlines": "The carrier is left blank where the seeds have no single code for it: {values}.",
    "cities_in_offers": "City codes stand for the middle of their airports: {values}.",
    "cities_in_tickets": "Warning: tickets with a city code in place of an airport will not count: {values}.",
    "unknown_places": "Warning: trips will not count where the seeds have no single code for a place: "
    "{values}. A mapping can give each one, as in `values: {{origin: {{Delhi: DEL}}}}`.",
}


def lines(report: LoadReport) -> list[str]:
    """The summary of a load."""
    text = files(report.files)
    if any(delivery.rejected_rows for delivery in report.added):
        text.append("`fareindex export rejected_rows` lists every row that was set aside.")
    if report.received_date and any(file.outcome == "unchanged" for file in report.files):
        text.append(
            "Files that were already loaded keep their received dates. To change one, `unload` it, and load "
            "it with --restore."
        )
    return text


def files(reports: Sequence[FileReport]) -> list[str]:
    """Of many files, only those with something of their own to report are listed."""
    if len(reports) <= LISTED_FILES:
        return [line for file in reports for line in (*_file(file), *_reading([file]))]
    results = [file.converted for file in reports if file.converted]
    counts = ", ".join(f"{n:,} {outcome}" for outcome, n in Counter(file.outcome for file in reports).items())
    notable = [file for file in reports if file.notes or (file.converted and file.converted.aside.rows)]
    more = [f"And {len(notable) - NOTED_FILES:,} more files with notes."] if notable[NOTED_FILES:] else []
    notable.sort(key=lambda file: not (file.converted and file.converted.aside.rows))
    return [
        *(line for file in notable[:NOTED_FILES] for line in _file(file)),
        *more,
        f"{len(reports):,} files: {counts}; {sum(result.rows for result in results):,} new rows.",
        *_reading(reports),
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


def _reading(reports: Sequence[FileReport]) -> list[str]:
    """How these files were read: each thing once, however many of them it applies to."""
    results = [file.converted for file in reports if file.converted]
    origins: dict[str, dict[str, None]] = defaultdict(dict)
    for name, origin in (pair for each in results for pair in each.origins.items()):
        origins[name][origin] = None
    text = [f"{name} <- {_listed(found, 3)}" for name, found in origins.items() if list(found) != [name]]
    if own := [name for name, found in origins.items() if list(found) == [name]]:
        text.append(f"Columns under their own names: {', '.join(own)}")
    if ignored := dict.fromkeys(repr(name[:40]) for each in results for name in each.ignored):
        text.append(f"Columns not used: {_listed(ignored, 60)}")
    for topic, sentence in ASSUMPTIONS.items():
        if found := [each.assumed[topic] for each in results if topic in each.assumed]:
            text.append(sentence.format(values=_listed(sorted(set().union(*found)), LISTED_VALUES)))
    if trips := next((each.first_trips for each in results if each.first_trips), None):
        text += ["The first trips, as stored:", *(f"  {trip}" for trip in trips)]
    return [f"  {printable(line)}" for line in text]


def _listed(values: Iterable[str], most: int) -> str:
    every = list(values)
    return ", ".join(every[:most]) + (f" and {len(every) - most:,} more" if len(every) > most else "")


def starter(error: UnplacedError) -> list[str]:
    return [
        "  A mapping to start from, to save and give with --mapping:",
        "",
        printable(error.mapping, "\n"),
    ]
