"""Loading share data and building the stock index: what `fareindex xal` does."""

import datetime as dt
import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import duckdb

from fareindex.build.project import Project
from fareindex.build.runner import build
from fareindex.equity import restatements, summary
from fareindex.errors import FareindexError, InputError
from fareindex.intake import loading
from fareindex.progress import Progress, silent
from fareindex.workspace import Workspace, deliveries, results
from fareindex.workspace import equity_base as base
from fareindex.workspace.equity_contract import EQUITY_KINDS

INPUT_TEST = "xal_input_is_usable"
POSITIVE_VARS = ("xal_member_value_usd", "xal_tick_seconds", "xal_allowance_one_in", "xal_adr_one_in")


@dataclass(frozen=True)
class Run:
    results: results.Results
    restated: restatements.Restatement | None

    def lines(self) -> list[str]:
        return [*summary.lines(self.results), *(self.restated.lines() if self.restated else [])]


def run(
    workspace_path: Path,
    inputs: Sequence[Path] = (),
    *,
    base_date: dt.date | None = None,
    base_level: float | None = None,
    dbt_vars: dict[str, Any] | None = None,
    seeds: Path | None = None,
    load_options: loading.LoadOptions | None = None,
    progress: Progress = silent,
    loaded: Callable[[loading.LoadReport], None] = lambda report: None,
) -> Run:
    """Load `inputs`, if any, and build. A base date or level that is not given stays as it last was."""
    dbt_vars = dict(dbt_vars or {})
    _check_vars(dbt_vars)
    date_var, level_var = dbt_vars.pop("xal_base_date", None), dbt_vars.pop("xal_base_level", None)
    given = _checked_base(base_date or date_var, level_var if base_level is None else base_level)
    if inputs:
        # Share files hold whole histories, so a changed one is a new version unless the user says otherwise.
        options = load_options or loading.LoadOptions()
        options = options if options.append else replace(options, replace=True)
        loaded(loading.load(workspace_path, inputs, options, progress, kinds=EQUITY_KINDS))

    workspace = Workspace.open(workspace_path)
    with workspace.lock():
        _require_inputs(workspace)
        before, saved = results.current(workspace, "equity"), base.read(workspace)
        base.write(workspace, base.Base(given.date or saved.date, given.level or saved.level))
        try:
            built = build(workspace, "equity", dbt_vars=dbt_vars, seeds=seeds, progress=progress)
        except FareindexError as error:
            if before:
                base.write(workspace, saved)
            if INPUT_TEST in str(error):
                raise _input_errors(workspace) from None
            raise
        return Run(built, restatements.record(workspace, before, built) if before else None)


def _check_vars(dbt_vars: dict[str, Any]) -> None:
    values = Project.built_in().resolve_vars(dbt_vars)
    for name in POSITIVE_VARS:
        if float(values[name]) == 0:
            raise InputError(f"The var {name} must be above zero.")


def _checked_base(date: Any, level: Any) -> base.Base:
    try:
        given = base.Base(
            None if date is None else dt.date.fromisoformat(str(date)),
            None if level is None else float(level),
        )
    except (TypeError, ValueError):
        raise InputError("The base needs a date like 2014-01-17 and a level like 74.43.") from None
    if given.level is not None and not 0 < given.level < math.inf:
        raise InputError(f"The base level must be above zero, not {level}.")
    return given


def _require_inputs(workspace: Workspace) -> None:
    loaded = {each.kind for each in deliveries.read(workspace) if each.is_active and each.rows}
    if "prices" not in loaded:
        raise InputError("No prices are loaded. The index needs a file of date, ticker and close.")
    if not loaded & {"universe", "constituents"}:
        raise InputError("Nothing says who the members are. Load a universe or a constituents file.")


def _input_errors(workspace: Workspace) -> InputError:
    with duckdb.connect(workspace.database, read_only=True) as connection:
        faults = connection.sql("select date, ticker, problem from xal_input_errors order by all").fetchall()
    lines = ["The share data cannot be used, and any earlier results stand.", *summary.findings(faults)]
    return InputError("\n".join(lines))
