"""What the readers of vendors' replies yield, and what they are told about a reply."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Any, NamedTuple

# IATA's equipment codes for vehicles that do not fly.
SURFACE_MODES = {
    **dict.fromkeys(("TRN", "TRS", "TGV", "ICE", "THS", "THT", "TSL", "TEE", "TCM", "TIC", "MTL"), "rail"),
    **dict.fromkeys(("BUS", "BUH", "LMO", "RFS"), "bus"),
    **dict.fromkeys(("LCH", "HOV"), "boat"),
}


class NotPublicError(Exception):
    """The offer is sound, but its fare is not open to every adult. The message says what kind it is."""


class Flight(NamedTuple):
    origin: Any
    destination: Any
    departure_local: Any
    cabin: Any
    carrier: Any
    booking_class: Any
    mode: Any
    is_untimed: Any = None
    is_turnaround: Any = None


@dataclass(frozen=True)
class Offer:
    offer_id: Any
    price: Decimal | None  # for one adult
    currency: Any
    flights: list[Flight]
    search_date: Any = None


# The entries of the objects around an offer; the nearest wins.
Envelope = dict[str, Any]


def amount(value: Any) -> Decimal:
    try:
        return Decimal(str(value))
    except ArithmeticError:
        raise ValueError(f"its price {str(value)[:60]!r} is not a number") from None


def entry(value: Any, *keys: str) -> Any:
    """An optional entry of nested objects."""
    for key in keys:
        value = value.get(key) if isinstance(value, dict) else None
    return value


def mode_of(equipment: Any) -> str:
    return SURFACE_MODES.get(str(equipment).upper(), "air")
