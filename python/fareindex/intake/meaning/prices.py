"""Which column is one adult's price for the whole trip, and in which currency."""

import functools
import itertools
import math
import re
from dataclasses import dataclass
from statistics import median

from fareindex.intake.meaning.survey import MARGIN, MOST, OWN, WORDED, Field, Part, Survey, filled, share
from fareindex.intake.table import SHOWN_CURRENCY, header_key
from fareindex.intake.values import fares, money, numbers, packed, words

CABINS = {"economy", *fares.DEARER}
FRACTIONS = {"hundredths": 100, "thousandths": 1000, "millionths": 10**6}
WEAK_NAMES = ("lowestprice", "cheapestprice", "bestprice", "cost", "value")
NO_CODES = {"ALL", "TOP", "TRY", "PEN", "CUP", "MAD", "BOB"}  # as words in a header
TRIED = 12  # columns, for sums and multiples


@dataclass(eq=False)
class Amount(Part):
    currencies: tuple[str, ...] = ()  # that its signs or its header allow
    points: float = 0


def choose(survey: Survey) -> None:
    everything = [
        amount
        for field in dict.fromkeys([*survey.open_to("price"), *survey.free])
        if (amount := _amount(survey, field))
    ]
    candidates = [each for each in everything if each.field in survey.open_to("price")]
    if "price" not in survey.given:
        for amount in candidates:
            amount.points = _points(survey, amount)
        candidates = sorted(candidates, key=lambda each: -each.points)[:TRIED]
        _weigh_relations(survey, candidates)
        candidates = [each for each in candidates if each.points > 0 and each.field.level == OWN]
    named = survey.named.get("price")
    if not candidates or (
        named
        and named.level == OWN
        and not _is_weak(named)
        and not any(each.field is named for each in candidates)
    ):
        return  # a known header stands, and its bad values are named as such
    best = survey.settle(
        ((each.points, {"price": each}) for each in candidates), lambda _, a, b: _is_close(a, b)
    )["price"]
    assert isinstance(best, Amount)
    if not survey.has("currency") and not best.currencies and not survey.is_named("price", best):
        signed = (
            each for each in candidates if each.currencies and share(_is_close, each.values, best.values) == 1
        )
        best = next(signed, best)
    survey.take("price", best)
    if "each" in best.senses and best.senses & {"price", "amount"}:
        survey.price_per = "passenger"
    _take_currency(survey, best)
    if "price" not in survey.given:
        _scale(survey, best)
    _refuse_parts(survey, best, everything)


def _amount(survey: Survey, field: Field) -> Amount | None:
    if field.position in survey.table.of_flight or (
        field.position in survey.match.taken and survey.named.get("price") is not field
    ):
        return None
    meant, shown = survey.match.mapping.values.get("currency"), f"{field.header}.{SHOWN_CURRENCY}"
    is_worded = bool(field.senses & {"price", "amount"})
    prices = field.read(
        lambda text: money.split(text, meant) if re.search(r"\d", text) else None, 0.1 if is_worded else MOST
    )
    texts = Field("", [price and price.number for price in prices])
    marks = set(texts.read(numbers.shows_decimal_mark, 0)) - {None}
    mark = survey.source.settings.decimal_mark or (marks.pop() if len(marks) == 1 else None)
    values = texts.read(functools.partial(_number, mark, survey.table.decimal_mark))
    if not any(values) or share(lambda value: value >= 0, values) < MOST:
        return None
    signs = {code for price in prices if price for code in price.currencies}
    signs |= {
        code
        for each in survey.fields
        if each.header == shown
        for text in each.distinct
        for code in money.currencies_of(text)
    }
    currencies = tuple(signs) or money.split_header(field.header)[1] or _in_words(field)
    return Amount(field, [value or None for value in values], "", field.senses, currencies)


def _number(mark: str | None, assumed: str | None, text: str) -> float:
    found = numbers.TWO_READINGS.fullmatch(text)
    return numbers.read_number(
        text, mark or (found and (assumed or ("," if found[1] == "." else "."))) or None
    )


def _in_words(field: Field) -> tuple[str, ...]:
    return tuple({word.upper() for word in words.words(field.header)} & (money.CODES - NO_CODES))


def _is_weak(field: Field) -> bool:
    return header_key(field.header) in WEAK_NAMES


def _points(survey: Survey, amount: Amount) -> float:
    senses, values = amount.senses, [value for value in amount.values if value]
    is_named = survey.is_named("price", amount)
    if not is_named and senses & {"not_fare", "tax", "party", "via", "nights", "lead", "date", "time"} - (
        {"party"} if "price" in senses else set()
    ) - ({"tax", "date", "via"} if "price" in senses else set()):
        return -9
    points = WORDED if "price" in senses or is_named else 1.5 if senses & {"amount", *CABINS} else 0
    points += (1 if _is_weak(amount.field) else 3) if is_named else 0
    points += (
        2 * (bool(amount.currencies) and points < WORDED)
        + bool(amount.currencies) / 2
        + ("total" in senses) / 2
    )
    points += 2 * ("search" in senses and points > 0) + (share(lambda value: value % 1, values) > 0.2) / 2
    points -= (
        1.5 * ("second_best" in senses) + ("other_date" in senses) + 3 * bool(senses & fares.DEARER.keys())
    )
    points -= 3 * ("back" in senses and not _is_return(survey)) + 2 * (
        1 - filled(amount.values) / len(amount.values)
    )
    stated = (
        survey.constants.get("currency")
        or survey.match.mapping.constants.get("currency")
        or survey.source.settings.currency
    )
    points -= 2 * bool(stated and amount.currencies and stated not in amount.currencies)
    times = _times_usual(survey, amount, amount.values)
    if times is None:
        return points + (median(values) >= 10) / 2
    return points + (1 if fares.LIKELY[0] < times < fares.LIKELY[1] else 0 if points >= WORDED else -WORDED)


def _weigh_relations(survey: Survey, amounts: list[Amount]) -> None:
    """A total beats its parts, and one person's price beats the party's."""
    worded = [
        each for each in amounts if each.senses & {"price", "amount", "tax", *CABINS} or each.points > 0
    ]
    for total, (one, other) in itertools.product(worded, itertools.combinations(worded, 2)):
        rows = total.values, one.values, other.values
        if (
            total not in (one, other)
            and _overlap(*rows)
            and share(lambda a, b, c: _is_close(a, b + c), *rows) > 0.95
        ):
            is_whole = (one.senses | other.senses) & {"tax", "back"}
            if is_whole or not any(survey.is_named("price", each) for each in (one, other)):
                total.points = max(total.points, one.points + MARGIN, other.points + MARGIN)
    counts = [
        each.read(float) for each in survey.fields if "party" in each.senses and "price" not in each.senses
    ]
    is_for_party = survey.match.mapping.price_per == "party"
    for whole, part in itertools.permutations([each for each in amounts if each.points > 0], 2):
        if not _overlap(whole.values, part.values) or set(whole.currencies).isdisjoint(
            part.currencies
        ) * bool(whole.currencies and part.currencies):
            continue
        times = [a and b and a / b for a, b in zip(whole.values, part.values, strict=True)]
        usual = round(median(filter(None, times)))
        is_multiple = (
            2 <= usual <= 9 and share(lambda each, usual=usual: abs(each / usual - 1) < 0.01, times) > 0.95
        )
        is_shared = max(filter(None, times)) > 1.5 and any(
            count and share(lambda a, b: abs(a - b) < 0.02 * b, times, count) > 0.95 for count in counts
        )
        if is_shared or (
            "each" in part.senses - whole.senses
            and share(lambda each: each > 0.99, times) == 1
            and max(filter(None, times)) > 1.01
        ):
            winner, loser = (whole, part) if is_for_party else (part, whole)
            winner.points = max(winner.points, loser.points + MARGIN)
            part.senses |= {"each", "price"}
        elif is_multiple and not part.senses & {"depart", "back", "one_way"}:
            part.points = max(part.points, whole.points - 0.1)


def _take_currency(survey: Survey, price: Amount) -> None:
    source, is_plain = survey.source, survey.is_named("price", price)
    if "currency" in survey.given or (
        survey.has("currency")
        and (is_plain or not price.currencies)
        and _currency_of(survey, price) in (None, survey.named["currency"])
    ):
        return
    if len(price.currencies) == 1 or (
        price.currencies and not _currency_of(survey, price) and source.settings.currency
    ):
        named = survey.named.get("currency")
        if named and not is_plain and not set(named.distinct) <= set(price.currencies):
            survey.drop("currency")  # that of another price
        if price.currencies == _in_words(price.field) and not money.split_header(price.text)[1]:
            survey.constants["currency"] = price.currencies[0]
    elif field := _currency_of(survey, price):
        if not is_plain or {text.upper() for text in field.distinct} != {source.settings.currency}:
            survey.take("currency", Part(field, field.values))
    elif not source.settings.currency and len(set(price.currencies)) != 1:
        for field in survey.free:
            if (codes := field.read(packed.currency_in)) and (
                not price.currencies or set(codes) <= {None, *price.currencies}
            ):
                return survey.take("currency", Part(field, codes, f"currency_in({field.sql})"))
    if source.settings.currency and "currency" in survey.chosen:
        source.warn(
            f"--currency is not used, since {survey.chosen['currency'].text!r} gives each price's currency."
        )


def _currency_of(survey: Survey, price: Part) -> Field | None:
    """The column of currencies whose header has most in common with the price's. A tie leaves it open."""
    named, own = survey.named.get("currency"), set(words.words(price.field.header)) - {"price"}
    found = {
        field: (
            len(own & set(words.words(field.header))),
            field is named,
            "currency" in field.senses,
            -field.level,
        )
        for field in dict.fromkeys([*filter(None, [named]), *survey.unused])
        if field is named
        or (
            field.read(functools.partial(_sign, "currency" in field.senses), 1)
            and not field.senses & {"origin", "destination", "depart", "arrive", "via"}
        )
    }
    best = [field for field, rank in found.items() if rank == max(found.values())]
    return best[0] if best and all(each.values == best[0].values for each in best) else None


def _sign(is_worded: bool, text: str) -> tuple[str, ...] | None:
    return (money.currencies_of(text) or None) if is_worded or text in money.CODES - {"MAD", "BOB"} else None


def _scale(survey: Survey, price: Amount) -> None:
    """A price may be in cents or the like, by its header or by a unit beside it."""
    stem = price.field.header.rpartition(".")[0]
    units = [
        each
        for each in survey.unused
        if each.header.rpartition(".")[0] == stem and "unit" in each.header.lower()
    ]
    said = [words.senses(text) & FRACTIONS.keys() for each in units for text in each.distinct] or [set()]
    fractions = price.senses & FRACTIONS.keys() | set().union(*said)
    if len(fractions) > 1 or (any(said) and not all(said)):
        survey.faults.append(
            survey.suspect(
                units[0] if units else price.field,
                "price",
                "prices in several units",
                remedy="Give the price as an expression in a --mapping file.",
            )
        )
    elif fractions:
        survey.columns["price"] = f"amount_in({price.field.sql})::double / {FRACTIONS[min(fractions)]}"
    elif (
        all(re.fullmatch(r"\D*[1-9]\d{0,2}(\.\d{3})?\D*", text) for text in price.field.distinct)
        and not survey.source.settings.decimal_mark
    ):
        # 850.000 rupiah is no fare if the point is a decimal mark.
        low, high = (
            _times_usual(survey, price, [value and value * scale for value in price.values])
            for scale in (1, 1000)
        )
        if (
            low
            and high
            and low < fares.POSSIBLE[0]
            and fares.LIKELY[0] < high < fares.LIKELY[1]
            and all("." in text for text in price.field.distinct)
        ):
            survey.decimal_mark = ","


def _refuse_parts(survey: Survey, price: Amount, amounts: list[Amount]) -> None:
    """A price may be only a part of the whole, or the whole of another trip than the row's."""
    others = [each for each in amounts if each is not price and "price" in each.senses]
    is_half = "depart" in price.senses and _is_return(survey)
    ways_back = [
        each for each in others if "back" in each.senses and not each.senses & {"not_fare", "both_ways"}
    ]
    is_whole = price.senses & {"total", "both_ways"} or any(
        share(float.__gt__, price.values, each.values) == 1 and "depart" in other.senses
        for each in ways_back
        for other in others
    )
    if ways_back and (is_half or not (is_whole or "price" in survey.given)):
        survey.faults.append(
            f"beside {ways_back[0].text!r}, its {price.text!r} may be for one way only. In a --mapping file, give "
            "the whole trip's price, as in `columns: {price: out + back}`. Or name this one and add `return_date:` "
            "with no value, to load only the way out."
        )
    stem = price.field.header.rpartition(".")[0]
    for nanos in (each for each in amounts if "billionths" in each.senses and each.text.startswith(stem)):
        if "price" in survey.given:
            survey.source.warn(f"its column {nanos.text!r} is not added to the price.")
        else:
            survey.columns["price"] = f"{price.sql} + coalesce({nanos.sql}, 0) / 1e9"
    if (
        "price" in survey.columns.keys() | survey.given
        and (cabins := price.senses & fares.DEARER.keys())
        and survey.is_open("cabin")
    ):
        survey.constants["cabin"] = min(cabins)
    taxes = [each for each in amounts if "tax" in each.senses and each is not price]
    if taxes and ("second_best" in price.senses or header_key(price.text) in ("fare", "fareamount")):
        survey.source.warn(
            f"the price is read from {price.text!r}, and its taxes are not added. It should be the total."
        )


def _times_usual(survey: Survey, amount: Amount, values: list[float | None]) -> float | None:
    """The median of these prices, each as a multiple of the usual fare for its distance."""
    field, chosen = _currency_of(survey, amount), survey.chosen
    stated = amount.currencies[0] if len(amount.currencies) == 1 else None
    if not {"origin", "destination"} <= chosen.keys():
        return None
    codes = [
        stated or (code or "").upper() or survey.source.settings.currency
        for code in (field.values if field else [None] * len(values))
    ]
    found = [
        fares.times_usual(value, code, km * (1 + _is_return(survey)))
        for value, code, start, end in zip(
            values, codes, chosen["origin"].values, chosen["destination"].values, strict=False
        )
        if value and start and end and (km := survey.source.gazetteer.km(start, end))
    ]
    return median(filter(None, found)) if any(found) else None


def _is_return(survey: Survey) -> bool:
    return "return_date" in survey.chosen or survey.has("nights")


def _overlap(*columns: list[float | None]) -> bool:
    return any(None not in row for row in zip(*columns, strict=True))


def _is_close(one: float, other: float) -> bool:
    return math.isclose(one, other, rel_tol=0.001, abs_tol=0.011)
