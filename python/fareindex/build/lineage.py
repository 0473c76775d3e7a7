"""What each model is made from, read from the project's files, since dbt takes seconds to say."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

COMMENT = re.compile(r"\{#[\s\S]*?#\}|^\s*--.*$", re.MULTILINE)
MACRO_START = re.compile(r"(?=\{%-?\s*(?:macro|materialization)\s)")
REF = re.compile(r"""\bref\(\s*(?:["']fareindex["']\s*,\s*)?["'](\w+)["']""")
CALL = re.compile(r"(\w+)\(")
VAR = re.compile(r"""\bvar\(\s*["'](\w+)["']""")


@dataclass(frozen=True, eq=False)
class Part:
    """A model or a macro. Its code has no comments or layout, so that editing those changes nothing."""

    name: str
    path: Path
    code: str
    is_model: bool


@dataclass(frozen=True)
class Lineage:
    root: Path

    @cached_property
    def models(self) -> dict[str, Part]:
        paths = [path for path in sorted((self.root / "models").rglob("*")) if path.suffix in (".sql", ".py")]
        return {path.stem: Part(path.stem, path, _code(path), True) for path in paths}

    @cached_property
    def macros(self) -> dict[str, list[Part]]:
        """By the name that callers use, so each has its versions for every engine."""
        found: dict[str, list[Part]] = {}
        for path in sorted((self.root / "macros").rglob("*.sql")):
            for code in MACRO_START.split(_code(path))[1:]:
                name = re.findall(r"\w+", code)[1]
                found.setdefault(name.rpartition("__")[2], []).append(Part(name, path, code.strip(), False))
        return found

    def described_with(self, pattern: str) -> list[str]:
        """The models whose YAML has a match."""
        return [name for name, text in self._descriptions.items() if re.search(pattern, text)]

    def upstream(self, models: Iterable[str]) -> list[Part]:
        """These models, and every model and macro that they use, directly or not."""
        return self._reached([self.models[name] for name in models], through_models=True)

    def macros_of(self, model: str) -> list[Part]:
        """The macros that write a model's SQL, and that of the ephemeral models within it."""
        return [
            part for part in self._reached([self.models[model]], through_models=False) if not part.is_model
        ]

    def _reached(self, waiting: list[Part], through_models: bool) -> list[Part]:
        found = set()
        while waiting:
            if (part := waiting.pop()) not in found:
                found.add(part)
                waiting += [
                    used
                    for used in self._used_by(part)
                    if through_models or not used.is_model or "materialized='ephemeral'" in used.code
                ]
        return sorted(found, key=lambda part: (part.is_model, part.name))

    def reads(self, model: str, other: str) -> bool:
        return self.models[other] in self.upstream([model])

    @cached_property
    def _descriptions(self) -> dict[str, str]:
        beside = {name: part.path.with_suffix(".yml") for name, part in self.models.items()}
        return {name: path.read_text(encoding="utf-8") for name, path in beside.items() if path.exists()}

    @cached_property
    def _uses(self) -> dict[Part, list[Part]]:
        return {}

    def _used_by(self, part: Part) -> list[Part]:
        if part not in self._uses:
            models = [self.models[name] for name in refs([part]) if name in self.models]
            macros = [macro for name in set(CALL.findall(part.code)) for macro in self.macros.get(name, [])]
            self._uses[part] = models + macros
        return self._uses[part]


def refs(parts: Iterable[Part]) -> set[str]:
    return {name for part in parts for name in REF.findall(part.code)}


def vars_read(parts: Iterable[Part]) -> set[str]:
    return {name for part in parts for name in VAR.findall(part.code)}


def _code(path: Path) -> str:
    return " ".join(COMMENT.sub("", path.read_text(encoding="utf-8")).split())
