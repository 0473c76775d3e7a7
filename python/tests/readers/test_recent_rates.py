"""`fareindex rates`, against a server of these tests' own on loopback."""

import threading
from contextlib import suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from types import SimpleNamespace

import pytest

from fareindex.intake import download
from fareindex.workspace import Workspace, deliveries
from readers.samples import TICKETS, exported, fareindex, write


def feed(**dollars):
    """The ECB's XML, from keywords such as d2090_01_02=1.25."""
    days = "".join(
        f'<Cube time="{day[1:].replace("_", "-")}"><Cube currency="USD" rate="{rate}"/></Cube>'
        for day, rate in dollars.items()
    )
    return f'<gesmes:Envelope xmlns:gesmes="eurofxref"><Cube>{days}</Cube></gesmes:Envelope>'.encode()


FEED = feed(d2090_01_02=1.25)


def reply(body=b"", status=200, **headers):
    def send(handler):
        handler.send_response(status)
        for name, value in ({"Content_Length": len(body)} | headers).items():
            if value is not None:
                handler.send_header(name.replace("_", "-"), value)
        handler.end_headers()
        handler.wfile.write(body)

    return send


def drip(handler):
    handler.wfile.write(b"HTTP/1.0 200 OK\r\n")
    while not handler.server.closing.wait(0.02):
        handler.wfile.write(b"x")


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        self.server.requests += 1
        replies = self.server.replies
        with suppress(OSError):
            (replies.pop(0) if len(replies) > 1 else replies[0])(self)

    def log_message(self, *arguments):
        pass


@pytest.fixture
def server(monkeypatch):
    monkeypatch.setenv("no_proxy", "*")
    monkeypatch.setattr(download, "PAUSE_SECONDS", (0, 0))
    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as own:
        own.closing = threading.Event()
        threading.Thread(target=own.serve_forever, args=[0.01], daemon=True).start()
        yield own
        own.closing.set()
        own.shutdown()


@pytest.fixture
def home(tmp_path):
    return tmp_path / "it's a [workspace]"


@pytest.fixture
def fetch(server, home):
    """Run the command while the server gives these replies in turn, and then the last one again."""

    def run(*replies, options=(), exit_code=0):
        server.replies, server.requests = list(replies), 0
        url = f"http://127.0.0.1:{server.server_port}/rates.xml?key=secret"
        result = fareindex("rates", "-w", home, "--url", url, *options)
        assert result.exit_code == exit_code, result.output
        assert "secret" not in result.output
        return result.output

    return run


def rates(home):
    return sorted(exported(home, "fx").splitlines()[1:])


def test_each_day_stores_only_what_is_new(fetch, home):
    # The built-in history has the first of these days.
    assert "Loaded 1 rate, 2090-01-02" in fetch(reply(feed(d2021_03_01=1.2053, d2090_01_02=1.25)))
    log = deliveries.read(Workspace.open(home))
    assert "Nothing is new" in fetch(reply(FEED))
    assert deliveries.read(Workspace.open(home)) == log
    fetch(reply(feed(d2090_01_02=1.25, d2090_01_03=1.5)))
    assert rates(home) == ["2090-01-02,ecb,EUR,1.25", "2090-01-03,ecb,EUR,1.5"]
    assert "secret" not in exported(home, "deliveries")


def test_a_revised_rate_is_stored_once_but_never_over_the_users_own(fetch, home, tmp_path):
    fetch(reply(FEED))
    assert "in place of different ones" in fetch(reply(feed(d2090_01_02=1.26)))
    assert "Nothing is new" in fetch(reply(feed(d2090_01_02=1.26)))
    own = write(tmp_path / "own.csv", "date,source,currency,usd_per_unit\n2090-01-02,ecb,EUR,1.3\n")
    fareindex("load", own, "-w", home)
    assert "those stand" in fetch(reply(feed(d2090_01_02=1.27)))
    assert [row.rpartition(",")[2] for row in rates(home)] == ["1.25", "1.26", "1.3"]


def test_withdrawn_rates_return_only_when_asked(fetch, home):
    fareindex("unload", fetch(reply(FEED)).split()[-1].rstrip("."), "-w", home)
    assert "--restore" in fetch(reply(FEED))
    assert rates(home) == []
    fetch(reply(FEED), options=["--restore"])
    assert len(rates(home)) == 1


def test_passing_faults_are_tried_again_and_redirects_followed(fetch, home):
    cut_short = reply(FEED[:50], Content_Length=len(FEED))
    fetch(reply(status=503), cut_short, reply(status=302, Location="/moved.xml"), reply(FEED))
    assert len(rates(home)) == 1


@pytest.mark.parametrize(
    ("answer", "exit_code", "requests", "cause"),
    [
        (reply(status=503), 1, 3, "in 3 tries: the server answered 503"),
        (reply(status=404), 1, 1, "404 Not Found"),
        (lambda handler: None, 1, 3, "cut short"),
        (reply(FEED, Content_Length=10**9), 1, 1, "over the limit"),
        (reply(FEED * 10, Content_Length=None), 1, 1, "over the limit"),
        (reply(FEED[:-30], Content_Length=None), 2, 1, "rates.xml: the XML is damaged"),
        (reply(b"<html><title>Sign in</title></html>"), 2, 1, "not the ECB's"),
        (reply(feed()), 2, 1, "holds no rates"),
        (reply(feed(d2090_01_02=1.25, d2090_01_03=0)), 2, 1, "not above zero"),
        (reply(TICKETS.encode()), 2, 1, "holds tickets"),
    ],
)
def test_a_failure_is_named_and_makes_nothing(
    fetch, server, home, monkeypatch, answer, exit_code, requests, cause
):
    monkeypatch.setattr(download, "MAX_BYTES", 1000)
    assert cause in fetch(answer, exit_code=exit_code)
    assert (server.requests, home.exists()) == (requests, False)


def test_a_reply_that_never_ends_times_out_and_loses_nothing(fetch, home):
    fetch(reply(FEED))
    before = {path: path.read_bytes() for path in home.rglob("*") if path.is_file()}
    assert "within 0.2 s" in fetch(drip, options=["--timeout", "0.2"], exit_code=1)
    assert {path: path.read_bytes() for path in home.rglob("*") if path.is_file()} == before


def test_only_http_is_fetched(fetch, server, home, tmp_path):
    own = write(tmp_path / "rates.xml", FEED)
    for url in (own.as_uri(), own):
        assert "--url takes" in fareindex("rates", "-w", home, "--url", url).output
    other_scheme = f"ftp://127.0.0.1:{server.server_port}/rates.xml"
    assert "less safe" in fetch(reply(status=302, Location=other_scheme), exit_code=1)


@pytest.mark.parametrize(
    "body",
    [b"Date,USD,JPY\n2090-01-04,1.25,175.5\n2090-01-03,1.25,17", feed(d2090_01_03=12.5)],
    ids=["within the reply", "from the stored rate"],
)
def test_a_tenfold_jump_is_refused(fetch, home, body):
    fetch(reply(FEED))
    assert "jumps 10." in fetch(reply(body, Content_Length=None), exit_code=2)
    assert rates(home) == ["2090-01-02,ecb,EUR,1.25"]


def test_a_jump_in_a_file_is_warned_of(tmp_path):
    own = write(
        tmp_path / "fx.csv",
        "date,source,currency,usd_per_unit\n2021-03-01,other,SAR,0.267\n2021-03-02,other,SAR,2.67\n",
    )
    assert "SAR jumps 10.0-fold" in fareindex("check", own).output


def test_a_gap_a_future_date_and_a_line_with_no_end_are_named(fetch):
    assert "dated in the future, from 2090-01-02" in fetch(reply(FEED))
    assert "gap" not in fetch(reply(feed(d2090_01_07=1.25)))
    output = fetch(reply(b"Date,USD\n2090-02-01,1.25\n2090-02-02,1.2"))
    assert "a gap of 25 days with no rates, from 2090-01-07 to 2090-02-01" in output
    assert "its last rate may be cut short" in output


def test_a_server_is_waited_for_as_it_asks_up_to_a_limit(fetch, server, monkeypatch):
    waits = []
    monkeypatch.setattr(download, "time", SimpleNamespace(sleep=waits.append, time=lambda: 0))
    at_a_time = reply(status=503, Retry_After="Thu, 01 Jan 1970 00:00:30 GMT")
    fetch(reply(status=429, Retry_After=8), at_a_time, reply(FEED))
    assert waits == [8, 30]
    assert "over the limit of 120 s" in fetch(reply(status=429, Retry_After=3600), exit_code=1)
    assert server.requests == 1
