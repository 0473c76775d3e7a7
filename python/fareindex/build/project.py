"""The dbt project's files, and the fingerprints that tell one method from another."""

import difflib
import math
import zipfile
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

import yaml

from fareindex import __version__
from fareindex.build import lineage
from fareindex.build.lineage import Lineage, Part
from fareindex.errors import InputError
from fareindex.files import digest, sha256
from fareindex.workspace import seeds
from fareindex.workspace.seeds import PACKAGE, PROJECT

PARTS = ("dbt_project.yml", "selectors.yml", "macros", "models", "profiles", "seeds", "tests")
# The rules that are computed outside the dbt project.
SOLVERS = sorted((PACKAGE / "build" / "fits").glob("[a-z]*.py"))
# These say how a build goes about its work. They change no result, and are no part of the method.
BUILD_VARS = ("batch_rows", "patch_above_tickets", "spare_search_days")
# Parts of the method that the package reads, and no model.
PYTHON_VARS = ("as_of", "divisor_reversion_days", "sidf_title")
PYTHON_SEEDS = ("airport_names", "booking_letters")
# The kept rows lie downstream of this var's model, but read none of the columns that it sets.
STATUS_VAR = "volume_threshold_scale"


@dataclass(frozen=True)
class Project:
    root: Path
    # The user's files that replace seeds, by the seed's name.
    own_seeds: dict[str, Path] = field(default_factory=dict)

    @classmethod
    def built_in(cls) -> "Project":
        return cls(PROJECT)

    @cached_property
    def lineage(self) -> Lineage:
        return Lineage(self.root)

    @cached_property
    def parts(self) -> list[Part]:
        """The models and macros behind the public tables. A user's own only read those, and are left out."""
        return self.lineage.upstream(self.lineage.described_with(r"access: public[\s\S]*grain:"))

    @cached_property
    def seed_files(self) -> dict[str, Path]:
        """The file in force for each seed that fareindex reads, by the built-in file's relative path."""
        read = lineage.refs(self.parts)
        return {
            path.relative_to(self.root).as_posix(): self.own_seeds.get(name, path)
            for name, path in seeds.built_in(self.root).items()
            if name in read or name in PYTHON_SEEDS
        }

    @cached_property
    def seed_hashes(self) -> dict[str, str]:
        return {place: sha256(path) for place, path in self.seed_files.items()}

    @cached_property
    def code_version(self) -> str:
        """The release, and a hash of the models and their descriptions, since a checkout may be edited."""
        paths = {part.path for part in self.parts} | set((self.root / "macros" / "builds").glob("*.sql"))
        paths |= {path.with_suffix(".yml") for path in paths}
        hashes = [sha256(path) for path in [*sorted(paths), *SOLVERS] if path.exists()]
        return f"{__version__}+{digest(hashes)[:12]}"

    @cached_property
    def defaults(self) -> dict[str, Any]:
        text = (self.root / "dbt_project.yml").read_text(encoding="utf-8")
        return yaml.load(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))["vars"]

    @cached_property
    def method_vars(self) -> set[str]:
        """The names of the vars that can change a result."""
        read = lineage.vars_read(self.parts)
        return (self.defaults.keys() & {*read, *PYTHON_VARS}) - {*BUILD_VARS}

    @cached_property
    def analysis_models(self) -> list[str]:
        """The models that keep or save rows for each day, and can be made again without pricing anything."""
        saved = self.lineage.described_with("saved_by:")
        by_day = [part.name for part in self.parts if _is_incremental(part) or part.name in saved]
        return [
            name
            for name in by_day
            if not _is_incremental(self.lineage.models[name]) or self.lineage.reads(name, "restated_days")
        ]

    def pricing_hash(self, values: dict[str, Any]) -> str:
        """A hash of the code and vars behind the kept tickets and prices. A change makes all again."""
        kept = [p.name for p in self.parts if _is_incremental(p) and p.name not in self.analysis_models]
        return digest([self._hash(kept, values), sha256(PACKAGE / "build" / "fits" / "cross_reference.py")])

    def analysis_hash(self, values: dict[str, Any]) -> str:
        return self._hash(self.analysis_models, values)

    def _hash(self, models: list[str], values: dict[str, Any]) -> str:
        parts = self.lineage.upstream(models)
        names = lineage.vars_read(parts) - {STATUS_VAR, *BUILD_VARS}
        return digest([[part.code for part in parts], {name: values.get(name) for name in names}])

    def resolve_vars(self, overrides: dict[str, Any], *, allow_others: bool = False) -> dict[str, Any]:
        """Every var's value. A misspelt name is an error, since dbt would quietly use the default.

        A name that the user's own models read is welcome. With `allow_others`, so is any that is unlike ours.
        """
        defaults = self.defaults
        for name, value in overrides.items():
            if name in defaults:
                if name in self.method_vars or name in BUILD_VARS:
                    _check_var(name, value, defaults[name])
            elif name not in lineage.vars_read(self.lineage.models.values()):
                if near := difflib.get_close_matches(str(name), defaults, n=1, cutoff=0.85):
                    raise InputError(f"There is no var named {name!r}. Did you mean {near[0]}?")
                if not allow_others:
                    raise InputError(f"There is no var named {name!r}. The vars are: {', '.join(defaults)}.")
        return defaults | overrides

    def archive(self, path: Path) -> None:
        """Keep the code and seeds of a calculation (§4.4). The same files give the same bytes."""
        paths = [path for part in PARTS for path in (self.root / part, *(self.root / part).rglob("*"))]
        members = {
            path.relative_to(self.root).as_posix(): path
            for path in sorted(paths)
            if path.suffix in {".sql", ".yml", ".csv", ".py", ".md"} and not path.name.startswith(".")
        }
        members |= self.seed_files | {f"fits/{solver.name}": solver for solver in SOLVERS}
        with zipfile.ZipFile(path, "w") as archive:
            for name, source in members.items():
                archive.writestr(zipfile.ZipInfo(name), source.read_bytes(), zipfile.ZIP_DEFLATED, 1)


def _is_incremental(part: Part) -> bool:
    return part.is_model and "materialized='incremental'" in part.code


def _check_var(name: str, value: Any, default: Any) -> None:
    if isinstance(default, bool):
        if not isinstance(value, bool):
            raise InputError(f"The var {name} must be true or false, not {value!r}.")
    elif isinstance(default, int | float) and not _is_amount(value):
        raise InputError(f"The var {name} must be a number, zero or more, not {value!r}.")
    elif isinstance(default, list) and not (
        isinstance(value, list) and value and all(map(_is_amount, value))
    ):
        raise InputError(f"The var {name} must be a list of numbers, like {default}, not {value!r}.")


def _is_amount(value: Any) -> bool:
    # YAML reads 1e-6 as text.
    try:
        return not isinstance(value, bool) and 0 <= float(value) < math.inf
    except (TypeError, ValueError):
        return False
