import datetime as dt
from dataclasses import replace

import pytest

from fareindex import sidf
from fareindex.errors import InputError

FILE = sidf.Sidf(
    sidf.Labels("Europe", "Europe, daily", "=Europe average", "EUEUED", "EUEUEP", "XX01", "XX02"),
    dt.datetime(2021, 1, 11, 14),
    2,
    [sidf.Row(dt.date(2021, 1, 8), 0.10704, None), sidf.Row(dt.date(2021, 1, 9), 0.1, 0.10609)],
)
BYTES = (
    b"Skytra Index Data\r\n"
    b"Index Series,Europe\r\n"
    b"File Date and Time,2021-01-11 14:00\r\n"
    b"Version,2\r\n"
    b'Index Full name,"Europe, daily",\'=Europe average\r\n'
    b"Product Code,EUEUED,EUEUEP\r\n"
    b"Index ISIN,XX01,XX02\r\n"
    b"Index Date,Index Value (USD) - Daily,Index Value (USD) - 28 DMA\r\n"
    b"2021-01-08,0.10704,\r\n"
    b"2021-01-09,0.10000,0.10609\r\n"
    b"End of File\r\n"
)
SAMPLE_SPELLING = (
    "Skytra Index Data\n\nIndex Series Europe\n\nFile Date and Time 2021-01-11 14:00:00\n\nVersion 2\n\n"
    "Index Full name\tEurope, daily\t=Europe average\nProduct Code\tEUEUED\tEUEUEP\nIndex ISIN\tXX01\tXX02\n"
    "Index Date\tIndex Value (USD) - Daily\tIndex Value (USD) - 28 DMA\n"
    "2021-01-08\t0.10704\n2021-01-09\t0.1\t0.10609\n\n(End of File)\n"
)


def test_bytes():
    assert FILE.to_bytes() == BYTES


def test_a_title_and_a_currency_of_ones_own(tmp_path):
    own = replace(FILE, labels=FILE.labels._replace(title="=Fares, India", currency="INR", daily_isin=""))
    (tmp_path / "file.csv").write_bytes(own.to_bytes())
    assert own.to_bytes().startswith(b'"\'=Fares, India"\r\n')
    assert b"Index Value (INR) - Daily,Index Value (INR) - 28 DMA" in own.to_bytes()
    assert sidf.read(tmp_path / "file.csv") == own


@pytest.mark.parametrize(
    ("value", "text"),
    [(0.107045, "0.10705"), (0.107025, "0.10703"), (0.1070449, "0.10704"), (0.10704499999999999, "0.10705")],
)
def test_rounds_half_up(value, text):
    assert sidf.rounded(value) == text


@pytest.mark.parametrize(
    "content",
    [
        BYTES,
        b"\xef\xbb\xbf" + BYTES.replace(b"\r\n", b",,\n,,\n"),
        SAMPLE_SPELLING.encode(),
        SAMPLE_SPELLING.encode("utf-16"),
    ],
    ids=["ours", "padded", "sample", "utf-16"],
)
def test_reads_every_spelling(tmp_path, content):
    (tmp_path / "file.csv").write_bytes(content)
    assert sidf.read(tmp_path / "file.csv") == FILE


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        (b"Skytra Index Data", b"date,value", "not a SIDF file"),
        (b"End of File", b"", "cut short"),
        (b"0.10000", b"nan", "line 10"),
        (b"2021-01-08,", b"08/01/2021,", "line 9"),
        (b"Version,2", b"Version,two", "whole version"),
        (b"Index ISIN,XX01,XX02", b"", "no 'Index ISIN' line"),
        (b"Europe", b"\xff", "not a SIDF file"),
    ],
)
def test_names_what_is_wrong(tmp_path, old, new, cause):
    (tmp_path / "file.csv").write_bytes(BYTES.replace(old, new))
    with pytest.raises(InputError, match=cause):
        sidf.read(tmp_path / "file.csv")
