"""`fareindex.yml`: the vars, seeds and as-of date that a workspace remembers."""

import datetime as dt
import shutil
import textwrap
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import yaml

from fareindex.errors import InputError
from fareindex.files import replacing
from fareindex.workspace.layout import Workspace

FILE = "fareindex.yml"
OWN_SEEDS = "seeds"
# The var that lists the changes of method, each with its first flight date under `from`.
CHANGES = "method_changes"
TEMPLATE = """\
# This workspace's method. Every fareindex command reads it, and so does a bare `dbt build`.
# Options override it for one run, and `fareindex run --save` writes it again.

# Values that replace the vars of the same names in dbt_project.yml.
vars:
{vars}
# A folder of CSV files that replace the built-in seeds of the same names. It is relative to this file.
seeds:{seeds}

# A fixed as-of date, such as 2021-04-09. Without one, each build is as of today, in UTC.
as_of:{as_of}
"""


@dataclass(frozen=True)
class Method:
    vars: dict[str, Any] = field(default_factory=dict)
    seeds: str | None = None
    as_of: dt.date | None = None

    def seeds_folder(self, workspace: Workspace) -> Path | None:
        return workspace.root / Path(self.seeds).expanduser() if self.seeds else None


def changes_in(dbt_vars: dict[str, Any]) -> list[dict[str, Any]]:
    """The changes of method in order of date, and with their dates as text."""
    try:
        changes = [
            change | {"from": str(dt.date.fromisoformat(str(change["from"])))}
            for change in dbt_vars.get(CHANGES) or []
        ]
    except (TypeError, KeyError, ValueError):
        example = "[{from: 2021-04-09, agreement_ratio: 1.5}]"
        raise InputError(f"The var {CHANGES} must be a list like {example}.") from None
    return sorted(changes, key=lambda change: change["from"])


def vars_on(dbt_vars: dict[str, Any], flight_date: dt.date) -> dict[str, Any]:
    due = (change for change in changes_in(dbt_vars) if change["from"] <= str(flight_date))
    return dbt_vars | {name: value for change in due for name, value in change.items()}


def read(workspace: Workspace) -> Method:
    path = workspace.root / FILE
    try:
        # Given bytes, the parser honours a byte-order mark.
        saved = yaml.safe_load(path.read_bytes()) or {}
    except FileNotFoundError:
        return Method()
    except (yaml.YAMLError, ValueError) as error:
        mark = getattr(error, "problem_mark", None)
        where = f"{path}, line {mark.line + 1}" if mark else path
        raise InputError(f"{where}: this is not YAML ({getattr(error, 'problem', error)}).") from None
    if not isinstance(saved, dict):
        raise InputError(f"{path} must hold the settings vars, seeds and as_of, each as `name: value`.")
    if unknown := saved.keys() - {"vars", "seeds", "as_of"}:
        raise InputError(f"{path} has no setting {min(map(str, unknown))!r}. It takes vars, seeds and as_of.")
    dbt_vars, seeds, as_of = saved.get("vars") or {}, saved.get("seeds"), saved.get("as_of")
    if not isinstance(dbt_vars, dict):
        raise InputError(f"{path}: vars must hold lines like `volume_threshold_scale: 0.01`.")
    try:
        method = Method(
            dbt_vars, str(seeds or "") or None, dt.date.fromisoformat(str(as_of)) if as_of else None
        )
    except ValueError:
        raise InputError(f"{path}: as_of must be a date like 2021-04-09, not {as_of!r}.") from None
    if (folder := method.seeds_folder(workspace)) and not folder.is_dir():
        raise InputError(f"{path} names the seeds folder {folder}, which does not exist.")
    return method


def write(workspace: Workspace, method: Method) -> Path:
    listed = textwrap.indent(yaml.safe_dump(method.vars, allow_unicode=True), "  ") if method.vars else ""
    seeds = yaml.safe_dump([method.seeds], allow_unicode=True, width=10_000)[1:-1] if method.seeds else ""
    text = TEMPLATE.format(vars=listed, seeds=seeds, as_of=f" {method.as_of}" if method.as_of else "")
    with replacing(workspace.root / FILE) as draft:
        draft.write_text(text, encoding="utf-8")
    return workspace.root / FILE


def own_seeds(workspace: Workspace) -> Path:
    """The folder of the workspace's own seeds, which is made and named in the file if there is none."""
    method = read(workspace)
    if folder := method.seeds_folder(workspace):
        return folder
    (workspace.root / OWN_SEEDS).mkdir(exist_ok=True)
    write(workspace, replace(method, seeds=OWN_SEEDS))
    return workspace.root / OWN_SEEDS


def save(workspace: Workspace, dbt_vars: dict[str, Any], seeds: Path | None, as_of: dt.date | None) -> Path:
    """Add one run's options to the file. Seeds are copied in, so that the workspace can be moved."""
    if seeds and (folder := own_seeds(workspace)).resolve() != seeds.resolve():
        for path in sorted(seeds.rglob("*.csv")):
            with replacing(next(folder.rglob(path.name), folder / path.name)) as draft:
                shutil.copyfile(path, draft)
    method, dbt_vars = read(workspace), dict(dbt_vars)
    as_of_var = dbt_vars.pop("as_of", None)
    return write(workspace, Method(method.vars | dbt_vars, method.seeds, as_of or as_of_var or method.as_of))
