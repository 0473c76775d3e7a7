"""Amadeus Flight Offers Search replies."""

import hashlib
from decimal import Decimal
from typing import Any

from fareindex.intake.table import Source
from fareindex.intake.vendors.offer import Envelope, Flight, NotPublicError, Offer, amount, entry, mode_of

NAME, CONTRIBUTOR = "Amadeus", "amadeus"


def recognises(item: dict[str, Any]) -> bool:
    return item.get("type") == "flight-offer" or ("itineraries" in item and "travelerPricings" in item)


def read(source: Source, item: dict[str, Any], envelope: Envelope) -> Offer:
    if "//test.api.amadeus." in str(entry(envelope, "meta", "links", "self")):
        source.warn("this is sandbox data, from Amadeus's test environment. Its fares may not be real.")
    if envelope.get("type") == "flight-order":
        raise source.error("it holds an Amadeus order, whose price is no offer to the public. Load searches.")
    adult = _public_adult(item)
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
    price = amount(adult["price"]["total"]) + _fees(item.get("price") or {}) / len(item["travelerPricings"])
    currency = adult["price"].get("currency") or entry(item, "price", "currency")
    # Every reply numbers its offers from 1, so the id alone would merge the offers of two searches.
    digest = hashlib.sha256(repr((list(map(tuple, flights)), float(price), currency)).encode()).hexdigest()
    return Offer(f"a{digest[:23]}", price, currency, flights)


def _public_adult(item: dict[str, Any]) -> dict[str, Any]:
    if private := sorted(set(entry(item, "pricingOptions", "fareType") or ()) - {"PUBLISHED"}):
        raise NotPublicError(f"fareType {private[0]}")
    adults = [each for each in item["travelerPricings"] if each["travelerType"] == "ADULT"]
    if not adults:
        raise ValueError("it prices no adult")
    for adult in adults:
        if adult.get("fareOption") in (None, "STANDARD"):
            return dict(adult)
    raise NotPublicError(f"fareOption {adults[0]['fareOption']}")


def _fees(price: dict[str, Any]) -> Decimal:
    """What the party pays on top of the travellers' totals. `grandTotal` may also hold bags and seats."""
    listed = sum((amount(fee["amount"]) for fee in price.get("fees") or ()), Decimal(0))
    if price.get("grandTotal") is None:
        return listed
    on_top = max(amount(price["grandTotal"]) - amount(price["total"]), Decimal(0))
    return min(on_top, listed) if price.get("additionalServices") else on_top
