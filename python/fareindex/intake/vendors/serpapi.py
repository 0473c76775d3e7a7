"""SerpApi's Google Flights replies."""

import re
from typing import Any

from fareindex import files
from fareindex.intake.table import Source, header_key
from fareindex.intake.vendors.offer import Envelope, Flight, Offer, amount, entry

NAME, CONTRIBUTOR = "SerpApi", "serpapi"
CABINS = {"1": "economy", "2": "premium_economy", "3": "business", "4": "first"}
CABIN_NAMES = {header_key(name + suffix): name for name in CABINS.values() for suffix in ("", "class")}
TRIP_TYPES = {"1": "Round trip", "2": "One way", "3": "Multi-city"}
COMPANIONS = ("children", "infants_in_seat", "infants_on_lap")
VEHICLES = {"train": "rail", "bus": "bus"}


def recognises(item: dict[str, Any]) -> bool:
    flights = item.get("flights")
    return isinstance(flights, list) and any(entry(each, "departure_airport", "id") for each in flights[:1])


def read(source: Source, item: dict[str, Any], envelope: Envelope) -> Offer:
    search = envelope.get("search_parameters") or {}
    if not search:
        source.warn("it has no search_parameters, so its prices are taken as for one adult.")
    if int(search.get("adults") or 1) > 1 or any(int(search.get(who) or 0) for who in COMPANIONS):
        raise source.error(
            "the search was for several passengers, and the reply does not say what one adult pays. "
            "Search again with adults=1."
        )
    if int(search.get("bags") or 0):
        source.warn("the search asked for bags, so its prices may include their fees.")
    flights = [_flight(each, search) for each in item["flights"]]
    trip_type = TRIP_TYPES.get(str(search.get("type", "1"))) if search else item.get("type")
    if trip_type == "Round trip":
        flights = _both_ways(source, flights, search)
    elif trip_type != "One way":
        raise ValueError("its price may be for several cities, and the reply lists only one part of the trip")
    price = None if item.get("price") is None else amount(item["price"])
    currency = search.get("currency") or ("USD" if search else None)
    # A reply gives its offers no id.
    offer_id = files.digest([flights, str(price and price.normalize())])[:24]
    return Offer(offer_id, price, currency, flights, entry(envelope, "search_metadata", "created_at"))


def _flight(flight: dict[str, Any], search: dict[str, Any]) -> Flight:
    # Cabins are named in the language of the search.
    cabin = CABIN_NAMES.get(header_key(str(flight.get("travel_class"))))
    number = re.match(r"([A-Z0-9]{2}) ?\d", str(flight.get("flight_number")))
    return Flight(
        origin=flight["departure_airport"]["id"],
        destination=flight["arrival_airport"]["id"],
        departure_local=flight["departure_airport"]["time"],
        cabin=cabin or (CABINS.get(str(search.get("travel_class", 1))) if search else None),
        carrier=number[1] if number else None,
        booking_class=None,
        mode=VEHICLES.get(str(flight.get("airplane")).lower(), "air"),
    )


def _both_ways(source: Source, listed: list[Flight], search: dict[str, Any]) -> list[Flight]:
    """A reply lists one direction: the way out, or the way back once a departure_token has chosen that."""
    is_way_back = bool(search.get("departure_token"))
    name = "outbound_date" if is_way_back else "return_date"
    if not search.get(name):
        raise ValueError(f"it is a round trip, but the search has no {name}")
    source.assume("same_way_back")
    other = [
        each._replace(
            origin=each.destination,
            destination=each.origin,
            departure_local=f"{search[name]} 00:00",
            is_untimed="true",
        )
        for each in reversed(listed)
    ]
    out, back = (other, listed) if is_way_back else (listed, other)
    return [*out[:-1], out[-1]._replace(is_turnaround="true"), *back]
