"""What programs can depend on: commands and flags, vars, seeds' columns, public tables, and functions.

To record a release, run this with that release's `python` folder on PYTHONPATH, and keep what it prints as
COMMIT/surface.json.
"""

import importlib
import inspect
import json
from pathlib import Path

import click
import yaml

import fareindex
from fareindex.cli import main

ROOT = Path(fareindex.__file__).parents[2]
# The modules that the manual or the dbt profile names, and what is used of each.
MODULES = {
    "fareindex.engine.dbt_plugin": ["Plugin"],
    "fareindex.sidf": ["file_name", "read", "rounded"],
    "fareindex.synthetic.market": ["write_market", "write_newcomer"],
}


def surface():
    """By kind of thing and then by its name, the names within it."""
    return {
        "commands": dict(commands(main)),
        "vars": {"dbt_project.yml": sorted(read_yaml(ROOT / "dbt_project.yml")["vars"])},
        "seeds": {
            path.stem: path.read_text(encoding="utf-8").partition("\n")[0].split(",")
            for path in sorted(ROOT.glob("seeds/**/*.csv"))
        },
        "tables": dict(tables()),
        "python": {name: list(inspect.signature(function).parameters) for name, function in functions()},
    }


def commands(group, prefix=""):
    context = click.Context(group)
    for name in group.list_commands(context):
        command = group.get_command(context, name)
        options = [each for each in command.params if isinstance(each, click.Option)]
        yield prefix + name, sorted(flag for each in options for flag in (*each.opts, *each.secondary_opts))
        if isinstance(command, click.Group):
            yield from commands(command, f"{prefix}{name} ")


def tables():
    for path in sorted(ROOT.glob("models/**/*.yml")):
        for model in read_yaml(path).get("models", []):
            if model.get("config", {}).get("access") == "public":
                yield model["name"], [column["name"] for column in model["columns"]]


def functions():
    for name in ("open_workspace", "read_sidf"):
        yield name, getattr(fareindex, name)
    for name, method in inspect.getmembers(fareindex.WorkspaceReader, inspect.isfunction):
        if not name.startswith("_"):
            yield f"WorkspaceReader.{name}", method
    for module, names in MODULES.items():
        for name in names:
            yield f"{module}.{name}", getattr(importlib.import_module(module), name)


def read_yaml(path):
    return yaml.load(path.read_bytes(), getattr(yaml, "CSafeLoader", yaml.SafeLoader))


if __name__ == "__main__":
    kinds = [
        f' "{kind}": {{\n'
        + ",\n".join(f'  "{name}": {json.dumps(each)}' for name, each in things.items())
        + "\n }"
        for kind, things in surface().items()
    ]
    print("{\n" + ",\n".join(kinds) + "\n}")
