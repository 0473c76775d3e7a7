"""How a build's method, which is its code, vars and seeds, differs from that of the last publication."""

import io
import zipfile
from dataclasses import dataclass, field
from pathlib import PurePosixPath
from typing import Any

import yaml

from fareindex.build.plan import EQUITY_VAR_PREFIX
from fareindex.workspace import Workspace
from fareindex.workspace.ledger import store
from fareindex.workspace.ledger.store import Entry
from fareindex.workspace.results import METHOD_ARCHIVE, Results

# The first release did not record which seeds were the user's. They are those that differ from its own,
# whose SHA-256 begin like this.
FIRST_SEEDS = {
    "airports.csv": "aa61e7d0e9607b3a",
    "bank_holidays.csv": "fa1859abef994a1a",
    "carriers.csv": "8136b16a4742c78a",
    "country_regions.csv": "9a0da93cb635d60a",
    "series.csv": "14a3607d4eb4f8e2",
    "spot_windows.csv": "4e76b2f2f8541693",
    "volume_thresholds.csv": "fcab31e9a8305916",
}


@dataclass(frozen=True)
class Method:
    code_version: str
    vars: dict[str, Any]
    seeds: dict[str, str]  # hashes, by file name
    own_vars: list[str]
    own_seeds: list[str]

    @classmethod
    def of_build(cls, results: Results) -> "Method":
        inputs = results.inputs
        return cls._of(inputs, inputs["seeds"], inputs, (results.folder / METHOD_ARCHIVE).read_bytes())

    @classmethod
    def of_publication(cls, workspace: Workspace, entry: Entry) -> "Method":
        record = entry.content["calculation"]
        archive = store.get_bytes(workspace, record["method"])
        return cls._of(record, record["seed_hashes"], entry.content, archive)

    @classmethod
    def _of(
        cls, record: dict[str, Any], hashes: dict[str, str], own: dict[str, Any], archive: bytes
    ) -> "Method":
        named = {PurePosixPath(path).name: value for path, value in hashes.items()}
        seeds = {name: value for name, value in named.items() if not name.startswith(EQUITY_VAR_PREFIX)}
        if "own_vars" in own:
            own_vars, own_seeds = own["own_vars"], own["own_seeds"]
        else:
            with zipfile.ZipFile(io.BytesIO(archive)) as files:
                defaults = yaml.safe_load(files.read("dbt_project.yml"))["vars"]
            own_vars = [name for name, value in record["vars"].items() if value != defaults.get(name)]
            own_seeds = [name for name, start in FIRST_SEEDS.items() if not seeds[name].startswith(start)]
        return cls(record["code_version"], record["vars"], seeds, sorted(own_vars), sorted(own_seeds))


@dataclass
class Changes:
    """Each is a few words that name one change, as the ledger records it."""

    # The user's own vars and seeds that the last publication had, and this build lacks.
    left_out: list[str] = field(default_factory=list)
    others: list[str] = field(default_factory=list)


def changes(workspace: Workspace, results: Results, entries: list[Entry]) -> Changes:
    found = Changes()
    if not (publications := store.of_kind(entries, "publication")):
        return found
    last, now = Method.of_publication(workspace, publications[-1]), Method.of_build(results)
    if last.code_version != now.code_version:
        found.others.append(f"the code, from {last.code_version} to {now.code_version}")
    # A var or seed that a release adds or drops is part of the change of code, unless the user sets it.
    for name, value in now.vars.items():
        if name in last.vars and value != last.vars[name]:
            if name in last.own_vars and name not in now.own_vars:
                found.left_out.append(f"the var {name}, which was {last.vars[name]} and is now {value}")
            else:
                found.others.append(f"the var {name}, from {last.vars[name]} to {value}")
        elif name not in last.vars and name in now.own_vars:
            found.others.append(f"the var {name}, set to {value}")
    for name, value in now.seeds.items():
        if value != last.seeds.get(name) and (name in last.seeds or name in now.own_seeds):
            is_left_out = name in last.own_seeds and name not in now.own_seeds
            (found.left_out if is_left_out else found.others).append(f"the seed {name}")
    return found
