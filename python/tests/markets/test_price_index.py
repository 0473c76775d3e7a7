"""The price index from offers to its public tables, and the summary of a run with only fares."""

import math
import shlex

import pytest

import fareindex
from fareindex.explain import overview
from fareindex.workspace import markets, results
from markets import panels, reference_index
from markets.panels import DAY, SUNDAY
from support import cli, copy_of


@pytest.fixture(scope="module")
def table(fares_run):
    return fareindex.open_workspace(fares_run.workspace.root).table


@pytest.fixture(scope="module")
def index(table):
    def rows(series, dated_by="flight", period="week"):
        return table("price_indices", series=series, dated_by=dated_by, period=period)

    return rows


@pytest.fixture(scope="module")
def summary(fares_run):
    return " ".join(fares_run.output.split())


def test_on_paper(index):
    first, second, third, fifth = index("PAPER", "search").itertuples()
    assert (first.value, first.is_new_base, first.items, first.fares) == (100, True, 2, 30)
    # Two routes move by 1.1 and 0.9. The error of the mean of two changes is half their difference, and it
    # is widened to give Student's interval, which is 12.71 of them for one degree of freedom.
    assert second.value == pytest.approx(100 * math.sqrt(1.1 * 0.9))
    assert 1.96 * second.standard_error == pytest.approx(12.706 * math.log(1.1 / 0.9) / 2, rel=1e-3)
    # Only Boston links the third week. It is 1.21 and 1.1 times its two earlier prices.
    assert third.value == pytest.approx(math.sqrt(100 * 1.21 * second.value * 1.1))
    assert third.change == pytest.approx(third.value / second.value - 1)
    assert math.isnan(third.standard_error)
    # The fourth week has too few fares, and the fifth shares no route.
    assert fifth.period_start == first.period_start + 28 * DAY
    assert (fifth.value, fifth.is_new_base, math.isnan(fifth.change)) == (100, True, True)


@pytest.mark.parametrize("dated_by", ["flight", "search"])
@pytest.mark.parametrize(("series", "weights"), [("NOISY", None), ("WEIGHTED", panels.WEIGHTS)])
def test_a_build_agrees_with_the_reference(table, series, weights, dated_by):
    expected = reference_index.levels(reference_index.cells_of(panels.noisy(1), dated_by, weights))
    got = table("price_levels", series=series, dated_by=dated_by)
    assert list(got.ln_level) == pytest.approx([level for _, level in expected.values()], abs=1e-8)


def test_the_curve_by_lead_time_agrees_with_the_reference(table):
    curve, cells = (
        table("lead_curves", series="NOISY"),
        reference_index.cells_of(panels.noisy(1), "search", None),
    )
    assert (curve.lead_days.min(), curve.lead_days.max()) == (3, 30)
    assert list(curve.value) == pytest.approx(reference_index.lead_curve(cells, list(curve.lead_days)))


def test_the_order_of_the_rows_changes_no_bit(table):
    shuffled, plain = (table("price_indices", series=code).iloc[:, 1:] for code in ("SHUFFLED", "NOISY"))
    assert shuffled.equals(plain)


def test_a_trend_is_kept_whole_as_far_as_the_searches_reach(index, summary):
    weeks = index("FALLING")
    assert list(weeks.is_partial) == [False, False, False, True]
    assert list(weeks.change[1:3]) == pytest.approx([0.995**7 - 1] * 2, abs=1e-6)
    assert list(index("FALLING", period="month").is_partial) == [True]
    # Seven searches are six days apart.
    beyond = sum(fare.flight_date > SUNDAY + 4 * 6 * DAY for fare in panels.FALLING)
    assert f"{beyond:,} of {len(panels.FALLING):,} in FALLING" in summary
    assert "More days of searching will bring them in" in summary


def test_an_absurd_price_is_left_out_and_named(index, table, summary):
    assert list(index("SLIP").value) == pytest.approx([100] * 3)
    named = table("implausible_fares", series="SLIP", dated_by="flight")
    assert named[["origin", "destination", "price", "usual_price"]].values.tolist() == [
        ["YQB", "BOS", 1, 100]
    ]
    assert "1 of 841 in SLIP" in summary
    slip = max((fare for fare in panels.noisy(1) if fare.price > 10_000), key=lambda fare: fare.search_date)
    assert f"NOISY {slip.search_date} YUL-{slip.place} {slip.flight_date} {slip.price:,.2f}" in summary


def test_a_partial_week_is_flagged_and_is_not_the_base(index, summary):
    weeks = index("SUNDAYS")
    assert list(weeks.is_partial) == [True, False]
    assert list(weeks.value) == pytest.approx([100 * 1.3 ** (6 / 7), 100])
    assert "week of 2023-05-15 100.0 -20.1% 0.0% 8 280 after a partial one" in summary


def test_a_flights_day_is_its_local_date(index):
    assert [(row.period_start.date(), row.fares) for row in index("SEOUL").itertuples()] == [
        (SUNDAY + DAY, 32)
    ]


def test_fares_from_before_the_holiday_calendar_have_an_index_and_no_publication_day(index, table, fares_run):
    assert list(index("OLD", "search").value) == pytest.approx([100, 110])
    days = table("index_values", series="OLD", end="2018-01-01").set_index("index_date").publication_date
    assert list(days.isna()) == list(days.index.year == 2017)
    explained = cli("explain", "--series", "OLD", "--date", "2017-12-12", "-w", fares_run.workspace.root)
    assert "before the publication calendar" in explained.output


def test_a_route_with_no_weight_is_counted_as_left_out(summary):
    unweighted = sum(fare.place not in panels.WEIGHTS for fare in panels.noisy(1))
    assert (
        f"{unweighted} of {len(list(panels.noisy(1))):,} in WEIGHTED. Their routes have no weight" in summary
    )


def test_a_market_in_one_direction_takes_only_trips_from_side_a(table):
    indices = table("price_indices").set_index("series")
    assert indices.loc["OUT"].reset_index(drop=True).equals(indices.loc["PAPER"].reset_index(drop=True))
    assert "BACK" not in {*indices.index, *table("index_values").series}


def test_one_days_scrape_gives_prices_by_flight_date_and_claims_no_change(table, summary):
    assert table("price_indices", series="ONE-DAY").change.isna().all()
    assert list(table("offered_prices", series="ONE-DAY").mean_price) == [200 - n for n in range(3, 31)]
    shown = summary.partition("Offered prices in ONE-DAY, in USD")[2].partition("and no index")[0].split()
    assert shown[shown.index("cheapest") - 4 :][:2] == [str(SUNDAY + 30 * DAY), "170.00"]


def test_todays_scrape_is_said_to_wait_for_a_later_as_of_date(table, summary):
    assert "TODAY" not in set(table("offered_prices").series)
    assert "40 offers were searched on or after the as-of date" in summary
    assert "give --as-of 2023-06-16" in summary


def test_the_summary_leads_with_it_and_accounts_for_every_offer(summary):
    before, _, after = summary.partition("Airfare indices as of")
    assert "Price index as of 2023-06-15" in before
    assert "flights, week of 2023-06-12" in before
    assert "provisional" in before
    offers = len(panels.STRAYS) + sum(len(fares) for _, fares, _ in panels.MARKETS.values())
    assert f"Offers in {offers:,} left out 42 region_not_indexed 40" in after
    assert "QQQ (1)" in after
    assert "2023-05-01,other,KWD," in after


@pytest.mark.slow
def test_the_printed_command_gives_stray_fares_an_index(fares_run, tmp_path):
    workspace = copy_of(fares_run.workspace, tmp_path / "Ann's $HOME")
    run = ("run", "--workspace", workspace.root, "--as-of", panels.AS_OF)
    (printed,) = [line for line in cli(*run).output.splitlines() if "fareindex market add" in line]
    cli(*shlex.split(printed)[1:])
    assert markets.read(workspace)[-1].side_a == "BR"
    assert "market add" not in cli(*run).output
    assert overview.leading_price_indices(results.require(workspace))["BR"][0].fares == 40
