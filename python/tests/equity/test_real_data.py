import csv
import gzip
import statistics
from datetime import date

import pytest

from equity.share_data import ACTIONS, levels, members, rows, write
from fareindex.equity.run import run


def test_levels_follow_the_published_closes(shared, tmp_path):
    built = run(tmp_path, [shared / "real/xal"], base_date=date(2014, 1, 17), base_level=74.43).results
    with (shared / "real/xal-published/closes.csv").open() as file:
        published = {row["date"]: float(row["close"]) for row in csv.DictReader(file)}
    ours = levels(built)
    errors = [abs(ours[day] / close - 1) for day, close in published.items()]

    assert ours.keys() == published.keys()
    assert len(ours) == 436
    assert statistics.median(errors) < 0.0002
    assert max(errors) < 0.004


@pytest.mark.slow
def test_listed_splits_equal_adjusted_prices(shared, tmp_path):
    def build(name, splits):
        text = gzip.decompress((shared / f"real/splits/{name}.csv.gz").read_bytes()).decode()
        actions = [ACTIONS, *(f"{day},JBLU,split,1.5,," for day in splits)]
        lists = members(on_2002_04_19="JBLU")
        folder = write(tmp_path / name, JBLU=text.splitlines(), constituents=lists, actions=actions)
        return run(tmp_path / f"{name}-workspace", [folder], base_date=date(2002, 4, 19)).results

    unadjusted = build("JBLU", ["2002-12-13", "2003-11-21", "2005-12-27"])
    adjusted = levels(build("JBLU_split_adjusted", []))
    errors = [abs(level / adjusted[day] - 1) for day, level in levels(unadjusted).items()]

    assert len(errors) > 3500
    assert max(errors) < 0.00001
    assert not rows(unadjusted, "from xal_warnings where kind = 'split_not_in_prices'")
