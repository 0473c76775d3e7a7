"""The price index on a base period of the user's choice."""

import dataclasses
import datetime as dt
import io

import numpy as np
import pandas as pd
import pytest

import fareindex
from fareindex.explain import bases
from fareindex.workspace import results
from support import cli


@pytest.fixture(scope="module")
def reader(fares_run):
    return fareindex.open_workspace(fares_run.workspace.root)


def export(fares_run, *options, exit_code=0):
    return cli("export", *options, "--workspace", fares_run.workspace.root, exit_code=exit_code)


@pytest.mark.parametrize(
    ("base", "period", "start"),
    [
        ("2023-05", "month", "2023-05-01"),
        ("2023-w20", "week", "2023-05-15"),
        ("2023-05-15..2023-05-21", "week", "2023-05-15"),
        (dt.date(2023, 5, 21), "day", "2023-05-21"),
    ],
)
def test_the_base_is_100_and_no_change_is_altered(reader, base, period, start):
    plain, rebased = (
        reader.table("price_indices", series="FALLING", dated_by="flight", base=each) for each in (None, base)
    )
    assert list(rebased[(rebased.period == period) & (rebased.period_start == start)].value) == pytest.approx(
        [100]
    )
    assert rebased.drop(columns="value").equals(plain.drop(columns="value"))
    ratios = (rebased.value / plain.value).groupby(plain.period)
    assert list(ratios.min()) == pytest.approx(list(ratios.max()))


def test_a_year_is_the_mean_of_its_days(reader):
    days = reader.table("price_indices", series="SUNDAYS", dated_by="flight", period="day", base=2023)
    assert days.value.nunique() > 1
    assert np.exp(np.log(days.value).mean()) == pytest.approx(100)


def test_rows_that_cannot_be_compared_with_the_base_have_no_value(fares_run):
    """PAPER's fifth week is in another chain, and OLD has no fares that year."""
    done = export(fares_run, "price_indices", "--series", "PAPER,OLD", "--base", "2023-W02")
    weeks = pd.read_csv(io.StringIO(done.stdout)).query("dated_by == 'search' and period == 'week'")
    assert list(weeks.value.isna()) == [True, True, False, False, False, True]
    assert weeks.value.iloc[3] == 100
    assert "Some rows of OLD, PAPER have no value" in done.stderr


@pytest.mark.parametrize(
    ("table", "base", "message"),
    [
        ("price_indices", "March", "'March' is not a base period. Give a year"),
        ("price_indices", "2023-13", "is not a base period"),
        ("price_indices", "2023-05..", "is not a base period"),
        ("price_indices", "", "is not a base period"),
        ("price_indices", "2023-05..2023-04", "starts after its end"),
        ("price_indices", "2020", "no price index has 30 fares in it. The indices run from 2017-12-04"),
        ("index_values", "2023", "applies to price_indices"),
    ],
)
def test_a_bad_base_is_refused(fares_run, table, base, message):
    assert message in export(fares_run, table, "--base", base, exit_code=2).output


def test_results_of_an_earlier_release_ask_for_a_run(fares_run):
    built = results.require(fares_run.workspace)
    older = dataclasses.replace(built, tables={"price_indices": built.tables["price_indices"]})
    with pytest.raises(fareindex.FareindexError, match="earlier release"):
        bases.rebased(older, "2023")
