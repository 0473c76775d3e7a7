"""Having dbt parse a project, and taking its outline from the manifest.

`python -m fareindex.build.manifest OUTLINE DBT_OPTIONS...` does so, in a process of its own, since a caller
may be in the middle of a dbt command.
"""

import ast
import gc
import re
import sys
from dataclasses import asdict
from pathlib import Path
from typing import Any

from dbt.cli.main import dbtRunner
from dbt_common.clients.jinja import get_environment

from fareindex.build.outline import ENGINES, Model, Outline, Part
from fareindex.files import digest, write_json

PROJECT_NAME = "fareindex"
VARIANT = re.compile(rf"^(?:default|{'|'.join(ENGINES)})__")
SQL_TOKEN = re.compile(r"""--[^\n]*|/\*.*?\*/|('(?:[^']|'')*'|"[^"]*"|\w+|[<>=!|:]+|\S)""", re.DOTALL)


def outline(manifest: Any) -> Outline:
    def ours(members: dict[str, Any]) -> list[Any]:
        return [member for member in members.values() if member.package_name == PROJECT_NAME]

    nodes = ours(manifest.nodes)
    return Outline(
        {node.name: _model(node, manifest) for node in nodes if node.resource_type == "model"},
        {macro.name: _part(macro, macro.macro_sql) for macro in ours(manifest.macros)},
        sorted(name for node in nodes if node.resource_type == "operation" for name in _called(node)),
    )


def _model(node: Any, manifest: Any) -> Model:
    part, config = _part(node, node.raw_code), node.config
    columns = [(column.name, column.data_type) for column in node.columns.values()]
    stored_as = [config.materialized, config.get("partition_by"), config.meta]
    fingerprint = digest([part.fingerprint, stored_as, columns if config.contract.enforced else None])
    return Model(
        **asdict(part) | {"fingerprint": fingerprint},
        parents=sorted(manifest.nodes[each].name for each in node.depends_on.nodes if each in manifest.nodes),
        materialized=config.materialized,
        tags=sorted(node.tags),
        meta=config.meta,
        is_public=node.access == "public",
    )


def _part(member: Any, code: str) -> Part:
    if getattr(member, "language", "sql") == "python":
        return Part(code, digest(_python_statements(code)), [], [], [])
    jinja, sql = _tokens(code)
    # The manifest does not list the vars that a node reads.
    calls = [
        (call, name[1:-1])
        for call, bracket, name in zip(jinja, jinja[1:], jinja[2:], strict=False)
        if call in ("var", "dated_var") and bracket == "(" and name[0] in "'\""
    ]
    names, undated = {name for _, name in calls}, {name for call, name in calls if call == "var"}
    return Part(code, digest([jinja, sql]), sorted(names), sorted(undated), _called(member))


def _called(member: Any) -> list[str]:
    ids = (each.split(".") for each in member.depends_on.macros)
    return sorted({VARIANT.sub("", name) for _, package, name in ids if package == PROJECT_NAME})


def _tokens(code: str) -> tuple[list[str], list[str]]:
    """The words of a template's Jinja, and of its SQL, without comments or layout."""
    jinja: list[str] = []
    text: list[str] = []
    for _, kind, value in get_environment().lex(code):
        if kind == "data":
            text.append(value)
        elif kind in ("variable_begin", "block_begin"):
            text.append(f"_{len(jinja)}_")
        elif kind not in ("whitespace", "variable_end", "block_end") and not kind.startswith("comment"):
            jinja.append(value)
    return jinja, [word for word in SQL_TOKEN.findall("".join(text)) if word]


def _python_statements(code: str) -> str:
    tree = ast.parse(code)
    for node in ast.walk(tree):
        if isinstance(node, ast.Module | ast.ClassDef | ast.FunctionDef) and ast.get_docstring(node):
            del node.body[0]
    return ast.unparse(tree)


def main(path: str, *options: str) -> None:
    gc.disable()
    parsed = dbtRunner().invoke(["parse", "--no-write-json", *options])
    if not parsed.success:
        sys.exit(str(parsed.exception))
    write_json(Path(path), asdict(outline(parsed.result)))


if __name__ == "__main__":
    main(*sys.argv[1:])
