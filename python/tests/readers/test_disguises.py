"""A disguised table is read rightly or refused, and never misread."""

import os

from fareindex.errors import InputError
from readers.disguises import disguised
from readers.samples import loaded_trips

SEEDS = int(os.environ.get("DISGUISES", "30"))


def in_words(trip):
    days = "/".join(str(day) for day in (trip["out"], trip["back"]) if day)
    return (
        f"{trip['day']} {trip['origin']}-{trip['destination']} {days} {trip['price']:.2f} {trip['currency']}"
    )


def test_a_disguised_table_is_never_misread(tmp_path):
    read, misread = [], []
    for seed in range(SEEDS):
        name, content, trips = disguised(seed)
        try:
            found = loaded_trips(tmp_path / str(seed), {name: content}).trips
        except InputError:
            continue
        (read if found == sorted(map(in_words, trips)) else misread).append(seed)
    print(f"{len(read)} of {SEEDS} disguises were read, and {len(misread)} were misread.")
    assert not misread
    assert len(read) > 0.5 * SEEDS
