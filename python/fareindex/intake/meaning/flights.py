"""A trip's times of day and its airline. They shape an offer's id, so only a guessed reading seeks them."""

import functools
import re

from fareindex.intake.meaning.survey import OWN, Field, Part, Survey, filled, share
from fareindex.intake.values import dates, packed

NOT_A_DEPARTURE = ("arrive", "search", "updated", "not_fare", "via")


def take(survey: Survey, is_guessed: bool) -> None:
    for role, sense in (("departure", "depart"), ("return", "back")):
        if f"{role}_date" in survey.chosen and f"{role}_time" not in survey.given:
            _time(survey, role, sense, is_guessed)
    if is_guessed and survey.is_open("carrier"):
        worded = [each for each in survey.unused if each.says("carrier") or each.header == "column"]
        worded = [each for each in worded if not each.says("back")]
        read = {each: filled(each.read(functools.partial(_airline, survey), 0.5)) for each in worded}
        if any(read.values()):
            survey.columns["carrier"] = max(read, key=read.__getitem__).header


def _time(survey: Survey, role: str, sense: str, is_guessed: bool) -> None:
    """The day's own column may have the time. If not, another may, alone or among other things."""
    day, name = survey.chosen[f"{role}_date"], f"{role}_time"
    named = survey.named.get(name)
    has_own = _has_times(day.field) and share(lambda text: "00:00" not in text, day.field.values) > 0
    if has_own and not day.expression:
        if named is not day.field and f"{role}_date" in survey.columns:
            survey.drop(name)
    elif has_own and day.field.level == OWN and day.field.says(sense):
        survey.columns[name] = f"time_in({day.field.sql})"
    elif clock := _clock(survey, day, role, sense, is_guessed):
        if share(_is_clock, clock.values) < 0.9:
            survey.columns[name] = f"time_in({clock.sql})"
        elif is_guessed and clock is not named:
            survey.columns[name] = clock.header
    elif named and named.distinct and share(_is_clock, named.values) < 0.5:
        survey.drop(name)


def _clock(survey: Survey, day: Part, role: str, sense: str, is_guessed: bool) -> Field | None:
    others = (*NOT_A_DEPARTURE, "back") if sense == "depart" else NOT_A_DEPARTURE
    named = filter(None, map(survey.named.get, (f"{role}_time", f"{role}_date")))
    worded = (each for each in survey.unused if is_guessed and each.says(sense) and not each.says(*others))
    taken = [day.field, *(part.field for part in survey.chosen.values() if not part.expression)]
    return next((each for each in (*named, *worded) if each not in taken and _has_times(each)), None)


def _has_times(field: Field) -> bool:
    return bool(field.distinct) and share(packed.time_in, field.values) > 0.5


def _is_clock(text: str) -> bool:
    return dates.is_time_of_day(re.sub(r"^\d+[-/.]\d+[-/.]\d+[ T]", "", text))


def _airline(survey: Survey, text: str) -> str | None:
    return text if re.fullmatch(r"[A-Z][A-Z0-9]|\d[A-Z]", text) else survey.source.gazetteer.airline(text)
