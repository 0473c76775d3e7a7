"""What a file that fits no kind would need, and which of its columns may give it."""

from collections.abc import Callable
from dataclasses import dataclass

from fareindex.errors import InputError
from fareindex.intake.meaning import shapes
from fareindex.intake.meaning.match import Match
from fareindex.intake.table import OPTIONS, Source, Table
from fareindex.intake.values import dates, money, numbers

LOOKED_AT = 40  # columns
# The name that a mapping is most likely to need for a column.
MAPPED_AS = {"departure_local": "departure_date"}


@dataclass(frozen=True)
class Need:
    """What a file lacks as one kind."""

    kind: str
    missing: list[str]
    guesses: dict[str, str]  # a header whose values would suit, for some of those


class UnplacedError(InputError):
    def __init__(self, message: str, needs: list[Need], headers: list[str]) -> None:
        super().__init__(message)
        self.needs, self.headers = needs, headers  # the likeliest kind first


def refusal(
    source: Source, table: Table, best: Match, matches: dict[str, Match], named_kind: str | None
) -> InputError:
    if set(best.missing) <= OPTIONS.keys() and best.kind.record_key:
        return source.lacking(best.missing)
    is_near = (
        best.kind.name == named_kind or len(best.taken) > len(best.missing) or best.has_column("ticket_id")
    )
    flights = [matches[name] for name in reversed(shapes.FLIGHT_KINDS) if name in matches]
    likely = [best] if is_near or not flights else []
    likely += [match for match in flights if match not in likely]
    needs = [_need(source, table, match) for match in likely]
    shown = ", ".join(repr(header[:40]) for header in table.headers[:30])
    message = (
        f"{'' if is_near else 'not recognised; '}as {needs[0].kind}, it lacks the columns "
        f"{', '.join(needs[0].missing)}. It has {shown}. Name its columns, or give constants, in a file "
        "given with --mapping; `fareindex check` prints one to start from."
    )
    return UnplacedError(f"{source.path}: {message}", needs, [header for header in table.headers if header])


def _need(source: Source, table: Table, match: Match) -> Need:
    missing = [MAPPED_AS.get(name, name) for name in match.missing]
    free = {
        header: values
        for position, header in enumerate(table.headers[:LOOKED_AT])
        if header and position not in match.taken and (values := source.sample(table, f"c{position}"))
    }

    def holding(test: Callable[[str], object]) -> list[str]:
        return [
            name for name, values in free.items() if 2 * sum(_passes(test, v) for v in values) > len(values)
        ]

    days = holding(lambda text: not text.replace(".", "").isdigit() or len(text) >= 8)
    days = [header for header in holding(lambda text: dates.read_date(text, True)) if header in days]
    days = [header for header in days if "arr" not in header.lower()]
    days.sort(key=lambda h: min(dates.read_date(v, True) for v in free[h] if _passes(_is_date, v)))
    amounts = holding(lambda text: numbers.read_number(money.split(text).number, ".") > 0)
    candidates = {
        ("search_date", "issue_date", "departure_date"): days,
        ("origin", "destination"): holding(lambda text: source.gazetteer.is_listed(text)),
        ("price",): [header for header in reversed(amounts) if header not in days],
        ("currency",): holding(lambda text: text in money.CODES),
    }
    guesses: dict[str, str] = {}
    for names, headers in candidates.items():
        wanted = [name for name in names if name in missing]
        # One date is the flight's: the day of the search is the one that files leave out.
        wanted = wanted[-len(headers) :] if headers is days else wanted
        if len(headers) >= len(wanted):
            guesses |= zip(wanted, headers, strict=False)
    if "departure_date" in guesses and guesses["departure_date"] != days[-1]:
        guesses["return_date"] = days[-1]
    return Need(match.kind.name, missing, guesses)


def _is_date(text: str) -> object:
    return dates.read_date(text, True)


def _passes(test: Callable[[str], object], text: str) -> bool:
    try:
        return bool(test(text))
    except ValueError:
        return False
