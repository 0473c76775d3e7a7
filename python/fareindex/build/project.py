"""The dbt project's files, and the fingerprints that tell one method from another."""

import math
import shutil
import zipfile
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

import yaml

from fareindex import __version__
from fareindex.errors import InputError
from fareindex.files import digest, sha256

PACKAGE = Path(__file__).resolve().parents[1]
PARTS = ("dbt_project.yml", "selectors.yml", "macros", "models", "profiles", "seeds", "tests")
# The one rule that is computed outside the dbt project.
SOLVER = PACKAGE / "build" / "fits" / "cross_reference.py"


@dataclass(frozen=True)
class Project:
    root: Path

    @classmethod
    def built_in(cls) -> "Project":
        """The copy inside an installed package, or else the checkout."""
        packaged = PACKAGE / "dbt_project"
        return cls(packaged if packaged.is_dir() else PACKAGE.parents[1])

    @cached_property
    def hashes(self) -> dict[str, str]:
        """The SHA-256 of each file, by its path within the project."""
        paths = [path for part in PARTS for path in (self.root / part, *(self.root / part).rglob("*"))]
        return {
            path.relative_to(self.root).as_posix(): sha256(path)
            for path in sorted(paths)
            if path.suffix in {".sql", ".yml", ".csv", ".py", ".md"} and not path.name.startswith(".")
        }

    @property
    def seed_hashes(self) -> dict[str, str]:
        return {name: value for name, value in self.hashes.items() if name.endswith(".csv")}

    @property
    def code_version(self) -> str:
        """The release, and a hash of everything that computes, since a checkout may be edited."""
        code = {name: value for name, value in self.hashes.items() if not name.endswith((".csv", ".md"))}
        return f"{__version__}+{digest([code, sha256(SOLVER)])[:12]}"

    def resolve_vars(self, overrides: dict[str, Any]) -> dict[str, Any]:
        """Every var's value. A misspelt name is an error, since dbt would quietly use the default."""
        defaults = yaml.safe_load((self.root / "dbt_project.yml").read_text(encoding="utf-8"))["vars"]
        for name, value in overrides.items():
            if name not in defaults:
                raise InputError(f"There is no var named {name!r}. The vars are: {', '.join(defaults)}.")
            if isinstance(defaults[name], bool):
                if not isinstance(value, bool):
                    raise InputError(f"The var {name} must be true or false, not {value!r}.")
            elif isinstance(defaults[name], int | float) and not _is_amount(value):
                raise InputError(f"The var {name} must be a number, zero or more, not {value!r}.")
        return defaults | overrides

    def with_seeds(self, seeds: Path, folder: Path) -> "Project":
        """A copy in `folder` in which the CSV files under `seeds` replace the seeds of the same names."""
        places = {Path(name).name: name for name in self.seed_hashes}
        supplied = sorted(seeds.rglob("*.csv"))
        if not supplied:
            raise InputError(f"{seeds} holds no CSV file. The seeds are: {', '.join(places)}.")
        for path in supplied:
            if path.name not in places:
                raise InputError(f"{path} replaces no seed. The seeds are: {', '.join(places)}.")
        shutil.rmtree(folder, ignore_errors=True)
        for name in self.hashes:
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(self.root / name, folder / name)
        for path in supplied:
            shutil.copyfile(path, folder / places[path.name])
        return Project(folder)

    def archive(self, path: Path) -> None:
        """Keep the code and seeds of a calculation (§4.4). The same files give the same bytes."""
        members = {name: self.root / name for name in self.hashes} | {SOLVER.name: SOLVER}
        with zipfile.ZipFile(path, "w") as archive:
            for name, source in members.items():
                archive.writestr(zipfile.ZipInfo(name), source.read_bytes(), zipfile.ZIP_DEFLATED)


def _is_amount(value: Any) -> bool:
    # YAML reads 1e-6 as text.
    try:
        return not isinstance(value, bool) and 0 <= float(value) < math.inf
    except (TypeError, ValueError):
        return False
