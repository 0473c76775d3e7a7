"""The ledger's entries, for a person to read."""

from collections.abc import Iterator

from fareindex.errors import printable
from fareindex.workspace.ledger.acknowledgements import Raised
from fareindex.workspace.ledger.decisions import AbusiveRecord, subject_of
from fareindex.workspace.ledger.store import Entry

# Each column of an assessment's table: its heading, its key and its format.
IMPACT_COLUMNS = (
    ("days", "days", "d"),
    ("covered", "days_covered", "d"),
    ("mean before", "mean_before", ".5f"),
    ("mean after", "mean_after", ".5f"),
    ("  change", "mean_change", "+.3%"),
    ("higher", "days_higher", "d"),
    ("lower", "days_lower", "d"),
    ("divisor factor", "divisor_factor", ".6f"),
)


def describe(entry: Entry) -> str:
    content = entry.content
    match entry.kind:
        case "publication":
            marks = "".join(
                f", {mark.replace('_', ' ')}"
                for mark in ("corrected", "relabelled", "market_abuse", "method_changes", "forced")
                if content.get(mark)
            )
            return f"{content['date']}, {len(content['files'])} file(s){marks}"
        case "hold":
            return f"{subject_of(entry)} is withheld until an event admits it"
        case "release":
            return f"the hold on {subject_of(entry)} is lifted"
        case "assessment":
            return (
                f"{'insertion' if content['is_insertion'] else 'loss'} of {subject_of(entry)}; "
                f"{_verdict(entry)}"
            )
        case "comparison":
            return f"change of {', '.join(content['changed'])}; {_verdict(entry)}"
        case "event" | "reversion":
            state = "counts" if content["counted_after"] else "is withheld"
            divisors = ", ".join(f"{series} {new:.6f}" for series, (_, new) in content["divisors"].items())
            return (
                f"{subject_of(entry)} {state} from flight date {content['effective']}; "
                f"new divisors: {divisors or 'none'}"
            )
        case "series_state":
            return f"{content['series']} is {content['state']} from flight date {content['effective']}"
        case "accepted_change":
            return f"{content['series']} has a new usual from flight date {content['effective']}"
        case "withholding":
            records = ", ".join(printable(str(AbusiveRecord(*record))) for record in content["records"])
            return f"{records}: {'no longer withheld' if content['is_lifted'] else 'withheld as abusive'}"
        case "method_change":
            changed = [f"{name} = {value}" for name, value in content["vars"].items()] + content["seeds"]
            return f"{', '.join(changed)} from flight date {content['effective']}"
        case "acknowledgement":
            return _acknowledged(entry)
        case "error_decision":
            return f"decision on the error in {len(content['days'])} day(s) of {content['series']}"
    return ""


def evidence(entry: Entry) -> Iterator[str]:
    """An assessment's or a comparison's verdict, and its figures as a table."""
    impacts = entry.content["impacts"]
    width = max(len("series"), *(len(row["series"]) for row in impacts))
    yield f"The {describe(entry)}."
    yield (
        f"Flight dates {impacts[0]['first_flight_date']} to {entry.content['through']}; "
        "RRPK in USD, or in a market's own currency, per km"
    )
    yield "  ".join(["", "series".ljust(width), *(heading for heading, *_ in IMPACT_COLUMNS), "verdict"])
    for row in impacts:
        cells = (
            ("-" if row[key] is None else format(row[key], spec)).rjust(len(heading))
            for heading, key, spec in IMPACT_COLUMNS
        )
        yield "  ".join(["", row["series"].ljust(width), *cells, row["verdict"]])
    yield f"Filed as ledger entry {entry.number}."


def _acknowledged(entry: Entry) -> str:
    alerts, through = list(map(Raised._make, entry.content["alerts"])), entry.content["through"]
    names = dict.fromkeys(" ".join(filter(None, (a.monitor, a.series, a.subject))) for a in alerts)
    later = f", and their like through {through}" if through else ""
    return f"{len(alerts)} alert(s) acknowledged{later}: {printable(', '.join(names))}"


def _verdict(entry: Entry) -> str:
    impacts = entry.content["impacts"]
    found = {
        verdict: [row["series"] for row in impacts if row["verdict"] == verdict]
        for verdict in ("material", "inconclusive")
    }
    return (
        "; ".join(f"{verdict} for {', '.join(names)}" for verdict, names in found.items() if names)
        or "immaterial"
    )
