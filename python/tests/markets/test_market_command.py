"""`fareindex market`, which needs no build."""

import shlex

import pytest

from fareindex.workspace import Workspace, markets, settings
from fareindex.workspace.markets import COLUMNS, Market
from support import cli


def market(folder, line, exit_code=0):
    return cli("market", *shlex.split(line), "--workspace", folder, exit_code=exit_code).output


def test_a_market_is_saved_as_the_seed_spells_it(tmp_path):
    market(tmp_path, "add india --side-a in --currency inr")
    market(tmp_path, "add LON-X --side-a 'lon, man' --side-b 'Region:na *' --carriers ba,vir --cabin J")
    assert markets.read(Workspace.open(tmp_path)) == [
        Market("INDIA", "Within IN", "IN", "IN", currency="INR"),
        Market("LON-X", "LON MAN to region:NA the world", "LON MAN", "region:NA *", "BA VS", "business"),
    ]
    assert "INDIA Within IN IN IN all economy 3 to 30 INR" in " ".join(market(tmp_path, "list").split())


def test_a_market_that_gives_no_lead_days_follows_the_vars(tmp_path):
    market(tmp_path, "add M --side-a IN")
    market(tmp_path, "add N --side-a IN --min-lead-days 3")
    settings.write(Workspace.open(tmp_path), settings.Method({"market_min_lead_days": 7}, "seeds"))
    listed = " ".join(market(tmp_path, "list").split())
    assert listed.index("7 to 30") < listed.index("3 to 30")
    assert "7 days, is more than the longest, 5" in market(tmp_path, "add O --side-a IN --max-lead-days 5", 2)


def test_adding_again_what_an_earlier_release_wrote_changes_nothing(tmp_path):
    market(tmp_path, "add M --side-a IN --min-lead-days 3 --max-lead-days 30")
    before = (tmp_path / "seeds/markets.csv").read_bytes()
    market(tmp_path, "add M --side-a IN")
    assert (tmp_path / "seeds/markets.csv").read_bytes() == before


def test_a_market_in_one_direction_is_another_definition(tmp_path):
    assert "only from LIS" in market(tmp_path, "add M --side-a LIS --side-b ES --one-direction")
    assert "already a market M" in market(tmp_path, "add M --side-a LIS --side-b ES", exit_code=2)


def test_a_country_with_a_regions_code_is_pointed_out(tmp_path):
    assert "LA is the country Laos" in market(tmp_path, "add LATAM --side-a LA")


@pytest.mark.parametrize(("currency", "is_quoted"), [("EUR", True), ("ZAR", True), ("KWD", False)])
def test_a_currency_with_no_built_in_rate_names_its_remedy(tmp_path, currency, is_quoted):
    assert ("fx.csv" in market(tmp_path, f"add M --side-a KW --currency {currency}")) != is_quoted


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("M --side-a London", "'LONDON' is not a place. Did you mean LON?"),
        ("M --side-a IN --side-b EU", "Did you mean region:EU?"),
        ("M --side-a region:XX", "'region:XX' is not a place"),
        ("M --side-a ' '", "A side needs a place"),
        ("M --side-a IN --carriers ryanair", "such as FR"),
        ("M --side-a IN --cabin steerage", "not a cabin"),
        ("M --side-a IN --currency RUP", "not a currency"),
        ("M --side-a IN --min-lead-days 31", "31 days, is more than the longest, 30"),
        ("M --side-a IN --min-lead-days -1", "a whole number of days"),
        ("M --side-a IN --name '=1+1'", "like a formula"),
        ("../M --side-a IN", "cannot be a market's code"),
        ("eueue --side-a IN", "belongs to the built-in series EUEUE"),
        ("SKWWED --side-a IN", "belongs to the built-in series SKWWE"),
    ],
)
def test_a_bad_definition_makes_nothing(tmp_path, line, message):
    assert message in market(tmp_path / "new", f"add {line}", exit_code=2)
    assert not (tmp_path / "new").exists()


def test_a_code_is_used_once(tmp_path):
    market(tmp_path, "add M --side-a IN")
    assert "already a market M" in market(tmp_path, "add m --side-a BR", exit_code=2)
    market(tmp_path, "add m --side-a BR --replace")
    assert [each.side_a for each in markets.read(Workspace.open(tmp_path))] == ["BR"]


def test_removal_prints_the_command_that_undoes_it(tmp_path):
    folder = tmp_path / "Ann's $HOME"
    market(
        folder,
        """add M --side-a '*' --name "Zoë's, \\"all\\" $(of it)" --max-lead-days 365 --one-direction""",
    )
    before = markets.read(Workspace.open(folder))
    assert "markets are: M." in market(folder, "remove N", exit_code=2)
    printed = market(folder, "remove m").splitlines()[-1]
    assert "There are no markets" in market(folder, "list")
    cli(*shlex.split(printed)[1:])
    assert markets.read(Workspace.open(folder)) == before


def test_a_file_saved_by_a_spreadsheet_keeps_its_rows_and_notes(tmp_path):
    market(tmp_path, "add M --side-a IN")
    path = tmp_path / "seeds" / "markets.csv"
    released = [column for column in COLUMNS if column != "one_direction"]
    path.write_text(";".join([*released, "note"]) + "\r\nOLD;São Paulo;SAO;BR;;;;;;for Ann\r\n", "utf-8-sig")
    market(tmp_path, "add NEW --side-a IN")
    assert path.read_text("utf-8").splitlines()[1:] == [
        "OLD,São Paulo,SAO,BR,,,,,,,for Ann",
        "NEW,Within IN,IN,IN,,economy,,,USD,false,",
    ]


def test_a_change_that_other_seeds_would_hide_is_refused(tmp_path):
    (tmp_path / "markets.csv").write_text(",".join(COLUMNS))
    assert "no effect" in market(tmp_path / "w", f"add M --side-a IN --seeds {tmp_path}", exit_code=2)
