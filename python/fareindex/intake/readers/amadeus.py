"""Amadeus Flight Offers Search replies."""

import hashlib
from typing import Any

from fareindex.intake.readers.offer import Envelope, Flight, Offer, amount, entry, mode_of
from fareindex.intake.readers.table import Source

NAME, CONTRIBUTOR = "Amadeus", "amadeus"


def recognises(item: dict[str, Any]) -> bool:
    return item.get("type") == "flight-offer" or ("itineraries" in item and "travelerPricings" in item)


def read(source: Source, item: dict[str, Any], envelope: Envelope) -> Offer:
    if "//test.api.amadeus." in str(entry(envelope, "meta", "links", "self")):
        source.warn("this is sandbox data, from Amadeus's test environment. Its fares may not be real.")
    adult = next((each for each in item["travelerPricings"] if each["travelerType"] == "ADULT"), None)
    if adult is None:
        raise ValueError("it prices no adult")
    fares = {fare["segmentId"]: fare for fare in adult["fareDetailsBySegment"]}
    flights = [
        Flight(
            origin=segment["departure"]["iataCode"],
            destination=segment["arrival"]["iataCode"],
            departure_local=segment["departure"]["at"],
            cabin=entry(fares, segment["id"], "cabin"),
            carrier=entry(segment, "operating", "carrierCode") or segment.get("carrierCode"),
            booking_class=entry(fares, segment["id"], "class"),
            mode=mode_of(entry(segment, "aircraft", "code")),
        )
        for itinerary in item["itineraries"]
        for segment in itinerary["segments"]
    ]
    price = amount(adult["price"]["total"])
    currency = adult["price"].get("currency") or entry(item, "price", "currency")
    # Every reply numbers its offers from 1, so the id alone would merge the offers of two searches.
    digest = hashlib.sha256(repr((list(map(tuple, flights)), float(price), currency)).encode()).hexdigest()
    return Offer(f"a{digest[:23]}", price, currency, flights)
