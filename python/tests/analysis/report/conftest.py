import shutil

import pytest
from playwright.sync_api import sync_playwright

from analysis.report import desk
from analysis.report.pages import DESKTOP, opened
from fareindex.workspace import Workspace


@pytest.fixture(scope="module")
def browser():
    path = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if not path:
        pytest.skip("needs Chromium on the PATH")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path)


@pytest.fixture(scope="session")
def desk_workspace(once, movers_workspace):
    """The workspace of desk.py, with its report."""
    return Workspace(once("desk", lambda folder: desk.build(movers_workspace, folder)) / "workspace")


@pytest.fixture(scope="module")
def page(browser, desk_workspace):
    """That report, open. Tests share it, so each starts with a `visit` if it needs a view."""
    with opened(browser, desk_workspace.root / "report.html", DESKTOP) as shared:
        yield shared
