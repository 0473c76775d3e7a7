"""A hedge test, drawn on one HTML page that works offline."""

import base64
import hashlib
from importlib import resources
from pathlib import Path

import jinja2

from fareindex.errors import InputError
from fareindex.files import replacing
from fareindex.settlement import wording
from fareindex.settlement.hedging import HedgeTest
from fareindex.workspace import Workspace, destinations


def write_page(workspace: Workspace, test: HedgeTest, path: Path) -> Path:
    path = destinations.checked(workspace, path.expanduser())
    if path.exists() and test.file.exists() and path.samefile(test.file):
        raise InputError(f"{path} is the file of your figures. Draw the page somewhere else.")
    if path.suffix.lower() not in (".html", ".htm"):
        raise InputError(f"The page must be a file whose name ends in .html, and not {path}.")
    page = _render(test)
    with replacing(path) as draft:
        draft.write_text(page, encoding="utf-8", errors="replace", newline="")
    return path


def _render(test: HedgeTest) -> str:
    own = resources.files(__package__) / "static"
    files = resources.files("plotly") / "package_data" / "plotly.min.js", own / "hedge.js"
    scripts = {
        base64.b64encode(hashlib.sha256(text.encode()).digest()).decode(): text
        for text in (file.read_text(encoding="utf-8") for file in files)
    }
    environment = jinja2.Environment(autoescape=True, undefined=jinja2.StrictUndefined)
    environment.policies["json.dumps_kwargs"] = {"default": str}
    template = environment.from_string((own / "hedge.html").read_text(encoding="utf-8"))
    drawn = {
        name: value
        for name, value in test.as_dict().items()
        if name in ("currency", "hedge_ratio", "periods")
    }
    return template.render(test=test, wording=wording, drawn=drawn, scripts=scripts)
