"""The market of movers.py on a bad day: it is published, and then late tickets restate it.

EUEUE   its latest day needs a correction, and an earlier one stands
ASASE   three earlier days need a decision
NANAE   it is suspended
"""

from analysis import movers
from analysis.movers import AS_OF, DAY
from support import cli, copy_of

FORCE = ("--force", "--by", "A test", "--reason", "A thin sample")
LONG_NAME = "Llanfair" * 20
ODD_NAME = '"Olé", <img src=x>'
FORMULA = "=1+1"
MARKETS = {
    "LONG": ("--name", LONG_NAME, "--side-a", "GB", "--side-b", "US"),
    "SUM": ("--name", ODD_NAME, "--side-a", "LHR", "--side-b", "MAD"),
    "KIWI": ("--name", f"{LONG_NAME}2", "--side-a", "NZ", "--side-b", "AU", "--cabin", "business"),
}
LATE_TICKETS = [
    *((AS_OF - n * DAY, "LHR FCO", "AZ", 150, "EUR") for n in (1, 3)),
    *((AS_OF - n * DAY, "SIN BKK", "SQ", 150, "USD") for n in (5, 6, 7)),
]


def build(built, folder):
    home = ("--workspace", copy_of(built, folder / "workspace").root)
    for day in (AS_OF - DAY, AS_OF):
        cli("publish", "--date", day, *FORCE, *home)
    cli("series", "suspend", "NANAE", *FORCE[1:], *home)
    for code, options in MARKETS.items():
        cli("market", "add", code, *options, *home)
    rows = [
        row
        for n, trip in enumerate(LATE_TICKETS)
        for row in movers.ticket_rows(f"late-{n}", *trip, contributor=FORMULA)
    ]
    (folder / "tickets.csv").write_text("\n".join([movers.TICKETS, *rows]))
    cli("run", folder / "tickets.csv", *home, *movers.OPTIONS)
    cli("market", "add", "LATER", "--side-a", "FR", *home)
    cli("report", *home)
