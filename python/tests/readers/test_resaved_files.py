"""However a file was saved, it gives the clean file's rows."""

import bz2
import csv
import datetime as dt
import functools
import gzip
import io
import json
import re
import zipfile

import pandas as pd
import pytest

from readers.samples import EXPEDIA, OFFERS, RATES, TICKETS, cells, joined, pick, read, workbook

SAMPLES = {"tickets": TICKETS, "offers": OFFERS, "rates": RATES, "expedia": EXPEDIA}


def each_cell(pattern, change):
    def resave(rows):
        return [[change(cell) if re.fullmatch(pattern, cell) else cell for cell in row] for row in rows]

    return resave


def dates_as(spelling):
    return each_cell(
        r"\d{4}-\d\d-\d\d( .*)?", lambda cell: f"{dt.date.fromisoformat(cell[:10]):{spelling}}{cell[10:]}"
    )


def numbers_as(thousands, mark):
    return each_cell(r"\d+\.\d+", lambda cell: f"{float(cell):,}".translate({44: thousands, 46: mark}))


def zipped(text):
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w") as archive:
        archive.writestr("data.csv", text)
    return output.getvalue()


def typed(cell):
    if re.fullmatch(r"\d{4}-\d\d-\d\d( .*)?", cell):
        return dt.datetime.fromisoformat(cell)
    return float(cell) if re.fullmatch(r"\d+\.\d+|\d", cell) else cell or None


def frame(text):
    return pd.DataFrame([list(map(typed, row)) for row in cells(text)[1:]], columns=cells(text)[0])


EDITS = {
    "headers as words": lambda rows: [[name.replace("_", " ").title() for name in rows[0]], *rows[1:]],
    "other case": each_cell(r"economy|first|boe|USD|TWD|LHR|T", str.swapcase),
    "stray spaces": each_cell(".*", lambda cell: f" {cell}\u00a0"),
    "empty rows": lambda rows: [[], rows[0], [""] * len(rows[0]), rows[1], [], *rows[2:], [" "]],
    "title": lambda rows: [['Sales report, 12" edition'], [], ["Date", "March"], [], *rows],
    "index column": lambda rows: [
        [str(number - 1) if number else "", *row] for number, row in enumerate(rows)
    ],
    "columns reversed": lambda rows: [row[::-1] for row in rows],
    "header repeated": lambda rows: [*rows[:2], rows[0], *rows[2:]],
    "totals row": lambda rows: [*rows, ["Total", *[""] * (len(rows[0]) - 2), "12.5"]],
    "thousands with commas": numbers_as(",", "."),
    "thousands with points": numbers_as(".", ","),
    "thousands with spaces": numbers_as("\u202f", ","),
    "day first": dates_as("%d/%m/%Y"),
    "month first": dates_as("%m/%d/%y"),
    "dotted dates": dates_as("%d.%m.%Y"),
    "month names": dates_as("%d%b%y"),
}
SAVES = {
    "BOM": lambda text: text.encode("utf-8-sig"),
    "UTF-16 with tabs": lambda text: joined(cells(text), delimiter="\t").encode("utf-16"),
    "UTF-16 with no mark": lambda text: text.encode("utf-16-be"),
    "Windows": lambda text: text.replace("\n", "\r\n").encode("cp1252"),
    "old Mac": lambda text: text.replace("\n", "\r"),
    "semicolons": lambda text: "sep=;\n" + joined(numbers_as("", ",")(cells(text)), delimiter=";"),
    "spaced quotes": lambda text: joined(cells(text), quoting=csv.QUOTE_ALL).replace('","', '", "'),
    "rows end in a comma": lambda text: text.replace("\n", ",\n").replace(",\n", "\n", 1),
    "gzip": lambda text: gzip.compress(text.encode()),
    "bzip2": lambda text: bz2.compress(text.encode()),
    "zip": zipped,
    "typed xlsx": lambda text: workbook([list(map(typed, row)) for row in cells(text)]),
    "Parquet from pandas": lambda text: frame(text).to_parquet(),
    "JSON Lines": lambda text: "\n".join(map(json.dumps, csv.DictReader(io.StringIO(text)))),
    **{name: lambda text, edit=edit: joined(edit(cells(text))) for name, edit in EDITS.items()},
}
KINDS = ["tickets", *(pytest.param(kind, marks=pytest.mark.slow) for kind in list(SAMPLES)[1:])]


@functools.cache
def clean(kind):
    return read(SAMPLES[kind]).rows


def test_the_clean_file_keeps_text_as_text():
    assert pick(
        read(TICKETS), "ticket_id", "origin", "booking_class", "contributor", "price", "departure_local"
    ) == [
        ("0010000000001", "NAN", "T", "NA", 1078.21, "2021-03-19 04:15:00"),
        ("0010000000001", "SYD", "F", "NA", 1078.21, "2021-03-25 16:15:00"),
        ("0020000000002", "LHR", None, "Zürich Reisen", 12345.5, "2021-04-08 08:55:00"),
    ]


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("way", SAVES)
@pytest.mark.parametrize(
    "either_csv_reader", ["native", pytest.param("row by row", marks=pytest.mark.slow)], indirect=True
)
def test_a_resaved_file_equals_the_clean_one(kind, way, either_csv_reader):
    assert read(SAVES[way](SAMPLES[kind])).rows == clean(kind)


@pytest.mark.slow
@pytest.mark.parametrize("kind", SAMPLES)
@pytest.mark.parametrize("way", EDITS)
def test_a_retyped_workbook_equals_the_clean_file(kind, way):
    assert read(workbook(EDITS[way](cells(SAMPLES[kind])))).rows == clean(kind)


def test_a_guessed_code_page_is_announced_and_can_be_set():
    content = TICKETS.replace("Zürich", "Łódź").encode("cp1250")
    assert "--encoding" in read(content).warnings
    assert read(content, encoding="cp1250").rows[2]["contributor"] == "Łódź Reisen"
