"""What `fareindex rates` prints."""

from collections.abc import Iterator

from fareindex.intake.recent_rates import Update

OUTCOMES = {
    "new": "Loaded {rates}.",
    "revised": "Warning: loaded {rates}, in place of different ones. The next run restates what used those.",
    "overridden": "Left out {rates}: a file that you loaded gives different ones, and those stand.",
    "withdrawn": "Left out {rates}: they were withdrawn with `unload`. Give --restore to take them back.",
}


def lines(update: Update) -> Iterator[str]:
    latest = max(rates.last_date for rates in update.outcomes.values())
    yield f"{update.address} has rates up to {latest}."
    for outcome, text in OUTCOMES.items():
        if rates := update.outcomes.get(outcome):
            counted = f"{rates.count:,} rate{'s' * (rates.count != 1)}"
            yield "  " + text.format(rates=f"{counted}, {rates.first_date} to {rates.last_date}")
    yield from (f"  Warning: {warning}" for warning in update.warnings if update.delivery)
    yield f"  They are delivery {update.delivery.delivery_id}." if update.delivery else "  Nothing is new."
