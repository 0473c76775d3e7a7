"""A synthetic timetable laid on the calendar, where the airports' clocks change with the seasons."""

from datetime import date

import numpy as np

from fareindex.synthetic import reference
from fareindex.synthetic.timetable import DAY, Timetable

# No trip lasts longer.
TRIP_DAYS = 21


class Schedule:
    """The timetable's flights for `days` flight dates. Day 0 is `first_date`."""

    def __init__(self, timetable: Timetable, first_date: date, days: int) -> None:
        self.timetable = timetable
        self.first_date = first_date
        self.offsets = reference.utc_offsets(timetable.airports.time_zone, first_date, days + TRIP_DAYS)

    def local_minutes(self, itinerary: np.ndarray, day: np.ndarray, flight: np.ndarray | int) -> np.ndarray:
        """Each take-off on its airport's clock, in minutes from the start of day 0."""
        minutes = DAY * day + self.timetable.take_off[itinerary, flight]
        return minutes + self.offsets[self.timetable.stops[itinerary, flight], minutes // 60]

    def local_days(self, itinerary: np.ndarray, day: np.ndarray) -> np.ndarray:
        """The local date of each first take-off, from which a lead time counts."""
        return self.local_minutes(itinerary, day, 0) // DAY
