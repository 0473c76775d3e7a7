"""Withdrawing a delivery from the calculation. It stays on record."""

from pathlib import Path

from fareindex import files
from fareindex.errors import InputError, RefusedError
from fareindex.intake.loading.intake import location
from fareindex.intake.loading.staging import staging
from fareindex.workspace import Workspace
from fareindex.workspace.contract import ECB_HISTORY
from fareindex.workspace.deliveries import Delivery


def unload(workspace: Workspace, target: str | Path, reason: str = "unloaded") -> Delivery:
    """Withdraw the delivery that `target` names: by its id, its path, its content, or its file's name."""
    with staging(workspace) as stage:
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


def _named(log: list[Delivery], target: Path) -> list[Delivery]:
    if found := [each for each in log if each.delivery_id == str(target) or each.path == location(target)]:
        return found
    if target.is_file():
        sha256 = files.sha256(target)
        return [each for each in log if each.sha256 == sha256]
    return [each for each in log if Path(each.path).parts[-len(target.parts) :] == target.parts]
