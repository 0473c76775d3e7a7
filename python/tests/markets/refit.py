"""The price index's models, as a build compiled them, run on other fares. That takes no build."""

import datetime as dt
import runpy
from collections.abc import Iterable, Mapping
from graphlib import TopologicalSorter
from types import SimpleNamespace

import pandas as pd

from fareindex import sql
from fareindex.build.project import Project
from fareindex.workspace import Workspace
from markets.panels import AS_OF, Fare

FOLDER = "models/additions/price_index"
SOLVER = "price_index_fits"
# These read models from outside the folder.
LEFT_OUT = {"searched_fares", "route_weights", "weight_faults", "implausible_fares"}


class Refit:
    def __init__(self, workspace: Workspace) -> None:
        project = Project.built_in()
        compiled = workspace.scratch / "duckdb/target/compiled/fareindex" / FOLDER
        self.catalog = workspace.database.stem
        self.solver = runpy.run_path(str(project.root / FOLDER / f"{SOLVER}.py"))["model"]
        self.code = {path.stem: path.read_text() for path in compiled.glob("*.sql")}
        names = {*self.code, SOLVER} - LEFT_OUT
        parents = {name: names & {*project.outline.models[name].parents} for name in names}
        self.order = list(TopologicalSorter(parents).static_order())

    def __call__(
        self,
        fares: Iterable[Fare] | pd.DataFrame,
        as_of: dt.date | str = AS_OF,
        weights: Mapping[str, float] | None = None,
        table: str = "price_indices",
    ) -> pd.DataFrame:
        """A table of one series, in order. A fare's place is its route, and lead times start at 3."""
        with sql.connect() as connection:
            connection.register("fares", pd.DataFrame(fares))
            connection.execute(f"""
                attach ':memory:' as {self.catalog};
                use {self.catalog};
                create table stg_build as select date '{as_of}' as as_of;
                create table series_windows as select 'M' as series, 3 as min_lead_days;
                create table route_weights (series text, origin_id int, destination_id text, weight double);
                create table sales_cells (
                    series text, dated_by text, step int, day date, item text, band_term int,
                    weight double, ln_price double, ln_lead double
                );
                create table searched_fares as select
                    'M' as series, place as item, 0 as origin_id, place as destination_id, 1 as flights,
                    1000e0 as km, lead_days::int as lead_days, price::double as price,
                    search_date::date as search_date
                from fares;
            """)
            for weight in (weights or {}).items():
                connection.execute("insert into route_weights values ('M', 0, ?, ?)", weight)
            dbt = SimpleNamespace(ref=lambda _, name: connection.table(name))
            for name in self.order:
                rows = self.solver(dbt, connection) if name == SOLVER else connection.sql(self.code[name])
                rows.create(name)
            return connection.table(table).order("all").df()
