"""Fetching one file over HTTP. Nothing else in fareindex touches the network."""

import datetime as dt
import email.utils
import http.client
import queue
import threading
import time
import urllib.error
import urllib.parse
import urllib.request
from contextlib import suppress
from typing import Any

from fareindex import __version__
from fareindex.errors import FareindexError, InputError
from fareindex.intake.values.limits import MIB
from fareindex.progress import Progress, silent

TIMEOUT_SECONDS = 30.0
PAUSE_SECONDS = (1.0, 4.0)  # before each further try
LONGEST_WAIT_SECONDS = 120  # that a server may ask for
MAX_BYTES = 32 * MIB  # several times the ECB's whole history as XML
PASSING_STATUSES = {408, 425, 429, 500, 502, 503, 504}


class _TryFailedError(Exception):
    def __init__(self, why: str, may_pass: bool = True, wait: float = 0) -> None:
        super().__init__(why)
        self.may_pass, self.wait = may_pass, wait


class _Redirects(urllib.request.HTTPRedirectHandler):
    def redirect_request(self, request: urllib.request.Request, *reply: Any) -> Any:
        if urllib.parse.urlsplit(reply[-1]).scheme not in ("https", request.type):
            raise _TryFailedError(f"it redirects to {shown(reply[-1])}, which is less safe", may_pass=False)
        return super().redirect_request(request, *reply)


def shown(url: str) -> str:
    """The address for messages and the log: without its query, which may hold a key."""
    parts = urllib.parse.urlsplit(url)
    return f"{parts.scheme}://{parts.netloc.rpartition('@')[2]}{parts.path}"


def download(url: str, timeout: float = TIMEOUT_SECONDS, progress: Progress = silent) -> bytes:
    """The whole body. `timeout` bounds each whole try, and a fault that may pass is tried again."""
    _check(url)
    pauses = list(PAUSE_SECONDS)
    while True:
        try:
            return _within(timeout, url)
        except _TryFailedError as failure:
            if not (failure.may_pass and pauses):
                tries = len(PAUSE_SECONDS) - len(pauses) + 1
                after = f" in {tries} tries" if tries > 1 else ""
                raise FareindexError(f"Could not fetch {shown(url)}{after}: {failure}.") from None
            progress(f"{shown(url)}: {failure}. Trying again ...")
            time.sleep(max(pauses.pop(0), failure.wait))


def _check(url: str) -> None:
    with suppress(ValueError):
        parts = urllib.parse.urlsplit(url)
        is_plain = url.isascii() and url.isprintable() and " " not in url and "@" not in parts.netloc
        if is_plain and parts.scheme in ("http", "https") and parts.hostname and parts.port != 0:
            return
    raise InputError(
        "--url takes an address that starts with https:// or http://, with no spaces and no password. "
        "`fareindex load` takes a file of rates."
    )


def _within(timeout: float, url: str) -> bytes:
    """A socket's own time-out starts again with every byte, and does not cover looking up the name."""
    outcomes: queue.SimpleQueue[bytes | Exception] = queue.SimpleQueue()

    def attempt() -> None:
        try:
            outcomes.put(_fetch(url, timeout))
        except Exception as error:
            outcomes.put(error)

    threading.Thread(target=attempt, daemon=True).start()
    try:
        outcome = outcomes.get(timeout=timeout)
        if isinstance(outcome, Exception):
            raise outcome
    except (queue.Empty, TimeoutError):
        raise _TryFailedError(f"there was no whole reply within {timeout:g} s") from None
    except urllib.error.HTTPError as error:
        status = f"{error.code} {http.client.responses.get(error.code, '')}".strip()
        if wait := _asked_wait(error.headers.get("Retry-After", "")):
            status += f", and asked for a wait of {wait:,.0f} s"
            status += f", which is over the limit of {LONGEST_WAIT_SECONDS} s" * (wait > LONGEST_WAIT_SECONDS)
        may_pass = error.code in PASSING_STATUSES and wait <= LONGEST_WAIT_SECONDS
        raise _TryFailedError(f"the server answered {status}", may_pass, wait) from None
    except http.client.HTTPException:
        raise _TryFailedError("the reply was damaged or cut short") from None
    except (OSError, ValueError) as error:
        raise _TryFailedError(f"the connection failed ({getattr(error, 'reason', error)})") from None
    return outcome


def _asked_wait(retry_after: str) -> float:
    """The header gives seconds, or a time (RFC 9110)."""
    if retry_after.strip().isdecimal():
        return float(retry_after)
    try:
        until = email.utils.parsedate_to_datetime(retry_after)
    except (ValueError, OverflowError):
        return 0
    return max(until.replace(tzinfo=until.tzinfo or dt.UTC).timestamp() - time.time(), 0)


def _fetch(url: str, timeout: float) -> bytes:
    request = urllib.request.Request(url, headers={"User-Agent": f"fareindex/{__version__}"})
    with urllib.request.build_opener(_Redirects).open(request, timeout=timeout) as reply:
        promised = reply.length or 0
        body: bytes = b"" if promised > MAX_BYTES else reply.read(MAX_BYTES + 1)
    if max(promised, len(body)) > MAX_BYTES:
        raise _TryFailedError(f"the reply is over the limit of {MAX_BYTES // MIB} MiB", may_pass=False)
    if len(body) < promised:
        raise http.client.IncompleteRead(body)
    return body
