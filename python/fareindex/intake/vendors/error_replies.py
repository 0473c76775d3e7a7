"""Telling a vendor's saved error reply from a damaged file, and quoting it."""

import re
from typing import Any

from fareindex.errors import printable
from fareindex.intake.table import PassedOverError, Source
from fareindex.intake.vendors.offer import entry

ERROR_KEYS = ("errors", "error", "error_code", "error_message", "fault")
# The entries that say what went wrong, in the order in which they are quoted.
TELLING_KEYS = (
    *("status", "status_code", "statusCode", "error_code", "code", "error", "title", "param"),
    *("message", "error_message", "error_description", "detail", "faultstring", "errors", "fault"),
)
ENVELOPE_DEPTH = 3
QUOTE_LENGTH = 300
ERROR_PAGE = re.compile(rb"<title>\s*((?:error:? )?[45]\d\d\b[^<]*)</title>", re.IGNORECASE)


def quote(reply: Any, depth: int = 0) -> str | None:
    """What an error reply says, in the vendor's envelope or the user's. None if it is no error reply."""
    if depth > ENVELOPE_DEPTH or not isinstance(reply, dict | list):
        return None
    if isinstance(reply, list):
        return quote(reply[0], depth + 1) if reply and all(quote(each, depth + 1) for each in reply) else None
    if _is_error(reply):
        return _one_line(", ".join(dict.fromkeys(_words(reply))) or "it gives no reason")
    status = entry(reply, "search_metadata", "status")
    if status in ("Queued", "Processing") or entry(reply, "search_parameters", "engine") == "google_flights":
        return _one_line(f"its search has the status {status}, and no flights")
    return next(filter(None, (quote(child, depth + 1) for child in reply.values())), None)


def passed_over(source: Source, said: str) -> PassedOverError:
    return PassedOverError(source.path, f'it is a saved error reply: "{said}"')


def pass_over_error_page(source: Source, start: bytes) -> None:
    """A gateway answers in HTML, whatever was asked for."""
    if found := ERROR_PAGE.search(start):
        raise passed_over(source, _one_line(found[1].decode(errors="replace")))


def _is_error(reply: dict[str, Any]) -> bool:
    status = str(reply.get("status") or reply.get("status_code") or reply.get("statusCode"))
    return bool(
        any(reply.get(key) for key in ERROR_KEYS)
        or re.fullmatch(r"[45]\d\d|error", status, re.IGNORECASE)
        or ("message" in reply and reply.keys() <= set(TELLING_KEYS))
    )


def _words(value: Any, depth: int = 0) -> list[str]:
    if isinstance(value, dict):
        value = [value.get(key) for key in TELLING_KEYS]
    if isinstance(value, list):
        return [word for each in value if depth < 8 for word in _words(each, depth + 1)]
    return [str(value)] if value and value is not True else []


def _one_line(text: str) -> str:
    return printable(" ".join(text.split())[:QUOTE_LENGTH])
