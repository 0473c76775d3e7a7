"""Small invented files in each format, and ways to write and read them."""

import csv
import datetime as dt
import io
import json
import tempfile
from pathlib import Path
from types import SimpleNamespace

import openpyxl
from click.testing import CliRunner

from fareindex import sql
from fareindex.cli import main
from fareindex.csv_output import write_csv
from fareindex.errors import InputError
from fareindex.intake.convert.conversion import DATA, REJECTED, convert, opened
from fareindex.intake.store import LoadOptions, loaded_relation
from fareindex.workspace import Workspace
from fareindex.workspace.contract import KINDS

CASES = Path(__file__).with_name("cases")  # invented files in the shapes of vendors' and banks' own
DAY = dt.date(2021, 3, 1)
TICKETS = """\
ticket_id,issue_date,flight_seq,origin,destination,departure_local,cabin,carrier,booking_class,price,currency,contributor
0010000000001,2021-03-14,1,NAN,SYD,2021-03-19 04:15,economy,FJ,T,1078.21,USD,NA
0010000000001,2021-03-14,2,SYD,NAN,2021-03-25 16:15,economy,FJ,F,1078.21,USD,NA
0020000000002,2021-03-02,1,LHR,ZRH,2021-04-08 08:55,premium_economy,LX,,12345.5,EUR,Zürich Reisen
"""
OFFERS = """\
offer_id,search_date,flight_seq,origin,destination,departure_local,cabin,price,currency,package_id,package_price
A1,2021-02-24,1,LHR,FCO,2021-03-17 09:40,economy,1205.31,USD,1,1006.75
A1,2021-02-24,2,FCO,SIN,2021-03-07 13:40,first,1205.31,USD,,
"""
TRIPS = """\
Scraped At,From,To,Via,Airline,Departure,Return,Price,Seats
2024-03-01 04:10:00,LHR,BKK,DOH,QR 2,2024-03-15 08:00,2024-03-29 19:30,£612.40,12345678901234567890
2024-03-01 04:10:00,LTN,KRK,,Wizz Air,2024-03-16,,"£1,041.50",
2024-03-02 04:11:00,Paris,NYC,,AF,2024-04-02 00:00,2024-04-09,389 EUR,4
"""
NESTED = {
    "searched_at": "2024-03-01",
    "currency": "EUR",
    "offers": [
        {
            "price": 120,
            "inbound": [{"from": "BKK", "to": "LHR", "departure": "2024-03-25T10:00"}],
            "outbound": [
                {"from": "LHR", "to": "DOH", "departure": "2024-03-15T10:00"},
                {"from": "DOH", "to": "BKK", "departure": "2024-03-15T22:00"},
            ],
        }
    ],
}
RATES = "date,source,currency,usd_per_unit\n2021-01-04,boe,TWD,0.035695\n2021-01-15,ecb,GBP,1.4146\n"
EXPEDIA = """\
legId,searchDate,startingAirport,baseFare,totalFare,segmentsDepartureTimeRaw,segmentsArrivalAirportCode,\
segmentsDepartureAirportCode,segmentsAirlineCode,segmentsEquipmentDescription,segmentsCabinCode
ab12,2022-04-16,JFK,200.5,248.6,2022-04-18T13:35:00.000-04:00||2022-04-18T18:35:00.000-05:00,\
ORD||MKE,LGA||ORD,UA||AA,Airbus A320||Bus,coach||premium coach
"""
ECB = "Date, USD, JPY, CYP, \n19 November 2021, 1.25, 125.125, N/A, \n"
ECB_XML = """<?xml version="1.0" encoding="UTF-8"?>
<gesmes:Envelope xmlns:gesmes="http://www.gesmes.org/xml/2002-08-01"
xmlns="http://www.ecb.int/vocabulary/2002-08-01/eurofxref"><Cube><Cube time="2021-11-19">
<Cube currency="USD" rate="1.25"/><Cube currency="JPY" rate="125.125"/></Cube></Cube></gesmes:Envelope>"""
BOE = "DATE,XUDLUSS,XUDLTWS\n17 Mar 2026,1.5,40\n"


def kiwi_offer(**changes):
    leg = {"flyFrom": "STN", "flyTo": "CRL", "airline": "FR", "operating_carrier": "RK", "fare_category": "M"}
    route = [
        leg
        | {"local_departure": "2021-07-01T10:20:00.000Z", "fare_classes": "G", "vehicle_type": "aircraft"},
        # 2021-07-01 15:00 on the local clock
        leg
        | {
            "flyFrom": "CRL",
            "flyTo": "ZYR",
            "dTime": 1625151600,
            "operating_carrier": "",
            "vehicle_type": "train",
        },
    ]
    return {"id": "k1", "flyFrom": "STN", "price": 90, "route": route} | changes


def amadeus_offer(adult_price="100.125"):
    def segment(number, origin, destination, **more):
        departure = {"iataCode": origin, "at": f"2021-07-0{number}T08:00:00"}
        return {
            "id": str(number),
            "departure": departure,
            "arrival": {"iataCode": destination},
            "carrierCode": "BA",
        } | more

    def traveller(kind, total):
        fares = [
            {"segmentId": "2", "cabin": "BUSINESS", "class": "J"},
            {"segmentId": "1", "cabin": "ECONOMY", "class": "T"},
        ]
        return {
            "travelerType": kind,
            "price": {"currency": "EUR", "total": total},
            "fareDetailsBySegment": fares,
        }

    out = segment(1, "LHR", "MAD", operating={"carrierCode": "IB"})
    back = segment(2, "MAD", "LHR", aircraft={"code": "BUS"})
    return {
        "type": "flight-offer",
        "id": "1",
        "itineraries": [{"segments": [out]}, {"segments": [back]}],
        "price": {"currency": "EUR", "total": "999.00"},
        "travelerPricings": [traveller("CHILD", "60.00"), traveller("ADULT", adult_price)],
    }


def duffel_offer(**changes):
    segment = {
        "origin": {"iata_code": "JFK"},
        "destination": {"iata_code": "AUS"},
        "departing_at": "2022-03-04T20:46:00",
        "operating_carrier": {"iata_code": "YX"},
        "marketing_carrier": {"iata_code": "DL"},
        "passengers": [{"cabin_class": "economy"}],
    }
    return {
        "id": "off_1",
        "created_at": "2022-02-25T17:00:44.601167Z",
        "live_mode": True,
        "total_amount": "301.00",
        "total_currency": "USD",
        "passengers": [{"type": "adult"}, {"type": None, "age": 40}],
        "slices": [{"segments": [segment]}],
    } | changes


def serpapi_reply(**search):
    def flight(origin, destination, time, number, cabin):
        return {
            "departure_airport": {"id": origin, "time": f"2024-03-15 {time}"},
            "arrival_airport": {"id": destination},
            "flight_number": number,
            "travel_class": cabin,
        }

    out = [
        flight("BOS", "ORD", "07:00", "UA 11", "Premium Economy"),
        flight("ORD", "SEA", "10:10", "AS 2", "Turista"),
    ]
    return {
        "search_metadata": {"created_at": "2024-03-01 09:00:00 UTC"},
        "search_parameters": {"engine": "google_flights", "return_date": "2024-03-22"} | search,
        "best_flights": [{"flights": out, "price": 231}],
    }


def cells(text):
    return list(csv.reader(io.StringIO(text)))


def joined(rows, **dialect):
    output = io.StringIO()
    csv.writer(output, **{"lineterminator": "\n", **dialect}).writerows(rows)
    return output.getvalue()


def workbook(rows, edit=lambda book: None):
    book, output = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    edit(book)
    book.save(output)
    return output.getvalue()


def many_tickets(count):
    """One-flight tickets to go under TICKETS, so that a bad row stays within the limit."""
    return "".join(
        f"T{n:05},2021-03-14,1,LHR,JFK,2021-03-20 09:00,economy,BA,Y,300,GBP,east\n" for n in range(count)
    )


def write(path, content):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return path


def read(content, name="input", mapping=None, **given):
    """What a load would store from one file, or from these bytes."""
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        path = content if isinstance(content, Path) else write(folder / "in" / name, content)
        options = LoadOptions(mapping=mapping and write(folder / "mapping.yml", mapping), **given)
        with opened(path, options.settings(), folder) as source:
            result = convert(source, None, KINDS, options.max_bad_percent)
            stored = source.connection.read_parquet(str(folder / DATA))
            rows = [dict(zip(stored.columns, row, strict=True)) for row in stored.fetchall()]
            rejected = (
                source.connection.read_parquet(str(folder / REJECTED)).fetchall() if result.aside.rows else []
            )
    return SimpleNamespace(rows=rows, rejected=rejected, warnings=" ".join(source.warnings), result=result)


def read_case(name, **given):
    (path,) = (CASES / name).iterdir()
    return read(path, **given)


def pick(loaded, *names):
    return [
        tuple(str(row[name]) if "departure_local" in name else row[name] for name in names)
        for row in loaded.rows
    ]


def flights(loaded):
    """Each trip in a line, such as `90 EUR: LHR-FCO 03-15 08:00 turn, FCO-LHR 03-19`."""
    trips = {}
    for row in loaded.rows:
        when = row["departure_local"].strftime("%m-%d" if row["is_untimed"] else "%m-%d %H:%M")
        trip = trips.setdefault((row.get("offer_id") or row["ticket_id"], row["price"], row["currency"]), [])
        trip.append(f"{row['origin']}-{row['destination']} {when}{' turn' if row['is_turnaround'] else ''}")
    return [f"{price:g} {currency}: {', '.join(trip)}" for (_, price, currency), trip in trips.items()]


def exported(workspace, name):
    output = io.BytesIO()
    with sql.connect() as connection:
        write_csv(loaded_relation(connection, Workspace.open(workspace), name), output)
    return output.getvalue().decode()


def fareindex(*arguments):
    return CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False)


def stored_trips(workspace):
    """Each offer's search date, ends, dates out and back, price and currency."""
    offers = {}
    for row in csv.DictReader(io.StringIO(exported(workspace, "offers"))):
        offers.setdefault((row["offer_id"], row["search_date"]), {})[int(row["flight_seq"])] = row
    trips = []
    for legs in ([each[n] for n in sorted(each)] for each in offers.values()):
        turn = next((n for n, row in enumerate(legs, 1) if row["is_turnaround"] == "true"), None)
        first, far = legs[0], legs[turn - 1 if turn else -1]
        days = first["departure_local"][:10] + (f"/{legs[turn]['departure_local'][:10]}" if turn else "")
        price = f"{float(first['price']):.2f} {first['currency']}" if first["price"] else "no price"
        trips.append(f"{first['search_date']} {first['origin']}-{far['destination']} {days} {price}")
    return sorted(trips)


def loaded_trips(folder, files, *options, mapping=None):
    """Load these files into the workspace `folder/w`. A refusal raises an InputError."""
    for name, content in files.items():
        is_plain = isinstance(content, str | bytes)
        write(folder / "in" / name, content if is_plain else json.dumps(content))
    options += ("--mapping", write(folder / "mapping.yml", mapping)) if mapping else ()
    result = fareindex("load", folder / "in", "-w", folder / "w", *options)
    if result.exit_code:
        raise InputError(result.output)
    return SimpleNamespace(trips=stored_trips(folder / "w"), said=result.output)
