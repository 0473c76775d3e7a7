"""Rows in the forms in which the page holds them."""

import base64
import gzip
import json
from typing import Any

from fareindex.explain.layout import Row

# A reader may round these to the five places that are published, so they are not rounded before.
EXACT = ("daily", "ma28")


def columns(rows: list[Row], is_exact: bool = False) -> dict[str, list[Any]]:
    """One list for each column, which is smaller as JSON than rows are."""
    return {
        name: [
            getattr(row, name) if is_exact or name in EXACT else _short(getattr(row, name)) for row in rows
        ]
        for name in (vars(rows[0]) if rows else ())
    }


def packed(content: dict[str, Any]) -> str:
    """JSON, gzipped and in base 64."""
    text = json.dumps(content, default=str, separators=(",", ":"), allow_nan=False)
    return base64.b64encode(gzip.compress(text.encode(), 6, mtime=0)).decode()


def _short(value: Any) -> Any:
    return float(f"{value:.7g}") if isinstance(value, float) else value
