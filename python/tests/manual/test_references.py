"""What the manual refers to exists: pages, headings, commands, options and names."""

import re

import click
import pytest

from fareindex.cli import main
from manual.pages import PAGES, ROOT, blocks, prose, text

each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)


def anchors(page):
    headings = re.findall(r"^#+ (.*)", prose(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@each_page
def test_links_lead_somewhere(page):
    def leads_somewhere(link):
        name, _, anchor = link.partition("#")
        target = page.parent / name if name else page
        return target.exists() and (not anchor or anchor in anchors(target))

    links = re.findall(r"\]\((?!https?:)([^)]+)\)", prose(page))
    assert [link for link in links if not leads_somewhere(link)] == []


def test_the_readme_lists_every_page():
    assert set(re.findall(r"\]\(docs/([\w-]+\.md)", text("README.md"))) == {page.name for page in PAGES[1:]}


@each_page
def test_commands_and_their_options_exist(page):
    code = re.findall(r"`([^`]+)`", prose(page))
    for language, lines in blocks(page):
        if language == "sh":
            code += "\n".join(lines).replace("\\\n", " ").splitlines()
    context = click.Context(main)
    for line in code:
        for call in re.findall(r"(?:^|[ /])fareindex ([a-z][^#|&;]*)", line):
            command, words = main, call.split()
            while isinstance(command, click.Group) and words:
                command = command.get_command(context, words.pop(0))
                assert command, line
            known = {name for option in command.params for name in option.opts + option.secondary_opts}
            assert {word for word in words if word.startswith("--")} <= known | {"--help"}, line


def test_the_methodology_names_real_models_vars_and_values():
    sources = [ROOT / "dbt_project.yml", *(ROOT / "models").rglob("*.sql"), *(ROOT / "tests").rglob("*.sql")]
    known = {word for path in sources for word in (path.stem, *re.findall(r"\w+", text(path)))}
    assert set(re.findall(r"`(\w+)`", prose("docs/methodology.md"))) - known == set()


def test_the_overview_links_to_real_models():
    linked = set(re.findall(r"model\.fareindex\.(\w+)", text("models/_overview.md")))
    assert linked and linked <= {path.stem for path in (ROOT / "models").rglob("*.*")}
