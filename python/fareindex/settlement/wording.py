"""A hedge test's figures in plain words, which the command and the page share. They give no verdict."""

from fareindex.settlement.hedging import CONFIDENCE, HedgeTest

METHOD = (
    "The test compares changes from one period to the next, over the same flight dates. This method is "
    "fareindex's own. It describes the past, and whether that is good enough is for you to judge."
)


def scope(test: HedgeTest) -> list[str]:
    """What was compared with what."""
    first, last = test.periods[0].first_flight_date, test.periods[-1].last_flight_date
    values = {
        "published": "The index values are the published ones.",
        "built": "The index values are the last build's, and not published ones.",
        "mixed": f"The index values are the published ones on {test.published_days:,} days, and the last "
        f"build's on {test.built_days:,} days that are not published.",
    }
    return [
        f"{len(test.periods)} {test.period}s of flight dates, from {first} to {last}, give {test.changes} "
        f"changes. The columns read are {', '.join(map(repr, test.columns))}.",
        values[test.values] + " They rest on synthetic data." * test.synthetic,
    ]


def cautions(test: HedgeTest) -> list[str]:
    few = f"{test.changes} changes are few, so these figures could be far from those of a longer history."
    return [few] * test.few_changes + test.warnings


def findings(test: HedgeTest) -> list[tuple[str, str]]:
    """Each figure, and what it means."""
    ratio, unit = test.hedge_ratio, f"{test.currency} per passenger-km"
    meaning = (
        f"When the index rose by 0.01 from one {test.period} to the next, your yield "
        f"{'rose' if ratio >= 0 else 'fell'} by {abs(ratio) / 100:,.4f} on average. "
    )
    if ratio > 0:
        meaning += f"The steadiest hedge was {ratio * 100:,.0f} km of the index for each 100 km of yours."
    else:
        meaning += "Your yield did not move with the index, so the usual hedge would not have steadied it."
    if test.hedge_ratio_low <= 0 <= test.hedge_ratio_high:
        meaning += " The interval includes zero, so the two may have no link at all."
    at_one = test.effectiveness_at_one
    effect, side = "removed" if at_one >= 0 else "added", "above" if test.basis_mean >= 0 else "below"
    return [
        (
            f"Hedge ratio {ratio:,.3f} ({CONFIDENCE:.0%} interval {test.hedge_ratio_low:,.3f} to "
            f"{test.hedge_ratio_high:,.3f})",
            meaning,
        ),
        (
            f"Effectiveness {test.effectiveness:.1%}",
            "A hedge at that ratio would have removed this share of the variance of your yield's changes. "
            f"A hedge of one km for one would have {effect} {abs(at_one):,.1%}.",
        ),
        (
            f"Basis {test.basis_mean:+,.5f} (standard deviation {test.basis_sd:,.5f})",
            f"On average your yield was this far {side} the index: {test.own_mean:,.5f} against "
            f"{test.index_mean:,.5f} {unit}. A steady gap does a hedge no harm, and the standard deviation "
            "says how much it wandered.",
        ),
    ]
