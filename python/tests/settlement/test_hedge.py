import datetime as dt
import shutil

import numpy as np
import pandas as pd
import pytest
from playwright.sync_api import sync_playwright

import fareindex
from oversight.two_routes import AS_OF
from settlement.paper import DAY, answer, flown, mean

MONDAYS = [dt.date(2021, 1, 4) + 7 * DAY * number for number in range(13)]
# From printed tables: Student's t at 97.5%, by degrees of freedom.
STUDENT = {8: 2.306004, 10: 2.228139}


def built_means(desk, series="EUEUE"):
    values = dict(desk.query(f"select flight_date, daily from index_values where series = '{series}'"))
    return np.array([mean(values, day, day + 6 * DAY) for day in MONDAYS])


def planted(index):
    return 0.03 + 0.8 * index + np.random.default_rng(0).normal(0, np.diff(index).std() / 5, len(index))


def write(path, yields, days=MONDAYS, header="week,yield"):
    rows = [f"{day:%G-W%V},{value}" for day, value in zip(days, yields, strict=True)]
    path.write_text("\n".join([header, *rows]))
    return path


def assert_fits(test, own, index, pairs):
    """As least squares with an intercept gives it, on the changes from each of `pairs` to the next week."""
    x, y = np.diff(index)[pairs], np.diff(own)[pairs]
    (slope, intercept), covariance = np.polyfit(x, y, 1, cov=True)
    margin = STUDENT[len(x) - 2] * np.sqrt(covariance[0, 0])
    expected = {
        "changes": len(x),
        "hedge_ratio": slope,
        "hedge_ratio_low": slope - margin,
        "hedge_ratio_high": slope + margin,
        "effectiveness": 1 - ((y - slope * x - intercept) ** 2).sum() / ((y - y.mean()) ** 2).sum(),
        "effectiveness_at_one": 1 - (y - x).var() / y.var(),
    }
    assert {name: test[name] for name in expected} == pytest.approx(expected, rel=1e-6)


def test_it_agrees_with_least_squares_on_the_files_and_finds_a_planted_ratio(desk, tmp_path):
    desk.publish(AS_OF)
    values = flown(desk.workspace.published / "SIDF_20210409_EUEUE.csv")
    index = np.array([float(mean(values, day, day + 6 * DAY)) for day in MONDAYS])
    own = planted(index)
    before = sorted(desk.workspace.root.rglob("*"))
    test = answer(desk, "hedge", "eueue", write(tmp_path / "own.csv", own))
    assert_fits(test, own, index, slice(None))
    assert (test["basis_mean"], test["basis_sd"]) == pytest.approx(
        ((own - index).mean(), (own - index).std(ddof=1))
    )
    assert 0.5 < test["hedge_ratio_low"] < 0.8 < test["hedge_ratio_high"] < 1.1
    assert (test["values"], test["few_changes"], test["warnings"]) == ("published", False, [])
    assert sorted(desk.workspace.root.rglob("*")) == before


def test_no_change_spans_a_gap_or_a_part_week_and_nothing_need_be_published(wandering, tmp_path):
    index = built_means(wandering)
    own = planted(index)
    rows = dict(zip(MONDAYS, own, strict=True)) | {dt.date(2020, 12, 28): 0.2, dt.date(2021, 4, 5): 0.2}
    del rows[MONDAYS[5]]
    path = write(tmp_path / "own.csv", rows.values(), rows)
    test = answer(wandering, "hedge", "EUEUE", path)
    assert_fits(test, own, index, [number for number in range(12) if number not in (4, 5)])
    assert test["left_out"] == ["2020-12-28 to 2021-01-03", "2021-04-05 to 2021-04-11"]
    text = " ".join(wandering("hedge", "EUEUE", path).split())
    for said in (
        "10 changes are few",
        "the last build's, and not published",
        "weeks: 2021-02-08 to 2021-02-14",
    ):
        assert said in text


def test_published_values_come_first_unless_built_ones_are_asked_for(desk):
    desk.publish("2021-04-01")
    index = built_means(desk)
    frame = pd.DataFrame(
        {"revenue": planted(index) * 1e6, "passenger_km": 1e6}, pd.Index(MONDAYS, name="week")
    )
    reader = fareindex.open_workspace(desk.workspace.root)
    mixed = reader.hedge("EUEUE", frame)
    assert (mixed.values, mixed.published_days, mixed.built_days) == ("mixed", 87, 4)
    assert_fits(reader.hedge("EUEUE", frame, built=True).as_dict(), planted(index), index, slice(None))


@pytest.mark.parametrize(
    ("series", "header", "scale", "said"),
    [
        ("EUEUE", "yield", 100, "looks like cents"),
        ("EUEUE", "yield", 1.609, "per mile"),
        ("EUEUE", "yield", 1000, "one scale"),
        ("EUEUE", "yield", [1] * 12 + [10], "its median in 2021-03-29"),
        ("LONMAD", "yield (USD)", 1, "in USD and the index is in GBP"),
    ],
)
def test_a_yield_in_other_units_is_pointed_out(wandering, tmp_path, series, header, scale, said):
    path = write(tmp_path / "own.csv", built_means(wandering, series) * scale, header=f"week,{header}")
    assert said in " ".join(answer(wandering, "hedge", series, path)["warnings"])


def test_when_there_is_no_answer(desk, tmp_path):
    def refusal(*rows):
        return desk("hedge", "EUEUE", write(tmp_path / "own.csv", *rows), exit_code=2)

    assert "2 change(s) between consecutive weeks" in refusal([0.1, 0.2, 0.15], MONDAYS[:3])
    assert "does not wholly cover 1 week(s)" in refusal([0.1], [dt.date(2025, 5, 5)])
    assert "its yield is constant" in refusal([0.1] * 13)
    own = planted(built_means(desk))
    desk.edit_results("update index_values set daily = 0.1")
    assert "EUEUE is constant" in refusal(own)
    (desk.workspace.root / "fareindex.yml").write_text("vars: {hedge_min_changes: 20}")
    assert "a hedge test needs 20" in refusal(own)


def test_the_page_replaces_nothing_that_matters(desk, tmp_path):
    path = write(tmp_path / "own.html", planted(built_means(desk)))
    root, before = desk.workspace.root, path.read_bytes()
    for output in (path, root / "workspace.json", root / "ledger/a.html", root / "report.html", tmp_path):
        assert str(output.resolve()) in desk("hedge", "EUEUE", path, "-o", output, exit_code=2)
    assert path.read_bytes() == before


def test_the_page_draws_offline_and_keeps_text_as_text(wandering, tmp_path):
    if not (chromium := shutil.which("chromium")):
        pytest.skip("needs Chromium on the PATH")
    path = write(
        tmp_path / "<img src=x>.csv", planted(built_means(wandering)), header="week,yield </script><b>"
    )
    wandering("hedge", "EUEUE", path, "-o", drawn := tmp_path / "hedge.html")
    seen = []
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=chromium).new_page(
            viewport={"width": 375, "height": 800}
        )
        page.on("pageerror", seen.append)
        page.on("request", lambda request: seen.append(request.url))
        page.goto(drawn.as_uri())
        page.wait_for_selector("#changes .point")
        assert [
            page.locator(f"#{chart} .scatterlayer .point").count() for chart in ("levels", "changes")
        ] == [26, 12]
        assert page.inner_text("h1") == "<img src=x>.csv against EUEUE"
        assert "yield </script><b>" in page.inner_text("main")
        assert page.evaluate("document.documentElement.scrollWidth") <= 375
    assert seen == [drawn.as_uri()]
