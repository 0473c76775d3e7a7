"""The report: one HTML page that holds its own data, styles and charting library."""

import base64
import datetime as dt
import hashlib
from importlib import resources
from pathlib import Path
from typing import Any

import jinja2

from fareindex import __version__, sidf
from fareindex.explain import bases, changes
from fareindex.files import replacing
from fareindex.report import content
from fareindex.workspace import Workspace, destinations, results

# They share one scope, and the last starts the page.
SCRIPTS = (
    *("text", "data", "view", "downloads", "figures", "tables", "charts", "index_charts"),
    *("prices", "changes", "doubts", "page"),
)


def write_report(
    workspace: Workspace,
    path: Path | None = None,
    target: str = "duckdb",
    between: tuple[dt.date, dt.date] | None = None,
    base: str | None = None,
) -> Path:
    """Write the page for whichever families are built, by default to report.html in the workspace.

    With `between`, it also splits each series' change from the first of those flight dates to the second.
    With `base`, the price index is 100 in that period.
    """
    path = destinations.checked(workspace, path, destinations.REPORT)
    equity = results.current(workspace, "equity", target) or results.current(workspace, "equity")
    fares = (results.current if equity else results.require)(workspace, "fares", target)
    if base is not None:
        fares = bases.rebased(fares or results.require(workspace, "fares", target), base)
    page = render(content.gather(fares, equity, workspace, changes.between(*between) if between else None))
    with replacing(path) as draft:
        draft.write_text(page, encoding="utf-8", newline="")
    return path


def render(values: dict[str, Any]) -> str:
    own = resources.files(__name__) / "static"
    library = resources.files("plotly") / "package_data" / "plotly.min.js"
    files = (library, *(own / f"{name}.js" for name in SCRIPTS))
    scripts = [file.read_text(encoding="utf-8") for file in files]
    environment = jinja2.Environment(
        loader=jinja2.PackageLoader(__name__),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.policies["json.dumps_kwargs"] = {"default": str, "separators": (",", ":"), "allow_nan": False}
    environment.filters["number"] = lambda value, spec=",": "n/a" if value is None else format(value, spec)
    environment.filters["rounded"] = lambda value: sidf.rounded(value) or "n/a"
    return environment.get_template("page.html").render(
        **values,
        version=__version__,
        style=(own / "page.css").read_text(encoding="utf-8"),
        scripts=scripts,
        script_hashes=[base64.b64encode(hashlib.sha256(text.encode()).digest()).decode() for text in scripts],
    )
