"""Matching, the cross-reference and the indices in plain Python, by brute force."""

import datetime as dt
import math
from collections import defaultdict
from itertools import combinations, pairwise
from statistics import fmean, median

import numpy as np

from rules.reference_screening import (
    SERIES,
    flights_of,
    grouped,
    has_known_airports,
    is_complete,
    place,
    route_of,
    screen_tickets,
    seed,
    to_usd,
)

WORLD = "SKWWE"
DAY = dt.timedelta(days=1)


def offered(rows, fx):
    """The medians by (search date, route) and classes, and the (search date, route) pairs offered whole."""
    prices, wholes = defaultdict(lambda: defaultdict(list)), set()
    for (_, day, _), same_id in grouped(
        rows, lambda r: (r["offer_id"], r["search_date"], r["contributor"])
    ).items():
        if any(row["price"] is None or not row["currency"] for row in same_id):
            continue
        for (price, currency), own in grouped(same_id, lambda r: (r["price"], r["currency"])).items():
            flights = flights_of(own)
            if not is_complete(flights):
                continue
            subsets = grouped((f for f in flights if f["package_id"]), lambda f: f["package_id"]).values()
            smaller = [(subset, subset[0]["package_price"]) for subset in subsets if subset != flights]
            for package, amount in [(flights, price), *smaller]:
                usd = to_usd(amount, currency, day, fx)
                if usd and all(f["cabin"] == "economy" and not f["mode"] for f in package):
                    prices[day, route_of(package)][tuple(f["booking_class"] for f in package)].append(usd)
                    if package is flights:
                        wholes.add((day, route_of(package)))
    return {
        key: {classes: median(usd) for classes, usd in own.items()} for key, own in prices.items()
    }, wholes


def match(tickets, medians):
    """Price tickets that share an issue date and a flight date."""

    def exact(ticket, span):
        classes = ticket["classes"][span]
        return all(classes) and medians.get((ticket["issue_date"], ticket["route"][span]), {}).get(classes)

    exact_prices = defaultdict(list)
    for ticket in tickets:
        for ends in combinations(range(ticket["flights"] + 1), 2):
            if usd := exact(ticket, slice(*ends)):
                exact_prices[ticket["route"][slice(*ends)]].append(usd)

    def price(ticket, span):
        route = ticket["route"][span]
        if usd := exact(ticket, span):
            return -len(route), 0, usd
        if route in exact_prices:
            return 0, -len(route), fmean(exact_prices[route])
        by_class = medians.get((ticket["issue_date"], route))
        return by_class and (0, 0, min(by_class.values()))

    for ticket in tickets:
        flights = ticket["flights"]
        cuts = [(0, *inner, flights) for n in range(flights) for inner in combinations(range(1, flights), n)]
        priced = [[price(ticket, slice(*ends)) for ends in pairwise(cut)] for cut in cuts]
        if totals := [tuple(map(sum, zip(*packages, strict=True))) for packages in priced if all(packages)]:
            exacts, averages, usd = min(totals)
            ticket.update(exact_flights=-exacts, average_flights=-averages, offered_usd=usd)


def least_squares(x, y):
    """The minimum-norm fit on centred columns: its predictor, and its root mean squared residual."""
    centred = x - x.mean(axis=0)
    largest = max(np.linalg.norm(centred, 2), 1e-9)
    slopes = np.linalg.lstsq(centred, y - y.mean(), rcond=max(1e-6, 1e-9 / largest))[0]
    if largest == 1e-9:
        slopes = np.zeros(x.shape[1])

    def predict(rows):
        return y.mean() + (rows - x.mean(axis=0)) @ slopes

    return predict, math.sqrt(np.mean((y - predict(x)) ** 2))


def cross_reference(tickets):
    """Judge tickets that share a series and a flight date."""
    prices = [(ticket.get("offered_usd"), ticket["transacted_usd"]) for ticket in tickets]
    agrees = [all(pair) and max(pair) <= 1.25 * min(pair) + 1e-7 for pair in prices]
    if sum(agrees) >= 30:
        x = np.array([[math.log(t["km"] or 1), t["flights"], t["lead_days"]] for t in tickets])
        predict, s = least_squares(x[agrees], np.log([usd or 1 for usd, _ in prices])[agrees])
        for ticket, prediction in zip(tickets, predict(x), strict=True):
            ticket["model_usd"] = math.exp(prediction)
    for ticket, (usd, paid), agreed in zip(tickets, prices, agrees, strict=True):
        if usd and "model_usd" in ticket:
            agreed = agreed or abs(math.log(usd / ticket["model_usd"])) <= max(3 * s, math.log(1.25))
        elif usd:
            agreed = agreed or paid is None
        ticket.update(retained=agreed, price_usd=usd if agreed else None)


def rrpk(itineraries):
    weighted = weights = 0
    for own in grouped(itineraries, lambda itinerary: itinerary["flights"]).values():
        priced = [itinerary for itinerary in own if itinerary["price_usd"] is not None]
        if total(priced, "km"):
            weighted += total(priced, "price_usd") / total(priced, "km") * total(own, "km")
            weights += total(own, "km")
    return weighted / weights if weights else None


def total(rows, name):
    return sum(row[name] for row in rows)


def index_values(tickets, stand_ins, scale):
    """Both arguments hold lists by (series, flight date). Thin days' tickets get their price_usd here."""
    first, last = (end(day for _, day in [*tickets, *stand_ins]) for end in (min, max))
    days = [first + number * DAY for number in range((last - first).days + 1)]
    minimum = {row["series"]: int(row["min_itineraries"]) for row in seed("volume_thresholds")}
    pooled, values = defaultdict(list), []
    for series in [*SERIES.values(), WORLD]:
        parts = SERIES.values() if series == WORLD else [series]
        history = []
        for day in days:
            period = [
                [t for part in parts for t in tickets.get((part, day - n * DAY), [])] for n in range(28)
            ]
            today, eligible = period[0], sum(map(len, period))
            few = eligible < minimum[series] * scale
            thin = 2 * sum(total(own, "retained") for own in period) < eligible or not total(
                today, "retained"
            )
            offers = [offer for part in parts for offer in stand_ins.get((part, day), [])]
            itineraries = pooled[day]
            if series != WORLD:
                for ticket in today:
                    if thin and not ticket["retained"]:
                        ticket["price_usd"] = ticket["transacted_usd"]
                earlier = [tickets[series, d] for d in days if d < day and tickets.get((series, d))]
                usual = [total(own, "km") for own in earlier[-27:]]
                factor = fmean(usual) / total(offers, "km") if usual and total(offers, "km") else 1
                pooled[day] += today + [o | {n: o[n] * factor for n in ("km", "price_usd")} for o in offers]
                itineraries = today + offers
            daily = rrpk(itineraries)
            if daily is None and not history:
                continue
            statuses = {
                "carried_forward": daily is None,
                "offers_only": offers,
                "insufficient": few and thin,
                "price_waterfall": thin,
                "low_volume": few,
                "standard": True,
            }
            history.append((daily or history[-1][0], total(itineraries, "km") if series == WORLD else 1))
            dailies, weights = zip(*history[-28:], strict=True)
            values.append(
                {
                    "series": series,
                    "flight_date": day,
                    "daily": dailies[-1],
                    "ma28": fmean(dailies, weights) if len(dailies) == 28 and any(weights) else None,
                    "status": next(name for name, applies in statuses.items() if applies),
                    "eligible": len(today),
                    "retained": total(today, "retained"),
                }
            )
    return values


def calculate(market, as_of, scale):
    """The rows of ticket_outcomes and of index_values."""
    outcomes = screen_tickets(market.tickets, market.fx, as_of)
    medians, wholes = offered(market.offers, market.fx)
    due = [ticket for ticket in outcomes if not ticket["exclusion"] and ticket["flight_date"] < as_of]
    for tickets in grouped(due, lambda ticket: (ticket["issue_date"], ticket["flight_date"])).values():
        match(tickets, medians)
    by_day = grouped(due, series_day)
    for tickets in by_day.values():
        cross_reference(tickets)
    candidates = [
        place(route, day) | {"price_usd": min(medians[day, route].values())}
        for day, route in wholes
        if len(route) <= 6 and has_known_airports(route)
    ]
    needed = [
        c
        for c in candidates
        if not c["exclusion"] and c["flight_date"] < as_of and series_day(c) not in by_day
    ]
    return outcomes, index_values(by_day, grouped(needed, series_day), scale)


def series_day(itinerary):
    return itinerary["series"], itinerary["flight_date"]
