"""Damaged files end in sound data or in a clear error, and in nothing else."""

import datetime as dt
import gzip
import io
import json
import random
import re
import zipfile

import pandas as pd
import pytest

from fareindex.errors import InputError
from fareindex.intake.formats import delimited
from readers import samples

FILES = {
    **{
        name: getattr(samples, name).encode()
        for name in ("TICKETS", "OFFERS", "TRIPS", "RATES", "EXPEDIA", "ECB", "ECB_XML", "BOE")
    },
    "Kiwi": json.dumps({"currency": "EUR", "data": [samples.kiwi_offer()]}).encode(),
    "Amadeus": json.dumps([samples.amadeus_offer()], indent=1).encode(),
    "Duffel": f"{json.dumps(samples.duffel_offer())}\n".encode() * 2,
    **{
        case: next((samples.CASES / case).iterdir()).read_bytes()
        for case in ("ecb-sdmx-csv", "yfinance-download")
    },
    "routes": b"Ticket,Issued,Airline,Routing,Depart Date,Return Date,Pax,Total (USD),Transaction\n"
    + b"1,2024-03-01,KLM,LHR/AMS//BRU/LHR,2024-03-15,2024-03-19,1,210,sale\n" * 2,
    "SerpApi": json.dumps(samples.serpapi_reply()).encode(),
    "nested": json.dumps(samples.NESTED).encode(),
    "keyed": json.dumps(
        {
            "data": {
                "2024-03-15": {
                    "from": "MOW",
                    "to": "BCN",
                    "price": "€5",
                    "departure": "2024-03-15",
                    "nights": 3,
                }
            }
        }
    ).encode(),
    "gzip": gzip.compress(samples.TICKETS.encode(), mtime=0),
    "Parquet": pd.read_csv(io.StringIO(samples.OFFERS), parse_dates=["departure_local"]).to_parquet(),
    "xlsx": samples.workbook(samples.cells(samples.TICKETS)),
}
TOKENS = [*b'null [] {} true -1 1e999 NaN 0 "" " , ; \\ud800 || 31/02/2021 <a>'.split(), b"9" * 20]
TOKENS += [b"'", b"\0", b"\xff", b"\n", b"\r"]


def damaged(content, rng):
    for _ in range(rng.randint(1, 3)):
        at = rng.randrange(len(content) + 1)
        values = list(re.finditer(rb'"[^"\n]*"(?!:)|[\w.:-]+', content))
        way = rng.randrange(8)
        if way == 0:
            content = content[:at]
        elif way == 1:
            content = content[:at] + content[at + rng.randint(1, 20) :]
        elif way == 2 or not values:
            content = content[:at] + rng.randbytes(1) + content[at + 1 :]
        else:
            value = rng.choice(values)
            content = content[: value.start()] + rng.choice(TOKENS) + content[value.end() :]
    return content


def damaged_sheet(content, rng):
    output = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as book, zipfile.ZipFile(output, "w") as copy:
        for name in book.namelist():
            copy.writestr(name, damaged(book.read(name), rng) if "sheet1" in name else book.read(name))
    return output.getvalue()


@pytest.mark.parametrize(
    "seeds", [range(2), pytest.param(range(2, 150), marks=pytest.mark.slow)], ids=["quick", "long"]
)
@pytest.mark.parametrize("name", FILES)
def test_damage_gives_data_or_a_clear_error(name, seeds, monkeypatch):
    for seed in seeds:
        rng = random.Random(f"{name}{seed}")
        content = (damaged_sheet if name == "xlsx" and seed % 4 else damaged)(FILES[name], rng)
        monkeypatch.setattr(delimited, "NATIVE_BYTES", 0 if seed % 2 else 2**20)
        try:
            rows = samples.read(content, name="damaged", search_date=samples.DAY, max_bad_percent=70).rows
        except InputError as error:
            assert re.match(r".*damaged: \S", str(error)), seed
            continue
        amounts = [row.get(column) for row in rows for column in ("price", "package_price", "usd_per_unit")]
        assert all(0 <= amount <= 1e12 for amount in amounts if amount is not None), seed
        untimed = [row["departure_local"] for row in rows if row.get("is_untimed")]
        assert all(departure.time() == dt.time() for departure in untimed), seed
