"""Markets in which no fare ever changes, so that any move is false, taken through the administrator's day."""

import json
import zipfile
from pathlib import Path

import pytest

from fareindex import open_workspace, read_sidf
from fareindex.intake.store import ecb_history
from fareindex.synthetic import market
from fareindex.workspace import seeds
from oversight.two_routes import Desk

CASES = Path(__file__).parents[1] / "cases" / "publishing"
THIN = ("--as-of", "2021-04-23", "--vars", "{volume_threshold_scale: 0.005}")
UNSCALED = ("--vars", "{volume_threshold_scale: 0}")
ROGUE = "RogueLHR-MADBA0413h13l10n0"


@pytest.fixture(scope="module")
def thin_days(tmp_path_factory):
    desk = Desk(tmp_path_factory.mktemp("thin_days"))
    desk("run", CASES / "thin-days/in", *THIN)
    return desk


@pytest.fixture
def thin(thin_days, tmp_path):
    return thin_days.copy(tmp_path / "workspace")


@pytest.fixture(scope="module")
def fixed_days(thin_days, tmp_path_factory):
    """The rogue ticket of 13 April was published by force, and voided after the publication of the 23rd."""
    desk = thin_days.copy(tmp_path_factory.mktemp("fixed") / "workspace")
    for date in ("2021-04-14", "2021-04-23"):
        desk.decide("publish", "--date", date, "--force")
    desk("run", CASES / "thin-days/fix", *THIN)
    return desk


@pytest.fixture
def fixed(fixed_days, tmp_path):
    return fixed_days.copy(tmp_path / "workspace")


def kept_days(desk):
    return sorted(path.name[:10] for path in (desk.workspace.ledger / "prices").iterdir())


def test_the_odd_days_have_doubts_and_no_others(thin_days):
    found = thin_days.query(
        "select series, strftime(flight_date, '%m-%d'), string_agg(reason, ' ' order by reason) "
        "from doubts group by all order by 2, 1"
    )
    assert found == [
        ("EUEUE", "03-02", "few_prices one_price"),
        ("SKWWE", "03-02", "doubtful_series usual_mix"),
        ("EUEUE", "03-09", "basis_changed unlike_usual"),
        ("SKWWE", "03-09", "doubtful_series"),
        ("EUEUE", "03-16", "few_prices"),
        ("SKWWE", "03-16", "series_missing usual_mix"),
        ("EUEUE", "04-13", "one_price"),
        ("SKWWE", "04-13", "doubtful_series"),
        ("EUEUE", "04-20", "basis_changed few_prices implausible_level one_price"),
        ("SKWWE", "04-20", "doubtful_series implausible_level one_price"),
    ]
    assert f"{ROGUE}, at 15,000.00, is 50%" in thin_days(
        "explain", "--series", "EUEUE", "--date", "2021-04-13"
    )


def test_a_doubt_stops_every_file_until_it_is_forced(thin):
    thin.publish("2021-03-02")
    assert "EUEUE 2021-03-03 has a doubt" in thin.publish("2021-03-03", exit_code=3)
    assert "EUEUE 2021-03-03 has a doubt" in thin.publish("2021-03-04", exit_code=3)
    assert "2021-03-02  EUEUE: it rests on 1 price(s), against a usual 100" in thin("status", "--all")
    thin.publish("2021-03-04", "--series", "NANAE")
    assert len(thin.files()) == 4

    thin.decide("publish", "--date", "2021-03-04", "--force")
    thin.publish("2021-03-05")
    assert "2021-03-02  EUEUE: it rests" not in thin("status", "--all")
    row = open_workspace(thin.workspace.root).table(
        "published_values", series="EUEUE", index_date="2021-03-03"
    )
    assert row[["doubts", "forced_by"]].to_numpy().tolist() == [
        ["few_prices one_price", "Oversight committee"]
    ]

    thin.publish("2021-03-16", "--force")
    assert json.loads(thin("ledger", 5))["by"].startswith(("login", "user id"))
    assert "it lacks EUEUE" in thin.publish("2021-03-17", "--series", "SKWWE", exit_code=3)
    assert "EUEUE 2021-03-17 is carried_forward" in thin.publish("2021-03-18", exit_code=3)


def test_a_wrong_average_calls_for_todays_correction(fixed):
    assert fixed.query(
        "select flight_date::varchar, round(published_ma28 / corrected_ma28 - 1, 4) from corrections "
        "where needs_correction and series = 'EUEUE' order by 1 desc limit 1"
    ) == [("2021-04-22", 0.0077)]
    assert "EUEUE has moved since it was published, in a value or a label. Correct it today" in fixed(
        "status"
    )
    assert "SIDF_20210423_EUEUE_correction_1.csv" in fixed.publish("2021-04-23")
    assert "Correct it today" not in fixed("status")


def test_prices_stay_readable_as_published(fixed):
    before = kept_days(fixed)
    assert len(before) == len(set(before)) == 112
    story = fixed("explain", ROGUE)
    assert "Excluded as not_issued" in story
    assert story.split("As published")[1].split()[-4:] == ["agrees", *["15,000.00"] * 3]

    fixed.publish("2021-04-23")
    assert kept_days(fixed) == sorted([*before, "2021-04-13"])
    assert "did not count" in fixed("explain", ROGUE)
    day = open_workspace(fixed.workspace.root).table(
        "published_prices", series="EUEUE", flight_date="2021-04-13"
    )
    assert day.groupby("ledger_entry").price_usd.sum().to_dict() == {1: 30_000, 3: 15_000}
    assert "LHR-MAD 2021-04-20 10:00" in fixed("export", "published_prices")

    kept = min((fixed.workspace.ledger / "prices").iterdir())
    kept.write_bytes(b"")
    assert f"{kept.name} was edited" in fixed("verify", "--files-only", exit_code=1)


def test_market_abuse_republishes_a_past_day(fixed):
    def republish(index_date, exit_code=0):
        return fixed.decide("republish", index_date, "--date", "2021-04-26", exit_code=exit_code)

    assert "nothing to republish" in republish("2021-04-13", exit_code=3)
    assert "No value of index date" in republish("2021-04-24", exit_code=2)
    earlier = fixed.files()
    republish("2021-04-14")
    assert fixed.files().keys() - earlier.keys() == {
        f"SIDF_202104{day}_{series}_correction_1.csv" for day in (14, 23) for series in ("EUEUE", "SKWWE")
    }
    old, new = (fixed.rows(f"SIDF_20210423_EUEUE{end}.csv") for end in ("", "_correction_1"))
    assert (old["2021-04-14"].daily, new["2021-04-14"].daily) == (0.23884, 0.12061)
    assert [day for day in old if old[day] != new[day]] == [f"2021-04-{day}" for day in range(14, 24)]
    (notice,) = fixed.notices("republication")
    assert all(text in notice for text in ("market abuse", "0.23884 to 0.12061", "Oversight committee"))
    assert "Last publication: 2021-04-23" in fixed("status")

    files = fixed.files()
    (fixed.workspace.published / "SIDF_20210423_EUEUE_correction_1.csv").unlink()
    assert "nothing to correct" in fixed.publish("2021-04-23")
    assert fixed.files() == files


def test_the_demo_has_no_doubt_even_on_its_price_shock(demo_workspace):
    workspace = open_workspace(demo_workspace.root)
    assert len(workspace.table("index_values", flight_date=market.SHOCK_DATE)) == 7
    assert workspace.table("doubts").empty


@pytest.mark.slow
def test_a_change_of_method_is_recorded_and_a_forgotten_one_refused(tmp_path):
    desk, own = Desk(tmp_path / "workspace"), tmp_path / "seeds"
    own.mkdir()

    def write_seed(name, old, new):
        text = seeds.built_in()[name].read_text(encoding="utf-8")
        assert old in text
        (own / f"{name}.csv").write_text(text.replace(old, new), encoding="utf-8")

    write_seed("series", "Skytra", "Acme")
    desk("run", CASES / "seed-rewrites-history/in", "--as-of", "2021-04-09", "--seeds", own, *UNSCALED)
    desk.publish("2021-04-09")

    desk("run", "--as-of", "2021-04-12")
    refusal = desk.publish("2021-04-12", exit_code=3)
    assert "leaves out the var volume_threshold_scale, which was 0 and is now 1" in refusal
    assert "leaves out the seed series.csv" in refusal
    assert "leaves out the seed series.csv" in desk("status")
    assert not desk.notices("past_error")

    # Closing a carrier reaches no published day through a return flight.
    write_seed("carriers", "NK,Spirit Airlines,,\n", "NK,Spirit Airlines,,2021-04-08\n")
    desk("run", "--as-of", "2021-04-12", "--seeds", own, *UNSCALED)
    assert desk.query("from corrections") == []
    assert "above all through carrier NK" in desk.publish("2021-04-12", exit_code=3)
    assert "the seed carriers.csv" in desk.publish("2021-04-12", "--force")
    assert json.loads(desk("ledger", 2))["content"]["method_changes"] == ["the seed carriers.csv"]
    assert len(kept_days(desk)) == len(set(kept_days(desk)))


@pytest.mark.slow
def test_old_rates_are_a_doubt_and_newer_ones_need_a_decision(tmp_path, monkeypatch):
    desk, old = Desk(tmp_path / "workspace"), tmp_path / "eurofxref-hist.zip"
    with zipfile.ZipFile(ecb_history.packaged_file()) as whole, zipfile.ZipFile(old, "w") as cut:
        header, *rows = whole.read(whole.namelist()[0]).decode().splitlines()
        cut.writestr("history.csv", "\n".join([header, *(row for row in rows if row[:10] <= "2021-09-03")]))
    with monkeypatch.context() as patch:
        patch.setattr(ecb_history, "packaged_file", lambda: old)
        desk("load", CASES / "stale-rates/in")
        for currency in ("EUR", "GBP"):
            desk("market", "add", currency, "--side-a", "LON", "--side-b", "ES", "--currency", currency)
        assert "old exchange rates" in desk(
            "run", CASES / "stale-rates/in", "--as-of", "2021-12-07", *UNSCALED
        )
    # The fares are in euros, so the market in euros needs no rate.
    assert desk.query("select distinct series from doubts order by 1") == [("EUEUE",), ("GBP",), ("SKWWE",)]
    assert "EUEUE 2021-12-07 has a doubt, stale_rate" in desk.publish("2021-12-07", exit_code=3)
    desk.publish("2021-12-07", "--force")

    desk("run", CASES / "stale-rates/in", "--as-of", "2021-12-08", *UNSCALED)
    assert desk.query("from doubts") == []
    assert "EUEUE has an undecided error in 81 published days" in desk.publish("2021-12-08", exit_code=3)
    desk.decide("series", "decide", "EUEUE", "GBP", "SKWWE")
    desk.publish("2021-12-08")
    assert len(desk.notices("past_error")) == 1


@pytest.mark.slow
def test_a_market_alone_publishes_under_its_own_name_and_currency(tmp_path):
    desk, fares = Desk(tmp_path / "workspace"), tmp_path / "offers.csv"
    rows = [f"2021-03-{day:02},2021-03-{day + 10},GRU,GIG,339,BRL" for day in range(1, 10)]
    fares.write_text("\n".join(["search_date,departure_date,origin,destination,price,currency", *rows]))
    desk("load", fares)
    desk("market", "add", "BR-DOM", "--side-a", "BR", "--currency", "BRL", "--name", "Brazil")
    desk("run", "--as-of", "2021-03-18")
    desk.publish("2021-03-18")
    ((name, content),) = desk.files().items()
    assert name == "SIDF_20210318_BR-DOM.csv"
    assert content.startswith(b"Index Data\r\nIndex Series,Brazil\r\n")
    assert not any(trace in content for trace in (b"Skytra", b"GB00", b"USD"))
    frame = read_sidf(desk.workspace.published / name)
    assert frame.attrs["currency"] == "BRL"
    assert frame.daily.tolist() == pytest.approx([1] * 7, rel=0.02)  # The airports are about 339 km apart.
