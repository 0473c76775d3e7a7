"""A program that was written against a release keeps working."""

import json
from pathlib import Path

import pytest

from promises.surface import surface

RECORDS = sorted(Path(__file__).parent.glob("*/surface.json"))


@pytest.fixture(scope="module")
def today():
    return surface()


def losses(released, today):
    lost = []
    for kind, things in released.items():
        for name, within in things.items():
            if name not in today[kind]:
                lost.append(f"{kind}: {name}")
                continue
            kept = [each for each in today[kind][name] if each in within]
            lost += [f"{kind}: {name} {each}" for each in within if each not in kept]
            # Columns are read by position too, and new ones may only follow them.
            if kind == "tables" and len(kept) == len(within) and today[kind][name][: len(within)] != within:
                lost.append(f"{kind}: the order of {name}")
            if kind == "python" and len(kept) == len(within) and kept != within:
                lost.append(f"{kind}: the order of {name}")
    return lost


@pytest.mark.parametrize("record", RECORDS, ids=lambda path: path.parent.name)
def test_nothing_in_our_record_of_a_release_is_gone(record, today):
    assert losses(json.loads(record.read_text()), today) == []


def test_nothing_in_the_independent_records_is_gone(shared, today):
    records = sorted(shared.glob("released/*/surface.json"))
    assert records
    for record in records:
        assert losses(json.loads(record.read_text()), today) == []


def test_a_loss_is_noticed(today):
    released = {
        "commands": {"export": ["--output", "--gone"], "gone": []},
        "tables": {"index_values": ["flight_date", "series"]},
    }
    assert losses(released, today) == [
        "commands: export --gone",
        "commands: gone",
        "tables: the order of index_values",
    ]
