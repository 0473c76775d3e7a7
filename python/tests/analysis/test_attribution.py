import numpy as np
import pandas as pd
import pytest

from analysis import movers
from analysis.movers import DAY, GAP, STEP
from fareindex import open_workspace
from fareindex.explain import changes
from fareindex.synthetic import market as demo
from fareindex.workspace import results
from support import assert_same_tables, cli, copy_of

PARTS = ["fares", "currency", "mix", "divisor"]
MOVERS = {
    "EUEUE": "fares",
    "ASASE": "currency",
    "NANAE": "mix",
    "ASNAE": "mix",
    "EUNAE": "divisor",
    "ASEUE": "fares",
}


def assert_parts_sum_to_every_change(workspace):
    values = workspace.table("index_values").set_index(["series", "flight_date"]).daily
    for period, days in {"day": 1, "week": 7}.items():
        expected = values.groupby("series").diff(days).dropna()
        parts = workspace.table("attribution", period=period).set_index(["series", "flight_date"])[PARTS]
        assert len(expected) > 7
        pd.testing.assert_series_equal(
            parts.sum(axis=1, skipna=False), expected, check_names=False, rtol=0, atol=1e-13
        )


@pytest.mark.parametrize(("series", "mover"), MOVERS.items())
def test_the_one_thing_that_moves_takes_the_whole_change(market, series, mover):
    rows = market.table("attribution", series=series)
    moved = rows[rows.change.abs() > 1e-12]
    assert moved.period.value_counts().to_dict() == {"week": 7, "day": 1}
    assert (moved.change.abs() > 0.05 * moved.base_daily).all()
    for part in PARTS:
        assert list(rows[part]) == pytest.approx(list(rows.change * (part == mover)), abs=1e-12), part


def test_world_has_each_regional_cause_but_not_a_regional_divisor(market):
    world = market.table("attribution", series="SKWWE", flight_date=STEP, period="day").iloc[0]
    assert (world.fares > 1e-4, world.currency > 1e-4, abs(world.mix) > 1e-4) == (True, True, True)
    assert world.divisor == 0
    assert_parts_sum_to_every_change(market)


def test_a_day_carried_forward_has_no_change_to_explain(market):
    assert market.table("index_values", series="ASEUE", flight_date=GAP[1]).status.item() == "carried_forward"
    day = market.table("attribution", series="ASEUE", flight_date=GAP[1])
    assert day[["change", *PARTS]].to_numpy().tolist() == [[0] * 5]


def test_the_drivers_are_the_route_and_carrier_whose_fare_rose(market):
    day = {"series": "EUEUE", "flight_date": STEP, "period": "day"}
    change = market.table("attribution", **day).change.item()
    drivers = market.table("attribution_drivers", **day, place=1)
    assert list(drivers.name) == ["BA", "LHR-MAD"]
    assert list(drivers.fares) == pytest.approx([change, change])


def test_two_dates_a_week_apart_give_the_builds_own_rows(conformance_workspace):
    workspace = open_workspace(conformance_workspace.root)
    built = results.require(conformance_workspace)
    days = workspace.table("attribution", period="week").flight_date.dt.date.unique()
    with changes.connect(built, [changes.between(day - 7 * DAY, day) for day in days]) as connection:
        for name in ("attribution", "attribution_drivers"):
            expected = workspace.table(name, period="week").drop(columns="period")
            got = connection.sql(f"from {name} order by all").df()[expected.columns]
            pd.testing.assert_frame_equal(got, expected, rtol=0, atol=1e-14)


def test_distant_dates_are_compared_directly(market):
    rows = market.attribution(start=GAP[1], end="2021-03-18").set_index("series")
    for series, mover in MOVERS.items():
        assert abs(rows.change[series]) > 0.05 * rows.base_daily[series]
        expected = [rows.change[series] * (part == mover) for part in PARTS]
        assert list(rows.loc[series, PARTS]) == pytest.approx(expected, abs=1e-12), series
    assert market.attribution_drivers("eueue", GAP[1], "2021-03-18").query("place == 1").name.tolist() == [
        "BA",
        "LHR-MAD",
    ]


def test_spans_of_days_are_compared_by_their_means(movers_workspace, market):
    """The later span straddles the step, and the earlier holds days that were carried forward."""
    spans = changes.Comparison("spans", (movers.FIRST, STEP - 4 * DAY), (STEP - 3 * DAY, STEP + 4 * DAY))
    with changes.connect(results.require(movers_workspace), [spans]) as connection:
        rows = connection.sql("from attribution").df().set_index("series")
    base, later = (
        market.table("index_values", start=a, end=b).groupby("series").daily.mean()
        for a, b in (spans.base, spans.later)
    )
    assert rows[PARTS].sum(axis=1).to_dict() == pytest.approx((later - base).to_dict(), abs=1e-13)
    for series, mover in MOVERS.items():
        assert rows.loc[series, mover] == pytest.approx(later[series] - base[series]), series


def test_a_month_is_its_mean_against_the_month_befores(conformance_workspace):
    workspace = open_workspace(conformance_workspace.root)
    values = workspace.table("index_values")
    means = values.groupby(["series", values.flight_date.dt.month]).daily.mean().unstack()
    rows = workspace.attribution(month="2021-04").set_index("series")
    assert rows[PARTS].sum(axis=1).to_dict() == pytest.approx((means[4] - means[3]).to_dict(), abs=1e-13)
    assert "the mean of the 8 flight dates 2021-04-01 to 2021-04-08" in workspace.explain_change(
        "SKWWE", month="2021-04"
    )


def test_yields_agree_with_the_tickets(market):
    tickets = market.table("ticket_outcomes", series="ASNAE", flight_date=STEP)
    sums = tickets.groupby("carrier")[["price_usd", "km"]].sum()
    day = {"series": "ASNAE", "flight_date": STEP}
    carriers = market.table("yields", **day, breakdown="carrier")
    assert list(carriers.yield_usd_per_km) == pytest.approx(list(sums.price_usd / sums.km))
    routes = market.table("yields", **day, breakdown="route")
    assert dict(zip(routes.airports, routes.priced, strict=True)) == {"NRT-SEA-SFO": 3, "NRT-SFO": 1}
    leads = market.table("yields", **day, breakdown="lead_time")
    assert leads[["lead_days", "itineraries"]].to_numpy().tolist() == [[10, 4]]


def test_the_standard_error_is_the_textbook_one_for_a_ratio(market):
    tickets = market.table("ticket_outcomes", series="NANAE", flight_date=STEP)
    residuals = tickets.price_usd - tickets.price_usd.sum() / tickets.km.sum() * tickets.km
    expected = residuals.std() / np.sqrt(len(tickets)) / tickets.km.mean()
    errors = market.table("standard_errors", flight_date=STEP).set_index("series").standard_error
    assert errors["NANAE"] == pytest.approx(expected)
    assert np.isnan(errors["ASEUE"])


def test_the_parts_sum_on_days_of_every_status(conformance_workspace):
    workspace = open_workspace(conformance_workspace.root)
    assert workspace.table("index_values").status.nunique() == 6
    assert_parts_sum_to_every_change(workspace)


def test_the_demos_shock_is_put_under_fares_in_its_own_series(demo_workspace):
    workspace = open_workspace(demo_workspace.root)
    week = workspace.table("attribution", flight_date=demo.SHOCK_DATE, period="week").set_index("series")
    shares = week[PARTS].div(week.base_daily, axis=0)
    assert shares.fares[demo.SHOCK_SERIES] == pytest.approx(demo.SHOCK_SIZE, abs=0.03)
    shares.loc[demo.SHOCK_SERIES, "fares"] = 0
    assert shares.abs().max(axis=None) < 0.06
    assert_parts_sum_to_every_change(workspace)


@pytest.mark.slow
def test_late_files_divisors_and_withdrawals_give_what_a_full_refresh_gives(movers_workspace, tmp_path):
    workspace = copy_of(movers_workspace, tmp_path / "workspace")
    late = tmp_path / "late" / "tickets.csv"
    late.parent.mkdir()
    # One ticket fills a day that later days compare with, and one extends the history past a gap.
    rows = movers.ticket_rows("late", GAP[0], "LHR SIN", "SQ", 700, "USD")
    rows += movers.ticket_rows("later", movers.AS_OF + 40 * DAY, "LHR MAD", "BA", 99, "EUR")
    late.write_text("\n".join([movers.TICKETS, *rows]) + "\n")
    options = ("--workspace", workspace.root, *movers.OPTIONS[2:], "--as-of", movers.AS_OF + 50 * DAY)

    def assert_equals_full_refresh(name):
        cli("run", *options)
        fresh = copy_of(workspace, tmp_path / name)
        cli("run", *options, "--workspace", fresh.root, "--full-refresh")
        assert_same_tables(workspace, fresh)

    cli("run", *options)
    movers.change_divisor(workspace, "EUEUE", STEP + 2 * DAY, 0.8)
    cli("load", late.parent, "--workspace", workspace.root)
    assert_equals_full_refresh("loaded")
    cli("unload", late, "--workspace", workspace.root, "--reason", "Sent in error")
    assert_equals_full_refresh("withdrawn")
