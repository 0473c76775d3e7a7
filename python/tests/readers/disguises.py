"""A known table of synthetic fares, and random ways to disguise it."""

import datetime as dt
import json
import random
import sqlite3
import tempfile
from contextlib import closing
from pathlib import Path

from fareindex.sql import identifier
from readers.samples import joined, workbook

ROUTES = [
    ("LHR", "JFK", 450),
    ("AMS", "DUB", 80),
    ("SIN", "SYD", 420),
    ("GRU", "REC", 170),
    ("FRA", "LIS", 130),
    ("ICN", "BKK", 260),
]
RATES = {"USD": 1, "EUR": 0.9, "BRL": 5.5, "JPY": 150, "PLN": 4}
ROLES = ("search", "origin", "destination", "route", "out", "back", "price", "currency")
HEADERS = [
    dict(zip(ROLES, line.split(","), strict=True))
    for line in """\
scraped_at,from,to,route,depart_date,return_date,price,currency
Polled,Start Airport,Dest Code,Lane,Leave On,Come Back,Cheapest Fare,Ccy
seenOn,fromPort,toPort,cityPair,flyOn,inboundDay,lowestAmount,moneyCurrency
data_consulta,origem,destino,trecho,data_ida,data_volta,preco,moeda
Fecha de búsqueda,Origen,Destino,Ruta,Fecha de salida,Fecha de regreso,Precio,Moneda
Abrufdatum,Von,Nach,Strecke,Hinflug,Rückflug,Preis,Währung
date_releve,origine,destination,trajet,date_aller,date_retour,prix,devise
дата запроса,откуда,куда,маршрут,дата вылета,дата возврата,цена,валюта
查询时间,出发机场,到达机场,航线,出发日期,返程日期,价格,币种
조회일,출발공항,도착공항,노선,가는날,오는날,가격,통화
lekérdezve,honnan,hova,útvonal,indulás napja,visszaút,ár,pénznem""".splitlines()
]
DATE_DECOYS = {
    "expires_at": lambda trip, rng: trip["day"] + dt.timedelta(3),
    "arrival_date": lambda trip, rng: trip["out"] + dt.timedelta(rng.randint(0, 1)),
    "watch_added": lambda trip, rng: dt.date(2025, 1, 6),
    "valid_until": lambda trip, rng: trip["out"] + dt.timedelta(30),
}
PRICE_DECOYS = {
    "previous_price": lambda trip, rng: round(trip["price"] * rng.uniform(0.8, 1.2), 2),
    "target_price": lambda trip, rng: round(trip["price"] * 0.7, -1),
    "avg_price": lambda trip, rng: round(trip["price"] * rng.uniform(1, 1.3), 2),
    "duration_min": lambda trip, rng: rng.randint(70, 700),
    "taxes": lambda trip, rng: round(trip["price"] * 0.2, 2),
    "seats_left": lambda trip, rng: rng.randint(1, 9),
}


def trips(rng):
    currency, returns = rng.choice(list(RATES)), rng.random() < 0.5
    found = []
    for origin, destination, usd in rng.sample(ROUTES, rng.randint(1, 3)):
        for _ in range(rng.randint(2, 4)):
            out = dt.date(2025, 4, 1) + dt.timedelta(rng.randrange(120))
            back = out + dt.timedelta(rng.randint(4, 20)) if returns else None
            for day in (dt.date(2025, 3, 11) + dt.timedelta(2 * n) for n in range(4)):
                price = round(usd * RATES[currency] * (1 + returns) * rng.uniform(0.8, 1.4), 2)
                trip = {"origin": origin, "destination": destination, "out": out, "back": back, "day": day}
                found.append(trip | {"price": price, "currency": currency})
    return found


def disguised(seed):
    """A file's name and bytes, and the trips that it holds."""
    rng = random.Random(seed)
    known = trips(rng)
    rows = _rows(known, rng)
    names = rng.choice(HEADERS)
    order = rng.sample(list(rows[0]), len(rows[0]))
    if rng.random() < 0.25:
        names = {role: f"c{place}" for place, role in enumerate(order, 1)}
    save = rng.choice([_csv, _csv, _xlsx, _sqlite, _json_lines, _nested, _keyed])
    return *save([{role: row[role] for role in order} for row in rows], names, rng), known


def _rows(known, rng):
    is_stamped, has_route, is_signed = (rng.random() < share for share in (0.5, 0.4, 0.3))
    form, join = rng.choice(["%Y-%m-%d", "%Y-%m-%d", "%d.%m.%Y", "%d %b %Y"]), rng.choice(["-", " → ", "_"])
    decoys = rng.sample(list(DATE_DECOYS.items()), rng.randint(0, 2))
    decoys += rng.sample(list(PRICE_DECOYS.items()), rng.randint(0, 3))
    rows = []
    for trip in known:
        row = {"search": f"{trip['day']}T09:{rng.randint(10, 59)}:17" if is_stamped else trip["day"]}
        ends = {role: trip[role] for role in ("origin", "destination")}
        row |= {"route": join.join(ends.values())} if has_route else ends
        row |= {role: trip[role] for role in ("out", "back", "price", "currency") if trip[role]}
        if is_signed:
            row["price"] = f"{row.pop('currency')} {trip['price']:,.2f}"
        row |= {name: make(trip, rng) for name, make in decoys}
        rows.append({k: v.strftime(form) if isinstance(v, dt.date) else v for k, v in row.items()})
    return rows


def _named(row, names):
    return {names.get(role, role): value for role, value in row.items()}


def _grid(rows, names):
    return [list(_named(rows[0], names)), *(list(row.values()) for row in rows)]


def _csv(rows, names, rng):
    return "log.csv", joined(_grid(rows, names), delimiter=rng.choice(",;\t")).encode()


def _xlsx(rows, names, rng):
    return "log.xlsx", workbook([["My tracker"], []] * rng.randint(0, 1) + _grid(rows, names))


def _sqlite(rows, names, rng):
    header, *body = _grid(rows, names)
    with tempfile.TemporaryDirectory() as folder:
        with closing(sqlite3.connect(Path(folder, "log.db"))) as database, database:
            database.execute(f"create table log ({', '.join(map(identifier, header))})")
            database.executemany(f"insert into log values ({', '.join('?' * len(header))})", body)
        return "log.db", Path(folder, "log.db").read_bytes()


def _json_lines(rows, names, rng):
    return "log.jsonl", "\n".join(json.dumps(_named(row, names)) for row in rows).encode()


def _grouped(rows, roles):
    groups = {}
    for row in rows:
        outer = tuple((role, row[role]) for role in roles if role in row)
        groups.setdefault(outer, []).append({k: v for k, v in row.items() if k not in roles})
    return [(dict(outer), inner) for outer, inner in groups.items()]


def _nested(rows, names, rng):
    roles = ["origin", "destination", "route", *rng.choice([(), ("out", "back"), ("currency",)])]
    groups = [
        _named(outer, names) | {"items": [_named(row, names) for row in inner]}
        for outer, inner in _grouped(rows, roles)
    ]
    return "log.json", json.dumps({"version": 2, "data": groups}).encode()


def _keyed(rows, names, rng):
    roles, join = ["origin", "destination", "route", *rng.choice([(), ("out", "back")])], rng.choice("_|")
    groups = {
        join.join(outer.values()): [_named(r, names) for r in inner] for outer, inner in _grouped(rows, roles)
    }
    return "log.json", json.dumps(groups).encode()
