"""Opening a report as a reader does: from a file, in headless Chromium."""

import csv
import io
from contextlib import contextmanager

import duckdb

from fareindex.workspace import results
from oversight.two_routes import reseal

DESKTOP, PHONE = 1280, 375


@contextmanager
def opened(browser, path, width, view=""):
    """On leaving, checks what must hold for any report."""
    page = browser.new_page(viewport={"width": width, "height": 800})
    page.set_default_timeout(120_000)
    faults, requests = [], set()
    page.on("console", lambda message: message.type == "error" and faults.append(message.text))
    page.on("pageerror", lambda error: faults.append(error.stack))
    page.on("request", lambda request: requests.add(request.url.partition("#")[0]))
    page.goto(path.as_uri() + view)
    page.wait_for_selector("body.ready")
    yield page
    assert (faults, {url for url in requests if not url.startswith("blob:")}) == ([], {path.as_uri()})
    assert page.evaluate("document.documentElement.scrollWidth") <= width
    charts = page.locator(".chart:not(.empty)").count()
    assert (page.locator(".xtitle").count(), page.locator(".ytitle").count()) == (charts, charts)
    page.close()


def choose(page, series):
    page.select_option("#series", series)
    page.wait_for_selector(f"[data-shown={series}]")


def visit(page, series, **choices):
    """Edit the address of an open page, which forgets every other choice."""
    view = "&".join(f"{key}={value}" for key, value in {"series": series, **choices}.items())
    page.evaluate("hash => { location.hash = hash; }", view)
    page.wait_for_function("view => String(drawn) === view", arg=view)


def text(page, selector):
    return " ".join(page.inner_text(selector).split())


def traces(page, chart):
    return page.evaluate("id => document.getElementById(id).data", chart)


def saved(page, selector):
    """The name and bytes of the file that a click saves."""
    with page.expect_download() as download:
        page.click(selector)
    return download.value.suggested_filename, download.value.path().read_bytes()


def saved_rows(page, selector):
    return list(csv.DictReader(io.StringIO(saved(page, selector)[1].decode("utf-8-sig"))))


def rewrite(workspace, table, query):
    """Replace a saved table by a query on its `rows`."""
    built = results.require(workspace)
    for path in (built.folder / table).rglob("*.parquet"):
        rows = duckdb.read_parquet(str(path), hive_partitioning=False).query("rows", query)
        duckdb.from_arrow(rows.to_arrow_table()).to_parquet(str(path))
    reseal(built)
