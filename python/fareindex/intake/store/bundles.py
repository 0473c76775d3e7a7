"""Storing many small AIR files as one delivery, from which any of them can still be taken out.

Beside its data, a bundle keeps a list of its members: each file's path and hash, and the rows that it gave.
A delivery is never changed, so taking members out withdraws the bundle and stores the others as a new one.
"""

import datetime as dt
import json
import os
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

import pyarrow as pa
import pyarrow.parquet as pq

from fareindex import files
from fareindex.errors import FareindexError
from fareindex.intake.convert.conversion import Converted, convert_table, opened
from fareindex.intake.meaning.received import RECEIVED_ON
from fareindex.intake.settings import Mapping, Settings
from fareindex.intake.store.staging import Staging
from fareindex.intake.table import Row, Source
from fareindex.intake.vendors.ticket_files import air
from fareindex.intake.vendors.ticket_files.rows import table_of
from fareindex.workspace import Workspace
from fareindex.workspace.deliveries import Delivery

MEMBERS = "members.parquet"


class Member(NamedTuple):
    path: str
    sha256: str
    digest: str  # of its rows and constants
    has_bad_rows: bool  # or rows that a sale may yet displace, so that each load reads it again
    rows: str = ""  # as JSON
    constants: str = ""  # those of a mapping file, as JSON

    @classmethod
    def of(cls, path: str, sha256: str, rows: list[Row], settings: Settings) -> "Member":
        texts = json.dumps(rows), json.dumps(settings.mapping.for_kind("tickets").constants, sort_keys=True)
        return cls(path, sha256, files.digest(texts)[:16], any(problem for _, problem, _ in rows), *texts)


@dataclass(frozen=True, eq=False)
class Held:
    """A member, without its rows, and the bundle that holds it."""

    bundle: Delivery
    member: Member


def is_bundle(workspace: Workspace, delivery: Delivery) -> bool:
    return delivery.format.startswith(air.NAME) and _list_of(workspace, delivery).exists()


def held(stage: Staging) -> Iterator[Held]:
    """The members of all bundles, withdrawn ones too, in the order of loading."""
    for delivery in stage.log:
        if is_bundle(stage.workspace, delivery):
            yield from (Held(delivery, each) for each in _members(stage, delivery, Member._fields[:4]))


def home_of(paths: Sequence[str]) -> Path:
    """What a bundle is logged as: its one file, or the folder that holds them all."""
    return Path(os.path.commonpath(paths))


def convert(source: Source, members: Sequence[Member], percent: float) -> Converted:
    """Write the members' rows, and their list, beside the source's scratch folder."""
    home = home_of([member.path for member in members])

    def rows() -> Iterator[Row]:
        for member in members:
            for line, problem, cells in json.loads(member.rows):
                if problem and len(members) > 1:
                    problem = f"in {Path(member.path).relative_to(home)}, {problem}"
                yield line, problem, cells

    format = air.NAME + (f", {len(members):,} files" if len(members) > 1 else "")
    result = convert_table(source, table_of(source, format, rows(), air.UNIT), percent)
    with (source.scratch.parent / MEMBERS).open("wb") as file:
        pq.write_table(pa.table(list(zip(*members, strict=True)), Member._fields), file, compression="zstd")
    return result


def add(
    stage: Staging, members: Sequence[Member], result: Converted, settings: dict[str, str], folder: Path
) -> None:
    hashes = [member.sha256 for member in members]
    sha256 = hashes[0] if len(hashes) == 1 else files.digest(hashes)
    path = home_of([member.path for member in members])
    stage.add(replace(stage.delivery(str(path), sha256, result), settings=settings), folder)


def take_out(stage: Staging, leaving: Collection[Held], reason: str) -> int:
    """Withdraw these members, keep the others of their bundles, and say how many rows went."""
    rows = 0
    for bundle in {each.bundle.delivery_id: each.bundle for each in leaving}.values():
        paths = {each.member.path for each in leaving if each.bundle is bundle}
        stage.withdraw(bundle, reason)
        rows += bundle.rows
        if others := [each for each in _members(stage, bundle, Member._fields) if each.path not in paths]:
            came = bundle.settings.get(RECEIVED_ON)
            settings = Settings(
                mapping=Mapping(constants=json.loads(others[0].constants)),
                received_date=dt.date.fromisoformat(came) if came else None,
            )
            folder = stage.folder / bundle.delivery_id
            with opened(Path(bundle.path), settings, folder) as source:
                result = convert(source, others, percent=100)
            add(stage, others, result, bundle.settings, folder)
            rows -= result.rows
    return rows


def _list_of(workspace: Workspace, delivery: Delivery) -> Path:
    return delivery.stored_file(workspace).with_name(MEMBERS)


def _members(stage: Staging, bundle: Delivery, columns: Sequence[str]) -> Iterator[Member]:
    path = _list_of(stage.workspace, bundle)
    try:
        with path.open("rb") as file:
            table = pq.ParquetFile(file).read(list(columns))
    except (pa.ArrowException, OSError):
        raise FareindexError(f"{path} is damaged. Restore it from a backup.") from None
    return (Member(*values) for values in zip(*table.to_pydict().values(), strict=True))
