"""Numbers as people and spreadsheets write them."""

import re
from decimal import Decimal

from fareindex.intake.values.dates import AmbiguousError

SYMBOL = re.compile(r"^(?:US|[ACS]|HK|NZ|R)?[$€£¥₹]\s*|\s*[$€£¥₹]$")
GROUPING = re.compile(r"(?<=\d)[\s'\u2019](?=\d{3}(?!\d))")
SPACED_MARK = re.compile(r"(?<=\d) ([.,]) (?=\d\d$)")  # scraped from a page that sets the cents apart
PLAIN = re.compile(r"[0-9]+\.[0-9]+")
TWO_READINGS = re.compile(r"[1-9]\d{0,2}([.,])\d{3}")
# For each decimal mark: digits, grouped in thousands or the Indian way or not at all, then a fraction.
NUMBERS = {
    mark: re.compile(
        rf"(?=[{mark}]?\d)(\d*|[1-9]\d{{0,2}}([{group}]\d\d)*([{group}]\d{{3}})+)([{mark}]\d*)?([eE][+-]?\d{{1,3}})?",
        re.ASCII,
    )
    for mark, group in ((".", ","), (",", "."))
}


def shows_decimal_mark(text: str) -> str | None:
    """The decimal mark, if the number can be read with only one of the two."""
    fitting = [mark for mark, pattern in NUMBERS.items() if pattern.fullmatch(_unsigned(text)[1])]
    return fitting[0] if len(fitting) == 1 else None


def read_number(text: str, decimal_mark: str | None, assumed: str | None = None) -> float:
    """`decimal_mark` settles 1,234 and 1.234. Without it, only a mark equal to `assumed` is read."""
    if decimal_mark == "." and PLAIN.fullmatch(text):
        return float(text)
    sign, digits = _unsigned(text)
    if found := TWO_READINGS.fullmatch(digits):
        if decimal_mark is None and found[1] != assumed:
            raise AmbiguousError
        mark = decimal_mark or found[1]
    else:
        mark = shows_decimal_mark(text) or "."
    if not NUMBERS[mark].fullmatch(digits):
        raise ValueError("is not a number")
    return sign * float(digits.replace("," if mark == "." else ".", "").replace(mark, ".")) + 0.0


def _unsigned(text: str) -> tuple[int, str]:
    bare = SPACED_MARK.sub(r"\1", SYMBOL.sub("", text))
    negative = re.fullmatch(r"[-\u2212](.+)|\((.+)\)|(.*\d)-", bare)
    digits = next(filter(None, negative.groups())) if negative else bare.removeprefix("+")
    return -1 if negative else 1, GROUPING.sub("", SYMBOL.sub("", digits))


def number_text(number: float | Decimal) -> str:
    """A number that came as a number, written so that its point cannot be taken for a thousands separator."""
    text = str(number)
    return text + "0" if TWO_READINGS.fullmatch(text) else text
