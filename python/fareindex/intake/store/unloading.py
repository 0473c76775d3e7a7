"""Withdrawing a delivery from the calculation. It stays on record."""

import os
from dataclasses import replace
from pathlib import Path

from fareindex import files
from fareindex.errors import InputError, RefusedError
from fareindex.intake.store import bundles
from fareindex.intake.store.intake import location
from fareindex.intake.store.staging import Staging, staging
from fareindex.workspace import Workspace
from fareindex.workspace.contract import ECB_HISTORY
from fareindex.workspace.deliveries import Delivery


def unload(workspace: Workspace, target: str | Path, reason: str = "unloaded") -> Delivery:
    """Withdraw the delivery that `target` names: by its id, its path, its content, or its file's name."""
    with staging(workspace) as stage:
        if members := _members_named(stage, Path(target)):
            rows = bundles.take_out(stage, members, reason)
            stage.commit()
            return replace(
                stage.withdrawn[0], path=str(bundles.home_of([m.member.path for m in members])), rows=rows
            )
        named = _named([each for each in stage.log if each.kind != ECB_HISTORY], Path(target))
        active = [each for each in named if each.is_active]
        if not named:
            raise InputError(
                f"{target} was never loaded into {workspace.root}. See `fareindex export deliveries`."
            )
        if not active:
            raise InputError(f"{target} was withdrawn already, on {named[-1].withdrawn_at}.")
        if len(active) > 1:
            choices = [
                f"  {d.delivery_id}  loaded {d.loaded_at}, {d.rows:,} rows, from {d.path}" for d in active
            ]
            raise RefusedError(
                "\n".join([f"{target} names several deliveries. Give the id of one:", *choices])
            )
        stage.withdraw(active[0], reason)
        stage.commit()
        return stage.withdrawn[0]


def _members_named(stage: Staging, target: Path) -> list[bundles.Held]:
    """The bundled files in a folder, or the one with a path, content or name."""
    held, place = list(bundles.held(stage)), location(target)
    folder, ending = os.path.join(target.resolve(), ""), f"{os.sep}{target}"  # noqa: PTH118
    if not held or any(
        each.path == place and not bundles.is_bundle(stage.workspace, each) for each in stage.log
    ):
        return []
    sha256 = files.sha256(target) if target.is_file() else None
    in_folder = [each for each in held if each.member.path.startswith(folder)]
    named = (
        in_folder
        or [each for each in held if each.member.path == place]
        or [each for each in held if each.member.sha256 == sha256]
        or [each for each in held if not sha256 and each.member.path.endswith(ending)]
    )
    active = [each for each in named if each.bundle.is_active]
    if named and not active:
        raise InputError(f"{target} was withdrawn already, on {named[-1].bundle.withdrawn_at}.")
    if len(active) > 1 and not in_folder:
        # Of several files that had this path, the one that is there now.
        active = [each for each in active if each.member.sha256 == sha256]
        if len(active) != 1:
            raise RefusedError(
                f"{target} names several AIR files. Give the path of a copy of the one to withdraw."
            )
    return active


def _named(log: list[Delivery], target: Path) -> list[Delivery]:
    if found := [each for each in log if each.delivery_id == str(target) or each.path == location(target)]:
        return found
    if tables := [
        each for each in log if each.format == "DuckDB" and Path(each.path).parent == target.resolve()
    ]:
        return tables
    if target.is_file():
        sha256 = files.sha256(target)
        return [each for each in log if each.sha256 == sha256]
    return [each for each in log if Path(each.path).parts[-len(target.parts) :] == target.parts]
