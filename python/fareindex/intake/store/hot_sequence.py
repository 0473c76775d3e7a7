"""A settlement plan numbers its HOT files. A repeated number is a correction, and a gap is a lost file."""

import itertools
import json
from collections import defaultdict

from fareindex.errors import RefusedError
from fareindex.intake.store.options import LoadOptions
from fareindex.intake.store.report import FileReport
from fareindex.intake.store.staging import Staging
from fareindex.intake.vendors.ticket_files.rows import FILE_NUMBERS, FileNumber
from fareindex.workspace.deliveries import Delivery

CORRECTED = "replaced by a later HOT file with the same sequence number"


def review(stage: Staging, options: LoadOptions, reports: list[FileReport]) -> None:
    """Withdraw what the staged files correct, and add what is missing to the report of the last of them."""
    held = {
        each.delivery_id: {FileNumber(*file): made for *file, made in json.loads(each.settings[FILE_NUMBERS])}
        for each in stage.log
        if each.is_active and FILE_NUMBERS in each.settings
    }
    if not held.keys() & stage.added:
        return
    notes = [each for each in reports if each.converted and each.converted.format.startswith("BSP")][-1].notes
    holders = defaultdict[FileNumber, list[Delivery]](list)
    for delivery in stage.log:
        for file in held.get(delivery.delivery_id, ()):
            holders[file].append(delivery)
    for file, versions in holders.items():
        *older, latest = sorted(versions, key=lambda each: held[each.delivery_id][file])
        for earlier in () if options.append else older:
            is_news = {earlier.delivery_id, latest.delivery_id} & stage.added.keys()
            if is_news and earlier in stage.log and earlier.stored_sha256 != latest.stored_sha256:
                both = f"{latest.path} and {earlier.path} are both HOT file {file.number} of {file.series}."
                if held[earlier.delivery_id].keys() - held[latest.delivery_id].keys():
                    raise RefusedError(f"{both} The second holds other files too, so load them one by one.")
                if not options.replace:
                    raise RefusedError(
                        f"{both} Give --replace if the first corrects the second, or --append if both count."
                    )
                stage.withdraw(earlier, CORRECTED)
                notes.append(f"{both} The first replaces the second, which stays on record.")
    notes += _gaps(set(holders), {file for new in held.keys() & stage.added for file in held[new]})


def _gaps(files: set[FileNumber], new: set[FileNumber]) -> list[str]:
    """Some plans number a period's final file among the daily ones, so it may fill a gap."""
    notes, numbers = [], sorted({(file.series, file.number) for file in files})
    for before, after in itertools.pairwise(sorted(files)):
        if before[:2] == after[:2] and new & {before, after}:
            between = [
                n for series, n in numbers if series == after.series and before.number < n < after.number
            ]
            gaps = [
                f"{low + 1}" + (f" {'and' if high - low == 3 else 'to'} {high - 1}" if high - low > 2 else "")
                for low, high in itertools.pairwise([before.number, *between, after.number])
                if high - low > 1
            ]
            notes += [f"Warning: HOT files of {after.series} are missing: {', '.join(gaps)}."] if gaps else []
    return notes
