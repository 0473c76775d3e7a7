"""What `publish` and `republish` print."""

from collections.abc import Iterator
from pathlib import Path

from fareindex.explain.overview import scale_note
from fareindex.publishing import Publication, doubts
from fareindex.publishing.corrections import Restated
from fareindex.publishing.readiness import ObjectedError

MOST_ROWS = 20


def lines(publication: Publication) -> Iterator[str]:
    for verb, paths in (("Restored", publication.restored), ("Published", publication.files)):
        if paths:
            yield f"{verb} {len(paths)} file{'s' if len(paths) > 1 else ''} in {paths[0].parent}:"
            yield from (f"  {path.name}" for path in paths)
    for why in dict.fromkeys(publication.absent.values()):
        yield f"{why.capitalize()}: {', '.join(n for n, w in publication.absent.items() if w == why)}."
    if publication.unmoved_within is not None:
        yield (
            f"{publication.date} is already published, and no value of that day moved by more than "
            f"{publication.unmoved_within * 100:g}%. There is nothing to correct."
        )
    elif not publication.files:
        yield f"No series has a file due on {publication.date}."
    if publication.method_changes:
        yield "The method has changed since the last publication, and the ledger records it:"
        yield from (f"  {change}" for change in publication.method_changes)
    if publication.forced:
        yield "It was forced, and the ledger records by whom, and over what:"
        yield from _listed(publication.forced.of_method(), publication.forced.of_rows())
    yield from undecided(publication.undecided)
    yield from drafted(publication.notices)


def refusal(error: ObjectedError) -> Iterator[str]:
    objections = error.objections
    rows = objections.of_rows()
    yield f"Nothing was published on {error.date}.{' By index date:' if rows else ''}"
    yield from _listed(objections.of_method(), rows)
    if objections.unsound:
        yield from filter(None, [scale_note(error.results)])
    if objections.left_out:
        yield "Run again with the last publication's vars and seeds. `fareindex run --save` remembers them."
    elif objections.undecided:
        yield (
            "`fareindex export corrections` lists the restated days. Undo the change, or record the decision "
            f"with `fareindex series decide {' '.join(objections.undecided)} --by ... --reason ...`."
        )
    if objections.is_unexamined:
        yield "Do `fareindex run` first."
    if doubted := objections.averaged + objections.doubts:
        yield doubts.next_step(doubts.foremost(doubted))
    if objections.doubts or objections.unsound:
        yield (
            "A file holds its series' whole history, so these rows stop every later file too. Mend the data "
            "and run again, or publish only the sound series with --series."
        )
    yield "To publish as it is, give --force, with --by and --reason for the ledger."


def undecided(errors: dict[str, list[Restated]]) -> Iterator[str]:
    for series, rows in errors.items():
        yield (
            f"Decision needed: {series} has an error in {len(rows)} published days, flight dates "
            f"{rows[0].flight_date} to {rows[-1].flight_date} (§5.5). "
            f"Record it with `fareindex series decide {series}`."
        )


def drafted(paths: list[Path]) -> list[str]:
    return [f"Drafted a notice: {path}" for path in paths]


def _listed(faults: list[str], rows: list[str]) -> Iterator[str]:
    yield from (f"  {fault}" for fault in faults)
    if len(rows) > MOST_ROWS:
        yield f"  {len(rows) - MOST_ROWS:,} earlier faults; see `fareindex export doubts` and index_values"
    yield from (f"  {row}" for row in rows[-MOST_ROWS:])
