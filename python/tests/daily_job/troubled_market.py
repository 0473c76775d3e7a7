"""One route whose fare never changes, with many faults around it, in folders with awkward names."""

import datetime as dt

from oversight.two_routes import Desk

ABOVE = 'currency=GBP/delivery_id=x/Zoë\'s "fares" #1 100%20 {a} [b]*'
WORKSPACE, INCOMING = f"{ABOVE}/workspace", f"{ABOVE}/price=1?/incoming"
AS_OF = dt.date(2021, 3, 10)
FLIGHT_DATES = [AS_OF - dt.timedelta(days=age) for age in range(10, 0, -1)]
DAILY = 150 / 1243.6  # USD from London to Madrid, over its km
FLIGHT = "flight_seq,origin,destination,departure_local,cabin,carrier,price,currency,contributor"
HEADERS = {"tickets": f"ticket_id,issue_date,{FLIGHT}", "offers": f"offer_id,search_date,{FLIGHT}"}


def row(name, sold, flown, contributor="Daily", price=150):
    return f"{name},{sold},1,LHR,MAD,{flown} 10:00,economy,BA,{price},USD,{contributor}"


def sales(contributor, ages, leads=(4, 5, 6)):
    """Rows sold so many days before the as-of date. The first flight date is ten days before it."""
    return [
        row(
            f"{contributor}-{age}-{lead}",
            AS_OF - dt.timedelta(age),
            AS_OF + dt.timedelta(lead - age),
            contributor,
        )
        for age in ages
        for lead in leads
        if age - lead <= len(FLIGHT_DATES)
    ]


def write(path, kind, rows):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text("\n".join([HEADERS[kind], *rows]) + "\n")
    return path


def build(folder):
    incoming, desk = folder / INCOMING, Desk(folder / WORKSPACE)
    write(incoming / "daily.csv", "tickets", sales("Daily", range(1, 17)))
    write(incoming / "stopped.csv", "tickets", sales("Stopped", range(3, 17)))
    write(incoming / "weekly_1.csv", "tickets", sales("Weekly", range(12, 17)))
    write(incoming / "weekly_2.csv", "tickets", sales("Weekly", range(5, 12)))
    write(incoming / "scraped.csv", "offers", sales("Scraper", range(2, 17)))
    strays = [
        row("OLD", "2012-03-01", "2012-03-10", price=900),
        row("AHEAD", "2091-03-01", "2091-03-10"),
        row("FAR", "2021-03-01", "2099-12-31"),
    ]
    write(incoming / "stray_tickets.csv", "tickets", strays)
    write(
        incoming / "stray_offers.csv",
        "offers",
        [row("O", "1971-03-01", "1971-03-10", "Scraper"), *strays[1:]],
    )
    write(incoming / "more.csv.part", "tickets", [row("HALF", "2021-03-01", "2021-03-05", price=15)])
    desk("market", "add", "RIYALS", "--side-a", "GB", "--side-b", "ES", "--currency", "SAR")
    desk("market", "add", "DOLLARS", "--side-a", "GB", "--side-b", "ES")
    output = desk("run", incoming, "--as-of", AS_OF, "--vars", "{volume_threshold_scale: 0}", "--save")
    (folder / "output.txt").write_text(output)
