"""Spark's tables, which lie in the workspace, and the decision whether the last build's can be trusted.

Parquet tables have no transactions, so a build that breaks off may leave a partition half written. A seal is
removed before each build and put back after it. Without one, the next build starts afresh in a new schema.
"""

import contextlib
import json
import shutil
import uuid
from dataclasses import dataclass
from pathlib import Path

from fareindex.build.plan import Plan
from fareindex.build.spark.settings import SCHEMA, Settings
from fareindex.errors import InputError
from fareindex.files import digest, sync, write_json
from fareindex.workspace.contract import STORED_COLUMNS

SEAL = "seal.json"
# Spark takes these in a path as a pattern or an escape, and its metastore as the end of the path.
UNSAFE_IN_PATHS = "*?[]{}\\:;%$"


@dataclass(frozen=True)
class Store:
    folder: Path
    # Every schema that this workspace ever has starts with this, and no other workspace's does.
    schema_prefix: str
    schema: str
    # What the tables depend on besides the data. When it changes, none of them can be kept.
    fingerprint: str

    @classmethod
    def open(cls, plan: Plan, settings: Settings) -> "Store":
        root = plan.workspace.root
        if unsafe := sorted(set(str(root)) & set(UNSAFE_IN_PATHS)):
            raise InputError(f"Spark cannot use {root}, because the path has {' and '.join(unsafe)} in it.")
        folder = root / "spark"
        # The metastore records absolute paths, so a copy of a workspace would write to the original's tables.
        prefix = f"fareindex_{digest(root)[:12]}"
        columns = [STORED_COLUMNS, {name: records.columns for name, records in plan.records.items()}]
        fingerprint = digest([root, settings.thrift_host, settings.thrift_port, plan.pricing_hash, columns])

        with contextlib.suppress(FileNotFoundError, ValueError, KeyError, TypeError):
            seal = json.loads((folder / SEAL).read_text(encoding="utf-8"))
            if seal["fingerprint"] == fingerprint:
                return cls(folder, prefix, seal["schema"], fingerprint)
        (folder / SEAL).unlink(missing_ok=True)
        shutil.rmtree(folder, ignore_errors=True)
        folder.mkdir(exist_ok=True)
        return cls(folder, prefix, f"{prefix}_{uuid.uuid4().hex[:8]}", fingerprint)

    @property
    def environment(self) -> dict[str, str]:
        return {SCHEMA: self.schema}

    @property
    def log(self) -> Path:
        return self.folder / "driver.log"

    @property
    def metastore(self) -> Path:
        """Named for the schema, since the driver of a killed build may still hold the one before."""
        return self.folder / f"{self.schema}_metastore"

    def location(self, schema: str) -> Path:
        return self.folder / schema

    def unseal(self) -> None:
        """Call this before the first write. A build that cannot even connect then costs no tables."""
        (self.folder / SEAL).unlink(missing_ok=True)
        sync(self.folder)

    def seal(self) -> None:
        write_json(self.folder / SEAL, {"fingerprint": self.fingerprint, "schema": self.schema})


def stamp(plan: Plan) -> str:
    """Stays the same while the next build is sure to find the tables and views that the last one left."""
    # A Thrift server keeps its own catalogue, and may have lost it.
    is_ours = not Settings.from_environment().thrift_host
    return (plan.workspace.root / "spark" / SEAL).read_text(encoding="utf-8") if is_ours else uuid.uuid4().hex
