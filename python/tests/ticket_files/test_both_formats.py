"""What holds for HOT and AIR alike: any way of saving, any damage, and nothing personal kept or shown."""

import bz2
import gzip
import io
import random
import re
import zipfile

import pyarrow.parquet as pq
import pytest

from benchmarks.ticket_writers import PERSONAL
from fareindex.errors import InputError
from fareindex.intake.convert import conversion as convert
from fareindex.intake.values import limits
from readers.samples import fareindex, read, write
from readers.test_fuzz import damaged
from ticket_files.ticket_samples import FILES, air, hot, put, record


def zipped(*contents):
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED) as archive:
        for number, content in enumerate(contents):
            archive.writestr(f"{number}.txt", content)
    return output.getvalue()


def personal_in(text):
    return [name for name, value in PERSONAL.items() if value in text]


SAVED = {
    "CRLF": lambda text: re.sub("\r?\n", "\r\n", text),
    "CR": lambda text: re.sub("\r?\n", "\r", text),
    "trimmed, with blank lines": lambda text: re.sub(" *\r?\n", "\n\n", text),
    "marks": lambda text: f"\ufeff{text}\x1a",
    "UTF-16": lambda text: text.encode("utf-16"),
    "cp1252": lambda text: text.replace("ZEBEDEE", "ZÉBÉDÉE").encode("cp1252"),
    "UTF-8": lambda text: text.replace("ZEBEDEE", "ZÉBÉDÉE"),
    "gzip": lambda text: gzip.compress(text.encode()),
    "bzip2 in zip": lambda text: zipped(bz2.compress(text.encode())),
}


@pytest.mark.parametrize("name", FILES)
def test_any_way_of_saving_gives_the_same_rows(name):
    rows = read(FILES[name]).rows
    own = FILES[name].replace("\n", "") if name == "HOT" else "\0" * 40 + FILES[name]
    assert len(rows) == 12
    assert read(own).rows == rows
    for way, saved in SAVED.items():
        assert read(saved(FILES[name])).rows == rows, way


@pytest.mark.parametrize("ticket_id", ["H-001", "T-K125-9900000010", "BFH0000000101"])
def test_a_table_whose_ids_look_like_their_lines_is_still_a_table(ticket_id):
    header = "ticket_id;issue_date;flight_seq;origin;destination;departure_local;cabin;carrier\n"
    row = f"{ticket_id};2021-03-01;1;LHR;JFK;2021-03-20 09:00;economy;BA\n"
    assert read(header + row * 2).result.format.startswith("CSV")


@pytest.mark.parametrize("written", [hot, air])
def test_a_zip_archive_may_hold_several_files(written):
    first, second = written(), written(record(1259900000020))
    assert read(zipped(first, second)).rows == read(first + second).rows
    with pytest.raises(InputError, match=r"'1\.txt': .*cut short"):
        read(zipped(first, second[:-150]))


@pytest.mark.parametrize(
    "seeds", [range(10), pytest.param(range(10, 150), marks=pytest.mark.slow)], ids=["quick", "long"]
)
@pytest.mark.parametrize("name", FILES)
def test_damage_gives_sound_data_or_a_clear_error_and_nothing_personal(name, seeds):
    for seed in seeds:
        rng, content = random.Random(f"{name}{seed}"), FILES[name].encode()
        if seed % 2:
            content = damaged(content, rng)
        else:
            # Overwriting keeps each record's width, and so gets past the frame to the fields.
            for _ in range(rng.randint(1, 6)):
                at, value = rng.randrange(len(content)), rng.choice([*PERSONAL.values(), " ", "0", "}", "é"])
                content = content[:at] + value.encode() + content[at + len(value) :]
        try:
            loaded = read(content, name="damaged", max_bad_percent=100)
        except InputError as error:
            assert re.match(r".*damaged: \S", str(error)), seed
            assert not personal_in(str(error)), seed
            continue
        assert not personal_in(str([loaded.rows, loaded.rejected, loaded.warnings])), seed
        assert all(0 <= row["price"] <= 1e12 for row in loaded.rows if row["price"] is not None), seed


def personal_under(folder):
    found = []
    for path in filter(lambda path: path.is_file(), folder.rglob("*")):
        found += personal_in(path.read_bytes().decode("latin-1"))
        if path.suffix == ".parquet":
            found += personal_in(str(pq.ParquetFile(path).read().to_pydict()))
    return found


def test_nothing_personal_reaches_the_workspace_or_a_message(tmp_path, home, monkeypatch):
    name = PERSONAL["surname"]
    hot_lines, air_lines = FILES["HOT"].splitlines(True), FILES["AIR"].splitlines(True)
    taken = {
        "sound.hot.gz": gzip.compress(FILES["HOT"].encode()),
        "sound.air.zip": zipped(FILES["AIR"], air()),
        "wide.hot": hot(record(price=1)).encode("utf-16"),
        "misplaced.hot": put(hot(), "BKI63", 53, name),
        "misplaced.air": air().replace("SOMEWHERE;JFK", f"SOMEWHERE;{name}"),
        "card.air": air().replace("125-9900000010", f"125-{PERSONAL['card']}"),
    }
    refused = {
        **{f"from {n}.hot": "".join(hot_lines[n:]) for n in (3, 10)},
        **{f"from {n}.air": "".join(air_lines[n:]) for n in (2, 7, 9, 11)},
        "one record.hot": hot_lines[10],
        "titled.hot": "Sales of December\n" + FILES["HOT"],
        "mailed.air": f"Subject: {name}\n\n" + FILES["AIR"],
        "cut.hot": FILES["HOT"][: FILES["HOT"].index(name) + 30],
    }
    assert len(personal_in(FILES["HOT"] + FILES["AIR"])) == len(PERSONAL)

    # A load that is killed leaves its scratch files, so look while they are there too.
    found, store = [], convert._store
    monkeypatch.setattr(convert, "_store", lambda *given: found.extend(personal_under(home)) or store(*given))
    for group, exit_code in ((taken, 0), (refused, 2)):
        paths = [write(tmp_path / "in" / file, content) for file, content in group.items()]
        loaded = fareindex("load", *paths, "-w", home, "--max-bad-percent", 100, "--append")
        assert loaded.exit_code == exit_code, loaded.output
        assert all(file in loaded.output for file in refused if exit_code)
        found += personal_in(loaded.output + fareindex("check", *paths).output)
    assert fareindex("export", "rejected_rows", "-w", home).output.count("cannot be read") == 3
    assert found + personal_under(home) == []


@pytest.mark.parametrize("pack", [lambda text: gzip.compress(text.encode()), lambda text: zipped(text, text)])
@pytest.mark.parametrize("text", FILES.values(), ids=FILES)
def test_a_file_that_grows_past_the_limit_is_refused(text, pack, monkeypatch):
    monkeypatch.setattr(limits, "EXPANSION_FLOOR", 0)
    monkeypatch.setattr(limits, "EXPANSION", 3)
    with pytest.raises(InputError, match="unpacks to over 3 times its size"):
        read(pack(text + "\n" * 10**5))
