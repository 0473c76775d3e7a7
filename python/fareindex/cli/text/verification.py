"""What `fareindex verify` prints."""

from fareindex.oversight.verification import DamagedResults, Fault, Finding, Hashes, Ledger, Recomputed
from fareindex.workspace.ledger.stages import STAGES

FAULTS = {
    "unrecorded": "{path} is not in the ledger",
    "lost file": "{path} is missing; the next `fareindex publish` restores it",
    "edited file": "{path} was edited; move it away, and `fareindex publish` restores it",
    "lost input": "{path}, the stored copy of {source}, is missing",
    "edited input": "{path}, the stored copy of {source}, was edited",
    "lost prices": "{path} is missing; restore it from a backup",
    "edited prices": "{path} was edited; restore it from a backup",
}


def line(finding: Finding) -> str:
    return f"{'ok    ' if finding.is_sound else 'FAILED'}  {_text(finding)}"


def _text(finding: Finding) -> str:
    match finding:
        case Ledger(entries, publications, seal):
            head = f"; the last is sealed {seal}" if seal else ""
            return f"ledger: {entries} entries, {publications} publications{head}"
        case Hashes(what, files):
            return f"{what}: {files} match their hashes"
        case Fault(kind, path, source):
            return FAULTS[kind].format(path=path, source=source)
        case DamagedResults(error):
            return str(error)
        case Recomputed(date=date, entry=entry, published_with=then, recomputed_with=now):
            code = "" if then == now else f"; published with code {then}, recomputed with {now}"
            if not finding.is_sound and finding.time_zones[0] not in ("", finding.time_zones[1]):
                code += "; its time zones were {}, and now are {}".format(*finding.time_zones)
            return f"{date} (entry {entry}): {_difference(finding)}{code}"


def _difference(finding: Recomputed) -> str:
    if finding.stage:
        name, dates = finding.stage
        if finding.is_sound:
            return (
                f"every value agrees, and every stage but the counts of tickets by outcome (table "
                f"{STAGES[name].table}), which differ on {len(dates)} date(s) from {dates[0]}"
            )
        return (
            f"the first stage that differs is {name} (table {STAGES[name].table}), "
            f"on {len(dates)} date(s) from {dates[0]}"
        )
    if value := finding.value:
        day = f"{value.series} {value.index_date}"
        return f"the first stage that differs is publication: {day} is not as computed"
    return "every stage and value agrees"
