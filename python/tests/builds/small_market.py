"""A few tickets and offers, in which each kind of later delivery changes a known flight date."""

FLIGHT = "flight_seq,origin,destination,departure_local,cabin"
TICKETS = f"ticket_id,issue_date,{FLIGHT},carrier,booking_class,price,currency,received_date,transaction"
OFFERS = f"offer_id,search_date,{FLIGHT},booking_class,price,currency"
FX = "date,source,currency,usd_per_unit"


def ticket(name, day, price=100, currency="USD", received="2021-03-02", transaction="sale"):
    flight = f"1,LHR,MAD,2021-03-{day} 10:00,economy,BA,Y"
    return f"{name},2021-03-01,{flight},{price},{currency},{received},{transaction}"


def offer(name, day, price, route="LHR,MAD", currency="USD", seq=1):
    return f"{name},2021-03-01,{seq},{route},2021-03-{day} 10:00,economy,Y,{price},{currency}"


BASE = {
    "tickets": [
        TICKETS,
        *(ticket(f"T{day}", day) for day in range(10, 22) if day != 17),
        ticket("VOIDED", 10, 110),
        ticket("MOVED", 11, 90),
        ticket("TWD", 13, 3000, "TWD"),
        ticket("RECEIVED-LATER", 25, received="2021-03-20"),
        "RETURN,2021-03-01,1,LHR,FCO,2021-03-14 10:00,economy,BA,Y,200,USD,2021-03-02,sale",
        "RETURN,2021-03-01,2,FCO,LHR,2021-03-28 10:00,economy,BA,Y,200,USD,2021-03-02,sale",
        "SPLIT,2021-03-01,2,MAD,LHR,2021-03-27 10:00,economy,BA,Y,200,USD,2021-03-02,sale",
    ],
    "offers": [
        OFFERS,
        *(offer(f"O{day}", day, 90 + day) for day in range(10, 22)),
        offer("OUT", 14, 120, "LHR,FCO"),
        offer("SPOILED", 16, 120),
    ],
}
LATER = {
    # A void that names no flight, a record that moves a ticket, and the missing first flight of another.
    "late_tickets": [
        TICKETS,
        "VOIDED,2021-03-01,,,,,,,,,,2021-03-05,void",
        ticket("MOVED", 12, 95, received="2021-03-04"),
        ticket("SPLIT", 15, 200),
    ],
    # The way home of a trip on the 14th, a row that spoils an earlier offer, and a stand-in for the 17th.
    "late_offers": [
        OFFERS,
        offer("HOME", 28, 90, "FCO,LHR"),
        offer("SPOILED", 29, "", "MAD,LHR", seq=2),
        offer("STAND-IN", 17, 60, "LHR,CDG"),
    ],
    "rates": [FX, "2021-03-01,boe,TWD,0.035"],
}


def write(folder, files):
    folder.mkdir(parents=True, exist_ok=True)
    for name, lines in files.items():
        (folder / f"{name}.csv").write_text("\n".join(lines) + "\n")
    return folder
