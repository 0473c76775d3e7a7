"""The seeds in force: the built-in ones, under the workspace's own, under those of a --seeds folder."""

import codecs
import csv
import io
from collections.abc import Iterator
from pathlib import Path

from fareindex.errors import InputError
from fareindex.workspace import settings
from fareindex.workspace.layout import Workspace

PACKAGE = Path(__file__).resolve().parents[1]
# The dbt project: the copy inside an installed package, or else the checkout.
PROJECT = PACKAGE / "dbt_project" if (PACKAGE / "dbt_project").is_dir() else PACKAGE.parents[1]

VALIDITY = ("valid_from", "valid_to")
# Columns that a seed has gained since it was released. A file that lacks one has it blank.
OPTIONAL_COLUMNS = {"markets": ("one_direction",), "spot_windows": VALIDITY}


def built_in(project: Path = PROJECT) -> dict[str, Path]:
    return {path.stem: path for path in sorted((project / "seeds").rglob("*.csv"))}


def supplied(
    workspace: Workspace | None = None, folder: Path | None = None, project: Path = PROJECT
) -> dict[str, Path]:
    """The user's own files, by the name of the seed that each replaces."""
    known = built_in(project)
    saved = settings.read(workspace).seeds_folder(workspace) if workspace else None
    found = {}
    for place in filter(None, (saved, folder)):
        paths = [path for path in sorted(place.rglob("*.csv")) if not path.name.startswith(".")]
        if not paths and place == folder:
            raise InputError(f"{place} holds no CSV file. The seeds are: {_listed(known)}.")
        for path in paths:
            if path.stem not in known:
                raise InputError(f"{path} replaces no seed. The seeds are: {_listed(known)}.")
            found[path.stem] = path.resolve()
    return found


def rows(name: str, workspace: Workspace | None = None, folder: Path | None = None) -> list[dict[str, str]]:
    """The rows of the seed in force, as trimmed text. A blank is the empty string."""
    path = supplied(workspace, folder).get(name) or built_in()[name]
    return [row for _, row in numbered_rows(path, columns(built_in()[name]))]


def columns(path: Path) -> list[str]:
    with path.open(encoding="utf-8-sig", newline="") as file:
        return next(csv.reader(file))


def numbered_rows(
    path: Path, wanted: list[str], with_others: bool = False
) -> Iterator[tuple[int, dict[str, str]]]:
    """Each row with its line number, also from a file that a spreadsheet has saved."""
    text = _decoded(path)
    first_line = text.lstrip().partition("\n")[0]
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=max(",;\t", key=first_line.count))
    try:
        filled = (cells for cells in ([cell.strip() for cell in line] for line in reader) if any(cells))
        header = [name.lower() for name in next(filled, [])]
        needed = [name for name in wanted if name not in OPTIONAL_COLUMNS.get(path.stem, ())]
        if missing := [name for name in needed if name not in header]:
            raise InputError(f"{path} lacks the column {missing[0]}. It needs: {', '.join(needed)}.")
        names = [*header, *wanted]
        places = {name: names.index(name) for name in (names if with_others else wanted)}
        for cells in filled:
            if any(cells[len(header) :]):
                raise InputError(f"{path}, line {reader.line_num}: it has more values than the header.")
            yield reader.line_num, {name: cells[i] if i < len(cells) else "" for name, i in places.items()}
    except csv.Error as error:
        raise InputError(f"{path}, line {reader.line_num}: {error}.") from None


def _decoded(path: Path) -> str:
    content = path.read_bytes()
    is_utf16 = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    try:
        return content.decode("utf-16" if is_utf16 else "utf-8-sig")
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        raise InputError(f"{path}, line {line}: this is not UTF-8. Save the file as CSV UTF-8.") from None


def _listed(known: dict[str, Path]) -> str:
    return ", ".join(path.name for path in known.values())
