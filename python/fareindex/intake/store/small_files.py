"""Taking a load's small AIR files together. Each is new, loaded, withdrawn or changed, like any file."""

import functools
import itertools
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple

from fareindex import files
from fareindex.errors import InputError, RefusedError
from fareindex.intake.convert.conversion import opened
from fareindex.intake.meaning.received import RECEIVED_ON
from fareindex.intake.settings import Settings
from fareindex.intake.store import bundles
from fareindex.intake.store.bundles import Held, Member
from fareindex.intake.store.discover import Found
from fareindex.intake.store.intake import REPLACED, changed, location
from fareindex.intake.store.options import LoadOptions
from fareindex.intake.store.report import FileReport
from fareindex.intake.store.staging import Staging
from fareindex.intake.table import Source
from fareindex.intake.vendors import ticket_files
from fareindex.intake.vendors.ticket_files import air, same_number
from fareindex.intake.vendors.ticket_files.rows import Tally, rows_of
from fareindex.intake.vendors.ticket_files.ticket import Ticket
from fareindex.progress import Progress, silent

SMALL_BYTES = 2**18
LISTED = 10  # files that a message names


class Draft(NamedTuple):
    path: Path
    place: str  # its path in the log
    sha256: str
    tickets: list[Ticket]
    tally: Tally


class History(NamedTuple):
    latest: dict[str, Held]  # the last version from each path
    by_hash: dict[str, list[Held]]


@dataclass
class SmallFiles:
    """Without a stage, the files are only checked."""

    stage: Staging | None
    settings: Settings
    options: LoadOptions
    progress: Progress = silent
    paths: list[Path] = field(default_factory=list)
    _leaving: list[Held] = field(default_factory=list)
    _unchanged: int = 0
    _left_out: list[FileReport] = field(default_factory=list)
    _errors: list[InputError | RefusedError] = field(default_factory=list)

    def claim(self, file: Found) -> bool:
        """Keep a small AIR file for later. A known path stays with the kind of delivery that it had."""
        if not file.is_data or ticket_files.format_of(file.path) is not air:
            return False
        place = location(file.path)
        is_small = file.path.stat().st_size <= SMALL_BYTES
        if is_claimed := place in self._history.latest or (is_small and place not in self._loaded_alone):
            self.paths.append(file.path)
        return is_claimed

    def take(self, folder: Path) -> list[FileReport]:
        """Stage the claimed files that are new, as one bundle."""
        if not self.paths:
            return []
        home = bundles.home_of([str(path.absolute()) for path in self.paths])
        home = self.paths[0] if len(self.paths) == 1 else home
        reports = []
        with opened(home, self.settings, folder) as source:
            if self.stage:
                source.issue_dates = self.stage.issue_dates
            members = self._new_members(source)
            self._refuse_if_wrong()
            if members:
                result = bundles.convert(source, members, self.options.max_bad_percent)
                notes = [f"Warning: {warning}" for warning in source.warnings]
                reports.append(FileReport(home, "loaded" if self.stage else "checked", result, notes))
        if self.stage and self._leaving:
            bundles.take_out(self.stage, self._leaving, REPLACED)
        if self.stage and members:
            bundles.add(self.stage, members, result, source.used, folder)
        if self._unchanged:
            notes = (
                [f"{self._unchanged:,} of its AIR files are already loaded"] if len(self.paths) > 1 else []
            )
            reports.append(FileReport(home, "unchanged", notes=notes))
        if self._leaving:
            reports[0].notes.append(f"Files that replace an earlier version: {len(self._leaving):,}.")
        if (more := len(self._left_out) - LISTED) > 0:
            note = f"{more:,} more withdrawn files are left out."
            self._left_out[LISTED:] = [FileReport(home, "withdrawn", notes=[note])]
        return reports + self._left_out

    @functools.cached_property
    def _history(self) -> History:
        by_path, by_hash = dict[str, Held](), defaultdict[str, list[Held]](list)
        for each in bundles.held(self.stage) if self.stage else ():
            earlier = by_path.get(each.member.path)
            # A bundle that is stored again moves down the log, but its members are no newer for that.
            if (
                not earlier
                or earlier.member.sha256 == each.member.sha256
                or not by_hash[each.member.sha256]
                or (each.bundle.is_active and not earlier.bundle.is_active)
            ):
                by_path[each.member.path] = each
            by_hash[each.member.sha256].append(each)
        return History(by_path, dict(by_hash))

    @functools.cached_property
    def _loaded_alone(self) -> set[str]:
        if self.stage is None:
            return set()
        return {each.path for each in self.stage.log if not bundles.is_bundle(self.stage.workspace, each)}

    def _new_members(self, source: Source) -> list[Member]:
        members, tally, sales, waiting = list[Member](), Tally(), same_number.Sales(), list[Draft]()
        for draft in self._drafts(source):
            for ticket in itertools.filterfalse(same_number.waits, draft.tickets):
                sales.note(ticket)
            if any(map(same_number.waits, draft.tickets)):
                waiting.append(draft)
            else:
                members += self._if_new(source, draft, tally)
        sales.look_up(
            source, [each for draft in waiting for each in draft.tickets if same_number.waits(each)]
        )
        for draft in waiting:
            settled = sales.settled(replace(source, path=draft.path, used={}), draft.tickets, draft.tally)
            members += self._if_new(source, draft._replace(tickets=list(settled)), tally)
        tally.report(source)
        return members

    def _drafts(self, source: Source) -> Iterable[Draft]:
        """Read the files whose bytes are new, or might now give other rows."""
        offered = {"booking_letters": self.settings.booking_letters.digest}
        offered["mapping"] = self.settings.mapping.for_kind("tickets").digest or ""
        seen = set()
        for done, path in enumerate(self.paths):
            if len(self.paths) > 1000 and done % 100 == 0:
                self.progress(f"Reading {len(self.paths):,} AIR files", done, len(self.paths))
            place, sha256 = location(path), files.sha256(path)
            alike = [
                each
                for each in self._history.by_hash.get(sha256, ())
                if not each.member.has_bad_rows
                and all(
                    offered.get(name) == value
                    for name, value in ({"mapping": ""} | each.bundle.settings).items()
                    if name != RECEIVED_ON
                )
            ]
            if self._is_settled(path, place, alike):
                continue
            if sha256 in seen:
                self._unchanged += 1
                self._make_way(path, place)
                continue
            seen.add(sha256)
            try:
                tally = Tally()
                tickets = list(ticket_files.tickets_in(replace(source, path=path), air, tally))
            except InputError as error:
                self._errors.append(error)
            else:
                yield Draft(path, place, sha256, tickets, tally)
        if len(self.paths) > 1000:
            self.progress(f"Reading {len(self.paths):,} AIR files", len(self.paths), len(self.paths))

    def _if_new(self, source: Source, draft: Draft, tally: Tally) -> list[Member]:
        rows = list(rows_of(source, draft.tickets, draft.tally))
        member = Member.of(draft.place, draft.sha256, rows, self.settings)
        if any(ticket.is_repeat for ticket in draft.tickets):
            member = member._replace(has_bad_rows=True)
        twins = self._history.by_hash.get(draft.sha256, ())
        active = [each for each in twins if each.bundle.is_active]
        same = [each for each in twins if each.member.digest == member.digest or not active]
        if self._is_settled(draft.path, draft.place, same):
            return []
        # A void or an invoice that reads differently because its sale has come is no conflict.
        if mended := [each for each in active if each.member.has_bad_rows and not member.has_bad_rows]:
            self._leaving += mended
        else:
            self._make_way(draft.path, draft.place)
        tally.update(draft.tally)
        return [member]

    def _is_settled(self, path: Path, place: str, same: Sequence[Held]) -> bool:
        """Whether content that a bundle has held needs no storing."""
        if active := [each for each in same if each.bundle.is_active]:
            self._unchanged += 1
            if all(each.member.path != place for each in active):
                self._make_way(path, place)
            return True
        if not same or self.options.restore:
            return False
        reason = same[-1].bundle.withdrawn_reason
        if reason == REPLACED and same[-1].member.path == place and self._last_version(place):
            return False  # going back to an earlier version is a change like any other
        note = f"left out: it was withdrawn ({reason}). Give --restore to take it back."
        self._left_out.append(FileReport(path, "withdrawn", notes=[note]))
        return True

    def _last_version(self, place: str) -> Held | None:
        latest = self._history.latest.get(place)
        return latest if latest and latest.bundle.is_active else None

    def _make_way(self, path: Path, place: str) -> None:
        if (earlier := self._last_version(place)) is None or self.options.append:
            return
        if self.options.replace:
            self._leaving.append(earlier)
        else:
            self._errors.append(changed(path, earlier.bundle))

    def _refuse_if_wrong(self) -> None:
        if errors := self._errors:
            more = [f"And {len(errors) - LISTED:,} more AIR files."] if len(errors) > LISTED else []
            kind = InputError if any(isinstance(each, InputError) for each in errors) else RefusedError
            raise kind("\n".join([*map(str, errors[:LISTED]), *more]))
