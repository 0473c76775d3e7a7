"""Small files are converted together, and each must come out as it would alone."""

import json

import pytest

from fareindex.errors import InputError
from fareindex.intake.store import together
from readers.samples import exported, fareindex, loaded_trips

DAYS = [f"2025-03-{day}" for day in range(11, 20)]


def fares(day, price=75):
    return [
        {"from": "OSL", "to": "BGO", "depart": f"2025-04-{n}", "price": f"€{price + n}"} for n in (20, 21)
    ]


def as_csv(rows):
    return "\n".join(",".join(row) for row in [rows[0], *(row.values() for row in rows)])


FOLDERS = {
    "dated in the rows": {
        f"{n}.csv": as_csv([f | {"ts": day} for f in fares(day)]) for n, day in enumerate(DAYS)
    },
    "dated in the name": {f"fares_{day}.csv": as_csv(fares(day)) for day in DAYS},
    "dated in the folder": {f"{day}/fares.json": json.dumps({"results": fares(day)}) for day in DAYS},
    "one with a bad row": {
        f"{day}.csv": as_csv(fares(day)) + "\nOSL,BGO,soon,€1" * (day == DAYS[3]) for day in DAYS
    },
}


@pytest.mark.parametrize("name", FOLDERS)
def test_files_give_the_same_offers_together_as_alone(name, tmp_path, monkeypatch):
    assert len(loaded_trips(tmp_path, FOLDERS[name], "--max-bad-percent", 50).trips) == 2 * len(DAYS)
    assert loaded_trips(tmp_path, {}).said.count("already loaded") == len(DAYS)
    monkeypatch.setattr(together, "FEWEST_FILES", 1000)
    loaded_trips(tmp_path / "alone", FOLDERS[name], "--max-bad-percent", 50)
    first, second = (sorted(exported(tmp_path / w, "offers").splitlines()) for w in ("w", "alone/w"))
    assert first == second


def test_one_file_of_nonsense_is_not_hidden_by_the_others(tmp_path):
    files = {f"{day}.csv": as_csv(fares(day, 900_000 if day == DAYS[5] else 75)) for day in DAYS}
    with pytest.raises(InputError, match=f"{DAYS[5]}.csv: as read, 2 of its 2 trips"):
        loaded_trips(tmp_path, files)


def test_a_file_of_a_group_can_be_unloaded_alone(tmp_path):
    loaded_trips(tmp_path, FOLDERS["dated in the name"])
    assert fareindex("unload", tmp_path / f"in/fares_{DAYS[0]}.csv", "-w", tmp_path / "w").exit_code == 0
    trips = loaded_trips(tmp_path, {}).trips
    assert {trip[:10] for trip in trips} == set(DAYS[1:])
