"""`run`'s summary of sales: each market's latest months, and what was left out."""

import textwrap
from collections.abc import Iterator

from fareindex.explain import overview, sales
from fareindex.explain.layout import shown, table
from fareindex.workspace.results import Results

# The first few markets show their recent months, and the others their last.
DETAILED_MARKETS = 2
RECENT_MONTHS = 6
LISTED_CODES = 10

_wrapped = textwrap.TextWrapper(width=110, break_on_hyphens=False, break_long_words=False).wrap


def sections(results: Results) -> list[Iterator[str]]:
    return [_indices(results), _counts(results)] if sales.files(results) else []


def _indices(results: Results) -> Iterator[str]:
    if not (months := sales.months(results)):
        yield "No market has any sales, for the reasons below."
        return
    labels = overview.series(results)
    cells = [
        (
            *(code, labels[code].currency, f"{row.month:%b %Y}", row.passengers, row.average_fare),
            *(vars(row)["yield"], row.value, row.change, "new base" if row.is_new_base else ""),
        )
        for place, (code, rows) in enumerate(months.items())
        for row in rows[-RECENT_MONTHS if place < DETAILED_MARKETS else -1 :]
    ]
    yield f"Sales by month, with each market's first month as {results.inputs['vars']['price_base_value']}"
    columns = {"market": "", "in": "", "month": "", "passengers": ",", "average fare": ",.2f"}
    yield from table(columns | {"per km": ".4f", "index": ".1f", "change": "+z.1%", "": ""}, cells)
    yield from _wrapped(f"{sales.INDEX_OR_AVERAGE} `fareindex export sales_indices` has every month.")


def _counts(results: Results) -> Iterator[str]:
    left_out = sales.outcomes(results)
    counted = left_out.pop("counted", 0)
    counts = [("Rows of sales in", counted + sum(left_out.values())), ("  left out", sum(left_out.values()))]
    counts += [*((f"    {reason}", n) for reason, n in left_out.items()), ("  counted", counted)]
    yield from (f"{label:<26}{count:>13,}" for label, count in counts)
    for sentence in _remarks(results, left_out):
        yield from _wrapped(sentence)


def _remarks(results: Results, left_out: dict[str, int]) -> Iterator[str]:
    if pair := sales.overlapping_files(results):
        yield (
            f"Warning: {shown(pair[0])} and {shown(pair[1])} cover the same month, and their sales add up. "
            "If one repeats or revises the other, unload it."
        )
    if codes := sales.unlisted_codes(results):
        named = ", ".join(f"{shown(code[:40])} ({n:,})" for code, n in list(codes.items())[:LISTED_CODES])
        more = f" and {len(codes) - LISTED_CODES:,} more" if len(codes) > LISTED_CODES else ""
        yield f"Codes in sales that the seeds do not list, and that no yield includes: {named}{more}."
    if "no_rate" in left_out:
        yield "`fareindex export sale_counts` names the months and currencies of the sales that lack a rate."
    if (age := sales.oldest_rate_days(results)) > float(results.inputs["vars"]["max_rate_age_days"]):
        yield f"Warning: sales were converted at rates up to {age:,} days old. Load later ones."
    if "in_no_market" in left_out and not sales.months(results):
        yield "Define a market and run again, as in `fareindex market add BRAZIL --side-a BR --currency BRL`."
