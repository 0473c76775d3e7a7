"""Choosing among a file's tables, sheets or lists, by trying a sample of each."""

from dataclasses import dataclass, replace

from fareindex.errors import InputError
from fareindex.intake import detect
from fareindex.intake.meaning import columns
from fareindex.intake.table import Sheet, Source
from fareindex.intake.values import words

MEANINGS = {
    "both_ways",
    "one_way",
    "depart",
    "back",
    "business",
    "premium_economy",
    "first",
    "digest",
    "party",
}
CORE = ("search_date", "origin", "destination", "route", "departure_local", "price")
TRIED, NAMED = 60, 8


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
    def is_digest(self) -> bool:
        return "digest" in words.senses(self.name)

    def holds(self, other: "Trial") -> bool:
        return any(
            other.name.startswith(f"{each.name}.") or (other.name and not each.name) for each in self.sheets
        )


def pick(source: Source, sheets: list[Sheet]) -> list[Sheet]:
    """The largest table of fares, and those that are read the same way. The others are named."""
    key = tuple((sheet.name, sheet.shape) for sheet in sheets)
    if key not in source.picked:
        source.picked[key] = _picked(source, sheets)
    names, is_fares, notes = source.picked[key]
    for note in notes:
        source.warn(note)
    return [replace(sheet, is_fares=is_fares) for sheet in sheets if sheet.name in names]


def _picked(source: Source, sheets: list[Sheet]) -> tuple[set[str], bool, list[str]]:
    alike: dict[object, list[Sheet]] = {}
    for sheet in sorted(sheets, key=lambda sheet: (not sheet.is_listed, -sheet.size)):
        alike.setdefault(
            (sheet.shape, words.senses(sheet.name) & MEANINGS, sheet.name.count(".")), []
        ).append(sheet)
    trials = [_tried(source, group) for group in list(alike.values())[:TRIED]]
    # What lies inside a priced record is a part of it, unless it has dates of its own, as a history has.
    trials = [
        trial
        for trial in trials
        if not any(
            other.is_near
            and other.holds(trial)
            and (other.has_flights or not trial.has_own_date)
            and (trial.sheets[0].is_listed or trial.known <= other.known)
            for other in trials
        )
    ]
    last = source.earlier[0].get("tables", "").split("\n") if source.earlier else []
    best = max(
        trials,
        key=lambda each: (
            each.is_near,
            each.is_priced,
            each.name in last,
            not each.is_digest or each.size > 9 * _others(each, trials),
            each.size,
            each.known,
            each.sheets[0].is_listed,
            len(each.name),
        ),
    )
    apart = [each for each in trials if each is not best and not each.holds(best) and not best.holds(each)]
    kept = [
        best,
        *(
            each
            for each in apart
            if each.origins == best.origins
            and not each.why_not
            and not best.why_not
            and each.sheets[0].is_listed
            and (not each.is_digest or each.sheets[0].shape == best.sheets[0].shape)
        ),
    ]
    others = [each for each in apart if each not in kept and each.sheets[0].is_listed]
    for rival in others if not best.why_not and best.name not in last else ():
        if (
            rival.is_near
            and not rival.is_digest
            and not rival.why_not
            and 2 * rival.size > best.size
            and not source.export
        ):
            raise source.error(
                f"{best.name!r} and {rival.name!r} both hold data, in different columns. Choose one with --sheet, or "
                "with `records:` or `select:` in a --mapping file."
            )
    names = [sheet.name for each in kept for sheet in each.sheets]
    notes = [f"these were read as one table: {_listed(names)}."] * (len(names) > 1 and not source.export)
    notes += [
        f"{_listed([each.name])} was passed over: {each.why_not or 'it has other columns'}"
        for each in others
        if each.is_near
    ][:NAMED]
    if rest := [sheet.name for each in others if not each.is_near for sheet in each.sheets]:
        notes.append(f"these hold no fares, and were passed over: {_listed(rest)}.")
    return set(names), best.is_priced, notes


def _others(trial: Trial, trials: list[Trial]) -> int:
    return max((each.size for each in trials if each.is_near and not each.is_digest), default=0)


def _tried(source: Source, sheets: list[Sheet]) -> Trial:
    own = replace(source, used={}, warnings=[], assumed={}, is_gathering=False, earlier=())
    trial = Trial(sheets)
    try:
        table, match = columns.attempt(own, detect.laid_out(own, sheets[0].sample(own)), None)
    except InputError as error:
        return replace(trial, why_not=str(error).removeprefix(f"{source.path}: "))
    lacks = [
        name
        for name in match.missing
        if name != "currency" and not (name == "search_date" and source.settings.search_date)
    ]
    trial.why_not = match.faults[0] if match.faults else f"it lacks {', '.join(lacks)}." if lacks else ""
    trial.is_priced = not lacks or match.has_column("price")
    trial.is_near = trial.is_priced and not {"origin", "destination"} & set(lacks)
    trial.origins = (
        match.kind.name,
        *(match.cells[name].origin.partition(" + ")[0] for name in CORE if name in match.cells),
    )
    dated = (
        match.mapping.columns.get(name, "") for name in ("search_date", "departure_date", "departure_local")
    )
    inner = [name for place, name in enumerate(table.headers) if place not in table.outer]
    trial.has_own_date = any(text in inner or any(f'"{name}"' in text for name in inner) for text in dated)
    trial.has_flights, trial.known = table.has_numbered_flights, len(source.columns_named(inner))
    return trial


def _listed(names: list[str]) -> str:
    return ", ".join(repr(name[:60]) for name in names[:NAMED]) + f" and {len(names) - NAMED} more" * (
        len(names) > NAMED
    )
