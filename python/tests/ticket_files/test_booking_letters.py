"""The cabin of a flight whose file states none."""

import pytest

from fareindex.intake.store.cabins import stale_cabins
from fareindex.workspace import Workspace, settings
from readers.samples import pick, read, write
from support import cli
from ticket_files.ticket_samples import air, hot, record, stored

OWN = "carrier,booking_class,cabin\nBA,T,premium_economy\n"
RECORDS = [
    record(1259900000010, "LHR JFK"),
    record(1259900000020, "LHR JFK", carrier="AA"),
    record(1259900000030, "LHR JFK", booking_class="J"),
]


def cabins(home):
    return [row["cabin"] for row in stored(home)]


def test_a_stated_cabin_wins_and_a_default_is_warned_of():
    loaded = read(hot(record(1259900000040, "LHR JFK", cabin="first"), *RECORDS))
    assert pick(loaded, "cabin") == [("first",), ("economy",), ("economy",), ("business",)]
    assert "booking_letters.csv): 3." in loaded.warnings


@pytest.mark.parametrize("way", ["option", "variable", "saved"])
def test_own_letters_lie_over_the_defaults(way, tmp_path, home, monkeypatch):
    seeds = write(tmp_path / "seeds/booking_letters.csv", OWN).parent
    if way == "variable":
        monkeypatch.setenv("FAREINDEX_SEEDS", str(seeds))
    if way == "saved":
        settings.save(Workspace.create(home), {}, seeds, None)
    given = ["--seeds", seeds] if way == "option" else []
    output = cli("load", write(tmp_path / "in", hot(*RECORDS)), "-w", home, *given).output
    assert cabins(home) == ["premium_economy", "economy", "business"]
    assert "your own booking letters: 1." in output


@pytest.mark.parametrize("written", [hot, air])
def test_other_letters_are_a_change_to_the_files_that_they_touch(written, tmp_path, home):
    for number, each in enumerate(RECORDS):
        write(tmp_path / f"in/{number}", written(each).replace("GB039230", f"GB{number + 1:06}"))
    load = ("load", tmp_path / "in", "-w", home)
    cli(*load)
    seeds = write(tmp_path / "seeds/booking_letters.csv", OWN).parent
    assert stale_cabins(Workspace.open(home), seeds) == 1
    assert cli(*load, "--seeds", seeds, exit_code=3).output.count("was loaded on") == 1
    cli(*load, "--seeds", seeds, "--replace")
    assert sorted(cabins(home)) == ["business", "economy", "premium_economy"]
    assert stale_cabins(Workspace.open(home), seeds) == 0


@pytest.mark.parametrize("row", ["BA,TT,first", "BA,W,club", "British,W,first", "ba,t,first"])
def test_a_bad_row_is_named(row, tmp_path):
    seeds = write(tmp_path / "seeds/booking_letters.csv", OWN + row).parent
    result = cli("check", write(tmp_path / "in", hot()), "--seeds", seeds, exit_code=2)
    assert "booking_letters.csv, line 3: " in result.output
