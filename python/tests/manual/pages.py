"""The manual's pages, taken apart."""

import re
from pathlib import Path

ROOT = Path(__file__).resolve().parents[3]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
FENCE = re.compile(r"^```(\w*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)


def text(page):
    return (ROOT / page).read_text(encoding="utf-8")


def blocks(page):
    """Each fenced block, as its language and its lines."""
    return [(language, body.splitlines()) for language, body in FENCE.findall(text(page))]


def prose(page):
    return FENCE.sub("", text(page))


def tables(page):
    """Each table, as a list of rows keyed by its headings."""
    found = []
    for table in re.findall(r"(?:^\|.*\n)+", prose(page), re.MULTILINE):
        headings, _, *rows = (
            [cell.strip(" `") for cell in line.split("|")[1:-1]] for line in table.splitlines()
        )
        found.append([dict(zip(headings, row, strict=True)) for row in rows])
    return found
