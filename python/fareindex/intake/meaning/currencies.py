"""Which column gives a price's currency."""

import functools
import re
from dataclasses import dataclass

from fareindex.intake.meaning.survey import Field, Part, Survey
from fareindex.intake.values import money, packed, words

NO_CODES = {"ALL", "TOP", "TRY", "PEN", "CUP", "MAD", "BOB"}  # as words in a header
ALSO_AIRPORTS = {"MAD", "BOB"}


@dataclass(eq=False)
class Amount(Part):
    currencies: tuple[str, ...] = ()  # that its signs or its header allow
    points: float = 0


def in_header(field: Field) -> tuple[str, ...]:
    """By a code or a sign among its words, as in `total_eur_pp` or `Price (R$)`."""
    tokens = [*words.words(field.header), *re.split(r"[\s_,()\[\]\uff08\uff09]+", field.header)]
    signs = (
        each
        for each in tokens
        if each.upper() not in NO_CODES and not re.fullmatch("(?i)[a-z]{,2}|\\u0440", each)
    )
    return tuple(sorted({code for sign in signs for code in money.currencies_of(sign)}))


def stated(survey: Survey) -> str | None:
    """The currency that the user gives."""
    return survey.match.mapping.constants.get("currency") or survey.source.settings.currency


def take(survey: Survey, price: Amount) -> None:
    option, is_plain = survey.source.settings.currency, survey.is_named("price", price)
    named, column = survey.named.get("currency"), column_for(survey, price)
    if named and named.position >= 0 and named.read(_shared_sign, 1) and (stated(survey) or price.currencies):
        survey.drop("currency")  # a bare $ adds nothing
        return
    if "currency" in survey.given or (
        named and column in (None, named) and (is_plain or not price.currencies)
    ):
        return
    is_of_header = in_header(price.field) == price.currencies != money.split_header(price.text)[1]
    if len(price.currencies) == 1 or (price.currencies and option and not column):
        if named and not is_plain and not set(named.distinct) <= set(price.currencies):
            survey.drop("currency")  # that of another price
        if is_of_header and len(price.currencies) == 1:
            survey.constants["currency"] = price.currencies[0]
    elif column:
        if not is_plain or {text.upper() for text in column.distinct} != {option}:
            survey.take("currency", Part(column, column.values))
    elif not option:
        for field in survey.free:
            codes = field.read(packed.currency_in)
            if codes and (not price.currencies or set(codes) <= {None, *price.currencies}):
                survey.take("currency", Part(field, codes, f"currency_in({field.sql})"))
                break
        else:
            _take_local(survey, price)
    if option and "currency" in survey.chosen:
        survey.source.warn(
            f"--currency is not used, since {survey.chosen['currency'].text!r} gives each one."
        )


def _take_local(survey: Survey, price: Amount) -> None:
    """A sign that several currencies share is that of the one country on these routes that has it.

    A currency's code starts with its country's. Sites everywhere show a bare $, so that settles nothing.
    """
    ends = (code for end in ("origin", "destination") for code in survey.values(end) if code)
    countries = set(map(survey.source.gazetteer.country, ends))
    local = [code for code in price.currencies if code[:2] in countries]
    is_shared = set(price.currencies) in map(set, money.SIGNS.values())  # and not several signs
    if is_shared and len(local) == 1 and "USD" not in price.currencies:
        survey.constants["currency"] = local[0]
        survey.source.assume("local_currency", local[0])


def column_for(survey: Survey, price: Part) -> Field | None:
    """The column of currencies whose header has most in common with the price's. A tie leaves it open."""
    named, own = survey.named.get("currency"), set(words.words(price.field.header)) - {"price"}
    columns = [named] if named else []
    for field in survey.unused:
        is_place = field.says("origin", "destination", "depart", "arrive", "via") and not field.says(
            "currency"
        )
        if not is_place and field.read(functools.partial(_sign, field.says("currency")), 1):
            columns.append(field)
    ranks = {
        each: (
            len(own.intersection(words.words(each.header))),
            each is named,
            each.says("currency"),
            -each.level,
        )
        for each in columns
    }
    best = [field for field, rank in ranks.items() if rank == max(ranks.values())]
    return best[0] if best and all(each.values == best[0].values for each in best) else None


def _sign(is_worded: bool, text: str) -> tuple[str, ...] | None:
    return (money.currencies_of(text) or None) if is_worded or text in money.CODES - ALSO_AIRPORTS else None


def _shared_sign(text: str) -> bool | None:
    return len(money.currencies_of(text)) > 1 or None
