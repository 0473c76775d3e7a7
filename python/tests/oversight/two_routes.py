"""A market to check on paper: one ticket a day on each of two routes, always at its offered fare."""

import datetime as dt

import duckdb

from fareindex import sidf
from fareindex.workspace import Workspace, result_files, results
from support import cli, copy_of

FIRST_FLIGHT_DATE = dt.date(2021, 1, 1)
LAST_FLIGHT_DATE = dt.date(2021, 4, 15)
AS_OF = "2021-04-09"  # a Friday, after Easter
VARS = "{volume_threshold_scale: 0}"
ROUTES = {"EUEUE": ("LHR,MAD", "BA", 150), "NANAE": ("JFK,LAX", "AA", 400)}
# Excluded tickets, for the monitors to find: an unlisted carrier, airport and currency.
CARELESS = """\
ticket_id,issue_date,contributor,flight_seq,origin,destination,departure_local,cabin,carrier,currency,price
c1,2021-04-03,Careless,1,LHR,MAD,2021-04-07 10:00,economy,Q0,USD,100
c2,2021-04-03,Careless,1,LHR,QQQ,2021-04-07 10:00,economy,BA,XYZ,100
"""
SERIES = ["EUEUE", "NANAE", "SKWWE"]


def write_input(folder, factors=None):
    """`factors` multiplies the offered fare of a (series, flight date)."""
    flight = "flight_seq,origin,destination,departure_local,cabin,carrier,booking_class,currency,price"
    tickets, offers = [f"ticket_id,issue_date,contributor,{flight}"], [f"offer_id,search_date,{flight}"]
    for number in range((LAST_FLIGHT_DATE - FIRST_FLIGHT_DATE).days + 1):
        day = FIRST_FLIGHT_DATE + dt.timedelta(days=number)
        for series, (route, carrier, fare) in ROUTES.items():
            key = f"{series}{number},{day - dt.timedelta(days=10)}"
            cells = f"1,{route},{day} 10:00,economy,{carrier},Y,USD"
            tickets.append(f"{key},Agency,{cells},{fare}")
            offers.append(f"{key},{cells},{fare * (factors or {}).get((series, str(day)), 1):.4f}")
    folder.mkdir(exist_ok=True)
    (folder / "tickets.csv").write_text("\n".join(tickets) + "\n")
    (folder / "offers.csv").write_text("\n".join(offers) + "\n")
    return folder


def reseal(built):
    """Record the results' files as they now are, as if the build had written them so."""
    result_files.write(built.folder, result_files.read(built.folder), {})


class Desk:
    """An administrator's view of one workspace."""

    def __init__(self, root):
        self.workspace = Workspace(root)

    def __call__(self, *arguments, exit_code=0):
        return cli(*arguments, "--workspace", self.workspace.root, exit_code=exit_code).output

    def decide(self, *arguments, exit_code=0):
        return self(*arguments, "--by", "Oversight committee", "--reason", "Minute 7", exit_code=exit_code)

    def publish(self, date, *arguments, exit_code=0):
        return self("publish", "--date", date, *arguments, exit_code=exit_code)

    def copy(self, root):
        return Desk(copy_of(self.workspace, root).root)

    def files(self):
        return {path.name: path.read_bytes() for path in sorted(self.workspace.published.glob("*"))}

    def rows(self, name):
        return {str(row.index_date): row for row in sidf.read(self.workspace.published / name).rows}

    def notices(self, topic):
        return [path.read_text() for path in sorted((self.workspace.root / "notices").glob(f"*_{topic}*"))]

    def query(self, query):
        built = results.require(self.workspace)
        return built.connect(*(name for name in built.tables if name in query)).sql(query).fetchall()

    def edit_results(self, statement, table="index_values"):
        """Stand in for a build that gave other values, by running `statement` on a saved table."""
        built = results.require(self.workspace)
        (path,) = (built.folder / table).glob("*.parquet")
        with duckdb.connect() as connection:
            connection.execute(f"create table {table} as {built.query(table)}; {statement}")
            connection.table(table).to_parquet(str(path))
        reseal(built)

    def scale(self, series, index_date, factor, column="daily"):
        self.edit_results(
            f"update index_values set {column} = {column} * {factor} "
            f"where series = '{series}' and index_date = '{index_date}'"
        )
