"""The price index from offers to its public table, and the summary of a run with only fares."""

import bisect
import math
import shlex
from collections import defaultdict
from statistics import fmean

import numpy as np
import pytest

from fareindex.explain import overview
from fareindex.workspace import markets, results
from markets import panels
from markets.panels import DAY, STEP
from support import cli, copy_of

KINDS = [(dated_by, period) for dated_by in ("flight", "search") for period in ("week", "month")]


@pytest.fixture(scope="module")
def index(fares_run):
    found = defaultdict(list)
    built = results.require(fares_run.workspace)
    for row in overview.rows(built, "from price_indices order by period_start", "price_indices"):
        found[vars(row).pop("series"), row.dated_by, row.period].append(row)
    return lambda *key: dict(found)[key]


def test_on_paper(index):
    first, second, third, fifth = index("PAPER", "search", "week")
    assert (first.value, first.is_new_base, first.items, first.fares) == (100, True, 2, 30)
    # Two routes move by 1.1 and 0.9. The error of the mean of two changes is half their difference.
    assert second.value == pytest.approx(100 * math.sqrt(1.1 * 0.9))
    assert second.standard_error == pytest.approx(math.log(1.1 / 0.9) / 2)
    # Only Boston links the third week. It is 1.21 and 1.1 times its two earlier prices.
    assert third.value == pytest.approx(math.sqrt(100 * 1.21 * second.value * 1.1))
    assert third.change == pytest.approx(third.value / second.value - 1)
    # The fourth week has too few fares, and the fifth shares no route.
    assert fifth.period_start == first.period_start + 28 * DAY
    assert (fifth.value, fifth.is_new_base, fifth.change, fifth.standard_error) == (100, True, None, None)


def regression_on_dummies(fares, dated_by, period):
    """Each period's value and error, the slow way: a column for every item and period."""
    cells = defaultdict(lambda: defaultdict(list))
    for fare in fares:
        day = getattr(fare, f"{dated_by}_date")
        item = fare.place, bisect.bisect([3, 7, 14, 21, 31], fare.lead_days)
        cells[(day.toordinal() - 1) // 7 if period == "week" else day.month][item].append(
            math.log(fare.price)
        )
    periods = sorted(p for p, items in cells.items() if sum(map(len, items.values())) >= 30)
    levels, errors = {periods[0]: 0}, []
    for last in periods[1:]:
        earlier = [p for p in periods if last - 12 <= p < last]
        seen = [(p, item, fmean(prices)) for p in [*earlier, last] for item, prices in cells[p].items()]
        dummies = [*earlier, *{item for _, item, _ in seen}]
        x = np.array([[dummy in (p, item) for dummy in dummies] for p, item, _ in seen], dtype=float)
        effects, (squares,), rank, _ = np.linalg.lstsq(x, [y for _, _, y in seen])
        levels[last] = fmean(levels[p] - effect for p, effect in zip(earlier, effects, strict=False))
        errors.append(
            math.sqrt(np.linalg.inv(x.T @ x).diagonal()[len(earlier) - 1] * squares / (len(x) - rank))
        )
    return [100 * math.exp(level) for level in levels.values()], errors


@pytest.mark.parametrize("kind", KINDS)
def test_it_is_a_rolling_regression_with_a_mean_splice(index, kind):
    values, errors = regression_on_dummies(panels.noisy(), *kind)
    assert [row.value for row in index("NOISY", *kind)] == pytest.approx(values, rel=1e-9)
    assert [row.standard_error for row in index("NOISY", *kind)[1:]] == pytest.approx(errors, rel=1e-9)


@pytest.mark.parametrize(("dated_by", "period"), KINDS)
def test_doubling_every_price_from_one_period_on_doubles_it(index, dated_by, period):
    twice = index(f"TWICE-{dated_by.upper()}", dated_by, period)
    expected = [
        row.value * (2 if row.period_start >= STEP else 1) for row in index("NOISY", dated_by, period)
    ]
    assert twice[0].period_start < STEP < twice[-1].period_start
    assert [row.value for row in twice] == pytest.approx(expected, rel=1e-9)


@pytest.mark.parametrize("kind", KINDS)
def test_routes_that_join_or_leave_at_unchanged_fares_move_nothing(index, kind):
    rows = index("STEADY", *kind)
    assert [row.value for row in rows] == pytest.approx([100] * len(rows), rel=1e-12)
    assert rows[0].period_start < STEP < rows[-1].period_start
    assert not any(row.is_new_base for row in rows[1:])


@pytest.mark.parametrize("kind", KINDS)
def test_the_order_of_the_rows_changes_no_bit(index, kind):
    assert index("SHUFFLED", *kind) == index("NOISY", *kind)


def test_the_summary_leads_with_it_and_accounts_for_every_offer(fares_run):
    before, _, after = " ".join(fares_run.output.split()).partition("Airfare indices as of")
    assert "Price index as of 2023-06-15" in before
    assert "flights, week of 2023-06-12" in before
    assert "provisional" in before
    offers = len(panels.STRAYS) + sum(len(fares) for _, fares in panels.MARKETS.values())
    assert f"Offers in {offers:,} left out 42 region_not_indexed 40" in after
    assert "QQQ (1)" in after
    assert "2023-05-01,other,KWD," in after


@pytest.mark.slow
def test_the_printed_command_gives_stray_fares_an_index(fares_run, tmp_path):
    workspace = copy_of(fares_run.workspace, tmp_path / "Ann's $HOME")
    run = ("run", "--workspace", workspace.root, "--as-of", panels.AS_OF)
    (printed,) = [line for line in cli(*run).output.splitlines() if "fareindex market add" in line]
    cli(*shlex.split(printed)[1:])
    assert markets.read(workspace)[-1].side_a == "BR"
    assert "market add" not in cli(*run).output
    assert overview.leading_price_indices(results.require(workspace))["BR"][0].fares == 40
