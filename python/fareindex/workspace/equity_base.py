"""The base date and level. The workspace keeps them, so that later runs and a bare `dbt build` agree."""

import datetime as dt
import json
from dataclasses import asdict, dataclass

from fareindex.errors import FareindexError
from fareindex.files import write_json
from fareindex.workspace.layout import Workspace

FILE = "xal.json"


@dataclass(frozen=True)
class Base:
    """None leaves the value to the vars, which hold the index's own."""

    date: dt.date | None = None
    level: float | None = None


def read(workspace: Workspace) -> Base:
    path = workspace.root / FILE
    if not path.exists():
        return Base()
    try:
        saved = json.loads(path.read_text(encoding="utf-8"))
        date, level = saved["date"], saved["level"]
        return Base(dt.date.fromisoformat(date) if date else None, float(level) if level else None)
    except (ValueError, KeyError, TypeError):
        raise FareindexError(f"{path} is damaged. Delete it, and give the base again.") from None


def write(workspace: Workspace, base: Base) -> None:
    write_json(workspace.root / FILE, asdict(base))
