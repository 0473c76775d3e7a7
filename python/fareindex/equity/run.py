"""Loading share data and building the stock index: what `fareindex xal` does."""

import datetime as dt
import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from fareindex.build.project import Project
from fareindex.build.runner import build
from fareindex.equity import findings, restatements
from fareindex.errors import FareindexError, InputError
from fareindex.intake import store
from fareindex.progress import Progress, silent
from fareindex.workspace import Workspace, deliveries, results, settings
from fareindex.workspace import equity_base as base
from fareindex.workspace.equity_contract import EQUITY_KINDS

INPUT_TEST = "xal_input_is_usable"
DATE_VAR, LEVEL_VAR = "xal_base_date", "xal_base_level"
POSITIVE_VARS = ("xal_member_value_usd", "xal_tick_seconds", "xal_allowance_one_in", "xal_adr_one_in")


@dataclass(frozen=True)
class Run:
    results: results.Results
    restated: restatements.Restatement | None


def run(
    workspace_path: Path,
    inputs: Sequence[Path] = (),
    *,
    base_date: dt.date | None = None,
    base_level: float | None = None,
    dbt_vars: dict[str, Any] | None = None,
    seeds: Path | None = None,
    load_options: store.LoadOptions | None = None,
    progress: Progress = silent,
    loaded: Callable[[store.LoadReport], None] = lambda report: None,
) -> Run:
    """Load `inputs`, if any, and build. A base date or level that is not given stays as it last was."""
    dbt_vars = dict(dbt_vars or {})
    _check_vars(dbt_vars)
    date_var, level_var = dbt_vars.pop(DATE_VAR, None), dbt_vars.pop(LEVEL_VAR, None)
    given = _checked_base(base_date or date_var, level_var if base_level is None else base_level)
    if inputs:
        # Share files hold whole histories, so a changed one is a new version unless the user says otherwise.
        options = load_options or store.LoadOptions()
        options = options if options.append else replace(options, replace=True)
        loaded(store.load(workspace_path, inputs, options, progress, kinds=EQUITY_KINDS))

    workspace = Workspace.open(workspace_path)
    with workspace.lock():
        _require_inputs(workspace)
        dbt_vars = _over_settings(workspace, dbt_vars, given)
        before, saved = results.if_whole(workspace, "equity"), base.read(workspace)
        base.write(workspace, base.Base(given.date or saved.date, given.level or saved.level))
        try:
            built = build(workspace, "equity", dbt_vars=dbt_vars, seeds=seeds, progress=progress)
        except FareindexError as error:
            if before:
                base.write(workspace, saved)
            if INPUT_TEST in str(error):
                raise findings.input_error(workspace) from None
            raise
        return Run(built, restatements.record(workspace, before, built) if before else None)


def _over_settings(workspace: Workspace, dbt_vars: dict[str, Any], given: base.Base) -> dict[str, Any]:
    """This run's vars. A base in fareindex.yml wins over the one last given, but not over one given now."""
    remembered = settings.read(workspace).vars
    bases = {DATE_VAR: given.date, LEVEL_VAR: given.level}
    bases = {name: value or remembered[name] for name, value in bases.items() if name in remembered}
    _check_vars(remembered | dbt_vars)
    checked = _checked_base(bases.get(DATE_VAR), bases.get(LEVEL_VAR))
    as_vars = {DATE_VAR: checked.date and str(checked.date), LEVEL_VAR: checked.level}
    return dbt_vars | {name: value for name, value in as_vars.items() if value}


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
