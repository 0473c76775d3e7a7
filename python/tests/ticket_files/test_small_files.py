"""Small AIR files are stored together, and still load, reload, replace and unload one by one."""

import pytest

from fareindex.workspace import Workspace, deliveries
from readers.samples import write
from support import cli
from ticket_files.ticket_samples import air, record, stored


def sale(number, price=None, **changes):
    return air(record(1259900000000 + number, "LHR MAD", price=price or number, **changes))


def prices(home):
    return sorted(int(float(row["price"])) for row in stored(home))


def active(home):
    return [each for each in deliveries.read(Workspace.open(home)) if each.is_active]


@pytest.fixture
def folder(tmp_path, home):
    for number, name in enumerate(["mon/1.air", "mon/2.air", "tue/3.air", "tue/4.air"], start=1):
        write(tmp_path / "in" / name, sale(number))
    assert "Amadeus AIR, 4 files" in cli("load", tmp_path / "in", "-w", home).output
    return tmp_path / "in"


def test_each_load_adds_one_delivery_of_what_is_new(folder, home):
    (first,) = active(home)
    cli("load", folder, write(folder.parent / "copy", sale(1)), "-w", home)
    cli("load", folder / "mon/2.air", "-w", home)
    assert active(home) == [first]
    for name in ("wed/5.air", "wed/6.air", "wed/6 again.air"):
        write(folder / name, sale(int(name[4])))
    assert "5 of its AIR files are already loaded" in cli("load", folder, "-w", home).output
    assert ([each.rows for each in active(home)], prices(home)) == ([4, 2], [1, 2, 3, 4, 5, 6])


def test_a_changed_file_waits_for_a_decision(folder, home):
    changed = write(folder / "mon/2.air", sale(2, 20))
    assert f"{changed} was loaded on" in cli("load", folder, "-w", home, exit_code=3).output
    cli("load", folder, "-w", home, "--replace")
    assert prices(home) == [1, 3, 4, 20]
    cli("load", write(changed, sale(2)), "-w", home, "--replace")
    assert prices(home) == [1, 2, 3, 4]
    assert all(
        each.stored_file(Workspace.open(home)).exists() for each in deliveries.read(Workspace.open(home))
    )


def test_replace_withdraws_only_the_last_of_several_versions(folder, home):
    cli("load", write(folder / "mon/2.air", sale(2, 20)), "-w", home, "--append")
    cli("unload", "1.air", "-w", home)
    cli("load", write(folder / "mon/2.air", sale(2, 200)), "-w", home, "--replace")
    assert prices(home) == [2, 3, 4, 200]


def test_an_unloaded_file_stays_out_until_it_is_restored(folder, home):
    said = cli("unload", folder / "mon/2.air", "-w", home, "--reason", "a test sale").output
    assert "mon/2.air" in said
    assert ", 1 row" in said
    assert "a test sale" in cli("load", folder, "-w", home).output
    assert prices(home) == [1, 3, 4]
    assert "withdrawn already" in cli("unload", "2.air", "-w", home, exit_code=2).output
    cli("load", folder, "-w", home, "--restore")
    assert prices(home) == [1, 2, 3, 4]


def test_a_folder_or_a_whole_delivery_can_be_unloaded(folder, home):
    cli("unload", folder / "tue", "-w", home)
    assert prices(home) == [1, 2]
    cli("unload", active(home)[0].delivery_id, "-w", home)
    cli("load", folder, "-w", home)
    assert prices(home) == []


def test_the_others_keep_their_contributor_and_their_bad_rows(tmp_path, home):
    mapping = write(tmp_path / "agency.yml", "constants: {contributor: East}")
    for number in (1, 2, 3):
        write(tmp_path / f"in/{number}.air", sale(number, carrier="B?" if number == 3 else "BA"))
    assert "in 3.air, its carrier" in cli("check", tmp_path / "in", exit_code=2).output
    cli("load", tmp_path / "in", "-w", home, "--mapping", mapping, "--max-bad-percent", 50)
    cli("unload", "1.air", "-w", home)
    assert [(row["price"], row["contributor"]) for row in stored(home)] == [("2.0", "East")]
    assert [row["reason"] for row in stored(home, "rejected_rows")] == [
        "in 3.air, its carrier cannot be read"
    ]


def test_one_unsound_file_refuses_the_load(folder, home):
    write(folder / "5.air", sale(5))
    cut = write(folder / "6.air", sale(6)[:-20])
    assert f"{cut}: the record at line 1 does not end" in cli("load", folder, "-w", home, exit_code=2).output
    assert prices(home) == [1, 2, 3, 4]
