"""Whether a number could be the fare for a distance. It tells columns apart, and is no part of any index."""

from fareindex.intake.values.words import LISTS

UNITS_PER_DOLLAR = {
    code: float(rate) for rate, codes in LISTS["units_per_dollar"].items() for code in codes.split()
}
USUAL_USD, USUAL_USD_PER_KM = 40, 0.07  # of a trip in economy
DEARER = {"premium_economy": 2, "business": 4, "first": 6}
# As multiples of the usual fare. Outside the first range a fare is odd, and outside the second it is none.
LIKELY, POSSIBLE = (1 / 15, 10), (1 / 50, 20)


def times_usual(price: float, currency: str | None, km: float) -> float | None:
    rate = UNITS_PER_DOLLAR.get(currency or "")
    return rate and price / rate / (USUAL_USD + USUAL_USD_PER_KM * km)
