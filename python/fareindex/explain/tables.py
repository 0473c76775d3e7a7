"""Every table that a user can ask for by name: what was loaded or published, and both families' results."""

from duckdb import DuckDBPyRelation

from fareindex import sql
from fareindex.errors import InputError
from fareindex.explain import overview, published
from fareindex.explain.filters import Filter
from fareindex.intake.store import LOADED_NAMES, loaded_relation
from fareindex.workspace import Workspace, results


def names(workspace: Workspace, target: str = "duckdb") -> list[str]:
    built = [results.current(workspace, family, target) for family in results.FAMILIES]
    computed = [name for family in built if family for name in family.tables]
    return sorted({*LOADED_NAMES, *published.NAMES, *computed})


def relation(workspace: Workspace, name: str, target: str = "duckdb") -> DuckDBPyRelation:
    """The named table. A result comes sorted by its key columns."""
    if name in LOADED_NAMES:
        return loaded_relation(sql.connect(), workspace, name)
    if name in published.NAMES:
        return published.relation(workspace, name)
    built = results.require(workspace, "equity" if name.startswith("xal_") else "fares", target)
    if name not in built.tables:
        raise InputError(
            f"There is no table named {name!r}. The tables are: {', '.join(names(workspace, target))}."
        )
    return sql.connect().sql(built.sorted_query(name))


def filtered(workspace: Workspace, name: str, wanted: Filter, target: str = "duckdb") -> DuckDBPyRelation:
    built = results.current(workspace, "fares", target) if "series" in wanted.equal_to else None
    return wanted.apply(
        name, relation(workspace, name, target), list(overview.series(built)) if built else []
    )
