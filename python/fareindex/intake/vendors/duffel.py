"""Duffel offers."""

from typing import Any

from fareindex.intake.table import Source
from fareindex.intake.vendors.offer import Envelope, Flight, NotPublicError, Offer, amount, entry, mode_of

NAME, CONTRIBUTOR = "Duffel", "duffel"
KEYS = (b'"slices"',)  # a reply that it recognises holds one of these
ADULT_AGE = 18
ORDER_KEYS = ("booking_reference", "documents", "payment_status")


def recognises(item: dict[str, Any]) -> bool:
    """A tracker's own summary of an offer may keep these names, but has no id and no segments."""
    is_priced = "slices" in item and ("total_amount" in item or "total_currency" in item)
    return is_priced and ("id" in item or "segments" in str(item["slices"]))


def is_request(item: dict[str, Any]) -> bool:
    """The reply to a search whose offers are to be fetched later, page by page."""
    return str(item.get("id")).startswith("orq_") and not item.get("offers")


def read(source: Source, item: dict[str, Any], envelope: Envelope) -> Offer:
    if str(item.get("id")).startswith("ord_") or any(item.get(key) for key in ORDER_KEYS):
        raise source.error("it holds a Duffel order, whose total may include bags and seats. Load offers.")
    if item.get("live_mode", envelope.get("live_mode")) is False:
        source.warn("this is sandbox data (live_mode is false). Its fares may not be real.")
    if item.get("partial"):
        raise ValueError("it is a partial offer, which cannot be bought")
    passengers = (
        item.get("passengers") or envelope.get("passengers") or item["slices"][0]["segments"][0]["passengers"]
    )
    if not passengers or not all(map(_is_adult, passengers)):
        raise ValueError("its total covers children, and Duffel gives no adult fare")
    if item.get("private_fares"):
        raise NotPublicError(f"private_fares {entry(item['private_fares'][0], 'type') or ''}".strip())
    if fare_types := [each["fare_type"] for each in passengers if each.get("fare_type")]:
        raise NotPublicError(f"fare_type {fare_types[0]}")
    if item.get("services") or item.get("intended_services"):
        raise NotPublicError("bags or seats in the total")
    flights = [
        Flight(
            origin=segment["origin"]["iata_code"],
            destination=segment["destination"]["iata_code"],
            departure_local=segment["departing_at"],
            cabin=segment["passengers"][0].get("cabin_class"),
            carrier=entry(segment, "operating_carrier", "iata_code")
            or entry(segment, "marketing_carrier", "iata_code"),
            booking_class=None,
            mode=mode_of(entry(segment, "aircraft", "iata_code")),
        )
        for part in item["slices"]
        for segment in part["segments"]
    ]
    price = amount(item["total_amount"]) / len(passengers)
    searched = item.get("created_at") or envelope.get("created_at")
    return Offer(item["id"], price, item.get("total_currency"), flights, searched)


def _is_adult(passenger: dict[str, Any]) -> bool:
    if any(word in str(passenger.get("fare_type")) for word in ("child", "infant")):
        return False
    if passenger.get("type"):
        return bool(passenger["type"] == "adult")
    return passenger.get("age") is None or passenger["age"] >= ADULT_AGE
