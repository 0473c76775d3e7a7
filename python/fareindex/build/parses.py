"""dbt's parse of a project, and the outline that comes from it, shared by all of a user's workspaces.

Both are kept in the user's cache, and in each workspace too, since a scheduled job's home may not last.
"""

import contextlib
import json
import os
import shutil
import subprocess
import sys
import tempfile
import time
import uuid
from collections.abc import Iterator
from importlib import metadata
from pathlib import Path

from fareindex.build.outline import Outline
from fareindex.errors import FareindexError
from fareindex.files import digest, sha256, sync
from fareindex.workspace.seeds import PROJECT

PARSE = "partial_parse.msgpack"
PARSED = ("dbt_project.yml", "macros", "models")
# Inside a workspace, the profile reads the same wherever that is, so dbt can use another workspace's parse.
ENVIRONMENT = {"FAREINDEX_WORKSPACE": "."}
UNUSED_SECONDS = 30 * 24 * 3600


def stamp(root: Path) -> str:
    """Changes with any byte of the files that an outline comes from."""
    files = [root / PARSED[0], *(path for part in PARSED[1:] for path in sorted((root / part).rglob("*.*")))]
    makers = [sha256(Path(__file__).with_name(name)) for name in ("manifest.py", "outline.py")]
    hashes = {
        path.relative_to(root): sha256(path) for path in files if path.suffix in (".sql", ".py", ".yml")
    }
    return digest([list(hashes.items()), makers])[:24]


def outline(root: Path, files_stamp: str, scratch: Path | None) -> Outline:
    """dbt is asked only if these files have not been seen before. `scratch` is a workspace's."""
    name = f"outline-{files_stamp}.json"
    folders = (scratch and scratch / "duckdb", shared_folder(root, "duckdb"))
    places = [folder / name for folder in folders if folder]
    for place in places:
        with contextlib.suppress(OSError, ValueError):
            return _spread(place, places)
    with tempfile.TemporaryDirectory() as temporary:
        _parse(root, (scratch or Path(temporary)) / "duckdb" / "target", found := Path(temporary, name))
        return _spread(found, places)


@contextlib.contextmanager
def sharing(root: Path, target: str, target_path: Path) -> Iterator[None]:
    """Lend dbt the latest parse of any workspace, and pass on a new one. dbt checks that it still applies."""
    shared, own = shared_folder(root, target) / PARSE, target_path / PARSE
    if _written(shared) > _written(own):
        _copy(shared, own)
    before = _written(own)
    yield
    if _written(own) != before or not _written(shared):
        _copy(own, shared)
        _forget_unused(shared.parents[1])


def project_options(root: Path, target: str, target_path: Path) -> list[str]:
    profiles = root / "profiles" if (root / "profiles").is_dir() else PROJECT / "profiles"
    options = {"project-dir": root, "profiles-dir": profiles, "target": target, "target-path": target_path}
    return [word for name, value in options.items() for word in (f"--{name}", str(value))]


def _spread(path: Path, places: list[Path]) -> Outline:
    found = Outline.of(json.loads(path.read_bytes()))
    for place in places:
        if not _written(place):
            _copy(path, place, instead_of="outline-*")
    return found


def _parse(root: Path, target_path: Path, outline_file: Path) -> None:
    command = [sys.executable, "-m", "fareindex.build.manifest", str(outline_file)]
    command += [*project_options(root, "duckdb", target_path), "--log-path", str(outline_file.parent)]
    # The settings of a dbt command that is under way are not meant for this one.
    inherited = {name: value for name, value in os.environ.items() if not name.startswith("DBT_")}
    own = {name: value for name, value in os.environ.items() if name.startswith("DBT_ENV_")}
    with sharing(root, "duckdb", target_path):
        done = subprocess.run(
            [*command, "--log-level", "none", "--log-level-file", "none"],
            cwd=outline_file.parent,
            env=inherited | own | ENVIRONMENT,
            capture_output=True,
            text=True,
        )
    if done.returncode:
        raise FareindexError(f"dbt cannot read the project in {root}.\n{done.stderr.strip()}")


def shared_folder(root: Path, target: str) -> Path:
    home = os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache")  # noqa: PTH111
    return Path(home, "fareindex", digest([root, target, metadata.version("dbt-core")])[:24])


def _written(path: Path) -> int:
    try:
        return path.stat().st_mtime_ns
    except OSError:
        return 0


def _copy(source: Path, path: Path, instead_of: str | None = None) -> None:
    """Other processes may be doing the same. A cache that cannot be read or written costs only time."""
    draft = path.with_name(f".{uuid.uuid4().hex}")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        for older in path.parent.glob(instead_of) if instead_of else ():
            older.unlink(missing_ok=True)
        shutil.copy2(source, draft)
        sync(draft)
        draft.replace(path)
    except OSError:
        with contextlib.suppress(OSError):
            draft.unlink()


def _forget_unused(cache: Path) -> None:
    with contextlib.suppress(OSError):
        for folder in cache.iterdir():
            if folder.stat().st_mtime < time.time() - UNUSED_SECONDS:
                shutil.rmtree(folder)
