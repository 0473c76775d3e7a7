"""What `fareindex status --json` prints. Every key is always there, and later releases only add keys."""

import json
from pathlib import Path

from fareindex.explain.monitors import alert_text
from fareindex.oversight.status import Status
from fareindex.publishing import doubts


def document(status: Status, every: bool, concerns: list[str], notices: list[Path]) -> str:
    found = {
        "needs_attention": bool(concerns),
        "as_of": status.results.inputs["as_of"],
        "built_at": status.results.built_at,
        "last_publication": max(status.history.dates, default=None),
        "has_stopped": status.has_stopped,
        "changes_since_build": status.changes,
        "damaged_inputs": [damage.path for damage in status.damaged_inputs],
        "left_out": status.left_out,
        "missed_publications": status.unacknowledged_missed,
        "to_correct": status.to_correct,
        "undecided": sorted(status.undecided),
        "restated": [row._asdict() for row in status.restated],
        "doubts": [
            {"series": d.series, "flight_date": d.flight_date, "reason": d.reason, "text": doubts.in_words(d)}
            for d in status.doubts
        ],
        "alerts": [
            alert._asdict() | {"text": alert_text(alert)}
            for alert in status.alerts
            if alert.is_current or every
        ],
        "concerns": concerns,
        "drafted_notices": notices,
    }
    return json.dumps(found, indent=1, default=str)
