"""Other people's samples, and a whole market as HOT."""

import csv
import datetime as dt
import itertools

import pytest

from benchmarks.ticket_writers import hot_lines
from fareindex import sql
from fareindex.errors import InputError
from fareindex.synthetic.market import FIRST_FLIGHT_DATE, write_market
from fareindex.workspace import Workspace
from readers.samples import read, write
from support import assert_same_tables, cli, public_tables
from ticket_files.ticket_samples import air, record

TYPED = {"price": float, "flight_seq": int, "departure_local": dt.datetime.fromisoformat}
TYPED |= dict.fromkeys(("issue_date", "received_date"), dt.date.fromisoformat)


def expected(folder):
    with (folder / "expected.csv").open() as file:
        rows = list(csv.DictReader(file))
    return [
        {name: TYPED.get(name, str)(text) if text else None for name, text in row.items()} for row in rows
    ]


def like(wanted, loaded):
    return [{name: row[name] for name in wanted[0]} for row in loaded.rows]


def test_each_sample_gives_its_expected_rows(shared):
    files = [*shared.glob("tickets/amadeus-air/*/*.air"), *shared.glob("tickets/bsp-hot/invented-*/*.hot")]
    assert len(files) >= 13
    for file in files:
        wanted, received = expected(file.parent), None
        if file.parent.name == "ets-void":
            # It states no issue date. None is made up, so that it meets a sale of any earlier day.
            wanted[0]["issue_date"], received = None, dt.date(2011, 4, 14)
        assert like(wanted, read(file, received_date=received)) == wanted, file


def test_the_excerpt_is_refused_and_is_read_once_its_counts_are_mended(shared):
    file = shared / "tickets/bsp-hot/ruby-hotfile-excerpt/file.hot"
    with pytest.raises(InputError, match="cut short"):
        read(file)
    lines = [f"{line[:3]}{n:08}{line[11:]}" for n, line in enumerate(file.read_text().splitlines(True), 1)]
    mended = "".join(lines).replace("  016390", "  012390").replace("6049{", "3024E")
    assert like(expected(file.parent), read(mended)) == expected(file.parent)


@pytest.mark.slow
def test_a_market_as_hot_gives_the_same_index_as_in_tables(tmp_path):
    write_market(tmp_path, days=32, tickets_per_day=120)
    # Only what HOT can say: it has no charters, awards, trains or contributors, and always has a total.
    tickets = sql.connect().sql(f"""
        select distinct * exclude (contributor, service, is_award, mode)
        from {sql.literal(tmp_path / "tickets/*.parquet")}
        where source = 'settlement' and price is not null and cabin is not null
        order by received_date, ticket_id, transaction, flight_seq
    """)
    # Its voids and refunds name no flights.
    table = """
        from tickets where transaction in ('sale', 'exchange')
        union all by name
        select distinct ticket_id, issue_date, source, received_date, transaction, 1 as flight_seq
        from tickets where transaction in ('void', 'refund')
    """
    tickets.query("tickets", table).to_parquet(str(tmp_path / "tickets.parquet"))
    rows = tickets.to_arrow_table().to_pylist()
    grouped = itertools.groupby(
        rows, lambda row: (row["received_date"], row["ticket_id"], row["transaction"])
    )
    records = [list(group) for _, group in grouped]
    assert {each[0]["transaction"] for each in records} == {"sale", "exchange", "void", "refund"}
    assert max(map(len, records)) > 4
    write(tmp_path / "tickets.hot", "".join(hot_lines(records)))

    options = ("--as-of", FIRST_FLIGHT_DATE + dt.timedelta(days=32), "--vars", "{volume_threshold_scale: 0}")
    for name in ("parquet", "hot"):
        cli("run", tmp_path / f"tickets.{name}", tmp_path / "offers", "-w", tmp_path / name, *options)
    assert_same_tables(Workspace.open(tmp_path / "hot"), Workspace.open(tmp_path / "parquet"))
    assert len(public_tables(Workspace.open(tmp_path / "hot"))["index_values"]) > 200


@pytest.mark.slow
def test_voids_and_refunds_meet_their_sales_whichever_came_first(tmp_path):
    later = dt.date(2024, 12, 11)
    sales = {1259900000010: "kept", 1259900000020: "void", 1259900000030: "refund", 1259900000040: "premium"}
    for number, fate in sales.items():
        write(
            tmp_path / f"sales/{fate}", air(record(number, booking_class="T" if fate == "premium" else "Y"))
        )
        if fate in ("void", "refund"):
            write(tmp_path / f"news/{fate}", air(record(number, transaction=fate, received_date=later)))
    seeds = write(tmp_path / "seeds/booking_letters.csv", "carrier;booking_class;cabin\nBA;T;business").parent
    home = tmp_path / "workspace"
    cli("load", tmp_path / "news", "-w", home, "--received-date", "2024-12-12")
    cli("run", tmp_path / "sales", "-w", home, "--as-of", "2025-01-05", "--seeds", seeds)
    outcomes = csv.DictReader(cli("export", "ticket_outcomes", "-w", home).stdout.splitlines())
    assert [row["exclusion"] for row in outcomes] == ["", "not_issued", "not_issued", "not_economy"]
