"""The lineage site: dbt's documentation as one page, which may be passed on, so it holds no local path."""

import json
import re
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

from fareindex.build.runner import make_plan
from fareindex.files import replacing
from fareindex.progress import Progress
from fareindex.workspace import Workspace, destinations, results


def write_lineage(workspace: Workspace, path: Path | None, progress: Progress) -> Path:
    """Write the site, by default to lineage.html in the workspace."""
    # dbt takes seconds to import.
    from fareindex.build.invocation import invoke

    path = destinations.checked(workspace, path, destinations.LINEAGE)
    with workspace.lock():
        last = results.current(workspace)
        own_vars = {n: last.inputs["vars"][n] for n in last.inputs.get("own_vars", [])} if last else {}
        plan = make_plan(workspace, dbt_vars=own_vars)
        progress("Documenting with dbt ...")
        invoke(plan, ["docs", "generate"], progress)
        places = {Path(sys.prefix): "PYTHON", plan.project.root: ".", workspace.root: "WORKSPACE"}
        site = _site(workspace.scratch / plan.target / "target", _relative(places))
        with replacing(path) as draft:
            draft.write_text(site, encoding="utf-8")
    return path


def _site(target: Path, relative: Callable[[str], str]) -> str:
    """What dbt's --static makes: its page, with the manifest and the catalog in place of two markers."""
    artifacts = {name: json.loads((target / f"{name}.json").read_bytes()) for name in ("manifest", "catalog")}
    _describe_added_columns(**artifacts)
    page = (target / "index.html").read_text(encoding="utf-8")
    for name, artifact in artifacts.items():
        text = json.dumps(_each_text(artifact, relative), separators=(",", ":")).replace("<", "\\u003c")
        (target / f"{name}.json").write_text(text, encoding="utf-8")
        page = page.replace(f'"{name.upper()}.JSON INLINE DATA"', text)
    return page


def _describe_added_columns(manifest: dict[str, Any], catalog: dict[str, Any]) -> None:
    """A workspace adds `delivery_id` to its inputs. They cannot declare it: a package's users have none."""
    for key, source in catalog["sources"].items():
        declared = manifest["sources"][key]["columns"]
        for name in source["columns"].keys() - declared.keys():
            if block := manifest["docs"].get(f"doc.fareindex.{name}"):
                declared[name] = {
                    "name": name,
                    "description": block["block_contents"],
                    "meta": {},
                    "tags": [],
                }


def _relative(places: dict[Path, str]) -> Callable[[str], str]:
    """Puts each folder's stand-in for it, wherever a path starts with it. The innermost folder wins."""
    # SQL doubles an apostrophe.
    names = {
        form: name for path, name in places.items() for form in (str(path), str(path).replace("'", "''"))
    }
    folders = "|".join(map(re.escape, sorted(names, key=len, reverse=True)))
    pattern = re.compile(rf"(?<![\w.!/-])({folders})(?![\w.-])")
    return lambda text: pattern.sub(lambda found: names[found[1]], text) if "/" in text else text


def _each_text(value: Any, change: Callable[[str], str]) -> Any:
    if isinstance(value, dict):
        return {change(key): _each_text(each, change) for key, each in value.items()}
    if isinstance(value, list):
        return [_each_text(each, change) for each in value]
    return change(value) if isinstance(value, str) else value
