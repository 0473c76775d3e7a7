"""What dbt's manifest says of a project, cut down to what a plan needs."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

ENGINES = ("duckdb", "spark")


@dataclass(frozen=True)
class Part:
    """A model or a macro."""

    code: str
    # A hash of what the code does. Its comments, layout and file are not in it.
    fingerprint: str
    vars: list[str]
    # Those of them that it reads for all flight dates alike.
    undated_vars: list[str]
    # The macros that it calls, each by the name that is the same for every engine.
    macros: list[str]


@dataclass(frozen=True)
class Model(Part):
    # The models and seeds that it reads.
    parents: list[str]
    materialized: str
    tags: list[str]
    meta: dict[str, Any]
    is_public: bool


@dataclass(frozen=True)
class Outline:
    models: dict[str, Model]
    macros: dict[str, Part]
    # The macros that start and finish each build.
    hooks: list[str]

    @classmethod
    def of(cls, record: dict[str, Any]) -> "Outline":
        return cls(
            {name: Model(**fields) for name, fields in record["models"].items()},
            {name: Part(**fields) for name, fields in record["macros"].items()},
            record["hooks"],
        )

    def upstream(self, names: Iterable[str]) -> dict[str, Model]:
        """These models, and every model that they read, directly or not."""
        found, waiting = {}, list(names)
        while waiting:
            if (name := waiting.pop()) in self.models and name not in found:
                found[name] = self.models[name]
                waiting += found[name].parents
        return dict(sorted(found.items()))

    def called(self, names: Iterable[str], engine: str) -> dict[str, Part]:
        """These macros and all that they call, as one engine runs them."""
        found, waiting = {}, list(names)
        while waiting:
            name = waiting.pop()
            for variants in (
                [name],
                [f"{engine}__{name}", f"default__{name}"],
                [f"materialization_{name}_{engine}", f"materialization_{name}_default"],
            ):
                variant = next((each for each in variants if each in self.macros), None)
                if variant and variant not in found:
                    found[variant] = self.macros[variant]
                    waiting += found[variant].macros
        return dict(sorted(found.items()))

    def behind(self, names: Iterable[str], engine: str, hooks: Iterable[str] = ()) -> dict[str, Part]:
        """All the code that gives these models their rows: models, macros and materializations."""
        models = self.upstream(names)
        used = [name for model in models.values() for name in (*model.macros, model.materialized)]
        return models | {f"{name}()": macro for name, macro in self.called([*used, *hooks], engine).items()}
