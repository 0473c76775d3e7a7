"""An administrator can find out from the report what to do."""

import re
import shlex

import pytest

from analysis.movers import AS_OF, DAY, OPTIONS
from analysis.report.desk import FORCE, LONG_NAME, ODD_NAME
from analysis.report.pages import DESKTOP, PHONE, opened, rewrite, saved_rows, text, visit
from fareindex.explain.monitors import MONITORS, NEXT_STEPS
from fareindex.publishing import doubts
from fareindex.report import write_report
from fareindex.workspace import results
from support import cli, copy_of


def outcomes(page, series):
    """By day of the month, in the page's order."""
    rows = page.locator("#corrections tr", has_text=series).all()
    return {int(row.locator(".day").inner_text()[-2:]): row.locator(".outcome").inner_text() for row in rows}


def follow_the_command(page, workspace):
    """The series that the page names, and those that its command corrects."""
    task = page.locator("#corrections .notice", has_text="needs a correction")
    named = re.search(r"correction in (.*?), where", task.inner_text())[1].split(", ")
    cli(*shlex.split(task.locator("code").first.inner_text())[1:], *FORCE, "--workspace", workspace.root)
    return named, sorted(path.name.split("_")[2] for path in workspace.published.glob("*_correction_1.csv"))


def test_a_published_day_that_moved_needs_a_correction(page):
    assert list(outcomes(page, "EUEUE").items()) == [(18, "needs a correction"), (16, "stands")]
    assert outcomes(page, "ASASE") == dict.fromkeys((14, 13, 12), "needs a decision")
    for place in ("#tasks", "#corrections"):
        assert f"fareindex publish --date {AS_OF}" in text(page, place)
        assert "fareindex series decide ASASE" in text(page, place)
    assert "needs a correction" in text(page, "[data-card=EUEUE]")
    assert "The daily job has stopped" in text(page, "#tasks")


def test_the_command_corrects_it_and_the_next_page_knows(page, browser, desk_workspace, tmp_path):
    workspace = copy_of(desk_workspace, tmp_path / "workspace")
    named, corrected = follow_the_command(page, workspace)
    assert named == corrected == ["EUEUE", "SKWWE"]
    # The two alerts that need action sort last, and a later one that needs none has the same subject.
    alert = (
        "select *, 1.0 as observed, 0.0 as expected, true as is_current, false as is_within_sampling_error"
    )
    rewrite(
        workspace,
        "alerts",
        f"""{alert} from (
            select if(n < 60, 'unlisted_airport', 'unlisted_carrier') as monitor, null::varchar as series,
                'Z' || least(n, 61) as subject, date '{AS_OF}' + n::int as alert_date,
                n in (60, 61) as needs_attention, null::double as standard_error
            from range(63) as t (n)
        )""",
    )
    with opened(browser, write_report(workspace), PHONE) as after:
        assert outcomes(after, "EUEUE") == {16: "stands", 18: "republished"}
        assert "needs a correction" not in text(after, "main")
        pressing, noted = (" ".join(t.split()) for t in after.locator("#monitors table").all_inner_texts())
        assert re.findall(r"Z\d+", pressing) == ["Z61", "Z60"]
        assert "copy of the seed carriers" in pressing
        assert len(re.findall(r"Z\d+", noted)) == 61
        assert "2 alert(s) need action" in text(after, "#tasks")


@pytest.mark.slow
def test_ten_days_on_the_feed_has_stopped_and_the_correction_is_still_open(browser, desk_workspace, tmp_path):
    workspace = copy_of(desk_workspace, tmp_path / "workspace")
    cli("run", "--workspace", workspace.root, "--as-of", AS_OF + 10 * DAY, *OPTIONS[2:])
    with opened(browser, write_report(workspace), DESKTOP) as page:
        assert "Not current: its data ends at flight date 2021-03-20, 9 days" in text(
            page, "[data-card=EUEUE]"
        )
        assert "Nothing has been priced since flight date 2021-03-18" in text(page, "[data-card=ASASE]")
        assert outcomes(page, "EUEUE")[18] == "needs a correction"
        named, corrected = follow_the_command(page, workspace)
        assert named == corrected


def test_every_doubt_is_listed_with_its_step_and_the_unpublished_first(browser, fares_run, tmp_path):
    workspace = copy_of(fares_run.workspace, tmp_path / "workspace")
    cli("publish", "--date", "2023-04-04", *FORCE, "--workspace", workspace.root)
    found = doubts.read(results.require(workspace))
    found.sort(key=lambda doubt: (str(doubt.index_date) <= "2023-04-04", doubt.series, doubt.flight_date))
    assert len(found) > 50
    assert str(found[0].index_date) > "2023-04-04" >= str(found[-1].index_date)
    with opened(browser, write_report(workspace), PHONE) as page:
        listed = page.locator("#doubt-list li").all_text_contents()
        for item, doubt in zip(listed, found, strict=True):
            assert item.startswith(f"{doubt.series} {doubt.flight_date}: {doubts.in_words(doubt)}.")
            assert doubts.next_step(doubt).replace("`", "") in item
        assert page.locator("#doubt-list h4").first.inner_text().startswith("Not yet published")
        assert len(saved_rows(page, "[data-table=doubts]")) == len(found)
        page.select_option("#doubted", "NOISY")
        assert page.locator("#doubt-list li").count() == sum(doubt.series == "NOISY" for doubt in found)
        assert "NOISY" in text(page, "#noticed")

        # These markets' scrapers have stopped, or have only just begun.
        visit(page, "PAPER")
        assert "Nothing has been priced since flight date 2023-02-06" in text(page, "#series-notices")
        visit(page, "FALLING")
        assert "last searched on 2023-05-10, 36 days before" in text(page, "#series-notices")
        assert "will count from --as-of 2023-06-16" in text(page, "[data-card=TODAY]")


def test_every_monitor_has_a_next_step():
    assert NEXT_STEPS.keys() == MONITORS.keys()


def test_a_suspended_series_says_so_wherever_it_is_shown(page):
    notice = f"Suspended from flight date {AS_OF}"
    assert notice in text(page, "[data-card=NANAE]")
    assert "Suspended" not in text(page, "[data-card=EUNAE]")
    visit(page, "NANAE")
    assert notice in text(page, "#series-notices")
    latest = {row["series"]: row for row in saved_rows(page, "[data-table=latest]")}
    assert notice in latest["NANAE"]["notes"]


def test_a_feed_that_has_stopped_shows_while_its_tickets_still_fly(page):
    card = text(page, "[data-card=EUNAE]")
    assert "2021-03-18 · standard" in card
    notice = "The feed of offers stops at 2021-03-08, 11 days before the as-of date."
    assert notice in card
    # Offers stand in for a part of World, which still has tickets.
    assert page.locator("[data-card=SKWWE] .notice").last.inner_text() == notice


def test_a_market_with_no_data_has_a_card_with_the_reason(page):
    card = text(page, "[data-card=KIWI]")
    assert "No ticket or offer" in card
    assert "between NZ and AU, in business, 3 to 30 days ahead" in card
    assert "The last build did not have this market. Do fareindex run." in text(page, "[data-card=LATER]")


def test_a_long_name_wraps_on_a_phone_and_a_name_stays_text(browser, desk_workspace):
    with opened(browser, desk_workspace.root / "report.html", PHONE, "#series=LONG") as page:
        named = page.locator("h2, h3", has_text=LONG_NAME).all()
        assert len(named) >= 4
        for heading in named:
            assert heading.evaluate("each => each.scrollWidth <= each.clientWidth && each.clientHeight > 60")
        assert page.inner_text("[data-card=SUM] h3") == ODD_NAME
        assert page.locator("main img").count() == 0
