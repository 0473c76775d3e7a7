"""A small market whose fares wander, and sums done from its SIDF files with none of the package's code."""

import datetime as dt
import json
import math
import random
from fractions import Fraction

from oversight.two_routes import FIRST_FLIGHT_DATE, ROUTES
from support import cli

DAY = dt.timedelta(days=1)


def factors():
    """Too slight to raise a doubt."""
    chance = random.Random(1)
    return {
        (series, str(FIRST_FLIGHT_DATE + DAY * number)): 1
        + 0.003 * math.sin(number / 5)
        + chance.random() / 999
        for series in ROUTES
        for number in range(105)
    }


def flown(path):
    """A file's daily values by flight date, which is the day before the date of its row."""
    rows = [line.split(",") for line in path.read_text().splitlines() if line[:2] == "20"]
    return {dt.date.fromisoformat(date) - DAY: Fraction(daily) for date, daily, _ in rows}


def mean(values, first, last):
    first, last = (dt.date.fromisoformat(str(day)) for day in (first, last))
    days = [first + DAY * number for number in range((last - first).days + 1)]
    return sum(values[day] for day in days) / len(days)


def half_up(fraction):
    points = math.floor(fraction * 100_000 + Fraction(1, 2))
    return f"{points // 100_000}.{points % 100_000:05}"


def answer(desk, *arguments):
    return json.loads(cli(*arguments, "--json", "-w", desk.workspace.root).stdout)
