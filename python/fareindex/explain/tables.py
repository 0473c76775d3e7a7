"""Every table that a user can ask for by name: what was loaded or published, and both families' results."""

from duckdb import DuckDBPyRelation

from fareindex import sql
from fareindex.errors import InputError
from fareindex.explain import bases, overview, published
from fareindex.explain.filters import Filter
from fareindex.intake.store import LOADED_NAMES, loaded_relation
from fareindex.workspace import Workspace, results


def names(workspace: Workspace, target: str = "duckdb") -> list[str]:
    built = [results.current(workspace, family, target) for family in results.FAMILIES]
    computed = [name for family in built if family for name in family.tables]
    return sorted({*LOADED_NAMES, *published.NAMES, *computed})


def relation(
    workspace: Workspace, name: str, target: str = "duckdb", base: str | None = None
) -> DuckDBPyRelation:
    """The named table. A result comes sorted by its key columns. `base` is a period for the price index."""
    if base is not None and name != bases.TABLE:
        raise InputError(f"A base period applies to {bases.TABLE}, and not to {name}.")
    if name in LOADED_NAMES:
        return loaded_relation(sql.connect(), workspace, name)
    if name in published.NAMES:
        return published.relation(workspace, name)
    built = results.require(workspace, "equity" if name.startswith("xal_") else "fares", target)
    if name not in built.tables:
        raise InputError(
            f"There is no table named {name!r}. The tables are: {', '.join(names(workspace, target))}."
        )
    return sql.connect().sql((built if base is None else bases.rebased(built, base)).sorted_query(name))


def filtered(
    workspace: Workspace, name: str, wanted: Filter, target: str = "duckdb", base: str | None = None
) -> DuckDBPyRelation:
    built = results.current(workspace, "fares", target) if "series" in wanted.equal_to else None
    return wanted.apply(
        name, relation(workspace, name, target, base), list(overview.series(built)) if built else []
    )
