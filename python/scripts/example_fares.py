"""Write the tutorial's synthetic fares: `python python/scripts/example_fares.py > examples/fares.csv`.

A scraper asks each day for flights one and two weeks ahead. It gains two long routes,
which are cheaper per km, and later every fare rises by a tenth.
"""

import csv
import datetime as dt
import random
import sys

FIRST_SEARCH, DAYS = dt.date(2025, 3, 3), 70
LONG_ROUTES_FROM = dt.date(2025, 3, 31)
DEARER_FLIGHTS_FROM = dt.date(2025, 4, 28)
ROUTES = {("DEL", "BOM"): 5600, ("BOM", "BLR"): 4400, ("BLR", "HYD"): 3300, ("DEL", "LKO"): 3100}
LONG_ROUTES = {("DEL", "COK"): 7200, ("BOM", "GAU"): 7400}
PRICE_BY_LEAD_DAYS = {7: 1.15, 14: 1.0}


def main() -> None:
    noise = random.Random(1)
    writer = csv.writer(sys.stdout, lineterminator="\n")
    writer.writerow(["scraped_at", "from", "to", "airline", "depart_date", "price"])
    for day in range(DAYS):
        searched = FIRST_SEARCH + dt.timedelta(day)
        for route, fare in (ROUTES | (LONG_ROUTES if searched >= LONG_ROUTES_FROM else {})).items():
            for lead_days, factor in PRICE_BY_LEAD_DAYS.items():
                flown = searched + dt.timedelta(lead_days)
                price = fare * factor * (1.1 if flown >= DEARER_FLIGHTS_FROM else 1) * noise.gauss(1, 0.03)
                writer.writerow([f"{searched} 06:00", *route, "IndiGo", flown, f"₹{price:,.0f}"])


if __name__ == "__main__":
    main()
