"""The publication calendar, as the build computed it (§8.3)."""

import datetime as dt
from dataclasses import dataclass
from zoneinfo import ZoneInfo

from fareindex.errors import InputError, RefusedError
from fareindex.workspace.results import Results


def london_now() -> dt.datetime:
    return dt.datetime.now(ZoneInfo("Europe/London"))


def is_future(date: dt.date) -> bool:
    return date > london_now().date()


class NotABusinessDayError(RefusedError):
    pass


@dataclass(frozen=True)
class Schedule:
    # By index date. None at the very end of the calendar.
    publication_dates: dict[dt.date, dt.date | None]

    @classmethod
    def of(cls, results: Results) -> "Schedule":
        with results.connect("publication_calendar") as connection:
            rows = connection.sql("select index_date, publication_date from publication_calendar order by 1")
            return cls(dict(rows.fetchall()))

    def index_dates(self, date: dt.date) -> list[dt.date]:
        """The index dates whose files go out on `date`."""
        following = self.publication_dates.get(date)
        if following is None:
            raise InputError(
                f"{date} is beyond the calendar, which runs from {min(self.publication_dates)} to "
                f"{max(self.publication_dates)}. Extend the bank_holidays seed."
            )
        if following != date:
            raise NotABusinessDayError(
                f"{date:%A} {date} is not a London business day. The next is {following}."
            )
        return [day for day, published in self.publication_dates.items() if published == date]

    def missed(self, published: set[dt.date], through: dt.date) -> list[dt.date]:
        """The business days since the first publication that have none."""
        first = min(published, default=dt.date.max)
        business_days = (day for day, following in self.publication_dates.items() if day == following)
        return [day for day in business_days if first < day <= through and day not in published]
