"""Kiwi.com search replies, from the Tequila API and the legacy one."""

import datetime as dt
import re
from decimal import Decimal
from typing import Any

from fareindex.intake.table import Source
from fareindex.intake.vendors.offer import Envelope, Flight, Offer, amount, entry

NAME, CONTRIBUTOR = "Kiwi.com", "kiwi"
CABINS = {"M": "economy", "W": "premium_economy", "C": "business", "F": "first"}


def recognises(item: dict[str, Any]) -> bool:
    return isinstance(item.get("route"), list) and ("flyFrom" in item or "flyFrom" in str(item["route"][:1]))


def read(source: Source, item: dict[str, Any], envelope: Envelope) -> Offer:
    if any("route" in leg for leg in item["route"]):
        raise source.error(
            "it is a Kiwi.com multi-city reply, with a route inside each route, and that shape is not read."
        )
    flights = [_flight(leg) for leg in item["route"]]
    return Offer(item["id"], _adult_price(source, item, envelope), _currency(source, item, envelope), flights)


def _flight(leg: dict[str, Any]) -> Flight:
    # Both spellings of the departure are the origin's clock, dressed up as UTC.
    if "local_departure" in leg:
        departure = re.sub(r"(\.0+)?(Z|\+00:?00)$", "", leg["local_departure"])
    else:
        departure = str(dt.datetime(1970, 1, 1) + dt.timedelta(seconds=int(leg["dTime"])))
    cabin = leg.get("fare_category")
    return Flight(
        origin=leg["flyFrom"],
        destination=leg["flyTo"],
        departure_local=departure,
        cabin=CABINS.get(cabin or "", cabin),
        carrier=leg.get("operating_carrier") or leg.get("airline"),
        booking_class=letter if re.fullmatch("[A-Za-z]", letter := str(leg.get("fare_classes"))) else None,
        mode=leg.get("vehicle_type") or "air",
    )


def _adult_price(source: Source, item: dict[str, Any], envelope: Envelope) -> Decimal:
    """`price` covers the whole party."""
    price, adult_fare = amount(item["price"]), entry(item, "fare", "adults")
    seats = entry(envelope, "search_params", "seats") or {}
    adults, children, infants = (int(seats.get(who) or 0) for who in ("adults", "children", "infants"))
    party = int(seats.get("passengers") or adults + children + infants)
    if party > 0 and not children and not infants:
        return price / party
    if adult_fare is not None:
        return amount(adult_fare)
    if not party:
        source.warn(
            "it gives neither the number of passengers nor an adult fare, so prices are taken as for one."
        )
        return price
    raise ValueError(f"its price covers {'infants' if infants else 'children'}, and it gives no adult fare")


def _currency(source: Source, item: dict[str, Any], envelope: Envelope) -> Any:
    if stated := item.get("currency") or envelope.get("currency") or envelope.get("curr"):
        return stated
    given = source.setting("currency")
    fitting = [code for code, value in (item.get("conversion") or {}).items() if value == item["price"]]
    if given and fitting and given not in fitting:
        raise source.error(
            f"--currency says {given}, but the reply's `conversion` shows its prices in {fitting[0]}."
        )
    return given
