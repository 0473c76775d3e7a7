"""What the report shows for each kind of workspace."""

import pytest

from analysis.movers import MARKUP, STEP
from analysis.report import many_markets
from analysis.report.pages import DESKTOP, PHONE, choose, opened, rewrite, saved, text, traces
from fareindex.report import content, render, write_report
from fareindex.synthetic import market as demo
from fareindex.workspace import Workspace, results
from support import cli, copy_of


def test_the_demo(browser, demo_workspace, tmp_path):
    with opened(browser, write_report(demo_workspace, tmp_path / "report.html"), DESKTOP) as page:
        assert "Synthetic data" in page.inner_text("#synthetic")
        assert page.locator("[data-series] .scatterlayer").count() == 7
        assert page.locator(".empty").count() == 0
        assert page.locator("#beside .trace").count() == 2
        assert "Lufthansa" in page.inner_text("#carrier-yields")
        assert "times the ticket counts" in page.inner_text("#scale")
        choose(page, demo.SHOCK_SERIES)
        page.click("#largest")
        assert 0 <= (demo.SHOCK_DATE.fromisoformat(page.input_value("#date")) - demo.SHOCK_DATE).days < 7
        assert "fares +2" in page.inner_text("#change")
        page.select_option("#period", "month")
        page.click("#largest")
        assert f"in the mean of {demo.SHOCK_DATE:%Y-%m}" in page.inner_text("#change")
        assert page.locator("#tasks, .notice").count() == 0
        assert saved(page, "#stock-tools >> text=CSV")[0] == "synthetic_airline_stocks.csv"


def test_names_that_look_like_markup_show_as_text_on_a_phone(browser, movers_workspace, tmp_path):
    workspace = copy_of(movers_workspace, tmp_path / "workspace")
    # The loader takes no carrier code of more than two characters, so the name is put into the results.
    changes = {
        "yields": f"replace(carrier, 'BA', '{MARKUP}') as carrier",
        "attribution_drivers": f"replace(name, 'BA', '</script>{MARKUP}') as name",
        "alerts": f"replace(subject, '0Q', '{MARKUP}') as subject, true as is_current",
    }
    for table, change in changes.items():
        rewrite(workspace, table, f"select * replace ({change}) from rows")
    assert cli("report", "--workspace", workspace.root).output == f"{workspace.root / 'report.html'}\n"
    with opened(browser, workspace.root / "report.html", PHONE) as page:
        choose(page, "EUEUE")
        page.select_option("#date", str(STEP))
        for place in ("contributors", "monitors", "carrier-drivers", "carrier-yields"):
            assert MARKUP in page.text_content(f"#{place}"), place
        assert "London Heathrow" in page.inner_text("#route-drivers")
        assert "EUNAE 2021-03-10 1.000000 1.250000" in text(page, "#divisors")
        assert page.locator("#synthetic").count() == 0


def test_sales_alone_on_a_phone(browser, sales_run, tmp_path):
    workspace = copy_of(sales_run.workspace, tmp_path / "workspace")
    rewrite(workspace, "sales_indices", "from rows where series <> 'SHUTTLE'")
    with opened(browser, write_report(workspace), PHONE) as page:
        assert "No sale that could be counted" in text(page, "[data-card=SHUTTLE]")
        assert traces(page, "sales-BRAZIL")[-1]["y"] == pytest.approx([100] * 10 + [110] * 2)
        assert page.locator("#sales-PORTUGAL .annotation").all_text_contents() == ["new base"]
        assert "<b>Brazil</b>" in page.inner_text("#sales")
        assert "2024-02 2 60.00 0.2166 120.0 +20.0%" in text(page, "#sales")
        assert "No rate" in page.inner_text("#sale-rows")


def test_a_change_between_any_two_dates(browser, movers_workspace, tmp_path):
    path, dates = tmp_path / "report.html", ("--from", "2021-03-02", "--to", "2021-03-17")
    cli("report", "--workspace", movers_workspace.root, "--output", path, *dates)
    with opened(browser, path, DESKTOP) as page:
        choose(page, "ASEUE")
        assert "+10.00% from 2021-03-02 to 2021-03-17: fares +10.00%" in page.inner_text("#change")
        page.fill("#to", "2021-03-08")
        assert page.inner_text("#change") == "+0.00% from 2021-03-02 to 2021-03-08."
        assert "--from 2021-03-02 --to 2021-03-08" in page.inner_text("#attribution")


def test_fares_on_a_chosen_base_with_what_was_left_out(browser, fares_run, tmp_path):
    path = tmp_path / "report.html"
    cli("report", "--workspace", fares_run.workspace.root, "--output", path, "--base", "2023-W21")
    with opened(browser, path, PHONE) as page:
        assert page.inner_text("#base") == "2023-W21"
        choose(page, "FALLING")
        weeks = text(page, "#price-table")
        assert "2023-05-22 100.0" in weeks
        assert "partial" in weeks
        assert "More days of searching will bring them in" in page.inner_text("#left-out")
        choose(page, "OLD")
        assert page.inner_text("#price-headline .value") == "n/a"
        choose(page, "ONE-DAY")
        for chart in ("offered-prices", "lead-curve"):
            assert page.evaluate(f"document.getElementById('{chart}').data[0].x.length") == 28


def test_the_stock_index_alone(browser, demo_workspace, tmp_path):
    path = tmp_path / "report.html"
    values = content.gather(None, results.require(demo_workspace, "equity"), demo_workspace)
    path.write_text(render(values), encoding="utf-8")
    with opened(browser, path, PHONE) as page:
        assert page.locator(".chart .trace").count() == 1
        assert "Synthetic data" in page.inner_text("#synthetic")


@pytest.mark.slow
def test_fifty_markets_and_five_years_stay_small_and_usable(browser, demo_workspace, tmp_path):
    path = tmp_path / "report.html"
    built = many_markets.fabricate(results.require(demo_workspace), tmp_path / "results")
    path.write_text(render(content.gather(built, None, demo_workspace)), encoding="utf-8")
    assert path.stat().st_size < 15_000_000
    with opened(browser, path, PHONE) as page:
        assert page.locator("[data-series]").count() == content.CARDS
        page.click("#other-series [data-choose=M56]")
        page.wait_for_selector("[data-shown=M56]")
        assert page.evaluate("document.getElementById('history').data.at(-1).x.length") == many_markets.DAYS
        assert "EUR per passenger-km" in page.text_content("#history")
        assert page.locator("#price-table tr").count() > 260
        page.click("#all-doubts")
        assert page.locator("#doubt-list li").count() > 10_000


def test_a_contributors_name_marks_data_as_synthetic():
    assert content.is_synthetic([], [None, "Agency", demo.NEWCOMER])
    assert not content.is_synthetic([], [None, "Synthetica Travel"])


def test_a_workspace_with_no_results(tmp_path):
    output = cli("report", "--workspace", Workspace.create(tmp_path).root, exit_code=2).output
    assert "no results yet" in output


@pytest.mark.slow
@pytest.mark.parametrize(("as_of", "series"), [("2022-10-06", 2), ("2022-01-01", 0)])
def test_real_fares_with_one_region_or_no_value_yet(browser, shared, tmp_path, as_of, series):
    cli("run", shared / "real/expedia", "--workspace", tmp_path, "--as-of", as_of)
    for width in (DESKTOP, PHONE):
        with opened(browser, write_report(Workspace.open(tmp_path)), width) as page:
            assert page.locator("[data-series] .scatterlayer").count() == series
            assert ("offers only" if series else "No series has a value yet") in page.inner_text("main")
            assert page.locator("#synthetic").count() == 0
            if series:
                assert page.locator("section").first.get_attribute("id") == "price-index"
                assert "provisional" in page.inner_text("#price-table")
