"""The record of a build, build.json, which lists its files so that a lost one is never read as no rows."""

import json
import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from fareindex.files import digest, sha256, write_json
from fareindex.workspace import integrity
from fareindex.workspace.integrity import Damage, Seen

BUILD_FILE = "build.json"
METHOD_ARCHIVE = "method.zip"


def write(folder: Path, build: dict[str, Any], hashes: Mapping[str, str]) -> None:
    """Record the build with the files that its folder holds. `hashes` has those that are known already."""
    files = {
        # A table of one file is small, and is hashed at each reading. Those with a file a day are stamped.
        name: Seen(
            hashes.get(name) or sha256(folder / name),
            integrity.stamp(folder / name) if name.count("/") > 1 else "",
        )
        for name in (METHOD_ARCHIVE, *_parquet_files(folder))
    }
    record = build | {"files": files}
    write_json(folder / BUILD_FILE, record | {"seal": digest(record)})


def read(folder: Path) -> dict[str, Any] | Damage:
    """What `write` recorded. Earlier releases recorded no files and no seal."""
    try:
        record = json.loads((folder / BUILD_FILE).read_bytes())
        is_sealed = "seal" in record or "files" in record
        if record["tables"] and (not is_sealed or record.pop("seal") == digest(record)):
            return dict(record)
    except FileNotFoundError:
        return Damage(folder / BUILD_FILE, "is missing")
    except (ValueError, TypeError, KeyError):
        pass
    return Damage(folder / BUILD_FILE, "was cut short or altered")


def damage(folder: Path, record: dict[str, Any], trust_stamps: bool = True) -> list[Damage]:
    """How the folder differs from its record."""
    present = _parquet_files(folder)
    if "files" not in record:
        filled = {name.partition("/")[0] for name in present}
        needed = [name for name, table in record["tables"].items() if not table["partition_by"]]
        lost = [Damage(folder / name / "data.parquet", "is missing") for name in needed if name not in filled]
        return lost + [found for name in present for found in integrity.check_parquet(folder / name)]
    files = {name: Seen(*seen[: 1 + trust_stamps]) for name, seen in record["files"].items()}
    extra = [Damage(folder / name, "does not belong there") for name in present if name not in files]
    return integrity.check(folder, files)[1] + extra


def _parquet_files(folder: Path) -> list[str]:
    start = len(str(folder)) + 1
    paths = (f"{parent}/{name}" for parent, _, names in os.walk(folder) for name in names)
    return sorted(path[start:] for path in paths if path.endswith(".parquet"))
