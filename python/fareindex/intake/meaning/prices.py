"""Which column is one adult's price for the whole trip."""

import functools
import itertools
import math
import re
from dataclasses import replace
from statistics import median
from typing import cast

from fareindex.intake.meaning import currencies
from fareindex.intake.meaning.currencies import Amount
from fareindex.intake.meaning.survey import (
    MARGIN,
    MOST,
    NEARLY_ALL,
    OWN,
    WORDED,
    Field,
    Reading,
    Survey,
    share,
    tally,
)
from fareindex.intake.table import SHOWN_CURRENCY, header_key
from fareindex.intake.values import fares, money, numbers, words
from fareindex.intake.values.gazetteer import FLIGHT_NUMBER

CABINS = ("economy", *fares.DEARER)
FRACTIONS = {"hundredths": 100, "thousandths": 1000, "millionths": 10**6}
WEAK_NAMES = ("lowestprice", "cheapestprice", "bestprice", "cost", "value")
# Numbers that are no fare. Those of the second sort may be one, if their header also says so.
NEVER = ("not_fare", "nights", "lead", "time", "billionths")
SELDOM = ("tax", "party", "via", "date", "flight_number")
TRIED = 12  # columns, for sums and multiples


def choose(survey: Survey) -> None:
    fields = survey.open_to("price")
    amounts = list(filter(None, (_amount(survey, each) for each in dict.fromkeys([*fields, *survey.free]))))
    candidates = [each for each in amounts if each.field in fields]
    if "price" not in survey.given:
        for amount in candidates:
            amount.points = _points(survey, amount)
        candidates = sorted(candidates, key=lambda each: -each.points)[:TRIED]
        _weigh_sums(survey, candidates)
        _weigh_multiples(survey, [each for each in candidates if each.points > 0])
        candidates = [each for each in candidates if each.points > 0 and each.field.level == OWN]
    named = survey.named.get("price")
    is_unreadable = named and not _is_weak(named) and all(each.field is not named for each in candidates)
    if not candidates or (is_unreadable and named and named.level == OWN):
        return  # a known header stands, and its bad values are named as such
    readings: list[Reading] = [(each.points, {"price": each}) for each in candidates]
    best = cast(Amount, survey.settle(readings, lambda _, a, b: _is_close(a, b))["price"])
    is_plain = survey.is_named("price", best) and currencies.stated(survey)
    if not (survey.has("currency") or best.currencies or is_plain):
        same = (each for each in candidates if share(_is_close, each.values, best.values) == 1)
        best = next((each for each in same if each.currencies), best)
    survey.take("price", best)
    if best.says("each") and best.says("price", "amount"):
        survey.price_per = "passenger"
    currencies.take(survey, best)
    if "price" not in survey.given:
        _scale(survey, best)
    if not survey.source.settings.decimal_mark:
        _settle_mark(survey, best)
    _review(survey, best, [each for each in amounts if each is not best])


def _amount(survey: Survey, field: Field) -> Amount | None:
    """The column's numbers, if it holds any."""
    is_taken = field.position in survey.match.taken and survey.named.get("price") is not field
    if is_taken or field.position in survey.table.of_flight:
        return None
    if not field.says("price", "amount") and share(FLIGHT_NUMBER.fullmatch, field.values) > MOST:
        return None  # FR 2568 is not in francs
    meant = survey.match.mapping.values.get("currency")
    least = 0.1 if field.says("price", "amount") else MOST
    prices = field.read(lambda text: money.split(text, meant) if re.search(r"\d", text) else None, least)
    texts = Field("", [price.number if price else None for price in prices])
    marks = set(texts.read(numbers.shows_decimal_mark, 0)) - {None}
    mark = survey.source.settings.decimal_mark or (marks.pop() if len(marks) == 1 else None)
    values = texts.read(functools.partial(_number, mark, survey.table.decimal_mark))
    if not any(values) or share(lambda value: value >= 0, values) < MOST:
        return None
    signs = {code for price in prices if price for code in price.currencies}
    for shown in (each for each in survey.fields if each.header == f"{field.header}.{SHOWN_CURRENCY}"):
        signs.update(*map(money.currencies_of, shown.distinct))
    allowed = tuple(sorted(signs)) or currencies.in_header(field) or money.split_header(field.header)[1]
    return Amount(field, [value or None for value in values], "", field.senses, allowed)


def _number(mark: str | None, assumed: str | None, text: str) -> float:
    if not mark and (found := numbers.TWO_READINGS.fullmatch(text)):
        mark = assumed or ("," if found[1] == "." else ".")
    return numbers.read_number(text, mark)


def _is_weak(field: Field) -> bool:
    return header_key(field.header) in WEAK_NAMES


def _points(survey: Survey, amount: Amount) -> float:
    is_named, values = survey.is_named("price", amount), list(filter(None, amount.values))
    is_worded, is_hinted = is_named or amount.says("price"), amount.says("amount", *CABINS)
    if not is_named and (amount.says(*NEVER) or (amount.says(*SELDOM) and not is_worded)):
        return -9
    times, stated = _times_usual(survey, amount), currencies.stated(survey)
    is_likely = times is not None and fares.LIKELY[0] < times < fares.LIKELY[1]
    if not (is_worded or is_hinted or amount.currencies) and not _is_a_trip(survey):
        return -9
    return -2 * amount.gaps + tally(
        (WORDED if is_worded else 1.5, is_worded or is_hinted),
        (1 if _is_weak(amount.field) else 3, is_named),
        (0.5 if is_worded else 2.5, amount.currencies),
        (0.5, amount.says("total")),
        (2, amount.says("search") and (is_worded or is_hinted)),  # as in `current_price`
        (0.5, share(lambda value: value % 1, values) > 0.2),
        (-1.5, amount.says("second_best")),
        (-1, amount.says("other_date")),
        (-2, amount.says("tax") and not amount.says("total")),
        (-3, amount.says(*fares.DEARER)),
        (-3, amount.says("back") and not _is_return(survey)),
        (-2, stated and amount.currencies and stated not in amount.currencies),
        (0.5, times is None and median(values) >= 10),
        (1, is_likely),
        (-WORDED, not is_worded and (median(values) < 10 if times is None else not is_likely)),
    )


def _weigh_sums(survey: Survey, amounts: list[Amount]) -> None:
    """A total beats its parts."""
    worded = [each for each in amounts if each.says("price", "amount", "tax", *CABINS) or each.points > 0]
    for total, parts in itertools.product(worded, itertools.combinations(worded, 2)):
        rows = total.values, *(each.values for each in parts)
        if total in parts or not _overlap(*rows):
            continue
        is_part = any(each.says("tax", "back") for each in parts)
        is_named = any(survey.is_named("price", each) for each in parts)
        if (is_part or not is_named) and share(lambda a, b, c: _is_close(a, b + c), *rows) > NEARLY_ALL:
            total.points = max(total.points, *(each.points + MARGIN for each in parts))


def _weigh_multiples(survey: Survey, amounts: list[Amount]) -> None:
    """One person's price beats the party's. Where nothing says that it is one, neither is safe."""
    parties = [each.read(float) for each in survey.fields if each.says("party") and not each.says("price")]
    for whole, part in itertools.permutations(amounts, 2):
        is_converted = (
            whole.currencies and part.currencies and set(whole.currencies).isdisjoint(part.currencies)
        )
        if is_converted or not _overlap(whole.values, part.values):
            continue
        times = [a and b and a / b for a, b in zip(whole.values, part.values, strict=True)]
        ratios = list(filter(None, times))
        usual = round(median(ratios))
        is_shared = max(ratios) > 1.5 and any(_is_near(times, counts) for counts in parties if counts)
        is_each = part.says("each") and not whole.says("each") and min(ratios) > 0.99 and max(ratios) > 1.01
        if is_shared or is_each:
            winner, loser = (whole, part) if survey.match.mapping.price_per == "party" else (part, whole)
            winner.points = max(winner.points, loser.points + MARGIN)
            part.senses |= {"each", "price"}
        elif 2 <= usual <= 9 and _is_near(times, [usual] * len(times)):
            is_rival = part.says("price", "amount") or not whole.says("price")
            if is_rival and not part.says("depart", "back", "one_way", "tax"):
                part.points = max(part.points, whole.points - 0.1)


def _scale(survey: Survey, price: Amount) -> None:
    """A price may be in cents or the like, by its header or by a unit beside it."""
    stem = price.field.header.rpartition(".")[0]
    beside = [each for each in survey.unused if each.header.rpartition(".")[0] == stem]
    units = [each for each in beside if "unit" in each.header.lower()]
    said = [words.senses(text) & FRACTIONS.keys() for each in units for text in each.distinct]
    fractions = set(price.senses & FRACTIONS.keys()).union(*said)
    if len(fractions) > 1 or (any(said) and not all(said)):
        remedy = "Give the price as an expression in a --mapping file."
        survey.refuse(units[0] if units else price.field, "prices in several units", remedy)
    elif fractions:
        survey.columns["price"] = f"amount_in({price.field.sql})::double / {FRACTIONS[min(fractions)]}"


def _settle_mark(survey: Survey, price: Amount) -> None:
    """850.000 rupiah and 5,506 rupees are no fares if their marks are decimal."""
    marked = [text for text in price.field.distinct if re.search(r"\d[.,]\d", text)]
    found = Field("", [*marked]).read(lambda text: numbers.TWO_READINGS.fullmatch(money.split(text).number))
    marks = {each and each[1] for each in found}
    if len(marks) != 1 or None in marks:
        return
    digits = [float(re.sub(r"\D", "", text or "")) if text in marked else None for text in price.field.values]
    times = _times_usual(survey, replace(price, values=digits))
    if times and times / 1000 < fares.POSSIBLE[0] and fares.LIKELY[0] < times < fares.LIKELY[1]:
        survey.decimal_mark = "," if marks == {"."} else "."


def _review(survey: Survey, price: Amount, others: list[Amount]) -> None:
    """A price may be only a part of the whole, or the whole of another trip than the row's."""
    priced, is_given = [each for each in others if each.says("price")], "price" in survey.given
    ways_back = [each for each in priced if each.says("back") and not each.says("not_fare", "both_ways")]
    is_above_both = any(each.says("depart") for each in priced) and any(
        share(float.__gt__, price.values, each.values) == 1 for each in ways_back
    )
    is_half = price.says("depart") and _is_return(survey)
    if ways_back and (is_half or not (is_given or is_above_both or price.says("total", "both_ways"))):
        survey.faults.insert(
            0,
            f"beside {ways_back[0].text!r}, its {price.text!r} may be for one way only. In a --mapping file, "
            "give the whole trip's price, as in `columns: {price: out + back}`. Or name this one and add "
            "`return_date:` with no value, to load only the way out.",
        )
    stem = price.field.header.rpartition(".")[0]
    for nanos in (each for each in others if each.says("billionths") and each.text.startswith(stem)):
        if is_given:
            survey.source.warn(f"its column {nanos.text!r} is not added to the price.")
        else:
            survey.columns["price"] = f"{price.sql} + coalesce({nanos.sql}, 0) / 1e9"
    cabins = price.senses & fares.DEARER.keys()
    if cabins and (is_given or "price" in survey.columns) and survey.is_open("cabin"):
        survey.constants["cabin"] = min(cabins)


def _times_usual(survey: Survey, amount: Amount) -> float | None:
    """The median of these prices, each as a multiple of the usual fare for its distance."""
    column, ways = currencies.column_for(survey, amount), 1 + _is_return(survey)
    own = amount.currencies[0] if len(amount.currencies) == 1 else None
    codes = column.values if column else [None] * len(amount.values)
    found, scale = [], max((FRACTIONS[each] for each in amount.senses & FRACTIONS.keys()), default=1)
    for value, code, *ends in zip(
        amount.values, codes, *map(survey.values, ("origin", "destination")), strict=False
    ):
        km = survey.source.gazetteer.km(*ends) if all(ends) else None
        currency = own or (code or "").upper() or currencies.stated(survey)
        if value and km and (times := fares.times_usual(value / scale, currency, km * ways)):
            found.append(times)
    return median(found) if found else None


def _is_a_trip(survey: Survey) -> bool:
    return {"origin", "destination"} <= survey.chosen.keys()


def _is_return(survey: Survey) -> bool:
    return "return_date" in survey.chosen or survey.has("nights")


def _overlap(*columns: list[float | None]) -> bool:
    return any(None not in row for row in zip(*columns, strict=True))


def _is_near(ratios: list[float | None], counts: list[float | None]) -> bool:
    return share(lambda ratio, count: abs(ratio - count) < 0.015 * count, ratios, counts) > NEARLY_ALL


def _is_close(one: float, other: float) -> bool:
    return math.isclose(one, other, rel_tol=0.001, abs_tol=0.011)
