"""What `hedge` prints."""

import textwrap
from collections.abc import Iterator

from fareindex.errors import printable
from fareindex.explain.layout import table
from fareindex.settlement import wording
from fareindex.settlement.hedging import HedgeTest

WIDTH = 100
COLUMNS = {
    "Flight dates": "",
    "Your yield": ".5f",
    "Index": ".5f",
    "Basis": "+.5f",
    "Your change": "+.5f",
    "Index's change": "+.5f",
}


def lines(test: HedgeTest) -> Iterator[str]:
    yield f"Hedge test of {printable(test.file.name)} against {test.series}"
    yield from _wrapped([*wording.scope(test), *(f"Warning: {text}" for text in wording.cautions(test))])
    for figure, meaning in wording.findings(test):
        yield from ("", figure, *_wrapped([meaning], indent="  "))
    yield ""
    yield from table(COLUMNS, [(str(row.period), *row[2:]) for row in test.periods])
    yield ""
    yield from _wrapped([*test.notes, wording.METHOD])


def _wrapped(paragraphs: list[str], indent: str = "") -> Iterator[str]:
    for paragraph in map(printable, paragraphs):
        yield from (indent + line for line in textwrap.wrap(paragraph, WIDTH, break_on_hyphens=False))
