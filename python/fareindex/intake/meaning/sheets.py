"""Choosing among a file's tables, sheets or lists, by trying a sample of each."""

from dataclasses import dataclass, replace

from fareindex.errors import InputError
from fareindex.intake import detect
from fareindex.intake.meaning import columns
from fareindex.intake.table import Sheet, Source
from fareindex.intake.values import fares, words

# Sheets whose names differ in these are tried apart, even if they have the same columns.
MEANINGS = ("both_ways", "one_way", "depart", "back", "digest", "party", *fares.DEARER)
DATES = ("search_date", "departure_date", "departure_local")
CORE = ("search_date", "origin", "destination", "route", "departure_local", "price")
TRIED, NAMED = 60, 8
MUCH_LARGER = 9  # times. A table that is named like a summary is none, if it dwarfs the rest.


@dataclass(eq=False)
class Trial:
    """Sheets of one shape and meaning, and how the largest of them reads."""

    sheets: list[Sheet]
    origins: tuple[str, ...] = ()  # of its kind's main columns
    why_not: str = "it holds no fares"
    is_near: bool = False  # it has prices and places, or is some other input
    is_priced: bool = False
    has_own_date: bool = False
    has_flights: bool = False
    known: int = 0  # headers

    @property
    def name(self) -> str:
        return self.sheets[0].name

    @property
    def size(self) -> int:
        return sum(sheet.size for sheet in self.sheets)

    @property
    def is_listed(self) -> bool:
        return self.sheets[0].is_listed

    @property
    def is_digest(self) -> bool:
        return "digest" in words.senses(self.name)

    def holds(self, other: "Trial") -> bool:
        return any(other.name.startswith(f"{each.name}." if each.name else "") for each in self.sheets) and (
            other.name != self.name
        )

    def is_part_of(self, other: "Trial") -> bool:
        """What lies in a priced record is a part of it, unless it has dates of its own, as a history has."""
        is_inside = other.is_near and other.holds(self) and (other.has_flights or not self.has_own_date)
        return is_inside and (self.is_listed or self.known <= other.known)

    def is_read_like(self, other: "Trial") -> bool:
        is_alike = self.origins == other.origins and not (self.why_not or other.why_not)
        return is_alike and (not self.is_digest or self.sheets[0].shape == other.sheets[0].shape)


def pick(source: Source, sheets: list[Sheet]) -> list[Sheet]:
    """The largest table of fares, and those that are read the same way. The others are named."""
    key = tuple((sheet.name, sheet.shape) for sheet in sheets)
    if key not in source.picked:
        source.picked[key] = _picked(source, _trials(source, sheets))
    names, is_fares, notes = source.picked[key]
    for note in notes:
        source.warn(note)
    return [replace(sheet, is_fares=is_fares) for sheet in sheets if sheet.name in names]


def _trials(source: Source, sheets: list[Sheet]) -> list[Trial]:
    """Without the parts of records, and the envelopes around them."""
    alike: dict[object, list[Sheet]] = {}
    for sheet in sorted(sheets, key=lambda sheet: (not sheet.is_listed, -sheet.size)):
        meaning = frozenset(words.mentions(sheet.name, *MEANINGS))
        alike.setdefault((sheet.shape, meaning, sheet.name.count(".")), []).append(sheet)
    trials = [_tried(source, group) for group in list(alike.values())[:TRIED]]
    trials = [each for each in trials if not any(map(each.is_part_of, trials))]
    lists = [each for each in trials if each.is_listed and each.is_near and not each.why_not]
    return [each for each in trials if not any(map(each.holds, lists))]


def _picked(source: Source, trials: list[Trial]) -> tuple[set[str], bool, list[str]]:
    last = source.earlier[0].get("tables", "").split("\n") if source.earlier else []
    largest = max((each.size for each in trials if each.is_near and not each.is_digest), default=0)

    def rank(trial: Trial) -> tuple[int, ...]:
        is_main = not trial.is_digest or trial.size > MUCH_LARGER * largest
        merits = trial.is_near, trial.is_priced, trial.name in last, is_main
        return *merits, trial.size, not trial.why_not, trial.known, trial.is_listed, len(trial.name)

    best = max(trials, key=rank)
    apart = [each for each in trials if each.is_listed and each is not best]
    apart = [each for each in apart if not each.holds(best) and not best.holds(each)]
    others = [each for each in apart if not each.is_read_like(best)]
    near = [each for each in others if each.is_near]
    for rival in near if not (best.why_not or best.name in last or source.export) else ():
        if not (rival.is_digest or rival.why_not) and 2 * rival.size > best.size:
            raise source.error(
                f"{best.name!r} and {rival.name!r} both hold data, in different columns. Choose one with "
                "--sheet, or with `records:` in a --mapping file."
            )
    names = [sheet.name for each in (best, *apart) if each not in others for sheet in each.sheets]
    notes = [f"these were read as one table: {_listed(names)}."] if names[1:] and not source.export else []
    for each in near[:NAMED]:
        notes.append(f"{_listed([each.name])} was passed over: {each.why_not or 'it has other columns.'}")
    if rest := [sheet.name for each in others if not each.is_near for sheet in each.sheets]:
        notes.append(f"these hold no fares, and were passed over: {_listed(rest)}.")
    return set(names), best.is_priced, notes


def _tried(source: Source, sheets: list[Sheet]) -> Trial:
    own = source.apart(is_gathering=False, earlier=())
    try:
        table, match = columns.attempt(own, detect.laid_out(own, sheets[0].sample(own)), None)
    except InputError as error:
        return Trial(sheets, why_not=str(error).removeprefix(f"{source.path}: "))
    supplied = ("currency", "search_date" if source.settings.search_date else "")
    lacks = [name for name in match.missing if name not in supplied]
    is_priced = not lacks or match.has_column("price")
    inner = [name for place, name in enumerate(table.headers) if place not in table.outer]
    dated = (match.mapping.columns.get(name, "") for name in DATES)
    origins = (match.cells[name].origin.partition(" + ")[0] for name in CORE if name in match.cells)
    return Trial(
        sheets,
        origins=(match.kind.name, *origins),
        why_not=match.faults[0] if match.faults else f"it lacks {', '.join(lacks)}." if lacks else "",
        is_near=is_priced and {"origin", "destination"}.isdisjoint(lacks),
        is_priced=is_priced,
        has_own_date=any(text == name or f'"{name}"' in text for text in dated for name in inner),
        has_flights=table.has_numbered_flights,
        known=len(source.columns_named(inner)),
    )


def _listed(names: list[str]) -> str:
    more = f" and {len(names) - NAMED} more" if names[NAMED:] else ""
    return ", ".join(repr(name[:60]) for name in names[:NAMED]) + more
