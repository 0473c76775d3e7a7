"""A reader can find a view, keep it, and take its numbers away."""

import io

import pandas as pd

from analysis.movers import GAP
from analysis.report.desk import FORMULA, ODD_NAME
from analysis.report.pages import DESKTOP, PHONE, choose, opened, saved, saved_rows, text, traces, visit
from fareindex.report import write_report
from support import cli


def days_drawn(page, chart):
    return [
        int(day[-2:]) for day in next(each for each in traces(page, chart) if each["name"] == "daily")["x"]
    ]


def test_a_carried_forward_day_says_that_nothing_was_priced(page, desk_workspace):
    visit(page, "ASEUE", period="day", date=GAP[1])
    assert f"Nothing was priced on {GAP[1]}, so it repeats the value of 2021-03-03." in text(page, "#change")
    assert "of the km" not in text(page, "#change")
    assert "Nothing was priced after 2021-03-03" in text(page, "#route-drivers")
    visit(page, "ASEUE", period="week", date="2021-03-11")
    assert "fares +10.00%" in text(page, "#change")
    assert f"Nothing was priced on {GAP[0]}" in text(page, "#change")
    assert "Offers that stand in for tickets have no carrier" in text(page, "#carrier-drivers")
    visit(page, "ASEUE", period="day", date="2021-03-10")
    assert "100% of the km were priced at both ends" in text(page, "#change")

    told = cli("explain", "--series", "ASEUE", "--date", GAP[1], "--workspace", desk_workspace.root).output
    assert f"Nothing was priced on {GAP[1]}" in told
    assert "of the weight" not in told


def test_the_view_survives_a_reload_a_shared_address_and_back(browser, desk_workspace):
    def shown(page):
        controls = [page.input_value(f"#{name}") for name in ("series", "period", "date")]
        return controls, text(page, "#change"), text(page, "#route-drivers"), days_drawn(page, "history")

    path = desk_workspace.root / "report.html"
    with opened(browser, path, DESKTOP) as page:
        first = shown(page)
        choose(page, "EUEUE")
        page.select_option("#period", "day")
        page.select_option("#date", "2021-03-10")
        page.select_option("#history-tools select", "7")
        page.click("#contents >> text=Oversight")
        wanted, address = shown(page), page.url
        assert wanted[0] == ["EUEUE", "day", "2021-03-10"]
        choose(page, "NANAE")
        page.go_back()
        page.wait_for_selector("[data-shown=EUEUE]")
        assert shown(page) == wanted
        page.reload()
        page.wait_for_selector("body.ready")
        assert shown(page) == wanted
        page.goto("about:blank")
        page.go_back()
        page.wait_for_selector("body.ready")
        assert shown(page) == wanted
        page.evaluate("history.go(-4)")
        page.wait_for_selector("[data-shown=SKWWE]")
        assert shown(page) == first
    with opened(browser, path, PHONE, address[address.index("#") :]) as page:
        assert shown(page) == wanted


def test_an_address_that_makes_no_sense_gives_a_page_that_says_so(page):
    visit(page, "constructor", period="x", date="y", **{"from": "2021-99-99", "range.history": "toString"})
    assert "has no series constructor, so it shows SKWWE" in text(page, "#series-notices")
    assert "from 2021-03-11 to 2021-03-18" in text(page, "#change")
    assert len(days_drawn(page, "history")) == 18


def test_a_chart_zooms_in_on_a_week(page):
    visit(page, "EUEUE")
    page.select_option("#history-tools select", "7")
    assert days_drawn(page, "history") == [*range(12, 19)]
    page.fill("#history-tools input >> nth=0", "2021-03-08")
    page.fill("#history-tools input >> nth=1", "2021-03-14")
    assert days_drawn(page, "history") == [*range(8, 15)]
    page.fill("#history-tools input >> nth=1", "2020-03-14")
    assert "This chart runs from 2021-03-01 to 2021-03-18" in text(page, "#history")

    page.select_option("#history-tools select", "all")
    area = page.locator("#history .nsewdrag")
    area.scroll_into_view_if_needed()
    box = area.bounding_box()
    page.mouse.move(box["x"] + box["width"] / 3, box["y"] + 50)
    page.mouse.down()
    page.mouse.move(box["x"] + box["width"] * 2 / 3, box["y"] + 50, steps=3)
    page.mouse.up()
    page.wait_for_selector("#history-tools [data-choice=own]")
    assert {8, 11} < set(days_drawn(page, "history")) <= set(range(5, 14))


def test_a_chart_is_saved_as_its_numbers_and_as_a_picture(page, desk_workspace):
    visit(page, "SUM", **{"range.history": "2021-03-08..2021-03-14"})
    got = pd.DataFrame(saved_rows(page, "#history-tools >> text=CSV"))
    rows = ("--series", "SUM", "--from", "2021-03-08", "--to", "2021-03-14")
    exported = cli("export", "index_values", *rows, "--workspace", desk_workspace.root).stdout
    wanted = pd.read_csv(io.StringIO(exported), dtype=str)
    assert list(got.flight_date) == list(wanted.flight_date)
    assert list(map(float, got.daily)) == list(map(float, wanted.daily))
    assert set(got.series_name) == {ODD_NAME}

    name, picture = saved(page, "#history-tools >> text=PNG")
    assert (name, picture[:4]) == ("SUM_price_per_km.png", b"\x89PNG")
    assert len(picture) > 20_000


def test_every_table_and_chart_is_saved_and_text_stays_text_and_numbers_numbers(page):
    visit(page, "NANAE", period="day", date="2021-03-10")
    for chart in page.locator(".chart:not(.empty)").all():
        assert page.locator(f"#{chart.get_attribute('id')}-tools button:visible").count() == 2
    for button in page.locator("[data-table]").all():
        assert saved_rows(page, f"[data-table={button.get_attribute('data-table')}]")
    assert f"'{FORMULA}" in [row["contributor"] for row in saved_rows(page, "[data-table=contributors]")]
    visit(page, "ASNAE", period="day", date="2021-03-10")
    drivers = saved_rows(page, "#route-drivers-tools >> text=CSV")
    assert {row["name"] for row in drivers} == {"NRT-SFO", "NRT-SEA-SFO"}
    assert all(float(row["mix_percent"]) < 0 for row in drivers)


def test_two_typed_dates_give_their_drivers_or_why_there_are_none(page):
    visit(page, "EUEUE", period="chosen")
    page.fill("#from", "2021-03-05")
    page.fill("#to", "2021-03-12")
    assert "LHR-MAD" in text(page, "#route-drivers")
    page.fill("#to", "2021-03-15")
    for table in ("#route-drivers", "#carrier-drivers"):
        assert "fareindex explain --series EUEUE --from 2021-03-05 --to 2021-03-15" in text(page, table)
    page.fill("#to", "2021-04-15")
    assert "There is no value for 2021-04-15" in text(page, "#route-drivers")
    page.fill("#to", "2021-03-06")
    assert text(page, "#route-drivers") == "No route's prices or weight changed."


def test_the_keyboards_focus_is_visible_and_follows_the_choice(page):
    in_view = """() => {
        const { top, bottom } = document.activeElement.getBoundingClientRect();
        return getComputedStyle(document.activeElement).outlineStyle === "solid"
            && top >= document.querySelector("nav").getBoundingClientRect().bottom && bottom <= innerHeight;
    }"""
    visit(page, "SKWWE")
    page.focus("[data-card=ASASE] button >> nth=-1")
    page.keyboard.press("Tab")
    assert (
        page.locator("[data-choose=ASEUE]").evaluate("each => getComputedStyle(each).outlineWidth") == "3px"
    )
    page.keyboard.press("Enter")
    page.wait_for_selector("[data-shown=ASEUE]")
    assert text(page, ":focus") == "Why did the price per km move in Asia Pacific/Europe?"
    assert page.evaluate(in_view)
    assert page.get_attribute("[aria-current=true]", "data-choose") == "ASEUE"
    page.keyboard.press("Tab")
    page.keyboard.press("ArrowDown")
    assert (page.get_attribute(":focus", "id"), page.input_value("#period")) == ("period", "day")
    assert page.evaluate(in_view)


def test_a_price_index_shows_its_gaps_new_bases_and_part_months(browser, fares_run, tmp_path):
    def joined(page):
        lines = [each["x"] for each in traces(page, "prices") if each["mode"] == "lines"]
        return {tuple(days[n : n + 2]) for days in lines for n in range(0, len(days), 3)}

    def labels(page):
        return page.locator("#prices .annotation").all_text_contents()

    with opened(browser, write_report(fares_run.workspace, tmp_path / "report.html"), PHONE) as page:
        visit(page, "NOISY", by="search", each="week")
        assert {(pd.Timestamp(to) - pd.Timestamp(start)).days for start, to in joined(page)} == {7}
        assert "gap" in labels(page)
        assert "after a gap" in text(page, "#price-table")
        visit(page, "PAPER", by="search", each="week")
        assert joined(page) == {("2023-01-02", "2023-01-09"), ("2023-01-09", "2023-01-16")}
        assert "new base" in labels(page)
        visit(page, "NOISY", by="search", each="month")
        hollow = [each for each in traces(page, "prices") if "partial" in each.get("name", "")]
        assert "2023-06-01" in [day for each in hollow for day in each["x"]]
        assert "partial" in page.text_content("#prices .legend")
