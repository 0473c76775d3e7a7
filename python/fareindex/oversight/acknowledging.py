"""Recording that a person has reviewed alerts, so that they no longer ask for attention."""

import datetime as dt
from dataclasses import dataclass

from fareindex.errors import InputError
from fareindex.oversight.status import Status, missed_alert
from fareindex.workspace import Workspace
from fareindex.workspace.ledger import acknowledgements, store
from fareindex.workspace.ledger.acknowledgements import Raised
from fareindex.workspace.ledger.store import Entry


@dataclass(frozen=True)
class Choice:
    """Which alerts are meant. What is not given may be anything."""

    monitor: str | None = None
    alert_date: dt.date | None = None
    series: str | None = None
    subject: str | None = None

    def takes(self, alert: Raised) -> bool:
        return all(
            wanted is None or str(wanted).casefold() == (getattr(alert, name) or "").casefold()
            for name, wanted in vars(self).items()
        )


def acknowledge(
    workspace: Workspace, found: Status, choice: Choice, through: dt.date | None, by: str, reason: str
) -> Entry:
    """Those that need attention now, and with `through` their like up to that date."""
    waiting = [alert.raised for alert in found.alerts if alert.needs_attention]
    waiting += map(missed_alert, found.unacknowledged_missed)
    if not (chosen := list(filter(choice.takes, waiting))):
        monitors = ", ".join(sorted({alert.monitor for alert in waiting}))
        raise InputError(
            f"No such alert needs attention. Those that do are of: {monitors}. See `fareindex status`."
            if waiting
            else "No alert needs attention."
        )
    with workspace.lock():
        return store.append(
            workspace, acknowledgements.KIND, {"alerts": chosen, "through": through}, by, reason
        )
