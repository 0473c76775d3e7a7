"""Markets in their own currencies, and records of unusual shapes, on top of the market of movers.py."""

import re

import pytest

from analysis import movers
from analysis.movers import DAY, LEAD, STEP
from fareindex import open_workspace
from support import cli

MARKETS = """\
market,name,side_a,side_b,carriers,cabin,min_lead_days,max_lead_days,currency
YEN,Japan in yen,JP,JP,,,,,JPY
EURO,Japan in euros,JP,JP,,,,,EUR
SPAIN,To Spain,GB,ES,,,0,60,EUR
"""
EXTRA_TICKETS = {
    "early": [
        movers.TICKETS,
        f"early,{STEP - 4 * LEAD},A,settlement,1,LHR,MAD,{STEP} 12:00,economy,BA,Y,90,EUR",
    ],
    "untimed": [
        "ticket_id,issue_date,route,departure_date,cabin,carrier,price,currency",
        f"untimed,{STEP - LEAD},LHR-FCO,{STEP},economy,AZ,150,EUR",
    ],
    "voids": [
        f"{movers.TICKETS},transaction,received_date",
        f"LHRJFK-10-0,,B,settlement,,,,,,,,,,void,{STEP - DAY}",
    ],
}


@pytest.fixture(scope="module")
def workspace(tmp_path_factory):
    folder = tmp_path_factory.mktemp("markets")
    for name in ("seeds", "tickets"):
        (folder / name).mkdir()
    (folder / "seeds/markets.csv").write_text(MARKETS)
    for name, lines in EXTRA_TICKETS.items():
        (folder / f"tickets/{name}.csv").write_text("\n".join(lines) + "\n")
    inputs = movers.write_input(folder / "input"), folder / "tickets"
    cli("run", *inputs, "--seeds", folder / "seeds", "--workspace", folder / "workspace", *movers.OPTIONS)
    return open_workspace(folder / "workspace")


def test_a_rate_moves_only_the_market_in_another_currency(workspace):
    built = workspace.table("attribution", flight_date=STEP + DAY, period="week")
    for rows in (built, workspace.attribution(start=STEP - 6 * DAY, end=STEP + DAY)):
        shares = rows.set_index("series")[["fares", "currency", "mix"]].div(list(rows.base_daily), axis=0)
        assert list(shares.loc["YEN"]) == pytest.approx([0, 0, 0], abs=1e-9)
        assert list(shares.loc["EURO"]) == pytest.approx([0, 0.25, 0], abs=1e-9)
        assert list(shares.loc["SPAIN"]) == pytest.approx([0.2, 0, 0], abs=1e-9)


def test_a_markets_day_is_told_in_its_own_name_and_currency(workspace):
    story = workspace.explain_day("yen", STEP)
    for words in ("YEN: Japan in yen (a market)", "in JPY per passenger-km", "priced JPY", "with no minimum"):
        assert words in story
    assert "USD" not in story


@pytest.mark.parametrize(
    ("ticket_id", "expected"),
    [
        ("HNDCTS-10-0", "also counts in the market EURO: Japan in euros.\n It also counts in the market YEN"),
        ("early", "Its lead time is 40 days.\n It still counts in the market SPAIN: To Spain."),
        ("untimed", "1 LHR FCO 2021-03-10, no time AZ"),
        ("untimed", "Unmatched: a flight with no time of day matches no offer."),
        ("LHRJFK-10-0", "\n void settlement B 2021-03-09"),
        ("LHRJFK-10-0", "Excluded as not_issued"),
    ],
)
def test_a_tickets_story(workspace, ticket_id, expected):
    assert expected in re.sub(" +", " ", workspace.explain_ticket(ticket_id))
