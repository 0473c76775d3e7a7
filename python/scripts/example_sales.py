"""Print the synthetic sales in ANAC's layout that `examples/synthetic/anac.csv` holds.

Two long and dear routes open in August, and every fare rises by a tenth in November.
"""

import itertools
import random

LONG_ROUTES_FROM, DEARER_FROM = 8, 11
ROUTES = {("SBSP", "SBRJ"): 420, ("SBGR", "SBSV"): 610, ("SBBR", "SBCF"): 380}
LONG_ROUTES = {("SBGR", "SBEG"): 1150, ("SBBR", "SBRB"): 1240}
CARRIERS = {"GLO": 1.0, "AZU": 1.1}
SEATS_BY_FARE_FACTOR = {0.7: 3, 1.0: 2, 1.9: 1}


def main() -> None:
    noise = random.Random(1)
    print("ANO;MES;EMPRESA;ORIGEM;DESTINO;TARIFA;ASSENTOS")
    for month in range(1, 13):
        routes = ROUTES | (LONG_ROUTES if month >= LONG_ROUTES_FROM else {})
        for route, carrier in itertools.product(routes, CARRIERS):
            usual = routes[route] * CARRIERS[carrier] * (1.1 if month >= DEARER_FROM else 1)
            demand = noise.randint(80, 120) * (1 if route in LONG_ROUTES else 3)
            for factor, seats in SEATS_BY_FARE_FACTOR.items():
                fare = f"{usual * factor:.2f}".replace(".", ",")
                print(2024, month, carrier, *route, fare, seats * demand, sep=";")


if __name__ == "__main__":
    main()
