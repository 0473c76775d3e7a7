"""Checking the stored copies of deliveries against the hashes in their log, before anything reads them."""

import json
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from fareindex.files import write_json
from fareindex.workspace import integrity
from fareindex.workspace.deliveries import Delivery
from fareindex.workspace.integrity import Damage, DamagedError, Seen
from fareindex.workspace.layout import Workspace

REMEDY = "Restore it from a backup."


def damage(workspace: Workspace, deliveries: Iterable[Delivery], remember: bool = False) -> list[Damage]:
    """With `remember`, which needs the lock, the whole ones are not read again until they are touched."""
    memory, before = workspace.scratch / "whole_inputs.json", dict[str, Seen]()
    with suppress(OSError, ValueError, TypeError, AttributeError):
        before = {name: Seen(*seen) for name, seen in json.loads(memory.read_bytes()).items()}
    named = {delivery.stored_name: delivery for delivery in deliveries}
    files = {name: Seen(delivery.stored_sha256) for name, delivery in named.items()}
    files |= {name: seen for name, seen in before.items() if files.get(name) == Seen(seen.sha256)}
    whole, found = integrity.check(workspace.inputs, files)
    if remember and whole != before:
        write_json(memory, whole)
    return [each._replace(source=named[str(each.path.relative_to(workspace.inputs))].path) for each in found]


def require(workspace: Workspace, deliveries: Iterable[Delivery], remember: bool = False) -> list[Path]:
    """The deliveries' stored files, if they are all whole."""
    wanted = list(deliveries)
    if found := damage(workspace, wanted, remember):
        raise DamagedError(found, REMEDY)
    return [delivery.stored_file(workspace) for delivery in wanted]
