"""The currency signs and codes that people write in a price, or in its header."""

import re
from collections.abc import Mapping
from typing import NamedTuple

ISO_4217 = """
AED AFN ALL AMD ANG AOA ARS AUD AWG AZN BAM BBD BDT BGN BHD BIF BMD BND BOB BRL BSD BTN BWP BYN BZD CAD CDF
CHF CLP CNY COP CRC CUP CVE CZK DJF DKK DOP DZD EGP ERN ETB EUR FJD FKP GBP GEL GHS GIP GMD GNF GTQ GYD HKD
HNL HRK HTG HUF IDR ILS INR IQD IRR ISK JMD JOD JPY KES KGS KHR KMF KRW KWD KYD KZT LAK LBP LKR LRD LSL LYD
MAD MDL MGA MKD MMK MNT MOP MRU MUR MVR MWK MXN MYR MZN NAD NGN NIO NOK NPR NZD OMR PAB PEN PGK PHP PKR PLN
PYG QAR RON RSD RUB RWF SAR SBD SCR SDG SEK SGD SHP SLE SOS SRD SSP SYP SZL THB TJS TMT TND TOP TRY TTD TWD
TZS UAH UGX USD UYU UZS VES VND VUV WST XAF XCD XCG XOF XPF YER ZAR ZMW ZWG
"""
CODES = frozenset(ISO_4217.split())
# Only in these can 1.234 be one unit and a fraction.
THREE_DECIMALS = {"BHD", "IQD", "JOD", "KWD", "LYD", "OMR", "TND"}
# The signs of one currency.
OWN_SIGNS = {
    "AUD": "a$ au$",
    "BGN": "лв",
    "BRL": "r$ reais",
    "CAD": "c$ ca$ can$ cdn$",
    "CNY": "cn¥ rmb 元 yuan 人民币",
    "CZK": "kč",
    "EUR": "€ euro euros",
    "GBP": "£",
    "HKD": "hk$",
    "HUF": "ft",
    "IDR": "rp",
    "ILS": "₪",
    "INR": "₹",
    "JPY": "jp¥ 円 yen",
    "KRW": "₩ 원 won",
    "KZT": "₸",
    "MXN": "mx$ mex$",
    "MYR": "rm",
    "NGN": "₦",
    "NZD": "nz$",
    "PHP": "₱",
    "PLN": "zł zl",
    "RUB": "₽ руб р рублей",  # noqa: RUF001
    "SGD": "s$ sg$",
    "THB": "฿",
    "TRY": "₺ tl",
    "TWD": "nt$ ntd 台幣 新台幣",
    "UAH": "₴ грн",
    "USD": "us$ $us u$s",
    "VND": "₫ đ",
}
# The signs that several share. They settle nothing, but can contradict.
SHARED_SIGNS = {
    "$": "USD CAD AUD NZD SGD HKD TWD MXN ARS CLP COP UYU BRL DOP CUP BBD BMD BND BSD BZD CVE FJD GYD JMD "
    "KYD LRD MOP NAD NIO SBD SRD TOP TTD WST XCD",
    "kr": "DKK ISK NOK SEK",
    "¥": "CNY JPY",
    "\uffe5": "CNY JPY",
    "rs": "INR LKR MUR NPR PKR SCR",
    "₨": "INR LKR MUR NPR PKR SCR",
    "lei": "MDL RON",
    "fr": "CHF XAF XOF XPF",
    "r": "BRL ZAR",
}
SIGNS = {
    **{code.lower(): (code,) for code in CODES},
    **{sign: (code,) for code, signs in OWN_SIGNS.items() for sign in signs.split()},
    **{sign: tuple(codes.split()) for sign, codes in SHARED_SIGNS.items()},
}
PRICE = re.compile(r"([-\u2212(]?)\s*(\D*?)\s*([-\u2212]?[.,]?\d(?:.*\d)?)(?:[.,]-|/-)?\s*(\D*?)(\)?)")
# What pages print around a price for one, as in `from $120 per person`.
AROUND = re.compile(
    r"(?i)^(from|desde|a partir de|ab|dès|à partir de|da|vanaf|od|от|mulai)\s+"
    r"|\s*(起|부터|[~\uff5e*]|p\.?p\.?|each|(/|per|por|pro|par)\s?(person\w*|pessoa|pax|adult\w*|org|orang|人))$"
)
HEADER = re.compile(
    r"(.+?)[\s_.(\[-]*(?:(?<=[\s_])in[\s_])?((?<=[\s_.(\[-])[A-Za-z]{3}|[A-Z]{3}|[$€£¥₹])[)\]]?"
)


LONGEST = 60  # characters of a price, or of its header


class Price(NamedTuple):
    number: str
    currencies: tuple[str, ...] = ()  # those that it can be in; none if it does not say


def currencies_of(sign: str) -> tuple[str, ...]:
    return SIGNS.get(sign.casefold().strip(". "), ())


def split(text: str, meant: Mapping[str, str] | None = None) -> Price:
    """The number in `CA$244`, `139,99 zł` or `$120 USD`, and its currency. Other text comes back whole.

    `meant` says which currency a sign stands for.
    """
    found = PRICE.fullmatch(AROUND.sub("", text)) if len(text) <= LONGEST else None
    codes = {sign.casefold(): code for sign, code in (meant or {}).items()}
    written = filter(None, (found[2], found[4])) if found else ()
    signs = [currencies_of(codes.get(sign.casefold().strip(". "), sign)) for sign in written]
    if not found or not signs or not all(signs):
        return Price(text)
    fitting = tuple(code for code in signs[0] if code in signs[-1])
    if not fitting:
        raise ValueError("names two currencies")
    # The point of `Rs.5120` belongs to the sign.
    number = found[3].lstrip(".") if found[2][-1:].isalpha() else found[3]
    return Price(found[1] + number + found[5], fitting)


def split_header(header: str) -> tuple[str, tuple[str, ...]]:
    """A header such as `Price (EUR)` or `fare_usd` without its currency, and that currency."""
    found = HEADER.fullmatch(header) if len(header) <= 2 * LONGEST else None
    return (found[1], currencies_of(found[2])) if found and currencies_of(found[2]) else (header, ())
