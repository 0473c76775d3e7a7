"""SerpApi's Google Flights replies."""

import re
from typing import Any

from fareindex import files
from fareindex.intake.table import Source
from fareindex.intake.vendors.offer import Envelope, Flight, Offer, amount, entry

NAME, CONTRIBUTOR = "SerpApi", "serpapi"
CABINS = {"1": "economy", "2": "premium_economy", "3": "business", "4": "first"}
# Cabins are named in the language of the search. The first pattern that is found in a name wins.
CABIN_WORDS = {
    "premium_economy": "premium|superior|премиум|комфорт|豪华|豪華|高级|特选|プレミアム|프리미엄",
    "economy": "[eé][ck]on[oóô]m|turista|эконом|经济|經濟|エコノミー|일반석|이코노미",
    "business": "business|affaires|e[jx]ecutiv|biznes|бизнес|商务|商務|公务|ビジネス|비즈니스",
    "first": "first|prim(a|era|eira)|première|erste|первый|头等|頭等|ファースト|일등석",
}
TRIP_TYPES = {"1": "Round trip", "2": "One way", "3": "Multi-city"}
COMPANIONS = ("children", "infants_in_seat", "infants_on_lap")
VEHICLES = {"train": "rail", "bus": "bus"}


def recognises(item: dict[str, Any]) -> bool:
    flights = item.get("flights")
    if isinstance(item.get("selected_flights"), list) and not item.keys() & {"best_flights", "other_flights"}:
        return True  # the reply to a booking_token is one offer, and lists every part of its trip
    return isinstance(flights, list) and any(entry(each, "departure_airport", "id") for each in flights[:1])


def read(source: Source, item: dict[str, Any], envelope: Envelope) -> Offer:
    envelope = envelope | item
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
    parts = item.get("selected_flights", [item])
    flights = [_flight(source, each, search) for part in parts for each in part["flights"]]
    trip_type = TRIP_TYPES.get(str(search.get("type", "1"))) if search else entry(parts[0], "type")
    if len(parts) == 1 and trip_type == "Round trip":
        flights = _both_ways(source, flights, search)
    elif len(parts) == 1 and trip_type != "One way":
        raise ValueError("its price may be for several cities, and the reply lists only one part of the trip")
    prices = [
        item.get("price"),
        *(entry(each, "together", "price") for each in item.get("booking_options", ())),
    ]
    price = min((amount(each) for each in prices if each is not None), default=None)
    currency = search.get("currency") or ("USD" if search else None)
    # A reply gives its offers no id.
    offer_id = files.digest([flights, str(price and price.normalize())])[:24]
    return Offer(offer_id, price, currency, flights, entry(envelope, "search_metadata", "created_at"))


def _flight(source: Source, flight: dict[str, Any], search: dict[str, Any]) -> Flight:
    word = str(flight.get("travel_class") or "")
    cabin = next((name for name, words in CABIN_WORDS.items() if re.search(words, word.lower())), None)
    if word and not cabin:
        source.warn(f"the cabin {word[:40]!r} is not known, and is taken as the one that was searched for.")
    number = re.match(r"([A-Z0-9]{2}) ?\d", str(flight.get("flight_number")))
    # As in "Horizon Air as Alaska Horizon", or "Republic Airways/United Express".
    operator = re.split(r"(?i)/| (?:as|dba|for) ", str(flight.get("plane_and_crew_by") or ""))[0].strip()
    carrier = source.gazetteer.airline(operator) if operator else None
    if operator and not carrier:
        source.warn(
            f"the operator {operator[:40]!r} is not known, so its flights keep the marketing carrier."
        )
    return Flight(
        origin=flight["departure_airport"]["id"],
        destination=flight["arrival_airport"]["id"],
        departure_local=flight["departure_airport"]["time"],
        cabin=cabin or (CABINS.get(str(search.get("travel_class", 1))) if search else None),
        carrier=carrier or (number[1] if number else None),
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
