"""The report as a reader gets it: opened from a file, in headless Chromium."""

import shutil
from contextlib import contextmanager

import duckdb
import pytest
from playwright.sync_api import sync_playwright

from analysis import many_markets
from analysis.movers import MARKUP, STEP
from fareindex.report import content, render, write_report
from fareindex.synthetic import market as demo
from fareindex.workspace import Workspace, results
from support import cli, copy_of

DESKTOP, PHONE = 1280, 375


@pytest.fixture(scope="module")
def browser():
    path = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if not path:
        pytest.skip("needs Chromium on the PATH")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path)


@contextmanager
def opened(browser, path, width):
    """On leaving, checks what must hold for any report."""
    page = browser.new_page(viewport={"width": width, "height": 800})
    page.set_default_timeout(120_000)
    faults, requests = [], []
    page.on("console", lambda message: message.type == "error" and faults.append(message.text))
    page.on("pageerror", faults.append)
    page.on("request", lambda request: requests.append(request.url))
    page.goto(path.as_uri())
    page.wait_for_selector("body.ready")
    yield page
    assert (faults, requests) == ([], [path.as_uri()])
    assert page.evaluate("document.documentElement.scrollWidth") <= width
    charts = page.locator(".chart:not(.empty)").count()
    assert (page.locator(".xtitle").count(), page.locator(".ytitle").count()) == (charts, charts)
    page.close()


def choose(page, series):
    page.select_option("#series", series)
    page.wait_for_selector(f"[data-shown={series}]")


def rewrite(workspace, table, replacement):
    for path in (results.require(workspace).folder / table).rglob("*.parquet"):
        rows = duckdb.sql(
            f"select * replace ({replacement}) from read_parquet('{path}', hive_partitioning = 0)"
        )
        duckdb.from_arrow(rows.to_arrow_table()).to_parquet(str(path))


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


def test_names_that_look_like_markup_show_as_text_on_a_phone(browser, movers_workspace, tmp_path):
    workspace = copy_of(movers_workspace, tmp_path / "workspace")
    # The loader takes no carrier code of more than two characters, so the name is put into the results.
    rewrite(workspace, "yields", f"replace(carrier, 'BA', '{MARKUP}') as carrier")
    rewrite(workspace, "attribution_drivers", f"replace(name, 'BA', '</script>{MARKUP}') as name")
    rewrite(workspace, "alerts", f"replace(subject, '0Q', '{MARKUP}') as subject, true as is_current")
    assert cli("report", "--workspace", workspace.root).output == f"{workspace.root / 'report.html'}\n"
    with opened(browser, workspace.root / "report.html", PHONE) as page:
        choose(page, "EUEUE")
        page.select_option("#date", str(STEP))
        for place in ("contributors", "monitors", "carrier-drivers", "carrier-yields"):
            assert MARKUP in page.text_content(f"#{place}"), place
        assert "London Heathrow" in page.inner_text("#route-drivers")
        assert "EUNAE 2021-03-10 1.000000 1.250000" in " ".join(page.inner_text("#divisors").split())
        assert page.locator("#synthetic").count() == 0


def test_sales_alone_on_a_phone(browser, sales_run, tmp_path):
    with opened(browser, write_report(sales_run.workspace, tmp_path / "report.html"), PHONE) as page:
        drawn = page.evaluate("document.querySelector('[data-sales=BRAZIL]').data[1].y")
        assert drawn == [100] * 10 + [110] * 2
        assert "<b>Brazil</b>" in page.inner_text("#sales")
        assert "2024-02 2 60.00 0.2166 120.0 +20.0%" in " ".join(page.inner_text("#sales").split())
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
        weeks = " ".join(page.inner_text("#price-table").split())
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
    path.write_text(render(content.gather(None, results.require(demo_workspace, "equity"))), encoding="utf-8")
    with opened(browser, path, PHONE) as page:
        assert page.locator(".chart .trace").count() == 1
        assert "Synthetic data" in page.inner_text("#synthetic")


@pytest.mark.slow
def test_fifty_markets_and_five_years_stay_small_and_usable(browser, demo_workspace, tmp_path):
    path = tmp_path / "report.html"
    built = many_markets.fabricate(results.require(demo_workspace), tmp_path / "results")
    path.write_text(render(content.gather(built, None)), encoding="utf-8")
    assert path.stat().st_size < 15_000_000
    with opened(browser, path, PHONE) as page:
        assert page.locator("[data-series]").count() == content.CARDS
        page.click("#other-series [data-choose=M56]")
        page.wait_for_selector("[data-shown=M56]")
        assert page.evaluate("document.getElementById('history').data.at(-1).x.length") == many_markets.DAYS
        assert "EUR per passenger-km" in page.text_content("#history")
        assert page.locator("#price-table tr").count() > 260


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
