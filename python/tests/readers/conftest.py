import pytest

from fareindex.intake.formats import delimited


@pytest.fixture(params=["row by row", "native"])
def either_csv_reader(request, monkeypatch):
    """Run a test through the reader of small CSV files, and through that of large ones."""
    if request.param == "native":
        monkeypatch.setattr(delimited, "NATIVE_BYTES", 0)
