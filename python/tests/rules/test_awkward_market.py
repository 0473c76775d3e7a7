"""The models against a second implementation, and the properties that any input must have."""

import random
from fractions import Fraction

import pytest
import yaml

from fareindex.workspace import results
from rules.awkward_market import AS_OF, Generator, Market
from rules.reference_pricing import calculate
from support import CONFORMANCE_VARS

SCALE = Fraction(str(yaml.safe_load(CONFORMANCE_VARS)["volume_threshold_scale"]))
COMPARED = {
    "ticket_outcomes": "ticket_id issue_date exclusion series flight_date flights km transacted_usd "
    "offered_usd exact_flights average_flights model_usd price_usd",
    "index_values": "series flight_date daily ma28 status eligible retained",
}


def rows(workspace, table):
    built = results.require(workspace)
    with built.connect(table) as connection:
        return connection.sql(built.sorted_query(table)).to_arrow_table().to_pylist()


def assert_close(table, built, expected):
    columns = COMPARED[table].split()
    built, expected = (
        {tuple(row[c] for c in columns[:2]): {c: row.get(c) for c in columns} for row in side}
        for side in (built, expected)
    )
    assert built.keys() == expected.keys()
    for key, row in expected.items():
        close = {c: pytest.approx(v, rel=1e-8) if isinstance(v, float) else v for c, v in row.items()}
        assert built[key] == close


def assert_agrees_with_the_reference(workspace, market):
    for table, expected in zip(COMPARED, calculate(market, AS_OF, SCALE), strict=True):
        assert_close(table, rows(workspace, table), expected)


def test_the_models_agree_with_the_reference(market_workspace, market):
    assert_agrees_with_the_reference(market_workspace, market)


@pytest.mark.slow
@pytest.mark.parametrize("seed", [2, 3])
def test_they_agree_on_other_markets(build, seed):
    market = Generator(seed).market()
    assert_agrees_with_the_reference(build(market), market)


def test_the_market_reaches_every_outcome(market_workspace):
    tickets, values = (rows(market_workspace, table) for table in COMPARED)
    assert len({ticket["exclusion"] for ticket in tickets} - {None}) == 14
    assert len({ticket["verdict"] for ticket in tickets} - {None}) == 5
    assert len({value["status"] for value in values}) == 6
    assert len({value["series"] for value in values if value["ma28"]}) == 7
    # Some ticket is priced by all three tiers at once, and some has no distance.
    assert any(
        t["exact_flights"]
        and t["average_flights"]
        and t["exact_flights"] + t["average_flights"] < t["flights"]
        for t in tickets
    )
    assert any(ticket["km"] == 0 for ticket in tickets)


def test_row_order_and_file_split_change_nothing(build, market, market_workspace):
    shuffled = Market(*(random.Random(0).sample(own, len(own)) for own in vars(market).values()))
    workspace = build(shuffled, files=3)
    for table in COMPARED:
        assert rows(workspace, table) == rows(market_workspace, table)


def test_doubling_every_price_doubles_the_index(build, market, market_workspace):
    def doubled(table, *columns):
        return [row | {c: 2 * row[c] for c in columns if row[c]} for row in table]

    dearer = Market(
        doubled(market.tickets, "price"), doubled(market.offers, "price", "package_price"), market.fx
    )
    expected = doubled(rows(market_workspace, "index_values"), "daily", "ma28")
    assert_close("index_values", rows(build(dearer), "index_values"), expected)
