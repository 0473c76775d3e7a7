"""The dbt project's files, and the fingerprints that tell one method from another."""

import difflib
import math
import zipfile
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

import yaml

from fareindex import __version__
from fareindex.build import parses
from fareindex.build.outline import Model, Outline, Part
from fareindex.errors import InputError
from fareindex.files import digest, sha256
from fareindex.workspace import seeds, settings
from fareindex.workspace.seeds import PROJECT

# The profiles are no part of a method, and may hold a password.
METHOD_PARTS = ("dbt_project.yml", "selectors.yml", "macros", "models", "seeds", "tests")
PARTS = (*METHOD_PARTS, "profiles")
# These say how a build goes about its work. They change no result, and are no part of the method.
BUILD_VARS = ("batch_rows", "patch_above_tickets", "spare_search_days", "whole_date_share")
# Parts of the method that the package reads, and no model.
PYTHON_VARS = ("as_of", "divisor_reversion_days", "hedge_few_changes", "hedge_min_changes", "sidf_title")
# No model reads these. They are accepted because earlier releases had them.
RETIRED_VARS = ("doubt_span_chance", "doubt_span_share", "doubt_trickle_share")
PYTHON_SEEDS = ("airport_names", "booking_letters")
# The kept rows lie downstream of this var's model, but read none of the columns that it sets.
STATUS_VAR = "volume_threshold_scale"
# Rows that are redone for these can be made again without pricing anything.
ANALYSIS_SCOPES = ("restated_days", "due_comparisons", "judged_days")


@dataclass(frozen=True)
class Project:
    root: Path
    # The user's files that replace seeds, by the seed's name.
    own_seeds: dict[str, Path] = field(default_factory=dict)
    # A workspace's scratch folder, which keeps the outline too.
    scratch: Path | None = None

    @classmethod
    def built_in(cls) -> "Project":
        return cls(PROJECT)

    @cached_property
    def stamp(self) -> str:
        return parses.stamp(self.root)

    @cached_property
    def outline(self) -> Outline:
        return parses.outline(self.root, self.stamp, self.scratch)

    @cached_property
    def models(self) -> dict[str, Model]:
        """The models behind the public tables. A user's own only read those, and are left out."""
        models = self.outline.models
        return self.outline.upstream(name for name, m in models.items() if m.is_public and "grain" in m.meta)

    @cached_property
    def seed_files(self) -> dict[str, Path]:
        """The file in force for each seed that fareindex reads, by the built-in file's relative path."""
        read = {parent for model in self.models.values() for parent in model.parents}
        return {
            path.relative_to(self.root).as_posix(): self.own_seeds.get(name, path)
            for name, path in seeds.built_in(self.root).items()
            if name in read or name in PYTHON_SEEDS
        }

    @cached_property
    def seed_hashes(self) -> dict[str, str]:
        return {place: sha256(path) for place, path in self.seed_files.items()}

    def code_version(self, engine: str) -> str:
        """The release, and a hash of the code that this engine runs, since a checkout may be edited."""
        parts = self.outline.behind(self.models, engine, self.outline.hooks)
        return f"{__version__}+{digest(_fingerprints(parts))[:12]}"

    @cached_property
    def defaults(self) -> dict[str, Any]:
        text = (self.root / "dbt_project.yml").read_text(encoding="utf-8")
        return yaml.load(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))["vars"]

    @cached_property
    def method_vars(self) -> set[str]:
        """The names of the vars that can change a result."""
        read = _vars_read(self.outline.behind(self.models, "duckdb"))
        return (self.defaults.keys() & {*read, *PYTHON_VARS, *RETIRED_VARS}) - {*BUILD_VARS}

    @cached_property
    def datable_vars(self) -> set[str]:
        """The vars that can change from a flight date on, since every model reads them by date."""
        parts = self.outline.behind(self.outline.models, "duckdb")
        return _vars_read(parts) - {name for part in parts.values() for name in part.undated_vars}

    @cached_property
    def analysis_models(self) -> list[str]:
        """The models that keep or save rows for each day, and can be made again without pricing anything."""
        return [
            name
            for name, model in self.models.items()
            if model.meta.get("redone_for") in ANALYSIS_SCOPES
            or ("saved_by" in model.meta and model.materialized != "incremental")
        ]

    def pricing_hash(self, values: dict[str, Any], engine: str) -> str:
        """A hash of the code and vars behind the kept tickets and prices. A change makes all again."""
        kept = {name for name, model in self.models.items() if model.materialized == "incremental"}
        return self._hash(kept - {*self.analysis_models}, values, engine)

    def analysis_hash(self, values: dict[str, Any], engine: str) -> str:
        return self._hash(self.analysis_models, values, engine)

    def _hash(self, models: Iterable[str], values: dict[str, Any], engine: str) -> str:
        parts = self.outline.behind(models, engine)
        names = _vars_read(parts) - {STATUS_VAR, *BUILD_VARS}
        return digest([_fingerprints(parts), {name: values.get(name) for name in names}])

    def resolve_vars(self, overrides: dict[str, Any], *, allow_others: bool = False) -> dict[str, Any]:
        """Every var's value. A misspelt name is an error, since dbt would quietly use the default.

        A name that the user's own models read is welcome. With `allow_others`, so is any that is unlike ours.
        """
        defaults = self.defaults
        for name, value in overrides.items():
            if name == settings.CHANGES:
                self._check_changes(value)
            elif name in defaults:
                # A var of the user's own, in an edited checkout, may be whatever they like.
                if (fault := _fault(value, defaults[name])) and name in (*self.method_vars, *BUILD_VARS):
                    raise InputError(f"The var {name} must be {fault}, not {value!r}.")
            elif name not in _vars_read(self.outline.models):
                if near := difflib.get_close_matches(str(name), defaults, n=1, cutoff=0.85):
                    raise InputError(f"There is no var named {name!r}. Did you mean {near[0]}?")
                if not allow_others:
                    raise InputError(f"There is no var named {name!r}. The vars are: {', '.join(defaults)}.")
        return defaults | overrides

    def _check_changes(self, changes: Any) -> None:
        for change in settings.changes_in({settings.CHANGES: changes}):
            values = {name: value for name, value in change.items() if name != "from"}
            self.resolve_vars(values)
            if fixed := values.keys() - self.datable_vars:
                raise InputError(
                    f"The var {min(fixed)} applies to all flight dates alike. "
                    f"These can change from a date on: {', '.join(sorted(self.datable_vars))}."
                )

    def archive(self, path: Path) -> None:
        """Keep the code and seeds of a calculation (§4.4). The same files give the same bytes."""
        paths = [path for part in METHOD_PARTS for path in (self.root / part, *(self.root / part).rglob("*"))]
        members = {
            path.relative_to(self.root).as_posix(): path
            for path in sorted(paths)
            if path.suffix in {".sql", ".yml", ".csv", ".py", ".md"} and not path.name.startswith(".")
        }
        members |= self.seed_files
        with zipfile.ZipFile(path, "w") as archive:
            for name, source in members.items():
                archive.writestr(zipfile.ZipInfo(name), source.read_bytes(), zipfile.ZIP_DEFLATED, 1)


def _fingerprints(parts: Mapping[str, Part]) -> dict[str, str]:
    return {name: part.fingerprint for name, part in parts.items()}


def _vars_read(parts: Mapping[str, Part]) -> set[str]:
    return {name for part in parts.values() for name in part.vars}


def _fault(value: Any, default: Any) -> str | None:
    """What the value must be, if it is not of the default's kind."""
    if isinstance(default, bool):
        return None if isinstance(value, bool) else "true or false"
    if isinstance(default, int | float):
        return None if _is_amount(value) else "a number, zero or more"
    if isinstance(default, list) and not (isinstance(value, list) and value and all(map(_is_amount, value))):
        return f"a list of numbers, like {default}"
    return None


def _is_amount(value: Any) -> bool:
    # YAML reads 1e-6 as text.
    try:
        return not isinstance(value, bool) and 0 <= float(value) < math.inf
    except (TypeError, ValueError):
        return False
