"""What must hold of the price index on any fares, tried on seeded random ones."""

import itertools
import random

import numpy as np
import pandas as pd
import pytest

from benchmarks import known_truth
from markets import reference_index
from markets.panels import AS_OF, DAY, FIRST, PLACES, WEIGHTS, Fare, noisy

# A middling, a thin and a full scraper.
SEEDS = pytest.mark.parametrize("seed", [2, 3, 5])
DATINGS = ("flight", "search")
KEY = ["dated_by", "period", "period_start"]


def scattered(seed):
    """So few fares on so many routes that days go unlinked, and chains break."""
    chance = random.Random(seed)
    for _ in range(120):
        n = chance.randrange(160)
        place = f"R{n // 40}-{chance.randrange(12)}"
        yield Fare(FIRST + n * DAY, place, chance.randint(0, 130), chance.uniform(50, 400))


@SEEDS
@pytest.mark.parametrize(("panel", "weights"), [(noisy, WEIGHTS), (scattered, None)])
def test_it_is_a_rolling_regression_with_a_mean_splice(refit, seed, panel, weights):
    got = refit(panel(seed), weights=weights, table="price_levels")
    for dated_by in DATINGS:
        expected = reference_index.levels(reference_index.cells_of(panel(seed), dated_by, weights))
        own = got[got.dated_by == dated_by]
        assert list(own.day.dt.date) == list(expected)
        assert list(own.chain) == [chain for chain, _ in expected.values()]
        assert list(own.ln_level) == pytest.approx([level for _, level in expected.values()], abs=1e-8)
    assert panel is noisy or got.chain.max() > 1


@SEEDS
def test_weeks_and_months_are_the_geometric_means_of_their_days(refit, seed):
    # With 30 copies of each fare, every day has a row.
    index = refit(list(noisy(seed)) * 30)
    for dated_by in DATINGS:
        own = index[index.dated_by == dated_by]
        own = own[own.chain == own.chain.max()].set_index("period_start")
        days = np.log(own[own.period == "day"].value)
        for period, rule in (("week", "W-MON"), ("month", "MS")):
            means = days.resample(rule, closed="left", label="left").mean().dropna()
            ratios = own[own.period == period].value / np.exp(means)
            assert len(ratios) > 3
            assert list(ratios) == pytest.approx([ratios.iloc[0]] * len(means), rel=1e-9)


@SEEDS
@pytest.mark.parametrize("dated_by", DATINGS)
def test_doubling_all_prices_from_one_day_on_doubles_it(refit, seed, dated_by):
    # Doubling part of a week moves its medians, and so could change which slips are implausible.
    fares = [fare._replace(price=min(max(fare.price, 300), 1200)) for fare in noisy(seed)]
    step = FIRST + random.Random(seed).randint(105, 135) * DAY
    twice = [f._replace(price=2 * f.price) if getattr(f, f"{dated_by}_date") >= step else f for f in fares]
    before, after = (
        refit(each, table="price_levels").query(f"dated_by == '{dated_by}'") for each in (fares, twice)
    )
    factors = np.where(before.day.dt.date >= step, 2, 1)
    assert set(factors) == {1, 2}
    assert list(np.exp(after.ln_level - before.ln_level)) == pytest.approx(factors, rel=1e-9)


@SEEDS
def test_routes_that_join_or_leave_at_unchanged_fares_move_nothing(refit, seed):
    chance = random.Random(seed)
    spans = {place: range(*sorted(chance.sample(range(160), 2))) for place in PLACES} | {"BOS": range(160)}
    fares = [
        Fare(FIRST + n * DAY, place, chance.randint(3, 30), 40 * size**2)
        for size, (place, span) in enumerate(spans.items(), 1)
        for n in [*span] * 8
    ]
    index = refit(fares)
    assert len(index) > 100
    assert list(index.value) == pytest.approx([100] * len(index), rel=1e-9)


@SEEDS
@pytest.mark.parametrize("days", [9, 110])
def test_later_searches_never_revise_a_final_periods_change(refit, seed, days):
    """After 9 days, the reach of the searches is what keeps the weeks ahead open."""
    fares = list(noisy(seed)) * 10
    earlier = refit(fares, FIRST + (days + seed) * DAY).set_index(KEY)
    later = refit(fares, AS_OF).set_index(KEY)
    final, moving = earlier[~earlier.is_provisional], earlier[earlier.is_provisional]
    kept = ["change", "standard_error", "fares", "days", "is_provisional"]
    assert final.change.notna().any()
    pd.testing.assert_frame_equal(later.loc[final.index, kept], final[kept], check_exact=True)
    assert (later.fares.reindex(moving.index) != moving.fares).any()


@pytest.mark.parametrize(
    ("routes", "seen_by_weekday"),
    [(30, [0.05, 0.05, 0.9, 0.9, 0.9, 0.9, 0.9]), (2, [1] * 7)],
    ids=["thin", "two"],
)
def test_the_intervals_allow_for_thin_days_and_few_routes(refit, routes, seen_by_weekday):
    """The true index is flat."""
    chance = random.Random(1)
    fares = [
        Fare(FIRST + n * DAY, str(route), 7, chance.lognormvariate(5 + route / 10, 0.2))
        for route, n in itertools.product(range(routes), range(7 * 100))
        if chance.random() < seen_by_weekday[n % 7]
    ]
    weeks = refit(fares * 3, "2025-06-01").query("dated_by == 'search' and period == 'week'").iloc[1:]
    assert 0.9 <= (np.log1p(weeks.change).abs() <= 1.96 * weeks.standard_error).mean() <= 0.99


@pytest.mark.slow
def test_the_intervals_hold_a_known_truth_nine_times_in_ten_or_more(refit, shared, tmp_path):
    scores = []
    for seed, plan in enumerate(known_truth.PLANS * 2, 1):
        fares, truth = known_truth.generate(tmp_path, plan, seed)
        fares["place"] = fares.origin + fares.destination
        fares["lead_days"] = (fares.departure_date - fares.search_date).dt.days
        index = refit(fares, known_truth.AS_OF)
        scores.append(known_truth.score(index.query("dated_by == 'flight' and period == 'week'"), truth))
    assert 0.9 <= sum(each.covered for each in scores) / sum(each.changes for each in scores) <= 0.99
    assert max(abs(each.drift) for each in scores) < 0.07
